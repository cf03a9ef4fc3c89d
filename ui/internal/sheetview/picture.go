// Package sheetview shows layouts. Each is painted into one raster, which stays
// quick with thousands of pieces where an object for each would not.
package sheetview

import (
	"image"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cutplan/internal/render/drawing"
	"cutplan/internal/report"
	"cutplan/render"
	"cutplan/solver/model"
	"cutplan/ui/internal/look"
)

// Picture is a layout that fills its space.
type Picture struct {
	widget.BaseWidget

	painter  *render.Painter
	raster   *canvas.Raster
	report   *report.Report
	layout   int
	selected string
	// margin is the room for what is written around the sheet. A thumbnail has none.
	margin float64
	// zoom is 1 when the whole sheet just fits. centre is the point in the middle, as shares of the sheet's sides.
	zoom   float64
	centre [2]float64
	// outline marks a piece, or where one would go.
	outline model.Rect
	allowed bool
}

// NewThumbnail returns a picture without text.
func NewThumbnail(painter *render.Painter) *Picture {
	p := new(Picture)
	p.setUp(painter, 0)
	p.ExtendBaseWidget(p)
	return p
}

func (p *Picture) setUp(painter *render.Painter, margin float64) {
	p.painter, p.margin, p.zoom, p.centre = painter, margin, 1, [2]float64{0.5, 0.5}
	p.raster = canvas.NewRaster(p.paint)
}

// CreateRenderer is for Fyne.
func (p *Picture) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(p.raster) }

// Display shows a layout, with the pieces of one part lit. A nil report shows nothing.
func (p *Picture) Display(r *report.Report, layout int, selected string) {
	if layout != p.layout || r == nil || p.report == nil || r.Job != p.report.Job {
		p.zoom, p.centre = 1, [2]float64{0.5, 0.5}
	}
	p.report, p.layout, p.selected = r, layout, selected
	p.Refresh()
}

func (p *Picture) stock() *model.Stock { return p.report.Stock[p.report.Layouts[p.layout].Stock] }

// frame gives the sheet's top left corner and its size, in Fyne's units.
func (p *Picture) frame() (corner, size [2]float64) {
	room := [2]float64{float64(p.Size().Width), float64(p.Size().Height)}
	sides := [2]float64{p.stock().Length.Float(), p.stock().Width.Float()}
	scale := p.zoom * min(max(1, room[0]-2*p.margin)/sides[0], max(1, room[1]-2*p.margin)/sides[1])
	for axis := range size {
		size[axis] = scale * sides[axis]
		// The sheet cannot be dragged out of sight.
		half := min(0.5, (room[axis]/2-p.margin)/size[axis])
		p.centre[axis] = max(half, min(p.centre[axis], 1-half))
		corner[axis] = room[axis]/2 - p.centre[axis]*size[axis]
	}
	return corner, size
}

func (p *Picture) view(density float64) drawing.View {
	corner, size := p.frame()
	return drawing.View{Origin: drawing.Point{X: density * corner[0], Y: density * corner[1]}, Scale: density * size[0] / p.stock().Length.Float(), Hair: density}
}

func (p *Picture) paint(width, height int) image.Image {
	picture := image.NewRGBA(image.Rect(0, 0, width, height))
	if p.report == nil || p.Size().Width < 1 {
		return picture
	}
	density := float64(width) / float64(p.Size().Width)
	view := p.view(density)
	p.painter.Paint(picture, p.report.Plan, p.layout, render.View{
		Left: view.Origin.X, Top: view.Origin.Y, Scale: view.Scale,
		Density: float64(int(4*density+0.5)) / 4, Plain: p.margin == 0, Ink: theme.ColorForWidget(look.Muted, p), Selected: p.selected,
	})
	if _, painter := pen(); p.outline.Length > 0 {
		painter.Paint(picture, drawing.Drawing{drawing.Outline(p.stock(), p.outline, p.allowed, p.view(density))})
	}
	return picture
}
