package station

import (
	"context"
	"slices"
	"time"

	"cutplan/solver"
	"cutplan/solver/model"
)

// Mishap is what went wrong, and the stock that is there to make up for it.
type Mishap struct {
	// Stock is all that the run may use, and Hand the ID of its row for the sheet in hand, with any new defect.
	Stock []model.Stock
	Hand  string
	// Spoiled is the ID of a part of which a piece is to be cut again.
	Spoiled string
}

// Mended is a run after a mishap.
type Mended struct {
	Run
	// Lost counts the pieces that had to move or be cut again, and Changed the other sheets that were planned anew.
	Lost, Changed int
	// Added is how many more sheets it takes, and Missing how many more pieces find no room.
	Added, Missing int
	// Scrapped is the sheet in hand, if it has been cut into and now yields nothing. SetAside is true if it goes back uncut.
	Scrapped *Sheet
	SetAside bool
}

// An attempt plans some of the work again: what is uncut of the sheet in hand, and the emptiest of the others.
type attempt struct {
	hand   bool
	others int
	time   time.Duration
}

// lostOnly leaves every sound piece where it is.
var lostOnly = attempt{false, 0, 100 * time.Millisecond}

// attempts go from the least change to the most, and take 1.4 s together. More than 60 sheets could not be planned well in the time.
var attempts = []attempt{
	{true, 0, 150 * time.Millisecond}, lostOnly, {false, 1, 150 * time.Millisecond},
	{true, 1, 150 * time.Millisecond}, {true, 3, 250 * time.Millisecond}, {true, 60, 600 * time.Millisecond},
}

// patience is when to search no further, if a repair has been found. The operator is promised one in two seconds.
const patience = 1500 * time.Millisecond

// Mend takes the least change that uses no more material than before, or else the change that uses least. Cuts that are made stay.
func (r Run) Mend(ctx context.Context, mishap Mishap) (Mended, error) {
	deadline := time.Now().Add(patience)
	m, err := r.newMender(mishap)
	if err != nil {
		return Mended{}, err
	}
	mended := Mended{Run: m.run}
	if m.lost == 0 {
		mended.Plan, err = solver.Revise(model.Plan{Job: m.job, Method: r.Plan.Method, Layouts: slices.Insert(m.others, 0, m.hand), Unplaced: r.Plan.Unplaced})
	} else {
		mended, err = m.search(ctx, deadline)
	}
	if err != nil {
		return Mended{}, err
	}
	// The stock that was not looked at comes back, and so no bound is proven.
	plan := mended.Plan
	plan.Job.Stock, plan.Summary = mishap.Stock, model.Summary{StockUsed: plan.Summary.StockUsed}
	if mended.Scrapped != nil {
		plan.Job = plan.Job.Rest([]model.Layout{{Stock: mishap.Hand, Count: 1}})
	}
	mended.Added = mended.Finished + plan.Summary.StockUsed - r.Finished - r.Plan.Summary.StockUsed
	mended.Missing = missed(plan) - missed(r.Plan)
	return mended, nil
}

func missed(plan *model.Plan) (pieces int) {
	for _, u := range plan.Unplaced {
		pieces += u.Quantity
	}
	return pieces
}

func (m *mender) search(ctx context.Context, deadline time.Time) (best Mended, failure error) {
	tries := attempts
	if m.run.InOrder {
		tries = attempts[:2]
	}
	var least [2]float64
	before := m.outlay(m.run.Plan, nil)
	widest := -1 // the most other sheets that were planned again with the one in hand
	for _, a := range tries {
		found := best.Plan != nil
		needless := slices.Compare(least[:], before[:]) <= 0 || widest >= m.alike
		if a.hand {
			widest = a.others
		}
		// An attempt that leaves the sound pieces where they are wins a tie with one that has moved them off, which wastes their boards.
		winsTie := found && !a.hand && m.hasMovedOff(best)
		needless = !winsTie && (needless || a == lostOnly)
		if found && (needless || time.Until(deadline) < a.time) {
			continue
		}
		mended, err := m.try(ctx, a)
		if err != nil {
			failure = err
			continue
		}
		outlay := m.outlay(mended.Plan, mended.Scrapped)
		if order := slices.Compare(outlay[:], least[:]); found && (order > 0 || order == 0 && !winsTie) {
			continue
		}
		if mended.Plan, failure = solver.Revise(*mended.Plan); failure == nil {
			best, least = mended, outlay
		}
	}
	if best.Plan == nil {
		return best, failure
	}
	return best, nil
}
