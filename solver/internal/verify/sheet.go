package verify

import (
	"cmp"
	"fmt"
	"slices"

	"cutplan/solver/model"
)

// A box is a rectangle by its corners, indexed by axis.
type box struct{ low, high model.Point }

func boxOf(r model.Rect) box {
	return box{model.Point{r.X, r.Y}, model.Point{r.X + r.Length, r.Y + r.Width}}
}

func (b box) apart(other box, gap model.Length) bool {
	return b.high[0]+gap <= other.low[0] || other.high[0]+gap <= b.low[0] ||
		b.high[1]+gap <= other.low[1] || other.high[1]+gap <= b.low[1]
}

// within is false also for a box whose far corner overflowed.
func (b box) within(outer box) bool {
	for axis := range 2 {
		if b.low[axis] < outer.low[axis] || b.high[axis] <= b.low[axis] || b.high[axis] > outer.high[axis] {
			return false
		}
	}
	return true
}

// An item is a piece or an offcut, with its place in the layout's lists.
type item struct {
	box
	index int
}

func sortAlong(items []item, axis int) {
	slices.SortFunc(items, func(a, b item) int {
		return cmp.Or(cmp.Compare(a.low[axis], b.low[axis]), a.index-b.index)
	})
}

func checkSheet(settings model.Settings, index model.Index, layout *model.Layout, uncut bool) error {
	stock, trim := index.Stock[layout.Stock], settings.Trim
	usable := box{model.Point{trim, trim}, model.Point{stock.Length - trim, stock.Width - trim}}
	items := make([]item, 0, len(layout.Pieces)+len(layout.Offcuts))
	for i, piece := range layout.Pieces {
		part := index.Parts[piece.Part]
		items = append(items, item{boxOf(piece.Rect(part)), i})
		if piece.Rotated && !part.Rotate {
			return fmt.Errorf("%s is turned against its grain", nameAt(layout, i))
		}
		if d := coveredDefect(items[i].box, stock); d >= 0 && !part.HidesDefects {
			return fmt.Errorf("%s covers defect %d", nameAt(layout, i), d+1)
		}
	}
	for _, offcut := range layout.Offcuts {
		items = append(items, item{boxOf(offcut), len(items)})
	}
	for _, it := range items {
		if !it.within(usable) {
			return fmt.Errorf("%s lies off the sheet or in its trim", nameAt(layout, it.index))
		}
		if len(stock.Outline) > 0 && !insideOutline(it.box, stock.Outline) {
			return fmt.Errorf("%s leaves the sheet's outline", nameAt(layout, it.index))
		}
	}
	if err := checkSpacing(layout, slices.Clone(items), settings.Kerf); err != nil || settings.Cuts == model.Free {
		return err
	}
	pieces := items[:len(layout.Pieces)]
	if err := checkStages(layout, pieces, settings); err != nil || uncut {
		return err
	}
	return checkCuts(layout, pieces, usable, settings.Kerf)
}

func coveredDefect(piece box, stock *model.Stock) int {
	return slices.IndexFunc(stock.Defects, func(d model.Rect) bool { return !piece.apart(boxOf(d), 0) })
}

func checkSpacing(layout *model.Layout, items []item, kerf model.Length) error {
	sortAlong(items, 0)
	for i, a := range items {
		for _, b := range items[i+1:] {
			if b.low[0] >= a.high[0]+kerf {
				break
			}
			if a.apart(b.box, kerf) {
				continue
			}
			fault := "overlaps"
			if a.apart(b.box, 0) {
				fault = "is less than a kerf from"
			}
			return fmt.Errorf("%s %s %s", nameAt(layout, a.index), fault, nameAt(layout, b.index))
		}
	}
	return nil
}
