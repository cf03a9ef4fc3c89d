package ui

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cutplan/importers"
	"cutplan/internal/report"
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
	v.previous = widget.NewButtonWithIcon("Previous lot", theme.NavigateBackIcon(), func() { v.showStep(v.step - 1) })
	v.onward = widget.NewButtonWithIcon("Next lot", theme.NavigateNextIcon(), func() { v.showStep(v.step + 1) })
	v.table.StickyColumnCount = 2
	head := look.Pad(4, 8, container.NewBorder(nil, nil, v.stepTitle, look.Row(6, v.previous, v.onward)))
	v.log = container.NewTabItem("Log", container.NewBorder(look.Column(0, head, v.why), nil, nil, nil, v.table.Table))
	v.tabs = container.NewAppTabs(
		container.NewTabItem("Bins", chart(render.Bins)), container.NewTabItem("Schedule", chart(render.Schedule)),
		container.NewTabItem("Dates and risk", v.demands.Table), container.NewTabItem("Lots", v.lots.Table), container.NewTabItem("Allocation", v.allocation.Table),
		container.NewTabItem("Distributions", chart(render.LotTypes)), container.NewTabItem("Samples", v.statistics.Table))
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
	v.stepTitle.Set(fmt.Sprintf("Lot %d of %d: %s", v.step, len(r.Log), r.Lots[v.step-1]))
	v.why.SetText(why + "\nBelow, what this lot gives each demand. A dot marks a bin that the demand accepts.")
	v.table.show(table)
	look.Enable(v.step > 1, v.previous)
	look.Enable(v.step < len(r.Log), v.onward)
	v.log.Content.Refresh()
}

// askForCounts adds a classified lot's real counts to the stock on hand, and plans the rest again.
func (w *window) askForCounts() {
	job := w.open.job
	counts := widget.NewMultiLineEntry()
	counts.Wrapping, counts.PlaceHolder = fyne.TextWrapWord, "Type or paste the counts, from bin 1 on"
	counts.Validator = func(text string) error {
		if n := len(splitCounts(text)); n != job.Bins() {
			return fmt.Errorf("%d of %d counts", n, job.Bins())
		}
		return nil
	}
	item := &widget.FormItem{Text: "Pieces per bin", Widget: counts, HintText: "They join the stock on hand, and the rest is planned again"}
	form := dialog.NewForm("Enter a classified lot", "Add and plan", "Cancel", []*widget.FormItem{item}, func(confirmed bool) {
		if !confirmed {
			return
		}
		text := "Bin\tOn hand\n"
		for bin, count := range splitCounts(counts.Text) {
			text += strconv.Itoa(bin+1) + "\t" + count + "\n"
		}
		next := w.open
		next.sources = append(slices.Clone(next.sources), importers.Source{Name: "The classified lot", Data: []byte(text)})
		w.load(next, nil)
	}, w)
	form.Resize(fyne.NewSize(640, 0))
	form.Show()
	w.Canvas().Focus(counts)
}

func splitCounts(text string) []string {
	return strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(" ,;\t\r\n", r) })
}
