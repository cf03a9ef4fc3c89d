package edit

import (
	"cmp"
	"context"
	"slices"

	"cutplan/internal/report"
	"cutplan/solver"
	"cutplan/solver/model"
)

// Locked lists the locked layouts of a plan that still suit a job, and counts those that do not.
func Locked(plan *model.Plan, job *model.Job) (kept []model.Layout, lost int) {
	if plan == nil {
		return nil, 0
	}
	locked := slices.DeleteFunc(slices.Clone(plan.Layouts), func(layout model.Layout) bool { return !layout.Locked })
	if len(locked) == 0 {
		return nil, 0
	}
	if plan.Job == job {
		return locked, 0
	}
	for i := range locked {
		locked[i].Cuts, locked[i].Offcuts = nil, nil
	}
	// Revising is slow for a large job, so layouts are tried many at a time.
	var try func(some []model.Layout)
	try = func(some []model.Layout) {
		if revised, err := solver.Revise(model.Plan{Job: job, Layouts: slices.Concat(kept, some)}); err == nil {
			kept = revised.Layouts
		} else if len(some) > 1 {
			try(some[:len(some)/2])
			try(some[len(some)/2:])
		}
	}
	try(locked)
	return kept, len(locked) - len(kept)
}

// Solve plans a job around some locked layouts. With options.Start, it goes on from that plan's other layouts, and returns none worse.
func Solve(ctx context.Context, job *model.Job, locked []model.Layout, options solver.Options, progress func(solver.Progress)) (*model.Plan, error) {
	start, rest := options.Start, job
	if len(locked) > 0 {
		if rest = job.Rest(locked); start != nil {
			options.Start = &model.Plan{Layouts: slices.DeleteFunc(slices.Clone(start.Layouts), func(layout model.Layout) bool { return layout.Locked })}
		}
	}
	whole := func(plan *model.Plan) (_ *model.Plan, err error) {
		if len(locked) > 0 {
			plan, err = solver.Revise(model.Plan{Job: job, Method: plan.Method, Layouts: slices.Concat(locked, plan.Layouts), Unplaced: plan.Unplaced, Warnings: plan.Warnings})
		}
		if err == nil && start != nil && start.Job == job && slowerLine(plan, start) {
			return start, nil
		}
		return plan, err
	}
	if len(locked) > 0 && rest.Pieces() == 0 {
		return whole(&model.Plan{Method: cmp.Or(options.Method, "auto")})
	}
	plan, err := solver.Solve(ctx, rest, options, func(news solver.Progress) {
		if progress == nil {
			return
		}
		if news.Plan != nil {
			news.Plan, _ = whole(news.Plan) // the last plan's error is reported
		}
		progress(news)
	})
	if err != nil {
		return nil, err
	}
	return whole(plan)
}

// slowerLine reports whether a plan gains nothing on the start, and costs its line more. A search finds a line's order afresh.
func slowerLine(plan, start *model.Plan) bool {
	if plan.Summary.Line == nil || plan.Summary.Line.Cost <= start.Summary.Line.Cost {
		return false
	}
	now, before := report.Of(plan), report.Of(start)
	return now.Missed >= before.Missed && now.Summary.StockUsed >= before.Summary.StockUsed && now.Cost >= before.Cost
}
