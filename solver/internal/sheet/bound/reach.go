package bound

import (
	"math/big"

	"cutplan/solver/internal/sheet"
)

// maxReach is the longest side, in grid steps, for which sums are worked out.
const maxReach = 1 << 17

// reach knows which lengths a row of pieces can add up to, on each axis. Pieces
// pushed towards a corner end at such a sum, so the rest of a sheet is of no use.
type reach [2]*big.Int

func newReach(problem *sheet.Problem) (r reach) {
	for axis, extent := range envelope(problem) {
		if extent <= maxReach && len(problem.Parts) <= 500 {
			r[axis] = sums(problem.Parts, axis, extent, -1)
		}
	}
	return r
}

// sums has a bit set for each sum of the pieces' sides up to extent, without one piece of the part skip.
func sums(parts []sheet.Part, axis int, extent int64, skip int) *big.Int {
	set, shifted, next := big.NewInt(1), new(big.Int), new(big.Int)
	mask := new(big.Int).Lsh(set, uint(extent+1))
	mask.Sub(mask, set)
	for i := range parts {
		sizes, n := parts[i].Sizes()
		count := parts[i].Count
		if i == skip {
			count--
		}
		for range count {
			next.Set(set)
			for _, size := range sizes[:n] {
				if size[axis] <= extent {
					next.Or(next, shifted.Lsh(set, uint(size[axis])))
				}
			}
			if next.And(next, mask).Cmp(set) == 0 {
				break
			}
			set, next = next, set
		}
	}
	return set
}

// largestSum is the greatest sum in the set that is at most limit.
func largestSum(set *big.Int, limit int64) int64 {
	for limit > 0 && set.Bit(int(limit)) == 0 {
		limit--
	}
	return limit
}

// within is the part of a sheet that pieces can fill.
func (r reach) within(size sheet.Size) sheet.Size {
	for axis, set := range r {
		if set != nil {
			size[axis] = max(1, largestSum(set, min(size[axis], int64(set.BitLen()))))
		}
	}
	return size
}

// envelope is the smallest sheet that holds every stock.
func envelope(problem *sheet.Problem) (size sheet.Size) {
	for _, stock := range problem.Stocks {
		size = sheet.Size{max(size[0], stock.Size[0]), max(size[1], stock.Size[1])}
	}
	return size
}
