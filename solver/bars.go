package solver

import (
	"errors"
	"fmt"
	"slices"

	"cutplan/solver/internal/bar"
	"cutplan/solver/internal/bar/best"
	"cutplan/solver/internal/bar/fit"
	"cutplan/solver/internal/bar/line"
	"cutplan/solver/internal/sheet"
	"cutplan/solver/internal/sheet/saw"
	"cutplan/solver/internal/sheetjob"
	"cutplan/solver/model"
)

// MaxPatterns is the most patterns that Patterns lists, and that the mbba method chooses among.
const MaxPatterns = 20_000

func barMethods() []Method {
	return []Method{
		{"auto", "Least material", startBars(false), nil},
		{"ffd", "First fit", startOnePass(func(p bar.Problem, _ *sheet.Meter) []sheet.Layout { return fit.Decreasing(p, nil, false) }), nil},
		{"bfd", "Best fit", startOnePass(func(p bar.Problem, _ *sheet.Meter) []sheet.Layout { return fit.Decreasing(p, nil, true) }), nil},
		{"mbs", "Least slack", startOnePass(fit.LeastSlack), nil},
		{"mbba", "Among all patterns", startBars(true), needsFewPatterns},
		{"sns", "Slat search", startOnePass(func(p bar.Problem, meter *sheet.Meter) []sheet.Layout {
			return line.SNS(p, fit.Decreasing(p, nil, false), meter).Layouts
		}), needsLine},
	}
}

func needsLine(job *model.Job) error {
	if job.Settings.Line == nil {
		return errors.New("it orders the slats for a line, and the job has none: add the line's settings, or choose another method")
	}
	return nil
}

func needsFewPatterns(job *model.Job) error {
	if _, all, _ := Patterns(job); !all {
		return fmt.Errorf("it lists every pattern, and the job has more than %d: choose auto, which makes only those that it needs", MaxPatterns)
	}
	return nil
}

// Patterns lists the ways to cut each bar of a job, in the order of Rodrigo and others. all is false if it stopped at MaxPatterns.
func Patterns(job *model.Job) (patterns []model.Layout, all bool, err error) {
	const mostPieces = 2_000_000
	if err := job.Validate(); err != nil {
		return nil, true, err
	}
	if job.Kind != model.Bars {
		return nil, true, fmt.Errorf("patterns are for bars, and this is a job of %s", job.Kind)
	}
	pieces := 0
	for _, g := range sheetjob.New(job).Groups {
		p := bar.New(g.Problem)
		for stock := range p.Stocks {
			for pattern := range p.Patterns(stock) {
				for _, run := range pattern.Runs {
					pieces += run.Count
				}
				if len(patterns) == MaxPatterns || pieces > mostPieces {
					return patterns, false, nil
				}
				patterns = append(patterns, g.Pattern(p.Layout(pattern, 1)))
			}
		}
	}
	return patterns, true, nil
}

func startBars(listed bool) starter {
	return func(problem *sheet.Problem, r *run, _ *sheet.Meter) search {
		p, options := bar.New(problem), best.Options{Guard: r.guard, Seed: r.options.Seed, Threads: r.options.Threads, Extras: r.extras()}
		for stock := 0; listed && stock < len(p.Stocks); stock++ {
			options.Listed = slices.AppendSeq(options.Listed, p.Patterns(stock))
		}
		return best.New(p, options)
	}
}

func startOnePass(method func(bar.Problem, *sheet.Meter) []sheet.Layout) starter {
	return func(problem *sheet.Problem, _ *run, meter *sheet.Meter) search {
		p := bar.New(problem)
		h := &heuristic{bound: best.Bound(p), plan: func(meter *sheet.Meter) *sheet.Plan {
			if p.Line != nil {
				return line.Plan(p, method(p, meter))
			}
			return saw.New(problem).Plan(method(p, meter))
		}}
		h.Restock(nil, meter)
		return h
	}
}

// extras lists the numbers of extra bars that a material's search should try. Several materials
// must share them out, so each tries a few numbers; stock that they might run out of is not risked.
func (r *run) extras() (extras []int) {
	l := r.job.Settings.Line
	switch {
	case l == nil || len(r.split.Groups) > 1 && r.split.Shares():
		return []int{0}
	case len(r.split.Groups) == 1:
		return []int{l.ExtraStock}
	}
	for n := 0; n < l.ExtraStock; n += 1 + n/3 + n/6*n {
		extras = append(extras, n)
	}
	return append(extras, l.ExtraStock)
}

// spendExtras gives the line's extra bars, step by step, to the material whose cost falls most for each.
func (r *run) spendExtras(results []sheetjob.Result) {
	if r.job.Settings.Line == nil {
		return
	}
	for left := r.job.Settings.Line.ExtraStock; ; {
		var chosen *sheet.Plan
		taker, most := 0, 0.0
		for i, s := range r.searches {
			search, ok := s.(*best.Search)
			for k := 0; ok && k < len(search.Choices()); k++ {
				now, plan := results[i].Plan, search.Choices()[k]
				if gain := (now.Line - plan.Line) / max(0.5, float64(plan.Sheets-now.Sheets)); gain > most && plan.Sheets-now.Sheets <= left {
					chosen, taker, most = plan, i, gain
				}
			}
		}
		if chosen == nil {
			return
		}
		left, results[taker].Plan = left-(chosen.Sheets-results[taker].Plan.Sheets), chosen
	}
}
