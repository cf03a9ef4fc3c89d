package drawing

import (
	"maps"
	"math"
	"slices"
	"strconv"

	"cutplan/internal/report"
	"cutplan/internal/say"
)

// curveColours are Okabe and Ito's, in full strength. Each curve is also named at its peak.
var curveColours = []Colour{rgb(0x0072b2), rgb(0xd98400), rgb(0x009e73), rgb(0xb5588f), rgb(0x8a7d00), rgb(0x5a5fb5), rgb(0x56646c)}

// Chart draws something of a whole plan, to fill a view's window.
type Chart func(*report.Report, *Font, View) Drawing

// Bins draws each bin's supply, stacked by the demands that use it, with the surplus on top.
func Bins(r *report.Report, font *Font, view View) Drawing {
	c, surplus := newChart(font, view), Box{Fill: offcutFill, Stroke: offcutLine, Width: view.Hair, Hatch: 7 * view.Hair}
	c.head(say.T("Pieces in each bin: supply against use"), keyEntry{say.T("Used, by demand code"), Box{Fill: PartColour(0), Stroke: Muted, Width: c.Hair}}, keyEntry{say.T("Surplus"), surplus})
	most := 0
	for _, bin := range r.Bins {
		most = max(most, bin.OnHand+bin.Made)
	}
	c.scale(float64(most), "")
	pitch := c.numberBins(len(r.Bins))
	for i, bin := range r.Bins {
		x, width, level := (float64(i)+0.1)*pitch, 0.8*pitch, 0.0
		for _, row := range slices.Sorted(maps.Keys(bin.Uses)) {
			b := Box{Rect: c.column(x, width, level, level+float64(bin.Uses[row])), Fill: PartColour(row)}
			if level += float64(bin.Uses[row]); b.H > 3*c.Hair {
				b.Stroke, b.Width = Muted, c.Hair/2
			}
			if r.Job.Demands[row].ID == c.Selected {
				b.Fill, b.Stroke, b.Width = selection, Ink, 2*c.Hair
			}
			c.Add(b)
			c.label(b.Rect, report.Code(row))
		}
		if surplus.Rect = c.column(x, width, level, level+float64(bin.Left())); bin.Left() > 0 {
			c.Add(surplus)
		}
	}
	return c.Drawing
}

// Schedule draws the lots on their machines, and below them when each demand is finished.
func Schedule(r *report.Report, font *Font, view View) Drawing {
	c := newChart(font, view)
	c.head(say.T("Lots on the machines, and when each demand is finished"), keyEntry{say.T("Finished"), Box{Fill: Band, Stroke: Muted, Width: c.Hair}}, keyEntry{say.T("Late or short"), Box{Fill: DangerTint, Stroke: Danger, Width: 2 * c.Hair}})
	machines := max(1, min(r.Job.Settings.Plant.Machines, len(r.Lots)))
	_, _, horizon := r.Slot(max(1, len(r.Lots)))
	indent := max(0, max(font.Width(say.T("Machine %d", machines), c.Type, false), font.Width(say.T("Demands"), c.Type, false))-3.6*c.Type)
	c.plot.X, c.plot.W = c.plot.X+indent, c.plot.W-indent
	x := func(time float64) float64 { return c.plot.X + c.plot.W*time/horizon }
	c.timeline(r, horizon)
	height := min(3.4*c.Type, 0.6*c.plot.H/float64(machines))
	for i, id := range r.Lots {
		machine, start, end := r.Slot(i + 1)
		b := Box{Rect: Rect{x(start), c.plot.Y + float64(machine-1)*height, x(end) - x(start), 0.86 * height}, Fill: PartColour(r.TypeRow(id))}
		if b.W > 4*c.Hair {
			b.Stroke, b.Width = Muted, c.Hair
		}
		c.Add(b)
		if c.label(b.Rect, strconv.Itoa(i+1)+" · "+id, id); start == 0 && height > c.Type {
			c.text(Point{c.plot.X - 0.4*c.Type, b.Centre().Y + 0.36*c.Type}, say.T("Machine %d", machine), Right)
		}
	}
	top := c.plot.Y + float64(machines)*height + c.Type
	c.text(Point{c.plot.X - 0.4*c.Type, top + c.Type}, say.T("Demands"), Right)
	var taken []Rect
	for row, d := range r.Job.Demands {
		b := Box{Rect: Rect{Y: top, W: font.Width(report.Code(row), c.Type, false) + c.Type, H: 1.4 * c.Type}, Fill: Band, Stroke: Muted, Width: c.Hair}
		if _, bad := r.Status(row); bad {
			b.Fill, b.Stroke, b.Width = DangerTint, Danger, 2*c.Hair
		}
		if d.ID == c.Selected {
			b.Fill = selection
		}
		for b.X = max(c.plot.X, x(r.Finish(row))-b.W); slices.ContainsFunc(taken, b.Overlaps); {
			b.Y += 1.6 * c.Type
		}
		if b.Y+b.H <= c.plot.Y+c.plot.H { // the table has those that find no room
			taken = append(taken, b.Rect)
			c.Add(b)
			c.label(b.Rect, report.Code(row))
		}
	}
	return c.Drawing
}

