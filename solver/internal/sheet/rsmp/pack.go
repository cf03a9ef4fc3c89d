package rsmp

import (
	"slices"

	"cutplan/solver/internal/sheet"
)

// packer fills one sheet at a time.
type packer struct {
	problem *sheet.Problem
	meter   *sheet.Meter
	parts   []int32 // largest first

	// sound and solid are the residual spaces for parts that must avoid defects, and for those that may hide them.
	sound, solid, trial []sheet.Rect
	areas, best         []float64
}

// pack places what it can of the demand. If all must fit, it stops at the first piece that does not.
func (p *packer) pack(stock int, demand []int, all bool) (pieces []sheet.Piece, whole bool) {
	s := &p.problem.Stocks[stock]
	p.sound, p.solid, whole = append(p.sound[:0], s.Sound...), append(p.solid[:0], s.Solid...), true
	for _, part := range p.parts {
		for range demand[part] {
			at, ok := p.choose(&p.problem.Parts[part])
			if whole = whole && ok; !ok {
				break
			}
			pieces = append(pieces, sheet.Piece{Rect: at, Part: part})
			if p.sound = sheet.Subtract(p.sound, at, p.problem.Least); p.problem.Hiding {
				p.solid = sheet.Subtract(p.solid, at, p.problem.Least)
			}
		}
		if all && !whole {
			break
		}
	}
	return pieces, whole
}

// choose tries the four corners of every space, both ways round, and keeps the placement that leaves
// the largest space, then the largest second one, and so on. Out of time, it takes the first that fits.
func (p *packer) choose(part *sheet.Part) (at sheet.Rect, found bool) {
	spaces := p.sound
	if part.Hides {
		spaces = p.solid
	}
	sizes, n := part.Sizes()
	for _, space := range spaces {
		for _, size := range sizes[:n] {
			for corner := 0; corner < 4 && space.Size().Holds(size); corner++ {
				lo := space.Lo
				for axis := range lo {
					lo[axis] += int64(corner>>axis&1) * (space.Size()[axis] - size[axis])
				}
				if p.measure(spaces, sheet.At(lo, size)); !found || slices.Compare(p.areas, p.best) > 0 {
					at, found, p.best, p.areas = sheet.At(lo, size), true, p.areas, p.best
				}
				if !p.meter.Spend(10 + 4*len(spaces)) {
					return at, true
				}
			}
		}
	}
	return at, found
}

// measure lists the areas of the spaces that a piece would leave, largest first.
func (p *packer) measure(spaces []sheet.Rect, piece sheet.Rect) {
	p.trial, p.areas = sheet.Subtract(append(p.trial[:0], spaces...), piece, p.problem.Least), p.areas[:0]
	for _, space := range p.trial {
		p.areas = append(p.areas, space.Area())
	}
	slices.Sort(p.areas)
	slices.Reverse(p.areas)
}
