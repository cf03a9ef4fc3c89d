// Package line orders the slats for a door-frame line, whose cost is Niemann and Schmitz's F.
package line

import (
	"math"
	"slices"

	"cutplan/solver/internal/bar"
	"cutplan/solver/internal/sheet"
)

// Searchable reports whether the searches take a problem on. They add up the lengths of a bar, and an extra one, for each slat.
func Searchable(p bar.Problem) bool {
	const mostSlats = 5000
	return p.Pieces() <= mostSlats && p.Envelope()[0] < math.MaxInt64/(2*mostSlats)
}

// Tally is what an order of slats makes the line do.
type Tally struct {
	Travel         float64 // in grid steps
	Changes, Loose int
}

// Cost is F.
func (t Tally) Cost(rates *sheet.Line) float64 {
	return rates.PerStep*t.Travel + rates.PerChange*float64(t.Changes) + rates.PerLoose*float64(t.Loose)
}

// Measure tallies layouts in order, each as often as its count.
func Measure(layouts []sheet.Layout, group int) (t Tally) {
	var last int64
	run := 0
	// pass sends a bar's slats down the line, and counts what they cause so many times.
	pass := func(pieces []sheet.Piece, times int) {
		for _, piece := range pieces {
			if length := piece.Size()[0]; length != last {
				if run > 0 {
					t.Travel, t.Changes, t.Loose = t.Travel+float64(times)*math.Abs(float64(length-last)), t.Changes+times, t.Loose+times*(run%group)
				}
				last, run = length, 0
			}
			run++
		}
	}
	for _, layout := range layouts {
		pass(layout.Pieces, 1)
		if !slices.ContainsFunc(layout.Pieces, func(p sheet.Piece) bool { return p.Size()[0] != last }) {
			run += (layout.Count - 1) * len(layout.Pieces)
		} else if layout.Count > 1 {
			pass(layout.Pieces, layout.Count-1)
		}
	}
	t.Loose += run % group
	return t
}

// Plan scores layouts in their order. Only neighbours that are alike become one.
func Plan(p bar.Problem, layouts []sheet.Layout) *sheet.Plan {
	var ordered []sheet.Layout
	for _, layout := range layouts {
		if n := len(ordered) - 1; n >= 0 && ordered[n].Stock == layout.Stock && slices.Equal(ordered[n].Pieces, layout.Pieces) {
			ordered[n].Count += layout.Count
		} else if len(layout.Pieces) > 0 && layout.Count > 0 {
			ordered = append(ordered, layout)
		}
	}
	plan := p.Score(ordered)
	plan.Line = Measure(ordered, p.Line.Group).Cost(p.Line)
	return plan
}

// Sorted is a first order for a plan: by its longest slats, with each bar lying the way that suits the one before.
func Sorted(p bar.Problem, plan *sheet.Plan) *sheet.Plan {
	layouts := slices.Clone(plan.Layouts)
	slices.SortStableFunc(layouts, func(a, b sheet.Layout) int {
		return slices.CompareFunc(b.Pieces, a.Pieces, func(x, y sheet.Piece) int { return sheet.Compare(x.Area(), y.Area()) })
	})
	for i := 1; i < len(layouts); i += 2 {
		pattern := p.PatternOf(layouts[i])
		slices.Reverse(pattern.Runs)
		layouts[i] = p.Layout(pattern, layouts[i].Count)
	}
	return Plan(p, layouts)
}
