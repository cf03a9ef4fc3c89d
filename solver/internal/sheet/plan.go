package sheet

import (
	"cmp"
	"math"
)

// Piece is a placed piece of a part.
type Piece struct {
	Rect
	Part int32
}

// Layout is one way to fill a sheet, used Count times. Plans share their
// layouts' pieces, so nobody may change or reorder them.
type Layout struct {
	Stock  int
	Count  int
	Pieces []Piece
	// Finish is zero until a saw has assessed the layout.
	Finish Finish
}

// Finish is how a layout does on the later goals.
type Finish struct {
	Known bool
	// Offcuts sums the squared areas of the reusable offcuts, so that one large beats two small.
	Offcuts float64
	Cuts    int
}

// Better reports whether f leaves larger offcuts than other, or the same for fewer cuts.
func (f Finish) Better(other Finish) bool {
	return cmp.Or(Compare(other.Offcuts, f.Offcuts), cmp.Compare(f.Cuts, other.Cuts)) < 0
}

// Used is the area that the pieces take, kerf included.
func (l *Layout) Used() (area float64) {
	for i := range l.Pieces {
		area += l.Pieces[i].Area()
	}
	return area
}

// Key is the same for layouts of the same stock and parts, however they lie.
func (l *Layout) Key() uint64 {
	key := Mix(^uint64(l.Stock))
	for i := range l.Pieces {
		key += PartKey(l.Pieces[i].Part)
	}
	return key
}

// PartKey is a part's term in a layout's key.
func PartKey(part int32) uint64 { return Mix(uint64(part)) }

// Mix is the finaliser of SplitMix64.
func Mix(x uint64) uint64 {
	x += 0x9e3779b97f4a7c15
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}

// Plan is a solution, perhaps a partial one. It is never changed once made.
type Plan struct {
	Layouts []Layout
	Score
}

// Score holds the goals of a plan, in the order in which they count.
type Score struct {
	Missing    float64 // the worth of what is not placed
	Cost, Wear float64
	Line       float64 // set only once a line's pieces are in order
	Offcuts    float64
	Cuts       int
	Different  int // layouts
	Sheets     int
}

// Better reports whether s is strictly better than other.
func (s Score) Better(other Score) bool {
	return cmp.Or(Compare(s.Missing, other.Missing), Compare(s.Cost, other.Cost), Compare(s.Wear, other.Wear),
		Compare(other.Offcuts, s.Offcuts), cmp.Compare(s.Cuts, other.Cuts), cmp.Compare(s.Different, other.Different)) < 0
}

// Compare orders two sums, taking as equal those that differ by rounding alone.
func Compare(a, b float64) int {
	if math.Abs(a-b) <= 1e-11*min(math.Abs(a), math.Abs(b)) {
		return 0
	}
	return cmp.Compare(a, b)
}

// Rest returns the pieces of each part still to be placed after some layouts,
// and the sheets left of each stock.
func (p *Problem) Rest(layouts []Layout) (demand, supply []int) {
	demand, supply = p.Demand(), p.Supply()
	for _, layout := range layouts {
		supply[layout.Stock] -= layout.Count
		for i := range layout.Pieces {
			demand[layout.Pieces[i].Part] -= layout.Count
		}
	}
	return demand, supply
}

// LargestWaste is the largest sound rectangle that some pieces leave on a sheet, or an empty one.
func (p *Problem) LargestWaste(stock int, pieces []Piece) (largest Rect) {
	s, least := &p.Stocks[stock], Size{p.Kerf + 1, p.Kerf + 1}
	empty := []Rect{{Hi: s.Size}}
	for i := range pieces {
		empty = Subtract(empty, pieces[i].Rect, least)
	}
	for _, r := range SubtractAll(SubtractAll(empty, s.Gaps, least), s.Defects, least) {
		if r.Area() > largest.Area() {
			largest = r
		}
	}
	return largest
}

// Score makes a plan of some finished layouts, as they are.
func (p *Problem) Score(layouts []Layout) *Plan {
	plan := &Plan{Layouts: layouts}
	for _, layout := range plan.Layouts {
		stock, count := &p.Stocks[layout.Stock], float64(layout.Count)
		plan.Cost += count * stock.Cost
		plan.Wear += count * stock.Wear
		plan.Offcuts += count * layout.Finish.Offcuts
		plan.Cuts += layout.Count * layout.Finish.Cuts
		plan.Sheets += layout.Count
	}
	plan.Different = len(plan.Layouts)
	missing, _ := p.Rest(plan.Layouts)
	for part, count := range missing {
		plan.Missing += float64(count) * p.Parts[part].Worth
	}
	return plan
}
