// Package board holds one sheet while a search changes it, and lists the
// spaces into which another piece can go.
//
// A flawless sheet for a saw is a tree of cuts with no positions, so all its
// slack is at hand wherever a piece needs it. Defects and routers need
// positions; there the pieces are pinned, and slide only when some are removed.
package board

import (
	"golang.org/x/sys/cpu"

	"cutplan/solver/internal/sheet"
)

// Space is room for one more piece. Spaces overlap, so taking one voids the others.
type Space struct {
	Size sheet.Size
	// Flawed spaces are only for parts that hide defects.
	Flawed bool
	graft  graft
	node   int32
	lo     sheet.Size
}

type geometry uint8

const (
	asTree geometry = iota
	asPinnedCuts
	asPinnedFree
)

// Board is one sheet. Its exported fields are for reading, and good after Load, Insert or Settle.
type Board struct {
	Stock  int
	Count  int     // pieces
	Free   float64 // area
	Key    uint64  // sum of the parts' keys
	Spaces []Space
	// Widest has the greatest extent of any space on each axis, and Largest the greatest area.
	Widest  sheet.Size
	Largest float64

	shop     *Shop
	stock    *sheet.Stock
	geometry geometry
	tree     tree
	pinned   pinned
}

// Shop is what the boards of one goroutine share.
type Shop struct {
	// Work counts what the boards have done, for a sheet.Meter.
	Work int

	problem *sheet.Problem
	rand    *sheet.Rand
	limit   int
	router  bool
	strips  []sheet.Strip
	pieces  []sheet.Piece
	spare   []*Board
	_       cpu.CacheLinePad
}

// NewShop returns a shop for one goroutine. With router false it keeps to
// edge-to-edge cuts where it can, even if the problem is free of them.
func NewShop(problem *sheet.Problem, rand *sheet.Rand, router bool) *Shop {
	return &Shop{problem: problem, rand: rand, limit: problem.StageLimit(), router: router && problem.Free}
}

func (s *Shop) take() *Board {
	if n := len(s.spare) - 1; n >= 0 {
		b := s.spare[n]
		s.spare = s.spare[:n]
		return b
	}
	return &Board{shop: s}
}

// Release gives the board's memory back to its shop.
func (b *Board) Release() { b.shop.spare = append(b.shop.spare, b) }

// Load returns a board with these pieces, which must be a valid layout.
func (s *Shop) Load(stock int, pieces []sheet.Piece) *Board {
	b := s.take()
	b.Stock, b.stock = stock, &s.problem.Stocks[stock]
	b.Count, b.Free, b.Key = 0, b.stock.Size.Area(), 0
	for i := range pieces {
		b.tally(pieces[i].Part, 1)
	}
	b.pinned.pieces = append(b.pinned.pieces[:0], pieces...)
	b.tree.clear()
	axis, cuttable := s.problem.FirstAxis(b.pinned.pieces, s.rand.IntN(2))
	switch flawless := b.stock.Flawless(); {
	case !cuttable || s.router || s.problem.Free && !flawless:
		b.geometry = asPinnedFree
	case flawless:
		b.geometry = asTree
		b.tree.root = b.build(b.pinned.pieces, axis)
		b.pinned.pieces = b.pinned.pieces[:0]
	default:
		b.geometry, b.pinned.axis = asPinnedCuts, axis
	}
	s.Work += 10 * len(pieces)
	b.Settle()
	return b
}

// Clone returns a copy. Its spaces are copied only if asked for; otherwise it needs Settle.
func (b *Board) Clone(spaces bool) *Board {
	c := b.shop.take()
	c.Stock, c.Count, c.Free, c.Key, c.stock, c.geometry = b.Stock, b.Count, b.Free, b.Key, b.stock, b.geometry
	if b.geometry == asTree {
		c.tree.copy(&b.tree)
	} else {
		c.pinned.copy(&b.pinned, spaces)
	}
	if spaces {
		c.Spaces, c.Widest, c.Largest = append(c.Spaces[:0], b.Spaces...), b.Widest, b.Largest
	}
	b.shop.Work += 2 + b.Count/4
	return c
}

func (b *Board) tally(part int32, sign int) {
	b.Count += sign
	b.Free -= float64(sign) * b.shop.problem.Parts[part].Area
	b.Key += uint64(sign) * sheet.PartKey(part)
}

// Insert puts a piece where Improve found room for it on this board, or on one of which this is a clone.
func (b *Board) Insert(fit Fit, part int32) {
	b.tally(part, 1)
	if b.geometry == asTree {
		b.graft(&b.Spaces[fit.space], part, fit.size)
		b.Settle()
		return
	}
	b.pin(&b.Spaces[fit.space], part, fit.size)
}

// Remove takes out about n pieces that lie together, at least one, and appends
// their parts. The board must not be empty, and then needs Settle.
func (b *Board) Remove(n int, parts []int32) []int32 {
	start := len(parts)
	if b.geometry == asTree {
		parts = b.prune(n, parts)
	} else {
		parts = b.unpin(n, parts)
	}
	for _, part := range parts[start:] {
		b.tally(part, -1)
	}
	return parts
}

// Settle finds the spaces anew.
func (b *Board) Settle() {
	b.clearSpaces()
	switch b.geometry {
	case asTree:
		b.treeSpaces()
	case asPinnedCuts:
		b.cutSpaces(sheet.Rect{Hi: b.stock.Size}, b.pinned.pieces, b.pinned.axis, 1)
	case asPinnedFree:
		b.findEmpty()
	}
	b.shop.Work += 2 + len(b.Spaces)
}

func (b *Board) clearSpaces() { b.Spaces, b.Widest, b.Largest = b.Spaces[:0], sheet.Size{}, 0 }

func (b *Board) offer(space Space) {
	b.Spaces = append(b.Spaces, space)
	b.Widest = sheet.Size{max(b.Widest[0], space.Size[0]), max(b.Widest[1], space.Size[1])}
	if area := space.Size.Area(); area > b.Largest {
		b.Largest = area
	}
}

// usable reports whether some piece might fit a space of this size.
func (b *Board) usable(size sheet.Size) bool {
	return size.Holds(b.shop.problem.Least) && size.Area() >= b.shop.problem.LeastArea
}

// AppendPieces appends the pieces with their positions.
func (b *Board) AppendPieces(pieces []sheet.Piece) []sheet.Piece {
	if b.geometry != asTree {
		return append(pieces, b.pinned.pieces...)
	}
	if b.tree.root == none {
		return pieces
	}
	return b.tree.place(b.tree.root, sheet.Size{}, pieces)
}

// Moved returns the board's pieces on another stock, perhaps mirrored, and
// appends the parts of those that may not lie there.
func (b *Board) Moved(stock int, parts []int32) (*Board, []int32) {
	s := b.shop
	target, mirror := &s.problem.Stocks[stock], s.rand.Bits()
	if target.Size != b.stock.Size {
		mirror = 0
	}
	s.pieces = b.AppendPieces(s.pieces[:0])
	kept := s.pieces[:0]
	for _, piece := range s.pieces {
		for axis, extent := range target.Size {
			if mirror>>axis&1 == 1 {
				piece.Rect = piece.Slice(axis, extent-piece.Hi[axis], extent-piece.Lo[axis])
			}
		}
		if target.Allows(&s.problem.Parts[piece.Part], piece.Rect) {
			kept = append(kept, piece)
		} else {
			parts = append(parts, piece.Part)
		}
	}
	return s.Load(stock, kept), parts
}
