package render

import (
	"image"

	"cutplan/internal/render/drawing"
	"cutplan/solver/model"
)

// Chart is a picture of a whole plan.
type Chart int

// The charts. Sequence is for a plan with a line, and the others are for lots.
const (
	Sequence Chart = iota
	Bins
	Schedule
	LotTypes
)

// Chart fills the image with a chart of a verified plan. Of the view it regards Density and Selected.
func (p *Painter) Chart(to *image.RGBA, plan *model.Plan, chart Chart, view View) {
	v := p.prepare(to, plan, view)
	if draw := map[Chart]drawing.Chart{Bins: drawing.Bins, Schedule: drawing.Schedule, LotTypes: drawing.Types}[chart]; draw != nil && plan.Kind == model.Lots {
		p.raster.Paint(to, draw(p.report, p.font, v))
		return
	}
	sequences := p.report.Sequences(drawing.MostSlats)
	v.Window.H /= float64(max(1, len(sequences)))
	for _, sequence := range sequences {
		p.raster.Paint(to, drawing.Sequence(p.report, sequence, p.font, v))
		v.Window.Y += v.Window.H
	}
}
