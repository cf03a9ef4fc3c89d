// Package solver plans jobs. It is the only door to the engines, and no plan
// leaves it unverified.
package solver

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"runtime"
	"strings"
	"time"

	"cutplan/solver/internal/sheet"
	"cutplan/solver/internal/sheetjob"
	"cutplan/solver/internal/verify"
	"cutplan/solver/model"
)

// What applies when Options do not say.
const (
	DefaultTime        = 5 * time.Second
	DefaultRepackAbove = 0.15
)

// Options steer a search. The zero value is the default.
type Options struct {
	// Method is the name of one of Methods.
	Method string
	// Time limits the whole job by the clock.
	Time time.Duration
	// Effort, if set, limits work instead: one is about a millisecond on each
	// thread. The same job, Seed, Effort and Threads always give the same plan.
	Effort  int
	Seed    uint64
	Threads int
	// RepackAbove is the share of reusable waste above which rsmp repacks a sheet. Zero means DefaultRepackAbove.
	RepackAbove float64
	// RowOrder is one of RowOrders, for the greedy method.
	RowOrder string
	// LotType, if set, is the only type of lot to make.
	LotType string
	// Start, if set, has layouts of the job that the auto method goes on from. It then finds no worse a plan.
	Start *model.Plan

	// guard is set only by tests.
	guard *sheet.Guard
}

// Progress is news from a running search.
type Progress struct {
	// Done is the share of the time or effort that is spent.
	Done float64
	// Plan is nil unless there is a better one. It is verified, and never changes.
	Plan *model.Plan
}

// Solve plans a job, which it does not change and which the plan points to.
// report, if not nil, is called on the caller's goroutine. When the context
// ends, Solve returns the best plan so far, and no error. So it does when an
// engine fails, with a warning in the plan.
func Solve(ctx context.Context, job *model.Job, options Options, report func(Progress)) (*model.Plan, error) {
	clock := newClock(ctx, options)
	if err := job.Validate(); err != nil {
		return nil, err
	}
	if options.Time < 0 || options.Effort < 0 || options.Threads < 0 {
		return nil, errors.New("time, effort and threads cannot be negative")
	}
	options.Threads = cmp.Or(options.Threads, runtime.GOMAXPROCS(0))
	method, err := methodNamed(cmp.Or(options.Method, "auto"), job.Kind)
	if err != nil {
		return nil, err
	}
	if err := method.Serves(job); err != nil {
		return nil, fmt.Errorf("%s cannot plan this job: %w", method.Name, err)
	}
	r := &run{job: job, method: method, options: options, clock: clock, guard: cmp.Or(options.guard, new(sheet.Guard)), report: report}
	solve := r.solveCutting
	if job.Kind == model.Lots {
		solve = r.solveLots
	}
	plan, err := solve()
	if err != nil {
		return nil, err
	}
	return warned(plan, r.guard.Failures())
}

func (r *run) solveCutting() (*model.Plan, error) {
	r.options.RepackAbove = cmp.Or(r.options.RepackAbove, DefaultRepackAbove)
	start, err := startOf(r.job, r.options)
	if err != nil {
		return nil, fmt.Errorf("the plan to start from does not suit the job: %w", err)
	}
	prepared := r.guard.Try("the preparation of the job", func() {
		r.split = sheetjob.New(r.job, start...)
		if err = r.split.CheckSize(); err == nil && start != nil {
			r.start, err = r.split.Adopt(start)
		}
	})
	if err != nil || !prepared {
		return nil, err
	}
	return r.solve(), nil
}

// warned adds the failures of engines to a plan or, if they left none, makes them an error.
func warned(plan *model.Plan, failures []string) (*model.Plan, error) {
	if plan == nil {
		return nil, fmt.Errorf("no plan was made, because %s: try another method", strings.Join(failures, ", and "))
	}
	if len(failures) == 0 {
		return plan, nil
	}
	plan = new(*plan) // one that was reported never changes
	for _, failure := range failures {
		plan.Warnings = append(plan.Warnings, "Warning: "+failure+". This plan has passed every check, but there may be a better one.")
	}
	return plan, nil
}

// Verify checks a plan, however it was made, against the rules of its job. The
// error names the layout and the piece at fault.
func Verify(plan *model.Plan) error { return verify.Plan(plan) }

// passes verifies an engine's plan, and retires the engine if that fails.
func passes(plan *model.Plan, guard *sheet.Guard, engine string) bool {
	err := Verify(plan)
	if err != nil {
		guard.Fail(engine, "a plan failed its check and was thrown away: "+err.Error())
	}
	return err == nil
}

// ParsePlan reads a plan file, and verifies it.
func ParsePlan(data []byte) (*model.Plan, error) {
	plan, err := model.ParsePlan(data)
	if err != nil {
		return nil, err
	}
	if err := Verify(plan); err != nil {
		return nil, fmt.Errorf("do not cut from this plan: %w", err)
	}
	return plan, nil
}

// Quality rates a sheet from 0 to 1 by the room that its defects leave: 1 if it
// is flawless, and just under 0.5 with a small defect in the middle.
func Quality(stock *model.Stock) float64 { return sheetjob.Quality(stock) }
