package lot

import (
	"cmp"
	"math"
	"slices"

	"cutplan/solver/internal/sheet"
	"cutplan/solver/model"
)

// draws is how many futures a chance is measured on, if there is time.
const draws = 1000

func (p *Problem) sampled() bool {
	return slices.ContainsFunc(p.job.LotTypes, func(t model.LotType) bool { return len(t.Samples) > 1 })
}

// futures is what the bins would hold if each lot turned out like a sample of its type, drawn at random.
// A lot's draw depends on the seed, its type and its number alone, so that plans are compared on the same luck.
type futures struct {
	*Problem
	seed uint64
	// samples are scaled to their type's yield.
	samples  [][][]int
	counts   []int
	supplies [][]int
	network  *network
	needs    []need
	// demands are the wants but for the buffer, which is there to be used when lots fall short.
	demands []want
	// work is about what it takes to try one future, beside what the network counts.
	work         int
	grace, whole *sheet.Meter
	hurried      bool
}

// spend reports whether there is time for more.
func (f *futures) spend(work int) bool {
	work, f.network.work = work+f.network.work, 0
	more := f.grace.Spend(work) || f.whole.Spend(work)
	f.hurried = f.hurried || !more
	return more
}

func (p *Problem) newFutures(counts []int, seed uint64, whole *sheet.Meter) *futures {
	f := &futures{Problem: p, seed: sheet.Mix(seed), counts: slices.Clone(counts), network: newNetwork(p.onHand), grace: sheet.Allow(graceWork), whole: whole}
	f.demands = slices.DeleteFunc(slices.Clone(p.wants), func(w want) bool { return w.demand == nil })
	f.needs = f.network.needsOf(f.demands)
	f.work = 5 * len(f.needs)
	for _, t := range p.job.LotTypes {
		var scaled [][]int
		for _, sample := range t.Samples {
			lot, size, measured := make([]int, len(sample)), float64(sum(t.Yield)), float64(sum(sample))
			for bin, count := range sample {
				lot[bin] = int(float64(count)*size/measured + 0.5)
			}
			scaled = append(scaled, lot)
		}
		if len(scaled) < 2 {
			scaled = [][]int{t.Yield}
		}
		f.samples = append(f.samples, scaled)
	}
	for d := 0; d < draws && (d == 0 || f.spend(sum(counts)*(4+len(p.onHand))/16)); d++ {
		supply := slices.Clone(p.onHand)
		for g, count := range counts {
			for number := range count {
				add(supply, f.lot(d, g, number+1), 1)
			}
		}
		f.supplies = append(f.supplies, supply)
	}
	return f
}

// lot is how a type's lot of some number turns out in a future.
func (f *futures) lot(future, g, number int) []int {
	luck := sheet.Mix(sheet.Mix(f.seed+uint64(future)<<32+uint64(g)) + uint64(number))
	return f.samples[g][luck%uint64(len(f.samples[g]))]
}

// change adds a lot of a type, or with a sign of -1 takes off the last.
func (f *futures) change(g, sign int) {
	f.counts[g] += sign
	for d, supply := range f.supplies {
		add(supply, f.lot(d, g, max(f.counts[g], f.counts[g]-sign)), sign)
	}
}

// failing lists those of some futures that fall short, and by how many pieces in all. It stops at more than most.
// If the time runs out, those not yet tried are taken to fail.
func (f *futures) failing(among []int, most int) (failed []int, short int) {
	for i := 0; i < len(among) && len(failed) <= most; i++ {
		if !f.spend(f.work) {
			return append(failed, among[i:]...), math.MaxInt
		}
		if missing := f.network.shortfall(f.needs, f.supplies[among[i]]); missing > 0 {
			failed, short = append(failed, among[i]), short+missing
		}
	}
	return failed, short
}

func (f *futures) all() []int {
	all := make([]int, len(f.supplies))
	for d := range all {
		all[d] = d
	}
	return all
}

