package sheetjob

import (
	"cmp"
	"slices"

	"cutplan/solver/internal/sheet"
)

// NeediestFirst lists the groups by how much they depend on stock that they
// share. Planned in this order, a group with sheets of its own does not take
// those that another cannot do without.
func (s *Split) NeediestFirst() []int {
	users := map[*Pile]int{}
	for _, g := range s.Groups {
		for _, pile := range g.Piles {
			users[pile]++
		}
	}
	order, covered := make([]int, len(s.Groups)), make([]float64, len(s.Groups))
	for i, g := range s.Groups {
		var own, need float64
		for k, pile := range g.Piles {
			if users[pile] == 1 {
				own += float64(pile.Count) * g.Problem.Stocks[k].Size.Area()
			}
		}
		for _, part := range g.Problem.Parts {
			need += float64(part.Count) * part.Area
		}
		order[i], covered[i] = i, own/need
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(covered[a], covered[b]) })
	return order
}

// Allot sets the stock of group i to what the other groups' layouts leave, and
// reports whether that is a change.
func (s *Split) Allot(i int, layouts [][]sheet.Layout) (changed bool) {
	taken := map[*Pile]int{}
	for k, g := range s.Groups {
		for _, layout := range layouts[k] {
			if pile := g.Piles[layout.Stock]; k != i && pile.Count != sheet.Unlimited {
				taken[pile] += layout.Count
			}
		}
	}
	g := s.Groups[i]
	for k, pile := range g.Piles {
		stock := &g.Problem.Stocks[k]
		changed = changed || stock.Count != pile.Count-taken[pile]
		stock.Count = pile.Count - taken[pile]
	}
	return changed
}

// Area restates an area of the group's problem in the job's square units, in which groups compare.
func (g *Group) Area(area float64) float64 { return area * g.grid.step.Float() * g.grid.step.Float() }

// Shares reports whether two groups draw on a pile that can run out.
func (s *Split) Shares() bool {
	seen := map[*Pile]bool{}
	for _, g := range s.Groups {
		for _, pile := range g.Piles {
			if seen[pile] && pile.Count != sheet.Unlimited {
				return true
			}
			seen[pile] = true
		}
	}
	return false
}
