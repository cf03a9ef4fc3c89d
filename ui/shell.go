package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cutplan/internal/say"
	"cutplan/ui/internal/look"
)

// A screen is one of the rail's.
type screen int

const (
	onPlan screen = iota
	onSaw
	onInventory
	onForecast
)

func screenNames() []string { return say.All("Plan", "Saw", "Inventory", "Forecast") }

// shell is the rail, and the screen beside it.
type shell struct {
	body    *fyne.Container
	marks   []*look.Ground
	current screen
	// page is what the Plan screen shows: the start, a preview, the editor or the desk.
	page fyne.CanvasObject
}

func (w *window) newShell() fyne.CanvasObject {
	w.shell = shell{body: container.NewStack()}
	rail := look.Column(4, look.Pad(6, 0, logo(34)))
	for i, icon := range []fyne.Resource{theme.GridIcon(), theme.ContentCutIcon(), theme.StorageIcon(), theme.CalendarIcon()} {
		mark := look.NewGround(look.Tint, 8)
		face := look.Column(2, look.AtLeast(0, 26, widget.NewIcon(theme.NewPrimaryThemedResource(icon))), look.NewText(screenNames()[i], 11).Bold().Aligned(fyne.TextAlignCenter))
		rail.Add(look.AtLeast(62, 0, mark, quietButton("", nil, func() { w.showScreen(screen(i)) }), look.Pad(8, 3, face)))
		w.marks = append(w.marks, mark)
	}
	side := container.NewBorder(rail, quietButton("", theme.SettingsIcon(), w.showPreferences), nil, nil)
	return container.NewBorder(nil, nil, container.NewStack(look.NewGround(look.Surface, 0), look.Pad(4, 4, side)), nil, w.body)
}

func (w *window) showScreen(s screen) {
	root := []fyne.CanvasObject{w.page, w.saw.root, w.inventory.root, w.forecast.root}[s]
	if w.current = s; len(w.body.Objects) > 0 && w.body.Objects[0] == root {
		return
	}
	w.editor.grid.Commit()
	w.Canvas().Unfocus()
	for i, mark := range w.marks {
		look.Show(mark, screen(i) == s)
	}
	w.body.Objects = []fyne.CanvasObject{root}
	w.body.Refresh()
	if s == onSaw || s == onInventory {
		w.stockroom.refresh(true)
	}
}

func (w *window) showPage(page fyne.CanvasObject) {
	if page == w.desk.root && w.page != page {
		w.desk.settings.show()
	}
	w.page = page
	w.showScreen(onPlan)
}

// shows reports whether a page of the Plan screen is in sight.
func (w *window) shows(page fyne.CanvasObject) bool { return w.current == onPlan && w.page == page }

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

func heading(text string) *look.Text { return look.NewText(text, 16).Bold().Shrinking() }
func remark(text string) *look.Text  { return look.NewText(text, 12).In(look.Muted).Shrinking() }

// framed sets a screen's content under a bar with its title and actions.
func framed(title, content fyne.CanvasObject, actions ...fyne.CanvasObject) *fyne.Container {
	bar := container.NewStack(look.NewGround(look.Surface, 0), look.Pad(6, 10, container.NewBorder(nil, nil, nil, look.Middle(look.Row(6, actions...)), look.Middle(title))))
	return container.NewBorder(bar, nil, nil, nil, look.Pad(1, 4, content))
}

// panel is a card with room around it.
func panel(content fyne.CanvasObject) *fyne.Container {
	return look.Pad(3, 3, look.Card(look.Surface, look.Pad(6, 6, content)))
}

// advice fills an empty screen with what to do next.
func advice(title, text string, actions ...fyne.CanvasObject) *fyne.Container {
	body := look.Paragraph(text)
	body.Alignment = fyne.TextAlignCenter
	return container.NewCenter(look.AtLeast(620, 0, look.Column(10, look.NewText(title, 22).Bold().Aligned(fyne.TextAlignCenter), body, container.NewCenter(look.Row(8, actions...)))))
}

// notice is a strip that says something of what is under it, and may offer an action.
type notice struct {
	*fyne.Container
	text   *look.Text
	button *widget.Button
}

func newNotice(size float32) notice {
	n := notice{text: look.NewText("", size).Bold().Shrinking(), button: widget.NewButton("", nil)}
	n.Container = look.Pad(3, 3, look.Card(look.Notice, look.Pad(4, 14, look.AtLeast(0, 30, container.NewBorder(nil, nil, widget.NewIcon(theme.InfoIcon()), n.button, n.text)))))
	n.Hide()
	return n
}

// set hides the strip if there is no text.
func (n notice) set(text string, offer answer) {
	n.text.Text, n.button.Text, n.button.OnTapped = text, offer.label, offer.act
	look.Show(n.button, offer.act != nil)
	look.Show(n.Container, text != "")
	n.Refresh()
}
