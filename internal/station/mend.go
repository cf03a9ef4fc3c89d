package station

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"time"

	"cutplan/internal/report"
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

const allOthers = model.MaxPieces

// attempts go from the least change to the most, and take 1.5 s together. The last is for
// when the loose boards cannot be planned again within the saw's limits.
var attempts = []attempt{
	{true, 0, 150 * time.Millisecond}, {true, 1, 150 * time.Millisecond}, {true, 3, 250 * time.Millisecond},
	{true, allOthers, 800 * time.Millisecond}, {false, 1, 150 * time.Millisecond},
}

// Mend takes the least change that uses no more material than before, or else the change that uses least. Cuts that are made stay.
func (r Run) Mend(ctx context.Context, mishap Mishap) (Mended, error) {
	m := r.newMender(mishap)
	if m.lost == 0 {
		plan, err := solver.Revise(model.Plan{Job: m.job, Method: r.Plan.Method, Layouts: slices.Insert(m.others, 0, m.hand), Unplaced: r.Plan.Unplaced})
		r.Plan = plan
		return Mended{Run: r}, err
	}
	tries := attempts
	if r.InOrder {
		tries = []attempt{attempts[0], {false, 0, attempts[0].time}}
	}
	var best *Mended
	var least [2]float64
	before, failure := m.outlay(r.Plan, nil), errors.New("no attempt was made")
	for i, a := range tries {
		if best != nil && (slices.Compare(least[:], before[:]) <= 0 || a.hand && tries[i-1].others >= m.alike) {
			continue
		}
		mended, err := m.try(ctx, a)
		if err != nil {
			failure = err
		} else if outlay := m.outlay(mended.Plan, mended.Scrapped); best == nil || slices.Compare(outlay[:], least[:]) < 0 {
			best, least = &mended, outlay
		}
	}
	if best == nil {
		return Mended{}, failure
	}
	best.Added = best.Finished + best.Plan.Summary.StockUsed - r.Finished - r.Plan.Summary.StockUsed
	best.Missing = report.Of(best.Plan).Missed - report.Of(r.Plan).Missed
	return *best, nil
}

// A mender holds the work as the mishap leaves it.
type mender struct {
	run   Run
	job   *model.Job
	index model.Index
	// hand is without the pieces that a defect has hit.
	hand   model.Layout
	others []model.Layout
	// of is a part of the sheet in hand, and board what is to be cut again. alike counts the other sheets of it.
	of          model.Part
	board       model.Board
	lost, alike int
	made        []report.Move
	loose       []model.Rect
}

func (r Run) newMender(mishap Mishap) *mender {
	m, was := &mender{run: r, job: r.Plan.Job.Rest(nil)}, report.Of(r.Plan)
	m.job.Stock = mishap.Stock
	m.index = m.job.Index()
	m.hand, m.others = r.hand()
	m.made = was.Moves(&m.hand)[:r.Step]
	m.loose, m.of = was.Loose(&m.hand, m.made), *m.index.Parts[m.hand.Pieces[0].Part]
	m.hand.Stock, m.board = mishap.Hand, m.of.Board()
	m.hand.Pieces = slices.DeleteFunc(slices.Clone(m.hand.Pieces), func(piece model.Piece) bool {
		part := m.index.Parts[piece.Part]
		return !part.HidesDefects && slices.ContainsFunc(m.index.Stock[mishap.Hand].Defects, piece.Rect(part).Overlaps)
	})
	if m.lost = len(r.Plan.Layouts[0].Pieces) - len(m.hand.Pieces); mishap.Spoiled != "" {
		m.index.Parts[mishap.Spoiled].Quantity++
		m.lost, m.board = m.lost+1, m.index.Parts[mishap.Spoiled].Board()
	}
	for _, layout := range m.others {
		if m.isAlike(layout) {
			m.alike += layout.Count
		}
	}
	return m
}

func (m *mender) isAlike(layout model.Layout) bool {
	return m.index.Parts[layout.Pieces[0].Part].Board() == m.board
}

// outlay is the area that a plan leaves unplaced, and then the area of new stock that it takes.
func (m *mender) outlay(plan *model.Plan, scrapped *Sheet) (outlay [2]float64) {
	for _, u := range plan.Unplaced {
		outlay[0] += float64(u.Quantity) * model.Piece{}.Rect(m.index.Parts[u.Part]).Area()
	}
	layouts := plan.Layouts
	if scrapped != nil {
		layouts = append(slices.Clone(layouts), model.Layout{Stock: scrapped.Stock, Count: 1})
	}
	for _, layout := range layouts {
		if stock := cmp.Or(m.index.Stock[layout.Stock], m.index.Stock[m.hand.Stock]); !stock.Offcut {
			outlay[1] += float64(layout.Count) * stock.Area()
		}
	}
	return [2]float64{float64(float32(outlay[0])), float64(float32(outlay[1]))} // so that the order of the sum does not count
}

// release takes the emptiest sheets of the board out of the work.
func (m *mender) release(sheets int) (kept []model.Layout, released int) {
	kept = slices.Clone(m.others)
	was := report.Report{Index: m.index}
	var alike []*model.Layout
	for i := range kept {
		if m.isAlike(kept[i]) {
			alike = append(alike, &kept[i])
		}
	}
	slices.SortStableFunc(alike, func(a, b *model.Layout) int { return cmp.Compare(was.LayoutYield(a), was.LayoutYield(b)) })
	for _, layout := range alike {
		n := min(layout.Count, sheets-released)
		layout.Count, released = layout.Count-n, released+n
	}
	return slices.DeleteFunc(kept, func(layout model.Layout) bool { return layout.Count == 0 }), released
}

func (m *mender) try(ctx context.Context, a attempt) (Mended, error) {
	kept, released := m.release(a.others)
	hand, boards := m.hand, []model.Rect(nil)
	if a.hand && m.board == m.of.Board() && len(m.loose) > 0 {
		hand, boards = m.takeApart()
	}
	plan, err := solver.Solve(ctx, m.pool(append(slices.Clone(kept), hand), boards), solver.Options{Time: a.time}, nil)
	if err != nil {
		return Mended{}, err
	}
	kept = append(kept, m.putTogether(&hand, boards, plan.Layouts)...)
	mended := Mended{Run: m.run, Lost: m.lost, Changed: released}
	changed := model.Plan{Job: m.job, Method: m.run.Plan.Method, Layouts: kept, Unplaced: slices.Concat(m.run.Plan.Unplaced, plan.Unplaced)}
	switch {
	case len(hand.Pieces) > 0:
		changed.Layouts = slices.Insert(kept, 0, hand)
	case len(m.made) == 0:
		mended.SetAside = true
	default:
		mended.Plan, mended.Scrapped = &changed, new(Sheet)
		mended.Run, *mended.Scrapped = mended.without(hand, kept, m.of)
		changed.Job = mended.Plan.Job
	}
	mended.Plan, err = solver.Revise(changed)
	return mended, err
}
