package render

import (
	"image"
	"image/color"

	"cutplan/internal/render/drawing"
	"cutplan/internal/render/raster"
	"cutplan/internal/report"
	"cutplan/solver/model"
)

// View says how a layout lies in an image. Lengths are in pixels.
type View struct {
	// Left and Top place the sheet's corner, and Scale is the size of one of the job's units.
	Left, Top, Scale float64
	// Density is the pixels in a line of the least width: 1, or more on a fine screen.
	Density float64
	// Plain leaves out all text, as in a thumbnail.
	Plain bool
	// Ink is the colour of what is written around the sheet.
	Ink color.Color
	// Selected is the ID of a part to light up.
	Selected string
}

// Painter draws layouts into images. It belongs to one goroutine.
type Painter struct {
	font   *drawing.Font
	raster *raster.Painter
	report *report.Report
}

// NewPainter returns a painter.
func NewPainter() *Painter {
	font, _ := drawing.NewFont(nil) // the built-in font is sound
	return &Painter{font: font, raster: raster.New(font)}
}

func (p *Painter) prepare(to *image.RGBA, plan *model.Plan, view View) drawing.View {
	if p.report == nil || p.report.Plan != plan {
		p.report = report.Of(plan)
	}
	density, bounds := max(1, view.Density), to.Bounds()
	v := drawing.View{
		Origin: drawing.Point{X: view.Left, Y: view.Top}, Scale: view.Scale, Hair: density, Margin: drawing.Muted, Selected: view.Selected,
		Window: drawing.Rect{X: float64(bounds.Min.X), Y: float64(bounds.Min.Y), W: float64(bounds.Dx()), H: float64(bounds.Dy())},
	}
	if view.Ink != nil {
		v.Margin, _ = color.RGBAModel.Convert(view.Ink).(color.RGBA)
	}
	if !view.Plain {
		v.Type = 11 * density
	}
	return v
}

// Paint draws one of a verified plan's layouts over the image.
func (p *Painter) Paint(to *image.RGBA, plan *model.Plan, layout int, view View) {
	v := p.prepare(to, plan, view)
	if plan.Kind == model.Bars {
		p.raster.Paint(to, drawing.Bar(p.report, &plan.Layouts[layout], p.font, v))
		return
	}
	v.Keyed = true
	p.raster.Paint(to, drawing.Sheet(p.report, &plan.Layouts[layout], p.font, v))
}

// PartColour is the colour of the pieces of the part in a row of the job.
func PartColour(row int) color.Color { return drawing.PartColour(row) }
