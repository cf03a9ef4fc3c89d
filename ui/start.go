package ui

import (
	"path/filepath"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cutplan/assets"
	"cutplan/internal/say"
	"cutplan/ui/internal/look"
)

func logo(side float32) fyne.CanvasObject {
	image := canvas.NewImageFromResource(icon)
	image.FillMode = canvas.ImageFillContain
	image.SetMinSize(fyne.NewSquareSize(side))
	return image
}

func primaryButton(label string, icon fyne.Resource, tapped func()) *widget.Button {
	return &widget.Button{Text: label, Icon: icon, OnTapped: tapped, Importance: widget.HighImportance}
}

func quietButton(label string, icon fyne.Resource, tapped func()) *widget.Button {
	return &widget.Button{Text: label, Icon: icon, OnTapped: tapped, Importance: widget.LowImportance}
}

// newStart is the first screen.
func newStart(w *window) fyne.CanvasObject {
	brand := look.Row(16, logo(64), look.Middle(look.Column(0,
		look.NewText("Cutplan", 30).Bold(), look.NewText("From a cut list to cut sheets, with the least material", 15).In(look.Muted))))
	centred := func(t *look.Text) fyne.CanvasObject { return t.Aligned(fyne.TextAlignCenter) }
	drop := look.Card(look.Tint, look.Pad(18, 24, look.Column(8,
		centred(look.NewText("Drop a cut list here", 20).Bold()),
		centred(look.NewText("An Excel workbook or a CSV with columns such as Part, Length, Width and Quantity, or a saved plan", 13).In(look.Muted)),
		look.Pad(6, 0, container.NewCenter(look.Row(8, look.AtLeast(170, 40, primaryButton("Open a file…", theme.FolderOpenIcon(), w.chooseFile)),
			look.AtLeast(170, 40, look.NewGround(look.Surface, 6), quietButton("Paste rows", theme.ContentPasteIcon(), w.paste))))))))
	templates := look.Row(6, look.NewText("No list yet? Save an Excel template for", 13).In(look.Muted))
	for _, kind := range kinds {
		templates.Add(widget.NewButton(say.All("Sheets", "Bars", "Lots")[slices.Index(kinds, kind)], func() { w.askToSaveTemplate(kind) }))
	}

	examples := look.Column(2)
	for _, example := range assets.Examples() {
		examples.Add(choice(theme.MediaPlayIcon(), example.Title, example.About, func() { w.openExample(example) }))
	}
	recent := look.Column(2)
	for _, path := range w.preferences.StringList(keyRecent) {
		recent.Add(choice(theme.DocumentIcon(), filepath.Base(path), filepath.Dir(path), func() { w.openPaths([]string{path}) }))
	}
	if len(recent.Objects) == 0 {
		recent.Add(look.Pad(8, 10, look.NewText("The files that you open will be listed here.", 13).In(look.Muted)))
	}
	lists := container.NewGridWithColumns(2, startList("Try an example (generated data)", examples), startList("Recent", recent))
	return container.NewCenter(look.AtLeast(940, 0, look.Column(14, brand, drop, lists, container.NewCenter(templates))))
}

func startList(title string, rows fyne.CanvasObject) fyne.CanvasObject {
	return look.Card(look.Surface, look.Pad(12, 10, look.Column(6, look.Pad(2, 10, look.NewText(title, 14).Bold()), rows)))
}

// choice is a button with two lines.
func choice(icon fyne.Resource, title, about string, tapped func()) fyne.CanvasObject {
	lines := look.Column(0, look.NewText(title, 14).Bold().In(theme.ColorNamePrimary).Shrinking(), look.NewText(about, 12).In(look.Muted).Shrinking())
	symbol := look.Pad(0, 4, widget.NewIcon(theme.NewPrimaryThemedResource(icon)))
	return container.NewStack(quietButton("", nil, tapped), look.Pad(6, 6, container.NewBorder(nil, nil, symbol, nil, lines)))
}
