package solver_test

import (
	"bytes"
	"context"
	"fmt"
	"strings"
	"testing"
	"time"

	"cutplan/solver"
	"cutplan/solver/model"
)

func parseJob(t *testing.T, settings, parts, stock string) *model.Job {
	t.Helper()
	job, err := model.ParseJob(fmt.Appendf(nil, `{"settings": {%s}, "parts": [%s], "stock": [%s]}`, settings, parts, stock))
	if err != nil {
		t.Fatal(err)
	}
	return job
}

func solve(t *testing.T, job *model.Job, options solver.Options) *model.Plan {
	t.Helper()
	plan, err := solver.Solve(t.Context(), job, options, nil)
	if err != nil {
		t.Fatal(err)
	}
	if plan.Warnings != nil {
		t.Error(plan.Warnings)
	}
	return plan
}

func encode(t *testing.T, plan *model.Plan) []byte {
	t.Helper()
	var file bytes.Buffer
	if err := plan.Write(&file); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

func seeds(full uint64) uint64 {
	if testing.Short() {
		return full / 15
	}
	return full
}

func TestRandomJobsPassTheVerifier(t *testing.T) {
	for seed := range seeds(150) {
		plan := solve(t, randomJob(seed), solver.Options{Effort: 30, Seed: seed, Threads: 2})
		if _, err := solver.ParsePlan(encode(t, plan)); err != nil {
			t.Errorf("seed %d: %v", seed, err)
		}
	}
}

func TestEffortGivesTheSamePlan(t *testing.T) {
	for seed := range seeds(30) {
		options := solver.Options{Effort: 60, Seed: seed, Threads: 3}
		if !bytes.Equal(encode(t, solve(t, randomJob(seed), options)), encode(t, solve(t, randomJob(seed), options))) {
			t.Errorf("seed %d gives two plans", seed)
		}
	}
}

func TestSmallJobs(t *testing.T) {
	const sheet = `{"id": "S", "length": 100, "width": 50}`
	const pinwheel = `{"id": "a", "length": 30, "width": 20, "quantity": 4}, {"id": "b", "length": 10, "width": 10}`
	for _, c := range []struct{ name, settings, parts, stock, want string }{
		{"no kerf at the edge", `"kerf": 4`, `{"id": "a", "length": 48, "width": 50, "quantity": 2}`, sheet, "S"},
		{"a thousandth too much", `"kerf": 4.001`, `{"id": "a", "length": 48, "width": 50, "quantity": 2, "rotate": false}`, sheet, "S S"},
		{"a saw cannot cut a pinwheel", ``, pinwheel, `{"id": "S", "length": 50, "width": 50}`, "S S"},
		{"a router can", `"cuts": "free"`, pinwheel, `{"id": "S", "length": 50, "width": 50}`, "S"},
		{"the cheaper stock", ``, `{"id": "a", "length": 50, "width": 50, "quantity": 2}`,
			`{"id": "big", "length": 100, "width": 50, "cost": 9}, {"id": "small", "length": 50, "width": 50, "cost": 4}`, "small small"},
		{"offcuts first", ``, `{"id": "a", "length": 40, "width": 40}`, sheet + `, {"id": "O", "length": 200, "width": 50, "quantity": 1, "offcut": true}`, "O"},
		{"the worse sheet is spent", ``, `{"id": "a", "length": 40, "width": 40}`,
			sheet + `, {"id": "knotty", "length": 100, "width": 50, "defects": [{"x": 50, "y": 20, "length": 5, "width": 5}]}`, "knotty"},
		{"a back hides a defect", ``, `{"id": "a", "length": 100, "width": 50, "hides_defects": true}`,
			`{"id": "S", "length": 100, "width": 50, "defects": [{"x": 50, "y": 20, "length": 5, "width": 5}]}`, "S"},
	} {
		t.Run(c.name, func(t *testing.T) {
			plan := solve(t, parseJob(t, c.settings, c.parts, c.stock), solver.Options{Effort: 200, Threads: 2})
			var used []string
			for _, layout := range plan.Layouts {
				used = append(used, strings.Fields(strings.Repeat(layout.Stock+" ", layout.Count))...)
			}
			if got := strings.Join(used, " "); got != c.want || len(plan.Unplaced) > 0 {
				t.Errorf("uses %q, want %q; unplaced %v", got, c.want, plan.Unplaced)
			}
		})
	}
}

func TestReasonsNameWhatBlocks(t *testing.T) {
	const stock = `{"id": "S", "length": 100, "width": 50, "quantity": 1, "material": "Oak", "defects": [{"x": 80, "y": 20, "length": 5, "width": 5}]}`
	for reason, part := range map[string]string{
		"too large":       `"length": 101, "width": 10, "material": "Oak"`,
		"trim":            `"length": 99, "width": 10, "material": "Oak"`,
		"grain":           `"length": 10, "width": 60, "material": "Oak", "rotate": false`,
		"defect":          `"length": 90, "width": 40, "material": "Oak"`,
		"runs out":        `"length": 60, "width": 40, "material": "Oak", "quantity": 2`,
		"no stock of Ash": `"length": 10, "width": 10, "material": "Ash"`,
	} {
		plan := solve(t, parseJob(t, `"trim": 1`, `{"id": "a", `+part+`}`, stock), solver.Options{Effort: 20})
		if len(plan.Unplaced) != 1 || !strings.Contains(plan.Unplaced[0].Reason, reason) {
			t.Errorf("unplaced %v, want a reason with %q", plan.Unplaced, reason)
		}
	}
}

func TestCancellingReturnsTheBestSoFar(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var first *model.Plan
	plan, err := solver.Solve(ctx, randomJob(3), solver.Options{Time: time.Hour}, func(news solver.Progress) {
		if first == nil {
			first = news.Plan
		}
		cancel()
	})
	if err != nil || first == nil || solver.Verify(plan) != nil {
		t.Errorf("first plan %v, error %v", first, err)
	}
}
