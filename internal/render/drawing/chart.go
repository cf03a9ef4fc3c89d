package drawing

import (
	"cmp"
	"math"
	"strconv"
)

// A chart fills its view's window: a title and a key on top, a scale at the left, and labels below.
type chart struct {
	View
	Drawing
	font *Font
	plot Rect
	top  float64 // of the scale
}

type keyEntry struct {
	name string
	box  Box
}

func newChart(font *Font, view View) *chart {
	w, t := view.Window, view.Type
	c := &chart{View: view, font: font, plot: Rect{w.X + 4.6*t, w.Y + 3.4*t, w.W - 5.6*t, max(t, w.H-5.6*t)}}
	c.Add(Box{Rect: w, Fill: White})
	return c
}

func (c *chart) alarm() Box {
	return Box{Fill: DangerTint, Stroke: Danger, Width: c.Hair, Hatch: 4 * c.Hair}
}

func (c *chart) text(at Point, text string, align Align) {
	c.Add(Text{At: at, Text: text, Size: c.Type, Colour: Muted, Align: align})
}

// head writes the title, and the key to its right, or if it would not fit there, on a line below.
func (c *chart) head(title string, key ...keyEntry) {
	t, x, y := c.Type, c.Window.X+c.Window.W-c.Type, c.Window.Y+1.7*c.Type
	heading := Text{At: Point{c.Window.X + 0.6*t, y}, Text: c.font.Shorten(title, 1.15*t, true, c.Window.W-t), Size: 1.15 * t, Bold: true, Colour: Ink}
	width := 2*t + c.font.Width(title, heading.Size, true)
	for _, entry := range key {
		width += c.font.Width(entry.name, t, false) + 2.9*t
	}
	if width > c.Window.W && len(key) > 0 {
		heading.At.Y, y = y-0.5*t, y+0.9*t
	}
	c.Add(heading)
	for i := len(key) - 1; i >= 0; i-- {
		if x -= c.font.Width(key[i].name, t, false); x-2*t < c.Window.X {
			return
		}
		b := key[i].box
		w, h := cmp.Or(b.W, 1.3*t), cmp.Or(b.H, t)
		b.Rect = Rect{x - 0.4*t - w, y - 0.36*t - h/2, w, h}
		c.Add(b)
		c.text(Point{x, y}, key[i].name, Left)
		x -= w + 1.6*t
	}
}

// scale rules the plot from 0 up to a round number at or above most.
func (c *chart) scale(most float64, suffix string) {
	most = cmp.Or(most, 1)
	rough := most / max(1, min(5, c.plot.H/(2.5*c.Type)))
	step := math.Pow(10, math.Floor(math.Log10(rough)))
	for _, factor := range []float64{2, 2.5, 2} {
		if step < rough {
			step *= factor
		}
	}
	c.top = step * math.Ceil(most/step-1e-9)
	for i := 0.0; i*step <= c.top*1.001; i++ {
		y := c.column(0, 0, 0, i*step).Y
		c.Add(Box{Rect: Rect{c.plot.X, y, c.plot.W, c.Hair / 2}, Fill: Rule})
		c.text(Point{c.plot.X - 0.4*c.Type, y + 0.36*c.Type}, strconv.FormatFloat(float64(float32(i*step)), 'f', -1, 32)+suffix, Right)
	}
}

// column is the box between two values, at an offset into the plot.
func (c *chart) column(x, width, from, to float64) Rect {
	return Rect{c.plot.X + x, c.plot.Y + c.plot.H*(1-to/c.top), width, c.plot.H * (to - from) / c.top}
}

// numberBins labels as many bins as have room, and returns the width of each.
func (c *chart) numberBins(bins int) (pitch float64) {
	pitch = c.plot.W / float64(bins)
	for bin, every := 0, int(1+(c.font.Width(strconv.Itoa(bins), c.Type, false)+c.Type/2)/pitch); bin < bins; bin += every {
		c.text(Point{c.plot.X + (float64(bin)+0.5)*pitch, c.plot.Y + c.plot.H + 1.4*c.Type}, strconv.Itoa(bin+1), Middle)
	}
	return pitch
}

// label writes the first of the texts that fits a box.
func (c *chart) label(r Rect, texts ...string) {
	for _, text := range texts {
		if c.font.Width(text, c.Type, false)+0.2*c.Type < r.W && r.H > 1.05*c.Type {
			c.Add(Text{At: Point{r.Centre().X, r.Centre().Y + 0.36*c.Type}, Text: text, Size: c.Type, Colour: Ink, Align: Middle})
			return
		}
	}
}
