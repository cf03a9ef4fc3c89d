package drawing

import (
	"math"
	"slices"

	"cutplan/internal/report"
	"cutplan/solver/model"
)

// View says where a sheet goes, and how it is drawn.
type View struct {
	// Origin is where the sheet's top left corner goes, and Scale is the size of one of the job's units.
	Origin Point
	Scale  float64
	// Window is what can be seen. Shapes outside it are left out.
	Window Rect
	// Type is the smallest size of text. Zero leaves out all text, as in a thumbnail.
	Type float64
	// Hair is the thinnest line.
	Hair float64
	// Margin is the colour of what is written around the sheet.
	Margin Colour
	// Selected is the ID of a part to light up.
	Selected string
	// Paper spares ink, numbers the cuts, and letters even the pieces that are too small for it.
	Paper bool
	// Detailed leaves out the callouts, since enlarged details follow.
	Detailed bool
	// Keyed says below the sheet what its marks mean.
	Keyed bool
}

type sheet struct {
	View
	Drawing
	*report.Report
	font   *Font
	layout *model.Layout
	stock  *model.Stock
	// written is where text, defects and tiny pieces lie on the sheet, which cut numbers keep clear of.
	written, defects []Rect
}

// Sheet draws a layout.
func Sheet(r *report.Report, layout *model.Layout, font *Font, view View) Drawing {
	s := &sheet{View: view, Report: r, font: font, layout: layout, stock: r.Stock[layout.Stock]}
	s.board()
	for _, offcut := range layout.Offcuts {
		s.box(s.offcutBox(s.place(offcut)))
	}
	if s.Paper && s.Type > 0 {
		s.cuts()
	}
	lit := s.lit()
	for _, piece := range layout.Pieces {
		s.piece(s.place(piece.Rect(s.Parts[piece.Part])), piece.Part, lit)
		s.edges(piece)
	}
	for _, defect := range s.stock.Defects {
		s.defect(defect)
	}
	if s.Type > 0 {
		s.labels()
		s.margins(0)
	}
	return s.Drawing
}

func (s *sheet) point(x, y model.Length) Point {
	return Point{s.Origin.X + x.Float()*s.Scale, s.Origin.Y + (s.stock.Width-y).Float()*s.Scale}
}

func (s *sheet) place(r model.Rect) Rect { return s.Place(s.stock, r) }

func (s *sheet) whole() Rect {
	return s.place(model.Rect{Length: s.stock.Length, Width: s.stock.Width})
}

func (s *sheet) box(b Box) {
	if b.Overlaps(s.Window) {
		s.Add(b)
	}
}

func (s *sheet) ground() Colour {
	if s.Paper {
		return Band
	}
	return wood
}

func (s *sheet) board() {
	fill, whole := s.ground(), s.whole()
	if len(s.stock.Outline) > 0 {
		path := Path{Fill: fill, Stroke: woodEdge, Width: 1.5 * s.Hair}
		for _, corner := range s.stock.Outline {
			path.Points = append(path.Points, s.point(corner[0], corner[1]))
		}
		s.Add(path)
		return
	}
	s.box(Box{Rect: whole, Fill: fill})
	if seen := whole.Intersect(s.Window); s.Type > 0 && !s.Paper {
		pitch := 7 * s.Hair
		for y := whole.Y + math.Ceil((seen.Y-whole.Y)/pitch)*pitch; y < seen.Y+seen.H-s.Hair; y += pitch {
			s.box(Box{Rect: Rect{seen.X, y, seen.W, s.Hair}, Fill: woodGrain})
		}
	}
	s.box(Box{Rect: whole, Stroke: woodEdge, Width: s.Hair})
}

func (s *sheet) piece(at Rect, part string, othersLit bool) {
	b := Box{Rect: at, Fill: PartColour(s.Row(part)), Stroke: Muted, Width: s.Hair}
	switch {
	case part == s.Selected:
		b.Fill, b.Stroke = selection, Ink
		if s.Type > 0 {
			b.Width *= 2.5
		}
	case othersLit:
		b.Fill = paler(b.Fill)
	case s.Paper:
		b.Fill, b.Stroke = paler(b.Fill), Ink
	}
	s.box(b)
}

// lit reports whether the selected part lies on this layout.
func (s *sheet) lit() bool {
	return slices.ContainsFunc(s.layout.Pieces, func(p model.Piece) bool { return p.Part == s.Selected })
}

func (v View) offcutBox(r Rect) Box {
	return Box{Rect: r, Fill: offcutFill, Stroke: offcutLine, Width: v.Hair, Hatch: 9 * v.Hair}
}

func (v View) defectBox(r Rect) Box {
	return Box{Rect: r, Fill: DangerTint, Stroke: Danger, Width: v.Hair, Hatch: 7 * v.Hair, Crossed: true}
}

// defect is never drawn too small to see.
func (s *sheet) defect(defect model.Rect) {
	r := s.place(defect).Intersect(s.whole())
	if r.W <= 0 || r.H <= 0 {
		return
	}
	centre, w, h := r.Centre(), max(r.W, 4*s.Hair), max(r.H, 4*s.Hair)
	r = Rect{centre.X - w/2, centre.Y - h/2, w, h}
	s.box(s.defectBox(r))
	s.written, s.defects = append(s.written, r), append(s.defects, r)
}
