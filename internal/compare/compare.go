// Package compare plans one job by every method, to show what the better ones save.
package compare

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"time"

	"cutplan/internal/report"
	"cutplan/internal/say"
	"cutplan/solver"
	"cutplan/solver/model"
)

// Trial is one method's result. It has a report, or else an error that says why not.
type Trial struct {
	Method Entry
	Report *report.Report
	Took   time.Duration
	Err    error
}

// Seconds writes the time taken.
func (t Trial) Seconds() string { return fmt.Sprintf("%.2f s", t.Took.Seconds()) }

// Trials are in the order of their Entries.
type Trials []Trial

// Entry is one way to plan a job.
type Entry struct {
	solver.Method
	// LotType is set for a lots plan of that type alone.
	LotType string
}

// Label is the entry's short name.
func (e Entry) Label() string {
	if e.LotType != "" {
		return say.T("only %s", e.LotType)
	}
	return e.Name
}

// Entries lists the method named, or if none is, every method and each lot type alone.
func Entries(job *model.Job, method string) (entries []Entry) {
	for _, m := range solver.Methods(job.Kind) {
		if method == "" || m.Name == method {
			entries = append(entries, Entry{Method: m})
		}
	}
	for i := 0; method == "" && i < len(job.LotTypes); i++ {
		entries = append(entries, Entry{entries[0].Method, job.LotTypes[i].ID})
		entries[len(entries)-1].Title = say.T("%s alone", job.LotTypes[i].ID)
	}
	return entries
}

// Run tries the Entries for the options' method in turn. Each has the whole time. each, if not nil, is
// given the trials so far. When the context ends, the searches that are left return their first plans.
func Run(ctx context.Context, job *model.Job, options solver.Options, each func(Trials)) (trials Trials) {
	for _, method := range Entries(job, options.Method) {
		trial := Trial{Method: method, Err: method.Serves(job)}
		if options.Method, options.LotType = method.Name, method.LotType; trial.Err == nil {
			started := time.Now()
			plan, err := solver.Solve(ctx, job, options, nil)
			if trial.Took, trial.Err = time.Since(started), err; err == nil {
				trial.Report = report.Of(plan)
			}
		}
		trials = append(slices.Clip(trials), trial)
		if each != nil {
			each(trials)
		}
	}
	return trials
}

// Bound is the best lower bound that any method proved, among the plans that place the most.
func (trials Trials) Bound() (bound int) {
	best := trials.best()
	for _, t := range trials {
		if t.Report != nil && t.Report.Missed == best.Missed {
			bound = max(bound, t.Report.Summary.LowerBound)
		}
	}
	return bound
}

// Most is the most sheets that any method used.
func (trials Trials) Most() (most int) {
	for _, t := range trials {
		if t.Report != nil {
			most = max(most, t.Report.Summary.StockUsed)
		}
	}
	return most
}

func (trials Trials) best() (best *report.Report) {
	for _, t := range trials {
		if r := t.Report; r != nil && (best == nil || cmp.Or(cmp.Compare(r.Missed, best.Missed), cmp.Compare(r.Cost, best.Cost), cmp.Compare(best.Yield, r.Yield), cmp.Compare(r.Summary.StockUsed, best.Summary.StockUsed)) < 0) {
			best = r
		}
	}
	return best
}

// Saving says what the best method saves over the worst that places as much. It is empty if that is nothing.
func (trials Trials) Saving() string {
	best := trials.best()
	var worst *report.Report
	label := func(r *report.Report) string {
		return trials[slices.IndexFunc(trials, func(t Trial) bool { return t.Report == r })].Method.Label()
	}
	for _, t := range trials {
		if r := t.Report; r != nil && r.Missed == best.Missed && (worst == nil || r.Summary.StockUsed > worst.Summary.StockUsed) {
			worst = r
		}
	}
	if worst == nil || worst.Summary.StockUsed <= best.Summary.StockUsed {
		return ""
	}
	saving := best.Stocks(worst.Summary.StockUsed - best.Summary.StockUsed)
	if worst.Cost > best.Cost {
		saving = say.T("%s and %s", saving, report.Money(worst.Cost-best.Cost))
	}
	return say.T("%s saves %s over %s.", label(best), saving, label(worst))
}

// Captions names the figures that any of the trials has.
func (trials Trials) Captions() (captions []string) {
	for _, t := range trials {
		if t.Report != nil && len(t.Report.Figures()) > len(captions) {
			captions = nil
			for _, figure := range t.Report.Figures() {
				captions = append(captions, figure.Caption)
			}
		}
	}
	return captions
}

// Cells gives the trial's figures under the captions.
func (t Trial) Cells(captions []string) []string {
	cells := slices.Repeat([]string{"–"}, len(captions))
	for _, figure := range t.Report.Figures() {
		if i := slices.Index(captions, figure.Caption); i >= 0 && figure.Detail != "" {
			cells[i] = figure.Value + " (" + figure.Detail + ")"
		} else if i >= 0 {
			cells[i] = figure.Value
		}
	}
	return cells
}

// Floor says what the mark on the chart means.
func (trials Trials) Floor(job *model.Job, mark string) string {
	return say.T("The %s marks the lower bound: no plan can use fewer than %s.", mark, say.Count(trials.Bound(), report.Noun(job)))
}
