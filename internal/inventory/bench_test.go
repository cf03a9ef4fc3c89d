package inventory_test

import (
	"fmt"
	"maps"
	"slices"
	"testing"

	"cutplan/solver/model"
)

const manySheets = 10_000

func withManySheets(b *testing.B, bench func(*testing.B, shop)) {
	stock := make([]model.Stock, manySheets)
	for i := range stock {
		stock[i] = birch(1, rect(i%2400, i%1100, 40, 30), rect(7*i%2400, 3*i%1100, 80, 45))
		stock[i].ID = fmt.Sprint("S-", i)
	}
	for _, name := range slices.Sorted(maps.Keys(databases)) {
		b.Run(name, func(b *testing.B) { bench(b, newShop(b, databases[name](b), stock...)) })
	}
}

func BenchmarkLookAt10000Sheets(b *testing.B) {
	withManySheets(b, func(b *testing.B, s shop) {
		for b.Loop() {
			if shelf, err := s.Look(s.ctx); err != nil || len(shelf.Items) != manySheets {
				b.Fatal(err)
			}
		}
	})
}

// From the operator's click to the booked repair, for a split along the first sheet of 500 pieces.
func BenchmarkMendAmong10000Sheets(b *testing.B) {
	withManySheets(b, func(b *testing.B, s shop) {
		sent := s.send(s.plan(sides(500)))
		for b.Loop() {
			work := s.reopen(sent.Key)
			work.Step = 1
			if _, mended, err := s.Mend(s.ctx, work, []model.Rect{rect(0, 300, 2440, 20)}, ""); err != nil || mended.Lost == 0 {
				b.Fatal(mended.Lost, err)
			}
			b.StopTimer()
			s.do(s.Undo(s.ctx, 0))
			b.StartTimer()
		}
	})
}
