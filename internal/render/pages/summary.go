package pages

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"cutplan/internal/render/drawing"
	"cutplan/internal/report"
	"cutplan/internal/say"
	"cutplan/solver/model"
)

func (b *book) summary() {
	y := b.figures(b.title(b.Title(), report.Line(say.Count(b.Placed, "piece"), b.Making(), report.Machine(b.Job))), b.Figures(), b.Verdict())
	if len(b.Unplaced) > 0 {
		title := heading(say.T("Not placed: %s", say.Count(b.Missed, "piece")), 12)
		title.Colour = drawing.Danger
		y = b.section(title, b.unplacedTable(), y)
	}
	if b.Kind == model.Lots {
		b.lots(y)
		return
	}
	y = b.section(heading(say.T("Material to fetch"), 12), b.fetchTable(), y)
	if len(b.BandMetres) > 0 || slices.ContainsFunc(b.Fetch, func(f report.Fetch) bool { return f.ToBuy > 0 }) {
		y = b.plain(b.PurchaseTable(), y)
	}
	if b.Itemised() {
		y = b.plain(b.CostTable(), y)
	}
	if b.Unpriced > 0 && b.CostText() != "" {
		y = b.paragraph(y, remark(say.T("Without a price, and not counted: %s.", b.Stocks(b.Unpriced)), 8))
	}
	if b.Kind == model.Bars {
		b.bars(y)
	} else {
		b.section(heading(say.T("Layouts"), 12), b.layoutTable(), y)
	}
}

// title starts a page, and returns where it ends.
func (b *book) title(title, about string) float64 {
	b.newPage()
	b.write(b.body.X, b.body.Y+18, b.body.W, heading(title, 20))
	b.write(b.body.X, b.body.Y+34, b.body.W, remark(about, 9))
	return b.body.Y + 46
}

func (b *book) figures(top float64, figures []report.Figure, judgement string) (bottom float64) {
	const height, width = 52, 104
	b.page().Add(drawing.Box{Rect: drawing.Rect{X: b.body.X, Y: top, W: b.body.W, H: height}, Fill: drawing.Band},
		drawing.Box{Rect: drawing.Rect{X: b.body.X, Y: top, W: 3, H: height}, Fill: drawing.Accent})
	x := b.body.X + gutter
	for _, figure := range figures {
		b.write(x, top+27, b.body.W, heading(figure.Value, 20))
		b.write(x, top+42, b.body.W, remark(figure.Label(), 9))
		x += max(width, b.font.Width(figure.Value, 20, true)+gutter, b.font.Width(figure.Label(), 9, false)+gutter)
	}
	verdict := heading(judgement, 12)
	verdict.Colour, verdict.Align = drawing.Accent, drawing.Right
	right := b.body.X + b.body.W - gutter
	lines := b.font.WrapTo(judgement, verdict.Size, true, right-x, 2)
	for i, line := range lines {
		verdict.Text = line
		b.write(right, top+height/2+4+15*(float64(i)-float64(len(lines)-1)/2), b.body.W, verdict)
	}
	return top + height
}

// section writes a titled table from y on, over as many pages as it takes.
func (b *book) section(title drawing.Text, t *table, y float64) float64 {
	t.fit(b.font, b.body.W)
	for len(t.rows) > 0 {
		if y+min(200, 62+t.height(b.font)) > b.bottom() {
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

var number = regexp.MustCompile(`^(-?[\d.]+%?|–|)$`)

// plain writes one of the report's tables, with its numbers to the right.
func (b *book) plain(from report.Table, y float64) float64 {
	t := &table{size: 8}
	for i, title := range from.Header {
		c := column{title: title, bold: i == 0, wraps: true}
		if i > 0 && !slices.ContainsFunc(from.Rows, func(cells []string) bool { return !number.MatchString(cells[i]) }) {
			c.align, c.wraps = drawing.Right, false
		} else if i > 0 && t.columns[i-1].align == drawing.Right {
			c.indent = gutter
		}
		t.columns = append(t.columns, c)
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
	t := &table{size: 9, columns: []column{{title: say.T("Code"), bold: true}, {title: say.T("Part"), wraps: true}, {title: say.T("Size")}, {title: say.T("Pieces"), bold: true}, {title: say.T("Why"), wraps: true}}}
	for _, u := range b.Unplaced {
		name, size := b.Describe(u.Part)
		t.rows = append(t.rows, row{
			cells: []string{b.Code(u.Part), name, size, strconv.Itoa(u.Quantity), say.Message(u.Reason)},
			tint:  drawing.DangerTint, ruled: true,
		})
	}
	return t
}

func (b *book) fetchTable() *table {
	const namesInRow = 40 // a longer list could outgrow a page
	t := &table{size: 9, columns: []column{{title: say.T("Material"), bold: true, wraps: true}, {title: say.T("Size")}, {title: report.Plural(b.Job), bold: true}, {title: say.T("Which"), wraps: true}, {title: say.T("Cost"), align: drawing.Right}}}
	for _, f := range b.Fetch {
		first := row{cells: []string{f.Material, f.Size, strconv.Itoa(f.Sheets), say.T("any"), ""}, ruled: true}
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
		{title: say.T("Layout"), bold: true}, {title: say.T("Material"), wraps: true}, {title: say.T("Stock"), wraps: true}, {title: say.T("Sheets"), align: drawing.Right}, {title: say.T("Pieces each"), align: drawing.Right},
		{title: say.T("Yield"), align: drawing.Right}, {title: say.T("Quality"), align: drawing.Right}, {title: say.T("Reusable waste"), align: drawing.Right}, {title: say.T("Offcuts to keep"), align: drawing.Right, wraps: true},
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
