package pages

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"cutplan/internal/render/drawing"
	"cutplan/internal/report"
	"cutplan/internal/say"
	"cutplan/solver/model"
)

// layout writes a layout's page. Where the tables run over, each further page repeats the
// drawing, unless it has so many pieces that the pages would be many, and all alike.
func (b *book) layout(i int) {
	const partsWidth, headHeight, leastRoom, mostRedrawn = 200, 46, 150, 200
	layout := &b.Layouts[i]
	parts, work := b.partsTable(layout), b.workTable(layout)
	if parts.fit(b.font, partsWidth); !b.listed {
		work.rows = nil
	}
	width := b.body.W - partsWidth - gutter
	columns := max(1, min(3, int((width+gutter)/(work.measure(b.font)+gutter))))
	columnWidth := (width+gutter)/float64(columns) - gutter
	work.fit(b.font, columnWidth)
	frame := drawing.Rect{X: b.body.X, Y: b.body.Y + headHeight, W: width, H: b.body.H - headHeight - leastRoom}
	if !b.listed {
		frame.H += leastRoom - 12
	}
	view := b.viewOf(layout, frame)
	var details []drawing.Detail
	if b.drawn {
		details = drawing.Details(b.Report, layout, b.font, drawing.View{Scale: view.Scale, Type: smallest, Window: b.detailFrame()})
	}
	view.Detailed = len(details) > 0
	for first, listed := true, false; !listed || len(work.rows) > 0; first = false {
		b.newPage()
		b.head(i, first)
		top := b.body.Y + headHeight
		y := top - 6
		if b.drawn && (first || len(layout.Pieces) <= mostRedrawn) {
			y = b.picture(layout, view)
		}
		if len(parts.rows) == 0 {
			parts.rows = b.partsTable(layout).rows
		}
		b.write(b.body.X+width+gutter, top+10, partsWidth, heading(say.T("Parts on each sheet"), 10))
		b.pour(parts, drawing.Rect{X: b.body.X + width + gutter, Y: top + 16, W: partsWidth, H: b.bottom() - top - 16})
		if len(work.rows) > 0 {
			b.workHeading(layout, y+16, width)
		}
		for c := 0; c < columns && len(work.rows) > 0; c++ {
			b.pour(work, drawing.Rect{X: b.body.X + float64(c)*(columnWidth+gutter), Y: y + 22, W: columnWidth, H: b.bottom() - y - 22})
		}
		listed = listed || len(parts.rows) == 0
	}
	for k, detail := range details {
		b.detail(i, detail, say.T("Detail %d of %d", k+1, len(details)))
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
	b.write(b.body.X, b.body.Y+13, b.body.W-110, heading(report.Line(title, b.LayoutTitle(i)), 16))
	b.write(b.body.X, b.body.Y+28, b.body.W-110, remark(say.T("The pieces within the frame at the right, enlarged."), 9))
	small := drawing.View{Window: drawing.Rect{X: b.body.X + b.body.W - 100, Y: b.body.Y - 4, W: 100, H: 50}, Hair: hair / 2, Paper: true}.Fitted(stock, 0)
	b.page().Add(drawing.Sheet(b.Report, layout, b.font, small)...)
	b.page().Add(drawing.Box{Rect: small.Place(stock, detail.Area).Intersect(small.Window), Stroke: drawing.Ink, Width: 1.5})
	b.page().Add(drawing.Enlarged(b.Report, layout, detail, b.font, drawing.View{Window: b.detailFrame(), Type: smallest, Hair: hair, Paper: true})...)
}

func (b *book) head(i int, first bool) {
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
		Window: frame, Type: smallest, Hair: hair, Margin: drawing.Muted, Paper: true,
	}
}

