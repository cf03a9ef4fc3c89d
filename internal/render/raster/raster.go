// Package raster paints drawings into images.
package raster

import (
	"image"
	"image/draw"
	"math"

	"golang.org/x/image/vector"

	"cutplan/internal/render/drawing"
)

// Painter keeps glyphs between pictures, so it belongs to one goroutine.
type Painter struct {
	font   *drawing.Font
	glyphs map[glyphKey]glyph
	filler vector.Rasterizer
	to     *image.RGBA
}

// New returns a painter that writes in the font.
func New(font *drawing.Font) *Painter { return &Painter{font: font, glyphs: map[glyphKey]glyph{}} }

// Paint draws over the image.
func (p *Painter) Paint(to *image.RGBA, shapes drawing.Drawing) {
	p.to = to
	for _, shape := range shapes {
		switch shape := shape.(type) {
		case drawing.Box:
			p.box(shape)
		case drawing.Path:
			p.path(shape)
		case drawing.Dots:
			p.dots(shape)
		case drawing.Text:
			p.text(shape)
		case drawing.QR:
			p.code(shape)
		}
	}
}

// pixel rounds a position, which at a deep zoom can be far outside any image.
func pixel(at float64) int { return int(math.Round(max(-1e8, min(at, 1e8)))) }

// box snaps to whole pixels, which keeps edges crisp.
func (p *Painter) box(b drawing.Box) {
	r := image.Rect(pixel(b.X), pixel(b.Y), pixel(b.X+b.W), pixel(b.Y+b.H))
	r.Max = image.Pt(max(r.Max.X, r.Min.X+1), max(r.Max.Y, r.Min.Y+1))
	p.fill(r, b.Fill)
	if pitch, seen := pixel(b.Hatch), r.Intersect(p.to.Rect); pitch > 0 {
		for y := seen.Min.Y; y < seen.Max.Y; y++ {
			for x := seen.Min.X; x < seen.Max.X; x++ {
				if dx, dy := x-r.Min.X, y-r.Min.Y; (dx+dy)%pitch == 0 || b.Crossed && (dx-dy)%pitch == 0 {
					p.to.SetRGBA(x, y, b.Stroke)
				}
			}
		}
	}
	w := max(1, pixel(b.Width))
	p.fill(image.Rect(r.Min.X, r.Min.Y, r.Max.X, r.Min.Y+w).Intersect(r), b.Stroke)
	p.fill(image.Rect(r.Min.X, r.Max.Y-w, r.Max.X, r.Max.Y).Intersect(r), b.Stroke)
	p.fill(image.Rect(r.Min.X, r.Min.Y, r.Min.X+w, r.Max.Y).Intersect(r), b.Stroke)
	p.fill(image.Rect(r.Max.X-w, r.Min.Y, r.Max.X, r.Max.Y).Intersect(r), b.Stroke)
}

// dots are square, which at a few pixels is crisper.
func (p *Painter) dots(d drawing.Dots) {
	gaps, _ := d.Gaps()
	size := max(1, pixel(d.Size))
	for i := range gaps + 1 {
		share := float64(i) / float64(gaps)
		x, y := pixel(d.From.X+share*(d.To.X-d.From.X)-d.Size/2), pixel(d.From.Y+share*(d.To.Y-d.From.Y)-d.Size/2)
		p.fill(image.Rect(x, y, x+size, y+size), d.Colour)
	}
}

func (p *Painter) code(q drawing.QR) {
	runs, side := q.Runs()
	module := q.W / float64(side)
	for _, run := range runs {
		p.box(drawing.Box{Rect: drawing.Rect{X: q.X + module*float64(run.Min.X), Y: q.Y + module*float64(run.Min.Y), W: module * float64(run.Dx()), H: module}, Fill: drawing.Ink})
	}
}

func (p *Painter) fill(r image.Rectangle, colour drawing.Colour) {
	if colour.A > 0 {
		draw.Draw(p.to, r, image.NewUniform(colour), image.Point{}, draw.Src)
	}
}

func (p *Painter) path(path drawing.Path) {
	points := path.Points
	if path.Fill.A > 0 {
		p.polygon(points, path.Fill)
		points = append(points[:len(points):len(points)], points[0])
	}
	for i := 1; i < len(points) && path.Stroke.A > 0; i++ {
		a, b := points[i-1], points[i]
		if length := math.Hypot(b.X-a.X, b.Y-a.Y); length > 0 {
			dx, dy := (b.Y-a.Y)/length*path.Width/2, (a.X-b.X)/length*path.Width/2
			p.polygon([]drawing.Point{{X: a.X + dx, Y: a.Y + dy}, {X: b.X + dx, Y: b.Y + dy}, {X: b.X - dx, Y: b.Y - dy}, {X: a.X - dx, Y: a.Y - dy}}, path.Stroke)
		}
	}
}

func (p *Painter) polygon(points []drawing.Point, colour drawing.Colour) {
	points = clip(points, p.to.Rect)
	var bounds image.Rectangle
	for _, at := range points {
		bounds = bounds.Union(image.Rect(pixel(at.X)-1, pixel(at.Y)-1, pixel(at.X)+1, pixel(at.Y)+1))
	}
	if bounds = bounds.Intersect(p.to.Rect); bounds.Empty() {
		return
	}
	p.filler.Reset(bounds.Dx(), bounds.Dy())
	to := p.filler.MoveTo
	for _, at := range points {
		to(float32(at.X)-float32(bounds.Min.X), float32(at.Y)-float32(bounds.Min.Y))
		to = p.filler.LineTo
	}
	p.filler.ClosePath()
	p.filler.Draw(p.to, bounds, image.NewUniform(colour), image.Point{})
}

// clip cuts a polygon to a rectangle, since the rasteriser's time grows with what lies outside too.
func clip(points []drawing.Point, to image.Rectangle) []drawing.Point {
	for _, inside := range []func(drawing.Point) float64{
		func(at drawing.Point) float64 { return at.X - float64(to.Min.X) },
		func(at drawing.Point) float64 { return at.Y - float64(to.Min.Y) },
		func(at drawing.Point) float64 { return float64(to.Max.X) - at.X },
		func(at drawing.Point) float64 { return float64(to.Max.Y) - at.Y },
	} {
		var kept []drawing.Point
		for i, a := range points {
			b := points[(i+1)%len(points)]
			if inside(a) >= 0 {
				kept = append(kept, a)
			}
			if share := inside(a) / (inside(a) - inside(b)); (inside(a) >= 0) != (inside(b) >= 0) {
				kept = append(kept, drawing.Point{X: a.X + share*(b.X-a.X), Y: a.Y + share*(b.Y-a.Y)})
			}
		}
		points = kept
	}
	return points
}
