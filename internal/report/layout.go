package report

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"cutplan/internal/say"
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
	return say.T("Layout %d of %d · %s · cut %s", i+1, len(r.Layouts), r.Material(&r.Layouts[i]), r.Stocks(r.Layouts[i].Count))
}

// Facts describes a layout's sheet and how well it is used.
func (r *Report) Facts(layout *model.Layout) string {
	stock := r.Stock[layout.Stock]
	facts := []string{r.Job.FormatSize(stock.Length, stock.Width) + " " + string(r.Job.Unit)}
	if stock.ID != r.Job.FormatSize(stock.Length, stock.Width) {
		facts = slices.Insert(facts, 0, stock.ID)
	}
	facts = append(facts, say.Count(len(layout.Pieces), "piece"), say.T("yield %s", Percent(r.LayoutYield(layout))))
	if layout.Quality > 0 {
		facts = append(facts, say.T("quality %.2f", layout.Quality), say.T("reusable waste %s", Percent(layout.ReusableWaste)))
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
	moves := slices.DeleteFunc(r.Moves(layout), func(m Move) bool { return m.Action == Trim || m.Action == Route })
	fate := map[model.Rect]string{}
	for _, offcut := range layout.Offcuts {
		fate[offcut] = say.T("offcut")
	}
	for _, piece := range layout.Pieces {
		fate[piece.Rect(r.Parts[piece.Part])] = r.Code(piece.Part)
	}
	for i, m := range moves {
		fate[m.Board] = say.T("for %d", i+1)
	}
	for i, m := range moves {
		step := Step{First: i + 1, Last: i + 1, Way: say.T("Cross"), Fence: m.Fence, Turned: m.FromFarEdge, Gives: cmp.Or(fate[m.Near], say.T("waste"))}
		if m.Action == Rip {
			step.Way = say.T("Rip")
		}
		if m.PickUp || i == 0 {
			step.Board = r.Job.FormatSize(m.Board.Length, m.Board.Width)
		}
		if i+1 == len(moves) || moves[i+1].Board != m.Far {
			step.Leaves = fate[m.Far]
		}
		if n := len(steps) - 1; n >= 0 && step.Board == "" && !step.Turned && steps[n].Way == step.Way && steps[n].Fence == step.Fence && steps[n].Gives == step.Gives {
			steps[n].Last, steps[n].Leaves = step.Last, step.Leaves
		} else {
			steps = append(steps, step)
		}
	}
	return steps
}
