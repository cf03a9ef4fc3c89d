package drawing

import (
	"cutplan/solver/model"
)

var bandInk = rgb(0x6b2f8a)

// bandDot is the size of a band's dots, and bandRoom how far they reach into a piece, both in hairs.
const bandDot, bandRoom = 3.4, 6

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
		if seen := (Rect{side[0].X, side[0].Y, side[1].X - side[0].X, side[1].Y - side[0].Y}).Intersect(s.Window); bands[i] != "" && seen.W >= 0 && seen.H >= 0 {
			s.Add(Dots{Point{seen.X, seen.Y}, Point{seen.X + seen.W, seen.Y + seen.H}, dot, bandInk})
		}
	}
}
