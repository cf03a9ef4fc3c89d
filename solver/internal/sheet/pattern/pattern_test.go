package pattern

import (
	"testing"

	"cutplan/solver/internal/sheet"
	"cutplan/solver/internal/sheet/greedy"
	"cutplan/solver/internal/sheet/saw"
	"cutplan/solver/internal/sheet/sheettest"
)

// warm plans a thousand times the usual quantities, and leaves the pricer with the last prices.
func warm(variant string) (s *Search, first, best *sheet.Plan) {
	p := sheettest.Cabinets(variant)
	for i := range p.Parts {
		p.Parts[i].Count *= 1000
	}
	s, first = New(p, sheet.NewRand(0, 0), true), saw.New(p).Plan(greedy.Extend(p, nil, sheet.Allow(1e9)))
	defer s.Close()
	return s, first, s.Run(first, sheet.Allow(400*sheet.WorkPerMillisecond))
}

func TestLargeQuantitiesGainAndClimbsAllocateNothing(t *testing.T) {
	for _, variant := range sheettest.Variants {
		s, first, best := warm(variant)
		if best.Missing > 0 || float64(best.Sheets) > 0.98*float64(first.Sheets) {
			t.Errorf("%s: %d sheets became %d", variant, first.Sheets, best.Sheets)
		}
		if allocations := testing.AllocsPerRun(200, func() {
			s.pricer.shop.Work = 0
			s.pricer.climb(0, best.Layouts[0].Pieces, 50)
		}); allocations > 0 {
			t.Errorf("%s: %v allocations a climb", variant, allocations)
		}
	}
}

func BenchmarkClimb(b *testing.B) {
	s, _, best := warm("saw")
	s.pricer.reprice(s.master.Duals, s.problem.Demand())
	b.ReportAllocs()
	for b.Loop() {
		s.pricer.shop.Work = 0
		s.pricer.climb(0, best.Layouts[0].Pieces, 50)
	}
}
