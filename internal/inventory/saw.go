package inventory

import (
	"context"
	"database/sql"
	"encoding/json"
	"errors"
	"fmt"
	"slices"

	"cutplan/internal/station"
	"cutplan/solver"
	"cutplan/solver/model"
)

// Work is a plan at the saw, as it was last saved.
type Work struct {
	station.Run
	Key, Name string
	// Booked is false if the plan brought its own stock, so that the inventory only keeps its progress.
	Booked  bool
	holds   map[string]int
	version int
}

const (
	errOvertaken = refusal("this plan has just been changed at another workstation")
	errOffTheSaw = refusal("this plan has no sheet left at the saw")
)

// work has no plan unless the row is at the saw.
func (p *planRow) work(key string) (Work, error) {
	work := Work{Key: key, Name: p.Name, Booked: p.Holds != nil, holds: p.Holds, version: p.Version}
	if p.Run == "" {
		return work, nil
	}
	if err := json.Unmarshal([]byte(p.Run), &work.Run); err != nil {
		return work, err
	}
	work.Step = p.Step
	return work, solver.Verify(work.Plan)
}

// Work reads a plan at the saw. If it is there no longer, the work has no plan.
func (s *Store) Work(ctx context.Context, key string) (Work, error) {
	var row planRow
	holds := []byte("null")
	err := s.db.QueryRowContext(ctx, "SELECT name, holds, run, step, version FROM plans WHERE id = $1", key).Scan(&row.Name, &holds, &row.Run, &row.Step, &row.Version)
	if err != nil && !errors.Is(err, sql.ErrNoRows) {
		return Work{}, s.explain(err)
	}
	err = json.Unmarshal(holds, &row.Holds)
	work, errRun := row.work(key)
	return work, s.explain(errors.Join(err, errRun))
}

// Send puts a plan before the saw's operator, and reserves its stock if that is the inventory's.
func (s *Store) Send(ctx context.Context, plan *model.Plan) (string, error) {
	return s.bookPlan(ctx, plan, func(b *booking, row *planRow) (string, error) {
		run, err := station.Start(plan)
		if err == nil && (plan.Job.Inventory > 0 || row.State == reserved) {
			err = b.hold(row, plan)
		}
		b.keep(row, run)
		return fmt.Sprintf("Sent %s to the saw, with %s", row.Name, usedBy(plan)), err
	})
}

func (b *booking) keep(row *planRow, run station.Run) {
	text, err := json.Marshal(run)
	b.check(err)
	switch {
	case err != nil || run.Plan == nil:
	case !run.Done():
		row.State, row.Run, row.Step = atSaw, string(text), run.Step
	case row.Holds == nil:
		row.State, row.Run = "", ""
	default:
		row.State, row.Run, row.Step = cut, "", 0
	}
}

// SaveStep keeps how far the sheet in hand is cut. It is no booking.
func (s *Store) SaveStep(ctx context.Context, work Work) error {
	if err := s.stillOurs(s.db.QueryRowContext(ctx, versionQuery)); err != nil {
		return err
	}
	result, err := s.db.ExecContext(ctx, "UPDATE plans SET step = $1 WHERE id = $2 AND version = $3", work.Step, work.Key, work.version)
	if err != nil {
		return s.explain(err)
	}
	if n, _ := result.RowsAffected(); n == 0 { // both drivers count
		return errOvertaken
	}
	return nil
}

// bookWork books a change to work that nobody else has changed, and returns the work as it then is.
func (s *Store) bookWork(ctx context.Context, work Work, run station.Run, change func(*booking, *planRow) (string, error)) (Work, error) {
	next := work
	_, err := s.book(ctx, func(b *booking) (string, error) {
		row := b.planRow(work.Key)
		if row.Version != work.version {
			return "", errOvertaken
		}
		what, err := change(b, row)
		b.keep(row, run)
		b.former.Plans[work.Key].Step = work.Step
		next.Run, next.holds, next.version = run, row.Holds, b.revision
		return what, err
	})
	if err != nil {
		return work, err
	}
	return next, nil
}

// FinishSheet books the sheet in hand out, and its offcuts in.
func (s *Store) FinishSheet(ctx context.Context, work Work) (next Work, offcuts []Item, err error) {
	if work.Plan == nil || work.Done() {
		return work, nil, errOffTheSaw
	}
	run, sheet := work.Finish()
	next, err = s.bookWork(ctx, work, run, func(b *booking, row *planRow) (string, error) {
		if work.Booked {
			offcuts = b.consume(row, sheet, 1, work.Plan.Job.Unit)
		}
		return fmt.Sprintf("Cut %s for %s; offcuts kept: %d", sheet.Stock, work.Name, len(offcuts)), nil
	})
	if err != nil {
		offcuts = nil
	}
	return next, offcuts, err
}

