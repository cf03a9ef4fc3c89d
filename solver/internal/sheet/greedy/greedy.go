// Package greedy makes a first plan at once. It fills a sheet with the largest
// pieces first, repeats that layout while the demand lasts, and goes on.
package greedy

import (
	"cmp"
	"slices"
	"sort"

	"cutplan/solver/internal/sheet"
)

// candidates is how many stocks are tried for each layout.
const candidates = 6

type filler struct {
	problem        *sheet.Problem
	meter          *sheet.Meter
	demand, supply []int
	// parts are largest first, and place has each one's place among them. stocks are those still there, best value first.
	parts  []int32
	place  []int
	wanted wanted
	stocks []int

	stock   *sheet.Stock
	upright bool
	pieces  []sheet.Piece
}

// Extend adds layouts until no stock that is left holds a piece that is missing.
// It always finishes; once the meter has run out it just takes less care.
func Extend(problem *sheet.Problem, layouts []sheet.Layout, meter *sheet.Meter) []sheet.Layout {
	f := newFiller(problem, layouts, meter)
	layouts = slices.Clone(layouts)
	for _, stock := range slices.Clone(f.stocks) {
		for problem.Stocks[stock].Cost == 0 && f.supply[stock] > 0 {
			layout, worth := f.fillSheet(stock)
			if worth == 0 {
				break
			}
			layouts = append(layouts, f.repeat(layout))
		}
	}
	for _, part := range f.parts {
		for f.demand[part] > 0 {
			layout, ok := f.bestLayout(part)
			if !ok {
				break
			}
			layouts = append(layouts, f.repeat(layout))
		}
	}
	return layouts
}

// Gain is the worth that one more sheet of a stock would add to the layouts.
func Gain(problem *sheet.Problem, layouts []sheet.Layout, stock int, meter *sheet.Meter) float64 {
	_, worth := newFiller(problem, layouts, meter).fillSheet(stock)
	return worth
}

func newFiller(problem *sheet.Problem, layouts []sheet.Layout, meter *sheet.Meter) *filler {
	f := &filler{problem: problem, meter: meter}
	f.demand, f.supply = problem.Rest(layouts)
	f.parts = slices.DeleteFunc(problem.LargestFirst(), func(part int32) bool { return f.demand[part] <= 0 })
	f.place, f.wanted = make([]int, len(problem.Parts)), newWanted(problem, f.parts)
	for i, part := range f.parts {
		f.place[part] = i
	}
	f.stocks = problem.SortedStocks(func(a, b *sheet.Stock) int { return cmp.Or(sheet.ByValue(a, b), cmp.Compare(b.Wear, a.Wear)) })
	f.stocks = slices.DeleteFunc(f.stocks, func(stock int) bool { return f.supply[stock] <= 0 })
	return f
}

// bestLayout fills the stocks that hold the largest part, and keeps the best value for money.
func (f *filler) bestLayout(largest int32) (best sheet.Layout, ok bool) {
	var bestWorth, bestCost float64
	tried := 0
	for _, stock := range f.stocks {
		if !f.problem.Stocks[stock].Holds(&f.problem.Parts[largest]) {
			continue
		}
		layout, worth := f.fillSheet(stock)
		if cost := f.problem.Stocks[stock].Cost; tried == 0 || sheet.Compare(worth*bestCost, bestWorth*cost) > 0 {
			best, bestWorth, bestCost = layout, worth, cost
		}
		if tried++; tried == candidates || !f.meter.Spend(0) {
			break
		}
	}
	return best, tried > 0
}

func (f *filler) repeat(layout sheet.Layout) sheet.Layout {
	layout = sheet.Repeat(layout, f.demand, f.supply)
	for _, piece := range layout.Pieces {
		if f.demand[piece.Part] == 0 {
			f.wanted.remove(f.place[piece.Part])
		}
	}
	if f.supply[layout.Stock] == 0 {
		i := slices.Index(f.stocks, layout.Stock)
		f.stocks = slices.Delete(f.stocks, i, i+1)
	}
	return layout
}

// fillSheet tries both first cuts, with pieces lying and standing.
func (f *filler) fillSheet(stock int) (best sheet.Layout, most float64) {
	f.stock, best.Stock = &f.problem.Stocks[stock], stock
	for variant := range 4 {
		f.pieces, f.upright = f.pieces[:0], variant&2 != 0
		f.fill(sheet.Rect{Hi: f.stock.Size}, 1-variant&1, 1)
		var worth float64
		for _, piece := range f.pieces {
			f.demand[piece.Part]++
			worth += f.problem.Parts[piece.Part].Worth
		}
		if worth > most {
			best.Pieces, most = append(best.Pieces[:0], f.pieces...), worth
		}
		if !f.meter.Spend(20 * len(f.pieces)) {
			break
		}
	}
	return best, most
}

// fill cuts strips off a region along the axis, each as wide as its first piece.
func (f *filler) fill(region sheet.Rect, axis, stage int) {
	across := 1 - axis
	for {
		piece, ok := f.largestPiece(region, axis)
		if !ok {
			return
		}
		f.pieces = append(f.pieces, piece)
		f.demand[piece.Part]--
		if strip := region.Slice(axis, piece.Lo[axis], piece.Hi[axis]); stage < f.problem.StageLimit() {
			f.fill(strip.Slice(across, piece.Hi[across], strip.Hi[across]), across, stage+1)
			f.fill(strip.Slice(across, strip.Lo[across], piece.Lo[across]), across, stage+1)
		}
		f.fill(region.Slice(axis, region.Lo[axis], piece.Lo[axis]), axis, stage)
		region.Lo[axis] = piece.Hi[axis]
	}
}

// largestPiece places the largest part that fits the region, as low on the axis as it goes.
func (f *filler) largestPiece(region sheet.Rect, axis int) (piece sheet.Piece, found bool) {
	space, parts := region.Size(), f.problem.Parts
	if !space.Holds(f.problem.Least) {
		return piece, false
	}
	from := sort.Search(len(f.parts), func(i int) bool { return parts[f.parts[i]].Area <= space.Area() })
	// Defects may leave much less than the region.
	var reach sheet.Size
	rooms := f.stock.Sound
	if f.problem.Hiding {
		rooms = f.stock.Solid
	}
	for _, room := range rooms {
		size := shortFirst(room.Intersect(region).Size())
		reach = sheet.Size{max(reach[0], size[0]), max(reach[1], size[1])}
	}
	for at := f.wanted.next(from, reach); at >= 0; at = f.wanted.next(at+1, reach) {
		p := f.parts[at]
		sizes, n := parts[p].Sizes()
		for i := 0; i < n && f.demand[p] > 0; i++ {
			size := sizes[i]
			if f.upright {
				size = sizes[n-1-i]
			}
			if !space.Holds(size) {
				continue
			}
			for _, room := range f.stock.Room(&parts[p]) {
				if room = room.Intersect(region); room.Size().Holds(size) && (!found || room.Lo[axis] < piece.Lo[axis]) {
					piece, found = sheet.Piece{Rect: sheet.At(room.Lo, size), Part: p}, true
				}
			}
			if found {
				return piece, true
			}
		}
	}
	return piece, false
}
