package solver_test

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"cutplan/solver"
	"cutplan/solver/model"
)

func barJob(length int, demand ...[2]int) *model.Job {
	job := &model.Job{Format: model.Format, Kind: model.Bars, Unit: model.Millimetre, Stock: []model.Stock{{ID: "bar", Length: mm(length)}}}
	for i, d := range demand {
		job.Parts = append(job.Parts, model.Part{ID: fmt.Sprint("P", i), Length: mm(d[0]), Quantity: d[1]})
	}
	return job
}

// randomBars is a random job of sheets, flattened.
func randomBars(seed uint64) *model.Job {
	job, r := randomJob(seed), rand.New(rand.NewPCG(seed, 2))
	job.Kind, job.Settings.Cuts, job.Settings.Stages, job.Settings.MaxParts = model.Bars, "", 0, r.IntN(2)*r.IntN(5)
	for i := range job.Parts {
		job.Parts[i].Width = 0
	}
	for i := range job.Stock {
		job.Stock[i].Width, job.Stock[i].Defects, job.Stock[i].Outline = 0, nil, nil
	}
	if r.IntN(3) == 0 {
		job.Settings.Line = new(model.DefaultLine())
		job.Settings.Line.Group, job.Settings.Line.ExtraStock = 1+r.IntN(4), r.IntN(3)
	}
	return job
}

func TestRandomBarsPassTheVerifierAndRepeat(t *testing.T) {
	for seed := range seeds(90) {
		job := randomBars(seed)
		for _, method := range solver.Methods(model.Bars) {
			if method.Serves(job) != nil {
				continue
			}
			options := solver.Options{Method: method.Name, Effort: 40, Seed: seed, Threads: 2}
			plan, err := solver.Solve(t.Context(), job, options, nil)
			if err == nil {
				_, err = solver.ParsePlan(encode(t, plan))
			}
			if err != nil || seed%5 == 0 && !bytes.Equal(encode(t, plan), encode(t, solve(t, job, options))) {
				t.Errorf("seed %d, %s: faulty, or not the same twice (%v)", seed, method.Name, err)
			}
		}
	}
}

// fewestBars tries every order of the pieces, by subsets.
func fewestBars(pieces []int, length, slots int) int {
	fewest := make([]int, 1<<len(pieces))
	for set := 1; set < len(fewest); set++ {
		fewest[set] = len(pieces)
		for on := set; on > 0; on = (on - 1) & set {
			sum, count := 0, 0
			for i, piece := range pieces {
				sum, count = sum+piece*(on>>i&1), count+on>>i&1
			}
			if sum <= length && count <= slots {
				fewest[set] = min(fewest[set], 1+fewest[set&^on])
			}
		}
	}
	return fewest[len(fewest)-1]
}

func TestBarsAgreeWithBruteForce(t *testing.T) {
	for seed := range seeds(90) {
		r := rand.New(rand.NewPCG(seed, 3))
		var pieces []int
		var demand [][2]int
		for len(pieces) < 9 {
			demand = append(demand, [2]int{15 + r.IntN(45), 1 + r.IntN(2)})
			for range demand[len(demand)-1][1] {
				pieces = append(pieces, demand[len(demand)-1][0])
			}
		}
		job := barJob(100, demand...)
		job.Settings.MaxParts = 2 + r.IntN(9)
		want := fewestBars(pieces, 100, job.Settings.MaxParts)
		for _, method := range []string{"auto", "mbba"} {
			if s := solve(t, job, solver.Options{Method: method, Effort: 300, Threads: 2}).Summary; s.StockUsed != want || s.LowerBound > want {
				t.Errorf("seed %d, %s: %+v, want %d bars", seed, method, s, want)
			}
		}
	}
}

