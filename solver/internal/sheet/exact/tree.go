package exact

import (
	"math"
	"slices"

	"cutplan/solver/internal/sheet"
	"cutplan/solver/internal/sheet/bound"
	"cutplan/solver/internal/sheet/reduce"
)

// mostDoubts is how many undecided plans a pass may meet before it gives way to one with more effort.
const mostDoubts = 20

// A bin is a sheet with some pieces given to it.
type bin struct {
	stock int
	set   []int32
	key   uint64
	// takes says for each part whether one more piece might join.
	takes []bool
}

// tree is the outer level.
type tree struct {
	*judge
	search  *Search
	reduced reduce.Reduced
	scales  []bound.Scale
	queue   []int32 // every piece, largest first
	// mayOmit is true if pieces may be left out, since the best plan leaves some.
	mayOmit        bool
	effort, doubts int

	bins          []bin
	demand        []int
	supply        []int
	cost, missing float64
	// marks holds the bins' takes, a row for each piece given.
	marks []bool
}

func newTree(s *Search, reduced reduce.Reduced, task *sheet.Task) *tree {
	t := &tree{search: s, reduced: reduced, mayOmit: s.best.Missing > 0, demand: reduced.Demand(), supply: reduced.Supply()}
	scales := bound.Scales(reduced.Problem)
	t.judge, t.cost = newJudge(reduced.Problem, scales, task), float64(sheet.Sheets(reduced.Settled))*reduced.Stocks[0].Cost
	byArea := make(bound.Scale, len(reduced.Parts))
	for _, part := range reduced.LargestFirst() {
		t.queue = append(t.queue, slices.Repeat([]int32{part}, t.demand[part])...)
		byArea[part] = reduced.Parts[part].Area / t.envelope.Area()
	}
	t.scales = append([]bound.Scale{byArea}, scales[:min(4, len(scales))]...)
	t.marks = make([]bool, len(t.queue)*len(reduced.Parts))
	return t
}

func (t *tree) over() bool { return t.doubts > mostDoubts || !t.task.Spend(0) }

// beats reports whether a plan that leaves out and costs so much would be better than the best.
func (t *tree) beats(missing, cost float64) bool {
	best := t.search.best
	byMissing := sheet.Compare(missing, best.Missing)
	return byMissing < 0 || byMissing == 0 && sheet.Compare(cost, best.Cost) < 0
}

// branch gives out the pieces from the next on. Equal pieces go to bins in rising order, from first.
func (t *tree) branch(next, first int) {
	if t.over() || !t.beats(t.leastOutcome()) {
		return
	}
	if next == len(t.queue) {
		t.settle()
		return
	}
	part := t.queue[next]
	if next == 0 || t.queue[next-1] != part {
		first = 0
	}
	t.demand[part]--
	for i := first; i < len(t.bins); i++ {
		b := t.bins[i]
		twin := slices.ContainsFunc(t.bins[first:i], func(o bin) bool { return o.key == b.key && o.stock == b.stock })
		if b.takes[part] && !twin {
			t.give(next, i)
		}
	}
	for stock := 0; stock < len(t.supply) && first <= len(t.bins); stock++ {
		s, cost := &t.problem.Stocks[stock], t.cost
		if t.supply[stock] > 0 && t.beats(t.missing, cost+s.Cost) && s.Holds(&t.problem.Parts[part]) {
			t.supply[stock], t.cost, t.bins = t.supply[stock]-1, cost+s.Cost, append(t.bins, bin{stock: stock})
			t.give(next, len(t.bins)-1)
			t.supply[stock], t.cost, t.bins = t.supply[stock]+1, cost, t.bins[:len(t.bins)-1]
		}
	}
	if missing := t.missing; t.mayOmit {
		t.missing += t.problem.Parts[part].Worth
		t.branch(next+1, math.MaxInt)
		t.missing = missing
	}
	t.demand[part]++
}

// give puts the next piece into a bin, finds what else that may take, and branches.
func (t *tree) give(next, i int) {
	old, part, parts := t.bins[i], t.queue[next], len(t.problem.Parts)
	b := bin{old.stock, append(old.set, part), old.key + sheet.PartKey(part), t.marks[next*parts : (next+1)*parts]}
	if t.over() || t.rule(b.stock, b.set, b.key, t.effort) == overflows {
		return
	}
	b.set = append(b.set, 0)
	for other := range int32(parts) {
		b.set[len(b.set)-1] = other
		b.takes[other] = t.demand[other] > 0 && (old.takes == nil || old.takes[other]) &&
			t.rule(b.stock, b.set, b.key+sheet.PartKey(other), t.effort/8) != overflows
	}
	b.set = b.set[:len(b.set)-1]
	t.bins[i] = b
	t.branch(next+1, i)
	t.bins[i] = old
}

// leastOutcome bounds what any plan below this node leaves out, and costs.
func (t *tree) leastOutcome() (missing, cost float64) {
	var lacking float64 // in sheets
	for _, scale := range t.scales {
		lacking = max(lacking, t.lacking(scale))
	}
	t.task.Spend(1 + len(t.scales)*len(t.demand)*(1+len(t.bins))/8)
	cheapest, sheets := math.Inf(1), 0.0
	for stock, count := range t.supply {
		if count > 0 {
			cheapest, sheets = min(cheapest, t.problem.Stocks[stock].Cost), sheets+float64(count)
		}
	}
	need := math.Ceil(lacking - 1e-9)
	switch {
	case need <= 0:
		return t.missing, t.cost
	case t.mayOmit:
		// What no sheet has room for is lost, at no less than the lowest worth for its area.
		rate := 1.0
		for _, part := range t.problem.Parts {
			rate = min(rate, part.Worth/part.Area)
		}
		return t.missing + max(0, t.lacking(t.scales[0])-sheets-1e-9)*t.envelope.Area()*rate, t.cost
	case need > sheets:
		return math.Inf(1), t.cost
	}
	return t.missing, t.cost + need*cheapest
}

// lacking is the share of sheets, on a scale, by which the pieces left exceed what the open bins could take.
func (t *tree) lacking(scale bound.Scale) float64 {
	var total, homeless, room float64
	for part, count := range t.demand {
		if count == 0 {
			continue
		}
		if total += float64(count) * scale[part]; !slices.ContainsFunc(t.bins, func(b bin) bool { return b.takes[part] }) {
			homeless += float64(count) * scale[part]
		}
	}
	for _, b := range t.bins {
		free, offered := 1.0, 0.0
		for _, part := range b.set {
			free -= scale[part]
		}
		for part, takes := range b.takes {
			if takes {
				offered += float64(t.demand[part]) * scale[part]
			}
		}
		room += min(free, offered)
	}
	return max(homeless, total-room)
}

// settle lays out a full assignment, and offers it as a plan.
func (t *tree) settle() {
	var layouts []sheet.Layout
	for _, b := range t.bins {
		switch t.rule(b.stock, b.set, b.key, 16*min(t.effort, math.MaxInt32/16)) {
		case overflows:
			return
		case undecided:
			t.doubts++
			return
		}
	}
	for _, b := range t.bins {
		if t.try(b.stock, b.set, math.MaxInt) != fits { // the search is being closed
			return
		}
		layouts = append(layouts, sheet.Layout{Stock: b.stock, Count: 1, Pieces: slices.Clone(t.pieces)})
	}
	t.search.offer(t.reduced.Restore(layouts))
}
