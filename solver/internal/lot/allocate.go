package lot

import (
	"slices"

	"cutplan/solver/model"
)

// A shelf hands out each bin's pieces in the order of the lots that made them.
type shelf struct {
	*Problem
	order []int // the lots' types
	// ready is what those lots have put in each bin and nobody has taken. The next
	// piece comes from the lot at, of which taken pieces are gone. Lot 0 is on hand.
	ready, at, taken []int
	allocations      []model.Allocation
}

func (p *Problem) newShelf() *shelf {
	return &shelf{Problem: p, ready: slices.Clone(p.onHand), at: make([]int, len(p.onHand)), taken: make([]int, len(p.onHand))}
}

func (s *shelf) make(g int) {
	s.order = append(s.order, g)
	add(s.ready, s.yields[g], 1)
}

func (s *shelf) take(w want, bin, quantity int) {
	for s.ready[bin] -= quantity; quantity > 0; {
		held := s.onHand[bin]
		if s.at[bin] > 0 {
			held = s.yields[s.order[s.at[bin]-1]][bin]
		}
		n := min(quantity, held-s.taken[bin])
		if n > 0 && w.demand != nil {
			s.allocations = append(s.allocations, model.Allocation{Demand: w.demand.ID, Lot: s.at[bin], Bin: bin + 1, Quantity: n})
		}
		if quantity, s.taken[bin] = quantity-n, s.taken[bin]+n; s.taken[bin] == held {
			s.at[bin], s.taken[bin] = s.at[bin]+1, 0
		}
	}
}

// allocate puts enough lots in order. Each want in turn is met from the lots so far if that leaves
// enough for all the others; if not, the lot that does most for it is made next.
func (p *Problem) allocate(counts []int) (order []int, allocations []model.Allocation) {
	s, n, left := p.newShelf(), newNetwork(p.onHand), slices.Clone(counts)
	n.shortfall(n.needsOf(p.wants), p.supply(counts))
	for _, w := range p.wants {
		owed := w.quantity
		for at, c := 0, n.classOf(w.bins); at < len(c.bins); at++ {
			released := min(owed, c.flow[at])
			c.flow[at], n.spare[c.bins[at]], owed = c.flow[at]-released, n.spare[c.bins[at]]+released, owed-released
		}
		own := &class{bins: w.bins, flow: make([]int, len(w.bins)), limit: make([]int, len(w.bins))}
		for owed = w.quantity; ; {
			for at, bin := range w.bins {
				own.limit[at] = s.ready[bin]
			}
			if owed = n.serve(own, owed); owed == 0 || sum(left) == 0 {
				break
			}
			g := p.mostUseful(own, left)
			left[g]--
			s.make(g)
		}
		for at, bin := range w.bins {
			s.take(w, bin, own.flow[at])
		}
	}
	for g, count := range left {
		for range count {
			s.make(g)
		}
	}
	return s.order, s.allocations
}

// mostUseful is the type, of those left, that yields most in the bins that a class has emptied.
func (p *Problem) mostUseful(c *class, left []int) (chosen int) {
	most := -1
	for g, count := range left {
		gain := 0
		for at, bin := range c.bins {
			if count > 0 && c.flow[at] == c.limit[at] {
				gain += p.yields[g][bin]
			}
		}
		if count > 0 && gain > most {
			chosen, most = g, gain
		}
	}
	return chosen
}
