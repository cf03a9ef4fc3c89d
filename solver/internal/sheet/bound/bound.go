// Package bound proves how little stock a problem could need.
//
// Every bound ignores what would only make a plan harder (edge-to-edge cuts,
// stages, most defects), and rounds its floating point towards the weaker claim.
package bound

import (
	"cmp"
	"math"
	"slices"

	"cutplan/solver/internal/sheet"
	"cutplan/solver/internal/sheet/reduce"
)

// Bound is what no plan that places every piece can go below.
type Bound struct {
	Sheets int
	Cost   float64
	// PlacesMost turns it into a bound on the plans that leave out no more than
	// Missing, with a proof that none leaves out less.
	PlacesMost bool
	Missing    float64
}

// Proves reports whether no plan places more than this one, or as much for less.
func (b Bound) Proves(plan *sheet.Plan) bool {
	return sheet.Compare(plan.Missing, b.Missing) <= 0 && sheet.Compare(plan.Cost, b.Cost) <= 0
}

// A source is a stock as the bounds see it.
type source struct {
	count          int
	cost, capacity float64
}

// Of returns the best bound that it can prove quickly.
func Of(problem *sheet.Problem) Bound {
	var area float64
	for _, part := range problem.Parts {
		area += float64(part.Count) * part.Area
	}
	sources, reduced := sourcesOf(problem), reduce.Of(problem)
	sheets := max(fewestSheets(sources, area), sheet.Sheets(reduced.Settled)+dualFeasible(reduced.Problem))
	return Bound{Sheets: sheets, Cost: max(cheapestSheets(sources, sheets), cheapestCover(sources, area))}
}

// ForPlaced bounds the plans that place at least as much as one that leaves pieces out.
func ForPlaced(problem *sheet.Problem, plan *sheet.Plan) Bound {
	worth := -plan.Missing
	for _, part := range problem.Parts {
		worth += float64(part.Count) * part.Worth
	}
	sources := sourcesOf(problem)
	b := Bound{Sheets: fewestSheets(sources, worth), Cost: cheapestCover(sources, worth)}
	var capacity float64
	for _, s := range sources {
		capacity += float64(s.count) * s.capacity
	}
	if sheet.Compare(worth, capacity) >= 0 {
		b.PlacesMost, b.Missing = true, plan.Missing
	}
	return b
}

// WithCost raises a bound, given a proof that no plan costs less than this.
func (b Bound) WithCost(problem *sheet.Problem, cost float64) Bound {
	b.Sheets = max(b.Sheets, roundUp(cost/problem.Dearest()))
	b.Cost = max(b.Cost, cost, cheapestSheets(sourcesOf(problem), b.Sheets))
	return b
}

// WithFraction raises a bound, given a proof that no plan costs less than this even with fractions of sheets.
func (b Bound) WithFraction(problem *sheet.Problem, cost float64) Bound {
	if cost <= b.Cost {
		return b
	}
	return b.WithCost(problem, rounded(problem, cost))
}

// WithSheets raises a bound, given a proof that a plan needs so many sheets.
func (b Bound) WithSheets(problem *sheet.Problem, sheets int) Bound {
	b.Sheets = max(b.Sheets, sheets)
	return b.WithCost(problem, 0)
}

// Join takes the stronger claims of two bounds.
func (b Bound) Join(other Bound) Bound {
	if !b.PlacesMost {
		b.Sheets, b.Cost = max(b.Sheets, other.Sheets), max(b.Cost, other.Cost)
	}
	return b
}

// roundUp is the ceiling of a quotient that may be a little too high.
func roundUp(x float64) int { return int(min(math.Ceil(x*(1-1e-10)), math.MaxInt32)) }

// sourcesOf lists the stocks, and merges those that look alike.
func sourcesOf(problem *sheet.Problem) []source {
	var sources []source
	seen := map[source]int{}
	reach := newReach(problem)
	for i := range problem.Stocks {
		stock := &problem.Stocks[i]
		key := source{cost: stock.Cost, capacity: max(1, min(reach.within(stock.Size).Area(), stock.Size.Area()-spoiled(problem, stock)))}
		if _, ok := seen[key]; !ok {
			seen[key], sources = len(sources), append(sources, key)
		}
		sources[seen[key]].count += stock.Most
	}
	return sources
}

// spoiled is an area of the sheet that no piece can cover.
func spoiled(problem *sheet.Problem, stock *sheet.Stock) float64 {
	area := func(r sheet.Rect) float64 {
		size := r.Intersect(sheet.Rect{Hi: stock.Size}).Size()
		return sheet.Size{max(0, size[0]), max(0, size[1])}.Area()
	}
	var gaps, defect float64
	for i := 0; i < len(stock.Gaps) && !stock.Rough; i++ {
		gaps += area(stock.Gaps[i])
	}
	for i := 0; i < len(stock.Defects) && !problem.Hiding; i++ {
		defect = max(defect, area(stock.Defects[i])) // defects may overlap, so only one counts
	}
	return max(gaps, defect)
}

func fewestSheets(sources []source, area float64) (sheets int) {
	slices.SortFunc(sources, func(a, b source) int { return cmp.Compare(b.capacity, a.capacity) })
	area *= 1 - 1e-10
	for _, s := range sources {
		if area <= 0 {
			break
		}
		n := min(s.count, roundUp(area/s.capacity))
		sheets, area = sheets+n, area-float64(n)*s.capacity
	}
	return sheets
}

func cheapestSheets(sources []source, sheets int) (cost float64) {
	slices.SortFunc(sources, func(a, b source) int { return cmp.Compare(a.cost, b.cost) })
	for _, s := range sources {
		n := min(s.count, sheets)
		sheets, cost = sheets-n, cost+float64(n)*s.cost
	}
	return cost
}

// cheapestCover is the least cost of whole sheets that have the area between
// them. It branches on the count of each source, best value first; a branch
// that it has no time for counts at its fractional cost.
func cheapestCover(sources []source, area float64) float64 {
	slices.SortFunc(sources, func(a, b source) int { return cmp.Compare(a.cost/a.capacity, b.cost/b.capacity) })
	best, steps := math.Inf(1), 0
	var branch func(rest []source, area, cost float64)
	branch = func(rest []source, area, cost float64) {
		s := rest[0]
		for n := int(min(float64(s.count), math.Ceil(area/s.capacity))); n >= 0; n-- {
			lacking, spent := area-float64(n)*s.capacity, cost+float64(n)*s.cost
			least := spent + fractionalCover(rest[1:], lacking)
			switch steps += len(rest); {
			case lacking <= 0:
				best = min(best, spent)
			case least >= best:
				return
			case steps > 300_000: // fewer of the best value can only cost more
				best = least
				return
			default:
				branch(rest[1:], lacking, spent)
			}
		}
	}
	if len(sources) > 0 {
		branch(sources, area*(1-1e-9), 0)
	}
	if math.IsInf(best, 1) { // the stock cannot hold it all
		return 0
	}
	return best
}

func fractionalCover(sources []source, area float64) (cost float64) {
	for _, s := range sources {
		if area <= float64(s.count)*s.capacity {
			return cost + max(0, area)/s.capacity*s.cost
		}
		area, cost = area-float64(s.count)*s.capacity, cost+float64(s.count)*s.cost
	}
	return math.Inf(1)
}
