// Package edit changes a plan by hand. Every change returns a new, verified plan, or says which rule it would break.
package edit

import (
	"slices"
	"strings"

	"cutplan/internal/report"
	"cutplan/solver"
	"cutplan/solver/model"
)

// Tray is the layout of a piece that is on no sheet.
const Tray = -1

// Grab is a piece in the hand, and where it came from.
type Grab struct {
	model.Piece
	Layout, Index int
}

// Take picks up one of a layout's pieces.
func Take(plan *model.Plan, layout, piece int) Grab {
	return Grab{plan.Layouts[layout].Pieces[piece], layout, piece}
}

// others lists the pieces of a layout, less the one in the hand.
func (g Grab) others(plan *model.Plan, layout int) []model.Piece {
	pieces := slices.Clone(plan.Layouts[layout].Pieces)
	if layout == g.Layout {
		return slices.Delete(pieces, g.Index, g.Index+1)
	}
	return pieces
}

// with is a layout's pieces once the one in the hand is on it, in its old place in the list if it had one.
func (g Grab) with(plan *model.Plan, layout int) []model.Piece {
	pieces := g.others(plan, layout)
	if layout == g.Layout {
		return slices.Insert(pieces, g.Index, g.Piece)
	}
	return append(pieces, g.Piece)
}

// Put lays the piece on a layout, or in the tray, and returns where that layout then is. A move within
// a layout is made on all its sheets. To give or take a piece, one sheet leaves the others.
func (g Grab) Put(r *report.Report, layout int) (plan *model.Plan, at int, err error) {
	if g.Layout != Tray && r.Layouts[g.Layout].Locked {
		return nil, 0, errLocked()
	}
	if layout != Tray {
		if err := g.Check(r, layout); err != nil {
			return nil, 0, err
		}
	}
	changed := model.Plan{Job: r.Job, Method: strings.TrimSuffix(r.Method, report.ByHand) + report.ByHand, Unplaced: r.Unplaced}
	for i, old := range r.Layouts {
		if i == layout || layout == Tray && i == g.Layout {
			at = len(changed.Layouts)
		}
		if i == layout || i == g.Layout {
			made := model.Layout{Stock: old.Stock, Count: 1, Pieces: g.others(r.Plan, i)}
			if i == layout {
				made.Pieces = g.with(r.Plan, i)
			}
			if layout == g.Layout {
				made.Count = old.Count
			}
			if old.Count -= made.Count; len(made.Pieces) > 0 {
				changed.Layouts = append(changed.Layouts, made)
			}
		}
		if old.Count > 0 {
			changed.Layouts = append(changed.Layouts, old)
		}
	}
	if plan, err = solver.Revise(changed); err != nil {
		return nil, 0, reworded(err, r.Job)
	}
	if plan.Summary.StockUsed == r.Summary.StockUsed && layout != Tray && g.Layout != Tray {
		// The same pieces lie on the same stock, so what was proved still holds.
		line := plan.Summary.Line
		plan.Summary = r.Summary
		plan.Summary.Stages, plan.Summary.Line = nil, line
	}
	return plan, max(0, min(at, len(changed.Layouts)-1)), nil
}

// Lock keeps a layout as it is when the job is planned again, or frees it.
func Lock(plan *model.Plan, layout int, locked bool) *model.Plan {
	changed := *plan
	changed.Layouts = slices.Clone(plan.Layouts)
	changed.Layouts[layout].Locked = locked
	return &changed
}
