package sheetjob

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"cutplan/solver/internal/bar/line"
	"cutplan/solver/internal/sheet"
	"cutplan/solver/model"
)

// ratesOf restates a line's costs on a grid.
func ratesOf(l *model.Line, g grid) *sheet.Line {
	if l == nil {
		return nil
	}
	return &sheet.Line{
		PerStep: l.SetupWeight * g.step.Float() / l.AdjustSpeed.Float(), PerChange: l.SetupWeight * l.SetupTime,
		PerLoose: l.SortWeight * l.SortTime, Group: l.Group,
	}
}

// remnant is what a bar's layout leaves. Its length is negative if the last kerf runs off the end.
func (g *Group) remnant(layout sheet.Layout) model.Rect {
	end := layout.Pieces[len(layout.Pieces)-1].Hi[0]
	return g.grid.rect(sheet.Rect{Hi: g.Problem.Stocks[layout.Stock].Size}.Slice(0, end, g.Problem.Stocks[layout.Stock].Size[0]))
}

// finishBar returns what all copies of a bar's layout share.
func (g *Group) finishBar(layout sheet.Layout) (out model.Layout) {
	if rest := g.remnant(layout); g.grid.steps(rest.Length+g.grid.kerf) >= g.Problem.MinOffcut[0] {
		out.Offcuts = []model.Rect{rest}
	}
	return out
}

// Pattern names a layout's pieces by the first row of each part, however many are wanted.
func (g *Group) Pattern(layout sheet.Layout) model.Layout {
	out := model.Layout{Stock: g.Piles[layout.Stock].stock().ID, Count: 1}
	for _, piece := range layout.Pieces {
		out.Pieces = append(out.Pieces, model.Piece{Part: g.rows[piece.Part][0].ID, X: g.grid.low(piece.Lo[0])})
	}
	return out
}

func (s *Split) lineSummary(results []Result) *model.LineSummary {
	l := s.job.Settings.Line
	if l == nil {
		return nil
	}
	tidy := func(t model.LineTimes) model.LineTimes {
		round := func(x float64) float64 { return math.Round(x*1e4) / 1e4 }
		return model.LineTimes{SetupTime: round(t.SetupTime), SortTime: round(t.SortTime), Cost: round(l.SetupWeight*t.SetupTime + l.SortWeight*t.SortTime)}
	}
	summary := new(model.LineSummary)
	for i, g := range s.Groups {
		tally := line.Measure(results[i].Plan.Layouts, l.Group)
		times := model.LineTimes{
			SetupTime: tally.Travel*g.grid.step.Float()/l.AdjustSpeed.Float() + float64(tally.Changes)*l.SetupTime, SortTime: float64(tally.Loose) * l.SortTime,
		}
		summary.SetupTime, summary.SortTime = summary.SetupTime+times.SetupTime, summary.SortTime+times.SortTime
		summary.Materials = append(summary.Materials, model.MaterialTimes{Material: g.name, StockUsed: results[i].Plan.Sheets, LineTimes: tidy(times)})
	}
	summary.LineTimes = tidy(summary.LineTimes)
	return summary
}

// whyNoBar explains a part that fits no bar in stock.
func (g *Group) whyNoBar(job *model.Job, part *model.Part, suited []*Pile) string {
	longest := slices.MaxFunc(suited, func(a, b *Pile) int { return cmp.Compare(a.stock().Length, b.stock().Length) }).stock().Length
	own, bars, trim := job.FormatWithUnit(part.Length), strings.TrimSpace(g.name+" bar"), job.Settings.Trim
	switch {
	case part.Length > longest:
		return fmt.Sprintf("its size, %s, is longer than any %s (the longest is %s)", own, bars, job.FormatWithUnit(longest))
	case part.Length > longest-2*trim:
		return fmt.Sprintf("%s does not fit once the trim of %s is off each end: that leaves %s of a %s", own, job.FormatWithUnit(trim), job.FormatWithUnit(max(0, longest-2*trim)), bars)
	}
	return g.ranOut()
}
