package drawing

import (
	"cmp"
	"slices"
	"strconv"

	"cutplan/internal/say"
	"cutplan/solver/model"
)

func (s *sheet) labels() {
	var tiny []model.Piece
	for _, piece := range s.layout.Pieces {
		if !s.labelPiece(piece) {
			tiny, s.written = append(tiny, piece), append(s.written, s.place(piece.Rect(s.Parts[piece.Part])))
		}
	}
	for _, offcut := range s.layout.Offcuts {
		size := s.Job.FormatSize(offcut.Length, offcut.Width)
		s.oneLine(s.place(offcut).Intersect(s.Window), Text{Colour: offcutInk}, offcutFill, say.T("Offcut")+" "+size, size)
	}
	if s.Paper {
		if !s.Detailed {
			s.callouts(tiny)
		}
		s.numberCuts()
	}
}

// labelPiece writes as much as fits, and reports whether that was at least the code.
// Each size stands along the edge that it measures, however the piece is turned.
func (s *sheet) labelPiece(piece model.Piece) bool {
	part := s.Parts[piece.Part]
	at := piece.Rect(part)
	r := s.place(at).Intersect(s.Window)
	if r.W <= 0 || r.H <= 0 {
		return true
	}
	code, t := s.Code(part.ID), s.Type
	along, across := s.Job.FormatLength(at.Length), s.Job.FormatLength(at.Width)
	if r.W < max(s.font.Width(along, t, false)+3*t, s.font.Width(code, 1.5*t, true)+3*t) || r.H < max(s.font.Width(across, t, false)+t, 4.2*t) {
		if r.H > r.W {
			along, across = across, along
		}
		size := along + " × " + across
		return s.oneLine(r, Text{Colour: Ink}, Colour{}, code+"  "+part.Name()+"  "+size, code+"  "+size, code)
	}
	centre, inset := r.Centre(), 1.15*t
	if part.Edges != (model.Edges{}) {
		inset += 4 * s.Hair
	}
	s.write(Text{At: Point{centre.X, r.Y + inset}, Text: along, Size: t, Colour: Ink, Align: Middle})
	s.write(Text{At: Point{r.X + inset, centre.Y}, Text: across, Size: t, Colour: Ink, Align: Middle, Turned: true})
	var names []string
	if room := r.W - 3*t; part.Name() != code && room > 4*t {
		names = s.font.Wrap(part.Name(), t, false, room)
		if lines := max(0, min(2, int((r.H-4.4*t)/(1.25*t)))); len(names) > lines {
			names = names[:lines]
			if lines > 0 {
				names[lines-1] = s.font.Shorten(names[lines-1]+"…", t, false, room)
			}
		}
	}
	y := centre.Y + 0.8*t - 0.62*t*float64(len(names))
	s.write(Text{At: Point{centre.X, y}, Text: code, Size: 1.5 * t, Bold: true, Colour: Ink, Align: Middle})
	for _, name := range names {
		y += 1.25 * t
		s.write(Text{At: Point{centre.X, y}, Text: name, Size: t, Colour: Ink, Align: Middle})
	}
	if !part.Rotate && r.Y+r.H-y > 1.8*t {
		s.Arrow(Point{centre.X, y + 0.9*t}, 1.8*t, 0.3*t, Muted)
	}
	return true
}

// oneLine writes the first of the texts that fits, along the rectangle's longer side. The last is bold if there are three.
func (s *sheet) oneLine(r Rect, style Text, ground Colour, texts ...string) bool {
	style.Size, style.Align = s.Type, Middle
	height := CapHeight * s.Type
	for i, text := range texts {
		style.Text, style.Bold = text, i == 2
		width, padding := s.font.Width(text, s.Type, style.Bold), 0.6*s.Type
		if style.Bold {
			padding = 0.1 * s.Type
		}
		level := width+padding <= r.W && height+padding <= r.H
		if !level && (width+padding > r.H || height+padding > r.W) {
			continue
		}
		centre := r.Centre()
		if style.At, style.Turned = (Point{centre.X, centre.Y + height/2}), !level; style.Turned {
			style.At = Point{centre.X + height/2, centre.Y}
		}
		if i+1 < len(texts) && slices.ContainsFunc(s.defects, s.extent(style).Overlaps) {
			continue
		}
		if ground.A > 0 {
			s.Add(Box{Rect: s.extent(style).Intersect(r), Fill: ground})
		}
		s.write(style)
		return true
	}
	return false
}

