package report

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"cutplan/internal/say"
	"cutplan/solver/model"
)

// InOrder is a bar's pieces from its start.
func InOrder(layout *model.Layout) []model.Piece {
	return slices.SortedFunc(slices.Values(layout.Pieces), func(a, b model.Piece) int { return cmp.Compare(a.X, b.X) })
}

// LongestBar is the longest stock that the plan uses, which sets the scale of them all.
func (r *Report) LongestBar() model.Length { return r.longest }

// BarTitle names a bar's layout: by its place in the cutting order on a line, and otherwise as a pattern.
func (r *Report) BarTitle(i int) string {
	layout, name := &r.Layouts[i], say.T("Pattern %d", i+1)
	if first := r.firstBar[i]; r.Summary.Line != nil {
		name = say.T("Panel") + " " + Step{First: first, Last: first + layout.Count - 1}.Numbers()
	}
	stock := r.Stock[layout.Stock]
	facts := []string{name, r.Material(layout), r.Job.FormatWithUnit(stock.Length)}
	if stock.ID != r.Job.FormatLength(stock.Length) {
		facts = append(facts, stock.ID)
	}
	return strings.Join(slices.DeleteFunc(facts, func(fact string) bool { return fact == Singular(r.Job) }), " · ")
}

// Rest is the length that a bar's pieces leave, past the last kerf and short of the trim.
func (r *Report) Rest(layout *model.Layout) model.Length {
	last := slices.MaxFunc(layout.Pieces, func(a, b model.Piece) int { return cmp.Compare(a.X, b.X) })
	return max(0, r.Stock[layout.Stock].Length-r.Job.Settings.Trim-r.Job.Settings.Kerf-last.X-r.Parts[last.Part].Length)
}

// Stops lists a bar's pieces, each with where it ends. A long run of one part gives its first and last.
func (r *Report) Stops(layout *model.Layout) string {
	const mostListed = 12
	var runs []string
	for pieces := InOrder(layout); len(pieces) > 0; {
		part, n := r.Parts[pieces[0].Part], 1
		for n < len(pieces) && pieces[n].Part == part.ID {
			n++
		}
		var stops []string
		for i, piece := range pieces[:n] {
			if n <= mostListed || i < 2 || i == n-1 {
				stops = append(stops, r.Job.FormatLength(piece.X+part.Length))
			} else if i == 2 {
				stops = append(stops, "…")
			}
		}
		runs, pieces = append(runs, fmt.Sprintf("%d × %s %s (%s): %s", n, r.Code(part.ID), part.Name(), r.Job.FormatLength(part.Length), strings.Join(stops, ", "))), pieces[n:]
	}
	return strings.Join(runs, "   |   ")
}

// Slat is one piece as a line sees it.
type Slat struct {
	*model.Part
	// Changeover is true if the line must be set up anew for it, and Loose if it is in no group.
	Changeover, Loose, NewPanel bool
}

// Sequence is one material's slats in processing order.
type Sequence struct {
	Material string
	Slats    []Slat
}

// Sequences lists each material's slats, up to a limit for each. It is empty if there is no line.
func (r *Report) Sequences(most int) (sequences []Sequence) {
	place := map[model.Board]int{}
	for i := 0; i < len(r.Layouts) && r.Summary.Line != nil; i++ {
		layout := &r.Layouts[i]
		board := r.Parts[layout.Pieces[0].Part].Board()
		if _, ok := place[board]; !ok {
			place[board], sequences = len(sequences), append(sequences, Sequence{Material: r.Material(layout)})
		}
		s := &sequences[place[board]]
		for n := 0; n < layout.Count && len(s.Slats) < most; n++ {
			for k, piece := range InOrder(layout) {
				s.Slats = append(s.Slats, Slat{Part: r.Parts[piece.Part], NewPanel: k == 0})
			}
		}
	}
	for _, s := range sequences {
		for start, end := 0, 1; start < len(s.Slats); end++ {
			if end < len(s.Slats) && s.Slats[end].Length == s.Slats[start].Length {
				continue
			}
			for i := end - (end-start)%r.Job.Settings.Line.Group; i < end; i++ {
				s.Slats[i].Loose = true
			}
			s.Slats[start].Changeover, start = start > 0, end
		}
	}
	return sequences
}

// LineTable gives the line's times for each material and in all. The plan must have a line.
func (r *Report) LineTable() Table {
	t := Table{Title: say.T("The line"), Header: say.All("Wood", "Panels", "Set-up time", "Sorting time", "F")}
	all := model.MaterialTimes{Material: say.T("Total"), StockUsed: r.Summary.StockUsed, LineTimes: r.Summary.Line.LineTimes}
	for _, m := range append(slices.Clone(r.Summary.Line.Materials), all) {
		t.Rows = append(t.Rows, []string{cmp.Or(m.Material, say.T("Any")), strconv.Itoa(m.StockUsed), Time(m.SetupTime), Time(m.SortTime), Time(m.Cost)})
	}
	return t
}

// PartsTable lists the job's parts by their codes.
func (r *Report) PartsTable() Table {
	t := Table{Title: say.T("Parts"), Header: say.All("Code", "Part", "Material", "Size", "Pieces")}
	for i, p := range r.Job.Parts {
		t.Rows = append(t.Rows, []string{Code(i), p.Name(), r.Job.FormatBoard(p.Material, p.Thickness), r.Job.FormatSize(p.Length, p.Width), strconv.Itoa(p.Quantity)})
	}
	return t
}

// Patterns lists some of a job's patterns, each with its counts, its slack and where every piece lies.
func Patterns(job *model.Job, patterns []model.Layout, all bool) Table {
	r := &Report{Plan: &model.Plan{Job: job}, Index: job.Index()}
	t := Table{Title: say.Count(len(patterns), "pattern"), Header: say.All("No.", "Stock", "Counts", "Slack", "Pieces lie at")}
	if !all {
		t.Title = say.T("Stopped after %s: the job has more", t.Title)
	}
	for i := range patterns {
		layout := &patterns[i]
		var counts, spans []string
		start := 0
		for k, piece := range layout.Pieces {
			length := r.Parts[piece.Part].Length
			spans = append(spans, job.FormatLength(piece.X)+"–"+job.FormatLength(piece.X+length))
			if k+1 == len(layout.Pieces) || layout.Pieces[k+1].Part != piece.Part {
				counts, start = append(counts, fmt.Sprintf("%d × %s", k+1-start, job.FormatLength(length))), k+1
			}
		}
		t.Rows = append(t.Rows, []string{strconv.Itoa(i + 1), layout.Stock, strings.Join(counts, " + "), job.FormatLength(r.Rest(layout)), strings.Join(spans, ", ")})
	}
	return t
}
