package exact

import (
	"fmt"
	"slices"
	"testing"

	"cutplan/solver/internal/sheet"
	"cutplan/solver/internal/sheet/bound"
	"cutplan/solver/internal/sheet/reduce"
	"cutplan/solver/internal/sheet/saw"
)

// tinyProblem has one flawless stock if plain, and otherwise any of the rules.
func tinyProblem(seed uint64, turns, free, plain bool) *sheet.Problem {
	r := sheet.NewRand(seed, 0)
	between := func(low, high int64) int64 { return low + int64(r.IntN(int(high-low+1))) }
	size := sheet.Size{between(5, 7), between(5, 7)}
	p := &sheet.Problem{Free: free, Stocks: []sheet.Stock{{Size: size, Count: sheet.Unlimited, Cost: 3}}}
	for pieces := 4 + r.IntN(4); p.Pieces() < pieces; {
		longest := between(3, 5)
		p.Parts = append(p.Parts, sheet.Part{
			Size: sheet.Size{between(1, longest), between(2, 5)}, Count: 1 + r.IntN(2), Turns: turns && (plain || r.IntN(4) > 0), Hides: !plain && r.IntN(4) == 0,
		})
	}
	if !plain {
		p.Stocks[0].Count = 1 + r.IntN(2)
		p.Stocks = append(p.Stocks, sheet.Stock{Size: sheet.Size{between(4, 7), between(4, 6)}, Count: 1 + r.IntN(2), Cost: float64(between(1, 4))})
		for range r.IntN(3) {
			p.Stocks[1].Defects = append(p.Stocks[1].Defects, sheet.At(sheet.Size{between(0, 3), between(0, 3)}, sheet.Size{1, between(1, 2)}))
		}
	}
	if !free {
		p.Stages = r.IntN(2) * r.IntN(4)
	}
	for i := range p.Stocks {
		p.Stocks[i].Most = p.Stocks[i].Count
	}
	p.Prepare()
	return p
}

func eachVariant(t *testing.T, check func(t *testing.T, seed uint64, turns, free bool)) {
	for variant := range 4 {
		turns, free := variant&1 == 1, variant&2 == 2
		t.Run(fmt.Sprintf("turns=%v,free=%v", turns, free), func(t *testing.T) {
			t.Parallel()
			for seed := range uint64(72) {
				check(t, seed, turns, free)
			}
		})
	}
}

func checkLayouts(t *testing.T, p *sheet.Problem, layouts []sheet.Layout) {
	t.Helper()
	for _, layout := range layouts {
		for i, piece := range layout.Pieces {
			sizes, n := p.Parts[piece.Part].Sizes()
			if !slices.Contains(sizes[:n], piece.Size()) || !p.Stocks[layout.Stock].Allows(&p.Parts[piece.Part], piece.Rect) ||
				slices.ContainsFunc(layout.Pieces[:i], func(o sheet.Piece) bool { return o.Overlaps(piece.Rect) }) {
				t.Fatalf("piece %d of %v is misplaced", i, layout)
			}
		}
		if _, ok := p.FirstAxis(slices.Clone(layout.Pieces), 0); !ok && !p.Free {
			t.Fatalf("no saw can cut %v", layout)
		}
	}
}

func TestSearchAndBoundsAgreeWithBruteForce(t *testing.T) {
	eachVariant(t, func(t *testing.T, seed uint64, turns, free bool) {
		p := tinyProblem(seed, turns, free, seed%2 == 0)
		missing, cost := bruteBest(p)
		if b := bound.Of(p); missing == 0 && b.Cost > cost+1e-9 {
			t.Fatalf("seed %d: the bound is %v, but %v is possible", seed, b.Cost, cost)
		}
		priced := bound.NewPriced(p, bound.Bound{})
		defer priced.Close()
		priced.Run(new(sheet.Plan), sheet.Allow(1e9))
		if b := priced.Raise(bound.Bound{}); missing == 0 && !free && b.Cost > cost+1e-9 {
			t.Fatalf("seed %d: the bound by prices is %v, but %v is possible", seed, b.Cost, cost)
		}
		start := saw.New(p).Plan(nil)
		if seed%4 == 0 { // a complete plan to beat lets the search use the reductions
			start.Missing, start.Cost = 0, 99
		}
		s := New(p)
		defer s.Close()
		best := s.Run(start, sheet.Allow(1e10))
		if !s.Raise(bound.Bound{}).Proves(best) || best.Missing != missing || best.Cost != cost {
			t.Fatalf("seed %d: it leaves %v at a cost of %v, want a proof of %v at %v", seed, best.Missing, best.Cost, missing, cost)
		}
		checkLayouts(t, p, best.Layouts)
	})
}

func TestReductionsKeepTheOptimum(t *testing.T) {
	eachVariant(t, func(t *testing.T, seed uint64, turns, free bool) {
		p := tinyProblem(500+seed, turns, free, true)
		reduced := reduce.Of(p)
		checkLayouts(t, p, reduced.Settled)
		_, want := bruteBest(p)
		if _, rest := bruteBest(reduced.Problem); rest+3*float64(sheet.Sheets(reduced.Settled)) != want {
			t.Fatalf("seed %d: %v settled and %v for the rest, want %v in all", seed, reduced.Settled, rest, want)
		}
	})
}

func TestReductionsApply(t *testing.T) {
	p := &sheet.Problem{Stocks: []sheet.Stock{{Size: sheet.Size{10, 10}, Count: 9}}, Parts: []sheet.Part{
		{Size: sheet.Size{9, 9}, Count: 3}, {Size: sheet.Size{7, 4}, Count: 1}, {Size: sheet.Size{2, 8}, Count: 1}, {Size: sheet.Size{3, 3}, Count: 4},
	}}
	p.Prepare()
	if r := reduce.Of(p); sheet.Sheets(r.Settled) != 3 || r.Parts[2].Size != (sheet.Size{3, 10}) {
		t.Errorf("settled %v, parts %v", r.Settled, r.Parts)
	}
}

func BenchmarkProof(b *testing.B) {
	for seed := uint64(0); b.Loop(); seed++ {
		p := tinyProblem(seed%64, true, seed%2 == 0, true)
		s := New(p)
		s.Run(saw.New(p).Plan(nil), sheet.Allow(1e10))
		s.Close()
	}
}
