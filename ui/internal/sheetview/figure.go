package sheetview

import (
	"image"
	"image/color"
	"sync"

	"fyne.io/fyne/v2/theme"

	"cutplan/internal/render/drawing"
	"cutplan/internal/render/pages"
	"cutplan/internal/render/raster"
	"cutplan/ui/internal/look"
)

// pen paints every figure. Like all widgets, it is used only on the window's goroutine.
var pen = sync.OnceValues(func() (*drawing.Font, *raster.Painter) {
	font, _ := drawing.NewFont(nil) // the built-in font is sound
	return font, raster.New(font)
})

// Draw gives the shapes that fill a view's window.
type Draw func(font *drawing.Font, view drawing.View) drawing.Drawing

// Figure shows any drawing.
type Figure struct{ painted }

// NewFigure returns a figure, which draws anew whenever it is refreshed.
func NewFigure(draw Draw) *Figure {
	f := new(Figure)
	f.paintWith(draw)
	f.ExtendBaseWidget(f)
	return f
}

func (p *painted) paintWith(draw Draw) {
	p.draw = func(to *image.RGBA, density float64) {
		font, painter := pen()
		ink, _ := color.RGBAModel.Convert(theme.ColorForWidget(look.Muted, p)).(color.RGBA)
		painter.Paint(to, draw(font, drawing.View{Window: drawing.Rect{W: float64(to.Rect.Dx()), H: float64(to.Rect.Dy())}, Hair: max(1, density), Type: 11 * max(1, density), Margin: ink}))
	}
}

// Page shows a page of a document.
type Page struct{ painted }

// NewPage returns an empty one.
func NewPage() *Page {
	p := new(Page)
	p.ExtendBaseWidget(p)
	return p
}

// Display shows a page, counted from 0, or nothing if there is no such page.
func (p *Page) Display(d pages.Document, page int) {
	if p.draw = nil; page < len(d.Pages) {
		painter := raster.New(d.Font)
		p.draw = func(to *image.RGBA, _ float64) {
			width, height := float64(to.Rect.Dx()), float64(to.Rect.Dy())
			scale := min(width/d.Size.X, height/d.Size.Y)
			paper := append(drawing.Drawing{drawing.Box{Rect: drawing.Rect{W: d.Size.X, H: d.Size.Y}, Fill: drawing.White, Stroke: drawing.Rule, Width: 1}}, d.Pages[page]...)
			painter.Paint(to, paper.Scaled(scale, drawing.Point{X: (width - scale*d.Size.X) / 2, Y: (height - scale*d.Size.Y) / 2}))
		}
	}
	p.Refresh()
}
