package ui

import (
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"cutplan/internal/draft"
	"cutplan/internal/say"
)

// apply makes an edit, and gives the keyboard back to the grid.
func (e *editor) apply(next *draft.Draft) {
	e.w.edit(next, "")
	e.grid.Focus()
}

func (e *editor) typed(y, x int, block [][]string) {
	if e.row(y) == nil && !slices.ContainsFunc(slices.Concat(block...), func(text string) bool { return text != "" }) {
		return
	}
	// Clearing a selection that takes in the last row should not add one.
	for len(block) > 1 && y+len(block) > len(e.rows) && strings.Join(block[len(block)-1], "") == "" {
		block = block[:len(block)-1]
	}
	next, spilt := e.w.draft.Type(e.list(), e.rows[min(y, len(e.rows)):], x, block)
	if e.w.edit(next, ""); spilt > 0 {
		e.w.tell(say.T("Some of it had no place"), say.T("Values that fell outside the list's columns were left out: %d. Undo takes the rest back.", spilt))
	}
}

// selected lists the rows of the draft that are selected.
func (e *editor) selected() []int {
	e.grid.Commit()
	first, last := e.grid.Selected()
	if !e.onGrid() || first >= len(e.rows) {
		return nil
	}
	return e.rows[first:min(last+1, len(e.rows))]
}

func (e *editor) duplicate() {
	if rows := e.selected(); rows != nil {
		_, last := e.grid.Selected()
		e.apply(e.w.draft.Duplicate(e.list(), rows))
		e.grid.MoveTo(last+1, e.grid.Column)
	}
}

func (e *editor) remove() {
	if rows := e.selected(); rows != nil {
		first, _ := e.grid.Selected()
		e.apply(e.w.draft.Delete(e.list(), rows))
		e.grid.MoveTo(first, e.grid.Column)
	}
}

func (e *editor) drawDefects() {
	w, rows := e.w, e.selected()
	if rows == nil || e.row(e.grid.Row) == nil || e.row(e.grid.Row).Stock.Area() == 0 || e.row(e.grid.Row).Stock.Width == 0 {
		w.tell(say.T("Defects"), say.T("First select a sheet that has its length and width."))
		return
	}
	y, row := e.rows[e.grid.Row], *e.row(e.grid.Row)
	pad := newDefectPad(&w.draft.Job, row.Stock, nil)
	w.fillIn(say.T("Defects"), say.T("Keep them"), container.NewBorder(nil, remark(say.T("Every sheet of this row has them. Give a flawed sheet a row of its own, with a quantity of 1.")), nil, nil, pad.root), func() (err error) {
		if row.Stock.Defects, err = pad.defects(); err == nil {
			w.edit(w.draft.With(func(d *draft.Draft) { d.Lists[draft.Stock][y] = &row }), "")
		}
		return err
	})
}

func (w *window) askToMultiply() {
	times := newEntry("")
	w.fillIn(say.T("Multiply the job"), say.T("Multiply"), widget.NewForm(hinted(say.T("Times"), times, say.T("Every quantity is multiplied by this"))), func() error {
		n, _ := strconv.Atoi(strings.TrimSpace(times.Text)) // Multiply refuses 0
		next, err := w.draft.Multiply(n)
		if err == nil {
			w.edit(next, "")
		}
		return err
	}, times)
}
