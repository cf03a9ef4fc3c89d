package report_test

import (
	"fmt"
	"testing"

	"cutplan/internal/report"
	"cutplan/solver"
	"cutplan/solver/model"
)

func TestStepsMeasureFromTheFence(t *testing.T) {
	plan, err := solver.ParsePlan([]byte(`{"format": 1, "kind": "sheets",
	"job": {"settings": {"kerf": 2, "trim": 5}, "parts": [{"id": "a", "length": 40, "width": 30, "quantity": 2}], "stock": [{"id": "S", "length": 110, "width": 60, "cost": 7}]},
	"summary": {"stock_used": 1}, "layouts": [{"stock": "S", "count": 1, "pieces": [{"part": "a", "x": 5, "y": 25}, {"part": "a", "x": 47, "y": 25}],
	"cuts": [{"axis": "x", "at": 87, "from": 5, "to": 55}, {"axis": "y", "at": 23, "from": 5, "to": 87}, {"axis": "x", "at": 45, "from": 25, "to": 55}]}]}`))
	if err != nil {
		t.Fatal(err)
	}
	r := report.Of(plan)
	const want = "[{1 1 100 × 50 Cross 82 false for 2 } {2 2 82 × 50 Rip 18 false waste } {3 3  Cross 40 false A A}]"
	if got := fmt.Sprint(r.Steps(&plan.Layouts[0])); got != want {
		t.Errorf("the steps are\n%s, want\n%s", got, want)
	}
	if got := report.Percent(r.Yield) + " " + r.CostText(); got != "36.4% 7.00" {
		t.Errorf("the yield and cost are %s", got)
	}
}

func TestVerdicts(t *testing.T) {
	for want, summary := range map[string]model.Summary{
		"Optimal": {StockUsed: 3, LowerBound: 3, Optimal: true},
		"At most 1 sheet above the best possible":  {StockUsed: 3, LowerBound: 2},
		"At most 2 sheets above the best possible": {StockUsed: 9, LowerBound: 4, SheetGap: 2},
		"A better plan could save at most 2.5%":    {StockUsed: 3, LowerBound: 3, CostGap: 0.025},
	} {
		if got := report.Of(&model.Plan{Job: &model.Job{Kind: model.Sheets}, Summary: summary}).Verdict(); got != want {
			t.Errorf("%+v is called %q, want %q", summary, got, want)
		}
	}
}

func TestCodesNeverRepeat(t *testing.T) {
	seen := map[string]bool{}
	for row := range 2000 {
		seen[report.Code(row)] = true
	}
	if len(seen) != 2000 || seen["I"] || report.Code(24) != "AA" {
		t.Errorf("%d codes; the 25th is %s", len(seen), report.Code(24))
	}
}

func TestScheduleAndStatistics(t *testing.T) {
	job, err := model.ParseJob([]byte(`{"kind": "lots", "settings": {"plant": {"machines": 2, "hours_per_lot": 12, "hours_per_day": 8, "start": "2027-01-11"}},
	"lot_types": [{"id": "G", "yield": [10, 30], "samples": [[1, 1], [0, 90]]}],
	"demands": [{"id": "A", "quantity": 20, "bins": [1], "due": "2027-01-12"}, {"id": "B", "quantity": 10, "bins": [1], "due": "2027-01-12"}]}`))
	if err != nil {
		t.Fatal(err)
	}
	plan, err := solver.Solve(t.Context(), job, solver.Options{}, nil)
	if err != nil {
		t.Fatal(err)
	}
	rows := report.Of(plan).DemandTable().Rows
	if got := fmt.Sprint(rows[0][6:9], rows[1][6:9]); got != "[2 2027-01-12 on time] [3 2027-01-13 1 day late]" {
		t.Errorf("the demands finish %s", got)
	}
	if got := fmt.Sprint(report.Statistics(job).Rows); got != "[[G a planned lot 40 2 1.75 0.43] [G 1 2 1 1.50 0.50] [G 2 90 2 2.00 0.00]]" {
		t.Errorf("the statistics are %s", got)
	}
}
