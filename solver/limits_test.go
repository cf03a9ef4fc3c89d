package solver_test

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"cutplan/solver"
	"cutplan/solver/model"
)

// The longest lengths, in the finest steps, times the greatest quantities and prices.
func TestNothingOverflowsAtTheLimits(t *testing.T) {
	parts := func(each int, width string) string {
		var rows []string
		for i, length := range []string{"3333333.333333333", "2400000.000000007", "1700000.1", "6100000.000000003"} {
			rows = append(rows, fmt.Sprintf(`{"id": "%d", "length": %s, "quantity": %d%s}`, i, length, each, width))
		}
		return `"parts": [` + strings.Join(rows, ",") + "]"
	}
	const bar, most = `"stock": [{"id": "S", "length": 10000000, "cost": 9000000000}]`, model.MaxPieces / 4
	const sheet = `"stock": [{"id": "S", "length": 10000000, "width": 10000000, "cost": 9000000000, "defects": [{"x": -10000000, "y": 10000000, "length": 10000000, "width": 1e-9}]}]`
	for _, text := range []string{
		`{` + parts(most, `, "width": 4999999.999999999`) + "," + sheet + `}`,
		`{"settings": {"cuts": "free", "kerf": 1e-9},` + parts(most, `, "width": 3000000.000000001`) + "," + sheet + `}`,
		`{"kind": "bars", "settings": {"max_parts": 1000000000},` + parts(most, "") + "," + bar + `}`,
		`{"kind": "bars", "settings": {"line": {"group": 1000000000, "extra_stock": 1000000000}},` + parts(1000, "") + "," + bar + `}`,
		`{"kind": "lots", "on_hand": [1000000000, 0], "lot_types": [{"id": "G", "yield": [999900000, 100000]}], "demands": [{"id": "A", "quantity": 1000000000, "bins": [2]}]}`,
	} {
		job, err := model.ParseJob([]byte(text))
		if err != nil {
			t.Fatal(err)
		}
		for _, method := range solver.Methods(job.Kind) {
			if method.Serves(job) != nil {
				continue
			}
			plan := solve(t, job, solver.Options{Method: method.Name, Effort: 60, Threads: 2})
			if s := plan.Summary; len(plan.Unplaced) > 0 || s.LowerBound < s.StockUsed/2 {
				t.Errorf("%s on %.40s: %+v, unplaced %v", method.Name, text, s, plan.Unplaced)
			}
			if _, err := solver.ParsePlan(encode(t, plan)); err != nil {
				t.Error(err)
			}
		}
	}
}

func TestAPlanTooLargeToHoldIsRefused(t *testing.T) {
	const sheet = `{"id": "S", "length": 1000, "width": 1000}`
	var many []string
	for i := range 200 {
		many = append(many, fmt.Sprintf(`{"id": "%d", "length": 10, "width": 10.%03d, "quantity": 1000000}`, i, i))
	}
	for parts, says := range map[string]string{
		`{"id": "tag", "length": 0.001, "width": 0.001, "quantity": 1000000000}`: `part "tag" is so small`,
		strings.Join(many, ","): "more than 1000000 pieces",
	} {
		if _, err := solver.Solve(t.Context(), parseJob(t, "", parts, sheet), solver.Options{Effort: 1}, nil); err == nil || !strings.Contains(err.Error(), says) {
			t.Errorf("the error is %v, want %q", err, says)
		}
	}
	few := parseJob(t, "", `{"id": "tag", "length": 0.001, "width": 0.001, "quantity": 50}`, sheet)
	if plan := solve(t, few, solver.Options{Effort: 1}); plan.Summary.StockUsed != 1 {
		t.Errorf("a few tiny pieces take %d sheets", plan.Summary.StockUsed)
	}
}

func TestStoppedLotsSayWhatWasCutShort(t *testing.T) {
	stopped, stop := context.WithCancel(t.Context())
	stop()
	job := &model.Job{Format: model.Format, Kind: model.Lots, Unit: model.Millimetre, Settings: model.Settings{Plant: model.Plant{ServiceLevel: 0.9}}}
	job.LotTypes = []model.LotType{{ID: "G", Yield: []int{10, 20}, Samples: [][]int{{15, 15}, {5, 25}}}}
	for i := range 1000 {
		job.Demands = append(job.Demands, model.Demand{ID: fmt.Sprint(i), Quantity: 400, Bins: []int{2}})
	}
	for method, says := range map[string]string{"auto": "before the service level was settled", "greedy": "before the greedy method had finished"} {
		plan, err := solver.Solve(stopped, job, solver.Options{Method: method}, nil)
		if err != nil || len(plan.Unplaced) > 0 || len(plan.Warnings) != 1 || !strings.Contains(plan.Warnings[0], says) || plan.Summary.Risk.Draws >= 1000 {
			t.Fatalf("%s: error %v, warnings %q", method, err, plan.Warnings)
		}
	}
}