// picture returns where it ends.
func (b *book) picture(layout *model.Layout, view drawing.View) (bottom float64) {
	stock := b.Stock[layout.Stock]
	b.page().Add(drawing.Sheet(b.Report, layout, b.font, view)...)
	bottom = view.Origin.Y + view.Scale*stock.Width.Float() + 16
	if view.Scale*stock.Length.Float() < 400 { // the key would run into the sheet's length
		bottom += 10
	}
	b.page().Key(b.Job, b.font, drawing.Point{X: view.Origin.X, Y: bottom - 5}, smallest, hair, drawing.Muted)
	return bottom
}

func (b *book) partsTable(layout *model.Layout) *table {
	t := &table{size: 8, columns: []column{{title: "", bold: true, align: drawing.Middle}, {title: say.T("Part"), wraps: true}, {title: say.T("Length × width"), align: drawing.Right}, {title: say.T("Qty"), bold: true, align: drawing.Right}}}
	for _, share := range b.Shares(layout) {
		t.rows = append(t.rows, row{
			cells: []string{b.Code(share.ID), share.Name(), b.Job.FormatSize(share.Length, share.Width), strconv.Itoa(share.Pieces)},
			tint:  drawing.PartColour(b.Row(share.ID)), ruled: true,
		})
		if finished := report.FinishedSize(b.Job, share.Part); finished != "" || share.Edges != (model.Edges{}) {
			t.rows[len(t.rows)-1].note = report.Line(map[bool]string{true: say.T("Finished %s", finished)}[finished != ""], report.Edges(share.Part))
		}
	}
	return t
}

func (b *book) workHeading(layout *model.Layout, y, width float64) {
	title, advice := say.T("Cuts"), say.T("Fence is from the board's left or bottom edge; * from the opposite edge.")
	if trim := b.Job.Settings.Trim; trim > 0 {
		advice = say.T("First trim %s off every edge, kerf included.", b.Job.FormatWithUnit(trim)) + " " + advice
	}
	if len(layout.Cuts) == 0 {
		title, advice = say.T("Positions"), say.T("Each piece's bottom left corner, from that of the untrimmed sheet.")
	}
	indent := b.font.Width(title, 10, true) + 8
	b.write(b.body.X, y, width, heading(title, 10))
	b.write(b.body.X+indent, y, width-indent, remark(advice, 7.5))
}

// workTable lists a saw's cuts, or where there are none, the pieces' positions.
func (b *book) workTable(layout *model.Layout) *table {
	if len(layout.Cuts) == 0 {
		t := &table{size: 8, columns: []column{{title: say.T("Piece"), bold: true}, {title: "X", align: drawing.Right}, {title: "Y", align: drawing.Right}, {title: say.T("Along X × Y"), align: drawing.Right}}}
		for _, piece := range slices.SortedFunc(slices.Values(layout.Pieces), func(a, b model.Piece) int { return cmp.Or(cmp.Compare(a.X, b.X), cmp.Compare(a.Y, b.Y)) }) {
			r := piece.Rect(b.Parts[piece.Part])
			t.rows = append(t.rows, row{ruled: true, cells: []string{b.Code(piece.Part), b.Job.FormatLength(r.X), b.Job.FormatLength(r.Y), b.Job.FormatSize(r.Length, r.Width)}})
		}
		return t
	}
	t := &table{size: 8, columns: []column{{title: say.T("Cut"), bold: true}, {title: say.T("Take board")}, {title: say.T("Way")}, {title: say.T("Fence"), bold: true, align: drawing.Right}, {title: say.T("Gives"), wraps: true, indent: 6}}}
	for _, step := range b.Steps(layout) {
		gives := step.Gives
		if n := step.Last - step.First + 1; n > 1 {
			gives = fmt.Sprintf("%d × %s", n, gives)
		}
		if step.Leaves != "" {
			gives = say.T("%s, rest %s", gives, step.Leaves)
		}
		if step.Turned {
			step.Way += "*"
		}
		t.rows = append(t.rows, row{ruled: step.Board != "", cells: []string{step.Numbers(), step.Board, step.Way, b.Job.FormatLength(step.Fence), gives}})
	}
	return t
}
