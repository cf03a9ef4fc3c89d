package report_test

import (
	"fmt"
	"testing"

	"cutplan/internal/report"
	"cutplan/solver"
)

func reportOf(t *testing.T, planFile string) *report.Report {
	t.Helper()
	plan, err := solver.ParsePlan([]byte(planFile))
	if err == nil {
		err = solver.Verify(plan)
	}
	if err != nil {
		t.Fatal(err)
	}
	return report.Of(plan)
}

func TestCostsByOrderAndWhatToBuy(t *testing.T) {
	// Each of two sheets costs 40, and has two cuts of 0.5 m at 0.25 each and 1 a metre. One sheet is on hand.
	const layout = `"count": 1, "pieces": [{"part": "a", "x": 0, "y": 0}, {"part": "b", "x": 600, "y": 0}],
		"cuts": [{"axis": "x", "at": 600, "from": 0, "to": 500}, {"axis": "x", "at": 800, "from": 0, "to": 500}]`
	r := reportOf(t, `{"format": 1, "kind": "sheets", "summary": {"stock_used": 2}, "job": {"settings": {"cost_per_cut": 0.25, "cost_per_metre": 1},
		"bands": [{"name": "ABS", "thickness": 2, "cost": 5}, {"name": "Oak"}, {"name": "Unused", "cost": 1}],
		"parts": [{"id": "a", "order": "Kitchen", "length": 600, "width": 500, "quantity": 2, "edges": {"l1": "ABS", "w1": "ABS"}},
			{"id": "b", "length": 200, "width": 500, "quantity": 2, "edges": {"w2": "Oak"}}],
		"stock": [{"id": "Rack", "length": 1000, "width": 500, "cost": 40, "quantity": 1}, {"id": "New", "length": 1000, "width": 500, "cost": 40}]},
		"layouts": [{"stock": "Rack", `+layout+`}, {"stock": "New", `+layout+`}]}`)
	if got := fmt.Sprint(r.CostTable().Rows); got != "[[No order 2 20.00 0.00 0.75 20.75] [Kitchen 2 60.00 11.04 2.25 73.29] [Whole job 4 80.00 11.04 3.00 94.04]]" {
		t.Errorf("the costs are %s", got)
	}
	if got := fmt.Sprint(r.PurchaseTable().Rows); got != "[[Sheet 1000 × 500 2 1 1 Sheets 40.00] [ABS 2 mm 2.21 0 2.21 Metres 11.04] [Oak  1.00 0 1.00 Metres ] [Total      51.04]]" {
		t.Errorf("to buy: %s", got)
	}
}

func TestOrdersAddUpToTheCent(t *testing.T) {
	r := reportOf(t, `{"format": 1, "kind": "bars", "summary": {"stock_used": 1}, "job": {"kind": "bars", "stock": [{"id": "S", "length": 30, "cost": 10}],
		"parts": [{"id": "a", "order": "1", "length": 10}, {"id": "b", "order": "2", "length": 10}, {"id": "c", "order": "3", "length": 10}]},
		"layouts": [{"stock": "S", "count": 1, "pieces": [{"part": "a", "x": 0}, {"part": "b", "x": 10}, {"part": "c", "x": 20}]}]}`)
	var totals []string
	for _, row := range r.CostTable().Rows {
		totals = append(totals, row[5])
	}
	if got := fmt.Sprint(totals); got != "[3.33 3.34 3.33 10.00]" {
		t.Errorf("the totals are %s", got)
	}
}
