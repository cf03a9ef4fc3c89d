package bound

import (
	"cmp"
	"math"
	"slices"

	"cutplan/solver/internal/sheet"
)

// A Scale gives each part a share of a sheet, such that the pieces on any one sheet have at most 1 between them.
type Scale []float64

// Total is the share of all the pieces.
func (s Scale) Total(parts []sheet.Part) (total float64) {
	for i, share := range s {
		total += float64(parts[i].Count) * share
	}
	return total
}

// resizer applies dual feasible functions to a problem, as if each sheet were as large as the envelope of the stock.
type resizer struct {
	parts []sheet.Part
	// shares has a row for each function. Each part has two entries, equal if it can lie only one way.
	shares [2][][]float64
	// symmetric is true on a square sheet when every part turns, so that a layout's mirror image is valid too.
	symmetric bool
}

func newResizer(problem *sheet.Problem) *resizer {
	extent := newReach(problem).within(problem.Envelope())
	r := &resizer{parts: problem.Parts, symmetric: extent[0] == extent[1]}
	var sides [2][]side
	for _, part := range problem.Parts {
		sizes, n := part.Sizes()
		if n == 1 || !extent.Holds(sizes[1]) {
			sizes[1] = sizes[0]
		} else if !extent.Holds(sizes[0]) {
			sizes[0] = sizes[1]
		}
		for axis := range sides {
			sides[axis] = append(sides[axis], side{min(sizes[0][axis], extent[axis]), part.Count}, side{min(sizes[1][axis], extent[axis]), part.Count})
			if sizes[0] == sizes[1] {
				sides[axis][len(sides[axis])-1].count = 0
			}
		}
		r.symmetric = r.symmetric && part.Turns
	}
	limit := max(4, int(math.Sqrt(4e6/float64(len(problem.Parts)))))
	for axis := range r.shares {
		for _, f := range functions(slices.Clone(sides[axis]), max(1, extent[axis]), limit) {
			row := make([]float64, len(sides[axis]))
			for i, side := range sides[axis] {
				row[i] = f(side.length)
			}
			r.shares[axis] = append(r.shares[axis], row)
		}
	}
	return r
}

// scale fills in the scale of a function on each axis. A part counts the way that is smaller, or with symmetry, at its mean.
func (r *resizer) scale(scale Scale, x, y int) Scale {
	xs, ys := r.shares[0][x], r.shares[1][y]
	for i := range scale {
		a, b := xs[2*i]*ys[2*i], xs[2*i+1]*ys[2*i+1]
		if r.symmetric {
			a = (a + b) / 2
		} else if b < a {
			a = b
		}
		scale[i] = a
	}
	return scale
}

// strongest returns up to n scales with the greatest totals.
func (r *resizer) strongest(n int) (scales []Scale) {
	type pair struct {
		x, y  int
		total float64
	}
	var best []pair
	scratch := make(Scale, len(r.parts))
	for x := range r.shares[0] {
		for y := range r.shares[1] {
			total := r.scale(scratch, x, y).Total(r.parts)
			if i, same := slices.BinarySearchFunc(best, total, func(p pair, total float64) int { return cmp.Compare(total, p.total) }); i < n && !same {
				best = slices.Insert(best, i, pair{x, y, total})[:min(n, len(best)+1)]
			}
		}
	}
	for _, p := range best {
		scales = append(scales, r.scale(make(Scale, len(r.parts)), p.x, p.y))
	}
	return scales
}

// Scales returns the conditions of Fekete and Schepers that best rule out sets of the problem's pieces, the strongest first.
func Scales(problem *sheet.Problem) []Scale {
	const strong, plain = 12, 4
	r := newResizer(problem)
	scales := r.strongest(strong)
	for x := range plain {
		for y := range plain {
			scales = append(scales, r.scale(make(Scale, len(r.parts)), x, y))
		}
	}
	return scales
}

// dualFeasible bounds the sheets. A scale turns the problem into one of bars, to which the functions apply once more.
func dualFeasible(problem *sheet.Problem) int {
	const bar = 720720 // divisible by every number up to 16
	var most float64
	for _, scale := range newResizer(problem).strongest(max(1, min(20, 2000/len(problem.Parts)))) {
		most = max(most, scale.Total(problem.Parts))
		sides := make([]side, len(scale))
		for i, share := range scale {
			// The nudge undoes rounding. It adds up to less than one step on any bar.
			sides[i] = side{int64(share * bar * (1 + 1e-12)), problem.Parts[i].Count}
		}
		for _, f := range functions(sides, bar, 60) {
			var total float64
			for _, s := range sides {
				total += float64(s.count) * f(s.length)
			}
			most = max(most, total)
		}
	}
	return roundUp(most)
}
