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
	"cutplan/solver/model"
	"cutplan/ui/internal/look"
	"cutplan/ui/internal/sheetview"
)

// lotsView is a lots plan, with a tab for each way to look at it.
type lotsView struct {
	w    *window
	tabs *container.AppTabs

	charts                                []*sheetview.Chart
	demands, lots, allocation, statistics *tableView

	// tabled is the report that the tables show. Lighting a demand changes only the charts.
	tabled *report.Report

	log              *container.TabItem
	step             int
	stepTitle        *look.Text
	why              *widget.Label
	table            *tableView
	previous, onward *widget.Button
}

func newLotsView(w *window, painter *render.Painter) *lotsView {
	v := &lotsView{
		w: w, demands: newTableView(), lots: newTableView(), allocation: newTableView(), statistics: newTableView(), table: newTableView(),
		stepTitle: look.NewText("", 15).Bold(), why: look.Paragraph(""),
	}
	chart := func(kind render.Chart) fyne.CanvasObject {
		v.charts = append(v.charts, sheetview.NewChart(painter, kind))
		return v.charts[len(v.charts)-1]
	}
	v.previous = widget.NewButtonWithIcon(say.T("Previous lot"), theme.NavigateBackIcon(), func() { v.showStep(v.step - 1) })
	v.onward = widget.NewButtonWithIcon(say.T("Next lot"), theme.NavigateNextIcon(), func() { v.showStep(v.step + 1) })
	v.table.StickyColumnCount = 2
	head := look.Pad(4, 8, container.NewBorder(nil, nil, v.stepTitle, look.Row(6, v.previous, v.onward)))
	v.log = container.NewTabItem(say.T("Log"), container.NewBorder(look.Column(0, head, v.why), nil, nil, nil, v.table.Table))
	v.tabs = container.NewAppTabs(
		container.NewTabItem(say.T("Bins"), chart(render.Bins)), container.NewTabItem(say.T("Schedule"), chart(render.Schedule)),
		container.NewTabItem(say.T("Dates and risk"), v.demands.Table), container.NewTabItem(say.T("Lots"), v.lots.Table), container.NewTabItem(say.T("Allocation"), v.allocation.Table),
		container.NewTabItem(say.T("Distributions"), chart(render.LotTypes)), container.NewTabItem(say.T("Samples"), v.statistics.Table))
	return v
}

func (v *lotsView) content() fyne.CanvasObject { return v.tabs }

func (v *lotsView) show() {
	r := v.w.report
	for _, chart := range v.charts {
		chart.Display(r.Plan, v.w.desk.selected)
	}
	if v.tabled == r {
		return
	}
	v.tabled = r
	v.demands.show(r.DemandTable())
	v.lots.show(r.LotTable())
	v.allocation.show(r.AllocationTable())
	v.statistics.show(report.Statistics(r.Job))
	switch has := slices.Contains(v.tabs.Items, v.log); {
	case len(r.Log) > 0 && !has:
		v.tabs.Append(v.log)
		v.tabs.Select(v.log)
	case len(r.Log) == 0 && has:
		v.tabs.SelectIndex(0)
		v.tabs.Remove(v.log)
	}
	if len(r.Log) > 0 {
		v.showStep(v.step)
	}
}

func (v *lotsView) turnTo(func(model.Layout) bool) {}

func (v *lotsView) showStep(step int) {
	r := v.w.report
	v.step = max(1, min(step, len(r.Log)))
	why, table := r.LogStep(v.step)
	v.stepTitle.Set(say.T("Lot %d of %d: %s", v.step, len(r.Log), r.Lots[v.step-1]))
	v.why.SetText(why + "\n" + say.T("Below, what this lot gives each demand. A dot marks a bin that the demand accepts."))
	v.table.show(table)
	look.Enable(v.step > 1, v.previous)
	look.Enable(v.step < len(r.Log), v.onward)
	v.log.Content.Refresh()
}
