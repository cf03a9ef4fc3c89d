package ruin

import (
	"math"

	"cutplan/solver/internal/sheet"
	"cutplan/solver/internal/sheet/board"
)

// step ruins and recreates once, and keeps the result or undoes it.
func (s *Search) step() {
	if s.steps++; len(s.slots) == 0 {
		s.shop.Work += sheet.WorkPerMillisecond
		return
	}
	if s.steps%32 == 0 && len(s.resting) > 0 {
		s.rotate()
	}
	if s.steps%64 == 0 && s.goal != PlaceMore {
		s.reweigh()
	}
	// The threshold is drawn first, so that a hopeless rebuild can stop early.
	allowed := -s.heat * math.Log(1-s.rand.Float())
	for _, w := range s.pool {
		allowed += float64(w.count) * s.weight[w.part]
	}
	cost, wear := s.cost, s.wear
	s.ruin()
	limit := allowed + rebuildMargin*s.unit
	if s.goal == Tidy {
		limit, allowed = 0, s.tidyThreshold()
	}
	penalty := s.recreate(limit)
	if penalty <= limit && (penalty-s.revalue() <= allowed || len(s.left) == 0 && s.goal != Tidy) {
		s.keep()
		return
	}
	s.undo()
	s.cost, s.wear = cost, wear
}

// reweigh makes the pieces that stay in the pool more urgent, so that easier ones take their place.
func (s *Search) reweigh() {
	for _, w := range s.pool {
		s.weight[w.part] += 64 * growth * s.baseWeight(w.part)
	}
	if s.steps%2048 == 0 {
		for part := range s.weight {
			s.weight[part] += (1 - decay) * (s.baseWeight(int32(part)) - s.weight[part])
		}
		s.shop.Work += len(s.weight)
	}
}

// value rewards a sheet for gathering free room, which the pool's pieces need in one place.
func (s *Search) value(b *board.Board) float64 {
	if s.goal == Tidy {
		return s.tidyValue(b)
	}
	return (slackWeight*b.Free*b.Free + spaceWeight*b.Largest*b.Largest) / s.sheetArea
}

// revalue returns what the touched sheets have gained in value.
func (s *Search) revalue() (gain float64) {
	for _, i := range s.touched {
		slot := &s.slots[i]
		slot.value = s.value(slot.Board)
		// Free room that comes of a larger sheet has not been gathered.
		if slot.Stock == slot.saved.Stock || s.goal == Tidy {
			gain += slot.value - slot.savedValue
		}
	}
	return gain
}

// replace puts another board into a slot for this step.
func (s *Search) replace(i int, b *board.Board) {
	slot := &s.slots[i]
	slot.saved, slot.savedValue, slot.Board = slot.Board, slot.value, b
	s.touched = append(s.touched, i)
}

func (s *Search) keep() {
	for _, i := range s.touched {
		s.slots[i].saved.Release()
		s.slots[i].saved = nil
	}
	s.pool, s.left = s.left, s.pool
}

func (s *Search) undo() {
	for _, i := range s.touched {
		slot := &s.slots[i]
		s.supply[slot.Stock]++
		s.supply[slot.saved.Stock]--
		slot.Release()
		slot.Board, slot.value, slot.saved = slot.saved, slot.savedValue, nil
	}
}

// ruin takes pieces off a few sheets, and may move one sheet's layout to other stock.
func (s *Search) ruin() {
	s.touched, s.removed = s.touched[:0], s.removed[:0]
	if len(s.supply) > 1 && s.rand.Float() < restockChance {
		s.restock(s.rand.IntN(len(s.slots)))
	}
	for range 1 + s.rand.IntN(mostSheetsRuined) {
		i := s.rand.IntN(len(s.slots))
		if other := s.rand.IntN(len(s.slots)); s.rand.Float() < emptierBias && s.slots[other].Free > s.slots[i].Free {
			i = other
		}
		if s.slots[i].saved == nil {
			s.replace(i, s.slots[i].Clone(false))
		}
		b := s.slots[i].Board
		for cuts := 1 + s.rand.IntN(mostRemovals); cuts > 0 && b.Count > 0; cuts-- {
			s.removed = b.Remove(1+s.rand.IntN(mostPiecesRemoved), s.removed)
		}
	}
	for _, i := range s.touched {
		s.slots[i].Settle()
	}
}

func (s *Search) restock(i int) {
	stock, ok := s.anyStock()
	old := s.slots[i].Stock
	from, to := &s.problem.Stocks[old], &s.problem.Stocks[stock]
	if !ok || !s.affords(s.cost-from.Cost+to.Cost, s.wear-from.Wear+to.Wear) {
		return
	}
	// A flawless sheet holds whatever a flawed one of its size does.
	if s.goal == SpendLess && from.Flawless() && from.Size == to.Size && from.Cost <= to.Cost {
		return
	}
	s.book(old, -1)
	s.book(stock, 1)
	moved, removed := s.slots[i].Moved(stock, s.removed)
	s.removed = removed
	s.replace(i, moved)
}
