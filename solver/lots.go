package solver

import (
	"slices"

	"cutplan/solver/internal/lot"
	"cutplan/solver/model"
)

// RowOrders lists the values of Options.RowOrder, the default first.
func RowOrders() []string { return slices.Clone(lot.Orders) }

// solveLots has no rounds: a lots job is solved at once, or at worst until the time is up.
// If one method fails, the other stands in.
func (r *run) solveLots() (plan *model.Plan, err error) {
	o, methods := r.options, []string{"auto", "greedy"}
	if r.method.Name == "greedy" {
		slices.Reverse(methods)
	}
	share := 1.0
	if r.job.Settings.Plant.ServiceLevel > 0 || methods[0] == "greedy" { // these need time after the count
		share = 0.5
	}
	for _, method := range methods {
		engine := "the method " + method
		r.guard.Try(engine, func() {
			var problem *lot.Problem
			search := lot.Search{Seed: o.Seed, Guard: r.guard, Counting: r.clock.budget(share), Whole: r.clock.whole()}
			if problem, err = lot.New(r.job, o.LotType); err != nil {
				return
			}
			if method == "greedy" {
				plan, err = problem.Greedy(o.RowOrder, search)
			} else {
				plan, err = problem.Fewest(search)
			}
			if err == nil {
				plan.Method = method
				passes(plan, r.guard, engine)
			}
		})
		switch {
		case r.guard.Failed(engine):
			continue
		case err == nil && o.LotType != "":
			// What one type needs proves nothing of the job.
			plan.Method, plan.Summary.LowerBound, plan.Summary.Optimal = method+", only "+o.LotType, 0, false
		}
		return plan, err
	}
	return nil, nil
}
