package ui

import (
	"path/filepath"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cutplan/assets"
	"cutplan/internal/say"
	"cutplan/ui/internal/look"
)

// newStart is the first screen.
func newStart(w *window) fyne.CanvasObject {
	brand := look.Row(16, look.Middle(look.Column(0,
		look.NewText("Cutplan", 30).Bold(), look.NewText(say.T("From a cut list to cut sheets, with the least material"), 15).In(look.Muted))))
	centred := func(t *look.Text) fyne.CanvasObject { return t.Aligned(fyne.TextAlignCenter) }
	drop := look.Card(look.Tint, look.Pad(12, 24, look.Column(8,
		centred(look.NewText(say.T("Drop a cut list here"), 20).Bold()),
		centred(look.NewText(say.T("An Excel workbook or a CSV with columns such as Part, Length, Width and Quantity, or a saved plan"), 13).In(look.Muted)),
		look.Pad(6, 0, container.NewCenter(look.Row(8, look.AtLeast(170, 40, primaryButton(say.T("Open a file…"), theme.FolderOpenIcon(), w.chooseFile)),
			look.AtLeast(170, 40, look.NewGround(look.Surface, 6), quietButton(say.T("Paste rows"), theme.ContentPasteIcon(), w.paste))))))))
	typed, templates := look.Row(6, look.NewText(say.T("Or type a new job of"), 13).In(look.Muted)), look.Row(6, look.NewText(say.T("Excel templates:"), 13).In(look.Muted))
	for i, kind := range kinds {
		typed.Add(widget.NewButtonWithIcon(kindNames()[i], theme.ContentAddIcon(), func() { w.newJob(kind) }))
		templates.Add(quietButton(kindNames()[i], theme.DownloadIcon(), func() { w.askToSaveTemplate(string(kind), kindNames()[i]) }))
	}
	examples := look.Column(2)
	for _, example := range assets.Examples() {
		examples.Add(choice(theme.MediaPlayIcon(), say.Message(example.Title), say.Message(example.About), func() { w.openExample(example) }))
	}
	recent := look.Column(2)
	left := w.recovery.left()
	for _, file := range left[:min(len(left), mostRecent)] {
		title := say.T("Unsaved work of %s", file.ModTime().Format("2006-01-02 15:04"))
		recent.Add(look.Card(look.Notice, choice(theme.HistoryIcon(), title, say.T("Click to recover it"), func() { w.recoverWork(filepath.Join(w.recovery.folder, file.Name())) })))
	}
	paths := w.preferences.StringList(keyRecent)
	for _, path := range paths[:min(len(paths), mostRecent-len(recent.Objects))] {
		recent.Add(choice(theme.DocumentIcon(), filepath.Base(path), filepath.Dir(path), func() { w.openPaths([]string{path}) }))
	}
	if len(recent.Objects) == 0 {
		recent.Add(look.Pad(8, 10, look.NewText(say.T("The files that you open will be listed here."), 13).In(look.Muted)))
	}
	lists := container.NewGridWithColumns(2, startList(say.T("Try an example (generated data)"), examples), startList(say.T("Recent"), recent))
	return container.NewCenter(look.AtLeast(940, 0, look.Column(12, brand, drop, container.NewBorder(nil, nil, typed, templates), lists)))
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
