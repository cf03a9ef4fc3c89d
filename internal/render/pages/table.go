package pages

import (
	"math"

	"cutplan/internal/render/drawing"
)

const cellPadding = 3

// A table flows over columns and pages. No row is ever split between two.
type table struct {
	size    float64
	columns []column
	rows    []row
	// ticks puts an empty box in the first column.
	ticks bool
	// natural is each column's width without wrapping, once it is measured.
	natural []float64
}

type column struct {
	title string
	align drawing.Align
	bold  bool
	// wraps marks a column that takes the width that the others leave.
	wraps bool
	// tight marks one that takes none of the width to spare.
	tight         bool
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
		if i == len(t.natural) {
			width := font.Width(c.title, t.size, true)
			for _, row := range t.rows {
				width = max(width, font.Width(row.cells[i], t.size, c.bold))
			}
			t.natural = append(t.natural, width+2*cellPadding+c.indent)
		}
		c.width = t.natural[i]
		total += c.width
	}
	return total
}

// fit widens the columns, or narrows those that wrap, to make a width.
func (t *table) fit(font *drawing.Font, width float64) {
	spare, loose := width-t.measure(font), 0.0
	for _, c := range t.columns {
		if !c.tight {
			loose++
		}
	}
	for i, c := range t.columns {
		if !c.tight {
			t.columns[i].width += max(0, spare) / loose
		}
	}
	for ; spare < 0; spare++ {
		const narrowest = 44 // below this, words break
		widest, most := 0, 0.0
		for i, c := range t.columns {
			claim := c.width
			if c.wraps && c.width > narrowest {
				claim += width
			}
			if claim > most {
				widest, most = i, claim
			}
		}
		t.columns[widest].width--
	}
}

// columns pours a table into as many columns of at least a width as the frame holds, and returns where the longest ends.
func (b *book) columns(t *table, frame drawing.Rect, least float64) (bottom float64) {
	count := max(1, min(4, int((frame.W+gutter)/(least+gutter))))
	frame.W = (frame.W+gutter)/float64(count) - gutter
	t.fit(b.font, frame.W)
	for ; count > 0 && len(t.rows) > 0; count-- {
		bottom = max(bottom, b.pour(t, frame))
		frame.X += frame.W + gutter
	}
	return bottom
}

func (t *table) leading() float64 { return 1.3 * t.size }

// wrap breaks a row's cells into at most so many lines, and counts those of the longest.
func (t *table) wrap(font *drawing.Font, cells []string, bold bool, room int) (lines [][]string, most int) {
	for i, c := range t.columns {
		lines = append(lines, font.WrapTo(cells[i], t.size, bold || c.bold, c.width-2*cellPadding-c.indent, room))
		most = max(most, len(lines[i]))
	}
	return lines, most
}

// height is that of the first few rows, which is enough to tell whether the table should start on a new page.
func (t *table) height(font *drawing.Font) (height float64) {
	for _, row := range t.rows[:min(len(t.rows), 5)] {
		_, most := t.wrap(font, row.cells, false, math.MaxInt)
		height += float64(most)*t.leading() + 3
	}
	return height
}

// header returns where it ends.
func (b *book) header(t *table, frame drawing.Rect) float64 {
	var titles []string
	for _, c := range t.columns {
		titles = append(titles, c.title)
	}
	lines, most := t.wrap(b.font, titles, true, 3)
	frame.H = float64(most)*t.leading() + 3
	b.page().Add(drawing.Box{Rect: frame, Fill: drawing.Band})
	for i, c := range t.columns {
		b.cell(c, frame.X, frame.Y, lines[i], drawing.Text{Size: t.size, Bold: true, Colour: drawing.Muted})
		frame.X += c.width
	}
	return frame.Y + frame.H
}

// pour draws the header and as many rows as the frame holds, takes those rows off
// the table, and returns where they end. A row that no frame could hold is cut short.
func (b *book) pour(t *table, frame drawing.Rect) float64 {
	y, leading := b.header(t, frame), t.leading()
	for first := true; len(t.rows) > 0; t.rows, first = t.rows[1:], false {
		row, room := t.rows[0], math.MaxInt
		var note []string
		if row.note != "" {
			note = b.font.WrapTo(row.note, smallest, false, frame.W-t.columns[0].width-2*cellPadding, 4)
		}
		height := 3 + 1.3*smallest*float64(len(note))
		if first {
			room = max(1, int((frame.Y+frame.H-y-height)/leading))
		}
		lines, most := t.wrap(b.font, row.cells, false, room)
		height += float64(most) * leading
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
		x := frame.X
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
