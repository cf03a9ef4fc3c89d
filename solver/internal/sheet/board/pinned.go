package board

import (
	"math"

	"cutplan/solver/internal/sheet"
)

// pinned is a layout with positions.
type pinned struct {
	pieces []sheet.Piece
	// axis is where a saw starts.
	axis int
	// sound and solid are a router's maximal empty rectangles, as on sheet.Stock.
	sound, solid []sheet.Rect
}

func (p *pinned) copy(from *pinned, spaces bool) {
	p.pieces, p.axis = append(p.pieces[:0], from.pieces...), from.axis
	if spaces {
		p.sound, p.solid = append(p.sound[:0], from.sound...), append(p.solid[:0], from.solid...)
	}
}

// hiding reports whether the board needs spaces that cover defects.
func (b *Board) hiding() bool { return b.shop.problem.Hiding && len(b.stock.Defects) > 0 }

func (b *Board) offerRect(r sheet.Rect, flawed bool) {
	if size := r.Size(); b.usable(size) && (!flawed || b.coversDefect(r)) {
		b.offer(Space{Size: size, lo: r.Lo, Flawed: flawed})
	}
}

func (b *Board) coversDefect(r sheet.Rect) bool {
	for _, defect := range b.stock.Defects {
		if r.Overlaps(defect) {
			return true
		}
	}
	return false
}

// pin puts a piece into the corner of a space where it touches the most.
func (b *Board) pin(space *Space, part int32, size sheet.Size) {
	var best sheet.Rect
	most, first := int64(-1), b.shop.rand.IntN(4)
	for i := range 4 {
		lo, corner := space.lo, first^i
		for axis := range 2 {
			lo[axis] += int64(corner>>axis&1) * (space.Size[axis] - size[axis])
		}
		r := sheet.At(lo, size)
		contact := b.contact(r)
		if space.Flawed && b.coversDefect(r) {
			contact += size[0] + size[1]
		}
		if contact > most {
			best, most = r, contact
		}
	}
	b.pinned.pieces = append(b.pinned.pieces, sheet.Piece{Rect: best, Part: part})
	b.shop.Work += 4 + 2*b.Count
	if b.geometry == asPinnedCuts {
		b.Settle()
		return
	}
	b.cover(best)
	b.clearSpaces()
	b.offerEmpty()
}

// contact is the length of r's edge that lies against pieces or the sheet's edge.
func (b *Board) contact(r sheet.Rect) (length int64) {
	for axis, extent := range b.stock.Size {
		if r.Lo[axis] == 0 || r.Hi[axis] == extent {
			length += r.Hi[1-axis] - r.Lo[1-axis]
		}
	}
	for i := range b.pinned.pieces {
		if shared := r.Intersect(b.pinned.pieces[i].Rect).Size(); shared[0] >= 0 && shared[1] >= 0 {
			length += shared[0] + shared[1]
		}
	}
	return length
}

// unpin removes up to n pieces near a random one, and may slide the rest to widen the hole.
func (b *Board) unpin(n int, parts []int32) []int32 {
	p, rand := &b.pinned, b.shop.rand
	hole := p.pieces[rand.IntN(len(p.pieces))].Rect
	for range 1 + rand.IntN(min(n, len(p.pieces))) {
		nearest, least := 0, int64(math.MaxInt64)
		for i := range p.pieces {
			shared := hole.Intersect(p.pieces[i].Rect).Size()
			if distance := max(-shared[0], -shared[1]); distance < least {
				nearest, least = i, distance
			}
		}
		parts = append(parts, p.pieces[nearest].Part)
		p.pieces[nearest] = p.pieces[len(p.pieces)-1]
		p.pieces = p.pieces[:len(p.pieces)-1]
		b.shop.Work += 1 + len(p.pieces)/2
	}
	if rand.IntN(3) == 0 {
		return parts
	}
	// Pieces slide away from the pivot: from the hole, or all one way.
	var pivot sheet.Size
	for axis := range pivot {
		pivot[axis] = [4]int64{-1, math.MaxInt64, math.MaxInt64, hole.Lo[axis]}[rand.IntN(4)]
	}
	if b.geometry == asPinnedFree {
		axis := rand.IntN(2)
		b.slidePieces(axis, pivot[axis])
		b.slidePieces(1-axis, pivot[1-axis])
	} else {
		p.axis, _ = b.shop.problem.FirstAxis(p.pieces, rand.IntN(2))
		b.slideStrips(sheet.Rect{Hi: b.stock.Size}, p.pieces, p.axis, pivot)
	}
	return parts
}

// clearance is how far r can move on an axis, up or down, before it meets the obstacle.
func clearance(r, obstacle *sheet.Rect, axis int, up bool) int64 {
	axis &= 1
	if r.Lo[1-axis] >= obstacle.Hi[1-axis] || obstacle.Lo[1-axis] >= r.Hi[1-axis] {
		return math.MaxInt64
	}
	gap := r.Lo[axis] - obstacle.Hi[axis]
	if up {
		gap = obstacle.Lo[axis] - r.Hi[axis]
	}
	if gap < 0 { // it is behind
		return math.MaxInt64
	}
	return gap
}

// leeway limits a move to what the sheet's own obstacles allow the piece.
func (b *Board) leeway(piece *sheet.Piece, axis int, up bool, move int64) int64 {
	for i := range b.stock.Gaps {
		move = min(move, clearance(&piece.Rect, &b.stock.Gaps[i], axis, up))
	}
	if !b.shop.problem.Parts[piece.Part].Hides {
		for i := range b.stock.Defects {
			move = min(move, clearance(&piece.Rect, &b.stock.Defects[i], axis, up))
		}
	}
	b.shop.Work += 1 + (len(b.stock.Gaps)+len(b.stock.Defects))/3
	return move
}

func shift(r *sheet.Rect, axis int, up bool, move int64) {
	if !up {
		move = -move
	}
	*r = r.Slice(axis, r.Lo[axis]+move, r.Hi[axis]+move)
}
