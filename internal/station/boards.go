package station

import (
	"slices"
	"strconv"

	"cutplan/internal/report"
	"cutplan/solver/model"
)

// A sheet that is partly cut is planned again as so many small sheets, one for each loose board.
// Each is given a margin as wide as the trim, which the solver then takes off.

func boardID(i int) string { return "\x00" + strconv.Itoa(i) }

// takeApart returns what is finished of the sheet in hand, and the boards that can still be cut.
func (m *mender) takeApart() (finished model.Layout, boards []model.Rect) {
	finished = model.Layout{Stock: m.hand.Stock, Count: 1, Quality: m.hand.Quality}
	for _, move := range m.made {
		if move.Action != report.Trim && m.job.Kind == model.Sheets {
			finished.Cuts = append(finished.Cuts, move.Cut)
		}
	}
	boards = slices.Clone(m.loose)
	for _, piece := range m.hand.Pieces {
		if i := slices.Index(boards, piece.Rect(m.index.Parts[piece.Part])); i >= 0 && len(m.made) > 0 {
			finished.Pieces, boards = append(finished.Pieces, piece), slices.Delete(boards, i, i+1)
		}
	}
	return finished, boards
}

// shift is from a board's own corner, margin and all, to that of the sheet.
func (m *mender) shift(board model.Rect) (x, y model.Length) {
	if trim := m.job.Settings.Trim; m.job.Kind == model.Sheets {
		return board.X - trim, board.Y - trim
	}
	return board.X - m.job.Settings.Trim, 0
}

// pool is the job of the pieces that the kept layouts leave, on the loose boards and the stock that is left.
func (m *mender) pool(kept []model.Layout, boards []model.Rect) *model.Job {
	pool, sheet := m.job.Rest(kept), m.index.Stock[m.hand.Stock]
	pool.Parts = slices.DeleteFunc(pool.Parts, func(p model.Part) bool { return p.Quantity == 0 || p.Board() != m.board })
	pool.Stock = slices.DeleteFunc(pool.Stock, func(s model.Stock) bool { return !s.Board().Suits(m.board) })
	for i, board := range boards {
		x, y := m.shift(board)
		s := model.Stock{ID: boardID(i), Length: board.Length + 2*(board.X-x), Width: board.Width + 2*(board.Y-y), Quantity: new(1), Offcut: true}
		if s.Length == sheet.Length && s.Width == sheet.Width {
			s.Outline = sheet.Outline
		}
		for _, d := range sheet.Defects {
			if d.Overlaps(board) {
				s.Defects = append(s.Defects, model.Rect{X: d.X - x, Y: d.Y - y, Length: d.Length, Width: d.Width})
			}
		}
		pool.Stock = append(pool.Stock, s)
	}
	return pool
}

// putTogether adds the boards' layouts to the sheet in hand, and returns those of other stock.
func (m *mender) putTogether(hand *model.Layout, boards []model.Rect, layouts []model.Layout) []model.Layout {
	length, width := m.job.MinOffcut()
	for i, board := range boards {
		k := slices.IndexFunc(layouts, func(layout model.Layout) bool { return layout.Stock == boardID(i) })
		if k < 0 {
			keeps := board.Length >= length && board.Width >= width || m.job.Kind == model.Sheets && board.Width >= length && board.Length >= width
			if keeps && len(m.index.Stock[hand.Stock].Outline) == 0 {
				hand.Offcuts = append(hand.Offcuts, board)
			}
			continue
		}
		x, y := m.shift(board)
		for _, piece := range layouts[k].Pieces {
			piece.X, piece.Y = piece.X+x, piece.Y+y
			hand.Pieces = append(hand.Pieces, piece)
		}
		for _, offcut := range layouts[k].Offcuts {
			offcut.X, offcut.Y = offcut.X+x, offcut.Y+y
			hand.Offcuts = append(hand.Offcuts, offcut)
		}
		stages := 0
		for _, move := range m.made {
			if move.Near == board || move.Far == board {
				stages = move.Cut.Stage
			}
		}
		for _, cut := range layouts[k].Cuts {
			along, across := x, y
			if cut.Axis == model.Y {
				along, across = y, x
			}
			cut.At, cut.From, cut.To, cut.Stage = cut.At+along, cut.From+across, cut.To+across, cut.Stage+stages
			hand.Cuts = append(hand.Cuts, cut)
		}
		layouts = slices.Delete(slices.Clone(layouts), k, k+1)
	}
	return layouts
}
