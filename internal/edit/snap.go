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
	return stops
}

// Snapped moves the piece to the nearest stops within reach at which it may lie. Failing that, it lies on
// a round number, and the error says why it may not.
func (g Grab) Snapped(r *report.Report, layout int, reach model.Length) (Grab, error) {
	const mostStops = 4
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
	const mostChecks = 300
	part, kerf, why := r.Parts[g.Part], r.Job.Settings.Kerf, errors.New(say.T("there is no room for it on that sheet"))
	var taken []model.Rect
	for _, piece := range g.others(r.Plan, layout) {
		at := piece.Rect(r.Parts[piece.Part])
		taken = append(taken, model.Rect{X: at.X - kerf, Y: at.Y - kerf, Length: at.Length + 2*kerf, Width: at.Width + 2*kerf})
	}
	var rooms []Grab
	for _, rotated := range []bool{g.Rotated, !g.Rotated} {
		try := g
		try.Rotated = rotated
		stops := try.stops(r, layout)
		for i := 0; i < len(stops[0])*len(stops[1]) && (rotated == g.Rotated || mayTurn && part.Rotate); i++ {
			if try.X, try.Y = stops[0][i/len(stops[1])], stops[1][i%len(stops[1])]; !slices.ContainsFunc(taken, try.Rect(part).Overlaps) {
				rooms = append(rooms, try)
			}
		}
	}
	distance := func(to Grab) model.Length { return max(to.X-g.X, g.X-to.X) + max(to.Y-g.Y, g.Y-to.Y) }
	slices.SortStableFunc(rooms, func(a, b Grab) int { return cmp.Compare(distance(a), distance(b)) })
	for i, room := range rooms[:min(len(rooms), mostChecks)] {
		if err := room.Check(r, layout); err == nil {
			return room, nil
		} else if i == 0 {
			why = err
		}
	}
	return g, why
}
