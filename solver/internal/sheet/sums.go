package sheet

import "math/big"

// Sums is the lengths that a row of pieces can add up to.
type Sums struct{ set *big.Int }

// SumsOf finds them up to extent on an axis, leaving out one piece of the part skip, if that is not -1.
func SumsOf(parts []Part, axis int, extent int64, skip int) Sums {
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
	return Sums{set}
}

// AtMost is the greatest sum that is at most limit.
func (s Sums) AtMost(limit int64) int64 {
	limit = min(limit, int64(s.set.BitLen()))
	for limit > 0 && s.set.Bit(int(limit)) == 0 {
		limit--
	}
	return limit
}
