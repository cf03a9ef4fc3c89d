package solver

import (
	"slices"

	"cutplan/solver/internal/lot"
	"cutplan/solver/model"
)

// RowOrders lists the values of Options.RowOrder, the default first.
func RowOrders() []string { return slices.Clone(lot.Orders) }

// solveLots has no rounds: a lots job is solved at once, or at worst until the time is up.
func solveLots(job *model.Job, method string, options Options, clock *clock) (plan *model.Plan, err error) {
	problem, err := lot.New(job, options.LotType)
	if err != nil {
		return nil, err
	}
	if method == "greedy" {
		plan, err = problem.Greedy(options.RowOrder, options.Seed, clock.budget())
	} else {
		plan, err = problem.Fewest(options.Seed, clock.budget())
	}
	if err != nil {
		return nil, err
	}
	if plan.Method = method; options.LotType != "" {
		// What one type needs proves nothing of the job.
		plan.Method, plan.Summary.LowerBound, plan.Summary.Optimal = method+", only "+options.LotType, 0, false
	}
	return plan, checked(plan)
}
