package station

import (
	"cmp"
	"slices"

	"cutplan/solver/model"
)

// A repair chooses from only so many rows of unused stock, so that it stays quick: of offcuts,
// of new stock, and of new stock in one size.
const (
	mostOffcuts = 30
	mostNew     = 30
	mostOfASize = 10
)

// atHand picks the rows that a repair needs: those in use, and the largest and soundest spare ones of the board.
func atHand(mishap Mishap, plan *model.Plan, board model.Board) (rows []model.Stock) {
	inUse := map[string]bool{mishap.Hand: true}
	for _, layout := range plan.Layouts {
		inUse[layout.Stock] = true
	}
	var spare []model.Stock
	for _, s := range mishap.Stock {
		if inUse[s.ID] {
			rows = append(rows, s)
		} else if !isGone(s) && s.Board().Suits(board) {
			spare = append(spare, s)
		}
	}
	slices.SortStableFunc(spare, func(a, b model.Stock) int {
		return cmp.Or(cmp.Compare(b.Area(), a.Area()), len(a.Defects)-len(b.Defects))
	})
	offcuts, fresh, ofSize := 0, 0, map[model.Point]int{}
	for _, s := range spare {
		switch size := (model.Point{s.Length, s.Width}); {
		case s.Offcut && offcuts < mostOffcuts:
			rows, offcuts = append(rows, s), offcuts+1
		case !s.Offcut && (ofSize[size] == 0 || fresh < mostNew && ofSize[size] < mostOfASize):
			rows, fresh, ofSize[size] = append(rows, s), fresh+1, ofSize[size]+1
		}
	}
	return rows
}

func isGone(s model.Stock) bool { return s.Quantity != nil && *s.Quantity == 0 }
