package drawing

import (
	"cmp"
	"slices"

	"cutplan/internal/report"
	"cutplan/solver/model"
)

// Detail is a part of a sheet, enlarged until the sizes of its small pieces can be written on them.
type Detail struct {
	Area  model.Rect
	scale float64
}

// A smallPiece is one that the whole sheet's picture shows without its size.
type smallPiece struct {
	model.Rect
	part string
	// scale is the least at which it holds its size, and lettered is true if the whole picture has its code.
	scale    float64
	lettered bool
}

// scaleToRead is the least scale at which a piece holds its code and its size, on one line or on two.
func scaleToRead(r *report.Report, part *model.Part, font *Font, view View) float64 {
	long, short := max(part.Length, part.Width).Float(), min(part.Length, part.Width).Float()
	code, size, inset := r.Code(part.ID), r.Job.FormatSize(part.Length, part.Width), 2*view.bandInset(part)
	scale := func(lines ...string) float64 {
		w, h := blockSize(font, view.Type, false, lines...)
		return 1.01 * max((w+inset)/long, (h+inset)/short)
	}
	return min(scale(oneLine(code, size)), scale(code, size))
}

// smallPieces lists a layout's, the hardest to read first, and counts their parts.
func smallPieces(r *report.Report, layout *model.Layout, font *Font, view View) (small []smallPiece, parts int) {
	known := map[string]smallPiece{}
	for _, share := range r.Shares(layout) {
		if scale := scaleToRead(r, share.Part, font, view); scale > view.Scale {
			w, h := blockSize(font, view.Type, true, r.Code(share.ID))
			long, short := view.Scale*max(share.Length, share.Width).Float(), view.Scale*min(share.Length, share.Width).Float()
			known[share.ID] = smallPiece{part: share.ID, scale: scale, lettered: max(w, h) <= long && min(w, h) <= short}
		}
	}
	for _, piece := range layout.Pieces {
		if p, ok := known[piece.Part]; ok {
			p.Rect = piece.Rect(r.Parts[piece.Part])
			small = append(small, p)
		}
	}
	slices.SortStableFunc(small, func(a, b smallPiece) int { return cmp.Compare(b.scale, a.scale) })
	return small, len(known)
}

// Details show the size of each part that is too small for it at the view's scale, and the code of each piece that is
// too small for that. Each fills the view's window. There are none if a few callouts and the table of parts will do.
func Details(r *report.Report, layout *model.Layout, font *Font, view View) (details []Detail) {
	const fewParts, mostDetails = 8, 24
	small, parts := smallPieces(r, layout, font, view)
	for parts > fewParts && len(small) > 0 && len(details) < mostDetails {
		d := bestDetail(small, r.Stock[layout.Stock], view.Window)
		shown := map[string]bool{}
		for _, p := range small {
			shown[p.part] = shown[p.part] || d.shows(p.Rect)
		}
		details, small = append(details, d), slices.DeleteFunc(small[1:], func(p smallPiece) bool { return d.shows(p.Rect) || p.lettered && shown[p.part] })
	}
	slices.SortFunc(details, func(a, b Detail) int { return cmp.Or(cmp.Compare(a.Area.X, b.Area.X), cmp.Compare(a.Area.Y, b.Area.Y)) })
	return details
}

// bestDetail slides a window over the first piece, to where it shows the most of the others. The hard ones count for more.
func bestDetail(small []smallPiece, stock *model.Stock, window Rect) (best Detail) {
	const steps = 8
	first, most := small[0], -1.0
	d := Detail{scale: first.scale}
	d.Area.Length, d.Area.Width = min(stock.Length, model.Length(window.W/d.scale*model.One)), min(stock.Width, model.Length(window.H/d.scale*model.One))
	for i := range model.Length((steps + 1) * (steps + 1)) {
		d.Area.X = max(0, min(first.X-(d.Area.Length-first.Length)*(i%(steps+1))/steps, stock.Length-d.Area.Length))
		d.Area.Y = max(0, min(first.Y-(d.Area.Width-first.Width)*(i/(steps+1))/steps, stock.Width-d.Area.Width))
		worth := 0.0
		for _, p := range small {
			if d.shows(p.Rect) {
				worth += p.scale * p.scale
			}
		}
		if worth > most {
			best, most = d, worth
		}
	}
	return best
}

// shows is true for a piece that lies within the detail, or is so long that it runs right across.
func (d Detail) shows(r model.Rect) bool {
	a := d.Area
	return min(r.X+r.Length, a.X+a.Length)-max(r.X, a.X) == min(r.Length, a.Length) && min(r.Y+r.Width, a.Y+a.Width)-max(r.Y, a.Y) == min(r.Width, a.Width)
}

// Enlarged draws a detail in the view's window. Pieces that it cuts short are faint, and have only their codes.
func Enlarged(r *report.Report, layout *model.Layout, d Detail, font *Font, view View) Drawing {
	s := &sheet{View: view, Report: r, font: font, stock: r.Stock[layout.Stock]}
	s.Scale, s.Origin = d.scale, Point{}
	at := s.place(d.Area)
	s.Origin = Point{view.Window.X - at.X, view.Window.Y - at.Y}
	s.Window = s.place(d.Area)
	s.Add(Box{Rect: s.Window, Stroke: Rule, Width: s.Hair})
	for _, isShown := range []bool{false, true} {
		for _, piece := range layout.Pieces {
			lies := piece.Rect(r.Parts[piece.Part])
			if !lies.Overlaps(d.Area) || d.shows(lies) != isShown {
				continue
			}
			if seen := s.place(lies).Intersect(s.Window); isShown {
				s.piece(seen, piece.Part, false)
				s.edges(piece)
				s.labelPiece(piece)
			} else {
				s.Add(Box{Rect: seen, Stroke: Rule, Width: s.Hair})
				s.code(seen, r.Code(piece.Part), Muted)
			}
		}
	}
	return s.Drawing
}