// Mend plans around defects that were found on the sheet in hand, or for a spoiled piece of a part, and books the outcome.
func (s *Store) Mend(ctx context.Context, work Work, defects []model.Rect, spoiled string) (next Work, mended station.Mended, err error) {
	if work.Plan == nil || work.Done() {
		return work, mended, errOffTheSaw
	}
	for range 3 { // a planner may take a sheet while the repair is being worked out
		if next, mended, err = s.mend(ctx, work, defects, spoiled); !errors.Is(err, ErrStale) {
			break
		}
	}
	return next, mended, err
}

func (s *Store) mend(ctx context.Context, work Work, defects []model.Rect, spoiled string) (Work, station.Mended, error) {
	job, pile := work.Plan.Job, work.Plan.Layouts[0].Stock
	mishap, shelf := station.Mishap{Stock: slices.Clone(job.Stock), Hand: pile, Spoiled: spoiled}, new(Shelf)
	if work.Booked {
		var err error
		if shelf, err = s.Look(ctx); err != nil {
			return work, station.Mended{}, err
		}
		mishap.Stock = shelf.open(job.Kind, job.Unit, work.holds)
	}
	flawed, err := markDefects(&mishap, shelf, defects, job.Unit)
	if err != nil {
		return work, station.Mended{}, err
	}
	mended, err := work.Mend(ctx, mishap)
	if err != nil {
		return work, mended, err
	}
	if work.Booked { // the next repair looks at the shelf again, so the rest of it need not be stored
		mended.Plan.Job.Stock = takenBy(mended.Plan)
	}
	next, err := s.bookWork(ctx, work, mended.Run, func(b *booking, row *planRow) (string, error) {
		what := fmt.Sprintf("Marked a defect on %s at the saw, for %s", mishap.Hand, work.Name)
		if spoiled != "" {
			what = fmt.Sprintf("Returned a spoiled %s to %s", spoiled, work.Name)
		}
		if !work.Booked {
			return what, nil
		}
		if b.release(row); mishap.Hand != pile && b.takeOne(b.item(pile), mishap.Hand).ID != mishap.Hand {
			return "", ErrStale
		}
		if hand := b.item(mishap.Hand); len(defects) > 0 {
			if hand.Defects = flawed; hand.Count != 1 { // a delivery has just joined it
				return "", ErrStale
			}
		}
		if mended.Scrapped != nil {
			b.item(mishap.Hand).Reserved, row.Holds[mishap.Hand] = b.item(mishap.Hand).Reserved+1, 1
			b.consume(row, *mended.Scrapped, 1, job.Unit)
		}
		return what, b.hold(row, mended.Plan)
	})
	return next, mended, err
}

func takenBy(plan *model.Plan) []model.Stock {
	taken := map[string]bool{}
	for _, layout := range plan.Layouts {
		taken[layout.Stock] = true
	}
	return slices.DeleteFunc(slices.Clone(plan.Job.Stock), func(s model.Stock) bool { return !taken[s.ID] })
}

// markDefects gives the sheet in hand a row of its own, with new defects. It returns them all, as the inventory would hold them.
func markDefects(mishap *station.Mishap, shelf *Shelf, defects []model.Rect, unit model.Unit) (flawed []model.Rect, err error) {
	row := slices.IndexFunc(mishap.Stock, func(s model.Stock) bool { return s.ID == mishap.Hand })
	if row < 0 {
		return nil, errOvertaken
	}
	if len(defects) == 0 {
		return nil, nil
	}
	hand, alone := mishap.Stock[row], mishap.Stock[row].Quantity != nil && *mishap.Stock[row].Quantity == 1
	hand.Quantity, hand.Defects = new(1), slices.Concat(hand.Defects, defects)
	if i := slices.IndexFunc(shelf.Items, func(item Item) bool { return item.ID == hand.ID }); i >= 0 {
		item := shelf.Items[i]
		for _, d := range defects {
			item.Defects = append(slices.Clone(item.Defects), Millimetres(d, unit))
		}
		hand, flawed, alone = item.In(unit, 1), item.Defects, item.Count == 1
	}
	if alone {
		mishap.Stock[row] = hand
		return flawed, hand.Validate()
	}
	if pile := &mishap.Stock[row]; pile.Quantity != nil {
		pile.Quantity = new(*pile.Quantity - 1)
	}
	taken := (&model.Job{Stock: slices.Concat(mishap.Stock, shelf.All())}).Index().Stock
	for n := 1; taken[hand.ID] != nil; n++ {
		hand.ID = childID(mishap.Hand, n)
	}
	mishap.Stock, mishap.Hand = append(mishap.Stock, hand), hand.ID
	return flawed, hand.Validate()
}
