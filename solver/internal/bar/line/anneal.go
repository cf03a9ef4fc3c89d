package line

import (
	"math"
	"slices"

	"cutplan/solver/internal/bar"
	"cutplan/solver/internal/sheet"
)

// Annealer lowers the line's cost within a number of bars. It belongs to one goroutine.
type Annealer struct {
	q     *sequence
	rand  *sheet.Rand
	spans []span
	// unit is what a typical change of length costs.
	unit float64

	best     []int32
	bestCost float64
	plan     *sheet.Plan
}

// NewAnnealer starts from a plan that is not empty, and may use some more bars of the given stocks.
func NewAnnealer(p bar.Problem, start *sheet.Plan, extra []int, rand *sheet.Rand) *Annealer {
	q := newSequence(p, start.Layouts, extra)
	spread := float64(slices.Max(q.lengths) - slices.Min(q.lengths))
	return &Annealer{
		q: q, rand: rand, spans: make([]span, 0, 7), bestCost: start.Line, plan: start,
		unit: q.rates.PerChange + q.rates.PerLoose + q.rates.PerStep*spread/10,
	}
}

// Run anneals for a meter's worth, at the temperature for a share of the whole run, and returns its best plan.
func (a *Annealer) Run(progress float64, meter *sheet.Meter) *sheet.Plan {
	q, heat, found := a.q, a.unit**tHot*math.Pow(*tCold / *tHot, progress), false
	for len(q.slats) > 1 && meter.Spend(8) {
		spans := a.propose()
		if spans == nil {
			continue
		}
		rise := q.costOf(spans) - q.cost
		if rise > 12*heat || rise > 0 && rise > -heat*math.Log(1-a.rand.Float()) {
			continue
		}
		if meter.Spend(10); !q.try(spans) {
			continue
		}
		if meter.Spend(len(q.slats) / 2); q.cost < a.bestCost-1e-9 {
			a.best, a.bestCost, found = append(a.best[:0], q.slats...), q.cost, true
		}
	}
	if found {
		a.plan = q.plan(a.best)
	}
	return a.plan
}

func (a *Annealer) barAt(i int) span {
	q := a.q
	bar := int(q.barOf[i])
	if bar+1 < len(q.bars) {
		return span{from: q.bars[bar].slat, to: q.bars[bar+1].slat}
	}
	return span{from: q.bars[bar].slat, to: len(q.slats)}
}

// piece is a few slats of one bar, from the i-th on.
func (a *Annealer) piece(i int) span {
	bits := a.rand.Bits()
	s := span{i, min(i+1+int(bits&3)*int(bits>>2&1), a.barAt(i).to), bits>>3&1 == 1}
	if bits>>4&3 == 0 {
		s.from, s.to = max(int(a.q.runStart[i]), a.barAt(i).from), min(int(a.q.runEnd[i]), a.barAt(i).to)
	}
	return s
}

// propose draws a change, or nil for one that would change nothing or surely not fit.
func (a *Annealer) propose() []span {
	q, r := a.q, a.rand
	n := len(q.slats)
	i, j := r.IntN(n), r.IntN(n)
	switch kind := r.Float(); {
	case kind < *tBars: // whole bars, which always fit
		s, t := a.barAt(min(i, j)), a.barAt(max(i, j))
		if r.IntN(2) == 0 {
			return append(a.spans[:0], span{to: s.from}, span{s.from, t.to, true}, span{from: t.to, to: n})
		}
		s = span{a.barAt(i).from, a.barAt(min(n-1, i+r.IntN(1+r.IntN(24)))).to, r.IntN(2) == 0}
		if before := a.barAt(j).from; before < s.from || before > s.to {
			return moved(a.spans, s, before, n)
		}
	case kind < *tBars+*tNear: // slats nearby
		j = max(0, min(n, i+r.IntN(13)-6))
		fallthrough
	case kind < *tBars+*tNear+*tFar:
		if s := a.piece(i); j < s.from && int(q.runStart[s.to-1]) > j || j > s.to && int(q.runEnd[s.from]) < j {
			return moved(a.spans, s, j, n)
		}
	default:
		return a.trade(i, j)
	}
	return nil
}

// trade exchanges some slats between two places.
func (a *Annealer) trade(i, j int) []span {
	q := a.q
	s, t := a.piece(i), a.piece(j)
	if s.to > t.from && t.to > s.from || slices.Equal(q.slats[s.from:s.to], q.slats[t.from:t.to]) {
		return nil
	}
	return exchanged(a.spans, s, t, len(q.slats))
}
