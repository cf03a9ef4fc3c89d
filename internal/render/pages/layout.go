package pages

import (
	"cutplan/internal/render/drawing"
	"cutplan/internal/report"
	"cutplan/internal/say"
	"cutplan/solver/model"
)

const (
	partsWidth = 200
	headHeight = 46
)

// layout writes a layout's page, then any enlarged details, and then what its tables have left.
func (b *book) layout(i int) {
	const leastRoom = 150 // for the cuts
	layout := &b.Layouts[i]
	parts, work := b.partsTable(layout), new(table)
	frame := drawing.Rect{X: b.body.X, Y: b.body.Y + headHeight, W: b.body.W - partsWidth - gutter, H: b.body.H - headHeight - 12}
	view := b.viewOf(layout, frame)
	var details []drawing.Detail
	if b.drawn {
		details = drawing.Details(b.Report, layout, b.font, drawing.View{Scale: view.Scale, Type: smallest, Hair: hair, Window: b.detailFrame()})
	}
	if view.Detailed = len(details) > 0; b.listed {
		work = b.workTable(layout)
	}
	if b.listed && !view.Detailed { // a crowded sheet needs all the height
		frame.H -= leastRoom - 12
		view = b.viewOf(layout, frame)
	}
	shares, steps := len(parts.rows), len(work.rows)
	b.head(i, true)
	b.beside(layout, view, parts, work)
	for k, detail := range details {
		b.detail(i, detail, say.T("Detail %d of %d", k+1, len(details)))
	}
	// Tables that need just one more page get the picture again, so that the operator need not turn back.
	if b.drawn && len(parts.rows)+len(work.rows) > 0 && 2*len(parts.rows) <= shares && 2*len(work.rows) <= steps {
		if b.head(i, false); len(parts.rows) == 0 {
			parts = b.partsTable(layout)
		}
		b.beside(layout, view, parts, work)
	}
	for len(parts.rows) > 0 || len(work.rows) > 0 {
		b.head(i, false)
		y := b.body.Y + headHeight
		if len(parts.rows) > 0 {
			b.write(b.body.X, y+10, b.body.W, heading(say.T("Parts on each sheet"), 10))
			y = b.columns(parts, drawing.Rect{X: b.body.X, Y: y + 16, W: b.body.W, H: b.bottom() - y - 16}, partsWidth) + 6
		}
		b.work(layout, work, y, b.body.W)
	}
}

// beside fills a page with the picture, the parts at its right, and the cuts below both.
func (b *book) beside(layout *model.Layout, view drawing.View, parts, work *table) {
	top, x := b.body.Y+headHeight, b.body.X+view.Window.W+gutter
	y := top
	if b.drawn {
		y = b.picture(layout, view) + 6
	}
	b.write(x, top+10, partsWidth, heading(say.T("Parts on each sheet"), 10))
	width := view.Window.W
	if b.columns(parts, drawing.Rect{X: x, Y: top + 16, W: partsWidth, H: b.bottom() - top - 16}, partsWidth) < y {
		width = b.body.W
	}
	b.work(layout, work, y, width)
}

// work writes as many of the cuts as fit between y and the page's foot.
func (b *book) work(layout *model.Layout, t *table, y, width float64) {
	const leastRoom = 80
	if len(t.rows) > 0 && y+leastRoom < b.bottom() {
		y = b.workHeading(layout, y, width)
		b.columns(t, drawing.Rect{X: b.body.X, Y: y, W: width, H: b.bottom() - y}, t.measure(b.font))
	}
}

func (b *book) detailFrame() drawing.Rect {
	return drawing.Rect{X: b.body.X, Y: b.body.Y + 52, W: b.body.W, H: b.body.H - 52}
}

// detail writes a page of enlarged pieces, with a small picture of where they lie.
func (b *book) detail(i int, detail drawing.Detail, title string) {
	layout := &b.Layouts[i]
	stock := b.Stock[layout.Stock]
	b.newPage()
	b.write(b.body.X, b.body.Y+13, b.body.W-110, heading(report.Line(title, say.T("Layout %d of %d · %s", i+1, len(b.Layouts), b.Material(layout))), 16))
	b.write(b.body.X, b.body.Y+28, b.body.W-110, remark(say.T("The pieces within the frame at the right, enlarged."), 9))
	small := drawing.View{Window: drawing.Rect{X: b.body.X + b.body.W - 100, Y: b.body.Y - 4, W: 100, H: 50}, Hair: hair / 5, Paper: true}.Fitted(stock, 0)
	b.page().Add(drawing.Sheet(b.Report, layout, b.font, small)...)
	b.page().Add(drawing.Box{Rect: small.Place(stock, detail.Area).Intersect(small.Window), Stroke: drawing.Ink, Width: 1.5})
	b.page().Add(drawing.Enlarged(b.Report, layout, detail, b.font, drawing.View{Window: b.detailFrame(), Type: smallest, Hair: hair, Paper: true})...)
}

// head starts a page.
func (b *book) head(i int, first bool) {
	b.newPage()
	layout := &b.Layouts[i]
	title := say.T("Layout %d of %d · %s", i+1, len(b.Layouts), b.Material(layout))
	count := heading(say.T("Cut %s", say.Count(layout.Count, "sheet")), 14)
	if !first {
		count.Text = say.T("Continued")
	}
	count.Colour, count.Align = drawing.White, drawing.Middle
	badge := drawing.Rect{Y: b.body.Y, W: b.font.Width(count.Text, count.Size, true) + 2*gutter, H: 28}
	badge.X = b.body.X + b.body.W - badge.W
	b.page().Add(drawing.Box{Rect: badge, Fill: drawing.Accent})
	b.write(badge.Centre().X, badge.Y+19, badge.W, count)
	b.write(b.body.X, b.body.Y+13, b.body.W-badge.W-gutter, heading(title, 16))
	b.write(b.body.X, b.body.Y+28, b.body.W-badge.W-gutter, remark(b.Facts(layout), 9))
	b.page().Line(drawing.Point{X: b.body.X, Y: b.body.Y + 38}, drawing.Point{X: b.body.X + b.body.W, Y: b.body.Y + 38}, drawing.Rule, hair)
}

// viewOf makes a sheet as large as the frame allows.
func (b *book) viewOf(layout *model.Layout, frame drawing.Rect) drawing.View {
	const left, above, below = 14, 12, 16
	stock := b.Stock[layout.Stock]
	return drawing.View{
		Origin: drawing.Point{X: frame.X + left, Y: frame.Y + above}, Scale: min((frame.W-left)/stock.Length.Float(), (frame.H-above-below)/stock.Width.Float()),
		Window: frame, Type: smallest, Hair: hair, Margin: drawing.Muted, Paper: true, Keyed: true,
	}
}

// picture returns where it ends.
func (b *book) picture(layout *model.Layout, view drawing.View) (bottom float64) {
	for _, shape := range drawing.Sheet(b.Report, layout, b.font, view) {
		if text, ok := shape.(drawing.Text); ok {
			bottom = max(bottom, text.At.Y+5)
		}
		b.page().Add(shape)
	}
	return bottom
}
