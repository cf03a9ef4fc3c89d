package ui

import (
	"context"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cutplan/internal/report"
	"cutplan/internal/say"
	"cutplan/solver"
	"cutplan/solver/model"
	"cutplan/ui/internal/look"
)

// tradeOff shows what one or two more panels would save the line, since the last panel saved can double its cost.
type tradeOff struct {
	w          *window
	root, rows *fyne.Container
	// plans has one for each number of extra panels, or nil.
	plans [3]*model.Plan
}

func newTradeOff(w *window) *tradeOff {
	t := &tradeOff{w: w, rows: look.Column(2)}
	t.root = look.Column(4, look.NewText(say.T("Panels against the line's cost F"), 13).Bold().In(look.Muted), t.rows)
	return t
}

// explore plans in the background for the numbers of extra panels that the plan on the screen is not for.
func (t *tradeOff) explore(shown *model.Plan) {
	t.plans = [3]*model.Plan{}
	job, options := shown.Job, t.w.search
	if extra := job.Settings.Line.ExtraStock; extra < len(t.plans) {
		t.plans[extra] = shown
	}
	t.w.desk.figures.setBusy(say.T("Trying other numbers of panels…"))
	t.w.background(func(ctx context.Context, post func(func())) {
		for extra := range len(t.plans) {
			if extra == job.Settings.Line.ExtraStock || ctx.Err() != nil {
				continue
			}
			other := *job
			other.Settings.Line = new(*job.Settings.Line)
			other.Settings.Line.ExtraStock = extra
			plan, _ := solver.Solve(ctx, &other, options, nil) // it has just been planned without error
			post(func() {
				t.plans[extra] = plan
				t.w.desk.figures.progress.Fill(float64(extra) / float64(len(t.plans)-1))
				t.show()
			})
		}
		post(func() {
			t.w.desk.figures.setBusy("")
			t.show()
		})
	})
}

func (t *tradeOff) show() {
	most := 1e-9
	for _, plan := range t.plans {
		if plan != nil {
			most = max(most, plan.Summary.Line.Cost)
		}
	}
	t.rows.Objects = nil
	for extra, plan := range t.plans {
		if plan != nil {
			t.rows.Add(t.row(extra, plan, most))
		}
	}
	if len(t.rows.Objects) == 0 {
		t.rows.Add(look.NewText(say.T("Shown once a search by “Least material” has ended."), 12).In(look.Muted).Shrinking())
	}
	t.root.Refresh()
}

func (t *tradeOff) row(extra int, plan *model.Plan, most float64) fyne.CanvasObject {
	bar := look.NewBar(14, theme.ColorNamePrimary, look.Tint)
	bar.Fill(plan.Summary.Line.Cost / most)
	use := widget.NewButton(say.T("Use this"), func() { t.adopt(extra, plan) })
	if t.w.report != nil && t.w.report.Plan == plan {
		use.Text = say.T("In use")
		use.Disable()
	}
	return container.New(look.Columns{90, 0, 62, 104}, look.NewText(say.Count(plan.Summary.StockUsed, "panel"), 13).Bold(),
		look.Middle(bar.Container), look.NewText("F "+report.Time(plan.Summary.Line.Cost), 13), use)
}

func (t *tradeOff) adopt(extra int, plan *model.Plan) {
	w, plans := t.w, t.plans
	planned, _ := w.planned.Set(map[string]string{extraStock: strconv.Itoa(extra)}) // any count is valid
	if w.checkpoint(""); !w.outOfDate() {
		w.draft = planned
	}
	w.showPlan(plan, planned)
	w.desk.settings.show()
	t.plans = plans
	t.show()
}
