package line

import (
	"math"
	"slices"

	"cutplan/solver/internal/bar"
	"cutplan/solver/internal/sheet"
)

// The temperatures, in typical changes of length. The last tenth of a run is colder still.
const hot, cold = 0.58, 0.16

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
		q: q, rand: rand, spans: make([]span, 0, 9), bestCost: start.Line, plan: start,
		unit: q.rates.PerChange + q.rates.PerLoose + q.rates.PerStep*spread/10,
	}
}

// Run anneals for a meter's worth, at the temperature for a share of the whole run, and returns its best plan.
func (a *Annealer) Run(progress float64, meter *sheet.Meter) *sheet.Plan {
	q, heat, found := a.q, a.unit*hot*math.Pow(cold/hot, progress)*min(1, 0.2+8*(1-progress)), false
	for len(q.slats) > 1 && meter.Spend(8) {
		spans := a.propose()
		if spans == nil {
			continue
		}
		rise := q.costOf(spans) - q.cost
		if rise > 9*heat || rise > 0 && rise > -heat*math.Log(1-a.rand.Float()) {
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
