// Package grid is a table to type in, as in a spreadsheet. It draws only the cells that are in sight.
package grid

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"
)

// Column is a column's heading. Its width is in characters.
type Column struct {
	Title        string
	Width        int
	Tick, Number bool
}

// Cell is what a cell shows. A tick's text is yes or no.
type Cell struct {
	Text     string
	Bad, Dim bool
}

// Grid reports what the user does, and shows what it is then given.
type Grid struct {
	widget.BaseWidget
	Columns []Column
	Rows    int
	// Cell is given a column of -1 for the row's number.
	Cell func(row, column int) Cell
	// OnType puts a block of texts in from a cell on.
	OnType func(row, column int, block [][]string)
	OnSort func(column int)
	OnMove func()

	// Row and Column are the cursor's. The rows from it to anchor are selected.
	Row, Column, anchor int
	// home is the column in which a run of Tabs began, and to which Enter returns.
	home      int
	top, left int
	scrolled  [2]float32
	dragFrom  *fyne.Position
	focused   bool
	entry     *entry
}

// New returns an empty grid.
func New() *Grid {
	g := &Grid{entry: new(entry)}
	g.entry.grid = g
	g.entry.ExtendBaseWidget(g.entry)
	g.entry.Scroll, g.entry.Wrapping = container.ScrollNone, fyne.TextWrapOff
	g.entry.Hide()
	g.ExtendBaseWidget(g)
	return g
}

// Selected is the first and the last of the selected rows.
func (g *Grid) Selected() (first, last int) { return min(g.Row, g.anchor), max(g.Row, g.anchor) }

// MoveTo puts the cursor on a cell, and brings that into sight.
func (g *Grid) MoveTo(row, column int) {
	g.move(row, column, false)
	g.home = g.Column
}

func (g *Grid) move(row, column int, extend bool) {
	g.Commit()
	g.Row, g.Column = max(0, min(row, g.Rows-1)), max(0, min(column, len(g.Columns)-1))
	if g.anchor = min(g.anchor, g.Rows-1); !extend {
		g.anchor = g.Row
	}
	g.top, g.left = max(min(g.top, g.Row), g.Row-g.rowsInSight()+1), min(g.left, g.Column)
	for g.left < g.Column && g.Size().Width > 0 && g.edges()[g.Column-g.left+1] > g.Size().Width-barWidth+1 {
		g.left++
	}
	g.Refresh()
	g.OnMove()
}

// Show follows a change of the rows or the columns.
func (g *Grid) Show() {
	g.Row, g.anchor, g.Column = max(0, min(g.Row, g.Rows-1)), max(0, min(g.anchor, g.Rows-1)), max(0, min(g.Column, len(g.Columns)-1))
	g.top, g.left = max(0, min(g.top, g.Rows-g.rowsInSight())), min(g.left, g.Column)
	g.Refresh()
}

// Focus takes the keyboard.
func (g *Grid) Focus() {
	if canvas := fyne.CurrentApp().Driver().CanvasForObject(g); canvas != nil {
		canvas.Focus(g)
	}
}

func (g *Grid) edit(text string) {
	g.move(g.Row, g.Column, false)
	g.entry.SetText(text)
	g.entry.CursorColumn = len([]rune(text))
	g.entry.Show()
	g.entry.FocusGained()
	g.Refresh()
}

// Cancel drops what is being typed, and reports whether anything was.
func (g *Grid) Cancel() bool {
	if !g.entry.Visible() {
		return false
	}
	g.entry.Hide()
	g.entry.FocusLost()
	g.Refresh()
	return true
}

// Commit enters what is being typed, if anything.
func (g *Grid) Commit() {
	if g.Cancel() && g.entry.Text != g.Cell(g.Row, g.Column).Text {
		g.OnType(g.Row, g.Column, [][]string{{g.entry.Text}})
	}
}

func (g *Grid) toggle() {
	first, last := g.Selected()
	answer := map[bool]string{true: "no", false: "yes"}[g.Cell(g.Row, g.Column).Text == "yes"]
	g.OnType(first, g.Column, slices.Repeat([][]string{{answer}}, last-first+1))
}

// entry is the cell that is being typed in. It has the focus only once it is clicked, and then passes the keys on.
type entry struct {
	widget.Entry
	grid *Grid
}

func (e *entry) AcceptsTab() bool { return true }

func (e *entry) TypedKey(key *fyne.KeyEvent) {
	if e.grid.TypedKey(key); !e.Visible() {
		e.grid.Focus()
	}
}
