package dive

import (
	"math"

	"cutplan/solver/internal/sheet/bound"
)

// generate adds patterns until the program is as cheap as it can be, or cheap enough that more would change
// nothing. It reports whether what is left could still beat the best plan. At the root it proves a bound.
func (s *Search) generate(p *program, root bool) (hopeful bool) {
	for pull := 0.0; p.solve(); {
		if s.listed != nil && !root {
			break
		}
		for part, row := range p.partRow {
			s.prices[part] = pull*s.centre[part] + (1-pull)*p.dual(row)
		}
		gains, proved := s.price(p, root)
		switch {
		case root && s.best.Missing == 0 && s.bound.Proves(s.best), !root && !s.beats(proved):
			return false
		case !gains && pull == 0:
			return s.beats(p.Cost())
		case gains && root:
			pull = 0.5
		default:
			pull = 0
		}
	}
	return s.task.Spend(1) && s.beats(p.Cost())
}

// price adds the patterns that gain, several at a time, and returns a lower limit on the program's cost.
func (s *Search) price(p *program, root bool) (gains bool, proved float64) {
	k := s.knapsack
	k.Price(s.prices, s.demand)
	var wanted float64
	for part, count := range s.demand {
		wanted += float64(count) * s.prices[part]
	}
	ratio, stride := math.Inf(1), 1+k.Items()/mostNewPatterns
	for stock, count := range s.supply {
		if s.ceilings[stock] = 0; count == 0 && !root || k.Items() == 0 {
			continue
		}
		pattern, ceiling := k.Best(stock, -1, 0)
		s.ceilings[stock], ratio = ceiling, min(ratio, s.cost(stock)/ceiling)
		for lead := s.rand.IntN(stride); s.listed == nil; lead += stride {
			if p.loss(pattern) < -1e-7 && p.add(pattern) {
				gains = true
			}
			if lead >= k.Items() || ceiling <= p.hurdle(stock)+1e-7 {
				break
			}
			pattern, _ = k.Best(stock, lead, p.hurdle(stock)+1e-7)
		}
	}
	s.task.Spend(k.Work + 10)
	k.Work = 0
	if root {
		s.prove(wanted)
	}
	if wanted == 0 || s.best.Missing > 0 {
		return gains, 0
	}
	return gains, wanted * ratio
}

// prove raises the bound, given what the whole demand is worth at the present prices.
func (s *Search) prove(wanted float64) {
	if cost, scale := bound.AtPrices(s.problem.Problem, wanted, s.ceilings); cost > s.proved {
		s.proved, s.bound = cost, s.bound.WithFraction(s.problem.Problem, cost)
		for part, price := range s.prices {
			s.centre[part] = price * scale / s.unit
		}
	}
}
