package line

import "slices"

// The shares of the moves that take whole bars, and that take slats near or far. The rest trade slats between bars.
const barShare, nearShare, farShare = 0.38, 0.14, 0.12

const (
	likeShare  = 0.9  // of the moves, aim at a slat of the same width
	pushShare  = 0.03 // of the trades that overfill a bar, are tried even so
	tradeTries = 14
)

func (a *Annealer) barAt(i int) span {
	q := a.q
	bar := int(q.barOf[i])
	if bar+1 < len(q.bars) {
		return span{from: q.bars[bar].slat, to: q.bars[bar+1].slat}
	}
	return span{from: q.bars[bar].slat, to: len(q.slats)}
}

// piece is a few slats of one bar, from the i-th on, or that bar's share of its run.
func (a *Annealer) piece(i int) span {
	bits, bar := a.rand.Bits(), a.barAt(i)
	s := span{i, min(i+1+int(bits&3)*int(bits>>2&1), bar.to), bits>>3&1 == 1}
	if bits>>4&3 == 0 {
		s.from, s.to = max(int(a.q.runStart[i]), bar.from), min(int(a.q.runEnd[i]), bar.to)
	}
	return s
}

// like is, more often than not, the place of a slat as wide as the i-th, in another run.
func (a *Annealer) like(i int) int {
	q := a.q
	j := a.rand.IntN(len(q.slats))
	if a.rand.Float() >= likeShare {
		return j
	}
	for tries := min(100, len(q.slats)); tries > 0 && (q.slats[j] != q.slats[i] || q.runStart[j] == q.runStart[i]); tries-- {
		if j = int(q.runEnd[j]); j == len(q.slats) {
			j = 0
		}
	}
	return j + a.rand.IntN(int(q.runEnd[j])-j)
}

// propose draws a change, or nil for one that would change nothing or hardly fit.
func (a *Annealer) propose() []span {
	q, r := a.q, a.rand
	n := len(q.slats)
	i := r.IntN(n)
	switch kind := r.Float(); {
	case kind < barShare:
		return a.moveBars(i)
	case kind < barShare+nearShare:
		return a.move(a.piece(i), max(0, min(n, i+r.IntN(11)-5)))
	case kind < barShare+nearShare+farShare:
		return a.move(a.piece(i), a.like(i)+r.IntN(2))
	}
	return a.trade(i)
}

func (a *Annealer) move(s span, before int) []span {
	if q := a.q; before < s.from && int(q.runStart[s.to-1]) > before || before > s.to && int(q.runEnd[s.from]) < before {
		return moved(a.spans, s, before, len(q.slats))
	}
	return nil
}

// moveBars turns or moves whole bars, which always fit, so that one of their ends meets its like.
func (a *Annealer) moveBars(i int) []span {
	n, r := len(a.q.slats), a.rand
	s := a.barAt(i)
	t := a.barAt(a.like([2]int{s.from, s.to - 1}[r.IntN(2)]))
	if r.IntN(2) == 0 {
		from, to := min(s.from, t.from), max(s.from, t.from)
		if r.IntN(2) == 0 {
			from, to = min(s.to, t.to), max(s.to, t.to)
		}
		if from == to {
			from, to = s.from, s.to
		}
		return append(a.spans[:0], span{to: from}, span{from, to, true}, span{from: to, to: n})
	}
	s.to, s.reversed = a.barAt(min(n-1, i+r.IntN(1+r.IntN(24)))).to, r.IntN(2) == 0
	if before := [2]int{t.from, t.to}[r.IntN(2)]; before < s.from || before > s.to {
		return moved(a.spans, s, before, n)
	}
	return nil
}

// trade exchanges some slats between two bars. Each lot goes where it suits its new bar best.
func (a *Annealer) trade(i int) []span {
	q, n := a.q, len(a.q.slats)
	s := a.piece(i)
	var t span
	for tries := tradeTries; ; tries-- {
		if tries == 0 {
			return nil
		}
		t = a.piece(max(0, min(n-1, a.like(i)+a.rand.IntN(5)-2)))
		more := a.length(t) - a.length(s)
		fits := more <= q.bars[q.barOf[s.from]].room && -more <= q.bars[q.barOf[t.from]].room
		// One that does not fit might still, by pushing slats on to the next bars.
		if q.barOf[s.from] != q.barOf[t.from] && (fits || a.rand.Float() < pushShare) && !slices.Equal(q.slats[s.from:s.to], q.slats[t.from:t.to]) {
			break
		}
	}
	if t.from < s.from {
		s, t = t, s
	}
	spans, from := a.replace(a.spans[:0], 0, s, t)
	spans, from = a.replace(spans, from, t, s)
	return append(spans, span{from: from, to: n})
}

func (a *Annealer) length(s span) (length int64) {
	for _, part := range a.q.slats[s.from:s.to] {
		length += a.q.lengths[part]
	}
	return length
}

// replace appends the spans from a place on that take out some slats and put others into the same bar, and returns where they end.
func (a *Annealer) replace(spans []span, from int, out, in span) ([]span, int) {
	q, bar := a.q, a.barAt(out.from)
	first, last := q.slats[in.from], q.slats[in.to-1]
	if in.reversed {
		first, last = last, first
	}
	best, least := out.from, 1e300
	for at := max(bar.from, out.from-6); at <= min(bar.to, out.to+6); at++ {
		before, after := at-1, at
		if at == out.from {
			after, at = out.to, out.to
		}
		cost := q.rates.PerLoose * a.rand.Float()
		if before >= 0 {
			cost += q.change(q.slats[before], first)
		}
		if after < len(q.slats) {
			cost += q.change(last, q.slats[after])
		}
		if before >= 0 && after < len(q.slats) {
			cost -= q.change(q.slats[before], q.slats[after])
		}
		if cost < least {
			best, least = before+1, cost
		}
	}
	if best <= out.from {
		return append(spans, span{from: from, to: best}, in, span{from: best, to: out.from}), out.to
	}
	return append(spans, span{from: from, to: out.from}, span{from: out.to, to: best}, in), best
}
