package inventory

import (
	"cmp"
	"context"
	"database/sql"
	"fmt"
	"maps"
	"slices"

	"cutplan/internal/report"
	"cutplan/internal/station"
	"cutplan/solver"
	"cutplan/solver/model"
)

// mostOffcuts is how many one booking may bring in. Each is a row with a label of its own.
const mostOffcuts = 100_000

// Claim is a plan that holds stock, or is at the saw.
type Claim struct {
	Key, Name string
	AtSaw     bool
	// Holds has how many of each item are reserved for it.
	Holds map[string]int
}

// Claims lists the plans that are reserved or at the saw, the latest first.
func (s *Store) Claims(ctx context.Context) (claims []Claim, err error) {
	err = s.each(ctx, "SELECT holds, id, name, run <> '' FROM plans WHERE state IN ('"+reserved+"', '"+atSaw+"') ORDER BY version DESC", func(rows *sql.Rows) (err error) {
		var c Claim
		c.Holds, err = scanHolds(rows, &c.Key, &c.Name, &c.AtSaw)
		claims = append(claims, c)
		return err
	})
	return claims, err
}

// bookPlan verifies a plan, and refuses it if it has been cut or is being cut.
func (s *Store) bookPlan(ctx context.Context, plan *model.Plan, change func(*booking, *planRow) (string, error)) (string, error) {
	if err := solver.Verify(plan); err != nil {
		return "", err
	}
	if len(plan.Layouts) == 0 {
		return "", refusal("the plan takes no sheets or bars, so there is nothing to book")
	}
	key := report.Key(plan)
	return s.book(ctx, func(b *booking) (string, error) {
		row := b.planRow(key)
		row.Name = cmp.Or(plan.Job.Name, "Plan")
		switch row.State {
		case cut, stopped:
			return "", refusal(fmt.Sprintf("this plan is already booked as %s: to cut the job again, plan it again", row.State))
		case atSaw:
			return "", refusal("this plan is at the saw, where each sheet is booked as it is finished")
		}
		return change(b, row)
	})
}

func (b *booking) release(row *planRow) {
	for id, n := range row.Holds {
		b.item(id).Reserved -= n
	}
	row.Holds = map[string]int{}
}

// hold makes a plan's reservation just what its layouts take.
func (b *booking) hold(row *planRow, plan *model.Plan) error {
	b.release(row)
	for _, layout := range plan.Layouts {
		row.Holds[layout.Stock] += layout.Count
	}
	planned := plan.Job.Index().Stock
	for _, id := range slices.Sorted(maps.Keys(row.Holds)) {
		item, n := b.item(id), row.Holds[id]
		switch now := item.In(plan.Job.Unit, n); {
		case item.Count == 0 && planned[id].Quantity == nil:
			return fmt.Errorf("%w: it takes %d of %s, which have yet to be bought and booked in", ErrStale, n, id)
		case item.Count == 0:
			return fmt.Errorf("%w: %s is not in the inventory", ErrStale, id)
		case !cutsAlike(&now, planned[id]):
			return fmt.Errorf("%w: %s has other defects, or another size or material, than were planned for", ErrStale, id)
		case item.Free() < n:
			return fmt.Errorf("%w: it needs %d of %s, which has %d free", ErrStale, n, id, item.Free())
		}
		item.Reserved += n
	}
	return nil
}

func usedBy(plan *model.Plan) string { return amount(plan.Summary.StockUsed, plan.Kind == model.Bars) }

// Reserve holds a plan's stock, so that no other plan is given it.
func (s *Store) Reserve(ctx context.Context, plan *model.Plan) (string, error) {
	return s.bookPlan(ctx, plan, func(b *booking, row *planRow) (string, error) {
		if row.State == reserved {
			return "", refusal("this plan's stock is already reserved")
		}
		row.State = reserved
		return fmt.Sprintf("Reserved %s for %s", usedBy(plan), row.Name), b.hold(row, plan)
	})
}

// Release frees the stock of the plan with a key, and takes it off the saw.
func (s *Store) Release(ctx context.Context, key string) (string, error) {
	return s.book(ctx, func(b *booking) (string, error) {
		row := b.planRow(key)
		if row.State != reserved && row.State != atSaw {
			return "", refusal("this plan has nothing reserved")
		}
		work, err := row.work(key)
		if b.check(err); work.Step > 0 && work.Booked {
			return "", refusal("a sheet of this plan is partly cut: finish it at the saw first, or go back to its start")
		}
		b.release(row)
		if row.State, row.Run = "", ""; work.Finished > 0 && work.Booked {
			row.State = stopped
		}
		return "Released the stock of " + row.Name, nil
	})
}

// Cut books a plan's stock out, reserved or not, and its offcuts in.
func (s *Store) Cut(ctx context.Context, plan *model.Plan) (string, error) {
	return s.bookPlan(ctx, plan, func(b *booking, row *planRow) (string, error) {
		r := report.Of(plan)
		if r.Offcuts > mostOffcuts {
			return "", refusal(fmt.Sprintf("the plan leaves more than %d offcuts: raise the smallest size worth keeping", mostOffcuts))
		}
		if err := b.hold(row, plan); err != nil {
			return "", err
		}
		names := report.OffcutNames{Plan: b.plan}
		for _, layout := range plan.Layouts {
			sheet := station.Sheet{Stock: layout.Stock, Offcuts: map[string]model.Rect{}}
			for i := range layout.Count * len(layout.Offcuts) {
				at := layout.Offcuts[i%len(layout.Offcuts)]
				sheet.Offcuts[names.Next(r.Parts[layout.Pieces[0].Part].Board(), at)] = at
			}
			b.consume(row, sheet, layout.Count, plan.Job.Unit)
		}
		row.State = cut
		return fmt.Sprintf("Cut %s for %s; offcuts kept: %d", usedBy(plan), row.Name, r.Offcuts), nil
	})
}

// consume books out sheets that a plan holds, and returns the offcuts that it books in.
func (b *booking) consume(row *planRow, sheet station.Sheet, count int, unit model.Unit) (offcuts []Item) {
	item := b.item(sheet.Stock)
	for _, id := range slices.Sorted(maps.Keys(sheet.Offcuts)) {
		offcuts = append(offcuts, *b.put(id, item.offcut(Millimetres(sheet.Offcuts[id], unit))))
	}
	item.Count, item.Reserved, row.Holds[item.ID] = item.Count-count, item.Reserved-count, row.Holds[item.ID]-count
	maps.DeleteFunc(row.Holds, func(_ string, n int) bool { return n == 0 })
	return offcuts
}
