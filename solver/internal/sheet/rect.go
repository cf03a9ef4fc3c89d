package sheet

import "slices"

// Size is an extent or a position, indexed by axis: 0 is x, and 1 is y.
type Size [2]int64

// Turned swaps the axes.
func (s Size) Turned() Size { return Size{s[1], s[0]} }

// Area is exact below 2^53.
func (s Size) Area() float64 { return float64(s[0]) * float64(s[1]) }

// Holds reports whether other fits inside s without turning.
func (s Size) Holds(other Size) bool { return other[0] <= s[0] && other[1] <= s[1] }

// Rect is a rectangle by its low and high corners.
type Rect struct{ Lo, Hi Size }

// At is the rectangle of a size whose low corner is lo.
func At(lo, size Size) Rect { return Rect{lo, Size{lo[0] + size[0], lo[1] + size[1]}} }

// Size is negative for an empty intersection.
func (r Rect) Size() Size { return Size{r.Hi[0] - r.Lo[0], r.Hi[1] - r.Lo[1]} }

// Area is that of its size.
func (r Rect) Area() float64 { return r.Size().Area() }

// Overlaps is false for rectangles that only touch.
func (r Rect) Overlaps(o Rect) bool {
	return r.Lo[0] < o.Hi[0] && o.Lo[0] < r.Hi[0] && r.Lo[1] < o.Hi[1] && o.Lo[1] < r.Hi[1]
}

// Contains allows shared edges.
func (r Rect) Contains(o Rect) bool {
	return r.Lo[0] <= o.Lo[0] && o.Hi[0] <= r.Hi[0] && r.Lo[1] <= o.Lo[1] && o.Hi[1] <= r.Hi[1]
}

// Intersect is what the two share.
func (r Rect) Intersect(o Rect) Rect {
	return Rect{Size{max(r.Lo[0], o.Lo[0]), max(r.Lo[1], o.Lo[1])}, Size{min(r.Hi[0], o.Hi[0]), min(r.Hi[1], o.Hi[1])}}
}

// Slice is r with its extent on one axis replaced.
func (r Rect) Slice(axis int, lo, hi int64) Rect {
	r.Lo[axis&1], r.Hi[axis&1] = lo, hi
	return r
}

// Subtract takes an obstacle out of a list of maximal empty rectangles, in
// place. Rectangles that cannot hold least are dropped.
func Subtract(empty []Rect, obstacle Rect, least Size) []Rect {
	kept, end := 0, len(empty)
	for i, r := range empty {
		if !r.Overlaps(obstacle) {
			empty[kept], empty[i] = r, empty[kept]
			kept++
		}
	}
	// A remnant can lie only within another on the same side of the obstacle, or
	// within a rectangle that touches the obstacle. Those are gathered first.
	touching := 0
	halo := Rect{Size{obstacle.Lo[0] - 1, obstacle.Lo[1] - 1}, Size{obstacle.Hi[0] + 1, obstacle.Hi[1] + 1}}
	for i, r := range empty[:kept] {
		if r.Overlaps(halo) {
			empty[touching], empty[i] = r, empty[touching]
			touching++
		}
	}
	for side := range 4 {
		axis, start := side&1, len(empty)
		for i := kept; i < end; i++ {
			r := empty[i]
			if side < 2 {
				r.Hi[axis] = obstacle.Lo[axis]
			} else {
				r.Lo[axis] = obstacle.Hi[axis]
			}
			if r.Hi[axis]-r.Lo[axis] < least[axis] || anyContains(empty[start:], r) || anyContains(empty[:touching], r) {
				continue
			}
			for j := len(empty) - 1; j >= start; j-- {
				if r.Contains(empty[j]) {
					empty[j] = empty[len(empty)-1]
					empty = empty[:len(empty)-1]
				}
			}
			empty = append(empty, r)
		}
	}
	return append(empty[:kept], empty[end:]...)
}

// SubtractAll is Subtract for many obstacles. It leaves its argument alone.
func SubtractAll(empty, obstacles []Rect, least Size) []Rect {
	empty = slices.Clone(empty)
	for _, obstacle := range obstacles {
		empty = Subtract(empty, obstacle, least)
	}
	return empty
}

func anyContains(rects []Rect, r Rect) bool {
	for i := range rects {
		if rects[i].Contains(r) {
			return true
		}
	}
	return false
}
