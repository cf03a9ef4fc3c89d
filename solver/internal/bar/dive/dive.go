// Package dive plans bars by Gilmore and Gomory's column generation, which also proves the
// bound, and makes whole numbers of it by diving with a limited number of second thoughts.
package dive

import (
	"math"
	"math/bits"
	"slices"

	"cutplan/solver/internal/bar"
	"cutplan/solver/internal/bar/fit"
	"cutplan/solver/internal/sheet"
	"cutplan/solver/internal/sheet/bound"
	"cutplan/solver/internal/sheet/saw"
)

const (
	// MostParts is the size of the largest program worth solving in seconds.
	MostParts = 600
	// mostNewPatterns is what one round of pricing may add for a stock.
	mostNewPatterns = 40
)

// Search looks for a cheaper plan and a better bound. It must be closed.
type Search struct {
	problem  bar.Problem
	rand     *sheet.Rand
	task     *sheet.Task
	knapsack *bar.Knapsack
	// listed, if not nil, is all the patterns that may be used.
	listed []bar.Pattern
	// unit is the cost of the dearest bar, which the program counts as 1.
	unit float64

	best  *sheet.Plan
	bound bound.Bound
	ended bool
	// proved is the best bound before rounding, and centre the prices that gave it.
	proved                   float64
	prices, centre, ceilings []float64

	// The dive: what is fixed, what that costs and leaves, and whether the search was cut short.
	fixed          []sheet.Layout
	spent          float64
	demand, supply []int
	limited        bool
	nodes          int
	shake          uint64
}

// New returns a search. Given a list of patterns, it is a branch and bound on those alone.
func New(problem bar.Problem, known bound.Bound, listed []bar.Pattern, rand *sheet.Rand) *Search {
	n := len(problem.Parts)
	s := &Search{
		problem: problem, rand: rand, knapsack: bar.NewKnapsack(problem), listed: listed, unit: problem.Dearest(), bound: known, shake: rand.Bits(),
		prices: make([]float64, n), centre: make([]float64, n), ceilings: make([]float64, len(problem.Stocks)),
	}
	s.task = sheet.NewTask(s.search)
	return s
}

// Close ends the search.
func (s *Search) Close() { s.task.Close() }

// Bound is the best that has been proved.
func (s *Search) Bound() bound.Bound { return s.bound }

// Ended reports whether the search has nothing left to try.
func (s *Search) Ended() bool { return s.ended }

// Run goes on for a meter's worth, and returns the best plan that it knows.
func (s *Search) Run(best *sheet.Plan, meter *sheet.Meter) *sheet.Plan {
	s.best = best
	s.ended = !s.task.Resume(meter)
	return s.best
}

func (s *Search) cost(stock int) float64 { return s.problem.Stocks[stock].Cost / s.unit }

// beats reports whether the dive would improve on the best plan, if the rest cost so much.
func (s *Search) beats(rest float64) bool {
	if s.best.Missing > 0 {
		return true
	}
	if s.problem.OnePrice() {
		rest = math.Ceil(rest - 1e-5)
	}
	return (s.spent+rest+1e-6)*s.unit < s.best.Cost
}

func (s *Search) search(task *sheet.Task) {
	s.demand, s.supply = s.problem.Demand(), s.problem.Supply()
	root := s.newProgram()
	for _, pattern := range s.listed {
		root.add(pattern)
	}
	for _, layout := range s.best.Layouts {
		if s.listed == nil {
			root.add(s.problem.PatternOf(layout))
		}
	}
	for part := range s.centre {
		s.centre[part] = float64(s.problem.Length(int32(part))) / float64(s.problem.Envelope()[0])
	}
	if !s.generate(root, true) {
		return
	}
	for try := 0; task.Spend(1) && !s.bound.Proves(s.best); try++ {
		s.limited, s.nodes = false, firstNodes<<bits.TrailingZeros(uint(try+1))
		s.branch(root, min(try, 2+bits.TrailingZeros(uint(try+1))), try > 0)
		if !s.limited && try > 3 {
			return
		}
	}
}

