package lot

import (
	"fmt"
	"math"
	"slices"

	"cutplan/solver/internal/lp"
	"cutplan/solver/internal/sheet"
	"cutplan/solver/model"
)

// A cut is Hall's condition on some bins: the lots must put into them what the demands within them lack.
type cut struct {
	yields []int // by type
	lack   int
}

// A counter is a branch and bound on the lots of each type. The linear program only prunes, with a
// wide margin; whether some counts will do is decided in whole pieces, by the network.
type counter struct {
	*Problem
	meter   *sheet.Meter
	network *network
	needs   []need
	cuts    []cut
	known   map[string]bool

	// costs is each type's, in whole numbers. total, if not -1, is how many lots there must be.
	costs    []int
	total    int
	best     []int
	finished bool
}

// count returns the lots of each type, and a proven bound on their sum.
func (p *Problem) count(s Search) (counts []int, least int, err error) {
	c := &counter{Problem: p, meter: s.Counting, network: newNetwork(p.onHand), known: map[string]bool{}, total: -1, finished: true}
	c.needs, c.costs, c.best = c.network.needsOf(p.wants), slices.Repeat([]int{1}, len(p.yields)), make([]int, len(p.yields))
	for !c.suffices(c.best) {
		if !c.mend(c.best) {
			return nil, 0, p.errTooMany()
		}
	}
	low, high := make([]int, len(p.yields)), make([]int, len(p.yields))
	for g := range high {
		if p.yields[g] != nil {
			high[g] = sum(c.best)
		}
	}
	const engine = "the search for the fewest lots"
	s.Guard.Try(engine, func() {
		if c.branch(low, high); c.finished {
			least = sum(c.best)
			return
		}
		_, bound := c.relax(low, high)
		least = min(sum(c.best), int(math.Ceil(bound)))
	})
	if sum(c.best) > p.mostLots() {
		return nil, 0, p.errTooMany()
	}
	// With the count settled, the least surplus is the fewest pieces made.
	c.total = sum(c.best)
	for g := range c.costs {
		c.costs[g] = sum(p.job.LotTypes[g].Yield)
	}
	add(c.costs, slices.Repeat([]int{slices.Min(c.costs)}, len(c.costs)), -1)
	if slices.Max(c.costs) > 0 {
		s.Guard.Try(engine, func() { c.branch(low, high) })
	}
	return c.best, least, nil
}

// mend meets every known cut with the type that does most for it. It is false if that takes far too many lots.
func (c *counter) mend(counts []int) bool {
	for _, cut := range c.cuts {
		if lack, most := cut.lack-dot(cut.yields, counts), slices.Max(cut.yields); lack > 0 {
			counts[slices.Index(cut.yields, most)] += (lack + most - 1) / most
		}
		if sum(counts) > 20*model.MaxLots {
			return false
		}
	}
	return true
}

func dot(a, b []int) (total int) {
	for i := range a {
		total += a[i] * b[i]
	}
	return total
}

// suffices reports whether so many lots meet the demands, and learns cuts if not.
func (c *counter) suffices(counts []int) bool {
	c.network.reset(c.supply(counts))
	enough := true
	for _, need := range c.needs {
		if c.network.serve(need.class, need.quantity) > 0 {
			enough = false
			c.learn(slices.Sorted(slices.Values(c.network.reached)))
		}
	}
	c.meter.Spend(30 * len(c.needs))
	return enough
}

func (c *counter) learn(bins []int) {
	key := fmt.Sprint(bins)
	if c.known[key] {
		return
	}
	c.known[key] = true
	learnt, within := cut{yields: make([]int, len(c.yields))}, make([]bool, len(c.onHand))
	for _, bin := range bins {
		within[bin], learnt.lack = true, learnt.lack-c.onHand[bin]
		for g, yield := range c.yields {
			if yield != nil {
				learnt.yields[g] += yield[bin]
			}
		}
	}
	for _, need := range c.needs {
		if !slices.ContainsFunc(need.class.bins, func(bin int) bool { return !within[bin] }) {
			learnt.lack += need.quantity
		}
	}
	if learnt.lack > 0 && slices.Max(learnt.yields) > 0 {
		c.cuts = append(c.cuts, learnt)
	}
}

// relax solves the linear program between some counts, and returns its solution and a safe bound on the cost.
func (c *counter) relax(low, high []int) (counts []float64, bound float64) {
	const shortfall, margin = 1e5, 1e-5
	var needs []float64
	columns := make([][]lp.Entry, len(low))
	// row asks that the weighted counts reach least.
	row := func(weights []int, sign, least int) {
		scale := float64(sign * slices.Max(weights))
		for g, weight := range weights {
			if weight > 0 {
				columns[g] = append(columns[g], lp.Entry{Row: int32(len(needs)), Value: float32(float64(weight) / scale)})
			}
		}
		need := float64(least-dot(weights, low)) / scale
		needs = append(needs, need-1e-6*math.Abs(need))
	}
	for _, cut := range c.cuts {
		if cut.lack > dot(cut.yields, low) {
			row(cut.yields, 1, cut.lack)
		}
	}
	for g := range high {
		only := make([]int, len(high))
		only[g] = 1
		row(only, -1, high[g])
	}
	if all := slices.Repeat([]int{1}, len(low)); c.total >= 0 {
		row(all, 1, c.total)
		row(all, -1, c.total)
	}
	program, unit := lp.New(slices.Repeat([]float64{shortfall}, len(needs))), float64(slices.Max(c.costs))
	for i, need := range needs {
		program.Need(i, need)
	}
	for g, column := range columns {
		program.Add(float64(c.costs[g])/unit, column)
		counts = append(counts, float64(low[g]))
	}
	bound = float64(dot(c.costs, low))
	if program.Solve(c.meter.Spend) {
		bound += unit * (program.Cost()*(1-margin) - margin)
	}
	for g, count := range program.Basis {
		counts[g] = min(counts[g]+count, float64(high[g]))
	}
	return counts, bound
}

func (c *counter) branch(low, high []int) {
	var counts []float64
	for cuts := -1; cuts < len(c.cuts); {
		if !c.meter.Spend(1) {
			c.finished = false
			return
		}
		var bound float64
		cuts = len(c.cuts)
		if counts, bound = c.relax(low, high); bound > float64(dot(c.costs, c.best)-1) {
			return
		}
		for _, nudge := range []float64{0.001, 0.999} { // round down, and up
			whole := make([]int, len(counts))
			for g, count := range counts {
				whole[g] = int(count + nudge)
			}
			if c.suffices(whole) && dot(c.costs, whole) < dot(c.costs, c.best) && (c.total < 0 || sum(whole) == c.total) {
				c.best = whole
			}
		}
	}
	chosen, most := -1, -1.0
	for g, count := range counts {
		if off := math.Abs(count - math.Round(count)); low[g] < high[g] && off > most {
			chosen, most = g, off
		}
	}
	if chosen < 0 {
		return
	}
	split := min(int(counts[chosen]), high[chosen]-1)
	c.branch(slices.Replace(slices.Clone(low), chosen, chosen+1, split+1), high)
	c.branch(low, slices.Replace(slices.Clone(high), chosen, chosen+1, split))
}
