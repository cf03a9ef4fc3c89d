package ruin

import (
	"runtime"
	"testing"

	"cutplan/solver/internal/sheet"
	"cutplan/solver/internal/sheet/greedy"
	"cutplan/solver/internal/sheet/saw"
	"cutplan/solver/internal/sheet/sheettest"
)

func warm(variant string) (s *Search, first *sheet.Plan) {
	p := sheettest.Cabinets(variant)
	s, first = New(p, sheet.NewRand(0, 0), true), saw.New(p).Plan(greedy.Extend(p, nil, sheet.Allow(1e9)))
	s.Run(s.Run(first, Tidy, sheet.Allow(20*sheet.WorkPerMillisecond)), SpendLess, sheet.Allow(100*sheet.WorkPerMillisecond))
	return s, first
}

func TestStepsImproveAndAllocateNothing(t *testing.T) {
	for _, variant := range sheettest.Variants {
		s, first := warm(variant)
		if allocations := testing.AllocsPerRun(2000, s.step); allocations > 0 || !s.best.Better(first.Score) {
			t.Errorf("%s: %v allocations a step; %d sheets became %d", variant, allocations, first.Sheets, s.best.Sheets)
		}
	}
}

func BenchmarkStep(b *testing.B) {
	for _, variant := range sheettest.Variants {
		b.Run(variant, func(b *testing.B) {
			s, _ := warm(variant)
			b.ReportAllocs()
			for b.Loop() {
				s.step()
			}
		})
	}
}

// Run it with -cpu 1,2 to see how the work grows with the threads.
func BenchmarkStepOnEveryThread(b *testing.B) {
	searches := make(chan *Search, runtime.GOMAXPROCS(0))
	for range cap(searches) {
		s, _ := warm("saw")
		searches <- s
	}
	b.ResetTimer()
	b.RunParallel(func(pb *testing.PB) {
		for s := <-searches; pb.Next(); {
			s.step()
		}
	})
}
