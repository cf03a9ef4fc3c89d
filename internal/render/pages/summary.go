package pages

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"cutplan/internal/render/drawing"
	"cutplan/internal/report"
)

// summary returns where it ends.
func (b *book) summary() float64 {
	b.newPage()
	x, y := b.body.X, b.body.Y+18
	b.write(x, y, b.body.W, heading(b.Title(), 20))
	b.write(x, y+16, b.body.W, remark(fmt.Sprintf("%s · %s · %s", report.Count(b.Placed, "piece"), b.Making(), report.Machine(b.Job)), 9))
	y = b.figures(y + 28)
	if len(b.Unplaced) > 0 {
		title := heading("Not placed: "+report.Count(b.Missed, "piece"), 12)
		title.Colour = drawing.Danger
		y = b.section(title, b.unplacedTable(), y)
	}
	return b.section(heading("Material to fetch", 12), b.fetchTable(), y)
}

func (b *book) figures(top float64) (bottom float64) {
	const height, width = 52, 104
	b.page().Add(drawing.Box{Rect: drawing.Rect{X: b.body.X, Y: top, W: b.body.W, H: height}, Fill: drawing.Band},
		drawing.Box{Rect: drawing.Rect{X: b.body.X, Y: top, W: 3, H: height}, Fill: drawing.Accent})
	x := b.body.X + gutter
	for _, figure := range b.Figures() {
		b.write(x, top+27, b.body.W, heading(figure.Value, 20))
		b.write(x, top+42, b.body.W, remark(figure.Label(), 9))
		x += max(width, b.font.Width(figure.Value, 20, true)+gutter)
	}
	verdict := heading(b.Verdict(), 12)
	verdict.Colour, verdict.Align = drawing.Accent, drawing.Right
	b.write(b.body.X+b.body.W-gutter, top+height/2+4, b.body.X+b.body.W-gutter-x, verdict)
	return top + height
}

// section writes a titled table from y on, over as many pages as it takes.
func (b *book) section(title drawing.Text, t *table, y float64) float64 {
	t.fit(b.font, b.body.W)
	for len(t.rows) > 0 {
		if y+110 > b.bottom() {
			b.newPage()
			y = b.body.Y - 12
		}
		b.write(b.body.X, y+24, b.body.W, title)
		if y = b.pour(t, drawing.Rect{X: b.body.X, Y: y + 31, W: b.body.W, H: b.bottom() - y - 31}); len(t.rows) > 0 {
			y = b.bottom()
		}
	}
	return y
}

// plain writes one of the report's tables.
func (b *book) plain(from report.Table, y float64) float64 {
	t := &table{size: 8}
	for i, title := range from.Header {
		t.columns = append(t.columns, column{title: title, bold: i == 0, wraps: true})
	}
	for _, cells := range from.Rows {
		t.rows = append(t.rows, row{cells: cells, ruled: true})
	}
	return b.section(heading(from.Title, 12), t, y)
}

// chart draws from y on, or on a new page if it would not fit.
func (b *book) chart(y, height float64, draw func(drawing.View) drawing.Drawing) float64 {
	if y += 10; y+height > b.bottom() {
		b.newPage()
		y = b.body.Y
	}
	b.page().Add(draw(drawing.View{Window: drawing.Rect{X: b.body.X, Y: y, W: b.body.W, H: height}, Type: 7.5, Hair: hair, Paper: true})...)
	return y + height
}

func (b *book) unplacedTable() *table {
	t := &table{size: 9, columns: []column{{title: "Code", bold: true}, {title: "Part", wraps: true}, {title: "Size"}, {title: "Pieces", bold: true}, {title: "Why", wraps: true}}}
	for _, u := range b.Unplaced {
		name, size := b.Describe(u.Part)
		t.rows = append(t.rows, row{
			cells: []string{b.Code(u.Part), name, size, strconv.Itoa(u.Quantity), u.Reason},
			tint:  drawing.DangerTint, ruled: true,
		})
	}
	return t
}

func (b *book) fetchTable() *table {
	const namesInRow = 40 // a longer list could outgrow a page
	t := &table{size: 9, columns: []column{{title: "Material", bold: true, wraps: true}, {title: "Size"}, {title: b.Figures()[0].Caption, bold: true}, {title: "Which", wraps: true}, {title: "Cost", align: drawing.Right}}}
	for _, f := range b.Fetch {
		first := row{cells: []string{f.Material, f.Size, strconv.Itoa(f.Sheets), "any", ""}, ruled: true}
		if f.Cost > 0 {
			first.cells[4] = report.Money(f.Cost)
		}
		t.rows = append(t.rows, first)
		for i, names := range slices.Collect(slices.Chunk(slices.Sorted(slices.Values(f.Names)), namesInRow)) {
			if i > 0 {
				t.rows = append(t.rows, row{cells: make([]string, len(t.columns))})
			}
			t.rows[len(t.rows)-1].cells[3] = strings.Join(names, ", ")
		}
	}
	if b.Priced == 0 {
		t.columns = t.columns[:4]
	}
	return t
}

func (b *book) layoutTable() *table {
	t := &table{size: 8, columns: []column{
		{title: "Layout", bold: true}, {title: "Material", wraps: true}, {title: "Stock", wraps: true}, {title: "Sheets", align: drawing.Right}, {title: "Pieces each", align: drawing.Right},
		{title: "Yield", align: drawing.Right}, {title: "Quality", align: drawing.Right}, {title: "Reusable waste", align: drawing.Right}, {title: "Offcuts to keep", align: drawing.Right, wraps: true},
	}}
	for i := range b.Layouts {
		layout := &b.Layouts[i]
		var offcuts []string
		for _, offcut := range layout.Offcuts {
			offcuts = append(offcuts, b.Job.FormatSize(offcut.Length, offcut.Width))
		}
		t.rows = append(t.rows, row{ruled: true, cells: []string{
			strconv.Itoa(i + 1), b.Material(layout), layout.Stock, strconv.Itoa(layout.Count), strconv.Itoa(len(layout.Pieces)),
			report.Percent(b.LayoutYield(layout)), fmt.Sprintf("%.2f", layout.Quality), report.Percent(layout.ReusableWaste), cmp.Or(strings.Join(offcuts, ", "), "–"),
		}})
	}
	return t
}
