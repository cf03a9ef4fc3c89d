package drawing

import (
	"math"

	"cutplan/solver/model"
)

var bandInk = RGB(0x6b2f8a)

// bandDot is the size of a band's dots, and bandRoom how far they reach into a piece, both in hairs.
const bandDot, bandRoom = 3, 5

// edges marks a piece's banded edges with a row of dots, set in from the edge so that it cannot pass for a cut.
func (s *sheet) edges(piece model.Piece) {
	part := s.Parts[piece.Part]
	if part.Edges == (model.Edges{}) || s.Type == 0 {
		return
	}
	r, bands := s.place(piece.Rect(part)), part.Edges.List()
	dot := min(bandDot*s.Hair, r.W/8, r.H/8)
	left, top, right, bottom := r.X+1.4*dot, r.Y+1.4*dot, r.X+r.W-1.4*dot, r.Y+r.H-1.4*dot
	sides := [4][2]Point{{{left, bottom}, {right, bottom}}, {{left, top}, {right, top}}, {{left, top}, {left, bottom}}, {{right, top}, {right, bottom}}}
	if piece.Rotated { // anticlockwise
		sides = [4][2]Point{sides[3], sides[2], sides[0], sides[1]}
	}
	for i, side := range sides {
		if bands[i] != "" && r.Overlaps(s.Window) {
			s.dots(side[0], side[1], dot, s.Window)
		}
	}
}

// dots runs right or down.
func (d *Drawing) dots(from, to Point, size float64, window Rect) {
	from = Point{max(from.X, min(window.X, to.X)), max(from.Y, min(window.Y, to.Y))}
	to = Point{max(from.X, min(to.X, window.X+window.W)), max(from.Y, min(to.Y, window.Y+window.H))}
	count := math.Max(1, math.Round((to.X-from.X+to.Y-from.Y)/(2*math.Max(size, 0.5))))
	for i := 0.0; i <= count; i++ {
		if dot := (Rect{from.X + (to.X-from.X)*i/count - size/2, from.Y + (to.Y-from.Y)*i/count - size/2, size, size}); dot.Overlaps(window) {
			d.Add(Box{Rect: dot, Fill: bandInk})
		}
	}
}
