// Package exact is a two-level branch and bound, after Martello and Vigo. The outer
// level gives pieces to sheets, largest first. The inner decides whether a sheet holds them.
//
// A set that the inner level cannot decide in the effort allowed is taken to fit, which
// keeps every proof sound. If a better plan hangs on such a set, the search starts again with more.
package exact

import (
	"math"

	"cutplan/solver/internal/sheet"
	"cutplan/solver/internal/sheet/bound"
	"cutplan/solver/internal/sheet/reduce"
	"cutplan/solver/internal/sheet/saw"
)

const (
	// mostJobPieces is the size of the largest problem that the search takes on.
	mostJobPieces = 400
	// firstEffort is the work that the inner level first gets for a set.
	firstEffort = 2000
)

// Search looks for a plan that places more, or as much for less, or proves that there is none.
type Search struct {
	problem          *sheet.Problem
	task             *sheet.Task
	best             *sheet.Plan
	ended, exhausted bool
}

// New returns a search, which must be closed.
func New(problem *sheet.Problem) *Search {
	s := &Search{problem: problem}
	s.task = sheet.NewTask(s.search)
	return s
}

// Close ends the search.
func (s *Search) Close() { s.task.Close() }

// Run goes on for a meter's worth, and returns the best plan that it knows.
func (s *Search) Run(best *sheet.Plan, meter *sheet.Meter) *sheet.Plan {
	s.best = best
	s.ended = !s.task.Resume(meter)
	return s.best
}

// Ended reports whether the search has finished, or given up.
func (s *Search) Ended() bool { return s.ended }

// Exhausted reports whether no better plan is left to find.
func (s *Search) Exhausted() bool { return s.exhausted }

// Raise adds the search's proof, if it has one, to a bound.
func (s *Search) Raise(b bound.Bound) bound.Bound {
	for _, stock := range s.problem.Stocks {
		// Other materials might give up sheets, and a rough outline has room that the search does not see.
		if !s.exhausted || stock.Count != stock.Most || stock.Rough {
			return b
		}
	}
	if s.best.Missing > 0 {
		b = bound.ForPlaced(s.problem, s.best)
		b.PlacesMost, b.Missing = true, s.best.Missing
	}
	return b.WithCost(s.problem, s.best.Cost)
}

func (s *Search) search(task *sheet.Task) {
	if s.problem.Pieces() > mostJobPieces {
		return
	}
	var t *tree
	for effort := firstEffort; effort < math.MaxInt32/8 && task.Spend(1); effort *= 8 {
		if t == nil || t.mayOmit && s.best.Missing == 0 {
			reduced := reduce.Unchanged(s.problem)
			if s.best.Missing == 0 {
				reduced = reduce.Of(s.problem)
			}
			t = newTree(s, reduced, task)
			task.Spend(2000 * len(s.problem.Parts))
		}
		t.effort, t.doubts = effort, 0
		if t.branch(0, 0); t.doubts == 0 && task.Spend(0) {
			s.exhausted = true
			return
		}
	}
}

func (s *Search) offer(layouts []sheet.Layout) {
	if plan := saw.New(s.problem).Plan(layouts); plan.Better(s.best.Score) {
		s.best = plan
	}
}
