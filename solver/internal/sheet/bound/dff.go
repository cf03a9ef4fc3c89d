package bound

import (
	"cmp"
	"slices"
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

// countPieces is Carlier, Clautiaux and Moukrim's function that depends on the data. A side from k to
// half the extent counts one, and a longer one counts those that it keeps out. sides are in rising order.
func countPieces(extent, k int64, sides []side) dff {
	var ends []int64 // of the shortest pieces in a row
	var end int64
	for _, s := range sides {
		for n := 0; n < s.count && s.length >= k && 2*s.length <= extent && end+s.length <= extent; n++ {
			if end += s.length; len(ends) == 1000 {
				return roundOut(extent, 0)
			}
			ends = append(ends, end)
		}
	}
	most := float64(len(ends))
	return func(side int64) float64 {
		switch {
		case 2*side > extent:
			beside, _ := slices.BinarySearch(ends, extent-side+1)
			return 1 - float64(beside)/max(1, most)
		case side >= k:
			return 1 / max(1, most)
		}
		return 0
	}
}

// A side is a length that up to count pieces could have on some axis.
type side struct {
	length int64
	count  int
}

// plainFunctions is how many functions, at the head of each list, do not depend on the sides.
const plainFunctions = 7

// functions lists at most about limit functions that suit the given sides.
func functions(sides []side, extent int64, limit int) []dff {
	slices.SortFunc(sides, func(a, b side) int { return cmp.Compare(a.length, b.length) })
	var ks []int64
	for _, s := range sides {
		if 2*s.length > extent {
			s.length = extent - s.length + 1
		}
		if s.length > 0 && 2*s.length <= extent {
			ks = append(ks, s.length)
		}
	}
	slices.Sort(ks)
	ks = slices.Compact(ks)
	list := []dff{roundOut(extent, 0)}
	for k := range int64(plainFunctions - 1) {
		list = append(list, roundDown(extent, k+1))
	}
	for i := len(ks) - 1; i >= 0; i -= 1 + 3*len(ks)/limit {
		list = append(list, roundOut(extent, ks[i]), countSlots(extent, ks[i]), countPieces(extent, ks[i], sides))
	}
	return list
}
