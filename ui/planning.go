package ui

import (
	"cmp"
	"context"
	"time"

	"cutplan/internal/report"
	"cutplan/solver"
	"cutplan/solver/model"
)

func (w *window) showJob(next opened) {
	w.open, w.report = next, nil
	w.SetTitle(cmp.Or(next.job.Name, "Job") + " – Cutplan")
	w.desk.showJob()
	if w.Content() != w.desk.root {
		w.SetContent(w.desk.root)
	}
}

func (w *window) showPlan(plan *model.Plan) {
	w.report = report.Of(plan)
	w.desk.showPlan()
}

// plan searches in the background, and shows each better plan.
func (w *window) plan() {
	const tick = 100 * time.Millisecond
	job, options := w.open.job, w.search
	w.desk.figures.setBusy("Looking for a better plan…")
	w.background(func(ctx context.Context, post func(func())) {
		var last time.Time
		plan, err := solver.Solve(ctx, job, options, func(news solver.Progress) {
			if news.Plan == nil && time.Since(last) < tick {
				return
			}
			last = time.Now()
			post(func() {
				if w.desk.figures.progress.Fill(news.Done); news.Plan != nil {
					w.showPlan(news.Plan)
				}
			})
		})
		stopped := ctx.Err() != nil
		post(func() {
			if w.desk.figures.setBusy(""); err != nil {
				w.tell("No plan was made", err.Error())
				return
			}
			if w.showPlan(plan); plan.Summary.Line != nil && plan.Method == "auto" && !stopped {
				w.desk.bars.tradeOff.explore(plan)
				w.desk.bars.tradeOff.show()
			}
		})
	})
}

// stop ends the search, which then shows the best that it has.
func (w *window) stop() { w.task.cancel() }

func (w *window) layoutCount() int {
	if w.report == nil {
		return 0
	}
	return len(w.report.Layouts)
}
