// Package best runs the bar engines side by side against one best plan, in rounds, as package auto does for sheets.
package best

import (
	"slices"

	"cutplan/solver/internal/bar"
	"cutplan/solver/internal/bar/dive"
	"cutplan/solver/internal/bar/fit"
	"cutplan/solver/internal/bar/line"
	"cutplan/solver/internal/bar/swap"
	"cutplan/solver/internal/sheet"
	"cutplan/solver/internal/sheet/bound"
	"cutplan/solver/internal/sheet/exact"
	"cutplan/solver/internal/sheet/saw"
)

// The shares of the time allowed at which the later goals take over, if they have not yet.
const (
	tidyFrom = 0.95
	lineFrom = 0.3
)

// The engines, as a warning names them.
const (
	diveEngine  = "column generation"
	swapEngine  = "the search by swaps"
	mergeEngine = "the merging of patterns"
	exactEngine = "the exact search"
	lineEngine  = "the line's annealing"
)

// Options steer a search.
type Options struct {
	Guard   *sheet.Guard
	Seed    uint64
	Threads int
	// Listed, if not nil, limits the search to a branch and bound on these patterns.
	Listed []bar.Pattern
	// Extras lists the numbers of extra bars for which a line's order is wanted, in rising order.
	Extras []int
}

// Search improves one problem's plan. It must be closed.
type Search struct {
	problem bar.Problem
	options Options
	best    *sheet.Plan
	bound   bound.Bound

	divers  []*dive.Search
	exact   *exact.Search
	swapper *swap.Search
	orderer *orderer

	settled, done bool
	rounds, quiet int
}

// Bound is what can be proved of a bars problem at once.
func Bound(p bar.Problem) bound.Bound {
	return bound.Of(p.Problem).WithSheets(p.Problem, (p.Pieces()+p.Slots()-1)/p.Slots())
}

// New makes a first plan, and a bound.
func New(p bar.Problem, options Options) *Search {
	s := &Search{problem: p, options: options}
	options.Guard.Try("the bound", func() { s.bound = Bound(p) })
	s.Restock(nil, nil)
	return s
}

// Close ends the search.
func (s *Search) Close() {
	for _, d := range s.divers {
		d.Close()
	}
	if s.exact != nil {
		s.exact.Close()
	}
	s.divers, s.exact = nil, nil
}

// Best is the best plan so far.
func (s *Search) Best() *sheet.Plan { return s.Choices()[0] }

// Choices has a line's best plan for each of the Extras, or else just the best plan.
func (s *Search) Choices() []*sheet.Plan {
	if s.orderer != nil {
		return s.orderer.plans
	}
	return []*sheet.Plan{s.best}
}

// Bound is the best bound so far.
func (s *Search) Bound() bound.Bound { return s.bound }

// Done reports whether every goal has had its turn and has nothing left to gain.
func (s *Search) Done() bool { return s.done }

// Restock goes on from the given layouts, after the counts of the problem's stock have changed.
func (s *Search) Restock(layouts []sheet.Layout, _ *sheet.Meter) {
	s.Close()
	s.best, s.settled, s.done, s.rounds = nil, false, false, 0
	s.swapper = swap.New(s.problem, sheet.NewRand(s.options.Seed, -1))
	s.options.Guard.Try("best fit", func() { s.consider(fit.Decreasing(s.problem, layouts, true)) })
	s.options.Guard.Try("first fit", func() { s.consider(fit.Decreasing(s.problem, layouts, false)) })
	if s.best == nil {
		s.consider(layouts)
	}
}

func (s *Search) consider(layouts []sheet.Layout) { s.adopt(saw.New(s.problem.Problem).Plan(layouts)) }

func (s *Search) adopt(plan *sheet.Plan) {
	if s.best != nil && !plan.Better(s.best.Score) {
		return
	}
	// Of the later goals, only a gain that an operator would notice is worth more time.
	if !s.settled || plan.Cost < s.best.Cost || plan.Offcuts > 1.02*s.best.Offcuts || 10*plan.Different <= 9*s.best.Different {
		s.quiet = 0
	}
	if s.best = plan; s.problem.Line != nil {
		s.orderer = newOrderer(s.problem, line.Sorted(s.problem, plan), s.options)
	}
}

