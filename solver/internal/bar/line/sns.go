package line

import (
	"cutplan/solver/internal/bar"
	"cutplan/solver/internal/sheet"
)

// SNS is Niemann and Schmitz's selective neighbourhood search from some layouts: single slats first, then groups.
func SNS(p bar.Problem, layouts []sheet.Layout, meter *sheet.Meter) *sheet.Plan {
	if start := Plan(p, layouts); start.Sheets == 0 || !Searchable(p) {
		return start
	}
	q := newSequence(p, layouts, nil)
	n, spans := len(q.slats), make([]span, 0, 5)
	improves := func(spans []span) bool {
		if q.costOf(spans) > q.cost-1e-9 || !q.try(spans) {
			return false
		}
		// A panel once saved is not spent again.
		for _, stock := range q.stocks[len(q.bars):] {
			q.spare -= p.Room(stock)
		}
		q.stocks = q.stocks[:len(q.bars)]
		return true
	}
	marked := make([]bool, n)
	for i := q.dearest(marked); i >= 0 && meter.Spend(20*n); i = q.dearest(marked) {
		slat, found := span{from: i, to: i + 1}, false
		for j := 0; j < n && !found; j++ {
			found = j != i && (improves(exchanged(spans, slat, span{from: j, to: j + 1}, n)) || improves(moved(spans, slat, j+min(1, max(0, j-i)), n)))
		}
		if marked[i] = true; found {
			clear(marked)
		}
	}
	for i := 0; i < n && meter.Spend(10*n); {
		group := span{from: i, to: int(q.runEnd[i])}
		i = group.to
		for j := 0; j <= n && i > 0; j++ {
			if (j < group.from || j > group.to) && improves(moved(spans, group, j, n)) {
				i = 0
			}
		}
	}
	return q.plan(q.slats)
}

// dearest is the unmarked inner slat that adds most to the cost, or -1.
func (q *sequence) dearest(marked []bool) int {
	dearest, most := -1, 0.0
	for i := 1; i+1 < len(q.slats); i++ {
		cost := q.change(q.slats[i-1], q.slats[i]) + q.change(q.slats[i], q.slats[i+1])
		if run := int(q.runEnd[i] - q.runStart[i]); i-int(q.runStart[i]) >= run-run%q.rates.Group {
			cost += q.rates.PerLoose
		}
		if cost > most && !marked[i] {
			dearest, most = i, cost
		}
	}
	return dearest
}
