package ruin

import (
	"math"

	"cutplan/solver/internal/sheet/board"
)

// The weights of the Tidy goal, beside a whole sheet of offcut at 1.
const (
	// gatherWeight rewards free area on one sheet before it has become an offcut.
	gatherWeight = 0.2
	cutWeight    = 2e-5
	// tidyCycle is the steps from one warming to the next.
	tidyCycle = 20_000
)

func (s *Search) tidyValue(b *board.Board) float64 {
	if b.Count == 0 {
		return 2 // a sheet saved
	}
	s.pieces = b.AppendPieces(s.pieces[:0])
	finish := s.saw.Cut(b.Stock, s.pieces)
	s.shop.Work += 10 + 25*b.Count
	return (finish.Offcuts+gatherWeight*b.Free*b.Free)/(s.sheetArea*s.sheetArea) - cutWeight*float64(finish.Cuts)
}

// tidyThreshold cools to nothing over each cycle, so that every cycle ends on a peak.
func (s *Search) tidyThreshold() float64 {
	warmth := max(0, 1-float64(s.steps%tidyCycle)/(0.7*tidyCycle))
	return 1e-12 - 0.01*s.unit/s.sheetArea*warmth*warmth*math.Log(1-s.rand.Float())
}
