package ui

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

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

	current int
}

type thumbnail struct {
	widget.BaseWidget
	picture     *sheetview.Picture
	name, count *look.Text
}

func (t *thumbnail) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(look.Pad(5, 8, look.Column(2, look.AtLeast(128, 62, t.picture), container.NewBorder(nil, nil, nil, t.count, t.name))))
}

func newLayouts(w *window, painter *render.Painter) *layouts {
	l := &layouts{
		w: w, viewer: sheetview.NewViewer(painter),
		title: look.NewText("", 15).Bold().Shrinking(), facts: look.NewText("", 12).In(look.Muted).Shrinking(),
	}
	l.viewer.OnLift, l.viewer.OnCarry, l.viewer.OnDrop = func(int, model.Point) {}, func(fyne.Position) {}, func() {}
	l.viewer.OnPick = func(piece int) {
		if piece < 0 {
			w.desk.pick("")
		} else {
			w.desk.pick(w.report.Layouts[l.current].Pieces[piece].Part)
		}
	}
	l.list = widget.NewList(l.count, func() fyne.CanvasObject {
		t := &thumbnail{picture: sheetview.NewThumbnail(painter), name: look.NewText("", 11).In(look.Muted).Shrinking(), count: look.NewText("", 11).Bold()}
		t.ExtendBaseWidget(t)
		return t
	}, l.fillThumbnail)
	l.list.HideSeparators = true
	l.list.OnSelected = func(i int) {
		l.current = i
		l.showCurrent()
	}
	zoom := func(icon fyne.Resource, factor float64) fyne.CanvasObject {
		return quietButton("", icon, func() { l.viewer.Zoom(factor) })
	}
	tools := look.Row(0, zoom(theme.ZoomOutIcon(), 1/zoomStep), zoom(theme.ZoomInIcon(), zoomStep), zoom(theme.ZoomFitIcon(), 0))
	head := look.Pad(4, 12, container.NewBorder(nil, nil, nil, look.Middle(tools), look.Column(1, l.title, l.facts)))
	l.root = container.NewBorder(nil, nil, nil, l.list, container.NewBorder(head, nil, nil, nil, l.viewer))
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
	t.name.Text = fmt.Sprintf("%d · %s", i+1, layout.Stock)
	t.count.Text = fmt.Sprintf("%.0f%%", 100*r.LayoutYield(layout))
	if layout.Count > 1 {
		t.count.Text = fmt.Sprintf("× %d", layout.Count)
	}
	t.Refresh()
}

func (l *layouts) show() {
	l.current = max(0, min(l.current, l.count()-1))
	l.list.Refresh()
	l.list.Select(l.current)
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
}

// turnTo shows the first layout that is wanted, unless the current one is.
func (l *layouts) turnTo(wanted func(model.Layout) bool) {
	if l.count() > 0 && !wanted(l.w.report.Layouts[l.current]) {
		l.list.Select(slices.IndexFunc(l.w.report.Layouts, wanted))
	}
}
