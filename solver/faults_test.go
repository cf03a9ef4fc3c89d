package solver_test

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"
	"testing"

	"cutplan/solver"
	"cutplan/solver/model"
)

// busyJobs give work to every engine between them.
func busyJobs(t *testing.T) (jobs []*model.Job) {
	sheetsOf := func(sizes, each int) string {
		var parts []string
		for i := range sizes {
			parts = append(parts, fmt.Sprintf(`{"id": "%d", "length": %d, "width": %d, "quantity": %d}`, i, 310+i*i*37%400, 210+i*i*53%300, each))
		}
		return `"parts": [` + strings.Join(parts, ",") + `], "stock": [{"id": "S", "length": 1300, "width": 900}]}`
	}
	var slats []string
	for i := range 14 {
		slats = append(slats, fmt.Sprintf(`{"id": "%d", "length": %d, "quantity": 3}`, i, 260+i*i*37%230))
	}
	bars := `"kind": "bars", "parts": [` + strings.Join(slats, ",") + `], "stock": [{"id": "B", "length": 1000, "cost": 10}, {"id": "C", "length": 1130, "cost": 11.5}]}`
	for _, text := range []string{
		`{` + sheetsOf(14, 7), `{` + sheetsOf(12, 5), `{"settings": {"cuts": "free"}, ` + sheetsOf(12, 3), `{` + bars, `{"settings": {"line": {}}, ` + bars,
		`{"parts": [{"id": "a", "length": 9, "width": 9, "material": "Oak"}, {"id": "b", "length": 9, "width": 9, "material": "Ash"}], "stock": [{"id": "S", "length": 20, "width": 20, "quantity": 2}]}`,
		`{"kind": "lots", "settings": {"plant": {"service_level": 0.9}}, "demands": [{"id": "A", "quantity": 70, "bins": [2]}],
			"lot_types": [{"id": "G", "yield": [10, 20], "samples": [[15, 15], [5, 25]]}]}`,
	} {
		job, err := model.ParseJob([]byte(text))
		if err != nil {
			t.Fatal(err)
		}
		jobs = append(jobs, job)
	}
	return jobs
}

// sabotaged solves a job while an engine panics at its nth start. It also counts every engine's starts.
func sabotaged(t *testing.T, job *model.Job, engine string, nth int) (plan *model.Plan, starts map[string]int, err error) {
	var mutex sync.Mutex
	starts = map[string]int{}
	plan, err = solver.Solve(t.Context(), job, solver.Options{Effort: 70, Threads: 2}.Probed(func(name string) {
		mutex.Lock()
		defer mutex.Unlock()
		if starts[name]++; name == engine && starts[name] == nth {
			panic("sabotage")
		}
	}), nil)
	return plan, starts, err
}

func TestAPanicCostsOnlyItsEngine(t *testing.T) {
	if testing.Short() {
		t.Skip("it is slow under the race detector, which sees the same guard in the next test")
	}
	// Until there is a first plan, these have nothing to fall back on.
	essential := []string{"the preparation of the job", "the method auto", "the making of the plan"}
	tried := map[string]bool{}
	for _, job := range busyJobs(t) {
		_, engines, _ := sabotaged(t, job, "", 0)
		for _, engine := range slices.Sorted(maps.Keys(engines)) {
			key := string(job.Kind) + ": " + engine
			if tried[key] {
				continue
			}
			tried[key] = true
			nth := min(2, engines[engine])
			plan, starts, err := sabotaged(t, job, engine, nth)
			switch {
			case job.Kind != model.Lots && nth == 1 && slices.Contains(essential, engine):
				if err == nil || !strings.Contains(err.Error(), engine+" failed") {
					t.Errorf("%s: the error is %v", key, err)
				}
			case err != nil || solver.Verify(plan) != nil || len(plan.Unplaced) > 0:
				t.Errorf("%s: no whole plan: %v", key, err)
			case len(plan.Warnings) != 1 || !strings.Contains(plan.Warnings[0], engine+" failed") || !strings.Contains(plan.Warnings[0], "sabotage"):
				t.Errorf("%s: the warnings are %q", key, plan.Warnings)
			case starts[engine] > nth+1: // another thread may have begun
				t.Errorf("%s was started again", key)
			}
		}
	}
	for _, key := range []string{
		"sheets: ruin and recreate", "sheets: the pattern engine", "sheets: the exact search", "sheets: the bound by prices", "sheets: the method rsmp", "sheets: the sharing of stock",
		"bars: column generation", "bars: the search by swaps", "bars: the line's annealing", "lots: the method auto", "lots: the search for the service level",
	} {
		if !tried[key] {
			t.Errorf("%s never ran", key)
		}
	}
}

func TestALatePanicKeepsWhatWasGained(t *testing.T) {
	job := busyJobs(t)[0]
	whole, starts, _ := sabotaged(t, job, "", 0)
	first, _, _ := sabotaged(t, job, "the search", 1)
	late, _, _ := sabotaged(t, job, "the search", starts["the search"])
	others, _, _ := sabotaged(t, job, "the pattern engine", 1)
	if used := whole.Summary.StockUsed; first.Summary.StockUsed <= used || late.Summary.StockUsed >= first.Summary.StockUsed || others.Summary.StockUsed >= first.Summary.StockUsed {
		t.Errorf("sheets: %d at first, %d in the end, %d after a late panic, %d without one engine", first.Summary.StockUsed, used, late.Summary.StockUsed, others.Summary.StockUsed)
	}
}
