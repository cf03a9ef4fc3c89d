package solver

import (
	"errors"
	"slices"

	"cutplan/solver/internal/bar"
	"cutplan/solver/internal/bar/best"
	"cutplan/solver/internal/sheet/bound"
	"cutplan/solver/internal/sheetjob"
	"cutplan/solver/internal/verify"
	"cutplan/solver/model"
)

// Revise makes a verified plan of one whose job or layouts were changed. It moves no piece. It works out
// the summary, what is unplaced, and the cuts and offcuts of each layout that has neither.
// Its error says which rule a piece breaks.
func Revise(changed model.Plan) (*model.Plan, error) {
	plan, job := &changed, changed.Job
	if job == nil || job.Kind == model.Lots {
		return nil, errors.New("only a plan of sheets or bars can be revised")
	}
	plan.Format, plan.Kind, plan.Layouts = model.Format, job.Kind, append([]model.Layout{}, plan.Layouts...)
	if err := verify.Placement(plan); err != nil {
		return nil, err
	}
	split := sheetjob.New(job, plan.Layouts...)
	adopted, err := split.Adopt(plan.Layouts)
	if err != nil {
		return nil, err
	}
	results := make([]sheetjob.Result, len(adopted))
	for i, g := range split.Groups {
		if results[i].Plan = g.Problem.Score(adopted[i]); job.Kind == model.Bars {
			results[i].Bound = best.Bound(bar.New(g.Problem))
		} else {
			results[i].Bound = bound.Of(g.Problem)
		}
	}
	split.Account(plan, results)
	if err := Verify(plan); err != nil {
		return nil, err
	}
	return plan, nil
}

// startOf returns the layouts that a search goes on from.
func startOf(job *model.Job, options Options) ([]model.Layout, error) {
	if options.Start == nil {
		return nil, nil
	}
	start := *options.Start
	start.Job, start.Layouts = job, slices.Clone(start.Layouts)
	return start.Layouts, verify.Placement(&start)
}
