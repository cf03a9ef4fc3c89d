package station

import (
	"cmp"
	"context"
	"errors"
	"math"
	"slices"

	"cutplan/internal/report"
	"cutplan/solver"
	"cutplan/solver/model"
)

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

func (r Run) newMender(mishap Mishap) (*mender, error) {
	if r.Done() {
		return nil, errors.New("every sheet of this plan is finished: plan the missing piece as a job of its own")
	}
	m, was := &mender{run: r, job: r.Plan.Job.Rest(nil)}, report.Of(r.Plan)
	m.hand, m.others = r.hand()
	m.of = *was.Parts[m.hand.Pieces[0].Part]
	m.board = cmp.Or(was.Parts[mishap.Spoiled], &m.of).Board()
	m.job.Stock = atHand(mishap, r.Plan, m.board)
	m.index = m.job.Index()
	sheet, moves := m.index.Stock[mishap.Hand], was.Moves(&m.hand)
	if sheet == nil || r.Step < 0 || r.Step > len(moves) || mishap.Spoiled != "" && was.Parts[mishap.Spoiled] == nil {
		return nil, errors.New("the sheet, step or part is not one of this plan's: open the plan again")
	}
	m.made = moves[:r.Step]
	m.loose = was.Loose(&m.hand, m.made)
	m.hand.Stock, m.hand.Quality = mishap.Hand, math.Round(1e4*solver.Quality(sheet))/1e4
	m.hand.Pieces = slices.DeleteFunc(slices.Clone(m.hand.Pieces), func(piece model.Piece) bool {
		part := m.index.Parts[piece.Part]
		return !part.HidesDefects && slices.ContainsFunc(sheet.Defects, piece.Rect(part).Overlaps)
	})
	m.lost = len(r.Plan.Layouts[0].Pieces) - len(m.hand.Pieces)
	switch {
	case m.lost > 0 && m.board != m.of.Board():
		return nil, errors.New("the defect and the spoiled piece are of different materials: mark one at a time")
	case m.lost > 0 && moves[0].Action == report.Trim && m.job.Settings.Trim == 0: // the sheet was the piece, so nothing has been cut
		m.made, m.run.Step = nil, 0
	case len(m.made) > 0 && m.hand.Offcuts == nil: // where a router has cut out a lost piece, no offcut can be found
		m.hand.Offcuts = []model.Rect{}
	}
	if mishap.Spoiled != "" {
		m.index.Parts[mishap.Spoiled].Quantity++
		m.lost++
	}
	for _, layout := range m.others {
		if m.isAlike(layout) {
			m.alike += layout.Count
		}
	}
	return m, nil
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

// hasMovedOff reports whether a repair cuts less from the sheet in hand than its sound pieces came to.
func (m *mender) hasMovedOff(mended Mended) bool {
	if mended.SetAside || mended.Scrapped != nil {
		return len(m.hand.Pieces) > 0
	}
	was := report.Report{Index: m.index}
	return was.LayoutYield(&mended.Plan.Layouts[0]) < was.LayoutYield(&m.hand)-1e-9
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

// try returns a plan that has yet to be revised.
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
	unplaced := slices.DeleteFunc(slices.Clone(m.run.Plan.Unplaced), func(u model.Unplaced) bool { return m.index.Parts[u.Part].Board() == m.board })
	mended.Plan = &model.Plan{Job: m.job, Method: m.run.Plan.Method, Layouts: kept, Unplaced: append(unplaced, plan.Unplaced...)}
	switch {
	case len(hand.Pieces) > 0:
		mended.Plan.Layouts = slices.Insert(kept, 0, hand)
	case len(m.made) == 0:
		mended.SetAside = true
	default:
		mended.Scrapped = new(Sheet)
		mended.Run, *mended.Scrapped = mended.without(hand, kept, m.of)
	}
	return mended, nil
}