// extent is the room that a centred text takes, with a little air.
func (s *sheet) extent(t Text) Rect {
	width := s.font.Width(t.Text, t.Size, t.Bold) + 0.4*t.Size
	if t.Turned {
		return Rect{t.At.X - 0.95*t.Size, t.At.Y - width/2, 1.2 * t.Size, width}
	}
	return Rect{t.At.X - width/2, t.At.Y - 0.95*t.Size, width, 1.2 * t.Size}
}

func (s *sheet) write(t Text) {
	s.Add(t)
	if s.Paper {
		s.written = append(s.written, s.extent(t))
	}
}

// callouts letters tiny pieces from above the sheet. Where a part has very many, one stands for all.
func (s *sheet) callouts(tiny []model.Piece) {
	const mostLeaders = 6
	type callout struct {
		code    string
		targets []Point
	}
	var list []callout
	seen := map[string]int{}
	for _, piece := range tiny {
		if _, ok := seen[piece.Part]; !ok {
			seen[piece.Part], list = len(list), append(list, callout{code: s.Code(piece.Part)})
		}
		c := &list[seen[piece.Part]]
		c.targets = append(c.targets, s.place(piece.Rect(s.Parts[piece.Part])).Centre())
	}
	slices.SortStableFunc(list, func(a, b callout) int { return cmp.Compare(a.targets[0].X, b.targets[0].X) })
	pitch, x := 2.2*s.Type, s.Window.X
	for i, c := range list {
		x = max(x+pitch, min(c.targets[0].X, s.Window.X+s.Window.W-pitch*float64(len(list)-i)))
		if x > s.Window.X+s.Window.W {
			return
		}
		if len(c.targets) > mostLeaders {
			c.targets = c.targets[:1]
		}
		s.Add(Text{At: Point{x, s.Origin.Y - 0.8*s.Type}, Text: c.code, Size: s.Type, Bold: true, Colour: Ink, Align: Middle})
		for _, target := range c.targets {
			s.Line(Point{x, s.Origin.Y - 0.6*s.Type}, target, Muted, s.Hair/2)
			s.Add(Box{Rect: Rect{target.X - s.Hair, target.Y - s.Hair, 2 * s.Hair, 2 * s.Hair}, Fill: Ink})
		}
	}
}

// numberCuts puts the number of each step's first cut on its line, wherever there is room.
func (s *sheet) numberCuts() {
	const most = 150 // more would hide the pieces
	if len(s.layout.Cuts) > most {
		return
	}
	for _, step := range s.Steps(s.layout) {
		cut := s.layout.Cuts[step.First-1]
		at := cut.At + s.Job.Settings.Kerf/2
		from, to := s.point(at, cut.From), s.point(at, cut.To)
		if cut.Axis == model.Y {
			from, to = s.point(cut.From, at), s.point(cut.To, at)
		}
		for _, share := range []float64{0.2, 0.8, 0.35, 0.65, 0.5, 0.1, 0.9} {
			centre := Point{from.X + share*(to.X-from.X), from.Y + share*(to.Y-from.Y) + s.Type*CapHeight/2}
			number := Text{At: centre, Text: strconv.Itoa(step.First), Size: s.Type, Bold: true, Colour: White, Align: Middle}
			if room := s.extent(number); !slices.ContainsFunc(s.written, room.Overlaps) {
				s.Add(Box{Rect: room, Fill: Accent})
				s.write(number)
				break
			}
		}
	}
}

// Key draws what the hatchings mean, from a point on the baseline.
func (d *Drawing) Key(job *model.Job, font *Font, at Point, size, hair float64, colour Colour) {
	for _, entry := range []struct {
		name string
		box  Box
	}{
		{say.T("Defect"), Box{Fill: DangerTint, Stroke: Danger, Hatch: 7 * hair, Crossed: true}},
		{say.T("Offcut to keep"), Box{Fill: offcutFill, Stroke: offcutLine, Hatch: 9 * hair}},
	} {
		entry.box.Rect, entry.box.Width = Rect{at.X, at.Y - 0.9*size, 1.8 * size, 1.1 * size}, hair
		d.Add(entry.box, Text{At: Point{at.X + 2.3*size, at.Y}, Text: entry.name, Size: size, Colour: colour})
		at.X += 3.6*size + font.Width(entry.name, size, false)
	}
	if len(job.Bands) > 0 {
		from, to := Point{at.X + hair, at.Y - 0.35*size}, Point{at.X + 1.6*size, at.Y - 0.35*size}
		d.dots(from, to, 3*hair, Rect{from.X, from.Y, to.X - from.X, 0})
		d.Add(Text{At: Point{at.X + 2.3*size, at.Y}, Text: say.T("Edge band"), Size: size, Colour: colour})
	}
}
