// Package sheet is the vocabulary of the sheet engines: one material's parts
// and stock in plain integers.
//
// One kerf is added to every part and to every sheet, and the trim is gone, so
// that pieces may simply touch. Integers decide every fit. Areas are floats,
// which only steer the search.
package sheet

import "math"

// Unlimited is the count of stock that never runs out.
const Unlimited = math.MaxInt32

// Part is a demand for equal pieces.
type Part struct {
	Size  Size
	Count int
	Turns bool
	Hides bool // it may cover a defect
	// Area includes the kerf, and Worth does not.
	Area, Worth float64
}

// Sizes returns the n ways in which the part can lie.
func (p *Part) Sizes() (sizes [2]Size, n int) {
	if p.Turns && p.Size[0] != p.Size[1] {
		return [2]Size{p.Size, p.Size.Turned()}, 2
	}
	return [2]Size{p.Size}, 1
}

// Stock is a supply of equal sheets.
type Stock struct {
	Size Size
	// Count is what a plan may take. Most adds the sheets that other materials
	// hold and might give up, which a bound must allow for.
	Count, Most int
	Cost        float64
	// Wear is the sheet's quality times its area: what a plan should spare.
	Wear, Quality float64
	// Defects may be covered by parts that hide them, and Gaps, which lie
	// outside an outline, by none. Both have lost a kerf on their low sides, so
	// one that is thinner than the kerf has Lo above Hi. Rect's methods allow for that.
	Defects, Gaps []Rect
	// Rough says that the gaps are steps along a slanted edge. They take a little
	// too much, so nothing may be proved from them.
	Rough bool
	// Sound and Solid are the maximal rectangles clear of all obstacles, and of the gaps alone.
	Sound, Solid []Rect
}

// Flawless reports whether pieces may lie anywhere on the sheet.
func (s *Stock) Flawless() bool { return len(s.Defects) == 0 && len(s.Gaps) == 0 }

// Room lists the maximal rectangles in which the part may lie.
func (s *Stock) Room(part *Part) []Rect {
	if part.Hides {
		return s.Solid
	}
	return s.Sound
}

// Holds reports whether one piece of the part fits on an empty sheet.
func (s *Stock) Holds(part *Part) bool {
	for _, room := range s.Room(part) {
		if size := room.Size(); size.Holds(part.Size) || part.Turns && size.Holds(part.Size.Turned()) {
			return true
		}
	}
	return false
}

// Allows reports whether a piece of the part may lie at r.
func (s *Stock) Allows(part *Part, r Rect) bool {
	for _, room := range s.Room(part) {
		if room.Contains(r) {
			return true
		}
	}
	return false
}

// Problem is one material of a job. Engines only read it, so they can share it.
type Problem struct {
	Parts  []Part
	Stocks []Stock
	Free   bool // cuts need not run from edge to edge
	Stages int  // 0 is no limit
	Kerf   int64
	// MinOffcut is the smallest reusable leftover, kerf included, lying either way.
	MinOffcut Size
	// MaxParts and Line are for bars. Zero and nil mean none.
	MaxParts int
	Line     *Line

	// Least and LeastArea are the smallest sides and area of any piece.
	Least     Size
	LeastArea float64
	// Hiding is true if some part may cover a defect.
	Hiding bool
}

// Line is what an order of bars' pieces costs: for each step and each change of length, and each piece in no group.
type Line struct {
	PerStep, PerChange, PerLoose float64
	Group                        int
}

// Prepare fills in the derived fields of the problem, its parts and its stock.
func (p *Problem) Prepare() {
	p.Least, p.LeastArea, p.Hiding = Size{math.MaxInt64, math.MaxInt64}, math.Inf(1), false
	for i := range p.Parts {
		part := &p.Parts[i]
		part.Area = part.Size.Area()
		part.Worth = Size{part.Size[0] - p.Kerf, part.Size[1] - p.Kerf}.Area()
		p.LeastArea, p.Hiding = min(p.LeastArea, part.Area), p.Hiding || part.Hides
		sizes, n := part.Sizes()
		for _, size := range sizes[:n] {
			p.Least = Size{min(p.Least[0], size[0]), min(p.Least[1], size[1])}
		}
	}
	for i := range p.Stocks {
		s := &p.Stocks[i]
		s.Solid = SubtractAll([]Rect{{Hi: s.Size}}, s.Gaps, p.Least)
		s.Sound = SubtractAll(s.Solid, s.Defects, p.Least)
	}
}

// Demand lists the count of each part.
func (p *Problem) Demand() []int {
	demand := make([]int, len(p.Parts))
	for i := range p.Parts {
		demand[i] = p.Parts[i].Count
	}
	return demand
}

// Supply lists the count of each stock.
func (p *Problem) Supply() []int {
	supply := make([]int, len(p.Stocks))
	for i := range p.Stocks {
		supply[i] = p.Stocks[i].Count
	}
	return supply
}

// Reusable reports whether a leftover of this size is worth keeping.
func (p *Problem) Reusable(size Size) bool {
	return size.Holds(p.MinOffcut) || size.Holds(p.MinOffcut.Turned())
}
