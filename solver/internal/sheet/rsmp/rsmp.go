// Package rsmp is Cabo and Martínez's method for plywood with defects: residual
// space maximised packing, an improvement phase, and a local search on quality.
package rsmp

import (
	"cmp"
	"slices"

	"cutplan/solver/internal/sheet"
	"cutplan/solver/internal/sheet/greedy"
)

// Stages names the method's stages, in order.
var Stages = [3]string{"construction", "improvement", "local search"}

type planner struct {
	packer
	worstFirst []int
}

// Plan returns the layouts after each stage. Sheets with more than repackAbove of
// reusable waste are repacked, unless the construction needs no more than least sheets.
func Plan(problem *sheet.Problem, repackAbove float64, least int, meter *sheet.Meter) (stages [3][]sheet.Layout) {
	p := planner{packer{problem: problem, meter: meter, parts: problem.LargestFirst()}, problem.SortedStocks(byQuality(1))}
	stages[0] = p.construct(nil, p.worstFirst)
	if stages[1] = stages[0]; sheet.Sheets(stages[0]) > least || p.missing(stages[0]) > 0 {
		stages[1] = p.improve(stages[0], repackAbove)
	}
	stages[2] = p.spareGoodSheets(stages[1])
	return stages
}

// byQuality sorts upwards or, given -1, downwards. The paper has one size and price, so ties are ours to break.
func byQuality(sign int) func(a, b *sheet.Stock) int {
	return func(a, b *sheet.Stock) int {
		return cmp.Or(sign*cmp.Compare(a.Quality, b.Quality), sheet.ByValue(a, b), cmp.Compare(b.Size.Area(), a.Size.Area()))
	}
}

func (p *planner) missing(layouts []sheet.Layout) (worth float64) {
	demand, _ := p.problem.Rest(layouts)
	for part, count := range demand {
		worth += float64(count) * p.problem.Parts[part].Worth
	}
	return worth
}

// construct gives each piece to the first sheet that takes it. Filling one sheet at a time comes to the same.
// If the meter runs out, the rest is placed greedily.
func (p *planner) construct(layouts []sheet.Layout, stocks []int) []sheet.Layout {
	demand, supply := p.problem.Rest(layouts)
	for _, stock := range stocks {
		for supply[stock] > 0 {
			if !p.meter.Spend(len(demand)) {
				return greedy.Extend(p.problem, layouts, p.meter)
			}
			pieces, _ := p.pack(stock, demand, false)
			if len(pieces) == 0 {
				break
			}
			layouts = append(layouts, sheet.Repeat(sheet.Layout{Stock: stock, Pieces: pieces}, demand, supply))
		}
	}
	return layouts
}

// improve repacks the sheets with much reusable waste on the best ones that are not in use.
func (p *planner) improve(layouts []sheet.Layout, threshold float64) []sheet.Layout {
	if !p.meter.Spend(1) {
		return layouts
	}
	kept := slices.DeleteFunc(slices.Clone(layouts), func(l sheet.Layout) bool {
		return p.problem.LargestWaste(l.Stock, l.Pieces).Area() > threshold*p.problem.Stocks[l.Stock].Size.Area()
	})
	repacked := p.construct(kept, p.problem.SortedStocks(byQuality(-1)))
	if cmp.Or(sheet.Compare(p.missing(repacked), p.missing(layouts)), cmp.Compare(sheet.Sheets(repacked), sheet.Sheets(layouts))) > 0 {
		return layouts
	}
	return repacked
}

// spareGoodSheets moves one sheet's pieces at a time to the worst unused sheet that takes them all.
func (p *planner) spareGoodSheets(layouts []sheet.Layout) []sheet.Layout {
	layouts = slices.Clone(layouts)
	stocks := p.problem.Stocks
	_, supply := p.problem.Rest(layouts)
	failed := map[[2]uint64]bool{}
	for moved := true; moved; {
		moved = false
		slices.SortStableFunc(layouts, func(a, b sheet.Layout) int { return cmp.Compare(stocks[b.Stock].Quality, stocks[a.Stock].Quality) })
		for i := range len(layouts) {
			from, demand := &stocks[layouts[i].Stock], make([]int, len(p.problem.Parts))
			for _, piece := range layouts[i].Pieces {
				demand[piece.Part]++
			}
			for _, stock := range p.worstFirst {
				if layouts[i].Count == 0 || stocks[stock].Quality >= from.Quality || !p.meter.Spend(1) {
					break
				}
				try := [2]uint64{layouts[i].Key(), uint64(stock)}
				if supply[stock] == 0 || stocks[stock].Cost > from.Cost || failed[try] {
					continue
				}
				pieces, whole := p.pack(stock, demand, true)
				if failed[try] = !whole; whole {
					n := min(layouts[i].Count, supply[stock])
					layouts[i].Count, supply[stock], supply[layouts[i].Stock] = layouts[i].Count-n, supply[stock]-n, supply[layouts[i].Stock]+n
					layouts, moved = append(layouts, sheet.Layout{Stock: stock, Count: n, Pieces: pieces}), true
				}
			}
		}
		layouts = slices.DeleteFunc(layouts, func(l sheet.Layout) bool { return l.Count == 0 })
	}
	return layouts
}
