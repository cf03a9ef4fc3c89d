package drawing

import (
	"math"

	"cutplan/internal/report"
	"cutplan/solver/model"
)

// Framed draws a layout with its title on a white ground, as a picture that stands alone, and returns its size.
func Framed(r *report.Report, i int, font *Font) (d Drawing, size Point) {
	const width, tallest, margin, head, text = 1800, 1400, 40, 96, 15
	layout := &r.Layouts[i]
	stock := r.Stock[layout.Stock]
	view := View{Origin: Point{margin, head}, Scale: (width - 2*margin) / stock.Length.Float(), Type: text, Hair: 1, Margin: Muted, Keyed: true}
	title, facts, draw, height := r.LayoutTitle(i), r.Facts(layout), Sheet, BarHeight*text
	if r.Kind == model.Bars {
		title, facts, draw = report.Times(layout.Count)+" "+r.BarTitle(i), report.Machine(r.Job), Bar
	} else {
		view.Scale = min(view.Scale, tallest/stock.Width.Float())
		height = view.Scale * stock.Width.Float()
	}
	size = Point{width, math.Ceil(head + height + margin)}
	view.Window = Rect{W: size.X, H: size.Y}
	d.Add(Box{Rect: view.Window, Fill: White},
		Text{At: Point{margin, 46}, Text: font.Shorten(title, 26, true, width-2*margin), Size: 26, Bold: true, Colour: Ink},
		Text{At: Point{margin, 74}, Text: font.Shorten(facts, 17, false, width-2*margin), Size: 17, Colour: Muted})
	return append(d, draw(r, layout, font, view)...), size
}
