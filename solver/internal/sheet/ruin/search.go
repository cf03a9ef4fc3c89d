// Package ruin improves plans by ruin and recreate, after Gardeyn and Wauters.
//
// The search holds less stock than the best plan does, and a pool of the pieces
// that do not fit. Each step takes a few pieces off their sheets and puts pieces
// back, largest first, where they spoil the least room. Annealing decides
// whether the step stands. An empty pool is a better plan.
package ruin

import (
	"cutplan/solver/internal/sheet"
	"cutplan/solver/internal/sheet/board"
	"cutplan/solver/internal/sheet/saw"
)

// Goal is what the search tries to gain. The goals are those of a sheet.Score.
type Goal int

// The goals, most important first.
const (
	PlaceMore Goal = iota
	SpendLess
	SpareGoodSheets
	Tidy // larger offcuts, then fewer cuts
)

// A want is some pieces of one part in the pool.
type want struct {
	part  int32
	count int
}

// A slot is a sheet that the search is working on.
type slot struct {
	*board.Board
	value float64
	// saved is the board as it was before this step, if the step has touched it.
	saved      *board.Board
	savedValue float64
}

// Search belongs to one goroutine.
type Search struct {
	problem *sheet.Problem
	rand    *sheet.Rand
	shop    *board.Shop
	saw     *saw.Saw

	onePrice bool

	best *sheet.Plan
	goal Goal
	// The state: open sheets, resting layouts, the pool, and the stock that neither uses.
	slots      []slot
	resting    []sheet.Layout
	pool       []want
	supply     []int
	cost, wear float64
	// weight is what it costs to leave a piece in the pool. It grows while the piece stays there.
	weight []float64
	// unit is the area of a typical piece, and sheetArea that of a typical sheet.
	unit, sheetArea float64
	// steps counts since the state was last made from the best plan, which happens again at patience.
	steps, patience int
	failures        int
	heat            float64

	touched []int
	removed []int32
	queue   []want
	left    []want
	keys    []float64
	pieces  []sheet.Piece
}

// New returns a search. With router set, it makes layouts that a saw could not
// cut, if the problem allows them.
func New(problem *sheet.Problem, rand *sheet.Rand, router bool) *Search {
	s := &Search{
		problem: problem, rand: rand, shop: board.NewShop(problem, rand, router), saw: saw.New(problem),
		weight: make([]float64, len(problem.Parts)), onePrice: problem.OnePrice(),
	}
	var pieces float64
	for _, part := range problem.Parts {
		s.unit, pieces = s.unit+part.Area*float64(part.Count), pieces+float64(part.Count)
	}
	s.unit /= pieces
	return s
}

// Forget drops the state. Call it when the problem's stock has changed.
func (s *Search) Forget() { s.best = nil }

// Run pursues a goal until the meter runs out, and returns the best plan that
// it knows. It goes on from its last state unless best has overtaken that.
func (s *Search) Run(best *sheet.Plan, goal Goal, meter *sheet.Meter) *sheet.Plan {
	if s.best == nil || goal != s.goal || s.overtakenBy(best) {
		s.best, s.goal, s.failures = best, goal, 0
		s.restart()
	} else if best.Better(s.best.Score) {
		s.best = best
	}
	for meter.Spend(s.shop.Work + 1) {
		s.shop.Work = 0
		switch {
		case s.goal != Tidy && s.reached():
			s.failures++
			if s.record() {
				s.failures = 0
			}
			s.restart()
		case s.steps >= s.patience:
			s.failures++
			s.restart()
		default:
			s.step()
		}
	}
	if s.goal == Tidy {
		s.record()
	}
	return s.best
}

func (s *Search) overtakenBy(best *sheet.Plan) bool {
	own := s.best.Score
	if s.goal != Tidy {
		own.Offcuts, own.Cuts, own.Different = best.Offcuts, best.Cuts, best.Different
	}
	if s.goal < SpareGoodSheets {
		own.Wear = best.Wear
	}
	return best.Better(own)
}

func (s *Search) reached() bool {
	if s.goal != PlaceMore {
		return len(s.pool) == 0 && s.affords(s.cost, s.wear)
	}
	var missing float64
	for _, w := range s.pool {
		missing += float64(w.count) * s.problem.Parts[w.part].Worth
	}
	return sheet.Compare(missing, s.best.Missing) < 0
}

// affords reports whether stock of this cost and wear serves the goal.
func (s *Search) affords(cost, wear float64) bool {
	byCost, byWear := sheet.Compare(cost, s.best.Cost), sheet.Compare(wear, s.best.Wear)
	switch s.goal {
	case SpendLess:
		return byCost < 0
	case SpareGoodSheets:
		return byCost < 0 || byCost == 0 && byWear < 0
	case Tidy:
		return byCost < 0 || byCost == 0 && byWear <= 0
	default:
		return true
	}
}

// Layouts lists the sheets that the search has open.
func (s *Search) Layouts() []sheet.Layout {
	layouts := make([]sheet.Layout, len(s.slots))
	for i, slot := range s.slots {
		layouts[i] = sheet.Layout{Stock: slot.Stock, Count: 1, Pieces: slot.AppendPieces(nil)}
	}
	return layouts
}

// record makes the state the best plan, if it is better.
func (s *Search) record() bool {
	layouts := append(s.Layouts(), s.resting...)
	for _, slot := range s.slots {
		s.shop.Work += 40 * slot.Count
	}
	s.shop.Work += 20 * len(layouts)
	plan := s.saw.Plan(layouts)
	better := plan.Better(s.best.Score)
	if better {
		s.best = plan
	}
	return better
}
