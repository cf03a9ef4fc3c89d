package sheetjob

import (
	"cmp"
	"slices"

	"cutplan/solver/internal/sheet"
	"cutplan/solver/internal/sheet/board"
	"cutplan/solver/internal/sheet/bound"
	"cutplan/solver/internal/sheet/saw"
	"cutplan/solver/model"
)

// Result is what was found for one group.
type Result struct {
	Plan  *sheet.Plan
	Bound bound.Bound
}

// A layoutID tells a layout by where its pieces are kept, since nobody may change those.
type layoutID struct {
	stock, pieces int
	first         *sheet.Piece
}

// finished is a layout as it will be cut.
type finished struct {
	pieces []sheet.Piece
	shared model.Layout
}

// Join makes the job's plan from a result for each group. It has yet to be verified.
func (s *Split) Join(method string, results []Result) *model.Plan {
	plan := &model.Plan{Format: model.Format, Kind: s.job.Kind, Method: method, Job: s.job, Layouts: []model.Layout{}}
	d := dealer{map[*model.Part]int{}, map[*model.Stock]int{}, map[*model.Part]int{}, map[*model.Stock]int{}}
	reasons := map[*model.Part]string{}
	for i, g := range s.Groups {
		layouts, cutter, before := results[i].Plan.Layouts, saw.New(g.Problem), g.finished
		g.finished = make(map[layoutID]finished, len(layouts))
		if g.Problem.Line == nil {
			layouts = inCuttingOrder(g.Problem, layouts)
		}
		for _, layout := range layouts {
			if g.grid.flat {
				plan.Layouts = append(plan.Layouts, d.deal(g, layout, g.finishBar(layout))...)
				continue
			}
			id := layoutID{layout.Stock, len(layout.Pieces), &layout.Pieces[0]}
			f, known := before[id]
			if !known {
				layout.Pieces = g.arrange(cutter, layout)
				f = finished{layout.Pieces, g.finish(cutter, layout)}
			}
			g.finished[id], layout.Pieces = f, f.pieces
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

// arrange moves a layout's pieces to suit the saw's fence, as far as that costs no offcut and no cut.
func (g *Group) arrange(cutter *saw.Saw, layout sheet.Layout) []sheet.Piece {
	layout.Pieces = cutter.Arrange(layout.Stock, layout.Pieces)
	for axis := range 2 {
		slid := board.NewShop(g.Problem, nil, false).SlidLow(layout, axis)
		if slid != nil && !cutter.Cut(layout.Stock, layout.Pieces).Better(cutter.Cut(layout.Stock, slid)) {
			layout.Pieces = slid
		}
	}
	return layout.Pieces
}

// finish returns what all copies of a layout share: its cuts, offcuts and figures.
func (g *Group) finish(cutter *saw.Saw, layout sheet.Layout) model.Layout {
	cutter.Cut(layout.Stock, layout.Pieces)
	pile := g.Piles[layout.Stock]
	out := model.Layout{Quality: share(pile.quality)}
	for _, cut := range cutter.Cuts {
		out.Cuts = append(out.Cuts, model.Cut{
			Axis: [2]model.Axis{model.X, model.Y}[cut.Axis], At: g.grid.high(cut.At),
			From: g.grid.low(cut.From), To: g.grid.high(cut.To), Stage: cut.Stage,
		})
	}
	for _, offcut := range cutter.Offcuts {
		out.Offcuts = append(out.Offcuts, g.grid.rect(offcut))
	}
	if waste := g.Problem.LargestWaste(layout.Stock, layout.Pieces); waste.Area() > 0 {
		out.ReusableWaste = share(g.grid.rect(waste).Area() / pile.stock().Area())
	}
	return out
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
