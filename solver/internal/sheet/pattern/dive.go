package pattern

import (
	"slices"

	"cutplan/solver/internal/sheet"
	"cutplan/solver/internal/sheet/greedy"
	"cutplan/solver/internal/sheet/saw"
)

// fix makes these the layouts that are settled, and asks the program for the rest.
func (s *Search) fix(layouts []sheet.Layout) {
	s.fixed = layouts
	s.demand, s.supply = s.problem.Rest(layouts)
	s.master.ask(s.demand, s.supply)
}

func (s *Search) fixedCost() (cost float64) {
	for _, layout := range s.fixed {
		cost += float64(layout.Count) * s.problem.Stocks[layout.Stock].Cost
	}
	return cost
}

// dive settles the layouts that the program favours, a few at a time, and prices again after each.
// Once it can no longer beat the best plan it stops pricing, and its end is left to be mended.
func (s *Search) dive() {
	for slices.Max(s.demand) > 0 {
		rounds := diveRounds
		if s.solve() && sheet.Compare(s.fixedCost()+s.master.estimate(), s.best.Cost) >= 0 {
			rounds = rescueRounds
		}
		s.generate(rounds, 3*rounds)
		if !s.task.Spend(1) {
			return
		}
		if sheet.Compare(s.fixedCost()+s.master.estimate(), s.best.Cost) >= 0 || !s.round() {
			break
		}
	}
	settled := s.fixed
	for more := true; more; {
		more = slices.Max(s.demand) > 0 && s.solve() && s.round()
	}
	layouts := greedy.Extend(s.problem, s.fixed, sheet.Allow(sheet.WorkPerMillisecond))
	s.task.Spend(200 * len(layouts))
	if plan := saw.New(s.problem).Plan(layouts); plan.Missing == 0 && sheet.Compare(plan.Cost, s.best.Cost) <= 0 {
		s.mend(plan)
	}
	s.fixed = settled
}

// round settles the whole part of every count, or if there is none, one sheet of a layout with a high one.
func (s *Search) round() bool {
	before, favourite, most := len(s.fixed), -1, 0.0
	s.fixed = slices.Clip(s.fixed)
	for _, u := range s.basis {
		if whole := int(u.count + 1e-3); whole > 1 || whole == 1 && s.rand.Float() < wholeChance {
			s.take(s.master.layouts[u.column], whole-s.rand.IntN(2)*min(whole-1, holdBack))
		}
		if score := u.count * (1 + diveNoise*s.rand.Float()); score > most {
			favourite, most = u.column, score
		}
	}
	if len(s.fixed) == before && favourite >= 0 {
		s.take(s.master.layouts[favourite], 1)
	}
	s.master.ask(s.demand, s.supply)
	return len(s.fixed) > before
}

// take settles up to count sheets of a layout, without the pieces that are no longer wanted.
func (s *Search) take(layout sheet.Layout, count int) {
	pieces := make([]sheet.Piece, 0, len(layout.Pieces))
	for _, piece := range layout.Pieces {
		if s.demand[piece.Part] > 0 {
			s.demand[piece.Part]--
			pieces = append(pieces, piece)
		}
	}
	for _, piece := range pieces {
		s.demand[piece.Part]++
	}
	if len(pieces) == 0 || s.supply[layout.Stock] == 0 {
		return
	}
	others := max(0, s.supply[layout.Stock]-count)
	s.supply[layout.Stock] -= others
	s.fixed = append(s.fixed, sheet.Repeat(sheet.Layout{Stock: layout.Stock, Pieces: pieces}, s.demand, s.supply))
	s.supply[layout.Stock] += others
}

// retreat returns what the next dive starts from: the last one, with a sheet or so taken off some of its layouts.
func (s *Search) retreat() (kept []sheet.Layout) {
	share := leastRetreat + (1-leastRetreat)*s.rand.Float()*s.rand.Float()
	for i, layout := range s.fixed {
		if s.rand.Float() < share || i+1 == len(s.fixed) {
			layout.Count--
		}
		if layout.Count > 0 {
			kept = append(kept, layout)
		}
	}
	return kept
}
