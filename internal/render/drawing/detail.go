package drawing

import (
	"cmp"
	"slices"

	"cutplan/internal/report"
	"cutplan/solver/model"
)

// Detail is some pieces of a layout, enlarged until their sizes can be written on them.
type Detail struct {
	// Area is the part of the sheet that is shown.
	Area   model.Rect
	Scale  float64
	Pieces []model.Piece
}

// scaleToRead is the least scale at which a piece holds its code and its size.
func scaleToRead(r *report.Report, part *model.Part, font *Font, size float64) float64 {
	long, short := max(part.Length, part.Width).Float(), min(part.Length, part.Width).Float()
	text := font.Width(r.Code(part.ID)+"  "+r.Job.FormatSize(part.Length, part.Width), size, false)
	return 1.02 * max((text+0.6*size)/long, (CapHeight+0.6)*size/short)
}

// Details cover the pieces that are too small for their sizes at the view's scale, each filling the view's window.
// There are none if a few callouts and the table of parts will do.
func Details(r *report.Report, layout *model.Layout, font *Font, view View) (details []Detail) {
	const fewParts, mostDetails = 8, 12
	var small []model.Piece
	parts, scale := map[string]bool{}, 0.0
	for _, piece := range layout.Pieces {
		if needed := scaleToRead(r, r.Parts[piece.Part], font, view.Type); needed > view.Scale {
			small, parts[piece.Part], scale = append(small, piece), true, max(scale, needed)
		}
	}
	if len(parts) <= fewParts {
		return nil
	}
	slices.SortFunc(small, func(a, b model.Piece) int { return cmp.Compare(a.X, b.X) })
	scale = min(scale, 8*view.Scale)
	area := model.Rect{Length: model.Length(view.Window.W / scale * model.One), Width: model.Length(view.Window.H / scale * model.One)}
	inside := func(piece model.Piece) bool {
		at := piece.Rect(r.Parts[piece.Part])
		return at.X >= area.X && at.Y >= area.Y && at.X+at.Length <= area.X+area.Length && at.Y+at.Width <= area.Y+area.Width
	}
	for len(small) > 0 && len(details) < mostDetails {
		area.X, area.Y = small[0].X, small[0].Y
		for _, piece := range small {
			if piece.X+piece.Rect(r.Parts[piece.Part]).Length <= area.X+area.Length {
				area.Y = min(area.Y, piece.Y)
			}
		}
		shown := slices.DeleteFunc(slices.Clone(layout.Pieces), func(piece model.Piece) bool { return !inside(piece) })
		if before := len(small); len(shown) > 0 {
			if small = slices.DeleteFunc(small, inside); len(small) < before {
				details = append(details, Detail{area, scale, shown})
				continue
			}
		}
		small = small[1:] // it is longer than a page at this scale
	}
	return details
}

// Enlarged draws a detail's pieces in the view's window.
func Enlarged(r *report.Report, layout *model.Layout, d Detail, font *Font, view View) Drawing {
	s := &sheet{View: view, Report: r, font: font, stock: r.Stock[layout.Stock]}
	s.Scale, s.Origin = d.Scale, Point{}
	at := s.place(d.Area)
	s.Origin = Point{view.Window.X - at.X, view.Window.Y - at.Y}
	for _, piece := range d.Pieces {
		s.piece(s.place(piece.Rect(r.Parts[piece.Part])), piece.Part, false)
		s.edges(piece)
		s.labelPiece(piece)
	}
	return s.Drawing
}
