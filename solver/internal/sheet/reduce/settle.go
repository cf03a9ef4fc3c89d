package reduce

import (
	"slices"

	"cutplan/solver/internal/sheet"
)

// settle is Martello and Vigo's reduction. A piece that can share a sheet with nothing gets its own. Another
// takes its largest companion, if whatever else could join it would fit in that companion's place.
func (r *Reduced) settle() (changed bool) {
	order := r.LargestFirst()
	for _, i := range order {
		for r.Parts[i].Count > 0 {
			r.Parts[i].Count--
			pieces, ok := r.bestSheetFor(i, order)
			if r.Parts[i].Count++; !ok {
				break
			}
			demand := r.Demand()
			layout := sheet.Repeat(sheet.Layout{Pieces: pieces}, demand, []int{sheet.Unlimited})
			for _, piece := range pieces {
				r.Parts[piece.Part].Count = demand[piece.Part]
			}
			r.Stocks[0].Count, r.Stocks[0].Most = max(0, r.Stocks[0].Count-layout.Count), max(0, r.Stocks[0].Most-layout.Count)
			r.Settled, changed = append(r.Settled, layout), true
		}
	}
	return changed
}

// bestSheetFor is for a piece that has been taken out of the demand.
func (r *Reduced) bestSheetFor(i int32, order []int32) (pieces []sheet.Piece, ok bool) {
	extent := r.Stocks[0].Size
	var company []int32 // largest first, up to three pieces of a part
	for _, j := range order {
		if _, ok := r.pair(i, j, extent); ok {
			company = append(company, []int32{j, j, j}[:min(3, r.Parts[j].Count)]...)
		}
	}
	if len(company) == 0 {
		sizes, n := r.Parts[i].Sizes()
		if !extent.Holds(sizes[0]) {
			sizes[0] = sizes[n-1]
		}
		return []sheet.Piece{{Rect: sheet.Rect{Hi: sizes[0]}, Part: i}}, true
	}
	// The margin makes rounding err towards a set that might fit.
	room := (extent.Area() - r.Parts[i].Area) + 1e-9*extent.Area()
	area := func(parts ...int32) (sum float64) {
		for _, j := range parts {
			sum += r.Parts[j].Area
		}
		return sum
	}
	if n := len(company); n >= 3 && area(company[n-3:]...) <= room {
		return nil, false
	}
	places, n := r.Parts[company[0]].Sizes()
	for _, place := range places[:n] {
		for k, j := range company {
			if sizes, n := r.Parts[j].Sizes(); !slices.ContainsFunc(sizes[:n], place.Holds) {
				return nil, false
			}
			for _, other := range company[:k] {
				_, together := r.pair(j, other, extent)
				// Two pieces in the place of one may need another stage.
				if _, inPlace := r.pair(j, other, place); together && area(j, other) <= room && (!inPlace || r.Stages > 0) {
					return nil, false
				}
			}
		}
	}
	pair, _ := r.pair(i, company[0], extent)
	return pair[:], true
}

// pair lays two pieces side by side within a size, if they can be.
func (r *Reduced) pair(a, b int32, within sheet.Size) (pieces [2]sheet.Piece, ok bool) {
	firsts, m := r.Parts[a].Sizes()
	seconds, n := r.Parts[b].Sizes()
	for _, first := range firsts[:m] {
		for _, second := range seconds[:n] {
			for _, lo := range [2]sheet.Size{{first[0], 0}, {0, first[1]}} {
				if beside := sheet.At(lo, second); within.Holds(first) && within.Holds(beside.Hi) {
					return [2]sheet.Piece{{Rect: sheet.Rect{Hi: first}, Part: a}, {Rect: beside, Part: b}}, true
				}
			}
		}
	}
	return pieces, false
}
