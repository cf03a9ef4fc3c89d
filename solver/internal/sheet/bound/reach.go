package bound

import "cutplan/solver/internal/sheet"

// maxReach is the longest side, in grid steps, for which sums are worked out.
const maxReach = 1 << 17

// reach knows which lengths a row of pieces can add up to, on each axis. Pieces
// pushed towards a corner end at such a sum, so the rest of a sheet is of no use.
type reach [2]*sheet.Sums

func newReach(problem *sheet.Problem) (r reach) {
	for axis, extent := range problem.Envelope() {
		if extent <= maxReach && len(problem.Parts) <= 500 {
			r[axis] = new(sheet.SumsOf(problem.Parts, axis, extent, -1))
		}
	}
	return r
}

// within is the part of a sheet that pieces can fill.
func (r reach) within(size sheet.Size) sheet.Size {
	for axis, sums := range r {
		if sums != nil {
			size[axis] = max(1, sums.AtMost(size[axis]))
		}
	}
	return size
}
