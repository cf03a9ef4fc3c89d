package sheetjob

import (
	"math/big"
	"slices"

	"cutplan/solver/model"
)

// stairSteps is how many steps stand in for a slanted edge that spans the whole sheet.
const stairSteps = 256

// outsideOf covers what lies outside a sheet's outline with disjoint rectangles.
// Slanted edges become stairs that stay inside, and then the cover is rough.
func outsideOf(s *model.Stock) (outside []model.Rect, rough bool) {
	if len(s.Outline) == 0 {
		return nil, false
	}
	// Steps end on round numbers, which keeps the grid coarse and the plan legible.
	fine := model.Length(1)
	for fine*20_000 <= max(s.Length, s.Width) {
		fine *= 10
	}
	xs := []model.Length{0, s.Length}
	for i, p := range s.Outline {
		xs = append(xs, p[0])
		q := s.Outline[(i+1)%len(s.Outline)]
		if p[0] == q[0] || p[1] == q[1] {
			continue
		}
		rough = true
		run, rise := max(p[0]-q[0], q[0]-p[0]), max(p[1]-q[1], q[1]-p[1])
		steps := model.Length(1 + stairSteps*min(run.Float()/s.Length.Float(), rise.Float()/s.Width.Float()))
		for k := model.Length(1); k < steps; k++ {
			xs = append(xs, (min(p[0], q[0])+run/steps*k)/fine*fine)
		}
	}
	slices.Sort(xs)
	xs = slices.Compact(xs)
	for i, x := range xs[1:] {
		edge := model.Length(0)
		for _, span := range append(insideSpans(s.Outline, xs[i], x, fine), [2]model.Length{s.Width, s.Width}) {
			if span[0] > edge {
				outside = extend(outside, model.Rect{X: xs[i], Y: edge, Length: x - xs[i], Width: span[0] - edge})
			}
			edge = span[1]
		}
	}
	return outside, rough
}

// extend adds a rectangle, or lengthens the one that it continues.
func extend(rects []model.Rect, r model.Rect) []model.Rect {
	for i, left := range slices.Backward(rects) {
		if left.X+left.Length == r.X && left.Y == r.Y && left.Width == r.Width {
			rects[i].Length += r.Length
			return rects
		}
	}
	return append(rects, r)
}

// insideSpans lists the ranges of y that are inside the outline all the way from x0 to x1.
func insideSpans(outline []model.Point, x0, x1, fine model.Length) (spans [][2]model.Length) {
	var crossings [][2]model.Length // each edge's lowest and highest y
	for i, p := range outline {
		q := outline[(i+1)%len(outline)]
		if p[0] > q[0] {
			p, q = q, p
		}
		if p[0] <= x0 && x1 <= q[0] {
			low0, high0 := heightAt(p, q, x0, fine)
			low1, high1 := heightAt(p, q, x1, fine)
			crossings = append(crossings, [2]model.Length{min(low0, low1), max(high0, high1)})
		}
	}
	slices.SortFunc(crossings, func(a, b [2]model.Length) int { return slices.Compare(a[:], b[:]) })
	var reach model.Length
	for i := 0; i+1 < len(crossings); i++ {
		if reach = max(reach, crossings[i][1]); i%2 == 0 && reach < crossings[i+1][0] {
			spans = append(spans, [2]model.Length{reach, crossings[i+1][0]})
		}
	}
	return spans
}

// heightAt brackets the y of the edge pq at x between round numbers.
func heightAt(p, q model.Point, x, fine model.Length) (low, high model.Length) {
	rise := new(big.Int).Mul(big.NewInt(int64(q[1]-p[1])), big.NewInt(int64(x-p[0])))
	rise, rest := rise.DivMod(rise, big.NewInt(int64(q[0]-p[0])), new(big.Int))
	y := p[1] + model.Length(rise.Int64())
	if rest.Sign() == 0 && (y == p[1] || y == q[1] || y%fine == 0) {
		return y, y
	}
	return max(y/fine*fine, min(p[1], q[1])), min((y/fine+1)*fine, max(p[1], q[1]))
}
