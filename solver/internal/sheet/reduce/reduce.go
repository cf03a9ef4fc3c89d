// Package reduce makes a problem easier without changing the fewest sheets that it needs.
package reduce

import (
	"slices"

	"cutplan/solver/internal/sheet"
)

// mostParts keeps the reductions, which compare parts in pairs, to a few milliseconds.
const mostParts = 300

// Reduced is a problem with some sheets settled, and its other parts perhaps enlarged.
// Its parts keep their places, though some have no pieces left.
type Reduced struct {
	*sheet.Problem
	Settled  []sheet.Layout
	original *sheet.Problem
}

// Of applies the reductions that are valid: none, unless there is one stock, and it is flawless.
// They assume that every piece is to be placed.
func Of(problem *sheet.Problem) Reduced {
	r := Unchanged(problem)
	if len(problem.Stocks) != 1 || !problem.Stocks[0].Flawless() || len(problem.Parts) > mostParts {
		return r
	}
	reduced := *problem
	reduced.Parts, reduced.Stocks = slices.Clone(problem.Parts), slices.Clone(problem.Stocks)
	r.Problem = &reduced
	for r.settle() {
	}
	r.enlarge()
	return r
}

// Unchanged is the problem with no reduction.
func Unchanged(problem *sheet.Problem) Reduced { return Reduced{Problem: problem, original: problem} }

// Restore turns layouts of the reduced problem into all those of the original.
func (r Reduced) Restore(layouts []sheet.Layout) []sheet.Layout {
	restored := slices.Clone(r.Settled)
	for _, layout := range layouts {
		layout.Pieces = slices.Clone(layout.Pieces)
		for i, piece := range layout.Pieces {
			if piece.Size() == r.Parts[piece.Part].Size {
				layout.Pieces[i].Rect = sheet.At(piece.Lo, r.original.Parts[piece.Part].Size)
			}
		}
		restored = append(restored, layout)
	}
	return restored
}

// enlarge is Boschetti and Mingozzi's reduction: a side grows by the room that no row of
// other pieces could use. It holds only for fixed parts, and only for one part at a time.
func (r *Reduced) enlarge() {
	const mostWork = 1 << 29
	extent := r.Stocks[0].Size
	if slices.ContainsFunc(r.Parts, func(p sheet.Part) bool { return p.Turns && p.Size[0] != p.Size[1] }) {
		return
	}
	for axis := range extent {
		if extent[axis] > mostWork/int64(len(r.Parts)*len(r.Parts)+4096) {
			continue
		}
		for _, i := range r.LargestFirst() {
			// Two pieces of one part could share a row, and each would count on the other's old size.
			if part := &r.Parts[i]; part.Count == 1 || part.Count > 1 && 2*part.Size[axis] > extent[axis] {
				room := extent[axis] - part.Size[axis]
				part.Size[axis] += room - sheet.SumsOf(r.Parts, axis, room, int(i)).AtMost(room)
				part.Area, part.Turns = part.Size.Area(), false
			}
		}
	}
}
