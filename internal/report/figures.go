package report

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"cutplan/internal/say"
	"cutplan/solver/model"
)

// Noun is what a job's stock is called, in the singular.
func Noun(job *model.Job) string {
	if job.Settings.Line != nil {
		return "panel"
	}
	return strings.TrimSuffix(string(job.Kind), "s")
}

// Singular is the noun as a title, in the user's language.
func Singular(job *model.Job) string {
	return map[string]string{"sheet": say.T("Sheet"), "bar": say.T("Bar"), "panel": say.T("Panel"), "lot": say.T("Lot")}[Noun(job)]
}

// Plural is the same for several.
func Plural(job *model.Job) string {
	return map[string]string{"sheet": say.T("Sheets"), "bar": say.T("Bars"), "panel": say.T("Panels"), "lot": say.T("Lots")}[Noun(job)]
}

// Stocks writes "1 sheet" or "2 bars".
func (r *Report) Stocks(n int) string {
	switch Noun(r.Job) {
	case "bar":
		return say.Count(n, "bar")
	case "panel":
		return say.Count(n, "panel")
	case "lot":
		return say.Count(n, "lot")
	}
	return say.Count(n, "sheet")
}

// Figures begins with the stock used.
func (r *Report) Figures() []Figure {
	figures := []Figure{{Value: strconv.Itoa(r.Summary.StockUsed), Caption: Plural(r.Job)}}
	if r.Kind == model.Lots {
		return append(figures, r.lotFigures()...)
	}
	figures = append(figures, Figure{Value: Percent(r.Yield), Caption: say.T("Yield")})
	if cost := r.CostText(); cost != "" {
		figures = append(figures, Figure{Value: cost, Caption: say.T("Cost")})
	}
	if line := r.Summary.Line; line != nil {
		return append(figures, Figure{Value: Time(line.Cost), Caption: say.T("Line cost F")})
	}
	return append(figures, Figure{strconv.Itoa(r.Offcuts), say.T("Offcuts"), Percent(r.OffcutShare)})
}

// Time writes one of a line's times.
func Time(time float64) string { return fmt.Sprintf("%.1f", time) }

// Verdict says how close to the best possible the plan is proved to be.
func (r *Report) Verdict() string {
	switch s := r.Summary; {
	case s.StockUsed == 0 && r.Placed == 0:
		return say.T("Nothing could be placed")
	case s.Optimal && s.Line != nil:
		return say.T("Optimal in panels")
	case s.Optimal:
		return say.T("Optimal")
	case s.Risk != nil && s.Risk.Added > 0:
		return say.T("%s added for the service level", r.Stocks(s.Risk.Added))
	case r.Kind == model.Lots && s.LowerBound == 0:
		return say.T("One type only")
	case s.CostGap > 0:
		return say.T("A better plan could save at most %s", Percent(max(s.CostGap, 0.001)))
	case s.StockUsed > s.LowerBound || s.SheetGap > 0:
		return say.T("At most %s above the best possible", r.Stocks(cmp.Or(s.SheetGap, s.StockUsed-s.LowerBound)))
	}
	return say.T("The fewest %s for the pieces placed", say.Plural(Noun(r.Job)))
}

// ByHand ends the method's name in a plan that was changed by hand.
const ByHand = ", by hand"

// Making says how the plan was made.
func (r *Report) Making() string {
	work := say.Count(len(r.Layouts), "layout")
	switch line := r.Summary.Line; {
	case r.Kind == model.Lots:
		work = r.mix()
	case line != nil:
		work = say.T("set-up %s, sorting %s", Time(line.SetupTime), Time(line.SortTime))
	case r.Kind == model.Bars:
		work = say.Count(len(r.Layouts), "pattern")
	case r.Cuts > 0:
		work += ", " + say.Count(r.Cuts, "cut")
	}
	method := say.T("Method %s", r.Method)
	if name, changed := strings.CutSuffix(r.Method, ByHand); changed {
		method = say.T("Method %s, by hand", name)
	}
	return Line(method, cmp.Or(r.StagesText(), work))
}

// StagesText gives the sheets in use after each stage, for a method that has stages.
func (r *Report) StagesText() string {
	var stages []string
	for _, stage := range r.Summary.Stages {
		stages = append(stages, fmt.Sprintf("%s %d", say.Message(stage.Name), stage.StockUsed))
	}
	if stages == nil {
		return ""
	}
	return say.T("Sheets after %s", strings.Join(stages, ", "))
}

// Machine describes the settings in a line.
func Machine(job *model.Job) string {
	s := job.Settings
	if job.Kind == model.Lots {
		return fmt.Sprintf("%s · %s · %s", say.Count(job.Bins(), "bin"), say.Count(len(job.LotTypes), "lot type"), say.Count(max(1, s.Plant.Machines), "machine"))
	}
	text := say.T("Saw")
	switch {
	case s.MaxParts > 0:
		text = say.T("Saw, at most %s each", say.Count(s.MaxParts, "piece"))
	case s.Cuts == model.Free:
		text = say.T("Router")
	case s.Stages > 0:
		text = say.T("Saw, at most %s", say.Count(s.Stages, "stage"))
	}
	return say.T("Sizes in %s · %s · kerf %s · trim %s", UnitName(job.Unit), text, job.FormatWithUnit(s.Kerf), job.FormatWithUnit(s.Trim))
}

// Describe names a part or a demand, and gives its size or its bins.
func (r *Report) Describe(id string) (name, size string) {
	if part := r.Parts[id]; part != nil {
		return part.Name(), r.Job.FormatSize(part.Length, part.Width)
	}
	return id, say.T("bins %s", model.FormatBins(r.Job.Demands[r.order[id]].Bins))
}