// allowed is how many futures may fail at a service level.
func (f *futures) allowed(level float64) (failures int) {
	for n := len(f.supplies); float64(n-failures-1)/float64(n) >= level; {
		failures++
	}
	return failures
}

// grow adds, one by one, the lots that cut the shortfall most, until the level is reached. A lot cannot make a future fail.
func (f *futures) grow(level float64, mostLots int) {
	failed, short := f.failing(f.all(), draws)
	for len(failed) > f.allowed(level) && sum(f.counts) < mostLots {
		chosen, among := -1, failed
		for g, yield := range f.yields {
			if yield == nil {
				continue
			}
			f.change(g, 1)
			if still, less := f.failing(among, draws); less < short {
				chosen, failed, short = g, still, less
			}
			f.change(g, -1)
		}
		if chosen < 0 {
			return
		}
		f.change(chosen, 1)
	}
}

// insure adds lots until the chance reaches the level, takes off those that it can, and confirms the rest on fresh futures.
func (p *Problem) insure(counts []int, level float64, s Search) (insured []int, hurried bool) {
	f, most := p.newFutures(counts, ^s.Seed, s.Whole), min(p.mostLots(), sum(counts)+200)
	f.grow(level, most)
	all, allowed := f.all(), f.allowed(level)
	check := newNetwork(p.onHand)
	needs := check.needsOf(p.wants)
	// A lot goes if the rest will do, perhaps once one of them has changed its type.
	for tries, types := 0, len(counts); tries < types*types*types && types <= 8 && sum(f.counts) > sum(counts) && f.spend(f.work); tries++ {
		out, from, to := tries%types, tries/types%types, tries/types/types
		next := slices.Clone(f.counts)
		next[out]--
		next[from]--
		if next[to]++; slices.Min(next) < 0 || p.yields[to] == nil || from == to && from > 0 || check.shortfall(needs, p.supply(next)) > 0 {
			continue
		}
		before := slices.Clone(f.counts)
		f.become(next)
		if failed, _ := f.failing(all, allowed); len(failed) <= allowed {
			tries = -1
		} else {
			f.become(before)
		}
	}
	fresh := p.newFutures(f.counts, s.Seed, s.Whole)
	fresh.grow(level, most)
	return fresh.counts, f.hurried || fresh.hurried
}

func (f *futures) become(counts []int) {
	for g, count := range counts {
		for f.counts[g] != count {
			f.change(g, cmp.Compare(count, f.counts[g]))
		}
	}
}

// risk is nil if the job has no samples to draw on.
func (p *Problem) risk(counts []int, s Search) (risk *model.Risk) {
	if p.sampled() {
		s.Guard.Try("the estimate of the risk", func() { risk = p.newFutures(counts, s.Seed, s.Whole).risk() })
	}
	return risk
}

func (f *futures) risk() *model.Risk {
	failures := make([]int, len(f.demands))
	classes := make([]*class, len(f.demands))
	for i, w := range f.demands {
		classes[i] = f.network.classOf(w.bins)
	}
	met, tried := 0, 0
	for f.grace = sheet.Allow(graceWork); tried < len(f.supplies) && (tried == 0 || f.spend(f.work+len(f.demands))); tried++ {
		supply := f.supplies[tried]
		if f.network.shortfall(f.needs, supply) == 0 {
			met++
			continue
		}
		f.network.reset(supply)
		for i, w := range f.demands {
			failures[i] += min(1, f.network.serve(classes[i], w.quantity))
		}
	}
	risk := &model.Risk{Chance: float64(met) / float64(tried), Draws: tried}
	for i, w := range f.demands {
		if failures[i] > 0 {
			risk.Exposed = append(risk.Exposed, model.Exposure{Demand: w.demand.ID, Chance: float64(failures[i]) / float64(tried)})
		}
	}
	return risk
}
