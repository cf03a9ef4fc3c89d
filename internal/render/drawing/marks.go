package drawing

import (
	"cmp"
	"slices"
	"strconv"

	"cutplan/solver/model"
)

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
		from, to := s.cutLine(s.layout.Cuts[step.First-1])
		for _, share := range []float64{0.2, 0.8, 0.35, 0.65, 0.5, 0.1, 0.9} {
			centre := Point{from.X + share*(to.X-from.X), from.Y + share*(to.Y-from.Y) + s.Type*capHeight/2}
			number := Text{At: centre, Text: strconv.Itoa(step.First), Size: s.Type, Bold: true, Colour: White, Align: Middle}
			if room := s.extent(number); !slices.ContainsFunc(s.written, room.Overlaps) {
				s.Add(Box{Rect: room, Fill: Accent})
				s.write(number)
				break
			}
		}
	}
}

// cuts draws the saw's lines. The pieces' own edges hide most, which leaves those that run through waste.
func (s *sheet) cuts() {
	for _, cut := range s.layout.Cuts {
		from, to := s.cutLine(cut)
		s.Line(from, to, Muted, s.Hair/2)
	}
}

func (s *sheet) cutLine(cut model.Cut) (from, to Point) {
	at := cut.At + s.Job.Settings.Kerf/2
	if cut.Axis == model.Y {
		return s.point(cut.From, at), s.point(cut.To, at)
	}
	return s.point(at, cut.From), s.point(at, cut.To)
}
