package ruin

import (
	"cmp"
	"math"
	"slices"
)

// An exchange gives up some open sheets, by slot, for some others, by stock.
type exchange struct {
	out, in   [3]int
	outs, ins int
	// merit is the area gained, less something for each piece that must find a new place.
	merit float64
}

// aim changes the stock of the state to one that would meet the goal.
func (s *Search) aim() {
	if len(s.slots) == 0 || s.goal == Tidy {
		return
	}
	if s.goal == PlaceMore {
		s.patience = basePatience * 10
		for range 8 {
			if stock, ok := s.anyStock(); ok {
				s.book(stock, 1)
				s.open(s.shop.Load(stock, nil))
			}
		}
		return
	}
	// At one price, the only way to spend less is a sheet fewer, and no other choice of stock is worth a fresh start.
	if len(s.problem.Stocks) > 1 && (s.goal != SpendLess || !s.onePrice) {
		s.patience = basePatience * luby(s.failures+1)
	}
	best := exchange{merit: math.Inf(-1)}
	for i, slot := range s.slots {
		s.consider(&best, exchange{out: [3]int{i}, outs: 1}, 0.01*(s.problem.Stocks[slot.Stock].Size.Area()-slot.Free))
	}
	if len(s.problem.Stocks) > 1 {
		if s.goal == SpareGoodSheets {
			best.merit = math.Inf(-1)
		}
		for range 4 << s.rand.IntN(8) {
			s.consider(&best, s.anyExchange(), 0)
		}
	}
	s.apply(best)
}

// luby is the i-th term of 1, 1, 2, 1, 1, 2, 4, ...: mostly short tries, with ever longer ones between.
func luby(i int) int {
	for run := 1; ; run *= 2 {
		if i == 2*run-1 {
			return run
		}
		if i < 2*run-1 {
			return luby(i - run + 1)
		}
	}
}

// anyStock draws a stock of which a sheet is left.
func (s *Search) anyStock() (stock int, ok bool) {
	for range 8 {
		if stock = s.rand.IntN(len(s.supply)); s.supply[stock] > 0 {
			return stock, true
		}
	}
	return 0, false
}

func (s *Search) anyExchange() (e exchange) {
	outs, ins := 1+s.rand.IntN(1+s.rand.IntN(3)), 1+s.rand.IntN(1+s.rand.IntN(3))
	for range outs {
		if i := s.rand.IntN(len(s.slots)); !slices.Contains(e.out[:e.outs], i) {
			e.out[e.outs], e.outs = i, e.outs+1
		}
	}
	for range ins {
		if stock, ok := s.anyStock(); ok && (s.supply[stock] >= len(e.in) || !slices.Contains(e.in[:e.ins], stock)) {
			e.in[e.ins], e.ins = stock, e.ins+1
		}
	}
	return e
}

func (s *Search) consider(best *exchange, e exchange, penalty float64) {
	cost, wear := s.cost, s.wear
	e.merit = -penalty
	for _, i := range e.out[:e.outs] {
		stock := &s.problem.Stocks[s.slots[i].Stock]
		cost, wear, e.merit = cost-stock.Cost, wear-stock.Wear, e.merit-stock.Size.Area()
	}
	for _, i := range e.in[:e.ins] {
		stock := &s.problem.Stocks[i]
		cost, wear, e.merit = cost+stock.Cost, wear+stock.Wear, e.merit+stock.Size.Area()
	}
	// Among sheets of one size, nothing is gained by exchanging more than it takes.
	e.merit -= 0.011 * s.sheetArea * float64(e.ins)
	if s.goal == SpareGoodSheets {
		e.merit += 0.01 * (s.wear - wear)
	}
	s.shop.Work += 10
	if e.merit > best.merit && s.affords(cost, wear) {
		*best = e
	}
}

func (s *Search) apply(e exchange) {
	if e.outs == 0 { // nothing would meet the goal, or nothing was drawn that does
		s.patience = 0
		return
	}
	out, in := e.out[:e.outs], e.in[:e.ins]
	area := func(stock int) float64 { return s.problem.Stocks[stock].Size.Area() }
	slices.SortFunc(out, func(a, b int) int { return cmp.Compare(area(s.slots[b].Stock), area(s.slots[a].Stock)) })
	slices.SortFunc(in, func(a, b int) int { return cmp.Compare(area(b), area(a)) })
	s.removed = s.removed[:0]
	for k, stock := range in {
		s.book(stock, 1)
		if k >= len(out) {
			s.open(s.shop.Load(stock, nil))
			continue
		}
		moved, removed := s.slots[out[k]].Moved(stock, s.removed)
		s.removed = removed
		s.open(moved)
	}
	for k, i := range out {
		slot := &s.slots[i]
		for k >= len(in) && slot.Count > 0 {
			s.removed = slot.Remove(slot.Count, s.removed)
		}
		s.book(slot.Stock, -1)
		slot.Release()
		slot.Board = nil
	}
	s.slots = slices.DeleteFunc(s.slots, func(slot slot) bool { return slot.Board == nil })
	for _, part := range s.removed {
		s.pool = addWant(s.pool, part)
	}
	if len(s.slots) == 0 {
		s.patience = 0
	}
}
