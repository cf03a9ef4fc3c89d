// Package verify checks a plan against the rules of its job, in exact
// arithmetic. It shares no code with the engines, so that one mistake cannot
// both make a fault and hide it.
package verify

import (
	"errors"
	"fmt"
	"strings"

	"cutplan/solver/model"
)

// Plan returns nil, or the first fault, naming its layout and piece.
func Plan(plan *model.Plan) error {
	if plan.Job == nil {
		return errors.New("the plan has no job")
	}
	job := plan.Job
	if err := job.Validate(); err != nil {
		return fmt.Errorf("its job: %w", err)
	}
	if plan.Format != model.Format || plan.Kind != job.Kind {
		return errors.New("the plan's format or kind is not its job's")
	}
	if job.Kind == model.Lots {
		return checkLots(plan)
	}
	l := newLedger(job)
	for i := range plan.Layouts {
		if err := l.enter(&plan.Layouts[i]); err != nil {
			return fmt.Errorf("layout %d (%s %s): %w", i+1, strings.TrimSuffix(string(job.Kind), "s"), plan.Layouts[i].Stock, err)
		}
	}
	if err := l.balance(plan.Unplaced); err != nil {
		return err
	}
	if err := l.checkLine(plan); err != nil {
		return err
	}
	return l.checkSummary(plan.Summary, len(plan.Unplaced) == 0)
}

// Placement checks only where the pieces of a plan of sheets or bars lie, and not its cuts, offcuts or totals.
func Placement(plan *model.Plan) error {
	if err := plan.Job.Validate(); err != nil {
		return err
	}
	l := newLedger(plan.Job)
	l.uncut = true
	for _, layout := range plan.Layouts {
		layout.Offcuts = nil
		if err := l.enter(&layout); err != nil {
			return err
		}
	}
	for _, part := range plan.Job.Parts {
		if l.made[part.ID] > part.Quantity {
			return fmt.Errorf("part %q: the job asks for %d, but the plan has %d", part.ID, part.Quantity, l.made[part.ID])
		}
	}
	return nil
}

// A ledger counts what the layouts make and take.
type ledger struct {
	job         *model.Job
	index       model.Index
	boards      map[string]model.Board
	made, taken map[string]int
	sheets      int
	// uncut is true if the layouts' cuts have yet to be worked out.
	uncut bool
}

func newLedger(job *model.Job) *ledger {
	l := &ledger{job: job, index: job.Index(), made: map[string]int{}, taken: map[string]int{}, boards: map[string]model.Board{}}
	for i := range job.Parts {
		l.boards[job.Parts[i].ID] = job.Parts[i].Board()
	}
	return l
}

func (l *ledger) enter(layout *model.Layout) error {
	stock := l.index.Stock[layout.Stock]
	switch {
	case stock == nil:
		return errors.New("the job has no such stock")
	case layout.Count < 1 || layout.Count > model.MaxPieces:
		return fmt.Errorf("its count is %d", layout.Count)
	case len(layout.Pieces) == 0:
		return errors.New("it has no pieces")
	}
	supplied := stock.Board()
	for i, piece := range layout.Pieces {
		board, known := l.boards[piece.Part]
		switch {
		case !known:
			return fmt.Errorf("%s is no part of the job", nameAt(layout, i))
		case !supplied.Suits(board):
			return fmt.Errorf("%s is not of this sheet's material and thickness", nameAt(layout, i))
		case board != l.boards[layout.Pieces[0].Part]:
			return fmt.Errorf("%s is not of the same material and thickness as %s", nameAt(layout, i), nameAt(layout, 0))
		}
		l.made[piece.Part] += layout.Count
	}
	l.sheets += layout.Count
	l.taken[stock.ID] += layout.Count
	if stock.Quantity != nil && l.taken[stock.ID] > *stock.Quantity {
		return fmt.Errorf("it brings the sheets taken to %d, but the stock holds %d", l.taken[stock.ID], *stock.Quantity)
	}
	if l.job.Kind == model.Bars {
		return checkBar(l.job.Settings, l.index, layout)
	}
	return checkSheet(l.job.Settings, l.index, layout, l.uncut)
}

func (l *ledger) balance(unplaced []model.Unplaced) error {
	for _, row := range unplaced {
		switch {
		case l.index.Parts[row.Part] == nil:
			return fmt.Errorf("unplaced part %q is no part of the job", row.Part)
		case row.Quantity < 1 || row.Quantity > model.MaxPieces:
			return fmt.Errorf("unplaced part %q has a quantity of %d", row.Part, row.Quantity)
		case strings.TrimSpace(row.Reason) == "":
			return fmt.Errorf("unplaced part %q has no reason", row.Part)
		}
		l.made[row.Part] += row.Quantity
	}
	for _, part := range l.job.Parts {
		if l.made[part.ID] != part.Quantity {
			return fmt.Errorf("part %q: the job asks for %d, but the plan accounts for %d", part.ID, part.Quantity, l.made[part.ID])
		}
	}
	return nil
}

func (l *ledger) checkSummary(summary model.Summary, complete bool) error {
	if summary.StockUsed != l.sheets {
		return fmt.Errorf("the summary says that %d are used, but the plan uses %d", summary.StockUsed, l.sheets)
	}
	if complete && summary.LowerBound > l.sheets {
		return fmt.Errorf("the summary's lower bound of %d exceeds the %d used", summary.LowerBound, l.sheets)
	}
	return nil
}

// nameAt names the i-th of a layout's pieces and offcuts, counted in that order.
func nameAt(layout *model.Layout, i int) string {
	if i >= len(layout.Pieces) {
		return fmt.Sprintf("offcut %d", i-len(layout.Pieces)+1)
	}
	return fmt.Sprintf("piece %d (%s)", i+1, layout.Pieces[i].Part)
}
