package drawing

import (
	"cutplan/internal/report"
	"cutplan/solver/model"
)

var (
	doneFill = rgb(0xe4e8e9)
	blade    = rgb(0xd55e00)
)

// AtSaw draws a sheet after some of its moves: what is cut is grey, and the next move's board, fence, blade and pieces stand out.
func AtSaw(r *report.Report, layout *model.Layout, moves []report.Move, made int, font *Font, view View) Drawing {
	s := &sheet{View: view, Report: r, font: font, layout: layout, stock: r.Stock[layout.Stock]}
	s.board()
	for _, offcut := range layout.Offcuts {
		s.box(s.offcutBox(s.place(offcut)))
	}
	freedBy := make([]int, len(layout.Pieces))
	for i, move := range moves {
		for _, piece := range move.Frees {
			freedBy[piece] = i
		}
	}
	for i, piece := range layout.Pieces {
		at, ink := s.place(piece.Rect(r.Parts[piece.Part])), Ink
		b := Box{Rect: at, Fill: paler(PartColour(r.Row(piece.Part))), Stroke: Muted, Width: s.Hair}
		if freedBy[i] < made {
			b.Fill, b.Stroke, ink = doneFill, Rule, rgb(0x8c999f)
		} else if freedBy[i] == made {
			b.Fill = selection
		}
		s.box(b)
		s.edges(piece)
		for _, size := range []float64{2 * view.Type, 1.3 * view.Type, 0.8 * view.Type} {
			if s.Type = size; s.code(at, r.Code(piece.Part), ink) {
				break
			}
		}
		s.Type = view.Type
	}
	for _, defect := range s.stock.Defects {
		s.defect(defect)
	}
	if r.Kind == model.Sheets {
		s.margins(9 * s.Hair) // clear of the fence
	}
	if made < len(moves) {
		s.move(moves[made])
	}
	return s.Drawing
}

func (s *sheet) move(m report.Move) {
	board, near, t := s.place(m.Board), s.place(m.Near), 3*s.Hair
	if m.Action == report.Trim || m.Action == report.Route {
		s.Add(Box{Rect: board, Stroke: blade, Width: 2 * t})
		return
	}
	s.Add(Box{Rect: board, Stroke: Ink, Width: t})
	// The fence lies on one side of what comes off, and the blade on the other.
	fence, cut := Rect{near.X - 3*t, board.Y, 3 * t, board.H}, Rect{near.X + near.W - t, board.Y - 4*t, 2 * t, board.H + 8*t}
	switch {
	case m.Action == report.Rip && m.FromFarEdge:
		fence, cut = Rect{board.X, near.Y - 3*t, board.W, 3 * t}, Rect{board.X - 4*t, near.Y + near.H - t, board.W + 8*t, 2 * t}
	case m.Action == report.Rip:
		fence, cut = Rect{board.X, near.Y + near.H, board.W, 3 * t}, Rect{board.X - 4*t, near.Y - t, board.W + 8*t, 2 * t}
	case m.FromFarEdge:
		fence.X, cut.X = near.X+near.W, near.X-t
	}
	s.Add(Box{Rect: fence, Fill: Accent}, Box{Rect: cut, Fill: blade})
}
