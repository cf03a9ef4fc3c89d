package pages

import (
	"cutplan/internal/render/drawing"
	"cutplan/internal/report"
)

func (b *book) lots(y float64) {
	draw := func(chart drawing.Chart, height float64) {
		y = b.chart(y, height, func(view drawing.View) drawing.Drawing { return chart(b.Report, b.font, view) })
	}
	draw(drawing.Bins, 215)
	draw(drawing.Schedule, 170)
	for _, t := range []report.Table{b.DemandTable(), b.LotTable(), b.AllocationTable(), b.BinTable()} {
		y = b.plain(t, y)
	}
	draw(drawing.Types, 300)
	b.plain(report.Statistics(b.Job), y)
}