// Round gives each thread a meter's worth of work. progress is the share of the allowance already spent.
func (s *Search) Round(progress float64, newMeter func() *sheet.Meter) {
	if s.rounds++; s.rounds == 1 {
		s.start(newMeter())
	}
	until := tidyFrom
	if s.problem.Line != nil {
		until = lineFrom
	}
	if !s.settled && (s.bound.Proves(s.best) || s.best.Sheets == 0 || progress > until || s.exhausted()) {
		s.settled, s.quiet = true, 0
	}
	switch {
	case s.settled && s.orderer != nil:
		s.done = s.orderer.round(progress, newMeter)
	case s.settled && (s.options.Listed != nil || s.quiet >= min(2+s.problem.Pieces()/2000, len(s.best.Layouts)-1)):
		s.done = true
	case s.settled:
		s.play(newMeter, sheet.Turn{Engine: swapEngine, Run: s.swapper.Run}, sheet.Turn{Engine: mergeEngine, Run: func(best *sheet.Plan, meter *sheet.Meter) *sheet.Plan {
			return swap.Merge(s.problem, best, sheet.NewRand(s.options.Seed, -s.rounds), meter)
		}})
	default:
		s.play(newMeter, s.turns()...)
		for _, d := range s.divers {
			s.bound = s.bound.Join(d.Bound())
		}
		if s.exact != nil {
			s.bound = s.exact.Raise(s.bound)
		}
	}
}

func (s *Search) start(meter *sheet.Meter) {
	p, o := s.problem, s.options
	if o.Listed == nil && !s.bound.Proves(s.best) {
		o.Guard.Try("least slack", func() { s.consider(fit.LeastSlack(p, meter)) })
	}
	for i := 0; i < o.Threads && len(p.Parts) <= dive.MostParts; i++ {
		s.divers = append(s.divers, dive.New(p, s.bound, o.Listed, sheet.NewRand(o.Seed, i)))
	}
	// The search for sheets knows no limit on the pieces of a bar, and is at its best on few of them.
	if o.Listed == nil && p.Pieces() <= min(40, p.Slots()) {
		s.exact = exact.New(p.Problem)
	}
}

func (s *Search) exhausted() bool {
	if s.exact != nil {
		return s.exact.Exhausted()
	}
	return slices.ContainsFunc(s.divers, (*dive.Search).Ended)
}

// turns gives the threads to the dives, but for a share that falls as the swaps fail to gain.
func (s *Search) turns() (turns []sheet.Turn) {
	if s.exact != nil && s.rounds%2 == 0 && !s.exact.Ended() {
		turns = append(turns, sheet.Turn{Engine: exactEngine, Run: s.exact.Run})
	}
	every := 1 + s.quiet/8
	if s.options.Threads == 1 {
		every++
	}
	if s.options.Listed == nil && (s.rounds%min(every, 5) == 0 || len(s.divers) == 0 || s.options.Guard.Failed(diveEngine)) {
		turns = append(turns, sheet.Turn{Engine: swapEngine, Run: s.swapper.Run})
	}
	for _, d := range s.divers {
		if !d.Ended() {
			turns = append(turns, sheet.Turn{Engine: diveEngine, Run: d.Run})
		}
	}
	turns = slices.DeleteFunc(turns, func(t sheet.Turn) bool { return s.options.Guard.Failed(t.Engine) })
	return turns[:min(len(turns), s.options.Threads)]
}

func (s *Search) play(newMeter func() *sheet.Meter, turns ...sheet.Turn) {
	if len(turns) > s.options.Threads {
		turns = turns[s.rounds%len(turns):][:1]
	}
	plans := s.options.Guard.Play(s.best, newMeter, turns)
	s.quiet++
	for _, plan := range plans {
		s.adopt(plan)
	}
}
