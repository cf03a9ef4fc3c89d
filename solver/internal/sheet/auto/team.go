package auto

import (
	"cutplan/solver/internal/sheet"
	"cutplan/solver/internal/sheet/bound"
	"cutplan/solver/internal/sheet/exact"
	"cutplan/solver/internal/sheet/pattern"
	"cutplan/solver/internal/sheet/ruin"
)

// team is the engines that take threads from ruin and recreate while the cost is being settled.
type team struct {
	problem *sheet.Problem
	options Options

	exact    *exact.Search
	priced   *bound.Priced
	patterns []*pattern.Search
	// An engine earns credit each round by its share of the threads, and pays 1 for a turn.
	exactCredit, pricedCredit, patternCredit float64
	// pricing is how many of this round's turns, the first, went to patterns.
	pricing int
	// form rises above 1 as patterns bring the gains, and falls as the others do.
	form float64
}

func newTeam(problem *sheet.Problem, options Options, known bound.Bound) *team {
	return &team{problem: problem, options: options, exact: exact.New(problem), priced: bound.NewPriced(problem, known), form: 1}
}

func (t *team) close() {
	t.exact.Close()
	t.priced.Close()
	for _, p := range t.patterns {
		p.Close()
	}
}

// turns hands out some of a round's threads.
func (t *team) turns(best *sheet.Plan, progress float64) (turns []sheet.Turn) {
	threads, guard := float64(t.options.Threads), t.options.Guard
	t.exactCredit = min(2, t.exactCredit+threads*t.exactShare(progress))
	t.patternCredit = min(threads+1, t.patternCredit+threads*t.patternShare(best))
	t.pricedCredit = min(2, t.pricedCredit+threads*pricedShare)
	var proving []sheet.Turn
	if t.exactCredit >= 1 && !t.exact.Ended() && !guard.Failed(exactEngine) {
		t.exactCredit, proving = t.exactCredit-1, append(proving, sheet.Turn{Engine: exactEngine, Run: t.exact.Run})
	}
	if t.pricedCredit >= 1 && !t.priced.Ended() && !guard.Failed(pricedEngine) && best.Missing == 0 && len(proving) < t.options.Threads {
		t.pricedCredit, proving = t.pricedCredit-1, append(proving, sheet.Turn{Engine: pricedEngine, Run: t.priced.Run})
	}
	for t.pricing = 0; t.patternCredit >= 1 && t.pricing+len(proving) < t.options.Threads; t.pricing++ {
		if t.patternCredit--; t.pricing == len(t.patterns) {
			t.patterns = append(t.patterns, pattern.New(t.problem, sheet.NewRand(t.options.Seed, -1-t.pricing), t.pricing%2 == 0))
		}
		turns = append(turns, sheet.Turn{Engine: patternEngine, Run: t.patterns[t.pricing].Run})
	}
	turns = append(turns, proving...)
	// The exact method leaves the other threads idle, so that what it finds is its own.
	for t.options.ExactOnly && progress > exactFrom && len(turns) < t.options.Threads {
		turns = append(turns, sheet.Turn{Engine: exactEngine, Run: func(best *sheet.Plan, _ *sheet.Meter) *sheet.Plan { return best }})
	}
	return turns
}

// pricedShare is the share of the threads for the bound by prices, until it has settled.
const pricedShare = 0.12

// exactFrom is the share of the time after which the exact method gets no more help.
const exactFrom = 0.1

// exactShare falls with the job's size, as the chance of a proof does.
func (t *team) exactShare(progress float64) float64 {
	if t.options.ExactOnly && (progress > exactFrom || t.options.Threads > 1) {
		return 1
	}
	return min(0.3, 10/float64(t.problem.Pieces()))
}

// patternShare is larger where pieces repeat, and small while the program sees no cheaper plan.
func (t *team) patternShare(best *sheet.Plan) float64 {
	if t.options.ExactOnly || t.options.Guard.Failed(patternEngine) || !pattern.Suits(t.problem, best) {
		t.patternCredit = 0
		return 0
	}
	share, pieces := 0.3, t.problem.Pieces()
	if best.Sheets > 2*len(t.problem.Parts) || pieces > 10*len(t.problem.Parts) {
		share = 0.8
	} else if pieces > 20*best.Sheets { // a layout of so many different pieces seldom combines with another
		share = 0.05
	}
	if len(t.patterns) > 0 && !t.patterns[0].Hopeful(best) {
		share *= 0.5
	}
	return min(0.9, share*t.form)
}

// review shares what a round has found, and returns the bound with any new proof.
func (t *team) review(best *sheet.Plan, plans []*sheet.Plan, ruining []*ruin.Search, b bound.Bound) bound.Bound {
	for i, plan := range plans {
		switch {
		case sheet.Compare(plan.Cost, best.Cost) >= 0 || len(t.patterns) == 0:
		case i < t.pricing:
			t.form = min(2, t.form*1.3)
		default:
			t.form = max(0.7, t.form*0.95)
		}
	}
	if !t.options.Guard.Failed(patternEngine) {
		t.offer(ruining)
	}
	return t.exact.Raise(t.priced.Raise(b))
}

// offer passes every engine's layouts to the pattern engines.
func (t *team) offer(ruining []*ruin.Search) {
	for i, p := range t.patterns {
		for k := 0; k < len(ruining) && !t.options.Guard.Failed(ruinEngine); k++ {
			p.Offer(ruining[k].Layouts())
		}
		for k, other := range t.patterns[:t.pricing] {
			if k != i {
				p.Offer(other.Solution())
			}
		}
	}
}
