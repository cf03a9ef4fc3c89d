package solver_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"cutplan/solver"
	"cutplan/solver/model"
)

func reedSwitches() *model.Job {
	return &model.Job{
		Format: model.Format, Kind: model.Lots, Unit: model.Millimetre,
		LotTypes: []model.LotType{{ID: "G1", Yield: []int{10, 20, 60}}, {ID: "G2", Yield: []int{20, 30, 50}}},
		Demands:  []model.Demand{{ID: "A", Quantity: 70, Bins: []int{2}}, {ID: "B", Quantity: 100, Bins: []int{1, 2}}, {ID: "C", Quantity: 75, Bins: []int{2, 3}}},
	}
}

// The paper's printed answers break its own model. These follow the model.
func TestThePapersLots(t *testing.T) {
	for want, options := range map[string]solver.Options{
		"4 145":               {},
		"6 295":               {LotType: "G1"},
		"4 155":               {LotType: "G2"},
		"4 145 [G2 G2 G2 G1]": {Method: "greedy"},
		"4 155 [G2 G2 G2 G2]": {Method: "greedy", RowOrder: "fewest-pieces"},
	} {
		plan := solve(t, reedSwitches(), options)
		if got := fmt.Sprint(plan.Summary.StockUsed, plan.Summary.Surplus, plan.Lots); !strings.HasPrefix(got, want) {
			t.Errorf("%+v gives %s, want %s", options, got, want)
		}
	}
}

func randomLots(seed uint64) *model.Job {
	r, job := rand.New(rand.NewPCG(seed, 4)), &model.Job{Format: model.Format, Kind: model.Lots, Unit: model.Millimetre}
	const bins = 4
	counts := func(least, most int) (counts []int) {
		for range bins {
			counts = append(counts, least+r.IntN(2)*r.IntN(most))
		}
		return counts
	}
	job.OnHand = counts(0, 9)
	for g := range 3 {
		job.LotTypes = append(job.LotTypes, model.LotType{ID: fmt.Sprint("G", g), Yield: counts(2*(g/2), 14)})
	}
	for i := range 1 + r.IntN(5) {
		d := model.Demand{ID: fmt.Sprint("D", i), Quantity: 1 + r.IntN(16), Due: model.Date(fmt.Sprint("2027-01-1", r.IntN(9)))}
		for _, bin := range r.Perm(bins)[:1+r.IntN(3)] {
			d.Bins = append(d.Bins, bin+1)
		}
		job.Demands = append(job.Demands, d)
	}
	return job
}

// enough checks Hall's condition on every set of bins.
func enough(job *model.Job, counts [3]int) bool {
	for set := range 1 << job.Bins() {
		balance := 0
		for bin, count := range job.OnHand {
			for g, t := range job.LotTypes {
				count += counts[g] * t.Yield[bin]
			}
			balance += count * (set >> bin & 1)
		}
		for _, d := range job.Demands {
			if !slices.ContainsFunc(d.Bins, func(bin int) bool { return set>>(bin-1)&1 == 0 }) {
				balance -= d.Quantity
			}
		}
		if balance < 0 {
			return false
		}
	}
	return true
}

func TestLotsAgreeWithBruteForce(t *testing.T) {
	for seed := range seeds(300) {
		job, want := randomLots(seed), []int{math.MaxInt, 0}
		for lots := 0; want[0] == math.MaxInt; lots++ {
			for i := range (lots + 1) * (lots + 1) {
				counts := [3]int{i % (lots + 1), i / (lots + 1)}
				if counts[2] = lots - counts[0] - counts[1]; counts[2] < 0 || !enough(job, counts) {
					continue
				}
				surplus := -job.Pieces()
				for bin, count := range job.OnHand {
					surplus += count + counts[0]*job.LotTypes[0].Yield[bin] + counts[1]*job.LotTypes[1].Yield[bin] + counts[2]*job.LotTypes[2].Yield[bin]
				}
				want = slices.MinFunc([][]int{want, {lots, surplus}}, slices.Compare)
			}
		}
		if s := solve(t, job, solver.Options{Effort: 1000}).Summary; !s.Optimal || s.StockUsed != want[0] || s.Surplus != want[1] {
			t.Errorf("seed %d: %+v, want lots and surplus %v", seed, s, want)
		}
		for _, order := range solver.RowOrders() {
			plan := solve(t, job, solver.Options{Method: "greedy", RowOrder: order, Effort: 1000})
			if _, err := solver.ParsePlan(encode(t, plan)); err != nil || plan.Summary.StockUsed < want[0] || plan.Summary.LowerBound != want[0] {
				t.Errorf("seed %d, %s: %+v against %d lots (%v)", seed, order, plan.Summary, want[0], err)
			}
		}
	}
}

