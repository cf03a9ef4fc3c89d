package saw

import (
	"cmp"
	"slices"

	"cutplan/solver/internal/sheet"
)

// Arrange returns the layout's pieces with strips of equal width next to each
// other, so that the fence moves less, as far as that costs no offcut and no cut.
func (s *Saw) Arrange(stock int, pieces []sheet.Piece) []sheet.Piece {
	if s.problem.Free || !s.problem.Stocks[stock].Flawless() {
		return pieces
	}
	before := s.Cut(stock, pieces)
	if len(s.Cuts) == 0 {
		return pieces
	}
	axis := s.Cuts[0].Axis
	for _, depth := range []int{sheet.Uncuttable, 1} {
		arranged := slices.Clone(pieces)
		byWidth(arranged, axis, depth)
		if _, ok := s.problem.FirstAxis(arranged, axis); ok && !before.Better(s.Cut(stock, arranged)) {
			return arranged
		}
	}
	return pieces
}

// byWidth reorders the strips where they lie, widest first, to some depth.
func byWidth(pieces []sheet.Piece, axis, depth int) {
	if len(pieces) < 2 || depth == 0 {
		return
	}
	strips := sheet.AppendStrips(nil, pieces, axis)
	edge := strips[0].Lo[axis]
	slices.SortStableFunc(strips, func(a, b sheet.Strip) int { return cmp.Compare(b.Size()[axis], a.Size()[axis]) })
	for _, strip := range strips {
		move := edge - strip.Lo[axis]
		for i := range strip.Pieces {
			strip.Pieces[i].Lo[axis] += move
			strip.Pieces[i].Hi[axis] += move
		}
		edge += strip.Size()[axis]
		byWidth(strip.Pieces, 1-axis, depth-1)
	}
}