// firstNodes is the size of a short try. Every second one is twice as long, every fourth four times, and so on.
const firstNodes = 150

// branch fixes the pattern that the program favours and goes on. Then, as far as its second
// thoughts allow, it bars that pattern and tries the next.
func (s *Search) branch(p *program, thoughts int, noisy bool) {
	wanted := 0
	for _, count := range s.demand {
		wanted += min(1, count)
	}
	if wanted == 0 {
		s.offer()
		return
	}
	if s.listed == nil && p.parts > 25 && 3*wanted < 2*p.parts {
		p = p.narrowed()
	}
	var out []int
	for column, pattern := range p.patterns {
		// A pattern with more of a part than is wanted would weaken the program.
		if s.listed == nil && !p.out[column] && slices.ContainsFunc(pattern.Runs, func(r bar.Run) bool { return s.demand[r.Part] > 0 && s.demand[r.Part] < r.Count }) {
			p.bar(column, true)
			p.add(pattern.Within(s.demand))
			out = append(out, column)
		}
	}
	s.task.Spend(len(p.patterns))
	for s.nodes--; ; thoughts-- {
		if thoughts < 0 || s.nodes < 0 && noisy {
			s.limited = true
			break
		}
		if !s.generate(p, false) {
			break
		}
		column, ok := s.descend(p, thoughts, noisy)
		if !ok {
			break
		}
		p.bar(column, true)
		out = append(out, column)
	}
	if !noisy || s.best.Missing > 0 {
		s.offer()
	}
	for _, column := range out {
		p.bar(column, false)
	}
}

// descend fixes the bulk of every large count, and one bar of the favourite, which it returns.
func (s *Search) descend(p *program, thoughts int, noisy bool) (favourite int, ok bool) {
	const bulk = 3
	depth, spent, most := len(s.fixed), s.spent, 0.0
	var taken []bar.Pattern
	take := func(pattern bar.Pattern, count int) {
		pattern = pattern.Within(s.demand)
		if count = min(count, pattern.Times(s.demand), s.supply[pattern.Stock]); count > 0 && len(pattern.Runs) > 0 {
			pattern.Take(count, s.demand, s.supply)
			s.fixed, taken, s.spent = append(s.fixed, s.problem.Layout(pattern, count)), append(taken, pattern), s.spent+float64(count)*s.cost(pattern.Stock)
		}
	}
	for column, count := range p.Basis {
		if p.out[column] || len(p.patterns[column].Within(s.demand).Runs) == 0 || s.supply[p.patterns[column].Stock] == 0 {
			continue
		}
		if whole := int(count + 1e-4); whole > 0 && (!noisy || whole > bulk) {
			take(p.patterns[column], whole-s.rand.IntN(bulk)*min(1, thoughts))
			s.limited = true
		}
		if noisy {
			count *= 1 + 0.3*s.rand.Float()
		}
		if count > most {
			favourite, most = column, count
		}
	}
	if len(taken) == 0 && most > 0 {
		take(p.patterns[favourite], 1)
	}
	if len(taken) == 0 {
		return 0, false
	}
	s.branch(p, thoughts, noisy)
	for i, pattern := range taken {
		pattern.Take(-s.fixed[depth+i].Count, s.demand, s.supply)
	}
	s.fixed, s.spent = s.fixed[:depth], spent
	return favourite, true
}

// offer completes what is fixed by best fit, and keeps the plan if it is better.
func (s *Search) offer() {
	s.task.Spend(20*len(s.fixed) + 20*len(s.demand))
	if plan := saw.New(s.problem.Problem).Plan(fit.Decreasing(s.problem, s.fixed, true)); plan.Better(s.best.Score) {
		s.best = plan
	}
}
