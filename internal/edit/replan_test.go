package edit_test

import (
	"reflect"
	"slices"
	"testing"

	"cutplan/internal/edit"
	"cutplan/internal/report"
	"cutplan/solver"
	"cutplan/solver/model"
)

func solved(t *testing.T, job *model.Job, locked []model.Layout, options solver.Options) *model.Plan {
	t.Helper()
	options.Threads = 1
	plan, err := edit.Solve(t.Context(), job, locked, options, func(news solver.Progress) {
		if news.Plan != nil && (news.Plan.Job != job || solver.Verify(news.Plan) != nil) {
			t.Error("a plan on the way is not a sound one of the whole job")
		}
	})
	if err == nil {
		err = solver.Verify(plan)
	}
	if err != nil {
		t.Fatal(err)
	}
	return plan
}

func TestLockedSheetsStayAndImprovingIsNeverWorse(t *testing.T) {
	for seed := range uint64(32) {
		random, start := randomPlan(t, seed)
		for i := range start.Layouts {
			start = edit.Lock(start, i, seed/4%4 > uint64(random.IntN(3))) // from none to all
		}
		locked, _ := edit.Locked(start, start.Job)
		for _, from := range []*model.Plan{nil, start} {
			plan := solved(t, start.Job, locked, solver.Options{Effort: 1, Seed: seed + 1, Start: from})
			if kept, _ := edit.Locked(plan, plan.Job); !reflect.DeepEqual(kept, locked) || len(plan.Unplaced) > 0 {
				t.Errorf("seed %d: %d locked layouts became %d, with %v unplaced", seed, len(locked), len(kept), plan.Unplaced)
			}
			now, before := plan.Summary, start.Summary
			if from != nil && (now.StockUsed > before.StockUsed || now.StockUsed == before.StockUsed && now.Line != nil && now.Line.Cost > before.Line.Cost) {
				t.Errorf("seed %d: %+v became %+v", seed, before, now)
			}
		}
	}
}

func TestImprovingEmptiesTheTray(t *testing.T) {
	for seed := range uint64(8) {
		_, plan := randomPlan(t, seed)
		r := report.Of(plan)
		for range 3 {
			r, _ = put(t, r, edit.Take(r.Plan, 0, 0), edit.Tray)
		}
		if plan = solved(t, r.Job, nil, solver.Options{Effort: 10, Start: r.Plan}); len(plan.Unplaced) > 0 {
			t.Errorf("seed %d leaves %v", seed, plan.Unplaced)
		}
	}
}

func TestAChangedJobLosesOnlyTheLocksThatNoLongerSuit(t *testing.T) {
	plan := desk(t).Plan
	for i := range plan.Layouts {
		plan = edit.Lock(plan, i, true)
	}
	job := *plan.Job
	job.Parts = slices.Clone(job.Parts)
	job.Parts[0].Length, job.Parts[2].Width = 600*mm, 90*mm
	kept, lost := edit.Locked(plan, &job)
	if len(kept) != 2 || lost != 1 {
		t.Fatalf("%d kept, %d lost", len(kept), lost)
	}
	if r := report.Of(solved(t, &job, kept, solver.Options{Effort: 5})); r.Missed > 0 || !r.Layouts[1].Locked || r.Layouts[1].Pieces[0] != piece("Back", 10, 10) {
		t.Errorf("the plan is %+v", r.Layouts)
	}
}
