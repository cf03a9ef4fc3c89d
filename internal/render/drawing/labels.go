package drawing

import (
	"math"
	"slices"
	"strings"

	"cutplan/internal/say"
	"cutplan/solver/model"
)

func (s *sheet) labels() {
	var tiny []model.Piece
	for _, piece := range s.layout.Pieces {
		if !s.labelPiece(piece) && s.Paper {
			tiny, s.written = append(tiny, piece), append(s.written, s.place(piece.Rect(s.Parts[piece.Part])))
		}
	}
	for _, offcut := range s.layout.Offcuts {
		size := s.Job.FormatSize(offcut.Length, offcut.Width)
		s.caption(s.place(offcut).Intersect(s.Window), offcutInk, offcutFill, say.T("Offcut")+" "+size, size)
	}
	if s.Paper {
		if !s.Detailed {
			s.callouts(tiny)
		}
		s.numberCuts()
	}
}

// bandInset is how far a part's text keeps from its edges, to be clear of the bands' dots.
func (v View) bandInset(part *model.Part) float64 {
	if part.Edges == (model.Edges{}) {
		return 0
	}
	return (bandRoom - 2.5) * v.Hair // text has a little air of its own
}

func oneLine(facts ...string) string { return strings.Join(facts, "  ") }

// labelPiece writes as much as fits, and reports whether that was at least the code.
// Each size stands along the edge that it measures, however the piece is turned.
func (s *sheet) labelPiece(piece model.Piece) bool {
	part := s.Parts[piece.Part]
	at := piece.Rect(part)
	whole := s.place(at).Intersect(s.Window)
	if whole.W <= 0 || whole.H <= 0 {
		return true
	}
	r, code := whole.inset(s.bandInset(part)), s.Code(part.ID)
	along, across := s.Job.FormatLength(at.Length), s.Job.FormatLength(at.Width)
	if s.spread(r, part, along, across) {
		return true
	}
	if r.H > r.W {
		along, across = across, along
	}
	size := along + " × " + across
	return s.caption(r, Ink, Colour{}, oneLine(code, part.Name(), size), oneLine(code, size)) ||
		s.block(r, r.H > r.W, Text{Colour: Ink}, Colour{}, code, size) || s.code(whole, code, Ink)
}

// spread labels a piece that has room for its sizes at its edges, and its code and name in the middle.
func (s *sheet) spread(r Rect, part *model.Part, along, across string) bool {
	code, t := s.Code(part.ID), s.Type
	width := s.font.Width(code, 1.5*t, true)
	if r.W < max(s.font.Width(along, t, false), width)+3*t || r.H < max(s.font.Width(across, t, false)+t, 4.2*t) {
		return false
	}
	var names []string
	if room := r.W - 3*t; part.Name() != code && room > 4*t {
		names = s.font.WrapTo(part.Name(), t, false, room, min(2, int((r.H-4.4*t)/(1.25*t))))
	}
	for _, name := range names {
		width = max(width, s.font.Width(name, t, false))
	}
	centre, height := r.Centre(), t*(1.8+1.25*float64(len(names)))
	s.write(Text{At: Point{centre.X, r.Y + 1.15*t}, Text: along, Size: t, Colour: Ink, Align: Middle})
	s.write(Text{At: Point{r.X + 1.15*t, centre.Y}, Text: across, Size: t, Colour: Ink, Align: Middle, Turned: true})
	centre, _ = s.clearSpot(r.inset(1.4*t), width+0.4*t, height)
	y := centre.Y + 0.8*t - 0.62*t*float64(len(names))
	s.write(Text{At: Point{centre.X, y}, Text: code, Size: 1.5 * t, Bold: true, Colour: Ink, Align: Middle})
	for _, name := range names {
		y += 1.25 * t
		s.write(Text{At: Point{centre.X, y}, Text: name, Size: t, Colour: Ink, Align: Middle})
	}
	if !part.Rotate && r.Y+r.H-y > 1.8*t {
		s.arrow(Point{centre.X, y + 0.9*t}, 1.8*t, 0.3*t, Muted)
	}
	return true
}

