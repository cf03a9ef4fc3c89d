package lot

import (
	"fmt"
	"slices"
)

// A class is the demands that accept the same bins, and what they have been given of each.
type class struct {
	bins, flow []int
	// limit, if not nil, caps each flow.
	limit []int
	seen  int
}

// A link is a class's place for a bin.
type link struct {
	class *class
	at    int
}

// A step says how a search came to a bin: a class could take from it, and give up as much of another.
type step struct{ to, from link }

// A network gives pieces from bins to classes, as a maximum flow.
type network struct {
	spare   []int
	classes map[string]*class
	users   [][]link

	// reached lists the bins of the last search. After a shortfall, they are too few for the classes within them.
	reached []int
	steps   []step
	search  int
	// work is what the searches have done, for whoever keeps the time.
	work int
}

func newNetwork(supply []int) *network {
	return &network{spare: slices.Clone(supply), classes: map[string]*class{}, users: make([][]link, len(supply)), steps: make([]step, len(supply))}
}

func (n *network) classOf(bins []int) *class {
	key := fmt.Sprint(bins)
	if n.classes[key] == nil {
		c := &class{bins: bins, flow: make([]int, len(bins))}
		for at, bin := range bins {
			n.users[bin] = append(n.users[bin], link{c, at})
		}
		n.classes[key] = c
	}
	return n.classes[key]
}

// reset takes back all that was given.
func (n *network) reset(supply []int) {
	copy(n.spare, supply)
	for _, c := range n.classes {
		clear(c.flow)
	}
}

// serve gives a class more pieces, moving other classes to other bins if need be. It returns how many it could not find.
func (n *network) serve(c *class, quantity int) (short int) {
	for quantity > 0 {
		end := n.path(c)
		if end < 0 {
			break
		}
		amount := min(quantity, n.spare[end])
		s := n.steps[end]
		for ; s.from.class != nil; s = n.steps[s.from.class.bins[s.from.at]] {
			amount = min(amount, s.from.class.flow[s.from.at])
		}
		if c.limit != nil {
			amount = min(amount, c.limit[s.to.at]-c.flow[s.to.at])
		}
		for s = n.steps[end]; s.from.class != nil; s = n.steps[s.from.class.bins[s.from.at]] {
			s.to.class.flow[s.to.at] += amount
			s.from.class.flow[s.from.at] -= amount
		}
		c.flow[s.to.at], n.spare[end], quantity = c.flow[s.to.at]+amount, n.spare[end]-amount, quantity-amount
	}
	return quantity
}

// path searches breadth first for a bin with pieces to spare, or returns -1.
func (n *network) path(c *class) int {
	for _, bin := range n.reached {
		n.steps[bin] = step{}
	}
	n.reached, n.search = n.reached[:0], n.search+1
	visit := func(d *class, from link) int {
		d.seen = n.search
		for at, bin := range d.bins {
			if n.steps[bin].to.class == nil && (d.limit == nil || d.flow[at] < d.limit[at]) {
				if n.steps[bin], n.reached = (step{link{d, at}, from}), append(n.reached, bin); n.spare[bin] > 0 {
					return bin
				}
			}
		}
		return -1
	}
	end := visit(c, link{})
	for i := 0; end < 0 && i < len(n.reached); i++ {
		n.work += 1 + len(n.users[n.reached[i]])/2
		for _, user := range n.users[n.reached[i]] {
			if end < 0 && user.class.seen != n.search && user.class.flow[user.at] > 0 {
				end = visit(user.class, user)
			}
		}
	}
	return end
}

// A need is all the wants of one class.
type need struct {
	class    *class
	quantity int
}

func (n *network) needsOf(wants []want) (needs []need) {
	place := map[*class]int{}
	for _, w := range wants {
		c := n.classOf(w.bins)
		if _, ok := place[c]; !ok {
			place[c], needs = len(needs), append(needs, need{class: c})
		}
		needs[place[c]].quantity += w.quantity
	}
	return needs
}

// shortfall is the pieces by which a supply fails the needs.
func (n *network) shortfall(needs []need, supply []int) (short int) {
	n.reset(supply)
	for _, need := range needs {
		short += n.serve(need.class, need.quantity)
	}
	return short
}
