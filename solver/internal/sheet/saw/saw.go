// Package saw works out how a layout is cut and what it leaves, and scores plans by that.
package saw

import (
	"slices"

	"cutplan/solver/internal/sheet"
)

// Cut parts a board at a position on an axis. The kerf lies just below it.
type Cut struct {
	Axis     int
	At       int64
	From, To int64
	Stage    int
}

// Saw keeps its buffers between layouts, so each goroutine needs its own.
type Saw struct {
	// Cuts and Offcuts describe the last layout given to Cut.
	Cuts    []Cut
	Offcuts []sheet.Rect

	problem *sheet.Problem
	stock   *sheet.Stock
	pieces  []sheet.Piece
	strips  []sheet.Strip
	empty   []sheet.Rect
}

// New returns a saw for the problem's machine.
func New(problem *sheet.Problem) *Saw { return &Saw{problem: problem} }

// Cut finds the cuts that leave the largest offcuts, and then are fewest.
func (s *Saw) Cut(stock int, pieces []sheet.Piece) sheet.Finish {
	s.stock = &s.problem.Stocks[stock]
	s.pieces = append(s.pieces[:0], pieces...)
	s.Cuts, s.Offcuts = s.Cuts[:0], s.Offcuts[:0]
	whole := sheet.Rect{Hi: s.stock.Size}
	if s.problem.Free {
		s.salvage(whole, s.pieces)
		return s.finish(0, 0)
	}
	var best sheet.Finish
	for _, axis := range [2]int{1, 0} { // on a tie, rip along the grain first
		if s.problem.Stages > 0 && sheet.Stages(s.pieces, axis) > s.problem.Stages {
			continue
		}
		cuts, offcuts := len(s.Cuts), len(s.Offcuts)
		s.split(whole, s.pieces, axis, origin{axis: -1})
		if finish := s.finish(cuts, offcuts); !best.Known || finish.Better(best) {
			best, s.Cuts, s.Offcuts = finish, slices.Delete(s.Cuts, 0, cuts), slices.Delete(s.Offcuts, 0, offcuts)
		} else {
			s.Cuts, s.Offcuts = s.Cuts[:cuts], s.Offcuts[:offcuts]
		}
	}
	return best
}

func (s *Saw) finish(cuts, offcuts int) sheet.Finish {
	finish := sheet.Finish{Known: true, Cuts: len(s.Cuts) - cuts}
	for _, offcut := range s.Offcuts[offcuts:] {
		finish.Offcuts += offcut.Area() * offcut.Area()
	}
	return finish
}

// origin tells how a board came about: by a cut on an axis in a stage, and after
// how many tries since that made no cut.
type origin struct{ axis, stage, idle int }

// split makes all of a board's cuts on one axis, then turns to each strip.
func (s *Saw) split(board sheet.Rect, pieces []sheet.Piece, axis int, from origin) {
	// Only pieces that no saw can part idle that long. The verifier will say so.
	if from.idle > 3 || len(pieces) == 1 && pieces[0].Rect == board {
		return
	}
	base := len(s.strips)
	s.strips = sheet.AppendStrips(s.strips, pieces, axis)
	if s.problem.Stages == 0 && from.idle < 2 {
		s.joinStrips(board, base, axis)
	}
	next := origin{axis: axis, stage: from.stage}
	if axis != from.axis {
		next.stage++
	}
	cuts, edge := len(s.Cuts), board.Lo[axis]
	for _, strip := range s.strips[base:] {
		if strip.Lo[axis] > edge {
			s.cut(board, axis, strip.Lo[axis], next.stage)
			s.leave(board.Slice(axis, edge, strip.Lo[axis]))
		}
		if edge = strip.Hi[axis]; edge < board.Hi[axis] {
			s.cut(board, axis, edge, next.stage)
		}
	}
	s.leave(board.Slice(axis, edge, board.Hi[axis]))
	if len(s.Cuts) == cuts {
		next = origin{from.axis, from.stage, from.idle + 1}
	}
	for i, end := base, len(s.strips); i < end; i++ {
		strip := s.strips[i]
		s.split(board.Slice(axis, strip.Lo[axis], strip.Hi[axis]), strip.Pieces, 1-axis, next)
	}
	s.strips = s.strips[:base]
}

func (s *Saw) cut(board sheet.Rect, axis int, at int64, stage int) {
	s.Cuts = append(s.Cuts, Cut{axis, at, board.Lo[1-axis], board.Hi[1-axis], stage})
}
