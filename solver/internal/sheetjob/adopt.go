package sheetjob

import (
	"cmp"
	"fmt"
	"slices"

	"cutplan/solver/internal/sheet"
	"cutplan/solver/internal/sheet/saw"
	"cutplan/solver/model"
)

// positionsOf lists, for each board, where its pieces lie, so that its grid can hold them exactly.
func positionsOf(job *model.Job, laid []model.Layout) map[model.Board][]model.Length {
	positions := map[model.Board][]model.Length{}
	if len(laid) == 0 {
		return positions
	}
	index := job.Index()
	for _, layout := range laid {
		board := index.Parts[layout.Pieces[0].Part].Board()
		for _, piece := range layout.Pieces {
			positions[board] = append(positions[board], piece.X, piece.Y)
		}
	}
	return positions
}

// Adopt restates for each group the layouts that the split was made with.
// It also works out the cuts and offcuts of those that have neither, in place.
func (s *Split) Adopt(laid []model.Layout) ([][]sheet.Layout, error) {
	type place struct{ group, index int }
	type pile struct {
		group int
		id    string
	}
	parts, stocks, index := map[string]place{}, map[pile]int{}, s.job.Index()
	for i, g := range s.Groups {
		for k, rows := range g.rows {
			for _, row := range rows {
				parts[row.ID] = place{i, k}
			}
		}
		for k := range g.Piles {
			for _, row := range g.Piles[k].rows {
				stocks[pile{i, row.ID}] = k
			}
		}
	}
	adopted := make([][]sheet.Layout, len(s.Groups))
	for i := range laid {
		from, group := &laid[i], parts[laid[i].Pieces[0].Part].group
		stock, known := stocks[pile{group, from.Stock}]
		layout := sheet.Layout{Stock: stock, Count: from.Count}
		for _, piece := range from.Pieces {
			at, fits := parts[piece.Part]
			if !fits || !known {
				return nil, fmt.Errorf("%s lies too close to the outline of %s", piece.Part, from.Stock)
			}
			layout.Pieces = append(layout.Pieces, sheet.Piece{Part: int32(at.index), Rect: s.Groups[group].grid.place(piece.Rect(index.Parts[piece.Part]))})
		}
		if g := s.Groups[group]; g.grid.flat {
			slices.SortFunc(layout.Pieces, func(a, b sheet.Piece) int { return cmp.Compare(a.Lo[0], b.Lo[0]) })
			from.Offcuts = g.finishBar(layout).Offcuts
		} else if from.Cuts == nil && from.Offcuts == nil {
			made := g.finish(saw.New(g.Problem), layout)
			from.Cuts, from.Offcuts, from.Quality, from.ReusableWaste = made.Cuts, made.Offcuts, made.Quality, made.ReusableWaste
		}
		adopted[group] = append(adopted[group], layout)
	}
	return adopted, nil
}

// Account gives a plan, whose layouts the results stand for, its summary and its list of what is not placed.
// A part keeps the reason that the plan had for it.
func (s *Split) Account(plan *model.Plan, results []Result) {
	placed, reasons := map[string]int{}, map[string]string{}
	for _, layout := range plan.Layouts {
		for _, piece := range layout.Pieces {
			placed[piece.Part] += layout.Count
		}
	}
	for _, u := range plan.Unplaced {
		reasons[u.Part] = u.Reason
	}
	plan.Unplaced = nil
	for i := range s.job.Parts {
		if part := &s.job.Parts[i]; placed[part.ID] < part.Quantity {
			reason := cmp.Or(s.blocked[part], reasons[part.ID], "it was taken off its sheet: put it back, or plan again")
			plan.Unplaced = append(plan.Unplaced, model.Unplaced{Part: part.ID, Quantity: part.Quantity - placed[part.ID], Reason: reason})
		}
	}
	plan.Summary = s.summarise(results)
	plan.Summary.Line = s.lineSummary(results)
}
