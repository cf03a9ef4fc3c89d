package pages

import (
	"slices"
	"strconv"
	"strings"

	"cutplan/internal/render/drawing"
	"cutplan/internal/report"
	"cutplan/internal/say"
)

// tickList has a box for each part, to be ticked when all its pieces are there.
func (b *book) tickList() {
	const mostListed = 12
	t := &table{size: 9, ticks: true, columns: []column{
		{title: "", indent: 12, tight: true}, {title: say.T("Code"), bold: true, tight: true}, {title: say.T("Part"), wraps: true}, {title: say.T("Pieces"), bold: true}, {title: say.T("Cutting size"), bold: true},
		{title: say.T("Finished size")}, {title: say.T("Material"), wraps: true}, {title: say.T("Edge bands"), wraps: true}, {title: say.T("Order"), wraps: true}, {title: say.T("Layouts"), wraps: true},
	}}
	lies, missed := map[string][]string{}, map[string]int{}
	for i := range b.Layouts {
		for _, share := range b.Shares(&b.Layouts[i]) {
			if n := len(lies[share.ID]); n < mostListed {
				lies[share.ID] = append(lies[share.ID], strconv.Itoa(i+1))
			} else if n == mostListed {
				lies[share.ID] = append(lies[share.ID], "…")
			}
		}
	}
	for _, u := range b.Unplaced {
		missed[u.Part] += u.Quantity
	}
	for i := range b.Job.Parts {
		p := &b.Job.Parts[i]
		if missed[p.ID] > 0 {
			lies[p.ID] = append(lies[p.ID], say.T("%d of %d not placed", missed[p.ID], p.Quantity))
		}
		t.rows = append(t.rows, row{ruled: true, cells: []string{
			"", report.Code(i), p.Name(), strconv.Itoa(p.Quantity), b.Job.FormatSize(p.Length, p.Width), report.FinishedSize(b.Job, p),
			b.Job.FormatBoard(p.Material, p.Thickness), report.Edges(p), p.Order, strings.Join(lies[p.ID], ", "),
		}})
	}
	for x := len(t.columns) - 1; x > 0; x-- {
		if !slices.ContainsFunc(t.rows, func(r row) bool { return r.cells[x] != "" }) {
			t.columns = slices.Delete(t.columns, x, x+1)
			for y := range t.rows {
				t.rows[y].cells = slices.Delete(t.rows[y].cells, x, x+1)
			}
		}
	}
	for len(t.rows) > 0 {
		b.newPage()
		b.write(b.body.X, b.body.Y+13, b.body.W, heading(say.T("Tick list of parts"), 16))
		b.columns(t, drawing.Rect{X: b.body.X, Y: b.body.Y + 22, W: b.body.W, H: b.body.H - 22}, max(t.measure(b.font), b.body.W/3))
	}
}
