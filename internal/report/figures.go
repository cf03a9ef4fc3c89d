package report

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"cutplan/solver/model"
)

// Noun is what a job's stock is called, in the singular.
func Noun(job *model.Job) string {
	if job.Settings.Line != nil {
		return "panel"
	}
	return strings.TrimSuffix(string(job.Kind), "s")
}

// Capital raises a word's first letter.
func Capital(word string) string { return strings.ToUpper(word[:1]) + word[1:] }

// Stocks writes "1 sheet" or "2 bars".
func (r *Report) Stocks(n int) string { return Count(n, Noun(r.Job)) }

// Figures begins with the stock used.
func (r *Report) Figures() []Figure {
	figures := []Figure{{Value: strconv.Itoa(r.Summary.StockUsed), Caption: Capital(Noun(r.Job)) + "s"}}
	if r.Kind == model.Lots {
		return append(figures, r.lotFigures()...)
	}
	figures = append(figures, Figure{Value: Percent(r.Yield), Caption: "Yield"})
	if cost := r.CostText(); cost != "" {
		figures = append(figures, Figure{Value: cost, Caption: "Cost"})
	}
	if line := r.Summary.Line; line != nil {
		return append(figures, Figure{Value: Time(line.Cost), Caption: "Line cost F"})
	}
	return append(figures, Figure{strconv.Itoa(r.Offcuts), "Offcuts", Percent(r.OffcutShare)})
}

// Time writes one of a line's times.
func Time(time float64) string { return fmt.Sprintf("%.1f", time) }

// Verdict says how close to the best possible the plan is proved to be.
func (r *Report) Verdict() string {
	switch s := r.Summary; {
	case s.StockUsed == 0 && r.Placed == 0:
		return "Nothing could be placed"
	case s.Optimal && s.Line != nil:
		return "Optimal in panels"
	case s.Optimal:
		return "Optimal"
	case s.Risk != nil && s.Risk.Added > 0:
		return r.Stocks(s.Risk.Added) + " added for the service level"
	case r.Kind == model.Lots && s.LowerBound == 0:
		return "One type only"
	case s.CostGap > 0:
		return "A better plan could save at most " + Percent(max(s.CostGap, 0.001))
	case s.StockUsed > s.LowerBound || s.SheetGap > 0:
		return "At most " + r.Stocks(cmp.Or(s.SheetGap, s.StockUsed-s.LowerBound)) + " above the best possible"
	}
	return "The fewest " + Noun(r.Job) + "s for the pieces placed"
}

// Making says how the plan was made.
func (r *Report) Making() string {
	work := Count(len(r.Layouts), "layout")
	switch line := r.Summary.Line; {
	case r.Kind == model.Lots:
		work = r.mix()
	case line != nil:
		work = fmt.Sprintf("set-up %s, sorting %s", Time(line.SetupTime), Time(line.SortTime))
	case r.Kind == model.Bars:
		work = Count(len(r.Layouts), "pattern")
	case r.Cuts > 0:
		work += ", " + Count(r.Cuts, "cut")
	}
	return "Method " + r.Method + " · " + cmp.Or(r.StagesText(), work)
}

// StagesText gives the sheets in use after each stage, for a method that has stages.
func (r *Report) StagesText() string {
	var stages []string
	for _, stage := range r.Summary.Stages {
		stages = append(stages, fmt.Sprintf("%s %d", stage.Name, stage.StockUsed))
	}
	if stages == nil {
		return ""
	}
	return "Sheets after " + strings.Join(stages, ", ")
}

// Machine describes the settings in a line.
func Machine(job *model.Job) string {
	s := job.Settings
	if job.Kind == model.Lots {
		return fmt.Sprintf("%s · %s · %s", Count(job.Bins(), "bin"), Count(len(job.LotTypes), "lot type"), Count(max(1, s.Plant.Machines), "machine"))
	}
	text := "Saw"
	switch {
	case s.MaxParts > 0:
		text += ", at most " + Count(s.MaxParts, "piece") + " a " + Noun(job)
	case s.Cuts == model.Free:
		text = "Router"
	case s.Stages > 0:
		text += ", at most " + Count(s.Stages, "stage")
	}
	return fmt.Sprintf("Sizes in %s · %s · kerf %s · trim %s", UnitName(job.Unit), text, job.FormatWithUnit(s.Kerf), job.FormatWithUnit(s.Trim))
}

// Describe names a part or a demand, and gives its size or its bins.
func (r *Report) Describe(id string) (name, size string) {
	if part := r.Parts[id]; part != nil {
		return part.Name(), r.Job.FormatSize(part.Length, part.Width)
	}
	return id, "bins " + model.FormatBins(r.Job.Demands[r.order[id]].Bins)
}