func TestUrgentDemandsGetTheFirstLots(t *testing.T) {
	job := reedSwitches()
	job.LotTypes[0].Yield, job.LotTypes[1].Yield, job.OnHand = []int{50, 0, 0}, []int{0, 50, 0}, []int{0, 0, 4}
	job.Demands = []model.Demand{
		{ID: "later", Quantity: 90, Bins: []int{1}, Due: "2027-02-01"}, {ID: "sooner", Quantity: 40, Bins: []int{2}, Due: "2027-01-01"}, {ID: "out of reach", Quantity: 9, Bins: []int{3}},
	}
	for _, method := range []string{"auto", "greedy"} {
		plan := solve(t, job, solver.Options{Method: method})
		if method == "auto" && fmt.Sprint(plan.Lots) != "[G2 G1 G1]" || len(plan.Unplaced) != 1 || plan.Unplaced[0].Quantity != 5 {
			t.Errorf("%s: lots %v, unplaced %v", method, plan.Lots, plan.Unplaced)
		}
	}
	job.Settings.Plant.Buffer = 11
	if lots := solve(t, job, solver.Options{}).Summary.StockUsed; lots != 5 {
		t.Errorf("%d lots with a buffer, want 5", lots)
	}
}

func TestAServiceLevelAddsLots(t *testing.T) {
	// A lot gives 40 or 60, so two meet 100 three times in four, and three always do.
	job := reedSwitches()
	job.LotTypes = []model.LotType{{ID: "G", Yield: []int{50, 50}, Samples: [][]int{{4, 6}, {600, 400}}}}
	job.Demands = []model.Demand{{ID: "A", Quantity: 100, Bins: []int{1}}}
	plain := solve(t, job, solver.Options{}).Summary
	if risk := plain.Risk; plain.StockUsed != 2 || math.Abs(risk.Chance-0.75) > 0.05 || math.Abs(risk.Exposed[0].Chance+risk.Chance-1) > 1e-9 {
		t.Errorf("%d lots at a risk of %+v", plain.StockUsed, risk)
	}
	job.Settings.Plant.ServiceLevel = 0.95
	if s := solve(t, job, solver.Options{}).Summary; s.StockUsed != 3 || s.Risk.Chance != 1 || s.Risk.Added != 1 || s.Optimal {
		t.Errorf("%+v at a risk of %+v", s, s.Risk)
	}
}

func TestVerifierRejectsBrokenLots(t *testing.T) {
	for names, spoil := range map[string]func(*model.Plan){
		"does not accept": func(p *model.Plan) { p.Allocations[0].Bin = 3 },
		"left":            func(p *model.Plan) { p.Allocations[0].Quantity = 999 },
		"does not exist":  func(p *model.Plan) { p.Lots = p.Lots[:1] },
		"accounts for":    func(p *model.Plan) { p.Allocations = p.Allocations[1:] },
		"surplus":         func(p *model.Plan) { p.Summary.Surplus-- },
	} {
		plan := solve(t, reedSwitches(), solver.Options{})
		if spoil(plan); !strings.Contains(fmt.Sprint(solver.Verify(plan)), names) {
			t.Errorf("the verdict is %v, want one with %q", solver.Verify(plan), names)
		}
	}
}
