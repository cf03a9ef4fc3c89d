// Package pattern plans by layouts and prices, after Gilmore and Gomory, which makes
// large quantities cheap. A linear program chooses among the layouts known and prices
// the parts; a pricer looks for layouts worth more than they cost; dives make whole numbers of it.
package pattern

import (
	"slices"

	"cutplan/solver/internal/sheet"
	"cutplan/solver/internal/sheet/board"
	"cutplan/solver/internal/sheet/ruin"
)

// mostRows is the size of the largest program worth solving in seconds.
const mostRows = 260

// Suits reports whether the search can help with a problem that has this plan.
func Suits(problem *sheet.Problem, best *sheet.Plan) bool {
	_, rows := stockRows(problem)
	return rows <= mostRows && best.Missing == 0 && best.Sheets >= 3 && best.Cost > 0
}

// Search looks for a cheaper plan. It must be closed.
type Search struct {
	problem *sheet.Problem
	rand    *sheet.Rand
	task    *sheet.Task
	pricer  pricer
	master  *master
	repair  *ruin.Search

	best *sheet.Plan
	// offered is other engines' layouts, which wait to be priced.
	offered []sheet.Layout
	// estimate is the program's cost for the whole demand, or zero until that has settled.
	estimate float64

	// The dive: what is fixed, and what that leaves.
	fixed          []sheet.Layout
	demand, supply []int
	basis          []used
}

// used is a layout in the program's solution.
type used struct {
	column int
	count  float64
}

// New returns a search. With router set, it makes layouts that a saw could not cut, if the problem allows them.
func New(problem *sheet.Problem, rand *sheet.Rand, router bool) *Search {
	s := &Search{problem: problem, rand: rand, repair: ruin.New(problem, rand, router)}
	s.pricer = pricer{problem: problem, rand: rand, shop: board.NewShop(problem, rand, router), keys: make([]float64, len(problem.Parts))}
	s.task = sheet.NewTask(s.search)
	return s
}

// Close ends the search.
func (s *Search) Close() { s.task.Close() }

// Hopeful reports whether the layouts known might still give a plan cheaper than this one.
func (s *Search) Hopeful(best *sheet.Plan) bool { return sheet.Compare(s.estimate, best.Cost) < 0 }

// Offer passes on layouts that another engine has found.
func (s *Search) Offer(layouts []sheet.Layout) {
	const most = 2000
	s.offered = append(s.offered[max(0, len(s.offered)-most):], layouts...)
}

// Solution lists the layouts in the program's last solution.
func (s *Search) Solution() (layouts []sheet.Layout) {
	for _, u := range s.basis {
		layouts = append(layouts, s.master.layouts[u.column])
	}
	return layouts
}

// Run goes on for a meter's worth, and returns the best plan that it knows.
func (s *Search) Run(best *sheet.Plan, meter *sheet.Meter) *sheet.Plan {
	if best != s.best {
		s.Offer(best.Layouts)
	}
	s.best = best
	s.task.Resume(meter)
	return s.best
}

func (s *Search) search(task *sheet.Task) {
	s.master = newMaster(s.problem)
	for _, layout := range s.best.Layouts {
		s.master.add(layout.Stock, layout.Pieces)
	}
	for pass := 0; task.Spend(1); pass++ {
		s.fix(nil)
		// The first passes are cut short, so that a plan comes early.
		dives := 1
		if s.generate(rootRounds*min(pass+1, 8), firstRounds<<min(pass, 20)) {
			s.estimate, dives = s.master.estimate(), divesPerPass
		}
		if pass > 0 && sheet.Compare(s.master.estimate(), s.best.Cost) >= 0 {
			dives = 0
		}
		for try := 0; try < dives && task.Spend(1); try++ {
			s.dive()
			s.fix(s.retreat())
		}
		s.thin()
	}
}

// generate adds layouts for at most limit rounds. It reports whether it settled: so many rounds in a row made no progress.
func (s *Search) generate(rounds, limit int) (settled bool) {
	mark, since := -1.0, 0
	for ; s.solve() && limit > 0; limit-- {
		if cost := s.master.Cost(); mark < 0 || cost < mark-leastGain*(1+cost/100) {
			mark, since = cost, 0
		}
		if since++; since > rounds {
			return true
		}
		for _, layout := range s.offered {
			if s.master.worth(layout.Pieces) > s.master.hurdle(layout.Stock)-offerMargin {
				s.master.add(layout.Stock, layout.Pieces)
			}
		}
		s.offered = s.offered[:0]
		s.price()
	}
	return false
}

func (s *Search) solve() bool {
	solved := s.master.Solve(s.task.Spend)
	s.basis = s.basis[:0]
	for column, count := range s.master.Basis {
		s.basis = append(s.basis, used{column, count})
	}
	return solved
}

// price climbs from some layouts of the solution, which are worth just what they cost, and from some empty sheets.
func (s *Search) price() {
	p := &s.pricer
	p.reprice(s.master.Duals, s.demand)
	for range baseClimbs + len(s.basis)/8 {
		start := sheet.Layout{Stock: s.rand.IntN(len(s.supply))}
		if len(s.basis) > 0 && s.rand.Float() >= freshChance {
			start = s.master.layouts[s.basis[s.rand.IntN(len(s.basis))].column]
			if other := s.rand.IntN(len(s.supply)); s.rand.IntN(3) == 0 && other != start.Stock {
				start = s.moved(start, other)
			}
		}
		if s.supply[start.Stock] == 0 {
			continue
		}
		pieces, value := p.climb(start.Stock, start.Pieces, baseSteps+stepsPerPiece*min(len(start.Pieces), 60))
		if value > s.master.hurdle(start.Stock)-keepMargin {
			s.master.add(start.Stock, pieces)
		}
		work := p.shop.Work
		if p.shop.Work = 0; !s.task.Spend(work) {
			return
		}
	}
}

// moved is what another stock allows of a layout.
func (s *Search) moved(layout sheet.Layout, stock int) sheet.Layout {
	from := s.pricer.shop.Load(layout.Stock, layout.Pieces)
	to, _ := from.Moved(stock, nil)
	defer from.Release()
	defer to.Release()
	return sheet.Layout{Stock: stock, Pieces: to.AppendPieces(nil)}
}

// thin starts a new program with the better half of the layouts, once they slow the simplex down.
func (s *Search) thin() {
	old := s.master
	if len(old.layouts) < layoutsPerRow*len(old.Duals)+1000 {
		return
	}
	if s.fix(nil); !s.solve() {
		return
	}
	loss := func(l sheet.Layout) float64 { return old.hurdle(l.Stock) - old.worth(l.Pieces) }
	losses := make([]float64, len(old.layouts))
	for i, layout := range old.layouts {
		losses[i] = loss(layout)
	}
	slices.Sort(losses)
	s.master, s.basis = newMaster(s.problem), nil
	for _, layout := range old.layouts {
		if loss(layout) <= losses[len(losses)/2] {
			s.master.add(layout.Stock, layout.Pieces)
		}
	}
	s.task.Spend(100 * len(losses))
}

// mend lets ruin and recreate try for a while to save a sheet of a plan.
func (s *Search) mend(plan *sheet.Plan) {
	s.repair.Forget()
	for range mendMilliseconds {
		if plan.Better(s.best.Score) {
			s.best = plan
		}
		if !s.task.Spend(sheet.WorkPerMillisecond) {
			return
		}
		plan = s.repair.Run(plan, ruin.SpendLess, sheet.Allow(sheet.WorkPerMillisecond))
	}
	if s.Offer(s.repair.Layouts()); plan.Better(s.best.Score) {
		s.best = plan
	}
}
