package solver_test

import (
	"bytes"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"cutplan/solver"
	"cutplan/solver/model"
)

// eachPlan has plans of random jobs of sheets and of bars.
func eachPlan(t *testing.T, visit func(seed uint64, plan *model.Plan)) {
	for seed := range seeds(15) {
		for _, job := range []*model.Job{randomJob(seed), randomBars(seed)} {
			if plan := solve(t, job, solver.Options{Effort: 20, Threads: 2}); len(plan.Layouts) > 0 {
				visit(seed, plan)
			}
		}
	}
}

// placed is the area of a plan's pieces.
func placed(plan *model.Plan) (area float64) {
	index := plan.Job.Index()
	for _, layout := range plan.Layouts {
		for _, piece := range layout.Pieces {
			area += float64(layout.Count) * piece.Rect(index.Parts[piece.Part]).Area()
		}
	}
	return area
}

func TestReviseMovesNothingAndAccountsForAPieceTakenOff(t *testing.T) {
	eachPlan(t, func(seed uint64, plan *model.Plan) {
		before, changed := encode(t, plan), *plan
		changed.Layouts = slices.Clone(plan.Layouts)
		layout := &changed.Layouts[int(seed)%len(plan.Layouts)]
		i := rand.New(rand.NewPCG(seed, 2)).IntN(len(layout.Pieces))
		part, count := layout.Pieces[i].Part, layout.Count
		*layout = model.Layout{Stock: layout.Stock, Count: count, Pieces: slices.Delete(slices.Clone(layout.Pieces), i, i+1), Locked: true}
		changed.Layouts = slices.DeleteFunc(changed.Layouts, func(l model.Layout) bool { return len(l.Pieces) == 0 })

		revised, err := solver.Revise(changed)
		if err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		same := func(a, b model.Layout) bool { return slices.Equal(a.Pieces, b.Pieces) && a.Locked == b.Locked }
		if !slices.EqualFunc(revised.Layouts, changed.Layouts, same) || !bytes.Equal(before, encode(t, plan)) {
			t.Errorf("seed %d: a piece moved, or the old plan changed", seed)
		}
		if !slices.ContainsFunc(revised.Unplaced, func(u model.Unplaced) bool { return u.Part == part && u.Quantity >= count }) || revised.Summary.Optimal {
			t.Errorf("seed %d: %s is off, but unplaced is %v and the summary %+v", seed, part, revised.Unplaced, revised.Summary)
		}
		if _, err := solver.ParsePlan(encode(t, revised)); err != nil {
			t.Errorf("seed %d: %v", seed, err)
		}
		// The search puts it back.
		if again := solve(t, plan.Job, solver.Options{Effort: 40, Threads: 2, Start: revised}); len(plan.Unplaced) == 0 && len(again.Unplaced) > 0 {
			t.Errorf("seed %d: going on leaves %v", seed, again.Unplaced)
		}
	})
}

func TestGoingOnIsNeverWorse(t *testing.T) {
	eachPlan(t, func(seed uint64, plan *model.Plan) {
		before := encode(t, plan)
		again := solve(t, plan.Job, solver.Options{Effort: 1, Seed: 7, Threads: 1, Start: plan})
		costlier := len(plan.Job.Stock) == 1 && placed(again) <= placed(plan) && again.Summary.StockUsed > plan.Summary.StockUsed
		if placed(again) < placed(plan)-1e-6 || costlier || !bytes.Equal(before, encode(t, plan)) {
			t.Errorf("seed %d, %s: from %+v to %+v", seed, plan.Kind, plan.Summary, again.Summary)
		}
	})
}

func TestReviseAndStartNameTheBrokenRule(t *testing.T) {
	job := parseJob(t, `"kerf": 2`, `{"id": "a", "length": 30, "width": 20, "quantity": 2, "rotate": false}`,
		`{"id": "S", "length": 100, "width": 50, "defects": [{"x": 90, "y": 40, "length": 5, "width": 5}]}`)
	for says, pieces := range map[string][]model.Piece{
		"less than a kerf":  {{Part: "a"}, {Part: "a", X: mm(31)}},
		"against its grain": {{Part: "a", Rotated: true}},
		"covers defect":     {{Part: "a", X: mm(70), Y: mm(30)}},
		"off the sheet":     {{Part: "a", X: mm(71)}},
		"asks for 2":        {{Part: "a"}, {Part: "a", X: mm(32)}, {Part: "a", X: mm(64)}},
		"no part":           {{Part: "b"}},
		"no pieces":         {},
	} {
		plan := model.Plan{Job: job, Layouts: []model.Layout{{Stock: "S", Count: 1, Pieces: pieces}}}
		_, revising := solver.Revise(plan)
		_, starting := solver.Solve(t.Context(), job, solver.Options{Start: &plan}, nil)
		for _, err := range []error{revising, starting} {
			if err == nil || !strings.Contains(err.Error(), says) {
				t.Errorf("the error is %v, want %q", err, says)
			}
		}
	}
	// A piece need not lie on the grid of the job's sizes.
	plan, err := solver.Revise(model.Plan{Job: job, Layouts: []model.Layout{{Stock: "S", Count: 2, Pieces: []model.Piece{{Part: "a", X: mm(7) + 1, Y: mm(1) / 3}}}}})
	if err != nil || len(plan.Layouts[0].Cuts) != 4 || plan.Summary.StockUsed != 2 || plan.Summary.LowerBound != 1 {
		t.Errorf("a piece in the open gives %+v, %v", plan, err)
	}
}
