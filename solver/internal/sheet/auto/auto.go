// Package auto runs the sheet engines side by side against one best plan.
//
// Work goes in rounds. In a round each worker runs alone; between rounds their
// plans, layouts and proofs are shared. So the result depends on how much work a
// round holds, and never on how the workers were scheduled.
package auto

import (
	"cutplan/solver/internal/sheet"
	"cutplan/solver/internal/sheet/bound"
	"cutplan/solver/internal/sheet/greedy"
	"cutplan/solver/internal/sheet/rsmp"
	"cutplan/solver/internal/sheet/ruin"
	"cutplan/solver/internal/sheet/saw"
	"cutplan/solver/internal/sheet/shelf"
)

// The shares of the time allowed at which the later goals take over, if they have not yet.
const (
	spareFrom = 0.80
	tidyFrom  = 0.93
	// quietRounds without a gain end a later goal, in a job of ordinary size.
	quietRounds = 25
	// heuristicWork is far more than a heuristic needs, but for huge jobs on ragged outlines.
	heuristicWork = 100 * sheet.WorkPerMillisecond
)

// The engines, as a warning names them.
const (
	ruinEngine    = "ruin and recreate"
	patternEngine = "the pattern engine"
	exactEngine   = "the exact search"
	pricedEngine  = "the bound by prices"
)

// Options steer a search.
type Options struct {
	Guard   *sheet.Guard
	Seed    uint64
	Threads int
	// RepackAbove is for the rsmp method.
	RepackAbove float64
	// ExactOnly leaves the count to the branch and bound, once it has a plan to beat.
	ExactOnly bool
}

// Search improves one problem's plan. It must be closed.
type Search struct {
	problem *sheet.Problem
	options Options
	whole   *sheet.Meter
	best    *sheet.Plan
	bound   bound.Bound
	workers []*ruin.Search
	team    *team

	goal          ruin.Goal
	rounds, quiet int
	done          bool
}

// New makes a first plan, and a bound. The meter is for work that is done once.
func New(problem *sheet.Problem, options Options, meter *sheet.Meter) *Search {
	s := &Search{problem: problem, options: options, whole: meter}
	options.Guard.Try("the bound", func() { s.bound = bound.Of(problem) })
	for i := range options.Threads {
		s.workers = append(s.workers, ruin.New(problem, sheet.NewRand(options.Seed, i), i%2 == 0))
	}
	s.Restock(nil, meter)
	return s
}

// Close ends the search.
func (s *Search) Close() {
	if s.team != nil {
		s.team.close()
		s.team = nil
	}
}

// Best is the best plan so far.
func (s *Search) Best() *sheet.Plan { return s.best }

// Bound is the best bound so far.
func (s *Search) Bound() bound.Bound { return s.bound }

// Done reports whether every goal has had its turn and has nothing left to gain.
func (s *Search) Done() bool { return s.done }

// Restock goes on from the given layouts, after the counts of the problem's stock have changed.
func (s *Search) Restock(layouts []sheet.Layout, meter *sheet.Meter) {
	s.Close()
	s.options.Guard.Try("the largest-first fill", func() { layouts = greedy.Extend(s.problem, layouts, meter) })
	s.best = saw.New(s.problem).Plan(layouts)
	s.goal, s.quiet, s.done = ruin.SpendLess, 0, false
	for _, w := range s.workers {
		w.Forget()
	}
}

// Round gives each worker a meter's worth of work. progress is the share of the allowance already spent.
func (s *Search) Round(progress float64, newMeter func() *sheet.Meter) {
	if s.rounds++; s.rounds == 1 {
		s.tryHeuristics()
		return
	}
	if s.advance(progress); s.done {
		return
	}
	var turns []sheet.Turn
	if s.goal == ruin.SpendLess {
		if s.team == nil {
			s.team = newTeam(s.problem, s.options, s.bound)
		}
		turns = s.team.turns(s.best, progress)
	}
	ruining := s.workers[:len(s.workers)-len(turns)]
	if len(ruining) == 1 { // take turns, since workers differ in how they cut
		ruining = s.workers[s.rounds%len(s.workers):][:1]
	}
	for i, w := range ruining {
		goal := s.goal
		if goal == ruin.SpendLess && s.best.Missing > 0 && (i+s.rounds/20)%4 != 3 {
			goal = ruin.PlaceMore
		}
		turns = append(turns, sheet.Turn{Engine: ruinEngine, Run: func(best *sheet.Plan, meter *sheet.Meter) *sheet.Plan { return w.Run(best, goal, meter) }})
	}
	plans := s.options.Guard.Play(s.best, newMeter, turns)
	if s.goal == ruin.SpendLess {
		s.bound = s.team.review(s.best, plans, ruining, s.bound)
	}
	s.quiet++
	for _, plan := range plans {
		s.consider(plan)
	}
}

func (s *Search) consider(plan *sheet.Plan) {
	if plan.Better(s.best.Score) {
		s.best, s.quiet = plan, 0
	}
}

// tryHeuristics makes sure that the result is never worse than that of a method from the papers.
func (s *Search) tryHeuristics() {
	guard := s.options.Guard
	for _, rule := range []shelf.Rule{shelf.NextFit, shelf.FirstFit, shelf.BestFit} {
		if s.problem.StageLimit() >= shelf.Stages && s.whole.Spend(sheet.WorkPerMillisecond) {
			guard.Try("the shelf method", func() {
				s.consider(saw.New(s.problem).Plan(shelf.Plan(s.problem, rule, s.whole.Within(heuristicWork))))
			})
		}
	}
	if s.problem.Free {
		guard.Try("the method rsmp", func() {
			s.consider(saw.New(s.problem).Plan(rsmp.Plan(s.problem, s.options.RepackAbove, s.bound.Sheets, s.whole.Within(4*heuristicWork))[2]))
		})
	}
}

// advance moves on to the next goal when the present one is settled or out of time.
func (s *Search) advance(progress float64) {
	choice := s.hasChoice()
	patience := min(quietRounds, 2+s.problem.Pieces()/2)
	if s.goal == ruin.SpendLess {
		settled := s.bound.Proves(s.best) || s.best.Sheets == 0 || s.team != nil && s.team.exact.Exhausted()
		if settled || progress > tidyFrom || choice && progress > spareFrom {
			s.goal, s.quiet = ruin.SpareGoodSheets, 0
		}
	}
	if s.goal == ruin.SpareGoodSheets && (!choice || s.quiet >= patience || progress > tidyFrom) {
		s.goal, s.quiet = ruin.Tidy, 0
	}
	s.done = s.goal == ruin.Tidy && s.quiet >= patience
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
