// Package drawing turns a layout into boxes, lines and text. Every back end
// paints the same drawing, so that the paper matches the screen.
package drawing

import (
	"image/color"
	"math"
	"slices"
)

// Point is in points or pixels, with y running down.
type Point struct{ X, Y float64 }

// Rect is a rectangle by its top left corner.
type Rect struct{ X, Y, W, H float64 }

// Centre is the rectangle's middle.
func (r Rect) Centre() Point { return Point{r.X + r.W/2, r.Y + r.H/2} }

// Intersect has a size of zero or less if the two are apart.
func (r Rect) Intersect(o Rect) Rect {
	x, y := max(r.X, o.X), max(r.Y, o.Y)
	return Rect{x, y, min(r.X+r.W, o.X+o.W) - x, min(r.Y+r.H, o.Y+o.H) - y}
}

func (r Rect) inset(by float64) Rect { return Rect{r.X + by, r.Y + by, r.W - 2*by, r.H - 2*by} }

// Overlaps is false for rectangles that only touch.
func (r Rect) Overlaps(o Rect) bool {
	shared := r.Intersect(o)
	return shared.W > 0 && shared.H > 0
}

// Colour is not drawn if its alpha is zero, and is otherwise opaque.
type Colour = color.RGBA

// Shape is a Box, a Path, a Text, Dots or, on a label, a QR.
type Shape interface{ isShape() }

// Box is a rectangle. Its stroke lies inside its edge on a screen.
type Box struct {
	Rect
	Fill, Stroke Colour
	Width        float64
	// Hatch is the spacing of diagonal lines in the stroke's colour, or zero. Crossed adds the other diagonal.
	Hatch   float64
	Crossed bool
}

// Hatching lists the box's diagonal lines.
func (b Box) Hatching() (lines [][2]Point) {
	for d := b.Hatch; b.Hatch > 0 && d < b.W+b.H; d += b.Hatch {
		x0, x1 := max(0, d-b.H), min(d, b.W)
		if lines = append(lines, [2]Point{{b.X + x0, b.Y + d - x0}, {b.X + x1, b.Y + d - x1}}); b.Crossed {
			lines = append(lines, [2]Point{{b.X + b.W - x0, b.Y + d - x0}, {b.X + b.W - x1, b.Y + d - x1}})
		}
	}
	return lines
}

// Path is a line through points, or if it has a fill, a polygon.
type Path struct {
	Points       []Point
	Fill, Stroke Colour
	Width        float64
}

// Dots is a row of them, from one centre to another.
type Dots struct {
	From, To Point
	Size     float64
	Colour   Colour
}

// Gaps counts those between the dots, and gives the distance from each dot to the next.
func (d Dots) Gaps() (count int, pitch float64) {
	length := math.Hypot(d.To.X-d.From.X, d.To.Y-d.From.Y)
	count = max(1, int(math.Round(length/(2*max(d.Size, 0.5)))))
	return count, length / float64(count)
}

// Align says which point of a text's baseline is given, as a share of its width.
type Align float64

// The alignments.
const (
	Left   Align = 0
	Middle Align = 0.5
	Right  Align = 1
)

// Text is one line.
type Text struct {
	At     Point
	Text   string
	Size   float64
	Bold   bool
	Colour Colour
	Align  Align
	// Turned text reads from the bottom up.
	Turned bool
}

func (Box) isShape()  {}
func (Path) isShape() {}
func (Dots) isShape() {}
func (Text) isShape() {}

// Drawing is shapes in the order in which they are painted.
type Drawing []Shape

// Add appends shapes.
func (d *Drawing) Add(shapes ...Shape) { *d = append(*d, shapes...) }

// Line appends a straight line.
func (d *Drawing) Line(from, to Point, colour Colour, width float64) {
	d.Add(Path{Points: []Point{from, to}, Stroke: colour, Width: width})
}

// arrow appends a level line with a head at each end.
func (d *Drawing) arrow(centre Point, length, head float64, colour Colour) {
	d.Line(Point{centre.X - length/2, centre.Y}, Point{centre.X + length/2, centre.Y}, colour, head/4)
	for _, side := range []float64{-1, 1} {
		tip := centre.X + side*(length+head)/2
		d.Add(Path{Points: []Point{{tip, centre.Y}, {tip - side*head*1.3, centre.Y - head*0.6}, {tip - side*head*1.3, centre.Y + head*0.6}}, Fill: colour})
	}
}

// Scaled is the drawing at another size, with its origin at a point.
func (d Drawing) Scaled(k float64, origin Point) (scaled Drawing) {
	point := func(p Point) Point { return Point{origin.X + k*p.X, origin.Y + k*p.Y} }
	rect := func(r Rect) Rect { return Rect{origin.X + k*r.X, origin.Y + k*r.Y, k * r.W, k * r.H} }
	for _, shape := range d {
		switch s := shape.(type) {
		case Box:
			s.Rect, s.Width, s.Hatch = rect(s.Rect), k*s.Width, k*s.Hatch
			scaled.Add(s)
		case QR:
			scaled.Add(QR{rect(s.Rect), s.Text})
		case Dots:
			scaled.Add(Dots{point(s.From), point(s.To), k * s.Size, s.Colour})
		case Text:
			s.At, s.Size = point(s.At), k*s.Size
			scaled.Add(s)
		case Path:
			s.Points, s.Width = slices.Clone(s.Points), k*s.Width
			for i := range s.Points {
				s.Points[i] = point(s.Points[i])
			}
			scaled.Add(s)
		}
	}
	return scaled
}
