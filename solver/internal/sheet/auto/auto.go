// Package auto runs the sheet engines side by side against one best plan.
//
// Work goes in rounds. In a round each worker runs alone; between rounds the
// best of their plans is shared. So the result depends on how much work a round
// holds, and never on how the workers were scheduled.
package auto

import (
	"sync"

	"cutplan/solver/internal/sheet"
	"cutplan/solver/internal/sheet/bound"
	"cutplan/solver/internal/sheet/greedy"
	"cutplan/solver/internal/sheet/ruin"
	"cutplan/solver/internal/sheet/saw"
)

// The shares of the time allowed at which the later goals take over, if they have not yet.
const (
	spareFrom = 0.80
	tidyFrom  = 0.93
	// quietRounds without a gain end a later goal, in a job of ordinary size.
	quietRounds = 25
)

// Search improves one problem's plan.
type Search struct {
	problem *sheet.Problem
	best    *sheet.Plan
	bound   bound.Bound
	workers []*ruin.Search

	goal          ruin.Goal
	rounds, quiet int
	done          bool
}

// New makes a first plan, and a bound.
func New(problem *sheet.Problem, seed uint64, threads int, meter *sheet.Meter) *Search {
	s := &Search{problem: problem, bound: bound.Of(problem)}
	for i := range threads {
		s.workers = append(s.workers, ruin.New(problem, sheet.NewRand(seed, i), i%2 == 0))
	}
	s.Restock(nil, meter)
	return s
}

// Best is the best plan so far.
func (s *Search) Best() *sheet.Plan { return s.best }

// Bound is the best bound so far.
func (s *Search) Bound() bound.Bound { return s.bound }

// Done reports whether every goal has had its turn and has nothing left to gain.
func (s *Search) Done() bool { return s.done }

// Restock goes on from the given layouts, after the counts of the problem's stock have changed.
func (s *Search) Restock(layouts []sheet.Layout, meter *sheet.Meter) {
	s.best = saw.New(s.problem).Plan(greedy.Extend(s.problem, layouts, meter))
	s.goal, s.quiet, s.done = ruin.SpendLess, 0, false
	for _, w := range s.workers {
		w.Forget()
	}
}

// Round gives each worker a meter's worth of work. progress is the share of the allowance already spent.
func (s *Search) Round(progress float64, newMeter func() *sheet.Meter) {
	if s.advance(progress); s.done {
		return
	}
	plans := make([]*sheet.Plan, len(s.workers))
	var group sync.WaitGroup
	for i, w := range s.workers {
		goal := s.goal
		if goal == ruin.SpendLess && s.best.Missing > 0 && (i+s.rounds/20)%4 != 3 {
			goal = ruin.PlaceMore
		}
		group.Go(func() { plans[i] = w.Run(s.best, goal, newMeter()) })
	}
	group.Wait()
	s.rounds++
	s.quiet++
	for _, plan := range plans {
		if plan.Better(s.best.Score) {
			s.best, s.quiet = plan, 0
		}
	}
}

// advance moves on to the next goal when the present one is settled or out of time.
func (s *Search) advance(progress float64) {
	choice := s.hasChoice()
	patience := min(quietRounds, 2+s.pieces()/2)
	if s.goal == ruin.SpendLess {
		proved := s.bound.Proves(s.best)
		if proved || s.best.Sheets == 0 || progress > tidyFrom || choice && progress > spareFrom {
			s.goal, s.quiet = ruin.SpareGoodSheets, 0
		}
	}
	if s.goal == ruin.SpareGoodSheets && (!choice || s.quiet >= patience || progress > tidyFrom) {
		s.goal, s.quiet = ruin.Tidy, 0
	}
	s.done = s.goal == ruin.Tidy && s.quiet >= patience
}

func (s *Search) pieces() (n int) {
	for _, layout := range s.best.Layouts {
		n += layout.Count * len(layout.Pieces)
	}
	return n
}

// hasChoice reports whether plans of equal cost could differ in wear.
func (s *Search) hasChoice() bool {
	first := &s.problem.Stocks[0]
	for i := range s.problem.Stocks {
		if stock := &s.problem.Stocks[i]; stock.Cost == 0 || sheet.Compare(stock.Wear*first.Cost, first.Wear*stock.Cost) != 0 {
			return true
		}
	}
	return false
}