func (c *chart) timeline(r *report.Report, horizon float64) {
	_, _, unit := r.Slot(1)
	if r.Dated() {
		unit = r.DayLength()
	}
	step := unit * math.Ceil(horizon/unit/max(1, c.plot.W/(6*c.Type)))
	for time := 0.0; time < horizon; time += step {
		x, text := c.plot.X+c.plot.W*time/horizon, r.When(time)
		if r.Dated() {
			text = r.Day(time + unit).Format(say.T("2 Jan"))
		}
		c.Add(Box{Rect: Rect{x, c.plot.Y, c.Hair / 2, c.plot.H + 1.4*c.Type}, Fill: Rule})
		if x+c.font.Width(text, c.Type, false) < c.plot.X+c.plot.W {
			c.text(Point{x + 0.3*c.Type, c.plot.Y + c.plot.H + 1.4*c.Type}, text, Left)
		}
	}
}

// Types draws each lot type's histogram, and below them all their curves over each other.
func Types(r *report.Report, font *Font, view View) (d Drawing) {
	const across = 4
	types, w := r.Job.LotTypes, view.Window
	var shares [][]float64
	var most float64
	for _, t := range types {
		shares = append(shares, report.Distribution(t))
		most = max(most, 100*slices.Max(shares[len(shares)-1]))
	}
	shown := min(len(types), 2*across)
	rows := (shown + across - 1) / across
	width, height := w.W/float64(min(shown, across)), w.H*(0.3+0.15*float64(rows))/float64(rows)
	view.Window = Rect{w.X, w.Y + float64(rows)*height, w.W, w.H - float64(rows)*height}
	all := newChart(font, view)
	all.head(say.T("Share of a lot in each bin, by type"))
	all.scale(most, "%")
	pitch := all.numberBins(r.Job.Bins())
	for g, t := range types {
		curve := Path{Stroke: curveColours[g%len(curveColours)], Width: 2 * view.Hair}
		for bin, share := range shares[g] {
			at := all.column((float64(bin)+0.5)*pitch, 0, 0, 100*share)
			curve.Points = append(curve.Points, Point{at.X, at.Y})
		}
		peak := curve.Points[slices.Index(shares[g], slices.Max(shares[g]))]
		all.Add(curve, Text{At: Point{peak.X, peak.Y - 0.5*view.Type}, Text: t.ID, Size: view.Type, Bold: true, Colour: curve.Stroke, Align: Middle})
	}
	d.Add(Box{Rect: w, Fill: White})
	for g, t := range types[:shown] {
		view.Window = Rect{w.X + float64(g%across)*width, w.Y + float64(g/across)*height, width, height}
		c, spread := newChart(font, view), report.Spread(shares[g])
		c.head(say.T("%s: mean %s, spread %s", t.ID, spread[1], spread[2]))
		c.scale(most, "%")
		pitch := c.numberBins(r.Job.Bins())
		for bin, share := range shares[g] {
			c.Add(Box{Rect: c.column((float64(bin)+0.1)*pitch, 0.8*pitch, 0, 100*share), Fill: curveColours[g%len(curveColours)]})
		}
		d.Add(c.Drawing...)
	}
	return append(d, all.Drawing...)
}
