package sheetjob

import (
	"fmt"
	"slices"
	"strings"

	"cutplan/solver/model"
)

// An obstacle is the first thing that keeps a part off a sheet. The later it
// comes in this list, the nearer the part is to fitting.
type obstacle int

const (
	bySize obstacle = iota
	byGrainAndTrim
	byGrain
	byTrim
	byOutline
	byDefect
	byNothing
)

func obstacleTo(part *model.Part, pile *Pile, trim model.Length) obstacle {
	s := pile.stock()
	fits := func(trim model.Length, turns bool, obstacles ...[]model.Rect) bool {
		for _, room := range clearOf(s.Length, s.Width, trim, obstacles...) {
			length, width := model.Length(room.Size()[0]), model.Length(room.Size()[1])
			if part.Length <= length && part.Width <= width || turns && part.Width <= length && part.Length <= width {
				return true
			}
		}
		return false
	}
	switch {
	case !fits(0, true):
		return bySize
	case !fits(0, part.Rotate) && !fits(trim, true):
		return byGrainAndTrim
	case !fits(0, part.Rotate):
		return byGrain
	case !fits(trim, part.Rotate):
		return byTrim
	case !fits(trim, part.Rotate, pile.outside):
		return byOutline
	case pile.Count > 0 || !part.HidesDefects && !fits(trim, part.Rotate, pile.outside, s.Defects):
		return byDefect
	}
	return byNothing
}

// whyNoFit explains a part that fits no sheet in stock, by the sheet that comes nearest.
func (g *Group) whyNoFit(job *model.Job, part *model.Part, suited []*Pile) string {
	if len(suited) == 0 {
		return whyNoStock(job, part, g.name)
	}
	if g.grid.flat {
		return g.whyNoBar(job, part, suited)
	}
	nearest, pile := bySize, suited[0]
	for _, other := range suited {
		if o := obstacleTo(part, other, job.Settings.Trim); o > nearest || o == nearest && other.stock().Area() > pile.stock().Area() {
			nearest, pile = o, other
		}
	}
	s, trim := pile.stock(), job.Settings.Trim
	size := func(length, width model.Length) string { return job.FormatSize(length, width) + " " + string(job.Unit) }
	own, sheets := size(part.Length, part.Width), strings.TrimSpace(g.name+" sheet")
	switch nearest {
	case bySize:
		return fmt.Sprintf("its size, %s, is too large for any %s (the largest is %s)", own, sheets, size(s.Length, s.Width))
	case byGrainAndTrim:
		return fmt.Sprintf("%s would fit a %s only against the grain, and with less trim than %s", own, sheets, job.FormatWithUnit(trim))
	case byGrain:
		return fmt.Sprintf("%s would fit a %s only if turned, but it must follow the grain", own, sheets)
	case byTrim:
		return fmt.Sprintf("%s does not fit once the trim of %s is off each edge: that leaves %s of a %s",
			own, job.FormatWithUnit(trim), size(max(0, s.Length-2*trim), max(0, s.Width-2*trim)), sheets)
	case byOutline:
		return fmt.Sprintf("its size, %s, does not fit inside the outline of any %s", own, sheets)
	case byDefect:
		return fmt.Sprintf("%s would cover a defect on every %s that is large enough", own, sheets)
	default:
		return g.ranOut()
	}
}

func whyNoStock(job *model.Job, part *model.Part, name string) string {
	if len(job.Stock) == 0 && name == "" {
		return "the job has no stock: add some " + string(job.Kind)
	}
	var others []string
	for _, s := range job.Stock {
		if other := job.FormatBoard(s.Material, s.Thickness); !slices.Contains(others, other) && len(others) < 6 {
			others = append(others, other)
		}
	}
	reason := "there is no stock of " + name
	if name == "" {
		reason = "it names no material or thickness, and there is no stock that names none"
	} else if len(others) > 0 && (part.Material == "" || part.Thickness == 0) {
		reason += " (stock that names a material or thickness needs parts that do)"
	}
	if len(others) > 0 {
		reason += "; in stock: " + strings.Join(others, ", ")
	}
	return reason
}

func (g *Group) ranOut() string {
	return "the " + strings.TrimSpace(g.name+" stock") + " runs out: add some that can hold it"
}
