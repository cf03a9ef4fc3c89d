package inventory_test

import (
	"errors"
	"slices"
	"testing"

	"cutplan/internal/inventory"
	"cutplan/internal/report"
	"cutplan/solver/model"
)

func TestAPlanIsNeverBookedTwice(t *testing.T) {
	onEach(t, []model.Stock{birch(10)}, func(t *testing.T, s shop) {
		plan := s.plan(sides(12))
		refused(t, errOf(s.Release(s.ctx, report.Key(plan))), "nothing reserved")
		s.do(s.Reserve(s.ctx, plan))
		refused(t, errOf(s.Reserve(s.ctx, plan)), "already reserved")
		s.counts("Birch", 10, 2)
		s.do(s.Release(s.ctx, report.Key(plan)))
		s.counts("Birch", 10, 0)
		s.do(s.Reserve(s.ctx, plan))
		s.do(s.Cut(s.ctx, plan))
		for _, err := range []error{errOf(s.Cut(s.ctx, plan)), errOf(s.Reserve(s.ctx, plan)), errOf(s.Send(s.ctx, plan))} {
			refused(t, err, "already booked as cut")
		}
		s.counts("Birch", 8, 0)
		s.do(s.Cut(s.ctx, s.plan(sides(12)))) // the same order again is another plan
		s.counts("Birch", 6, 0)
	})
}

func TestStockThatHasGoneOrChangedIsRefused(t *testing.T) {
	onEach(t, []model.Stock{birch(1)}, func(t *testing.T, s shop) {
		plan, rival := s.plan(sides(6)), s.plan(sides(5))
		for _, c := range []struct {
			saying string
			change func() (string, error)
		}{
			{"which has 0 free", func() (string, error) { return s.Reserve(s.ctx, rival) }},
			{"not in the inventory", func() (string, error) { return s.Cut(s.ctx, rival) }},
			{"other defects", func() (string, error) { return s.Change(s.ctx, s.item("Birch"), birch(1, rect(2400, 1200, 5, 5))) }},
		} {
			s.do(c.change())
			before := s.look()
			for _, err := range []error{errOf(s.Reserve(s.ctx, plan)), errOf(s.Cut(s.ctx, plan)), errOf(s.Send(s.ctx, plan))} {
				if refused(t, err, c.saying); !errors.Is(err, inventory.ErrStale) {
					t.Errorf("%v brings no offer to plan again", err)
				}
			}
			s.holds(before)
			s.do(s.Undo(s.ctx, 0))
		}
		moved := birch(1)
		moved.Place, moved.Cost = "Rack B", nil
		s.do(s.Change(s.ctx, s.item("Birch"), moved))
		s.do(s.Cut(s.ctx, plan))
	})
}

func TestAPlanThatBreaksARuleIsRefused(t *testing.T) {
	onEach(t, []model.Stock{birch(2)}, func(t *testing.T, s shop) {
		before, overlapping, padded := s.look(), s.plan(sides(6)), s.plan(sides(6))
		overlapping.Layouts[0].Pieces[0] = overlapping.Layouts[0].Pieces[1]
		padded.Layouts, padded.Summary = append(padded.Layouts, model.Layout{Stock: "Birch", Count: 1, Offcuts: []model.Rect{rect(0, 0, 900, 900)}}), model.Summary{StockUsed: 2}
		for _, plan := range []*model.Plan{overlapping, padded} {
			refused(t, errOf(s.Cut(s.ctx, plan)), "layout")
		}
		s.holds(before)
	})
}

func TestOffcutsKeepTheirDefectsAndAreUsedFirst(t *testing.T) {
	// The piece can only lie at the left end. One defect is cut through, and one lies wholly on the offcut.
	onEach(t, []model.Stock{birch(1, rect(1000, 100, 50, 30), rect(1900, 1100, 40, 20))}, func(t *testing.T, s shop) {
		s.do(s.Cut(s.ctx, s.plan(jobOf(1000, 1220, 1))))
		items := s.look().Items
		if len(items) != 1 {
			t.Fatalf("the inventory holds %s", text(items))
		}
		want := inventory.Item{Count: 1, Stock: birch(1, rect(0, 100, 46, 30), rect(896, 1100, 40, 20))}
		want.ID, want.Quantity, want.Length, want.Offcut, want.Cost = items[0].ID, nil, mm(1436), true, new(model.Money(3531*model.One/100))
		s.holds(&inventory.Shelf{Items: []inventory.Item{want}})

		s.add(birch(10))
		next := s.plan(sides(2))
		if next.Summary.StockUsed != 1 || next.Layouts[0].Stock != want.ID {
			t.Fatalf("the next plan takes %+v", next.Layouts)
		}
		s.do(s.Cut(s.ctx, next))
		s.counts(want.ID, 0, 0)
		s.counts("Birch", 10, 0)
	})
}

func TestUndoGoesBackThroughEveryBooking(t *testing.T) {
	onEach(t, nil, func(t *testing.T, s shop) {
		states := []*inventory.Shelf{s.look()}
		booked := func(_ string, err error) {
			must(t, err)
			states = append(states, s.look())
		}
		s.add(birch(10))
		booked("", nil)
		first, second := s.plan(sides(7)), s.plan(sides(20))
		booked(s.Reserve(s.ctx, first))
		booked(s.Send(s.ctx, second))
		booked(s.Change(s.ctx, s.item("Birch"), birch(1, rect(1, 2, 3, 4))))
		booked(s.Cut(s.ctx, first))
		booked(s.Release(s.ctx, report.Key(second)))
		booked(s.Correct(s.ctx, s.item("Birch"), 0))
		refused(t, errOf(s.Undo(s.ctx, states[1].Revision)), "another booking has been made")
		for i := len(states) - 1; i > 0; i-- {
			s.do(s.Undo(s.ctx, states[i].Revision))
			s.holds(states[i-1])
		}
		refused(t, errOf(s.Undo(s.ctx, 0)), "no recent booking")
		history, err := s.History(s.ctx, 100)
		if must(t, err); len(history) != 14 || slices.ContainsFunc(history, func(e inventory.Entry) bool { return e.Undo == e.Undone || e.Who == "" || e.At.IsZero() }) {
			t.Errorf("the history is %+v", history)
		}
	})
}
