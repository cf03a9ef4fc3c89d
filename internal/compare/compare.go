// Package compare plans one job by every method, to show what the better ones save.
package compare

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"time"

	"cutplan/internal/report"
	"cutplan/solver"
	"cutplan/solver/model"
)

// Trial is one method's result. It has a report, or else an error that says why not.
type Trial struct {
	Method solver.Method
	Report *report.Report
	Took   time.Duration
	Err    error
}

// Seconds writes the time taken.
func (t Trial) Seconds() string { return fmt.Sprintf("%.2f s", t.Took.Seconds()) }

// Trials are in the order of solver.Methods.
type Trials []Trial

// Run tries the options' method, or if they name none, every one in turn. Each has the whole time. each, if
// not nil, is given the trials so far. When the context ends, the searches that are left return their first plans.
func Run(ctx context.Context, job *model.Job, options solver.Options, each func(Trials)) (trials Trials) {
	for _, method := range slices.DeleteFunc(solver.Methods(), func(m solver.Method) bool { return options.Method != "" && m.Name != options.Method }) {
		trial := Trial{Method: method, Err: method.Serves(job)}
		if options.Method = method.Name; trial.Err == nil {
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
		if r := t.Report; r != nil && (best == nil || cmp.Or(cmp.Compare(r.Missed, best.Missed), cmp.Compare(r.Cost, best.Cost), cmp.Compare(best.Yield, r.Yield)) < 0) {
			best = r
		}
	}
	return best
}

// Saving says what the best method saves over the worst that places as much. It is empty if that is nothing.
func (trials Trials) Saving() string {
	best := trials.best()
	var worst *report.Report
	for _, t := range trials {
		if r := t.Report; r != nil && r.Missed == best.Missed && (worst == nil || r.Summary.StockUsed > worst.Summary.StockUsed) {
			worst = r
		}
	}
	if worst == nil || worst.Summary.StockUsed <= best.Summary.StockUsed {
		return ""
	}
	saving := report.Count(worst.Summary.StockUsed-best.Summary.StockUsed, "sheet")
	if worst.Cost > best.Cost {
		saving += " and " + report.Money(worst.Cost-best.Cost)
	}
	return fmt.Sprintf("%s saves %s over %s.", best.Method, saving, worst.Method)
}
