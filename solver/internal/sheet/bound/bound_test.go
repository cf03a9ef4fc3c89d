package bound

import (
	"testing"

	"cutplan/solver/internal/sheet"
	"cutplan/solver/internal/sheet/sheettest"
)

func TestPricesProveWhatAreaCannot(t *testing.T) {
	// A saw gets three of these from a sheet. Only a router's pinwheel gets four.
	p := &sheet.Problem{
		Parts:  []sheet.Part{{Size: sheet.Size{60, 40}, Count: 1200, Turns: true}},
		Stocks: []sheet.Stock{{Size: sheet.Size{100, 100}, Count: sheet.Unlimited, Most: sheet.Unlimited, Cost: 2}},
	}
	p.Prepare()
	quick := Of(p)
	priced := NewPriced(p, quick)
	defer priced.Close()
	priced.Run(new(sheet.Plan), sheet.Allow(1e9))
	if b := priced.Raise(quick); quick.Sheets > 300 || b.Sheets != 400 || b.Cost != 800 {
		t.Errorf("the bound goes from %+v to %+v, want 400 sheets", quick, b)
	}
}

func BenchmarkOf(b *testing.B) {
	for p := sheettest.Cabinets("saw"); b.Loop(); {
		Of(p)
	}
}

func BenchmarkKnapsack(b *testing.B) {
	p := sheettest.Cabinets("saw")
	k, prices := newKnapsack(p), Scales(p)[0]
	task := sheet.NewTask(func(task *sheet.Task) {
		for b.ReportAllocs(); b.Loop(); {
			k.fill(prices, task)
		}
	})
	task.Resume(sheet.Allow(1 << 62))
}
