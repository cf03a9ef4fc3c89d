package lot

import (
	"cmp"
	"slices"

	"cutplan/solver/internal/sheet"
	"cutplan/solver/model"
)

// draws is how many futures a chance is measured on.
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
}

func (p *Problem) newFutures(counts []int, seed uint64) *futures {
	f := &futures{Problem: p, seed: sheet.Mix(seed), counts: make([]int, len(counts)), network: newNetwork(p.onHand)}
	f.demands = slices.DeleteFunc(slices.Clone(p.wants), func(w want) bool { return w.demand == nil })
	f.needs = f.network.needsOf(f.demands)
	for _, t := range p.job.LotTypes {
		var scaled [][]int
		for _, sample := range t.Samples {
			lot := make([]int, len(sample))
			for bin, count := range sample {
				lot[bin] = int(float64(count)*float64(sum(t.Yield))/float64(sum(sample)) + 0.5)
			}
			scaled = append(scaled, lot)
		}
		if len(scaled) < 2 {
			scaled = [][]int{t.Yield}
		}
		f.samples = append(f.samples, scaled)
	}
	for range draws {
		f.supplies = append(f.supplies, slices.Clone(p.onHand))
	}
	for g, count := range counts {
		for range count {
			f.change(g, 1)
		}
	}
	return f
}

// change adds a lot of a type, or with a sign of -1 takes off the last.
func (f *futures) change(g, sign int) {
	f.counts[g] += sign
	number := uint64(max(f.counts[g], f.counts[g]-sign))
	for d, supply := range f.supplies {
		luck := sheet.Mix(sheet.Mix(f.seed+uint64(d)<<32+uint64(g)) + number)
		add(supply, f.samples[g][luck%uint64(len(f.samples[g]))], sign)
	}
}

// outcome is the share of the futures that meet every demand, and the pieces by which the others fall short.
func (f *futures) outcome() (chance float64, short int) {
	met := 0
	for _, supply := range f.supplies {
		missing := f.network.shortfall(f.needs, supply)
		short, met = short+missing, met+1-min(1, missing)
	}
	return float64(met) / draws, short
}

// helpful is the type of which one more lot cuts the shortfall most.
func (f *futures) helpful() (chosen int, helps bool) {
	_, least := f.outcome()
	for g, yield := range f.yields {
		if yield == nil {
			continue
		}
		f.change(g, 1)
		if _, short := f.outcome(); short < least {
			chosen, least, helps = g, short, true
		}
		f.change(g, -1)
	}
	return chosen, helps
}

// insure adds lots until the chance reaches the level, takes off those that it can, and confirms the rest on fresh futures.
func (p *Problem) insure(counts []int, level float64, seed uint64) []int {
	f, most := p.newFutures(counts, ^seed), min(model.MaxLots, sum(counts)+200)
	reaches := func(f *futures) bool {
		chance, _ := f.outcome()
		return chance >= level
	}
	grow := func(f *futures) {
		for !reaches(f) && sum(f.counts) < most {
			g, helps := f.helpful()
			if !helps {
				return
			}
			f.change(g, 1)
		}
	}
	grow(f)
	check := newNetwork(p.onHand)
	needs := check.needsOf(p.wants)
	// A lot goes if the rest will do, perhaps once one of them has changed its type.
	for tries, types := 0, len(counts); tries < types*types*types && types <= 8 && sum(f.counts) > sum(counts); tries++ {
		out, from, to := tries%types, tries/types%types, tries/types/types
		next := slices.Clone(f.counts)
		next[out]--
		next[from]--
		if next[to]++; slices.Min(next) < 0 || p.yields[to] == nil || from == to && from > 0 || check.shortfall(needs, p.supply(next)) > 0 {
			continue
		}
		before := slices.Clone(f.counts)
		if f.become(next); reaches(f) {
			tries = -1
		} else {
			f.become(before)
		}
	}
	fresh := p.newFutures(f.counts, seed)
	grow(fresh)
	return fresh.counts
}

func (f *futures) become(counts []int) {
	for g, count := range counts {
		for f.counts[g] != count {
			f.change(g, cmp.Compare(count, f.counts[g]))
		}
	}
}

// risk is nil if the job has no samples to draw on.
func (p *Problem) risk(counts []int, seed uint64) *model.Risk {
	if !p.sampled() {
		return nil
	}
	f, failures := p.newFutures(counts, seed), make([]int, len(p.wants))
	classes := make([]*class, len(f.demands))
	for i, w := range f.demands {
		classes[i] = f.network.classOf(w.bins)
	}
	met := 0
	for _, supply := range f.supplies {
		if f.network.shortfall(f.needs, supply) == 0 {
			met++
			continue
		}
		f.network.reset(supply)
		for i, w := range f.demands {
			failures[i] += min(1, f.network.serve(classes[i], w.quantity))
		}
	}
	risk := &model.Risk{Chance: float64(met) / draws, Draws: draws}
	for i, w := range f.demands {
		if failures[i] > 0 {
			risk.Exposed = append(risk.Exposed, model.Exposure{Demand: w.demand.ID, Chance: float64(failures[i]) / draws})
		}
	}
	return risk
}
