// Package swap improves a plan of bars by exchanging pieces with a pool, after Buljubasic and
// Vasquez. The pieces of one bar go into the pool, and the other bars try to take them in.
package swap

import (
	"cmp"
	"slices"

	"cutplan/solver/internal/bar"
	"cutplan/solver/internal/sheet"
	"cutplan/solver/internal/sheet/saw"
)

// mostOpen is how many bars the search works on. The others rest.
const mostOpen = 400

type open struct {
	stock int
	room  int64
	parts []int32
}

// A pair is up to two pieces, by their places in a list. A place of -1 is no piece.
type pair struct {
	places [2]int
	count  int
	length int64
	weight float64
}

// Search belongs to one goroutine.
type Search struct {
	problem bar.Problem
	rand    *sheet.Rand

	best    *sheet.Plan
	bars    []open
	resting []sheet.Layout
	// The pool came off a bar of the stock home. shortest is the least that it has held, in length.
	pool     []int32
	home     int
	shortest int64
	// weight grows while a part is in the pool, so that easier pieces take its place.
	weight     []float64
	outs, ins  []pair
	steps, try int
}

// New returns a search.
func New(problem bar.Problem, rand *sheet.Rand) *Search {
	return &Search{problem: problem, rand: rand, weight: make([]float64, len(problem.Parts))}
}

// Run tries to empty a bar. Whatever it takes off that bar makes its remnant longer, so that serves the later goal too.
func (s *Search) Run(best *sheet.Plan, meter *sheet.Meter) *sheet.Plan {
	if s.best == nil || best.Better(s.best.Score) {
		s.best = best
		s.restart()
	}
	for len(s.bars) > 0 && meter.Spend(2+len(s.outs)*len(s.ins)/6+len(s.outs)) {
		if s.steps++; s.steps%len(s.bars) == 0 {
			for _, part := range s.pool {
				s.weight[part] += 0.02 * float64(s.problem.Length(part))
			}
		}
		if s.exchange(&s.bars[s.rand.IntN(len(s.bars))]) && s.length(s.pool) < s.shortest && len(s.pool) <= s.problem.Slots() {
			s.record()
			meter.Spend(30 * len(s.bars))
		}
		if len(s.pool) == 0 || s.steps > len(s.bars)*(300<<min(s.try, 6)) {
			s.try++
			s.restart()
			meter.Spend(30 * len(s.bars))
		}
	}
	return s.best
}

func (s *Search) length(parts []int32) (length int64) {
	for _, part := range parts {
		length += s.problem.Length(part)
	}
	return length
}

// restart opens the best plan's emptiest bars, and pools the pieces of the one that does least for its cost.
func (s *Search) restart() {
	p := s.problem
	s.resting, s.bars, s.steps = slices.Clone(s.best.Layouts), s.bars[:0], 0
	slices.SortStableFunc(s.resting, func(a, b sheet.Layout) int {
		return cmp.Compare(a.Used()/p.Stocks[a.Stock].Size.Area(), b.Used()/p.Stocks[b.Stock].Size.Area())
	})
	for opened := true; opened; {
		opened = false
		for i := 0; i < len(s.resting) && len(s.bars) < mostOpen; i++ {
			if layout := &s.resting[i]; layout.Count > 0 && len(layout.Pieces) <= 100 {
				b := open{stock: layout.Stock}
				for _, piece := range layout.Pieces {
					b.parts = append(b.parts, piece.Part)
				}
				b.room = p.Room(b.stock) - s.length(b.parts)
				s.bars, layout.Count, opened = append(s.bars, b), layout.Count-1, true
			}
		}
	}
	if len(s.bars) == 0 {
		return
	}
	i := max(0, slices.IndexFunc(s.bars, func(b open) bool { return p.Stocks[b.stock].Cost > 0 }))
	s.pool, s.home, s.shortest = s.bars[i].parts, s.bars[i].stock, s.length(s.bars[i].parts)
	s.bars = slices.Delete(s.bars, i, i+1)
	for part := range s.weight {
		s.weight[part] = float64(p.Length(int32(part)))
	}
	s.ins = s.pairs(s.ins, s.pool)
}

// pairs lists the ways to pick up to two of some pieces. Of many pieces it looks at a few.
func (s *Search) pairs(pairs []pair, parts []int32) []pair {
	const most = 8
	for i := 0; len(parts) > most && i < most; i++ {
		k := i + s.rand.IntN(len(parts)-i)
		parts[i], parts[k] = parts[k], parts[i]
	}
	pairs = append(pairs[:0], pair{places: [2]int{-1, -1}})
	for i, part := range parts[:min(len(parts), most)] {
		length, weight := s.problem.Length(part), s.weight[part]
		pairs = append(pairs, pair{[2]int{i, -1}, 1, length, weight})
		for k, other := range parts[:i] {
			pairs = append(pairs, pair{[2]int{i, k}, 2, length + s.problem.Length(other), weight + s.weight[other]})
		}
	}
	return pairs
}

// exchange makes the swap with the pool that adds the most weight to a bar, if one loses none.
func (s *Search) exchange(b *open) bool {
	if s.steps%len(s.bars) == 0 {
		s.ins = s.pairs(s.ins, s.pool)
	}
	s.outs = s.pairs(s.outs, b.parts)
	var in, out *pair
	most, slots := -1e-9, s.problem.Slots()-len(b.parts)
	for i := range s.ins[1:] {
		for k := range s.outs {
			p, q := &s.ins[i+1], &s.outs[k]
			if gain := p.weight - q.weight; gain > most && p.length-q.length <= b.room && p.count-q.count <= slots && (gain > 0 || p.count != q.count || p.count == 2) {
				in, out, most = p, q, gain
			}
		}
	}
	if in == nil {
		return false
	}
	var moved [2][2]int32
	s.pool, b.parts, b.room = pick(s.pool, in, &moved[0]), pick(b.parts, out, &moved[1]), b.room+out.length-in.length
	s.pool, b.parts = append(s.pool, moved[1][:out.count]...), append(b.parts, moved[0][:in.count]...)
	s.ins = s.pairs(s.ins, s.pool)
	return true
}

// pick takes a pair out of a list. Its first place is the later one.
func pick(parts []int32, p *pair, into *[2]int32) []int32 {
	for i, place := range p.places[:p.count] {
		into[i], parts[place] = parts[place], parts[len(parts)-1]
		parts = parts[:len(parts)-1]
	}
	return parts
}

// record puts the pool on the cheapest bar that holds it, and keeps the plan if it is better.
func (s *Search) record() {
	p, layouts := s.problem, slices.Clone(s.resting)
	for _, b := range s.bars {
		layouts = append(layouts, p.Layout(p.Gather(b.stock, b.parts), 1))
	}
	s.shortest = s.length(s.pool)
	home := s.home
	_, supply := p.Rest(layouts)
	for stock, count := range supply {
		if count > 0 && p.Room(stock) >= s.shortest && p.Stocks[stock].Cost < p.Stocks[home].Cost {
			home = stock
		}
	}
	if plan := saw.New(p.Problem).Plan(append(layouts, p.Layout(p.Gather(home, slices.Clone(s.pool)), 1))); plan.Better(s.best.Score) {
		s.best = plan
	}
}
