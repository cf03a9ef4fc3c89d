package sheetjob

import (
	"cmp"
	"math"

	"cutplan/solver/internal/sheet/bound"
	"cutplan/solver/model"
)

func (s *Split) summarise(results []Result) model.Summary {
	summary := model.Summary{Optimal: true}
	var gap, total float64
	var sheetGap int
	onePrice := true
	for i, r := range results {
		g, least := s.Groups[i], r.Bound
		if r.Plan.Missing > 0 && !least.PlacesMost {
			least = bound.ForPlaced(g.Problem, r.Plan)
		}
		summary.StockUsed += r.Plan.Sheets
		summary.LowerBound += min(least.Sheets, r.Plan.Sheets)
		weight := s.weigh(g, r)
		if total += weight; least.Proves(r.Plan) {
			continue
		}
		summary.Optimal = false
		saving := max(0, r.Plan.Cost-least.Cost)
		gap += weight * saving / cmp.Or(r.Plan.Cost, 1)
		price, only := g.price()
		onePrice = onePrice && only
		sheetGap += int(math.Floor(saving/price + 1e-6))
	}
	if !onePrice && gap > 0 {
		summary.CostGap = share(gap/total + 0.5e-4)
	} else if sheetGap != summary.StockUsed-summary.LowerBound {
		summary.SheetGap = sheetGap
	}
	return summary
}

// weigh makes groups comparable: by cost if all have prices, and otherwise by area.
func (s *Split) weigh(g *Group, r Result) (weight float64) {
	priced := true
	for _, other := range s.Groups {
		priced = priced && other.priced
	}
	if priced {
		return r.Plan.Cost
	}
	for _, layout := range r.Plan.Layouts {
		if g.Problem.Stocks[layout.Stock].Cost > 0 {
			weight += float64(layout.Count) * g.Piles[layout.Stock].stock().Area()
		}
	}
	return weight
}

// price is that of a sheet that is not free. only is false if there are others.
func (g *Group) price() (price float64, only bool) {
	for _, stock := range g.Problem.Stocks {
		if price = cmp.Or(price, stock.Cost); stock.Cost != 0 && stock.Cost != price {
			return price, false
		}
	}
	return price, true
}
