// Package shelf has the two-phase methods that Rakotondrasolo describes: pieces
// go on shelves across an endless strip, tallest first, and shelves go on sheets.
package shelf

import (
	"cmp"
	"slices"

	"cutplan/solver/internal/sheet"
)

// Rule says which shelf gets a piece.
type Rule int

// The rules: the newest shelf, the lowest that has room, or the one left with least room.
const (
	NextFit Rule = iota
	FirstFit
	BestFit
)

// A run is some pieces of one part, side by side.
type run struct {
	part  int32
	size  sheet.Size
	count int
}

// A shelf stands for count equal shelves. Its first run is its tallest.
type shelf struct {
	runs  []run
	room  int64
	count int
}

func (s shelf) height() int64 { return s.runs[0].size[1] }

// with returns count shelves like this one, with some more pieces on each.
func (s shelf) with(r run, each, count int) shelf {
	r.count = each
	return shelf{append(slices.Clip(s.runs), r), s.room - int64(each)*r.size[0], count}
}

// shelve is the first phase, on a strip of the given length.
func shelve(runs []run, length int64, rule Rule) (shelves []shelf) {
	slices.SortStableFunc(runs, func(a, b run) int {
		return cmp.Or(cmp.Compare(b.size[1], a.size[1]), cmp.Compare(b.size[0], a.size[0]))
	})
	for _, r := range runs {
		for r.count > 0 {
			i := rule.choose(shelves, r.size[0])
			if i < 0 { // the longest pieces may suit only other stock, and get a shelf of their own length
				i, shelves = len(shelves), append(shelves, shelf{room: max(length, r.size[0]), count: r.count})
			}
			old := shelves[i]
			each := min(r.count, int(old.room/r.size[0]))
			n := min(old.count, r.count/each)
			filled := []shelf{old.with(r, each, n)}
			if rule == NextFit && n > 1 { // only the last of them stays open
				filled = []shelf{old.with(r, each, n-1), old.with(r, each, 1)}
			}
			if old.count -= n; old.count > 0 && len(old.runs) > 0 {
				filled = append(filled, old)
			}
			shelves, r.count = slices.Replace(shelves, i, i+1, filled...), r.count-each*n
		}
	}
	return shelves
}

func (rule Rule) choose(shelves []shelf, length int64) int {
	chosen := -1
	for i, s := range shelves {
		switch {
		case s.room < length, rule == NextFit && i < len(shelves)-1:
		case rule != BestFit:
			return i
		case chosen < 0 || s.room < shelves[chosen].room:
			chosen = i
		}
	}
	return chosen
}
