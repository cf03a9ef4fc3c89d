package ui

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cutplan/internal/say"
	"cutplan/render"
	"cutplan/solver/model"
	"cutplan/ui/internal/look"
	"cutplan/ui/internal/sheetview"
)

const zoomStep = 1.5

// layouts is one large layout, beside thumbnails of them all.
type layouts struct {
	w    *window
	root *fyne.Container

	title, facts *look.Text
	viewer       *sheetview.Viewer
	list         *widget.List

	hand *hand
	// thumbnails are all that the list has made, in sight or not.
	thumbnails []*thumbnail

	current int
}

type thumbnail struct {
	widget.BaseWidget
	picture     *sheetview.Picture
	name, count *look.Text
	layout      int
}

func (t *thumbnail) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(look.Pad(5, 8, look.Column(2, look.AtLeast(128, 62, t.picture), container.NewBorder(nil, nil, nil, t.count, t.name))))
}

func newLayouts(w *window, painter *render.Painter) *layouts {
	l := &layouts{
		w: w, viewer: sheetview.NewViewer(painter),
		title: look.NewText("", 15).Bold().Shrinking(), facts: look.NewText("", 12).In(look.Muted).Shrinking(),
	}
	l.hand = newHand(l)
	l.list = widget.NewList(l.count, func() fyne.CanvasObject {
		t := &thumbnail{picture: sheetview.NewThumbnail(painter), name: look.NewText("", 11).In(look.Muted).Shrinking(), count: look.NewText("", 11).Bold()}
		t.ExtendBaseWidget(t)
		l.thumbnails = append(l.thumbnails, t)
		return t
	}, l.fillThumbnail)
	l.list.HideSeparators = true
	l.list.OnSelected = func(i int) {
		l.current = i
		l.showCurrent()
		if w.Canvas().Focused() == l.list { // it would keep the keys for itself
			w.Canvas().Unfocus()
		}
	}
	zoom := func(icon fyne.Resource, factor float64) fyne.CanvasObject {
		return quietButton("", icon, func() { l.viewer.Zoom(factor) })
	}
	tools := look.Row(0, l.hand.lock, zoom(theme.ZoomOutIcon(), 1/zoomStep), zoom(theme.ZoomInIcon(), zoomStep), zoom(theme.ZoomFitIcon(), 0))
	head := look.Pad(0, 12, look.Column(-2, container.NewBorder(nil, nil, nil, tools, l.title), l.facts))
	l.root = container.NewBorder(nil, nil, nil, l.list, container.NewBorder(head, l.hand.tray, nil, nil, l.viewer))
	return l
}

func (l *layouts) content() fyne.CanvasObject { return l.root }

func (l *layouts) count() int {
	if l.w.report == nil || l.w.report.Kind != model.Sheets {
		return 0
	}
	return len(l.w.report.Layouts)
}

func (l *layouts) fillThumbnail(i int, object fyne.CanvasObject) {
	t, ok := object.(*thumbnail)
	if !ok || i >= l.count() {
		return
	}
	r := l.w.report
	layout := &r.Layouts[i]
	t.picture.Display(r, i, l.w.desk.selected)
	t.layout, t.name.Text, t.name.Colour = i, fmt.Sprintf("%d · %s", i+1, layout.Stock), look.Muted
	if layout.Locked {
		t.name.Text, t.name.Colour = fmt.Sprintf("%d · %s", i+1, say.T("Locked")), theme.ColorNamePrimary
	}
	t.count.Text = fmt.Sprintf("%.0f%%", 100*r.LayoutYield(layout))
	if layout.Count > 1 {
		t.count.Text = fmt.Sprintf("× %d", layout.Count)
	}
	t.Refresh()
}

func (l *layouts) show() {
	l.current = max(0, min(l.current, l.count()-1))
	l.list.Refresh()
	if l.list.Select(l.current); l.current == 0 { // a list that has no size yet scrolls past what it selects
		l.list.ScrollToTop()
	}
	l.showCurrent()
}

func (l *layouts) showCurrent() {
	if l.count() == 0 {
		l.viewer.Display(nil, 0, "")
		return
	}
	r := l.w.report
	layout := &r.Layouts[l.current]
	l.title.Set(r.LayoutTitle(l.current))
	l.facts.Set(r.Facts(layout))
	l.viewer.Display(r, l.current, l.w.desk.selected)
	l.hand.show()
}

// thumbnailAt is the layout whose thumbnail is at a position in the window, or -1.
func (l *layouts) thumbnailAt(pointer fyne.Position) int {
	if _, ok := within(l.list, pointer); ok {
		for _, t := range l.thumbnails {
			if _, ok := within(t, pointer); ok && t.layout < l.count() {
				return t.layout
			}
		}
	}
	return -1
}

// turnTo shows the first layout that is wanted, unless the current one is.
func (l *layouts) turnTo(wanted func(model.Layout) bool) {
	if l.count() > 0 && !wanted(l.w.report.Layouts[l.current]) {
		l.list.Select(slices.IndexFunc(l.w.report.Layouts, wanted))
	}
}
