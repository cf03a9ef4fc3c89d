package ui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cutplan/internal/report"
	"cutplan/internal/say"
	"cutplan/render"
	"cutplan/solver"
	"cutplan/solver/model"
	"cutplan/ui/internal/look"
	"cutplan/ui/internal/sheetview"
)

// barsView is a bars plan: its bars to scale, a line's order, and the job's patterns.
type barsView struct {
	w *window

	tabs               *container.AppTabs
	cut, line, listing *container.TabItem
	list               *widget.List
	sequence           *sheetview.Chart
	times, patterns    *tableView
	patternsTitle      *look.Text
	tradeOff           *tradeOff
	// listed is the job whose patterns are shown.
	listed *model.Job
}

type barRow struct {
	widget.BaseWidget
	count, title *look.Text
	bar          *sheetview.Bar
}

func (r *barRow) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(look.Pad(3, 10, container.NewBorder(nil, nil, look.AtLeast(62, 0, r.count), nil, look.Column(2, r.title, look.AtLeast(0, 45, r.bar)))))
}

func newBarsView(w *window, painter *render.Painter) *barsView {
	v := &barsView{
		w: w, sequence: sheetview.NewChart(painter, render.Sequence), times: newTableView(), patterns: newTableView(),
		patternsTitle: look.NewText("", 13).In(look.Muted).Shrinking(), tradeOff: newTradeOff(w),
	}
	v.list = widget.NewList(w.layoutCount, func() fyne.CanvasObject {
		r := &barRow{count: look.NewText("", 17).Bold().In(theme.ColorNamePrimary).Shrinking(), title: look.NewText("", 12).Bold().Shrinking()}
		r.bar = sheetview.NewBar(painter, func(part string) { w.desk.pick(part) })
		r.ExtendBaseWidget(r)
		return r
	}, func(i int, object fyne.CanvasObject) {
		if row, ok := object.(*barRow); ok && i < w.layoutCount() && w.report.Kind == model.Bars {
			row.count.Set(report.Times(w.report.Layouts[i].Count))
			row.title.Set(w.report.BarTitle(i))
			row.bar.Display(w.report, i, w.desk.selected)
		}
	})
	below := container.NewGridWithColumns(2, look.Pad(4, 8, v.tradeOff.root), look.Pad(4, 8, v.times.Table))
	v.cut = container.NewTabItem(say.T("Cutting"), v.list)
	v.line = container.NewTabItem(say.T("Line order"), container.NewBorder(nil, look.AtLeast(0, 140, below), nil, nil, v.sequence))
	v.listing = container.NewTabItem(say.T("All patterns"), container.NewBorder(look.Pad(4, 6, v.patternsTitle), nil, nil, nil, v.patterns.Table))
	v.tabs = container.NewAppTabs(v.cut, v.listing)
	v.tabs.OnSelected = func(*container.TabItem) { v.listPatterns() }
	return v
}

func (v *barsView) content() fyne.CanvasObject { return v.tabs }

func (v *barsView) show() {
	r := v.w.report
	items := []*container.TabItem{v.cut, v.listing}
	if r.Summary.Line != nil {
		items = slices.Insert(items, 0, v.line)
		v.sequence.Display(r.Plan, v.w.desk.selected)
		v.times.show(r.LineTable())
		v.tradeOff.show()
	}
	if !slices.Equal(items, v.tabs.Items) {
		v.tabs.SetItems(items)
		v.tabs.SelectIndex(0)
	}
	v.list.Refresh()
	v.listPatterns()
}

// listPatterns waits until the tab is looked at, and leaves a running search alone.
func (v *barsView) listPatterns() {
	job := v.w.job
	if v.tabs.Selected() != v.listing || v.listed == job {
		return
	}
	v.listed = job
	v.patternsTitle.Set(say.T("Listing…"))
	go func() {
		patterns, all, _ := solver.Patterns(job) // the job is a valid one of bars
		table := report.Patterns(job, patterns, all)
		v.w.do(func() {
			if v.listed == job {
				v.patternsTitle.Set(say.T("%s: every way to fill a bar, whatever the quantities", table.Title))
				v.patterns.show(table)
			}
		})
	}()
}

func (v *barsView) turnTo(wanted func(model.Layout) bool) {
	if i := slices.IndexFunc(v.w.report.Layouts, wanted); i >= 0 {
		v.list.ScrollTo(i)
	}
}
