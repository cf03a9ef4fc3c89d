package ui

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cutplan/internal/report"
	"cutplan/render"
	"cutplan/solver/model"
	"cutplan/ui/internal/look"
	"cutplan/ui/internal/sheetview"
)

const zoomStep = 1.5

// layouts is one large layout, beside thumbnails of them all.
type layouts struct {
	w            *window
	root         *fyne.Container
	shown, empty *fyne.Container

	title, facts, advice *look.Text
	viewer               *sheetview.Viewer
	list                 *widget.List

	current int
	// selected is the ID of the part that is lit.
	selected string
}

type thumbnail struct {
	widget.BaseWidget
	picture     *sheetview.Picture
	name, count *look.Text
}

func (t *thumbnail) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(look.Pad(5, 8, look.Column(2, look.AtLeast(128, 62, t.picture), container.NewBorder(nil, nil, nil, t.count, t.name))))
}

func newLayouts(w *window) *layouts {
	painter := render.NewPainter()
	l := &layouts{
		w: w, viewer: sheetview.NewViewer(painter), advice: look.NewText("", 15).In(look.Muted),
		title: look.NewText("", 15).Bold().Shrinking(), facts: look.NewText("", 12).In(look.Muted).Shrinking(),
	}
	l.viewer.OnPick = l.pick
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
	l.shown = container.NewBorder(nil, nil, nil, l.list, container.NewBorder(head, nil, nil, nil, l.viewer))
	l.empty = container.NewCenter(look.Column(12, l.advice, container.NewCenter(w.stockButtons())))
	l.root = look.Card(look.Surface, look.Pad(6, 6, container.NewStack(l.shown, l.empty)))
	return l
}

func (l *layouts) count() int {
	if l.w.report == nil {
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
	t.picture.Display(r, i, l.selected)
	t.name.Text = fmt.Sprintf("%d · %s", i+1, layout.Stock)
	t.count.Text = fmt.Sprintf("%.0f%%", 100*r.LayoutYield(layout))
	if layout.Count > 1 {
		t.count.Text = fmt.Sprintf("× %d", layout.Count)
	}
	t.Refresh()
}

func (l *layouts) show() {
	look.Show(l.shown, l.count() > 0)
	look.Show(l.empty, l.count() == 0 && l.w.report != nil)
	l.advice.Set("No part fits any sheet in the stock. Add stock that suits them.")
	if len(l.w.open.job.Stock) == 0 {
		l.advice.Set("The file lists no stock. Say what the parts are cut from.")
	}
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
	l.title.Set(fmt.Sprintf("Layout %d of %d · %s · cut %s", l.current+1, l.count(), r.Material(layout), report.Count(layout.Count, "sheet")))
	l.facts.Set(r.Facts(layout))
	l.viewer.Display(r, l.current, l.selected)
}

// light shows a part's pieces, turning to a layout that has some.
func (l *layouts) light(part string) {
	l.selected = part
	l.turnTo(func(layout model.Layout) bool {
		return slices.ContainsFunc(layout.Pieces, func(piece model.Piece) bool { return piece.Part == part })
	})
	l.list.Refresh()
	l.showCurrent()
}

// turnTo shows the first layout that is wanted, unless the current one is.
func (l *layouts) turnTo(wanted func(model.Layout) bool) {
	if l.count() > 0 && !wanted(l.w.report.Layouts[l.current]) {
		l.list.Select(slices.IndexFunc(l.w.report.Layouts, wanted))
	}
}

// pick selects the row of a tapped piece.
func (l *layouts) pick(part string) {
	d := l.w.desk
	l.w.Canvas().Unfocus()
	if part == "" || part == l.selected {
		d.parts.list.UnselectAll()
		l.light("")
		return
	}
	d.tabs.SelectIndex(0)
	d.parts.list.Select(l.w.report.Row(part))
}
