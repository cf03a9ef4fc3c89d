package ruin

import (
	"cmp"
	"math"
	"slices"

	"cutplan/solver/internal/sheet"
	"cutplan/solver/internal/sheet/board"
)

// maxOpenPieces keeps a step's cost level however large the job is. Sheets
// beyond it rest, and take turns with the open ones.
const maxOpenPieces = 1500

// restart makes the state from the best plan, less the stock that the goal gives up.
func (s *Search) restart() {
	for _, slot := range s.slots {
		slot.Release()
	}
	s.slots, s.pool, s.steps = s.slots[:0], s.pool[:0], 0
	s.resting = append(s.resting[:0], s.best.Layouts...)
	s.cost, s.wear = s.best.Cost, s.best.Wear
	var missing []int
	missing, s.supply = s.problem.Rest(s.best.Layouts)
	s.shop.Work += len(s.supply) + len(missing) + 10*len(s.resting)
	for part, count := range missing {
		s.weight[part] = s.baseWeight(int32(part))
		if count > 0 && s.goal == PlaceMore {
			s.pool = append(s.pool, want{int32(part), count})
		}
	}
	s.sheetArea = s.unit
	slack := make(map[*sheet.Piece]float64, len(s.resting))
	for _, layout := range s.resting {
		area := s.problem.Stocks[layout.Stock].Size.Area()
		s.sheetArea, slack[&layout.Pieces[0]] = max(s.sheetArea, area), area-layout.Used()
	}
	slices.SortStableFunc(s.resting, func(a, b sheet.Layout) int { return cmp.Compare(slack[&a.Pieces[0]], slack[&b.Pieces[0]]) })
	for pieces := 0; len(s.resting) > 0 && len(s.slots) < mostOpenSheets && (pieces < maxOpenPieces || len(s.slots) < 3); {
		i := len(s.resting) - 1 // the emptiest
		if len(s.slots) >= mostOpenSheets/4 {
			i = s.rand.IntN(len(s.resting))
		}
		pieces += len(s.resting[i].Pieces)
		s.open(s.wake(i))
	}
	s.patience, s.heat = math.MaxInt, heat*s.unit
	s.aim()
}

func (s *Search) baseWeight(part int32) float64 {
	if s.goal == PlaceMore {
		return s.problem.Parts[part].Worth
	}
	return s.unit * math.Pow(s.problem.Parts[part].Area/s.unit, sizePower)
}

func (s *Search) open(b *board.Board) { s.slots = append(s.slots, slot{Board: b, value: s.value(b)}) }

// wake takes one sheet of a resting layout.
func (s *Search) wake(i int) *board.Board {
	layout := &s.resting[i]
	b := s.shop.Load(layout.Stock, layout.Pieces)
	if layout.Count--; layout.Count == 0 {
		*layout = s.resting[len(s.resting)-1]
		s.resting = s.resting[:len(s.resting)-1]
	}
	return b
}

// rotate lets the fuller of two open sheets rest, and opens another.
func (s *Search) rotate() {
	tired := &s.slots[s.rand.IntN(len(s.slots))]
	if other := &s.slots[s.rand.IntN(len(s.slots))]; other.Free < tired.Free {
		tired = other
	}
	if tired.Count == 0 {
		return
	}
	b := s.wake(s.rand.IntN(len(s.resting)))
	s.resting = append(s.resting, sheet.Layout{Stock: tired.Stock, Count: 1, Pieces: tired.AppendPieces(nil)})
	tired.Release()
	*tired = slot{Board: b, value: s.value(b)}
}

// book takes n sheets of a stock, or returns them if n is negative.
func (s *Search) book(stock, n int) {
	s.supply[stock] -= n
	s.cost += float64(n) * s.problem.Stocks[stock].Cost
	s.wear += float64(n) * s.problem.Stocks[stock].Wear
}

func addWant(pool []want, part int32) []want {
	for i := range pool {
		if pool[i].part == part {
			pool[i].count++
			return pool
		}
	}
	return append(pool, want{part, 1})
}