// The paper prints 18 patterns for the fourth problem. Its own steps give 19.
func TestRodrigosFiveProblems(t *testing.T) {
	for want, job := range map[string]*model.Job{
		"9 2 2 3 3":  barJob(100, [2]int{60, 1}, [2]int{50, 1}, [2]int{30, 1}, [2]int{20, 3}),
		"3 2 2 3 3":  barJob(7, [2]int{3, 2}, [2]int{2, 4}),
		"11 3 3 4 4": barJob(13, [2]int{7, 1}, [2]int{5, 1}, [2]int{4, 3}, [2]int{3, 5}),
		"19 5 5 6 6": barJob(17, [2]int{17, 1}, [2]int{9, 1}, [2]int{7, 1}, [2]int{6, 1}, [2]int{5, 2}, [2]int{4, 9}),
		"71 3 3 4 4": barJob(61, [2]int{44, 1}, [2]int{24, 2}, [2]int{22, 1}, [2]int{21, 1}, [2]int{17, 1}, [2]int{8, 2}, [2]int{6, 2}),
	} {
		patterns, _, _ := solver.Patterns(job)
		got := fmt.Sprint(len(patterns))
		for _, method := range []string{"mbba", "mbs", "ffd", "bfd"} {
			got += fmt.Sprint(" ", solve(t, job, solver.Options{Method: method, Effort: 100}).Summary.StockUsed)
		}
		if got != want {
			t.Errorf("patterns and bars by mbba, mbs, ffd and bfd are %s, want %s", got, want)
		}
	}
}

func TestTooManyPatternsAreRefused(t *testing.T) {
	job := barJob(6000, [2]int{101, 1}, [2]int{113, 1}, [2]int{127, 1}, [2]int{131, 1}, [2]int{149, 1})
	patterns, all, _ := solver.Patterns(job)
	if _, err := solver.Solve(t.Context(), job, solver.Options{Method: "mbba"}, nil); all || len(patterns) != solver.MaxPatterns || err == nil || !strings.Contains(err.Error(), "20000") {
		t.Errorf("%d patterns, and mbba says %v", len(patterns), err)
	}
}

func TestMillionsOfPiecesTakeFewPatterns(t *testing.T) {
	job := barJob(6000, [2]int{2350, 1_000_000}, [2]int{1420, 2_000_000}, [2]int{875, 3_000_000}, [2]int{310, 1_000_001})
	if plan := solve(t, job, solver.Options{Effort: 100, Threads: 2}); !plan.Summary.Optimal || len(plan.Layouts) > 12 {
		t.Errorf("%+v on %d layouts", plan.Summary, len(plan.Layouts))
	}
}

func TestAnExtraPanelLowersTheLinesCost(t *testing.T) {
	// The fewest panels pair each 60 with a 40. One more lets the widths stay apart, for one changeover.
	job := barJob(100, [2]int{60, 3}, [2]int{40, 3})
	for extra, want := range map[int]string{0: "3 {33 30 32.1}", 2: "4 {11 0 7.7}"} {
		job.Settings.Line = new(model.DefaultLine())
		job.Settings.Line.ExtraStock = extra
		s := solve(t, job, solver.Options{Effort: 300, Threads: 2}).Summary
		if got := fmt.Sprint(s.StockUsed, s.Line.LineTimes); got != want || s.Optimal != (extra == 0) {
			t.Errorf("with %d extra: %s, want %s; optimal %v", extra, got, want, s.Optimal)
		}
	}
}

func TestVerifierRejectsBrokenBars(t *testing.T) {
	for names, spoil := range map[string]func(*model.Plan){
		"kerf":    func(p *model.Plan) { p.Job.Settings.Kerf = 1 },
		"trim":    func(p *model.Plan) { p.Job.Settings.Trim = 1 },
		"allowed": func(p *model.Plan) { p.Job.Settings.MaxParts = 1 },
		"cost of": func(p *model.Plan) { p.Summary.Line.Cost++ },
	} {
		job := barJob(100, [2]int{60, 3}, [2]int{40, 3})
		job.Settings.Line = new(model.DefaultLine())
		plan := solve(t, job, solver.Options{Method: "ffd"})
		if spoil(plan); !strings.Contains(fmt.Sprint(solver.Verify(plan)), names) {
			t.Errorf("the verdict is %v, want one with %q", solver.Verify(plan), names)
		}
	}
}
