package report

import (
	"slices"

	"cutplan/solver/model"
)

// Action is what the operator does in one move.
type Action int

// The actions. A rip runs along the grain, and a router makes all its pieces in one go.
const (
	Trim Action = iota
	Rip
	Cross
	Route
)

// Move is one thing to do at the saw.
type Move struct {
	Action Action
	// Board is the loose board that is cut, and Near and Far what the cut leaves. Near lies against the fence.
	Board, Near, Far model.Rect
	Cut              model.Cut
	Fence            model.Length
	// PickUp is true for another board than the one on the saw, and Turn if it is cut across its last cut.
	PickUp, Turn bool
	// FromFarEdge is true when the fence is on the board's right or top edge, since the other has only waste.
	FromFarEdge bool
	// Frees lists the layout's pieces that come free.
	Frees []int
}

// Moves lists the work on one sheet or bar of a layout.
func (r *Report) Moves(layout *model.Layout) (moves []Move) {
	whole, pieceAt := r.usable(layout), map[model.Rect]int{}
	all := make([]int, len(layout.Pieces))
	for i, piece := range layout.Pieces {
		pieceAt[piece.Rect(r.Parts[piece.Part])], all[i] = i, i
	}
	freed := func(boards ...model.Rect) (pieces []int) {
		for _, board := range boards {
			if i, ok := pieceAt[board]; ok {
				pieces = append(pieces, i)
			}
		}
		return pieces
	}
	if r.Job.Settings.Cuts == model.Free {
		return []Move{{Action: Route, Board: whole, Frees: all}}
	}
	cuts := r.cutsOf(layout)
	if trim := r.Job.Settings.Trim; trim > 0 || len(cuts) == 0 {
		moves = append(moves, Move{Action: Trim, Board: whole, Near: whole, Fence: trim, Frees: freed(whole)})
	}
	boards, _ := r.saw(layout, cuts)
	madeBy, onSaw := map[model.Rect]model.Axis{}, whole
	for i, cut := range cuts {
		m := Move{Action: Cross, Board: boards[i], Cut: cut, PickUp: boards[i] != onSaw, Turn: madeBy[boards[i]] != "" && madeBy[boards[i]] != cut.Axis}
		m.Near, m.Far = r.halves(m.Board, cut)
		m.Frees, onSaw, madeBy[m.Near], madeBy[m.Far] = freed(m.Near, m.Far), m.Far, cut.Axis, cut.Axis
		moves = append(moves, m)
	}
	setFences(moves[len(moves)-len(cuts):], func(board model.Rect) bool { return freed(board) != nil || slices.Contains(layout.Offcuts, board) })
	return moves
}

// setFences measures from the far edge where a board's last cut has only waste on its near side.
func setFences(moves []Move, kept func(model.Rect) bool) {
	cutAgain := map[model.Rect]bool{}
	for _, m := range moves {
		cutAgain[m.Board] = true
	}
	for i := range moves {
		m := &moves[i]
		last := i+1 == len(moves) || moves[i+1].Board != m.Far
		if last && !kept(m.Near) && !cutAgain[m.Near] && (kept(m.Far) || cutAgain[m.Far]) {
			m.Near, m.Far, m.FromFarEdge = m.Far, m.Near, true
		}
		if m.Fence = m.Near.Length; m.Cut.Axis == model.Y {
			m.Action, m.Fence = Rip, m.Near.Width
		}
	}
}

// Loose lists the boards into which a layout's first moves part it. A router leaves none to work on.
func (r *Report) Loose(layout *model.Layout, moves []Move) []model.Rect {
	var cuts []model.Cut
	for _, m := range moves {
		if m.Action == Route {
			return nil
		} else if m.Action != Trim {
			cuts = append(cuts, m.Cut)
		}
	}
	_, loose := r.saw(layout, cuts)
	return slices.DeleteFunc(loose, func(b model.Rect) bool { return b.Length <= 0 || b.Width <= 0 && r.Kind == model.Sheets })
}

func (r *Report) usable(layout *model.Layout) model.Rect {
	stock, trim := r.Stock[layout.Stock], r.Job.Settings.Trim
	if r.Kind == model.Bars {
		return model.Rect{X: trim, Length: stock.Length - 2*trim}
	}
	return model.Rect{X: trim, Y: trim, Length: stock.Length - 2*trim, Width: stock.Width - 2*trim}
}

// cutsOf also gives a bar its cuts, which a plan does not list.
func (r *Report) cutsOf(layout *model.Layout) (cuts []model.Cut) {
	if r.Kind != model.Bars {
		return layout.Cuts
	}
	usable, kerf := r.usable(layout), r.Job.Settings.Kerf
	edge := usable.X
	for _, piece := range InOrder(layout) {
		if piece.X > edge {
			cuts = append(cuts, model.Cut{Axis: model.X, At: piece.X - kerf})
		}
		end := piece.X + r.Parts[piece.Part].Length
		if edge = end + kerf; end < usable.X+usable.Length {
			cuts = append(cuts, model.Cut{Axis: model.X, At: end})
		}
	}
	return cuts
}

// saw makes cuts, and returns the board that each one parts, and the boards that are left.
func (r *Report) saw(layout *model.Layout, cuts []model.Cut) (boards, loose []model.Rect) {
	boards, loose = make([]model.Rect, len(cuts)), []model.Rect{r.usable(layout)}
	for i, cut := range cuts {
		for k, b := range slices.Backward(loose) {
			at, extent, from, span := b.X, b.Length, b.Y, b.Width
			if cut.Axis == model.Y {
				at, extent, from, span = from, span, at, extent
			}
			if from == cut.From && from+span == cut.To && at < cut.At+r.Job.Settings.Kerf && cut.At < at+extent {
				low, high := r.halves(b, cut)
				boards[i], loose = b, append(slices.Delete(loose, k, k+1), low, high)
				break
			}
		}
	}
	return boards, loose
}

func (r *Report) halves(board model.Rect, cut model.Cut) (low, high model.Rect) {
	low, high = board, board
	beyond := cut.At + r.Job.Settings.Kerf
	if cut.Axis == model.X {
		low.Length, high.X, high.Length = cut.At-board.X, beyond, board.X+board.Length-beyond
	} else {
		low.Width, high.Y, high.Width = cut.At-board.Y, beyond, board.Y+board.Width-beyond
	}
	return low, high
}
