package drawing

import (
	"slices"

	"cutplan/internal/report"
)

// Plot draws a chart to fill a view's window. Where its values go below zero, that part is marked as a shortage.
func Plot(plot report.Plot, font *Font, view View) Drawing {
	c, n := newChart(font, view), float64(len(plot.Points))
	styles := []Box{{Fill: PartColour(0), Stroke: Muted, Width: c.Hair / 2}, {Fill: Accent, Rect: Rect{H: 2 * c.Hair}}, {Fill: rgb(0x8fcfc6)}, {Fill: Ink, Rect: Rect{H: 3 * c.Hair}}}
	var key []keyEntry
	for i, name := range plot.Key {
		if name != "" {
			key = append(key, keyEntry{name, styles[i]})
		}
	}
	c.head(plot.Title, key...)
	var least, most float64
	for _, p := range plot.Points {
		least, most = min(least, p.Low, p.Line), max(most, p.Bar, p.Line, p.High, p.Mark)
	}
	if least < 0 {
		c.plot.H *= 1 - min(0.8, -1.15*least/(most-1.15*least))
	}
	c.scale(most, "")
	pitch, floor := c.plot.W/n, c.Window.Y+c.Window.H-2.2*c.Type
	at := func(i int, value float64) Point {
		return Point{c.plot.X + (float64(i)+0.5)*pitch, min(floor, c.column(0, 0, 0, value).Y)}
	}
	if zero := at(0, 0).Y; least < 0 {
		c.Add(Box{Rect: Rect{c.plot.X, zero, c.plot.W, floor - zero}, Fill: DangerTint}, Box{Rect: Rect{c.plot.X, zero, c.plot.W, c.Hair}, Fill: Danger})
		c.text(Point{c.plot.X - 0.4*c.Type, max(floor, zero+1.4*c.Type)}, "< 0", Right)
	}
	line, band := Path{Stroke: Accent, Width: 2 * c.Hair}, Path{Fill: styles[2].Fill}
	var marks Drawing
	for i, p := range plot.Points {
		if styles[0].Rect = c.column((float64(i)+0.2)*pitch, 0.6*pitch, 0, p.Bar); p.Bar > 0 {
			c.Add(styles[0])
		}
		line.Points, band.Points = append(line.Points, at(i, p.Line)), slices.Insert(band.Points, i, at(i, p.High), at(i, p.Low))
		if dot := at(i, p.Line); plot.Key[1] != "" {
			marks.Add(Box{Rect: Rect{dot.X - 2*c.Hair, dot.Y - 2*c.Hair, 4 * c.Hair, 4 * c.Hair}, Fill: Accent})
		}
		if plot.Key[3] != "" {
			marks.Add(Box{Rect: Rect{at(i, 0).X - 0.38*pitch, at(i, p.Mark).Y - c.Hair, 0.76 * pitch, 2 * c.Hair}, Fill: Ink})
		}
		if every := int(1 + (font.Width(plot.Points[len(plot.Points)-1].Label, c.Type, false)+c.Type/2)/pitch); i%every == 0 {
			c.text(Point{at(i, 0).X, floor + 1.4*c.Type}, p.Label, Middle)
		}
	}
	if plot.Key[2] != "" {
		c.Add(band)
	}
	if plot.Key[1] != "" {
		c.Add(line)
	}
	return append(c.Drawing, marks...)
}
