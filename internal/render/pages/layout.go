package pages

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"cutplan/internal/render/drawing"
	"cutplan/internal/report"
	"cutplan/solver/model"
)

// layout writes a layout's page. Where the tables run over, each further page repeats the
// drawing, unless it has so many pieces that the pages would be many, and all alike.
func (b *book) layout(i int) {
	const partsWidth, headHeight, leastRoom, mostRedrawn = 200, 46, 150, 200
	layout := &b.Layouts[i]
	parts, work := b.partsTable(layout), b.workTable(layout)
	parts.fit(b.font, partsWidth)
	width := b.body.W - partsWidth - gutter
	columns := max(1, min(3, int((width+gutter)/(work.measure(b.font)+gutter))))
	columnWidth := (width+gutter)/float64(columns) - gutter
	work.fit(b.font, columnWidth)
	for first, listed := true, false; !listed || len(work.rows) > 0; first = false {
		b.newPage()
		b.head(i, first)
		top := b.body.Y + headHeight
		y := top - 6
		if first || len(layout.Pieces) <= mostRedrawn {
			y = b.picture(layout, drawing.Rect{X: b.body.X, Y: top, W: width, H: b.bottom() - top - leastRoom})
		}
		if len(parts.rows) == 0 {
			parts.rows = b.partsTable(layout).rows
		}
		b.write(b.body.X+width+gutter, top+10, partsWidth, heading("Parts on each sheet", 10))
		b.pour(parts, drawing.Rect{X: b.body.X + width + gutter, Y: top + 16, W: partsWidth, H: b.bottom() - top - 16})
		if len(work.rows) > 0 {
			b.workHeading(layout, y+16, width)
		}
		for c := 0; c < columns && len(work.rows) > 0; c++ {
			b.pour(work, drawing.Rect{X: b.body.X + float64(c)*(columnWidth+gutter), Y: y + 22, W: columnWidth, H: b.bottom() - y - 22})
		}
		listed = listed || len(parts.rows) == 0
	}
}

func (b *book) head(i int, first bool) {
	layout := &b.Layouts[i]
	title := fmt.Sprintf("Layout %d of %d · %s", i+1, len(b.Layouts), b.Material(layout))
	count := heading("Cut "+report.Count(layout.Count, "sheet"), 14)
	if !first {
		count.Text = "Continued"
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

// picture draws the sheet as large as the frame allows, and returns where it ends.
func (b *book) picture(layout *model.Layout, frame drawing.Rect) (bottom float64) {
	const left, above, below = 14, 12, 16
	stock := b.Stock[layout.Stock]
	scale := min((frame.W-left)/stock.Length.Float(), (frame.H-above-below)/stock.Width.Float())
	b.page().Add(drawing.Sheet(b.Report, layout, b.font, drawing.View{
		Origin: drawing.Point{X: frame.X + left, Y: frame.Y + above}, Scale: scale, Window: frame,
		Type: smallest, Hair: hair, Margin: drawing.Muted, Paper: true,
	})...)
	bottom = frame.Y + above + scale*stock.Width.Float() + below
	if scale*stock.Length.Float() < 340 { // the key would run into the sheet's length
		bottom += 10
	}
	b.page().Key(b.font, drawing.Point{X: frame.X + left, Y: bottom - 5}, smallest, hair, drawing.Muted)
	return bottom
}

func (b *book) partsTable(layout *model.Layout) *table {
	t := &table{size: 8, columns: []column{{title: "", bold: true, align: drawing.Middle}, {title: "Part", wraps: true}, {title: "Length × width", align: drawing.Right}, {title: "Qty", bold: true, align: drawing.Right}}}
	for _, share := range b.Shares(layout) {
		t.rows = append(t.rows, row{
			cells: []string{b.Code(share.ID), share.Name(), b.Job.FormatSize(share.Length, share.Width), strconv.Itoa(share.Pieces)},
			tint:  drawing.PartColour(b.Row(share.ID)), ruled: true,
		})
	}
	return t
}

func (b *book) workHeading(layout *model.Layout, y, width float64) {
	title, advice := "Cuts", "Fence is from the board's left or bottom edge; * from the opposite edge."
	if trim := b.Job.Settings.Trim; trim > 0 {
		advice = "First trim " + b.Job.FormatWithUnit(trim) + " off every edge, kerf included. " + advice
	}
	if len(layout.Cuts) == 0 {
		title, advice = "Positions", "Each piece's bottom left corner, from that of the untrimmed sheet."
	}
	indent := b.font.Width(title, 10, true) + 8
	b.write(b.body.X, y, width, heading(title, 10))
	b.write(b.body.X+indent, y, width-indent, remark(advice, 7.5))
}

// workTable lists a saw's cuts, or where there are none, the pieces' positions.
func (b *book) workTable(layout *model.Layout) *table {
	if len(layout.Cuts) == 0 {
		t := &table{size: 8, columns: []column{{title: "Piece", bold: true}, {title: "X", align: drawing.Right}, {title: "Y", align: drawing.Right}, {title: "Along X × Y", align: drawing.Right}}}
		for _, piece := range slices.SortedFunc(slices.Values(layout.Pieces), func(a, b model.Piece) int { return cmp.Or(cmp.Compare(a.X, b.X), cmp.Compare(a.Y, b.Y)) }) {
			r := piece.Rect(b.Parts[piece.Part])
			t.rows = append(t.rows, row{ruled: true, cells: []string{b.Code(piece.Part), b.Job.FormatLength(r.X), b.Job.FormatLength(r.Y), b.Job.FormatSize(r.Length, r.Width)}})
		}
		return t
	}
	t := &table{size: 8, columns: []column{{title: "Cut", bold: true}, {title: "Take board"}, {title: "Way"}, {title: "Fence", bold: true, align: drawing.Right}, {title: "Gives", wraps: true, indent: 6}}}
	for _, step := range b.Steps(layout) {
		gives := step.Gives
		if n := step.Last - step.First + 1; n > 1 {
			gives = fmt.Sprintf("%d × %s", n, gives)
		}
		if step.Leaves != "" {
			gives += ", rest " + step.Leaves
		}
		if step.Turned {
			step.Way += "*"
		}
		t.rows = append(t.rows, row{ruled: step.Board != "", cells: []string{step.Numbers(), step.Board, step.Way, b.Job.FormatLength(step.Fence), gives}})
	}
	return t
}
