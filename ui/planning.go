package ui

import (
	"cmp"
	"context"
	"errors"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"cutplan/internal/draft"
	"cutplan/internal/edit"
	"cutplan/internal/inventory"
	"cutplan/internal/report"
	"cutplan/internal/say"
	"cutplan/solver"
	"cutplan/solver/model"
	"cutplan/ui/internal/look"
)

// showPlan shows a plan that was made from a draft.
func (w *window) showPlan(plan *model.Plan, from *draft.Draft) {
	known := w.job == plan.Job
	if w.job, w.report, w.planned = plan.Job, report.Of(plan), from; known {
		w.desk.showPlan()
	} else {
		w.desk.showJob()
	}
	w.changed()
}

// withPlan makes a command explain itself while there is no plan, and ask first if the plan is out of date.
func (w *window) withPlan(act func()) func() {
	return w.withJob(func() {
		onDesk := func() {
			w.showPage(w.desk.root)
			act()
		}
		switch again := (answer{say.T("Plan the job"), w.planAgain}); {
		case w.report == nil:
			w.ask(say.T("No plan yet"), say.T("The job must be planned first."), again)
		case w.outOfDate():
			w.ask(say.T("The plan is out of date"), say.T("The job has changed since this plan was made."), answer{say.T("Use the old plan"), onDesk}, again)
		default:
			onDesk()
		}
	})
}

// buildJob makes a job of the draft, or shows why it is none.
func (w *window) buildJob() *model.Job {
	w.editor.grid.Commit()
	job, err := w.draft.Build()
	if fault, ok := errors.AsType[*draft.Fault](err); ok {
		w.editor.showFault(fault)
		return nil
	}
	if err = cmp.Or(w.settingsInSight().fault(), err); err == nil && job.Pieces() == 0 {
		err = errors.New(say.T("The job asks for no pieces. Type some, or switch a row on."))
	}
	if err != nil {
		w.fail(say.T("This cannot be planned yet"), err)
		return nil
	}
	return job
}

func (w *window) settingsInSight() *settingsForm {
	if w.page == w.editor.root {
		return w.editor.settings
	}
	return w.desk.settings
}

// planAgain plans the job as it is now, around the sheets that are locked.
func (w *window) planAgain() {
	job, from := w.buildJob(), w.draft
	if job == nil {
		return
	}
	if job.Kind != model.Lots && w.report != nil {
		w.search.Seed++ // planning again should have a chance of doing better
	}
	start := func() {
		if w.draft == from && !w.askForMaterial(job) {
			w.checkpoint("")
			w.plan(job, nil)
		}
	}
	if !from.FromStock {
		start()
		return
	}
	w.afterRelease("", func() {
		w.stockroom.use(say.T("The inventory cannot be read"), func(ctx context.Context, store *inventory.Store) (func(), error) {
			shelf, err := store.Look(ctx)
			if err == nil {
				shelf.Supply(job)
			}
			return start, err
		})
	})
}

// improve searches on from the plan that is shown.
func (w *window) improve() {
	if w.outOfDate() || w.job.Kind == model.Lots {
		w.planAgain()
		return
	}
	w.search.Seed++
	w.checkpoint("")
	w.plan(w.job, w.report.Plan)
}

// plan searches in the background, and shows each better plan. Until the first, the old one stays.
func (w *window) plan(job *model.Job, start *model.Plan) {
	const tick = 100 * time.Millisecond
	from, options, old := w.draft, w.search, new(model.Plan)
	if options.Start = start; start != nil {
		options.Method = "auto"
	}
	if w.report != nil {
		old = w.report.Plan
	} else {
		w.job = job
		w.desk.showJob()
	}
	w.showPage(w.desk.root)
	w.desk.showComparison(false)
	w.desk.figures.setBusy(say.T("Looking for a better plan…"))
	w.background(func(ctx context.Context, post func(func())) {
		locked, lost := edit.Locked(old, job)
		show := func(plan *model.Plan) {
			w.byHand = w.byHand && (start != nil || locked != nil)
			w.showPlan(plan, from)
		}
		var last time.Time
		plan, err := edit.Solve(ctx, job, locked, options, func(news solver.Progress) {
			if news.Plan == nil && time.Since(last) < tick {
				return
			}
			last = time.Now()
			post(func() {
				if w.desk.figures.progress.Fill(news.Done); news.Plan != nil {
					show(news.Plan)
				}
			})
		})
		stopped := ctx.Err() != nil
		post(func() {
			if w.desk.figures.setBusy(""); err != nil {
				w.fail(say.T("No plan was made"), err)
				return
			}
			if show(plan); lost > 0 {
				w.tell(say.T("Some locks were lost"), say.T("Locked layouts that no longer suit the job were planned again: %d. Undo brings the old plan back.", lost))
			}
			if plan.Summary.Line != nil && plan.Method == "auto" && !stopped {
				w.desk.bars.tradeOff.explore(plan)
				w.desk.bars.tradeOff.show()
			}
		})
	})
}

// stop ends the search, which then shows the best that it has.
func (w *window) stop() { w.task.stop() }

func (w *window) layoutCount() int {
	if w.report == nil {
		return 0
	}
	return len(w.report.Layouts)
}

func (w *window) showCosts() {
	r := w.report
	if r.Kind == model.Lots {
		w.tell(say.T("Costs and purchases"), say.T("A job of lots has no prices."))
		return
	}
	content := look.Column(8)
	for _, t := range []report.Table{r.PurchaseTable(), r.CostTable()} {
		content.Add(look.Column(4, heading(t.Title), wholeTable(t)))
	}
	if r.Unpriced > 0 {
		content.Add(look.NewText(say.T("Without a price, and not counted: %s.", r.Stocks(r.Unpriced)), 12).In(theme.ColorNameError))
	}
	content.Add(look.NewText(say.T("Prices come from the job's stock and edge bands, and the cost of cutting from its settings."), 12).In(look.Muted))
	scroll := container.NewScroll(content)
	scroll.SetMinSize(content.MinSize().AddWidthHeight(16, 8).Min(fyne.NewSize(1100, 480)))
	w.offer(say.T("Costs and purchases"), scroll, say.T("Close"))
}
