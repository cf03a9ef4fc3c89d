package inventory_test

import (
	"path/filepath"
	"strings"
	"testing"

	"cutplan/solver/model"
)

func TestADeliveryJoinsOnlyAPileThatIsJustLikeIt(t *testing.T) {
	onEach(t, []model.Stock{birch(3)}, func(t *testing.T, s shop) {
		dearer := birch(4)
		dearer.Cost = new(model.Money(mm(70)))
		if notes := strings.Join(s.add(birch(2), dearer, dearer), " "); !strings.Contains(notes, "now counts 5") || !strings.Contains(notes, "this is Birch (2)") {
			t.Errorf("the notes are %q", notes)
		}
		s.counts("Birch", 5, 0)
		s.counts("Birch (2)", 8, 0)
	})
}

func TestARefusedDeliveryBooksNoneOfItsRows(t *testing.T) {
	flawed, endless, flat := birch(1, rect(900, 410, 80, 45)), birch(1), birch(1)
	flawed.ID, endless.Quantity, flat.Length = "S-041", nil, 0
	onEach(t, []model.Stock{flawed}, func(t *testing.T, s shop) {
		before := s.look()
		for saying, row := range map[string]model.Stock{"already in the inventory": flawed, "a quantity": endless, "above zero": flat, "a billion": birch(model.MaxPieces)} {
			_, _, err := s.Add(s.ctx, []model.Stock{birch(5), row})
			refused(t, err, saying)
		}
		if s.holds(before); s.look().Revision != before.Revision {
			t.Error("a refusal counts as a booking")
		}
	})
}

func TestCountsAndDefectsAreCorrected(t *testing.T) {
	onEach(t, []model.Stock{birch(5)}, func(t *testing.T, s shop) {
		s.do(s.Reserve(s.ctx, s.plan(sides(7))))
		seen := s.item("Birch")
		refused(t, errOf(s.Correct(s.ctx, seen, 1)), "2 of Birch are reserved")
		refused(t, errOf(s.Correct(s.ctx, seen, -1)), "from 0")
		s.do(s.Correct(s.ctx, seen, 3))
		refused(t, errOf(s.Correct(s.ctx, seen, 9)), "changed by someone else")

		flawed := birch(1, rect(10, 20, 30, 40))
		s.do(s.Change(s.ctx, s.item("Birch"), flawed))
		s.counts("Birch", 2, 2)
		if one := s.item("Birch/1"); one.Count != 1 || len(one.Defects) != 1 || s.item("Birch").Defects != nil {
			t.Errorf("the sheet that left the pile is %+v", one)
		}
		refused(t, errOf(s.Change(s.ctx, s.item("Birch"), flawed)), "is reserved")
		s.do(s.Correct(s.ctx, s.item("Birch/1"), 0))
		s.counts("Birch/1", 0, 0)
	})
}

func TestAWorkbookCarriesTheWholeInventory(t *testing.T) {
	stock := []model.Stock{
		birch(40),
		{ID: "007", Length: mm(2440) + model.One/1000, Width: mm(1220), Quantity: new(1), Material: "=1+2", Defects: []model.Rect{rect(-5, 410, 80, 45), rect(1, 2, 3, 4)}},
		{ID: `<b>&"; DROP TABLE items`, Length: mm(900), Width: mm(600), Quantity: new(2), Material: "Dąb 🌳", Thickness: 19050 * model.One / 1000, Offcut: true, Cost: new(model.Money(0)), Place: "Стеллаж 3/4"},
		{ID: "Odd", Length: mm(900), Width: mm(600), Quantity: new(1), Outline: []model.Point{{0, 0}, {mm(900), 0}, {0, mm(600)}}},
		{ID: "Steel", Length: mm(6000), Quantity: new(5), Material: "Steel 40x40"},
	}
	onEach(t, stock, func(t *testing.T, s shop) {
		job := sides(30)
		job.Unit, job.Settings.Kerf, job.Parts[0].Length, job.Parts[0].Width = model.Inch, model.One/8, 1501*model.One/64, mm(17)
		job.Parts[0].Thickness, _ = model.Millimetre.Convert(mm(18), model.Inch)
		s.do(s.Cut(s.ctx, s.plan(job)))
		workbook, copied := filepath.Join(t.TempDir(), "all.xlsx"), filepath.Join(t.TempDir(), "copy.db")
		for _, line := range [][]string{{"stock", "export", workbook, "--db", s.where}, {"stock", "add", workbook, "--db", copied}} {
			if status, said := cutplan(s.ctx, line...); status != 0 {
				t.Fatal(said)
			}
		}
		newShop(t, copied).holds(s.look())
	})
}
