package sheetjob

import (
	"cmp"
	"slices"

	"cutplan/solver/internal/sheet"
	"cutplan/solver/internal/sheet/bound"
	"cutplan/solver/model"
)

// Result is what was found for one group.
type Result struct {
	Plan  *sheet.Plan
	Bound bound.Bound
}

// Join makes the job's plan from a result for each group. It has yet to be verified.
func (s *Split) Join(method string, results []Result, threads int) *model.Plan {
	plan := &model.Plan{Format: model.Format, Kind: s.job.Kind, Method: method, Job: s.job, Layouts: []model.Layout{}}
	d := dealer{map[*model.Part]int{}, map[*model.Stock]int{}, map[*model.Part]int{}, map[*model.Stock]int{}}
	reasons := map[*model.Part]string{}
	for i, g := range s.Groups {
		layouts := results[i].Plan.Layouts
		if g.Problem.Line == nil {
			layouts = inCuttingOrder(g.Problem, layouts)
		}
		if !g.grid.flat {
			g.finishAll(layouts, threads)
		}
		for _, layout := range layouts {
			if g.grid.flat {
				plan.Layouts = append(plan.Layouts, d.deal(g, layout, g.finishBar(layout))...)
				continue
			}
			f := g.finished[idOf(layout)]
			layout.Pieces = f.pieces
			plan.Layouts = append(plan.Layouts, d.deal(g, layout, f.shared)...)
		}
		ranOut := g.ranOut()
		for _, part := range slices.Concat(g.rows...) {
			reasons[part] = ranOut
		}
	}
	for i := range s.job.Parts {
		if part := &s.job.Parts[i]; d.parts[part] < part.Quantity {
			plan.Unplaced = append(plan.Unplaced, model.Unplaced{
				Part: part.ID, Quantity: part.Quantity - d.parts[part], Reason: cmp.Or(s.blocked[part], reasons[part]),
			})
		}
	}
	plan.Summary = s.summarise(results)
	plan.Summary.Line = s.lineSummary(results)
	return plan
}

// inCuttingOrder puts offcuts first, and the emptiest sheet last.
func inCuttingOrder(problem *sheet.Problem, layouts []sheet.Layout) []sheet.Layout {
	return slices.SortedStableFunc(slices.Values(layouts), func(a, b sheet.Layout) int {
		s, t := &problem.Stocks[a.Stock], &problem.Stocks[b.Stock]
		if (s.Cost == 0) != (t.Cost == 0) {
			return cmp.Compare(s.Cost, t.Cost)
		}
		return cmp.Compare(b.Used()/t.Size.Area(), a.Used()/s.Size.Area())
	})
}

// A dealer hands the job's rows out to the engines' nameless parts and sheets,
// and counts what it has given of each.
type dealer struct {
	parts map[*model.Part]int
	stock map[*model.Stock]int
	// nextPart and nextStock skip the rows that are used up, by the first row of their list.
	nextPart  map[*model.Part]int
	nextStock map[*model.Stock]int
}

// deal names a layout's pieces and sheets. Where a row runs out on the way, the layout becomes several.
func (d *dealer) deal(g *Group, layout sheet.Layout, shared model.Layout) (dealt []model.Layout) {
	for left := layout.Count; left > 0; {
		out := shared
		stock := next(g.Piles[layout.Stock].rows, d.nextStock, d.stock, supplyOf)
		out.Stock, out.Count = stock.ID, min(left, max(1, supplyOf(stock)-d.stock[stock]))
		each := map[*model.Part]int{}
		for _, piece := range layout.Pieces {
			part := next(g.rows[piece.Part], d.nextPart, d.parts, func(p *model.Part) int { return p.Quantity })
			d.parts[part]++
			each[part]++
			r := g.grid.rect(piece.Rect)
			out.Pieces = append(out.Pieces, model.Piece{Part: part.ID, X: r.X, Y: r.Y, Rotated: r.Length != part.Length})
		}
		for part, n := range each {
			out.Count = max(1, min(out.Count, 1+(part.Quantity-d.parts[part])/n))
		}
		for part, n := range each {
			d.parts[part] += n * (out.Count - 1)
		}
		d.stock[stock] += out.Count
		dealt, left = append(dealt, out), left-out.Count
	}
	return dealt
}

// next returns the first row that is not used up. If an engine has overdrawn
// them it returns the last, and the verifier will object.
func next[Row comparable](rows []Row, cursor, given map[Row]int, total func(Row) int) Row {
	i := cursor[rows[0]]
	for ; i+1 < len(rows) && given[rows[i]] >= total(rows[i]); i++ {
		cursor[rows[0]] = i + 1
	}
	return rows[i]
}
