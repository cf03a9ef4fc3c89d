package solver_test

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"

	"cutplan/solver"
	"cutplan/solver/model"
)

func addStored(f *testing.F, name string) {
	paths, _ := filepath.Glob(filepath.Join("..", "testdata", "format1", "*", name))
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			f.Fatal(err)
		}
		f.Add(bytes.Join(bytes.Fields(data), nil))
	}
}

// A job that is accepted is planned without a fault, or refused for its size.
func FuzzJobFile(f *testing.F) {
	addStored(f, "job.json")
	f.Fuzz(func(t *testing.T, data []byte) {
		job, err := model.ParseJob(data)
		if err != nil {
			return
		}
		plan, err := solver.Solve(t.Context(), job, solver.Options{Effort: 1, Threads: 1}, nil)
		if err == nil {
			data = encode(t, plan)
			if _, err := solver.ParsePlan(data); err != nil {
				t.Error(err)
			}
		} else {
			data = []byte(err.Error())
		}
		if bytes.Contains(data, []byte("a fault in Cutplan")) {
			t.Errorf("%s", data)
		}
	})
}

// A plan that is accepted is accepted again once saved.
func FuzzPlanFile(f *testing.F) {
	addStored(f, "plan.json")
	f.Fuzz(func(t *testing.T, data []byte) {
		if plan, err := solver.ParsePlan(data); err == nil {
			if _, err := solver.ParsePlan(encode(t, plan)); err != nil {
				t.Error(err)
			}
		}
	})
}
