package drawing

import (
	"cmp"
	"slices"

	"cutplan/internal/report"
	"cutplan/internal/say"
	"cutplan/solver/model"
)

// BarHeight is that of a bar with its running positions, in sizes of type.
const BarHeight = 4.2

// Bar draws a bar's layout, with the position of each piece's end below it.
func Bar(r *report.Report, layout *model.Layout, font *Font, view View) Drawing {
	s := &sheet{View: view, Report: r, font: font, layout: layout, stock: r.Stock[layout.Stock]}
	place := func(x, length model.Length) Rect {
		return Rect{view.Origin.X + x.Float()*view.Scale, view.Origin.Y, length.Float() * view.Scale, 2.5 * view.Type}
	}
	whole := place(0, s.stock.Length)
	s.Add(Box{Rect: whole, Fill: s.ground(), Stroke: woodEdge, Width: s.Hair})
	if rest := r.Rest(layout); rest > 0 {
		b := Box{Rect: place(s.stock.Length-r.Job.Settings.Trim-rest, rest), Fill: s.ground(), Stroke: woodEdge, Width: s.Hair, Hatch: 14 * s.Hair}
		texts, ink := []string{say.T("Waste") + " " + r.Job.FormatLength(rest), r.Job.FormatLength(rest)}, Muted
		if len(layout.Offcuts) > 0 {
			b, texts[0], ink = s.offcutBox(b.Rect), say.T("Offcut")+" "+texts[1], offcutInk
		}
		s.Add(b)
		s.caption(b.Rect, ink, b.Fill, texts...)
	}
	lit, free := s.lit(), view.Window.X
	for _, piece := range report.InOrder(layout) {
		part := r.Parts[piece.Part]
		at, code, length := place(piece.X, part.Length), r.Code(part.ID), r.Job.FormatLength(part.Length)
		s.piece(at, part.ID, lit)
		if !s.caption(at, Ink, Colour{}, oneLine(code, part.Name(), length), oneLine(code, length)) {
			s.code(at, code, Ink)
		}
		stop := Text{At: Point{at.X + at.W, at.Y + at.H + 1.3*s.Type}, Text: r.Job.FormatLength(piece.X + part.Length), Size: s.Type, Colour: s.Margin, Align: Right}
		if stop.At.X-font.Width(stop.Text, s.Type, false) > free {
			s.Add(stop, Box{Rect: Rect{stop.At.X - s.Hair, at.Y + at.H, s.Hair, 0.35 * s.Type}, Fill: s.Margin})
			free = stop.At.X + s.Type/2
		}
	}
	return s.Drawing
}

// MostSlats is how many of a material's slats a sequence shows.
const MostSlats = 600

// Sequence draws a line's slats in processing order, each as tall as it is wide.
func Sequence(r *report.Report, sequence report.Sequence, font *Font, view View) Drawing {
	c := newChart(font, view)
	title := say.T("%s: %s in processing order", sequence.Material, say.Count(len(sequence.Slats), "slat"))
	if len(sequence.Slats) >= MostSlats {
		title = say.T("%s: the first %d slats in processing order", sequence.Material, len(sequence.Slats))
	}
	c.head(title, keyEntry{say.T("Changeover"), Box{Fill: Ink, Rect: Rect{W: 2 * c.Hair}}}, keyEntry{say.T("Unmatched slat"), c.alarm()}, keyEntry{say.T("One panel"), Box{Fill: Rule, Rect: Rect{H: 4 * c.Hair}}})
	tallest := slices.MaxFunc(sequence.Slats, func(a, b report.Slat) int { return cmp.Compare(a.Length, b.Length) }).Length.Float()
	c.scale(tallest, "")
	pitch, floor := c.plot.W/float64(len(sequence.Slats)), c.plot.Y+c.plot.H
	for i, slat := range sequence.Slats {
		b := Box{Fill: PartColour(r.Row(slat.ID)), Stroke: Muted, Width: c.Hair / 2}
		if slat.Loose {
			b = c.alarm()
		}
		if slat.ID == c.Selected {
			b.Fill = selection
		}
		b.Rect = c.column(float64(i)*pitch, pitch, 0, slat.Length.Float())
		if pitch < 4*c.Hair && !slat.Loose {
			b.Fill, b.Stroke = rgb(0x9fb9c9), Colour{}
		}
		c.Add(b)
		if code := r.Code(slat.ID); font.Width(code, c.Type, false) < pitch {
			c.Add(Text{At: Point{b.Centre().X, b.Y - 0.3*c.Type}, Text: code, Size: c.Type, Colour: Ink, Align: Middle})
		}
		if slat.Changeover {
			c.Add(Box{Rect: Rect{b.X - c.Hair/2, floor, c.Hair, 0.7 * c.Type}, Fill: Ink})
		}
		under := Rect{b.X, floor + c.Type, pitch, 4 * c.Hair}
		if slat.NewPanel {
			under.X, under.W = under.X+min(pitch/2, 3*c.Hair), pitch-min(pitch/2, 3*c.Hair)
		}
		c.Add(Box{Rect: under, Fill: Rule})
	}
	return c.Drawing
}
