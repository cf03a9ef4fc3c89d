package board

import (
	"cmp"
	"slices"

	"cutplan/solver/internal/sheet"
)

// findEmpty lists a router's spaces: the maximal empty rectangles.
func (b *Board) findEmpty() {
	p := &b.pinned
	p.sound, p.solid = append(p.sound[:0], b.stock.Sound...), p.solid[:0]
	if b.hiding() {
		p.solid = append(p.solid, b.stock.Solid...)
	}
	for i := range p.pieces {
		b.cover(p.pieces[i].Rect)
	}
	b.offerEmpty()
}

func (b *Board) cover(r sheet.Rect) {
	p, least := &b.pinned, b.shop.problem.Least
	p.sound = sheet.Subtract(p.sound, r, least)
	if len(p.solid) > 0 {
		p.solid = sheet.Subtract(p.solid, r, least)
	}
	b.shop.Work += 4 + len(p.sound) + len(p.solid)
}

func (b *Board) offerEmpty() {
	for _, r := range b.pinned.sound {
		b.offerRect(r, false)
	}
	for _, r := range b.pinned.solid {
		b.offerRect(r, true)
	}
}

// slidePieces moves each piece away from the pivot until it meets something.
func (b *Board) slidePieces(axis int, pivot int64) {
	const most = 2000 // the work is quadratic, and on more would keep Stop waiting
	pieces := b.pinned.pieces
	if len(pieces) > most {
		return
	}
	slices.SortFunc(pieces, func(p, q sheet.Piece) int { return cmp.Compare(p.Lo[axis], q.Lo[axis]) })
	slide := func(piece *sheet.Piece, ahead []sheet.Piece, up bool, move int64) {
		for i := 0; i < len(ahead) && move > 0; i++ {
			move = min(move, clearance(&piece.Rect, &ahead[i].Rect, axis, up))
		}
		shift(&piece.Rect, axis, up, b.leeway(piece, axis, up, move))
	}
	low := 0
	for ; low < len(pieces) && pieces[low].Lo[axis] < pivot; low++ {
		slide(&pieces[low], pieces[:low], false, pieces[low].Lo[axis])
	}
	for i := len(pieces) - 1; i >= low; i-- {
		slide(&pieces[i], pieces[i+1:], true, b.stock.Size[axis]-pieces[i].Hi[axis])
	}
	b.shop.Work += len(pieces) * (2 + len(pieces)/8)
}
