package sheetview

import (
	"image"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cutplan/internal/report"
	"cutplan/render"
	"cutplan/solver/model"
	"cutplan/ui/internal/look"
)

// painted is a raster that knows its density.
type painted struct {
	widget.BaseWidget
	draw func(to *image.RGBA, density float64)
}

// CreateRenderer is for Fyne.
func (p *painted) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(canvas.NewRaster(func(width, height int) image.Image {
		picture := image.NewRGBA(image.Rect(0, 0, width, height))
		if p.draw != nil && p.Size().Width >= 1 {
			p.draw(picture, float64(int(4*float32(width)/p.Size().Width+0.5))/4)
		}
		return picture
	}))
}

// Chart is a picture of a whole plan.
type Chart struct {
	painted
	painter *render.Painter
	chart   render.Chart
}

// NewChart returns an empty chart.
func NewChart(painter *render.Painter, chart render.Chart) *Chart {
	c := &Chart{painter: painter, chart: chart}
	c.ExtendBaseWidget(c)
	return c
}

// Display shows a plan, with one part or demand lit.
func (c *Chart) Display(plan *model.Plan, selected string) {
	c.draw = func(to *image.RGBA, density float64) {
		c.painter.Chart(to, plan, c.chart, render.View{Density: density, Selected: selected})
	}
	c.Refresh()
}

// Bar is one bar's layout, at the scale of the plan's longest.
type Bar struct {
	painted
	painter *render.Painter
	pick    func(part string)
	report  *report.Report
	layout  int
}

// NewBar returns an empty bar. pick is given the part of a tapped piece, or "".
func NewBar(painter *render.Painter, pick func(part string)) *Bar {
	b := &Bar{painter: painter, pick: pick}
	b.ExtendBaseWidget(b)
	return b
}

// Display shows a layout, with the pieces of one part lit.
func (b *Bar) Display(r *report.Report, layout int, selected string) {
	b.report, b.layout = r, layout
	b.draw = func(to *image.RGBA, density float64) {
		b.painter.Paint(to, r.Plan, layout, render.View{
			Scale: float64(to.Rect.Dx()-1) / r.LongestBar().Float(), Density: density, Ink: theme.ColorForWidget(look.Muted, b), Selected: selected,
		})
	}
	b.Refresh()
}

// Tapped picks the piece under the pointer.
func (b *Bar) Tapped(event *fyne.PointEvent) {
	x, part := model.Length(float64(b.report.LongestBar())*float64(event.Position.X/b.Size().Width)), ""
	for _, piece := range b.report.Layouts[b.layout].Pieces {
		if piece.X <= x && x <= piece.X+b.report.Parts[piece.Part].Length {
			part = piece.Part
		}
	}
	b.pick(part)
}
