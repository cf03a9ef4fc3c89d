package report

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"cutplan/solver/model"
)

// Share is the pieces of one part on one sheet.
type Share struct {
	*model.Part
	Pieces int
}

// Shares lists a layout's parts in the job's order.
func (r *Report) Shares(layout *model.Layout) (shares []Share) {
	counts := map[string]int{}
	for _, piece := range layout.Pieces {
		counts[piece.Part]++
	}
	for id, n := range counts {
		shares = append(shares, Share{r.Parts[id], n})
	}
	slices.SortFunc(shares, func(a, b Share) int { return cmp.Compare(r.order[a.ID], r.order[b.ID]) })
	return shares
}

// LayoutTitle names a sheet's layout, and says how often to cut it.
func (r *Report) LayoutTitle(i int) string {
	return fmt.Sprintf("Layout %d of %d · %s · cut %s", i+1, len(r.Layouts), r.Material(&r.Layouts[i]), r.Stocks(r.Layouts[i].Count))
}

// Facts describes a layout's sheet and how well it is used.
func (r *Report) Facts(layout *model.Layout) string {
	stock := r.Stock[layout.Stock]
	facts := []string{r.Job.FormatSize(stock.Length, stock.Width) + " " + string(r.Job.Unit)}
	if stock.ID != r.Job.FormatSize(stock.Length, stock.Width) {
		facts = slices.Insert(facts, 0, stock.ID)
	}
	facts = append(facts, Count(len(layout.Pieces), "piece"), "yield "+Percent(r.LayoutYield(layout)))
	if layout.Quality > 0 {
		facts = append(facts, fmt.Sprintf("quality %.2f", layout.Quality), "reusable waste "+Percent(layout.ReusableWaste))
	}
	return strings.Join(facts, " · ")
}

// Step is one cut as the operator makes it, or several in a row that are all alike.
type Step struct {
	// First and Last are the cuts' numbers, from 1.
	First, Last int
	// Board is the size of the board to pick up. It is empty while the same one stays on the saw.
	Board string
	// Way is "Rip" along the grain, or "Cross".
	Way   string
	Fence model.Length
	// Turned is true when the fence is on the board's right or top edge, since the other has only waste.
	Turned bool
	// Gives says what comes off: a part's code, "offcut", "waste", or the cut that it goes on to.
	Gives string
	// Leaves says the same of the rest, after a board's last cut.
	Leaves string
}

// Numbers writes "4" or "4–7".
func (s Step) Numbers() string {
	if s.First == s.Last {
		return strconv.Itoa(s.First)
	}
	return fmt.Sprintf("%d–%d", s.First, s.Last)
}

// Steps lists a layout's cuts, each with the distance from the fence to the blade.
func (r *Report) Steps(layout *model.Layout) (steps []Step) {
	boards := r.boardsCut(layout)
	fate := map[model.Rect]string{}
	for _, offcut := range layout.Offcuts {
		fate[offcut] = "offcut"
	}
	for _, piece := range layout.Pieces {
		fate[piece.Rect(r.Parts[piece.Part])] = r.Code(piece.Part)
	}
	for i, board := range boards {
		fate[board] = "for " + strconv.Itoa(i+1)
	}
	var onSaw model.Rect
	for i, cut := range layout.Cuts {
		low, high := r.halves(boards[i], cut)
		step := Step{First: i + 1, Last: i + 1, Way: "Cross", Fence: low.Length, Gives: cmp.Or(fate[low], "waste")}
		if cut.Axis == model.Y {
			step.Way, step.Fence = "Rip", low.Width
		}
		if boards[i] != onSaw {
			step.Board = r.Job.FormatSize(boards[i].Length, boards[i].Width)
		}
		if onSaw = high; i+1 == len(boards) || boards[i+1] != high {
			step.Leaves = fate[high]
		}
		if fate[low] == "" && step.Leaves != "" {
			step.Fence, step.Turned, step.Gives, step.Leaves = high.Length, true, step.Leaves, ""
			if cut.Axis == model.Y {
				step.Fence = high.Width
			}
		}
		if n := len(steps) - 1; n >= 0 && step.Board == "" && !step.Turned && steps[n].Way == step.Way && steps[n].Fence == step.Fence && steps[n].Gives == step.Gives {
			steps[n].Last, steps[n].Leaves = step.Last, step.Leaves
		} else {
			steps = append(steps, step)
		}
	}
	return steps
}

// boardsCut returns the loose board that each cut parts.
func (r *Report) boardsCut(layout *model.Layout) []model.Rect {
	stock, trim := r.Stock[layout.Stock], r.Job.Settings.Trim
	loose := []model.Rect{{X: trim, Y: trim, Length: stock.Length - 2*trim, Width: stock.Width - 2*trim}}
	boards := make([]model.Rect, len(layout.Cuts))
	for i, cut := range layout.Cuts {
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
	return boards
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
