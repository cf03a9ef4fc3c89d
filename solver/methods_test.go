package solver_test

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"cutplan/solver"
	"cutplan/solver/model"
)

// outcome is the area that a plan leaves out, and the area of its stock.
func outcome(plan *model.Plan) (missing, stock float64) {
	index := plan.Job.Index()
	for _, u := range plan.Unplaced {
		missing += float64(u.Quantity) * index.Parts[u.Part].Length.Float() * index.Parts[u.Part].Width.Float()
	}
	for _, layout := range plan.Layouts {
		stock += float64(layout.Count) * index.Stock[layout.Stock].Area()
	}
	return missing, math.Round(stock*1e3) / 1e3
}

func TestEveryMethodIsValidAndNoneBeatsAutoOrAProof(t *testing.T) {
	for seed := range seeds(90) {
		job := randomJob(1000 + seed)
		for i := range job.Parts {
			job.Parts[i].Material = "Birch"
		}
		for i := range job.Stock {
			job.Stock[i].Cost, job.Stock[i].Offcut = nil, false
		}
		var auto *model.Plan
		for _, method := range solver.Methods(job.Kind) {
			plan, err := solver.Solve(t.Context(), job, solver.Options{Method: method.Name, Effort: 30, Threads: 2}, nil)
			if (err == nil) != (method.Serves(job) == nil) {
				t.Fatalf("seed %d, %s: %v", seed, method.Name, err)
			}
			if auto == nil {
				auto = plan
			}
			if err != nil || method.Name == "exact" && !auto.Summary.Optimal {
				continue
			}
			missing, stock := outcome(plan)
			if least, cheapest := outcome(auto); missing < least || missing == least && (stock < cheapest || plan.Summary.StockUsed < auto.Summary.LowerBound) {
				t.Errorf("seed %d: %s leaves %v on %v, and auto %v on %v (%+v)", seed, method.Name, missing, stock, least, cheapest, auto.Summary)
			}
		}
	}
}

func TestShelfRulesDiffer(t *testing.T) {
	// Shelves of 60 and 70 leave 40 and 30. The 25 fits either; the 40 then needs the first.
	job := parseJob(t, ``, `{"id": "a", "length": 60, "width": 10, "rotate": false}, {"id": "b", "length": 70, "width": 9, "rotate": false},
		{"id": "c", "length": 25, "width": 8, "rotate": false}, {"id": "d", "length": 40, "width": 7, "rotate": false}`, `{"id": "S", "length": 100, "width": 10}`)
	for method, want := range map[string]string{"nfdh": "[a bc d]", "ffdh": "[ac b d]", "bfdh": "[ad bc]"} {
		var shelves []string
		for _, layout := range solve(t, job, solver.Options{Method: method}).Layouts {
			var names []string
			for _, piece := range layout.Pieces {
				names = append(names, piece.Part)
			}
			shelves = append(shelves, strings.Join(slices.Sorted(slices.Values(names)), ""))
		}
		if got := fmt.Sprint(slices.Sorted(slices.Values(shelves))); got != want {
			t.Errorf("%s makes %s, want %s", method, got, want)
		}
	}
}

func TestRSMPStages(t *testing.T) {
	// The worst sheets take one piece each; the flawless one takes both; the middling one still does.
	job := parseJob(t, `"cuts": "free"`, `{"id": "a", "length": 45, "width": 50, "quantity": 2, "rotate": false}`,
		`{"id": "bad", "length": 100, "width": 50, "quantity": 2, "defects": [{"x": 70, "y": 20, "length": 4, "width": 4}]},
		 {"id": "fair", "length": 100, "width": 50, "quantity": 1, "defects": [{"x": 96, "y": 20, "length": 4, "width": 4}]},
		 {"id": "good", "length": 100, "width": 50, "quantity": 1}`)
	plan := solve(t, job, solver.Options{Method: "rsmp"})
	if got := fmt.Sprint(plan.Summary.Stages, plan.Layouts[0].Stock); got != "[{construction 2} {improvement 1} {local search 1}]fair" {
		t.Errorf("the stages and the sheet are %s", got)
	}
}

func TestQuality(t *testing.T) {
	for want, defects := range map[float64][]model.Rect{
		1: nil, 0.49: {{X: mm(49), Y: mm(49), Length: mm(2), Width: mm(2)}}, 0.98: {{Length: mm(2), Width: mm(2)}},
	} {
		if got := solver.Quality(&model.Stock{Length: mm(100), Width: mm(100), Defects: defects}); math.Abs(got-want) > 1e-9 {
			t.Errorf("defects %v give %v, want %v", defects, got, want)
		}
	}
}

func TestHeuristicsFinishWhenTheTimeIsUp(t *testing.T) {
	job := parseJob(t, `"cuts": "free"`, `{"id": "a", "length": 31, "width": 17, "quantity": 3000000}, {"id": "b", "length": 23, "width": 11, "quantity": 2000001}`,
		`{"id": "S", "length": 200, "width": 100, "outline": [[0, 0], [200, 0], [120, 100], [40, 60]]}`)
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for _, method := range []string{"rsmp", "nfdh"} {
		if plan, err := solver.Solve(ctx, job, solver.Options{Method: method}, nil); err != nil || len(plan.Unplaced) > 0 || len(plan.Layouts) > 10 {
			t.Errorf("%s: %v", method, err)
		}
	}
}
