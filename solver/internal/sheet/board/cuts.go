package board

import (
	"math"
	"slices"

	"cutplan/solver/internal/sheet"
)

// cutSpaces lists where a piece can join pinned pieces in a region and leave
// them all cuttable. The region's first cuts are on the axis, in the given stage.
func (b *Board) cutSpaces(region sheet.Rect, pieces []sheet.Piece, axis, stage int) {
	s := b.shop
	base := len(s.strips)
	s.strips = sheet.AppendStrips(s.strips, pieces, axis)
	s.Work += 3 + 2*len(pieces)
	end, edge := len(s.strips), region.Lo[axis]
	for i := base; i < end; i++ {
		strip, next := s.strips[i], region.Hi[axis]
		if i+1 < end {
			next = s.strips[i+1].Lo[axis]
		}
		b.offerClear(region.Slice(axis, edge, strip.Lo[axis]))
		if stage < s.limit {
			b.offerBands(region, s.strips[base:end], i-base, axis, stage)
			if own := region.Slice(axis, edge, next); len(strip.Pieces) > 1 || s.problem.Stages > 0 {
				b.within(own, strip.Pieces, 1-axis, stage+1)
			}
		}
		edge = strip.Hi[axis]
	}
	b.offerClear(region.Slice(axis, edge, region.Hi[axis]))
	s.strips = s.strips[:base]
}

// within descends into a strip. A lone piece has only the spaces on its two sides.
func (b *Board) within(region sheet.Rect, pieces []sheet.Piece, axis, stage int) {
	if len(pieces) > 1 {
		b.cutSpaces(region, pieces, axis, stage)
		return
	}
	b.offerClear(region.Slice(axis, region.Lo[axis], pieces[0].Lo[axis]))
	b.offerClear(region.Slice(axis, pieces[0].Hi[axis], region.Hi[axis]))
}

// offerBands offers the room beside a run of strips, which then need two more stages.
func (b *Board) offerBands(region sheet.Rect, strips []sheet.Strip, i, axis, stage int) {
	limited := b.shop.problem.Stages > 0
	for _, high := range [2]bool{true, false} {
		band := sheet.BandBeside(region, strips, i, axis, high)
		if !b.usable(band.Size()) {
			continue
		}
		// A single strip's own descent finds its band.
		ok := band.First < band.Last || !limited && len(strips[i].Pieces) == 1
		for k := band.First; limited && ok && k <= band.Last; k++ {
			ok = stage+2+sheet.Stages(strips[k].Pieces, 1-axis) <= b.shop.limit
		}
		if ok {
			b.offerClear(band.Rect)
		}
	}
}

// offerClear offers what the sheet's obstacles leave of an empty rectangle.
func (b *Board) offerClear(r sheet.Rect) {
	if !b.usable(r.Size()) {
		return
	}
	b.offerWithin(r, b.stock.Sound, false)
	if b.hiding() {
		b.offerWithin(r, b.stock.Solid, true)
	}
}

func (b *Board) offerWithin(r sheet.Rect, rooms []sheet.Rect, flawed bool) {
	b.shop.Work += 1 + len(rooms)/2
	for _, room := range rooms {
		if room.Contains(r) {
			b.offerRect(r, flawed)
			return
		}
	}
	for _, room := range rooms {
		b.offerRect(room.Intersect(r), flawed)
	}
}

// slideStrips moves whole strips away from the pivot, which keeps every cut.
func (b *Board) slideStrips(region sheet.Rect, pieces []sheet.Piece, axis int, pivot sheet.Size) {
	s := b.shop
	base := len(s.strips)
	s.strips = sheet.AppendStrips(s.strips, pieces, axis)
	end := len(s.strips)
	low, edge := base, region.Lo[axis]
	for ; low < end && s.strips[low].Lo[axis] < pivot[axis]; low++ {
		b.slideStrip(&s.strips[low], axis, false, s.strips[low].Lo[axis]-edge)
		edge = s.strips[low].Hi[axis]
	}
	edge = region.Hi[axis]
	for i := end - 1; i >= low; i-- {
		b.slideStrip(&s.strips[i], axis, true, edge-s.strips[i].Hi[axis])
		edge = s.strips[i].Lo[axis]
	}
	for i := base; i < end && len(pieces) > 1; i++ {
		strip := s.strips[i]
		b.slideStrips(region.Slice(axis, strip.Lo[axis], strip.Hi[axis]), strip.Pieces, 1-axis, pivot)
	}
	s.strips = s.strips[:base]
}

func (b *Board) slideStrip(strip *sheet.Strip, axis int, up bool, move int64) {
	for i := 0; i < len(strip.Pieces) && move > 0; i++ {
		move = b.leeway(&strip.Pieces[i], axis, up, move)
	}
	for i := range strip.Pieces {
		shift(&strip.Pieces[i].Rect, axis, up, move)
	}
	shift(&strip.Rect, axis, up, move)
}

// SlidLow returns the pieces of a saw's layout on a flawed sheet, moved towards the corner that
// the fence measures from, with the first cuts on an axis. It is nil where that does not apply.
func (s *Shop) SlidLow(layout sheet.Layout, axis int) []sheet.Piece {
	b := Board{shop: s, stock: &s.problem.Stocks[layout.Stock]}
	if s.problem.Free || b.stock.Flawless() {
		return nil
	}
	pieces := slices.Clone(layout.Pieces)
	if sheet.Stages(pieces, axis) > s.limit {
		return nil
	}
	for _, axis := range [2]int{axis, 1 - axis} {
		if sheet.Stages(pieces, axis) <= s.limit {
			b.slideStrips(sheet.Rect{Hi: b.stock.Size}, pieces, axis, sheet.Size{math.MaxInt64, math.MaxInt64})
		}
	}
	return pieces
}
