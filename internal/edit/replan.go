package edit

import (
	"context"
	"slices"

	"cutplan/solver"
	"cutplan/solver/model"
)

// Locked lists the locked layouts of a plan that still suit a job, and counts those that do not.
func Locked(plan *model.Plan, job *model.Job) (kept []model.Layout, lost int) {
	if plan == nil {
		return nil, 0
	}
	for _, layout := range plan.Layouts {
		if !layout.Locked {
			continue
		}
		if plan.Job != job {
			layout.Cuts, layout.Offcuts = nil, nil
			if _, err := solver.Revise(model.Plan{Job: job, Layouts: append(slices.Clone(kept), layout)}); err != nil {
				lost++
				continue
			}
		}
		kept = append(kept, layout)
	}
	return kept, lost
}

// Solve plans a job around some locked layouts. With options.Start, it goes on from that plan's other layouts, and returns none worse.
func Solve(ctx context.Context, job *model.Job, locked []model.Layout, options solver.Options, progress func(solver.Progress)) (*model.Plan, error) {
	start, rest := options.Start, job
	if locked != nil {
		if rest = job.Rest(locked); start != nil {
			options.Start = &model.Plan{Layouts: slices.DeleteFunc(slices.Clone(start.Layouts), func(layout model.Layout) bool { return layout.Locked })}
		}
	}
	whole := func(plan *model.Plan) (*model.Plan, error) {
		if locked != nil {
			return solver.Revise(model.Plan{Job: job, Method: plan.Method, Layouts: slices.Concat(locked, plan.Layouts), Unplaced: plan.Unplaced, Warnings: plan.Warnings})
		}
		// A line's order is searched for afresh.
		if line := plan.Summary.Line; start != nil && line != nil && plan.Summary.StockUsed >= start.Summary.StockUsed && line.Cost > start.Summary.Line.Cost {
			return start, nil
		}
		return plan, nil
	}
	if rest.Pieces() == 0 {
		return whole(&model.Plan{Method: options.Method})
	}
	plan, err := solver.Solve(ctx, rest, options, func(news solver.Progress) {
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
