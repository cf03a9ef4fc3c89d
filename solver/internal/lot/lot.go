// Package lot finds the lots to make, so that their pieces, sorted into bins, meet the demands.
// Bins count from 0 here.
package lot

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"cutplan/solver/internal/sheet"
	"cutplan/solver/model"
)

// mostLots also keeps a plan's allocations and log, which grow with the bins and the types, within what a file may hold.
func (p *Problem) mostLots() int {
	const mostCells = 5_000_000
	return min(model.MaxLots, mostCells/(len(p.onHand)+len(p.yields)))
}

func (p *Problem) errTooMany() error {
	return fmt.Errorf("the demands would take more than %d lots: check the yields, and the bins that each demand accepts", p.mostLots())
}

// graceWork is allowed even once the time is up, so that a job of ordinary size is always planned in full.
const graceWork = 20 * sheet.WorkPerMillisecond

// A want is what can be met of a demand, or with no demand, a bin's buffer.
type want struct {
	demand   *model.Demand
	bins     []int
	quantity int
	// stranded is true if no lot reaches its bins.
	stranded bool
}

// Problem is a job, less what no lot can reach.
type Problem struct {
	job *model.Job
	// yields is nil for a type that may not be used.
	yields [][]int
	onHand []int
	// wants are in the order in which they are due.
	wants    []want
	unplaced []model.Unplaced
}

// Search is what a method may spend.
type Search struct {
	Seed  uint64
	Guard *sheet.Guard
	// Counting is for the fewest lots. Whole is for all the rest, which counts no effort.
	Counting, Whole *sheet.Meter
}

// New prepares a valid job. If only is not empty, that is the one lot type to use.
func New(job *model.Job, only string) (*Problem, error) {
	p := &Problem{job: job, yields: make([][]int, len(job.LotTypes)), onHand: make([]int, job.Bins())}
	copy(p.onHand, job.OnHand)
	reached, accepted := make([]bool, job.Bins()), make([]bool, job.Bins())
	for g, t := range job.LotTypes {
		if only == "" || only == t.ID {
			p.yields[g] = t.Yield
		}
		for bin, count := range p.yields[g] {
			reached[bin] = reached[bin] || count > 0
		}
	}
	if !slices.ContainsFunc(p.yields, func(y []int) bool { return y != nil }) {
		return nil, errors.New("the job has no lot type " + only)
	}
	for i := range job.Demands {
		w := want{demand: &job.Demands[i], quantity: job.Demands[i].Quantity}
		for _, bin := range slices.Compact(slices.Sorted(slices.Values(w.demand.Bins))) {
			w.bins, accepted[bin-1] = append(w.bins, bin-1), true
		}
		p.wants = append(p.wants, w)
	}
	slices.SortStableFunc(p.wants, func(a, b want) int { return cmp.Compare(cmp.Or(a.demand.Due, "9999"), cmp.Or(b.demand.Due, "9999")) })
	p.dropUnreached(reached, only)
	for bin := range reached {
		if buffer := job.Settings.Plant.Buffer; buffer > 0 && reached[bin] && accepted[bin] {
			p.wants = append(p.wants, want{bins: []int{bin}, quantity: buffer})
		}
	}
	return p, nil
}

// dropUnreached cuts the demands that no lot reaches down to what is on hand for them.
func (p *Problem) dropUnreached(reached []bool, only string) {
	n := newNetwork(p.onHand)
	for i := range p.wants {
		w := &p.wants[i]
		if w.stranded = !slices.ContainsFunc(w.bins, func(bin int) bool { return reached[bin] }); !w.stranded {
			continue
		}
		if short := n.serve(n.classOf(w.bins), w.quantity); short > 0 {
			w.quantity -= short
			p.unplaced = append(p.unplaced, model.Unplaced{Part: w.demand.ID, Quantity: short, Reason: fmt.Sprintf(
				"no %s drops any piece into bin %s, and too few are on hand: allow more bins, or add a type that reaches them",
				map[bool]string{true: "lot", false: only + " lot"}[only == ""], model.FormatBins(w.demand.Bins))})
		}
	}
	p.wants = slices.DeleteFunc(p.wants, func(w want) bool { return w.quantity == 0 })
}

// supply is what the bins get from the stock on hand and so many lots of each type.
func (p *Problem) supply(counts []int) []int {
	supply := slices.Clone(p.onHand)
	for g, count := range counts {
		add(supply, p.yields[g], count)
	}
	return supply
}

func add(to, counts []int, times int) {
	for i, count := range counts {
		to[i] += times * count
	}
}

func sum(counts []int) (total int) {
	for _, count := range counts {
		total += count
	}
	return total
}

// Fewest plans the fewest lots, and among those the least surplus. With a service level it then adds lots.
func (p *Problem) Fewest(s Search) (*model.Plan, error) {
	counts, least, err := p.count(s)
	if err != nil {
		return nil, err
	}
	fewest, hurried := sum(counts), false
	if level := p.job.Settings.Plant.ServiceLevel; level > 0 && p.sampled() {
		s.Guard.Try("the search for the service level", func() { counts, hurried = p.insure(counts, level, s) })
	}
	plan := p.finish(p.allocate(counts))
	plan.Summary.LowerBound, plan.Summary.Optimal = least, sum(counts) == least
	if plan.Summary.Risk = p.risk(counts, s); plan.Summary.Risk != nil {
		plan.Summary.Risk.Added = sum(counts) - fewest
	}
	if hurried {
		plan.Warnings = []string{"The search ended before the service level was settled, so this plan may have too few lots for it, or too many. Allow more time."}
	}
	return plan, nil
}

func (p *Problem) finish(order []int, allocations []model.Allocation) *model.Plan {
	plan := &model.Plan{
		Format: model.Format, Kind: model.Lots, Job: p.job, Unplaced: p.unplaced, Lots: []string{}, Allocations: append([]model.Allocation{}, allocations...),
		Summary: model.Summary{StockUsed: len(order), Surplus: sum(p.onHand)},
	}
	for _, g := range order {
		plan.Lots, plan.Summary.Surplus = append(plan.Lots, p.job.LotTypes[g].ID), plan.Summary.Surplus+sum(p.yields[g])
	}
	for _, a := range allocations {
		plan.Summary.Surplus -= a.Quantity
	}
	return plan
}
