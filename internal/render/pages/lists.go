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

func (b *book) partsTable(layout *model.Layout) *table {
	size := say.T("Length × width")
	if len(b.Job.Bands) > 0 {
		size = say.T("Cutting size")
	}
	t := &table{size: 8, columns: []column{{title: "", tight: true, bold: true, align: drawing.Middle}, {title: say.T("Part"), wraps: true}, {title: size, align: drawing.Right}, {title: say.T("Qty"), bold: true, align: drawing.Right}}}
	for _, share := range b.Shares(layout) {
		t.rows = append(t.rows, row{
			cells: []string{b.Code(share.ID), share.Name(), b.Job.FormatSize(share.Length, share.Width), strconv.Itoa(share.Pieces)},
			tint:  drawing.PartColour(b.Row(share.ID)), ruled: true, note: report.Line(report.FinishedText(b.Job, share.Part), report.Edges(share.Part)),
		})
	}
	return t
}

// workHeading returns where it ends.
func (b *book) workHeading(layout *model.Layout, y, width float64) float64 {
	title, advice := say.T("Cuts"), say.T("Fence is from the board's left or bottom edge; * from the opposite edge.")
	if trim := b.Job.Settings.Trim; trim > 0 {
		advice = say.T("First trim %s off every edge, kerf included.", b.Job.FormatWithUnit(trim)) + " " + advice
	}
	if len(layout.Cuts) == 0 {
		title, advice = say.T("Positions"), say.T("Each piece's bottom left corner, from that of the untrimmed sheet.")
	}
	return b.advise(y+10, width, heading(title, 10), remark(advice, 7.5)) + 6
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
