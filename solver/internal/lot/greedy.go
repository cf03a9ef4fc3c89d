package lot

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"cutplan/solver/internal/sheet"
	"cutplan/solver/model"
)

// Orders names the ways to sort the rows of the greedy method's table, the default first.
var Orders = []string{"most-pieces", "fewest-pieces", "most-bins", "fewest-bins", "due-date"}

var comparisons = []func(a, b want) int{
	func(a, b want) int { return cmp.Compare(b.quantity, a.quantity) },
	func(a, b want) int { return cmp.Compare(a.quantity, b.quantity) },
	func(a, b want) int { return cmp.Compare(len(b.bins), len(a.bins)) },
	func(a, b want) int { return cmp.Compare(len(a.bins), len(b.bins)) },
	func(want, want) int { return 0 },
}

// Greedy is Romero Parra and Burtseva's heuristic. It tries one more lot of each type on the table of
// demands, and keeps the one that leaves the fewest pieces unmet, and then the fewest spare.
func (p *Problem) Greedy(order string, search Search) (*model.Plan, error) {
	rule := slices.Index(Orders, cmp.Or(order, Orders[0]))
	if rule < 0 {
		return nil, fmt.Errorf("the order %q is unknown: use %s", order, strings.Join(Orders, ", "))
	}
	fewest, least, err := p.count(search)
	if err != nil {
		return nil, err
	}
	s, counts := p.newShelf(), make([]int, len(p.yields))
	rows := s.serveStranded()
	var log [][]model.Outcome
	grace := sheet.Allow(graceWork)
	for first := true; len(rows) > 0; first = false {
		if len(s.order) == p.mostLots() {
			return nil, p.errTooMany()
		}
		if work := len(rows) * len(p.yields); !grace.Spend(work) && !search.Whole.Spend(work) {
			plan := p.finish(p.allocate(fewest))
			plan.Summary.LowerBound, plan.Summary.Risk = least, p.risk(fewest, search)
			plan.Warnings = []string{"The search ended before the greedy method had finished, so this is the first plan of the method auto. Allow more time."}
			return plan, nil
		}
		slices.SortStableFunc(rows, comparisons[rule])
		if !first {
			step, g := p.tryEach(rows, s.ready)
			log, counts[g] = append(log, step), counts[g]+1
			s.make(g)
		}
		deal(rows, slices.Clone(s.ready), func(row *want, bin, quantity int) {
			s.take(*row, bin, quantity)
			row.quantity -= quantity
		})
		rows = slices.DeleteFunc(rows, func(w want) bool { return w.quantity == 0 })
	}
	plan := p.finish(s.order, s.allocations)
	plan.Log, plan.Summary.LowerBound, plan.Summary.Optimal, plan.Summary.Risk = log, least, len(s.order) == least, p.risk(counts, search)
	return plan, nil
}

// serveStranded first meets the wants that only the stock on hand can, and returns the others.
func (s *shelf) serveStranded() (rows []want) {
	n := newNetwork(s.onHand)
	n.shortfall(n.needsOf(slices.DeleteFunc(slices.Clone(s.wants), func(w want) bool { return !w.stranded })), s.onHand)
	for _, w := range s.wants {
		for at, c := 0, n.classOf(w.bins); w.stranded && at < len(c.bins); at++ {
			given := min(w.quantity, c.flow[at])
			c.flow[at], w.quantity = c.flow[at]-given, w.quantity-given
			s.take(w, c.bins[at], given)
		}
		if !w.stranded {
			rows = append(rows, w)
		}
	}
	return rows
}

// deal goes through the table by rows, and along each by bins. It returns the pieces left unmet.
func deal(rows []want, bins []int, give func(row *want, bin, quantity int)) (unmet int) {
	for i := range rows {
		owed := rows[i].quantity
		for _, bin := range rows[i].bins {
			if n := min(owed, bins[bin]); n > 0 {
				owed, bins[bin] = owed-n, bins[bin]-n
				give(&rows[i], bin, n)
			}
		}
		unmet += owed
	}
	return unmet
}

func (p *Problem) tryEach(rows []want, ready []int) (outcomes []model.Outcome, chosen int) {
	best := model.Outcome{Unmet: math.MaxInt}
	for g, yield := range p.yields {
		bins := slices.Clone(ready)
		add(bins, yield, 1)
		o := model.Outcome{Unmet: deal(rows, bins, func(*want, int, int) {})}
		if o.Spare = sum(bins); yield != nil && cmp.Or(cmp.Compare(o.Unmet, best.Unmet), cmp.Compare(o.Spare, best.Spare)) < 0 {
			best, chosen = o, g
		}
		outcomes = append(outcomes, o)
	}
	return outcomes, chosen
}
