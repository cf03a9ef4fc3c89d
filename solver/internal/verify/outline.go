package verify

import (
	"math/big"

	"cutplan/solver/model"
)

// insideOutline holds when no edge passes through the box, and its centre is inside.
func insideOutline(b box, outline []model.Point) bool {
	twice := func(p model.Point) model.Point { return model.Point{2 * p[0], 2 * p[1]} }
	centre := model.Point{b.low[0] + b.high[0], b.low[1] + b.high[1]} // doubled, to stay whole
	inside := false
	for i, p := range outline {
		q := outline[(i+1)%len(outline)]
		if passesThrough(p, q, b) {
			return false
		}
		p, q = twice(p), twice(q)
		if (p[1] > centre[1]) != (q[1] > centre[1]) && (side(p, q, centre) > 0) == (q[1] > p[1]) {
			inside = !inside
		}
	}
	return inside
}

// passesThrough reports whether the segment pq meets the box's interior.
func passesThrough(p, q model.Point, b box) bool {
	for axis := range 2 {
		if max(p[axis], q[axis]) <= b.low[axis] || min(p[axis], q[axis]) >= b.high[axis] {
			return false
		}
	}
	var left, right bool
	for _, corner := range []model.Point{b.low, b.high, {b.low[0], b.high[1]}, {b.high[0], b.low[1]}} {
		s := side(p, q, corner)
		left, right = left || s > 0, right || s < 0
	}
	return left && right
}

// side is positive when r is left of the line from p to q, and negative when right.
func side(p, q, r model.Point) int {
	product := func(a, b model.Length) *big.Int {
		return new(big.Int).Mul(big.NewInt(int64(a)), big.NewInt(int64(b)))
	}
	return product(q[0]-p[0], r[1]-p[1]).Cmp(product(q[1]-p[1], r[0]-p[0]))
}