// caption writes the first of the texts that fits along the rectangle's longer side. One on a ground of its own is level if it can be.
func (s *sheet) caption(r Rect, ink, ground Colour, texts ...string) bool {
	return slices.ContainsFunc(texts, func(text string) bool {
		return ground.A > 0 && s.block(r, false, Text{Colour: ink}, ground, text) || s.block(r, r.H > r.W, Text{Colour: ink}, ground, text)
	})
}

// code letters a piece, level if it can.
func (s *sheet) code(r Rect, code string, ink Colour) bool {
	style := Text{Colour: ink, Bold: true}
	return s.block(r, false, style, Colour{}, code) || s.block(r, true, style, Colour{}, code)
}

const blockLeading = 1.15

// blockSize is the room that some lines need. A code, which is bold, does with less air.
func blockSize(font *Font, size float64, bold bool, lines ...string) (width, height float64) {
	for _, line := range lines {
		width = max(width, font.Width(line, size, bold))
	}
	air := 0.6 * size
	if bold {
		air = 0.1 * size
	}
	return width + air, (capHeight+blockLeading*float64(len(lines)-1))*size + air
}

// block writes lines near the middle of a rectangle, if they fit there clear of its defects.
// Only a code is written over a defect, since a piece must not go without it.
func (s *sheet) block(r Rect, turned bool, style Text, ground Colour, lines ...string) bool {
	w, h := blockSize(s.font, s.Type, style.Bold, lines...)
	if turned {
		w, h = h, w
	}
	if w > r.W || h > r.H {
		return false
	}
	centre, isClear := s.clearSpot(r, w, h)
	if !isClear && !style.Bold {
		return false
	}
	if ground.A > 0 {
		s.Add(Box{Rect: Rect{centre.X - w/2, centre.Y - h/2, w, h}, Fill: ground})
	}
	style.Size, style.Align, style.Turned = s.Type, Middle, turned
	for i, line := range lines {
		down := s.Type * (capHeight/2 + blockLeading*(float64(i)-float64(len(lines)-1)/2))
		if style.Text, style.At = line, (Point{centre.X, centre.Y + down}); turned {
			style.At = Point{centre.X + down, centre.Y}
		}
		s.write(style)
	}
	return true
}

// clearSpot finds the centre nearest a rectangle's own at which a box covers no defect. Failing that, it returns the rectangle's.
func (s *sheet) clearSpot(r Rect, w, h float64) (spot Point, found bool) {
	const mostTried = 16
	centre := r.Centre()
	var near []Rect
	for _, d := range s.defects {
		if d.Overlaps(r) {
			near = append(near, d)
		}
	}
	if near == nil {
		return centre, true
	}
	xs, ys := []float64{centre.X}, []float64{centre.Y}
	for _, d := range near[:min(len(near), mostTried)] {
		d = d.inset(-s.Hair)
		xs, ys = append(xs, d.X-w/2, d.X+d.W+w/2), append(ys, d.Y-h/2, d.Y+d.H+h/2)
	}
	spot, least := centre, math.Inf(1)
	for _, x := range xs {
		for _, y := range ys {
			dx, dy := math.Abs(x-centre.X), math.Abs(y-centre.Y)
			if dx+dy < least && dx <= max(0, r.W-w)/2 && dy <= max(0, r.H-h)/2 && !slices.ContainsFunc(near, Rect{x - w/2, y - h/2, w, h}.Overlaps) {
				spot, least, found = Point{x, y}, dx+dy, true
			}
		}
	}
	return spot, found
}

// extent is the room that a centred text takes, with a little air.
func (s *sheet) extent(t Text) Rect {
	width := s.font.Width(t.Text, t.Size, t.Bold) + 0.4*t.Size
	if t.Turned {
		return Rect{t.At.X - 0.95*t.Size, t.At.Y - width/2, 1.2 * t.Size, width}
	}
	return Rect{t.At.X - width/2, t.At.Y - 0.95*t.Size, width, 1.2 * t.Size}
}

func (s *sheet) write(t Text) {
	s.Add(t)
	if s.Paper {
		s.written = append(s.written, s.extent(t))
	}
}
