package pages

import (
	"cutplan/internal/render/drawing"
	"cutplan/internal/report"
	"cutplan/internal/say"
)

// bars ends the summary with a line's sequences, and the parts.
func (b *book) bars(y float64) {
	const chartHeight = 130
	if b.Summary.Line != nil {
		y = b.plain(b.LineTable(), y)
	}
	for _, sequence := range b.Sequences(drawing.MostSlats) {
		y = b.chart(y, chartHeight, func(view drawing.View) drawing.Drawing { return drawing.Sequence(b.Report, sequence, b.font, view) })
	}
	b.plain(b.PartsTable(), y)
}

func (b *book) barsHead() (y float64) {
	title := say.T("Cutting patterns")
	if b.Summary.Line != nil {
		title = say.T("Panels in cutting order")
	}
	b.newPage()
	advice := say.T("Cut from left to right. Stop positions are the end of each piece, measured from the untrimmed start.")
	return b.advise(b.body.Y+12, b.body.W, heading(title, 16), remark(advice, 8)) + 10
}

// bar keeps a pattern and its list on one page, unless the list is longer than a page.
func (b *book) bar(i int, y float64) float64 {
	const indent, size, leading = 54, 8, 10.5
	layout, x, width := &b.Layouts[i], b.body.X+indent, b.body.W-indent
	lines := b.font.Wrap(b.Stops(layout), size, false, width)
	if !b.listed {
		lines = nil
	}
	if y+22+drawing.BarHeight*size+leading*float64(len(lines)) > b.bottom() {
		y = b.barsHead()
	}
	b.page().Line(drawing.Point{X: b.body.X, Y: y}, drawing.Point{X: b.body.X + b.body.W, Y: y}, drawing.Rule, hair)
	b.write(x, y+12, width, heading(b.BarTitle(i), 9))
	count := heading(report.Times(layout.Count), 14)
	count.Colour, count.Size = drawing.Accent, max(smallest, min(14, 14*(indent-6)/b.font.Width(count.Text, 14, true)))
	b.write(b.body.X, y+32, indent, count)
	b.page().Add(drawing.Bar(b.Report, layout, b.font, drawing.View{
		Origin: drawing.Point{X: x, Y: y + 17}, Scale: width / b.LongestBar().Float(), Window: drawing.Rect{X: x, Y: y, W: width, H: b.body.H},
		Type: size, Hair: hair, Margin: drawing.Muted, Paper: true,
	})...)
	y += 17 + drawing.BarHeight*size
	for _, line := range lines {
		if y+leading > b.bottom() {
			y = b.barsHead()
		}
		y += leading
		b.write(x, y-2, width+1, drawing.Text{Text: line, Size: size, Colour: drawing.Ink})
	}
	return y + 4
}
