package bound

import (
	"maps"
	"slices"

	"cutplan/solver/internal/lp"
	"cutplan/solver/internal/sheet"
)

// Priced bounds a saw's problem by column generation. Whatever prices the parts are given, the demand
// is worth no more than the sheets that it takes, so the bound does not rest on the program's accuracy.
type Priced struct {
	problem *sheet.Problem
	task    *sheet.Task
	best    *sheet.Plan
	cost    float64
	ended   bool
}

// NewPriced returns a search for a better bound than the one known. It must be closed.
func NewPriced(problem *sheet.Problem, known Bound) *Priced {
	const mostParts = 150
	p := &Priced{problem: problem, cost: known.Cost, ended: problem.Free || len(problem.Parts) > mostParts || problem.Pieces() < 3*len(problem.Parts)/2}
	p.task = sheet.NewTask(p.search)
	return p
}

// Close ends the search.
func (p *Priced) Close() { p.task.Close() }

// Ended reports whether the search has nothing more to prove.
func (p *Priced) Ended() bool { return p.ended }

// Run goes on for a meter's worth. It returns the plan that it was given.
func (p *Priced) Run(best *sheet.Plan, meter *sheet.Meter) *sheet.Plan {
	p.best = best
	p.ended = !p.task.Resume(meter)
	return best
}

// Raise adds what has been proved to a bound.
func (p *Priced) Raise(b Bound) Bound {
	if p.cost <= b.Cost || b.PlacesMost {
		return b
	}
	return b.WithCost(p.problem, p.cost)
}

func (p *Priced) search(task *sheet.Task) {
	parts, stocks := p.problem.Parts, p.problem.Stocks
	k, unit := newKnapsack(p.problem), p.problem.Dearest()
	// The last row limits the sheets that are free.
	program := lp.New(slices.Repeat([]float64{2}, len(parts)+1))
	priced, free := make([]bool, len(parts)), 0
	for _, it := range k.items {
		priced[it.part] = true
		program.Need(it.part, float64(parts[it.part].Count)+1e-6*float64(it.part))
	}
	for _, stock := range stocks {
		if stock.Cost == 0 {
			free += stock.Most
		}
	}
	program.Need(len(parts), -float64(free))
	add := func(stock int, counts []int) (gains bool) {
		var entries []lp.Entry
		for part, n := range counts {
			if n > 0 {
				entries = append(entries, lp.Entry{Row: int32(part), Value: float32(n)})
			}
		}
		if stocks[stock].Cost == 0 {
			entries = append(entries, lp.Entry{Row: int32(len(parts)), Value: -1})
		}
		program.Add(stocks[stock].Cost/unit, entries)
		return program.Reduced(stocks[stock].Cost/unit, entries) < -1e-6
	}
	for _, layout := range p.best.Layouts {
		counts := make([]int, len(parts))
		for _, piece := range layout.Pieces {
			counts[piece.Part]++
		}
		add(layout.Stock, counts)
	}
	p.generate(program, k, priced, unit, add, task)
}

// generate prices near the best prices so far, which steadies the search. Those start in proportion to area.
func (p *Priced) generate(program *lp.Program, k *knapsack, priced []bool, unit float64, add func(int, []int) bool, task *sheet.Task) {
	centre, prices := make([]float64, len(priced)), make([]float64, len(priced))
	for part := range centre {
		centre[part] = p.problem.Parts[part].Area / p.problem.Envelope().Area()
	}
	var best float64
	for pull := 0.8; pull > -0.1 && program.Solve(task.Spend); {
		if whole := rounded(p.problem, program.Cost()*unit*(1-1e-5)); sheet.Compare(whole, p.cost) <= 0 {
			return
		}
		for part := range prices {
			if prices[part] = 0; priced[part] {
				prices[part] = max(0, pull*centre[part]+(1-pull)*program.Duals[part])
			}
		}
		if !k.fill(prices, task) {
			return
		}
		if cost, scale := p.boundAt(k, prices); cost > best {
			best, p.cost = cost, max(p.cost, rounded(p.problem, cost))
			for part, price := range prices {
				centre[part] = price * scale / unit
			}
		}
		gains, tried := false, map[[3]float64]bool{}
		for stock, s := range p.problem.Stocks {
			i, j := k.cell(s.Size)
			if kind, counts := [3]float64{float64(i), float64(j), s.Cost}, make([]int, len(prices)); !tried[kind] {
				tried[kind] = true
				k.count(i, j, prices, counts)
				gains = add(stock, counts) || gains
			}
		}
		if pull -= 0.2; gains {
			pull = min(0.8, pull+0.3)
		}
	}
}

func (p *Priced) boundAt(k *knapsack, prices []float64) (cost, scale float64) {
	var demand float64
	for part, price := range prices {
		demand += price * float64(p.problem.Parts[part].Count)
	}
	values := make([]float64, len(p.problem.Stocks))
	for s := range values {
		i, j := k.cell(p.problem.Stocks[s].Size)
		values[s] = k.values[i][j]
	}
	return AtPrices(p.problem, demand, values)
}

// AtPrices bounds the cost, given what the demand is worth at some prices and the most that each stock could hold. It scales
// the prices by the factor that proves the most; stock then worth more than it costs is taken to be all used.
// Its margins are far wider than the rounding in those sums.
func AtPrices(problem *sheet.Problem, demand float64, most []float64) (cost, scale float64) {
	stocks, values := problem.Stocks, make([]float64, len(most))
	for s, value := range most {
		values[s] = value*(1+1e-9) + 1e-12
	}
	tried := map[float64]bool{}
	for s := range stocks {
		factor := stocks[s].Cost / values[s] * (1 - 1e-9)
		if tried[factor] {
			continue
		}
		proved := factor * demand
		for o := range stocks {
			proved -= float64(stocks[o].Most) * max(0, factor*values[o]-stocks[o].Cost)
		}
		if tried[factor] = true; proved > cost {
			cost, scale = proved, factor
		}
	}
	return cost, scale
}

// rounded is the least that some whole sheets cost, at or above a cost.
func rounded(problem *sheet.Problem, cost float64) float64 {
	counts := map[float64]int{}
	for i := range problem.Stocks {
		counts[problem.Stocks[i].Cost] += problem.Stocks[i].Most
	}
	var sources []source
	for _, price := range slices.Backward(slices.Sorted(maps.Keys(counts))) {
		if price > 0 {
			sources = append(sources, source{counts[price], price, price})
		}
	}
	if cost <= 0 {
		return 0
	}
	return max(cost*(1-1e-9), cheapestCover(sources, cost))
}
