package best

import (
	"slices"

	"cutplan/solver/internal/bar"
	"cutplan/solver/internal/bar/line"
	"cutplan/solver/internal/sheet"
)

// An orderer anneals a line's order, for each number of extra bars.
type orderer struct {
	problem bar.Problem
	options Options
	plans   []*sheet.Plan
	// annealers has one for each thread, for each of the plans.
	annealers [][]*line.Annealer
	started   float64
	rounds    int
}

func newOrderer(p bar.Problem, start *sheet.Plan, options Options) *orderer {
	return &orderer{problem: p, options: options, plans: slices.Repeat([]*sheet.Plan{start}, len(options.Extras))}
}

// extraStock lists up to so many more bars, the best value first.
func (o *orderer) extraStock(count int) (stocks []int) {
	_, supply := o.problem.Rest(o.plans[0].Layouts)
	for _, stock := range o.problem.ByValue() {
		stocks = append(stocks, slices.Repeat([]int{stock}, min(supply[stock], min(count, o.problem.Pieces())-len(stocks)))...)
	}
	return stocks
}

// round reports whether the order is settled. A short sequence cools by the round, without waiting for the time to pass.
func (o *orderer) round(progress float64, newMeter func() *sheet.Meter) (done bool) {
	slats := o.problem.Pieces()
	if !line.Searchable(o.problem) || o.options.Guard.Failed(lineEngine) || o.plans[0].Sheets == 0 {
		return true
	}
	if o.annealers == nil {
		o.started = progress
		for k, extra := range o.options.Extras {
			o.annealers = append(o.annealers, nil)
			for i := range o.options.Threads {
				o.annealers[k] = append(o.annealers[k], line.NewAnnealer(o.problem, o.plans[k], o.extraStock(extra), sheet.NewRand(o.options.Seed, i)))
			}
		}
	}
	o.rounds++
	k := o.rounds % len(o.plans)
	cooled := max((progress-o.started)/(1-o.started), float64(o.rounds/len(o.plans))/float64(4+slats*slats/8))
	var turns []sheet.Turn
	for _, a := range o.annealers[k] {
		turns = append(turns, sheet.Turn{Engine: lineEngine, Run: func(_ *sheet.Plan, meter *sheet.Meter) *sheet.Plan { return a.Run(cooled, meter) }})
	}
	for _, plan := range o.options.Guard.Play(o.plans[k], newMeter, turns) {
		for i := k; i < len(o.plans); i++ {
			if sheet.Compare(plan.Line, o.plans[i].Line) < 0 {
				o.plans[i] = plan
			}
		}
	}
	return cooled > 1
}
