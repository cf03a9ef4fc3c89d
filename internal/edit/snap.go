package edit

import (
	"cmp"
	"errors"
	"slices"

	"cutplan/internal/report"
	"cutplan/internal/say"
	"cutplan/solver/model"
)

// stops lists, on each axis, where the piece would lie against the trim, a defect, or one kerf from another piece, or in line with one.
func (g Grab) stops(r *report.Report, layout int) (stops [2][]model.Length) {
	stock, own, s := r.Stock[r.Layouts[layout].Stock], g.Rect(r.Parts[g.Part]), r.Job.Settings
	size := model.Point{own.Length, own.Width}
	around := func(o model.Rect, gap model.Length) {
		for axis, span := range [2][2]model.Length{{o.X, o.X + o.Length}, {o.Y, o.Y + o.Width}} {
			stops[axis] = append(stops[axis], span[1]+gap, span[0]-gap-size[axis])
			if gap == s.Kerf {
				stops[axis] = append(stops[axis], span[0], span[1]-size[axis])
			}
		}
	}
	for _, piece := range g.others(r.Plan, layout) {
		around(piece.Rect(r.Parts[piece.Part]), s.Kerf)
	}
	for _, defect := range stock.Defects {
		around(defect, 0)
	}
	for axis, side := range (model.Point{stock.Length, stock.Width}) {
		last := side - s.Trim - size[axis]
		stops[axis] = slices.DeleteFunc(append(stops[axis], s.Trim, last), func(at model.Length) bool { return at < s.Trim || at > last })
		slices.Sort(stops[axis])
		stops[axis] = slices.Compact(stops[axis])
	}
	if r.Kind == model.Bars {
		stops[1] = []model.Length{0}
	}
	return stops
}

// Snapped moves the piece to the nearest stops within reach at which it may lie. Failing that, it lies on
// a round number, and the error says why it may not.
func (g Grab) Snapped(r *report.Report, layout int, reach model.Length) (Grab, error) {
	const mostStops = 4
	if r.Kind == model.Bars {
		g.Y = 0
	}
	step, near := report.RoundStep(r.Job.Unit), g.stops(r, layout)
	for axis, at := range (model.Point{g.X, g.Y}) {
		distance := func(to model.Length) model.Length { return max(to-at, at-to) }
		near[axis] = slices.DeleteFunc(near[axis], func(to model.Length) bool { return distance(to) > reach })
		slices.SortFunc(near[axis], func(a, b model.Length) int { return cmp.Compare(distance(a), distance(b)) })
		near[axis] = append(near[axis][:min(len(near[axis]), mostStops)], (at+step/2)/step*step)
	}
	for _, x := range near[0] {
		for _, y := range near[1] {
			if g.X, g.Y = x, y; g.Check(r, layout) == nil {
				return g, nil
			}
		}
	}
	g.X, g.Y = near[0][0], near[1][0]
	return g, g.Check(r, layout)
}

// Fitted finds the piece the nearest room on a layout. If it may turn, it does so where it must.
func (g Grab) Fitted(r *report.Report, layout int, mayTurn bool) (Grab, error) {
	const mostChecks = 150
	if err := g.belongs(r, layout); err != nil {
		return g, err
	}
	ways := []Grab{g}
	if turned := g; mayTurn && r.Parts[g.Part].Rotate && r.Kind == model.Sheets {
		turned.Rotated = !g.Rotated
		ways = append(ways, turned)
	}
	var why error
	for _, way := range ways {
		rooms := way.rooms(r, layout)
		for _, room := range rooms[:min(len(rooms), mostChecks)] {
			err := room.Check(r, layout)
			if err == nil {
				return room, nil
			}
			why = cmp.Or(why, err)
		}
	}
	return g, cmp.Or(why, errors.New(say.T("there is no room for it there")))
}

// rooms lists the stops at which the piece is clear of the others and of the defects, the nearest first.
func (g Grab) rooms(r *report.Report, layout int) (rooms []Grab) {
	var taken []model.Rect
	for _, piece := range g.others(r.Plan, layout) {
		taken = append(taken, footprint(r, piece, r.Job.Settings.Kerf))
	}
	if !r.Parts[g.Part].HidesDefects {
		taken = append(taken, r.Stock[r.Layouts[layout].Stock].Defects...)
	}
	stops, try, at := g.stops(r, layout), g, footprint(r, g.Piece, 0)
	for _, at.X = range stops[0] {
		column := slices.DeleteFunc(slices.Clone(taken), func(o model.Rect) bool { return o.X >= at.X+at.Length || at.X >= o.X+o.Length })
		for _, at.Y = range stops[1] {
			if try.X, try.Y = at.X, at.Y; !slices.ContainsFunc(column, at.Overlaps) {
				rooms = append(rooms, try)
			}
		}
	}
	distance := func(to Grab) model.Length { return max(to.X-g.X, g.X-to.X) + max(to.Y-g.Y, g.Y-to.Y) }
	slices.SortStableFunc(rooms, func(a, b Grab) int { return cmp.Compare(distance(a), distance(b)) })
	return rooms
}
