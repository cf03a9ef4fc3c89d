package saw

import "cutplan/solver/internal/sheet"

// Plan scores some layouts. Those with the same stock and parts become one,
// lying the way that finishes best. The argument is not changed.
func (s *Saw) Plan(layouts []sheet.Layout) *sheet.Plan {
	merged := make([]sheet.Layout, 0, len(layouts))
	seen := make(map[uint64]int, len(layouts))
	for _, layout := range layouts {
		if layout.Count == 0 || len(layout.Pieces) == 0 {
			continue
		}
		if !layout.Finish.Known {
			layout.Finish = s.Cut(layout.Stock, layout.Pieces)
		}
		key := layout.Key()
		i, ok := seen[key]
		if !ok {
			seen[key] = len(merged)
			merged = append(merged, layout)
			continue
		}
		twin := &merged[i]
		twin.Count += layout.Count
		if layout.Finish.Better(twin.Finish) {
			twin.Pieces, twin.Finish = layout.Pieces, layout.Finish
		}
	}
	return s.problem.Score(merged)
}
