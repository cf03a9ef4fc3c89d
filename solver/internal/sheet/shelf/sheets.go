package shelf

import (
	"cmp"
	"slices"

	"cutplan/solver/internal/sheet"
	"cutplan/solver/internal/sheet/greedy"
)

// Stages is how many rounds of cuts shelves take: rips, then crosscuts.
const Stages = 2

// Plan lays turnable parts flat. What then fits no sheet that is left gets a second chance upright.
// If the meter runs out, the rest is placed greedily.
func Plan(problem *sheet.Problem, rule Rule, meter *sheet.Meter) (layouts []sheet.Layout) {
	stocks := problem.SortedStocks(func(a, b *sheet.Stock) int {
		return cmp.Or(sheet.ByValue(a, b), cmp.Compare(b.Size.Area(), a.Size.Area()), cmp.Compare(a.Quality, b.Quality))
	})
	usual := stocks[max(0, slices.IndexFunc(stocks, func(i int) bool { return problem.Stocks[i].Cost > 0 }))]
	for way := range 2 {
		demand, supply := problem.Rest(layouts)
		var runs []run
		for i, count := range demand {
			if count > 0 {
				runs = append(runs, run{int32(i), orient(problem, &problem.Parts[i], way), count})
			}
		}
		s := stacker{problem: problem, shelves: shelve(runs, problem.Stocks[usual].Size[0], rule)}
		for _, stock := range stocks {
			for supply[stock] > 0 && len(s.shelves) > 0 {
				if !meter.Spend(len(s.shelves) * (1 + len(problem.Stocks[stock].Sound))) {
					return greedy.Extend(problem, layouts, meter)
				}
				layout := s.fill(stock, supply[stock])
				if len(layout.Pieces) == 0 {
					break
				}
				layouts, supply[stock] = append(layouts, layout), supply[stock]-layout.Count
			}
		}
	}
	return layouts
}

func orient(problem *sheet.Problem, part *sheet.Part, way int) sheet.Size {
	sizes, n := part.Sizes()
	if n == 2 && sizes[0][0] < sizes[0][1] {
		sizes[0], sizes[1] = sizes[1], sizes[0]
	}
	flat := sheet.Part{Size: sizes[0], Hides: part.Hides}
	if !slices.ContainsFunc(problem.Stocks, func(s sheet.Stock) bool { return s.Holds(&flat) }) {
		way = 1
	}
	return sizes[min(way, n-1)]
}

// stacker is the second phase: first fit by falling height.
type stacker struct {
	problem *sheet.Problem
	shelves []shelf
}

// fill stacks shelves on a sheet, and uses that layout as often as the shelves and the supply allow.
func (s *stacker) fill(stock, supply int) sheet.Layout {
	layout, on := sheet.Layout{Stock: stock, Count: supply}, &s.problem.Stocks[stock]
	taken := make([]int, len(s.shelves))
	var spills []shelf
	for y := int64(0); y < on.Size[1]; y = nextLevel(on, y) {
		for i, sh := range s.shelves {
			for taken[i] < sh.count {
				pieces, spill, top := s.lay(on, sh, y)
				if len(pieces) == 0 {
					break
				}
				if layout.Pieces, y = append(layout.Pieces, pieces...), top; len(spill.runs) > 0 {
					spills = append(spills, spill)
				}
				taken[i]++
				layout.Count = min(layout.Count, sh.count/taken[i])
			}
		}
	}
	for i := range s.shelves {
		s.shelves[i].count -= taken[i] * layout.Count
	}
	s.shelves = slices.DeleteFunc(s.shelves, func(sh shelf) bool { return sh.count == 0 })
	for _, spill := range spills {
		spill.count = layout.Count
		s.keep(spill, on.Size[0])
	}
	return layout
}

// nextLevel is the first height above y at which more room begins.
func nextLevel(stock *sheet.Stock, y int64) int64 {
	next := stock.Size[1]
	for _, room := range slices.Concat(stock.Sound, stock.Solid) {
		if room.Lo[1] > y {
			next = min(next, room.Lo[1])
		}
	}
	return next
}

// lay puts a shelf's pieces at a height, stepping past defects. Those pushed off the end spill.
func (s *stacker) lay(stock *sheet.Stock, sh shelf, y int64) (pieces []sheet.Piece, spill shelf, top int64) {
	if y+sh.height() > stock.Size[1] {
		return nil, spill, y
	}
	var x int64
	for _, r := range sh.runs {
		for ; r.count > 0; r.count-- {
			at, found := sheet.Rect{}, false
			for _, room := range stock.Room(&s.problem.Parts[r.part]) {
				if try := sheet.At(sheet.Size{max(x, room.Lo[0]), y}, r.size); room.Contains(try) && (!found || try.Lo[0] < at.Lo[0]) {
					at, found = try, true
				}
			}
			if !found {
				spill.runs = append(spill.runs, r)
				break
			}
			pieces, x, top = append(pieces, sheet.Piece{Rect: at, Part: r.part}), at.Hi[0], max(top, at.Hi[1])
		}
	}
	return pieces, spill, top
}

// keep adds spilled pieces to a waiting shelf that is tall enough and has room, or else makes them a shelf.
func (s *stacker) keep(spill shelf, length int64) {
	var need int64
	for _, r := range spill.runs {
		need += int64(r.count) * r.size[0]
	}
	i := 0
	for ; i < len(s.shelves) && s.shelves[i].height() >= spill.height(); i++ {
		if sh := &s.shelves[i]; sh.room >= need && sh.count == spill.count {
			sh.runs, sh.room = slices.Concat(sh.runs, spill.runs), sh.room-need
			return
		}
	}
	spill.room = length - need
	s.shelves = slices.Insert(s.shelves, i, spill)
}
