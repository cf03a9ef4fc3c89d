package solver_test

import (
	"strings"
	"testing"

	"cutplan/solver"
	"cutplan/solver/model"
)

const soundPlan = `{"format": 1, "kind": "sheets", "method": "auto",
 "job": {"settings": {"kerf": 2, "trim": 5, "stages": 2},
  "parts": [{"id": "side", "length": 40, "width": 30, "quantity": 2, "rotate": false, "material": "Oak"}],
  "stock": [{"id": "S", "length": 110, "width": 60, "quantity": 1, "material": "Oak", "defects": [{"x": 90, "y": 40, "length": 5, "width": 5}]}]},
 "summary": {"stock_used": 1, "lower_bound": 1, "optimal": true},
 "layouts": [{"stock": "S", "count": 1,
  "pieces": [{"part": "side", "x": 5, "y": 5, "rotated": false}, {"part": "side", "x": 47, "y": 5, "rotated": false}],
  "cuts": [{"axis": "y", "at": 35, "from": 5, "to": 105, "stage": 1}, {"axis": "x", "at": 45, "from": 5, "to": 35, "stage": 2},
   {"axis": "x", "at": 87, "from": 5, "to": 35, "stage": 2}]}]}`

func TestVerifierRejectsBrokenPlans(t *testing.T) {
	if _, err := solver.ParsePlan([]byte(soundPlan)); err != nil {
		t.Fatalf("the sound plan is rejected: %v", err)
	}
	for _, c := range []struct {
		name, names string
		spoil       func(*model.Plan, *model.Layout)
	}{
		{"overlap", "piece 2", func(_ *model.Plan, l *model.Layout) { l.Pieces[1].X = mm(30) }},
		{"within the kerf", "piece 2", func(_ *model.Plan, l *model.Layout) { l.Pieces[1].X-- }},
		{"in the trim", "piece 1", func(_ *model.Plan, l *model.Layout) { l.Pieces[0].Y-- }},
		{"against the grain", "piece 1", func(_ *model.Plan, l *model.Layout) { l.Pieces[0].Rotated = true }},
		{"on a defect", "piece 2", func(p *model.Plan, _ *model.Layout) {
			p.Job.Stock[0].Defects[0] = model.Rect{X: mm(60), Y: mm(9), Length: 1, Width: 1}
		}},
		{"off the outline", "piece 2", func(p *model.Plan, _ *model.Layout) {
			p.Job.Stock[0].Outline = []model.Point{{0, 0}, {mm(110), 0}, {0, mm(60)}}
		}},
		{"wrong material", "piece 1", func(p *model.Plan, _ *model.Layout) { p.Job.Stock[0].Material = "Ash" }},
		{"unknown part", "piece 1", func(_ *model.Plan, l *model.Layout) { l.Pieces[0].Part = "top" }},
		{"a piece short", "asks for 3", func(p *model.Plan, _ *model.Layout) { p.Job.Parts[0].Quantity++ }},
		{"stock overdrawn", "layout 1", func(_ *model.Plan, l *model.Layout) { l.Count = 2 }},
		{"a cut through a piece", "piece 1", func(_ *model.Plan, l *model.Layout) { l.Cuts[1].At = mm(40) }},
		{"a cut that stops short", "cut 1", func(_ *model.Plan, l *model.Layout) { l.Cuts[0].To = mm(100) }},
		{"a cut missing", "piece 2", func(_ *model.Plan, l *model.Layout) { l.Cuts = l.Cuts[:2] }},
		{"an offcut on a piece", "offcut 1", func(_ *model.Plan, l *model.Layout) {
			l.Offcuts = []model.Rect{{X: mm(5), Y: mm(5), Length: mm(9), Width: mm(9)}}
		}},
		{"a false count", "summary", func(p *model.Plan, _ *model.Layout) { p.Summary.StockUsed = 0 }},
		{"a false bound", "bound", func(p *model.Plan, _ *model.Layout) { p.Summary.LowerBound = 2 }},
		{"too many stages", "stage", func(p *model.Plan, l *model.Layout) {
			p.Job.Settings.Stages = 1
			p.Job.Parts = append(p.Job.Parts[:0], model.Part{ID: "side", Length: mm(40), Width: mm(20), Quantity: 3, Material: "Oak"})
			l.Pieces, l.Cuts = append(l.Pieces, model.Piece{Part: "side", X: mm(5), Y: mm(27)}), nil
		}},
	} {
		t.Run(c.name, func(t *testing.T) {
			plan, _ := model.ParsePlan([]byte(soundPlan))
			c.spoil(plan, &plan.Layouts[0])
			if err := solver.Verify(plan); err == nil || !strings.Contains(err.Error(), c.names) {
				t.Errorf("the verdict is %v, want one that names %q", err, c.names)
			}
		})
	}
}
