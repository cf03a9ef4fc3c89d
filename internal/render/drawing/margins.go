package drawing

import (
	"slices"

	"cutplan/internal/say"
	"cutplan/solver/model"
)

// margins gives the sheet's size and grain, below it and to its left, beyond a gutter.
func (s *sheet) margins(gutter float64) {
	whole, size := s.whole().inset(-gutter), 1.1*s.Type
	centre, below := whole.Centre(), whole.Y+whole.H+1.4*size
	length, grain := s.Job.FormatLength(s.stock.Length), say.T("Grain")
	half, grainWidth := s.font.Width(length, size, false)/2+size, s.font.Width(grain, size, false)+4*size
	x, right := centre.X, max(whole.X+whole.W, centre.X+half+grainWidth)
	if s.Keyed {
		// The key shares the line if there is room. Otherwise it gets its own, or on a screen, none.
		if key, end := s.key(Point{whole.X, below}); end+2*half+grainWidth <= right {
			s.Add(key...)
			x = max(x, end+half)
		} else if s.Paper {
			key, _ = s.key(Point{whole.X, below + 1.5*size})
			s.Add(key...)
		}
	}
	s.Add(Text{At: Point{x, below}, Text: length, Size: size, Colour: s.Margin, Align: Middle},
		Text{At: Point{whole.X - 0.6*size, centre.Y}, Text: s.Job.FormatLength(s.stock.Width), Size: size, Colour: s.Margin, Align: Middle, Turned: true},
		Text{At: Point{right - 4*size, below}, Text: grain, Size: size, Colour: s.Margin, Align: Right})
	s.arrow(Point{right - 1.8*size, below - size*capHeight/2}, 3*size, 0.4*size, s.Margin)
}

// key says what the marks on this layout mean, from a point on the baseline, and returns where it ends.
func (s *sheet) key(at Point) (d Drawing, end float64) {
	t := s.Type
	swatch := func() Rect { return Rect{at.X, at.Y - 0.9*t, 1.8 * t, 1.1 * t} }
	name := func(text string) {
		d.Add(Text{At: Point{at.X + 2.3*t, at.Y}, Text: text, Size: t, Colour: s.Margin})
		at.X += 3.6*t + s.font.Width(text, t, false)
	}
	if len(s.stock.Defects) > 0 {
		d.Add(s.defectBox(swatch()))
		name(say.T("Defect"))
	}
	if len(s.layout.Offcuts) > 0 {
		d.Add(s.offcutBox(swatch()))
		name(say.T("Offcut to keep"))
	}
	if slices.ContainsFunc(s.layout.Pieces, func(p model.Piece) bool { return s.Parts[p.Part].Edges != model.Edges{} }) {
		r := swatch()
		d.Add(Box{Rect: r, Fill: White}, Dots{Point{r.X + 3*s.Hair, r.Centre().Y}, Point{r.X + r.W - 3*s.Hair, r.Centre().Y}, bandDot * s.Hair, bandInk})
		name(say.T("Edge band"))
	}
	return d, at.X
}
