package saw

import "cutplan/solver/internal/sheet"

// Plan scores some layouts. Those with the same stock and parts become one,
// lying the way that finishes best. The argument is not changed.
func (s *Saw) Plan(layouts []sheet.Layout) *sheet.Plan {
	plan := &sheet.Plan{Layouts: make([]sheet.Layout, 0, len(layouts))}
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
			seen[key] = len(plan.Layouts)
			plan.Layouts = append(plan.Layouts, layout)
			continue
		}
		twin := &plan.Layouts[i]
		twin.Count += layout.Count
		if layout.Finish.Better(twin.Finish) {
			twin.Pieces, twin.Finish = layout.Pieces, layout.Finish
		}
	}
	for _, layout := range plan.Layouts {
		stock, count := &s.problem.Stocks[layout.Stock], float64(layout.Count)
		plan.Cost += count * stock.Cost
		plan.Wear += count * stock.Wear
		plan.Offcuts += count * layout.Finish.Offcuts
		plan.Cuts += layout.Count * layout.Finish.Cuts
		plan.Sheets += layout.Count
	}
	plan.Different = len(plan.Layouts)
	missing, _ := s.problem.Rest(plan.Layouts)
	for part, count := range missing {
		plan.Missing += float64(count) * s.problem.Parts[part].Worth
	}
	return plan
}
