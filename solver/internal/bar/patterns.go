package bar

import "iter"

// Patterns yields a stock's patterns in the order of Rodrigo and others: as many of the longest part as fit,
// then of the next, and so on; then the last count that can be lowered is, and the rest is filled again.
// The demand is not regarded.
func (p Problem) Patterns(stock int) iter.Seq[Pattern] {
	return func(yield func(Pattern) bool) {
		counts := make([]int, len(p.Longest))
		for from := 0; ; {
			pattern, room, slots := Pattern{Stock: stock}, p.Room(stock), p.Slots()
			for i, part := range p.Longest {
				if i >= from {
					counts[i] = min(slots, int(room/p.Length(part)))
				}
				if counts[i] > 0 {
					pattern.Runs = append(pattern.Runs, Run{part, counts[i]})
					room, slots = room-int64(counts[i])*p.Length(part), slots-counts[i]
				}
			}
			if len(pattern.Runs) > 0 && !yield(pattern) {
				return
			}
			for from = len(counts) - 1; from > 0 && counts[from-1] == 0; {
				from--
			}
			if from == 0 {
				return
			}
			counts[from-1]--
		}
	}
}
