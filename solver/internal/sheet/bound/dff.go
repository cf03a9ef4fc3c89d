package bound

import (
	"math"
	"slices"

	"cutplan/solver/internal/sheet"
)

// A dual feasible function resizes pieces so that any row that fitted the sheet
// still does. Resizing both axes keeps every layout valid (Fekete and Schepers),
// so the resized area is a bound. It returns a share of the sheet's side.
type dff func(side int64) float64

// roundOut takes nothing from sides under k, and everything for sides that leave less than k.
func roundOut(extent, k int64) dff {
	return func(side int64) float64 {
		switch {
		case side > extent-k:
			return 1
		case side < k:
			return 0
		}
		return float64(side) / float64(extent)
	}
}

// countSlots is Carlier, Clautiaux and Moukrim's: it counts the slots of width k that a side takes.
func countSlots(extent, k int64) dff {
	slots := float64(extent / k)
	return func(side int64) float64 {
		switch {
		case 2*side > extent:
			return 1 - float64((extent-side)/k)/slots
		case 2*side == extent:
			return 0.5
		}
		return float64(side/k) / slots
	}
}

// roundDown is Fekete and Schepers': it rounds a side down to a multiple of 1/(k+1), and scales that up.
func roundDown(extent, k int64) dff {
	return func(side int64) float64 {
		if side*(k+1)%extent == 0 {
			return float64(side) / float64(extent)
		}
		return float64(side*(k+1)/extent) / float64(k)
	}
}

// functions lists at most about limit functions that suit the given sides.
func functions(sides []int64, extent int64, limit int) []dff {
	var ks []int64
	for _, side := range sides {
		if 2*side > extent {
			side = extent - side + 1
		}
		if side > 0 && 2*side <= extent {
			ks = append(ks, side)
		}
	}
	slices.Sort(ks)
	ks = slices.Compact(ks)
	list := []dff{roundOut(extent, 0)}
	for k := range int64(6) {
		list = append(list, roundDown(extent, k+1))
	}
	for i := len(ks) - 1; i >= 0; i -= 1 + 2*len(ks)/limit {
		list = append(list, roundOut(extent, ks[i]), countSlots(extent, ks[i]))
	}
	return list
}

// dualFeasible bounds the sheets, were each as large as the envelope of the stock.
func dualFeasible(problem *sheet.Problem) int {
	extent := newReach(problem).within(envelope(problem))
	// Each part has two entries, equal if it can lie only one way.
	var sides [2][]int64
	for i := range problem.Parts {
		sizes, n := problem.Parts[i].Sizes()
		if n == 1 || !extent.Holds(sizes[1]) {
			sizes[1] = sizes[0]
		} else if !extent.Holds(sizes[0]) {
			sizes[0] = sizes[1]
		}
		for axis := range sides {
			sides[axis] = append(sides[axis], min(sizes[0][axis], extent[axis]), min(sizes[1][axis], extent[axis]))
		}
	}
	limit := max(4, int(math.Sqrt(3e6/float64(len(problem.Parts)))))
	var shares [2][][]float64
	for axis := range shares {
		for _, f := range functions(sides[axis], max(1, extent[axis]), limit) {
			row := make([]float64, len(sides[axis]))
			for i, side := range sides[axis] {
				row[i] = f(side)
			}
			shares[axis] = append(shares[axis], row)
		}
	}
	var most float64
	for _, xs := range shares[0] {
		for _, ys := range shares[1] {
			most = max(most, resizedArea(problem.Parts, xs, ys, extent))
		}
	}
	return roundUp(most)
}

// resizedArea takes each part the way that is smaller. On a square sheet a
// layout's mirror image is valid too, so a part that turns counts at its mean.
func resizedArea(parts []sheet.Part, xs, ys []float64, extent sheet.Size) float64 {
	var smaller, mean float64
	symmetric := extent[0] == extent[1]
	for i := range parts {
		a, b := xs[2*i]*ys[2*i], xs[2*i+1]*ys[2*i+1]
		count := float64(parts[i].Count)
		mean += count * (a + b) / 2
		if b < a {
			a = b
		}
		smaller += count * a
		symmetric = symmetric && parts[i].Turns
	}
	if symmetric {
		return mean
	}
	return smaller
}
