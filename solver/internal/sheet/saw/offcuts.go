package saw

import (
	"slices"

	"cutplan/solver/internal/sheet"
)

// leave records a board with no piece on it, if it is worth keeping.
func (s *Saw) leave(board sheet.Rect) {
	switch {
	case !s.problem.Reusable(board.Size()):
	case len(s.stock.Gaps) == 0:
		s.Offcuts = append(s.Offcuts, board)
	default:
		s.salvage(board, nil)
	}
}

// salvage takes the largest empty rectangle of a region, again and again.
func (s *Saw) salvage(region sheet.Rect, pieces []sheet.Piece) {
	side := max(1, min(s.problem.MinOffcut[0], s.problem.MinOffcut[1]))
	least := sheet.Size{side, side}
	s.empty = append(s.empty[:0], region)
	for _, gap := range s.stock.Gaps {
		s.empty = sheet.Subtract(s.empty, gap, least)
	}
	for i := range pieces {
		s.empty = sheet.Subtract(s.empty, pieces[i].Rect, least)
	}
	for {
		var largest sheet.Rect
		for _, r := range s.empty {
			if r.Area() > largest.Area() && s.problem.Reusable(r.Size()) {
				largest = r
			}
		}
		if largest.Area() == 0 {
			return
		}
		s.Offcuts = append(s.Offcuts, largest)
		s.empty = sheet.Subtract(s.empty, largest, least)
	}
}

// joinStrips keeps a run of strips in one board when the waste beside them
// makes a larger offcut than any that cutting them apart would leave. That
// takes two more stages, so it is for saws without a limit.
func (s *Saw) joinStrips(board sheet.Rect, base, axis int) {
	strips := s.strips[base:]
	var best sheet.Band
	for i := range strips {
		for _, high := range [2]bool{true, false} {
			if b := sheet.BandBeside(board, strips, i, axis, high); b.Area() > best.Area() && s.problem.Reusable(b.Size()) {
				best = b
			}
		}
	}
	if best.Area() == 0 {
		return
	}
	joined, edge, count := strips[best.First], best.Lo[axis], 0
	for _, strip := range strips[best.First : best.Last+1] {
		if board.Slice(axis, edge, strip.Lo[axis]).Area() >= best.Area() {
			return
		}
		edge, count = strip.Hi[axis], count+len(strip.Pieces)
	}
	if board.Slice(axis, edge, best.Hi[axis]).Area() >= best.Area() {
		return
	}
	joined.Rect, joined.Pieces = best.Rect, joined.Pieces[:count]
	s.strips = slices.Replace(s.strips, base+best.First, base+best.Last+1, joined)
}
