package lp

import (
	"math"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/mat"
	reference "gonum.org/v1/gonum/optimize/convex/lp"
)

func always(int) bool { return true }

func randomColumn(r *rand.Rand, rows int) (entries []Entry) {
	for _, row := range r.Perm(rows)[:1+r.IntN(min(rows, 5))] {
		entries = append(entries, Entry{int32(row), float32(1 + r.IntN(3))})
	}
	return entries
}

// Each program gains columns and changes its needs between solves, as in a dive.
func TestAgreesWithGonum(t *testing.T) {
	for seed := range uint64(60) {
		r := rand.New(rand.NewPCG(seed, 0))
		shortfall := make([]float64, 2+r.IntN(9))
		for i := range shortfall {
			shortfall[i] = 5 + r.Float64()
		}
		p := New(shortfall)
		for round := range 5 {
			for range 4 {
				p.Add(1+r.Float64(), randomColumn(r, len(shortfall)))
			}
			for row := range shortfall {
				p.Need(row, 20*r.Float64()-2)
			}
			p.Reprice(r.IntN(4), 3*r.Float64())
			if round == 3 {
				p.refactor()
			}
			costs, a := make([]float64, len(p.columns)), mat.NewDense(len(shortfall), len(p.columns), nil)
			for i, c := range p.columns {
				costs[i] = c.cost
				for _, e := range c.entries {
					a.Set(int(e.Row), i, float64(e.Value))
				}
			}
			want, _, err := reference.Simplex(costs, a, p.need, 1e-9, nil)
			solved := p.Solve(always)
			dual := mat.Dot(mat.NewVecDense(len(p.need), p.need), mat.NewVecDense(len(p.need), p.Duals))
			if err != nil || !solved || math.Abs(p.Cost()-want) > 1e-5 || math.Abs(dual-want) > 1e-5 {
				t.Fatalf("seed %d, round %d: cost %v, dual %v, want %v (%v)", seed, round, p.Cost(), dual, want, err)
			}
		}
	}
}

func BenchmarkSolve(b *testing.B) {
	const rows = 100
	for b.Loop() {
		r := rand.New(rand.NewPCG(1, 0))
		shortfall := make([]float64, rows)
		for i := range shortfall {
			shortfall[i] = 5
		}
		p := New(shortfall)
		for row := range rows {
			p.Need(row, 1+20*r.Float64())
		}
		for range 1200 {
			p.Add(1, randomColumn(r, rows))
		}
		p.Solve(always)
	}
}
