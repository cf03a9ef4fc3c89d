package line

import (
	"math"
	"slices"

	"cutplan/solver/internal/bar"
	"cutplan/solver/internal/sheet"
)

// A sequence is the slats in processing order. Filling the bars in turn, each as far as it goes, takes the fewest.
type sequence struct {
	problem bar.Problem
	rates   sheet.Line
	slats   []int32
	lengths []int64 // by part
	// stocks has the bars that may be used, in order, and spare the length that they have beyond the slats.
	stocks []int
	spare  int64

	cost float64
	// setup sums the set-up cost up to each slat, and loose counts the ungrouped slats in the runs before its own.
	setup []float64
	loose []int32
	// runStart and runEnd bound each slat's run of equals.
	runStart, runEnd []int32
	// barOf has each slat's bar, and bars where each bar starts what was wasted before it, and its room.
	barOf []int32
	bars  []barStart
	trial []int32
}

type barStart struct {
	slat         int
	wasted, room int64
}

// A span is the slats from one place up to another, perhaps backwards.
type span struct {
	from, to int
	reversed bool
}

func newSequence(p bar.Problem, layouts []sheet.Layout, extra []int) *sequence {
	q := &sequence{problem: p, rates: *p.Line}
	for part := range p.Parts {
		q.lengths = append(q.lengths, p.Length(int32(part)))
	}
	for _, layout := range layouts {
		for range layout.Count {
			q.stocks = append(q.stocks, layout.Stock)
			for _, piece := range layout.Pieces {
				q.slats, q.spare = append(q.slats, piece.Part), q.spare-q.lengths[piece.Part]
			}
		}
	}
	q.stocks = append(q.stocks, extra...)
	for _, stock := range q.stocks {
		q.spare += p.Room(stock)
	}
	n := len(q.slats)
	q.setup, q.loose, q.runStart, q.runEnd, q.barOf, q.trial = make([]float64, n), make([]int32, n), make([]int32, n), make([]int32, n), make([]int32, n), make([]int32, n)
	q.index()
	return q
}

func (q *sequence) change(a, b int32) float64 {
	if a == b {
		return 0
	}
	return q.rates.PerChange + q.rates.PerStep*math.Abs(float64(q.lengths[a]-q.lengths[b]))
}

// index works out everything that follows from the slats.
func (q *sequence) index() {
	group, start := int32(q.rates.Group), int32(0)
	var setup float64
	var loose int32
	for i, part := range q.slats {
		if i > 0 && part != q.slats[i-1] {
			setup, loose, start = setup+q.change(q.slats[i-1], part), loose+(int32(i)-start)%group, int32(i)
		}
		q.setup[i], q.loose[i], q.runStart[i] = setup, loose, start
	}
	end := int32(len(q.slats))
	q.cost = setup + q.rates.PerLoose*float64(loose+(end-start)%group)
	for i := end - 1; i >= 0; i-- {
		if q.runEnd[i] = end; q.runStart[i] == i {
			end = i
		}
	}
	q.bars = q.bars[:0]
	for i, wasted := 0, int64(0); i < len(q.slats); {
		next, room := q.fill(q.slats, i, len(q.bars))
		q.bars, wasted = append(q.bars, barStart{i, wasted, room}), wasted+room
		for ; i < next; i++ {
			q.barOf[i] = int32(len(q.bars) - 1)
		}
	}
}

// fill puts slats on a bar from the i-th on, and returns the first that does not fit and the room left.
func (q *sequence) fill(slats []int32, i, bar int) (next int, room int64) {
	room = q.problem.Room(q.stocks[bar])
	for end := min(len(slats), i+q.problem.Slots()); i < end && q.lengths[slats[i]] <= room; i++ {
		room -= q.lengths[slats[i]]
	}
	return i, room
}

// costOf is the cost of the sequence that some spans make, in time that does not depend on their lengths.
func (q *sequence) costOf(spans []span) (cost float64) {
	group, last := int32(q.rates.Group), int32(-1)
	var run, loose int32
	for _, s := range spans {
		if s.from == s.to {
			continue
		}
		first, final := q.slats[s.from], q.slats[s.to-1]
		head, tail := q.runEnd[s.from]-int32(s.from), int32(s.to)-q.runStart[s.to-1]
		if s.reversed {
			first, final, head, tail = final, first, tail, head
		}
		if first != last && last >= 0 {
			cost, loose, run = cost+q.change(last, first), loose+run%group, 0
		}
		if second := int(q.runEnd[s.from]); second >= s.to {
			run += int32(s.to - s.from)
		} else {
			cost += q.setup[s.to-1] - q.setup[s.from]
			loose, run = loose+(run+head)%group+q.loose[s.to-1]-q.loose[second], tail
		}
		last = final
	}
	return cost + q.rates.PerLoose*float64(loose+run%group)
}

// try takes up the sequence that the spans make, if the bars hold it. The first and last spans stay in place.
func (q *sequence) try(spans []span) bool {
	first := int(q.barOf[max(0, spans[0].to-1)])
	trial, settled := append(q.trial[:0], q.slats[:spans[0].to]...), spans[len(spans)-1].from
	for _, s := range spans[1:] {
		if trial = append(trial, q.slats[s.from:s.to]...); s.reversed {
			slices.Reverse(trial[len(trial)-(s.to-s.from):])
		}
	}
	for bar, i, wasted := first, q.bars[first].slat, q.bars[first].wasted; i < len(trial); bar++ {
		if bar == len(q.stocks) || wasted > q.spare {
			return false
		}
		// Past the change, a bar that starts no earlier than it did leaves no more for the rest.
		if i >= settled && bar < len(q.bars) && i >= q.bars[bar].slat {
			break
		}
		next, room := q.fill(trial, i, bar)
		i, wasted = next, wasted+room
	}
	q.slats, q.trial = trial, q.slats
	q.index()
	return true
}

// moved is the spans for putting the slats of one span before a place outside it.
func moved(to []span, s span, before, n int) []span {
	if before <= s.from {
		return append(to[:0], span{to: before}, s, span{from: before, to: s.from}, span{from: s.to, to: n})
	}
	return append(to[:0], span{to: s.from}, span{from: s.to, to: before}, s, span{from: before, to: n})
}

// exchanged is the spans for two that do not overlap changing places.
func exchanged(to []span, a, b span, n int) []span {
	if b.from < a.from {
		a, b = b, a
	}
	return append(to[:0], span{to: a.from}, b, span{from: a.to, to: b.from}, a, span{from: b.to, to: n})
}

func (q *sequence) plan(slats []int32) *sheet.Plan {
	var layouts []sheet.Layout
	for i, k := 0, 0; i < len(slats); k++ {
		next, _ := q.fill(slats, i, k)
		layouts, i = append(layouts, q.problem.Layout(bar.InOrder(q.stocks[k], slats[i:next]), 1)), next
	}
	return Plan(q.problem, layouts)
}
