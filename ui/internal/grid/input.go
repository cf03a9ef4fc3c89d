package grid

import (
	"encoding/csv"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
)

// FocusGained is for Fyne.
func (g *Grid) FocusGained() { g.focused = true; g.Refresh() }

// FocusLost is for Fyne.
func (g *Grid) FocusLost() { g.focused = false; g.Refresh() }

// AcceptsTab is true, since Tab goes to the next cell. Escape leaves the grid.
func (g *Grid) AcceptsTab() bool { return true }

func shifted() bool {
	driver, ok := fyne.CurrentApp().Driver().(desktop.Driver)
	return ok && driver.CurrentKeyModifiers()&fyne.KeyModifierShift != 0
}

// TypedRune starts to replace the cell's text.
func (g *Grid) TypedRune(r rune) {
	switch {
	case g.entry.Visible():
		g.entry.TypedRune(r)
	case r == ' ' && g.Columns[g.Column].Tick:
		g.toggle()
	default:
		g.edit(string(r))
	}
}

// TypedKey moves the cursor, as a spreadsheet would.
func (g *Grid) TypedKey(key *fyne.KeyEvent) {
	steps := map[fyne.KeyName]int{fyne.KeyUp: -1, fyne.KeyDown: 1, fyne.KeyPageUp: -g.rowsInSight(), fyne.KeyPageDown: g.rowsInSight()}
	switch name := key.Name; {
	case name == fyne.KeyTab:
		g.tab()
	case name == fyne.KeyReturn || name == fyne.KeyEnter:
		g.Commit()
		g.MoveTo(g.Row+1, g.home)
	case steps[name] != 0:
		g.Commit()
		g.move(g.Row+steps[name], g.Column, shifted())
		g.home = g.Column
	case name == fyne.KeyEscape:
		if canvas := fyne.CurrentApp().Driver().CanvasForObject(g); !g.Cancel() && canvas != nil {
			canvas.Unfocus()
		}
	case g.entry.Visible():
		g.entry.Entry.TypedKey(key)
	case name == fyne.KeyF2:
		g.edit(g.Cell(g.Row, g.Column).Text)
	case name == fyne.KeyDelete || name == fyne.KeyBackspace:
		first, last := g.Selected()
		g.OnType(first, g.Column, slices.Repeat([][]string{{""}}, last-first+1))
	default:
		if column, ok := map[fyne.KeyName]int{fyne.KeyLeft: g.Column - 1, fyne.KeyRight: g.Column + 1, fyne.KeyHome: 0, fyne.KeyEnd: len(g.Columns)}[name]; ok {
			g.MoveTo(g.Row, column)
		}
	}
}

func (g *Grid) tab() {
	switch g.Commit(); {
	case shifted():
		g.move(g.Row, g.Column-1, false)
	case g.Column+1 < len(g.Columns):
		g.move(g.Row, g.Column+1, false)
	default:
		g.MoveTo(g.Row+1, g.home)
	}
}

// TypedShortcut copies and pastes as a spreadsheet does, with tabs between cells. Several rows are copied from the cursor's column on.
func (g *Grid) TypedShortcut(shortcut fyne.Shortcut) {
	if g.entry.Visible() {
		g.entry.TypedShortcut(shortcut)
		return
	}
	switch shortcut.(type) {
	case *fyne.ShortcutSelectAll:
		g.anchor = max(0, g.Rows-1)
		g.move(0, g.Column, true)
	case *fyne.ShortcutPaste:
		reader := csv.NewReader(strings.NewReader(fyne.CurrentApp().Clipboard().Content()))
		reader.Comma, reader.LazyQuotes, reader.FieldsPerRecord = '\t', true, -1
		if block, err := reader.ReadAll(); err == nil && len(block) > 0 {
			first, last := g.Selected()
			if len(block) == 1 { // one row fills all that are selected
				block = slices.Repeat(block, last-first+1)
			}
			g.OnType(first, g.Column, block)
		}
	case *fyne.ShortcutCopy:
		var text strings.Builder
		writer := csv.NewWriter(&text)
		writer.Comma = '\t'
		first, last := g.Selected()
		for row := first; row <= last; row++ {
			var cells []string
			for column := g.Column; column < len(g.Columns) && (column == g.Column || last > first); column++ {
				cells = append(cells, g.Cell(row, column).Text)
			}
			_ = writer.Write(cells) // a Builder never fails
		}
		writer.Flush()
		fyne.CurrentApp().Clipboard().SetContent(strings.TrimSuffix(text.String(), "\n"))
	}
}

// Tapped moves the cursor, sorts by a heading, or switches a tick. A second tap on a cell edits it.
func (g *Grid) Tapped(event *fyne.PointEvent) {
	g.Focus()
	edges := g.edges()
	after, _ := slices.BinarySearch(edges, event.Position.X)
	row, column := g.top+int(event.Position.Y/rowHeight)-1, g.left+after-1
	switch {
	case after == len(edges) || event.Position.X > g.Size().Width-barWidth || event.Position.Y > g.Size().Height-barWidth:
	case row < g.top && after > 0:
		g.Commit()
		g.OnSort(column)
	case after == 0 || shifted():
		g.move(row, g.Column, shifted())
	case g.Columns[column].Tick && row < g.Rows:
		g.MoveTo(row, column)
		g.toggle()
	case row == g.Row && column == g.Column:
		g.edit(g.Cell(row, column).Text)
	default:
		g.MoveTo(row, column)
	}
}

func (g *Grid) scrollTo(top, left int) {
	g.Commit()
	g.top, g.left = max(0, min(top, g.Rows-g.rowsInSight())), max(0, min(left, g.mostLeft()))
	g.Refresh()
}

// Scrolled is for Fyne.
func (g *Grid) Scrolled(event *fyne.ScrollEvent) {
	const perRow, perColumn = 8, 24
	g.scrolled = [2]float32{g.scrolled[0] + event.Scrolled.DX/perColumn, g.scrolled[1] + event.Scrolled.DY/perRow}
	columns, rows := int(g.scrolled[0]), int(g.scrolled[1])
	g.scrolled = [2]float32{g.scrolled[0] - float32(columns), g.scrolled[1] - float32(rows)}
	g.scrollTo(g.top-rows, g.left-columns)
}

// Dragged moves a scroll bar, or selects rows.
func (g *Grid) Dragged(event *fyne.DragEvent) {
	if g.dragFrom == nil {
		g.dragFrom = new(event.Position.Subtract(event.Dragged))
	}
	switch at, size := event.Position, g.Size(); {
	case g.dragFrom.X > size.Width-barWidth:
		g.scrollTo(int(float32(g.Rows)*at.Y/size.Height)-g.rowsInSight()/2, g.left)
	case g.dragFrom.Y > size.Height-barWidth:
		g.scrollTo(g.top, int(float32(g.mostLeft()+1)*at.X/size.Width))
	default:
		if g.Commit(); *g.dragFrom == at.Subtract(event.Dragged) {
			g.Focus()
			g.anchor = max(0, g.top+int(g.dragFrom.Y/rowHeight)-1)
		}
		g.move(g.top+int(at.Y/rowHeight)-1, g.Column, true)
	}
}

// DragEnd is for Fyne.
func (g *Grid) DragEnd() { g.dragFrom = nil }
