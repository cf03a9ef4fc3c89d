package pages

import "cutplan/internal/render/drawing"

const cellPadding = 3

// A table flows over columns and pages. No row is ever split between two.
type table struct {
	size    float64
	columns []column
	rows    []row
	// ticks puts an empty box in the first column.
	ticks bool
}

type column struct {
	title string
	align drawing.Align
	bold  bool
	// wraps marks a column that takes the width that the others leave.
	wraps         bool
	width, indent float64
}

type row struct {
	cells []string
	// tint colours the first cell. ruled starts a group of rows.
	tint  drawing.Colour
	ruled bool
	// note goes under the cells, across all but the first.
	note string
}

// measure sizes each column to its content, and returns the table's width.
func (t *table) measure(font *drawing.Font) (total float64) {
	for i := range t.columns {
		c := &t.columns[i]
		c.width = font.Width(c.title, t.size, true)
		for _, row := range t.rows {
			c.width = max(c.width, font.Width(row.cells[i], t.size, c.bold))
		}
		c.width += 2*cellPadding + c.indent
		total += c.width
	}
	return total
}

// fit widens all columns, or narrows those that wrap, to make a width.
func (t *table) fit(font *drawing.Font, width float64) {
	spare := width - t.measure(font)
	for i := range t.columns {
		t.columns[i].width += max(0, spare) / float64(len(t.columns))
	}
	for ; spare < 0; spare++ {
		widest := 0
		for i, c := range t.columns {
			if c.wraps && (!t.columns[widest].wraps || c.width > t.columns[widest].width) {
				widest = i
			}
		}
		t.columns[widest].width--
	}
}

// pour draws the header and as many rows as the frame holds, takes those rows off
// the table, and returns where they end. A row that no frame could hold is cut short.
func (b *book) pour(t *table, frame drawing.Rect) (y float64) {
	leading := 1.3 * t.size
	y = frame.Y + leading + 3
	b.page().Add(drawing.Box{Rect: drawing.Rect{X: frame.X, Y: frame.Y, W: frame.W, H: y - frame.Y}, Fill: drawing.Band})
	x := frame.X
	for _, c := range t.columns {
		b.cell(c, x, frame.Y, []string{c.title}, drawing.Text{Size: t.size, Bold: true, Colour: drawing.Muted})
		x += c.width
	}
	for first := true; len(t.rows) > 0; t.rows, first = t.rows[1:], false {
		row, lines, most := t.rows[0], make([][]string, len(t.columns)), 1
		room := max(1, int((frame.Y+frame.H-y-3)/leading))
		for i, c := range t.columns {
			lines[i] = b.font.Wrap(row.cells[i], t.size, c.bold, c.width-2*cellPadding-c.indent)
			if first && len(lines[i]) > room {
				lines[i] = append(lines[i][:room-1], "…")
			}
			most = max(most, len(lines[i]))
		}
		var note []string
		if row.note != "" {
			note = b.font.Wrap(row.note, smallest, false, frame.W-t.columns[0].width-2*cellPadding)
			note = note[:min(len(note), 4)]
		}
		height := float64(most)*leading + 3 + 1.3*smallest*float64(len(note))
		if y+height > frame.Y+frame.H && !first {
			break
		}
		if row.tint.A > 0 {
			b.page().Add(drawing.Box{Rect: drawing.Rect{X: frame.X, Y: y + 1, W: t.columns[0].width - 1, H: leading + 1}, Fill: row.tint})
		}
		if row.ruled && !first {
			b.page().Line(drawing.Point{X: frame.X, Y: y}, drawing.Point{X: frame.X + frame.W, Y: y}, drawing.Rule, hair)
		}
		if t.ticks {
			b.page().Add(drawing.Box{Rect: drawing.Rect{X: frame.X + cellPadding, Y: y + 3, W: t.size, H: t.size}, Stroke: drawing.Ink, Width: 1.5 * hair})
		}
		b.cell(column{}, frame.X+t.columns[0].width, y+float64(most)*leading, note, remark("", smallest))
		x = frame.X
		for i, c := range t.columns {
			b.cell(c, x, y, lines[i], drawing.Text{Size: t.size, Bold: c.bold, Colour: drawing.Ink})
			x += c.width
		}
		y += height
	}
	return y
}

func (b *book) cell(c column, x, top float64, lines []string, style drawing.Text) {
	style.Align = c.align
	for i, line := range lines {
		style.Text = line
		style.At = drawing.Point{X: x + cellPadding + c.indent + float64(c.align)*(c.width-2*cellPadding), Y: top + 1.5 + style.Size*(1+1.3*float64(i))}
		if line != "" {
			b.page().Add(style)
		}
	}
}
