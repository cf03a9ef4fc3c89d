// Package report puts a plan into the shop's words and figures. The window, the
// command line and the paper all say what it says.
package report

import (
	"cmp"
	"fmt"
	"strconv"

	"cutplan/internal/say"
	"cutplan/solver/model"
)

// Report describes a verified plan.
type Report struct {
	*model.Plan
	model.Index

	Fetch          []Fetch
	Placed, Missed int // pieces
	// Yield is the parts' share of the stock's area, and OffcutShare that of the reusable offcuts.
	Yield, OffcutShare float64
	Offcuts, Cuts      int
	// Cost sums the sheets that have a price. Unpriced counts the others, offcuts apart.
	Cost             float64
	Priced, Unpriced int
	// Costs are the whole job's, and Orders those of each order.
	Costs      Costs
	Orders     []Costs
	BandMetres map[string]float64

	// Bins is for lots.
	Bins []Bin

	// order has the row of each part or demand, and lastLot the last lot that each demand needs.
	order   map[string]int
	lastLot []int
	// firstBar numbers each layout's first bar among those of its material.
	firstBar []int
	longest  model.Length
}

// Fetch is the sheets of one kind that the plan takes.
type Fetch struct {
	Material, Size string
	Sheets         int
	Names          []string
	Cost           float64
	// ToBuy counts those whose stock is unlimited, and so not on hand.
	ToBuy     int
	CostToBuy float64
}

// Of works out a plan's figures.
func Of(plan *model.Plan) *Report {
	r := &Report{Plan: plan, Index: plan.Job.Index(), order: make(map[string]int, len(plan.Job.Parts))}
	for i := range plan.Job.Parts {
		r.order[plan.Job.Parts[i].ID] = i
	}
	if plan.Kind == model.Lots {
		r.countLots()
	}
	var stockArea float64
	bars := map[string]int{}
	for i := range plan.Layouts {
		layout := &plan.Layouts[i]
		area := float64(layout.Count) * r.Stock[layout.Stock].Area()
		stockArea, r.Yield = stockArea+area, r.Yield+area*r.LayoutYield(layout)
		r.firstBar, r.longest = append(r.firstBar, 1+bars[r.Material(layout)]), max(r.longest, r.Stock[layout.Stock].Length)
		bars[r.Material(layout)] += layout.Count
		r.Placed += layout.Count * len(layout.Pieces)
		r.Cuts += layout.Count * len(layout.Cuts)
		r.Offcuts += layout.Count * len(layout.Offcuts)
		for _, offcut := range layout.Offcuts {
			r.OffcutShare += float64(layout.Count) * offcut.Area()
		}
	}
	r.Yield, r.OffcutShare = r.Yield/cmp.Or(stockArea, 1), r.OffcutShare/cmp.Or(stockArea, 1)
	for _, unplaced := range plan.Unplaced {
		r.Missed += unplaced.Quantity
	}
	r.listFetch()
	r.countCosts()
	return r
}

func (r *Report) listFetch() {
	kinds, named := map[[2]string]int{}, map[string]bool{}
	for i := range r.Layouts {
		layout := &r.Layouts[i]
		stock := r.Stock[layout.Stock]
		kind := [2]string{r.Material(layout), r.Job.FormatSize(stock.Length, stock.Width)}
		if stock.Offcut {
			kind[1] += " " + say.T("offcut")
		}
		if _, ok := kinds[kind]; !ok {
			kinds[kind], r.Fetch = len(r.Fetch), append(r.Fetch, Fetch{Material: kind[0], Size: kind[1]})
		}
		fetch := &r.Fetch[kinds[kind]]
		fetch.Sheets += layout.Count
		if key := kind[0] + "\n" + stock.ID; !named[key] && stock.ID != kind[1] {
			named[key], fetch.Names = true, append(fetch.Names, stock.ID)
			if stock.Place != "" {
				fetch.Names[len(fetch.Names)-1] += " (" + stock.Place + ")"
			}
		}
		if stock.Quantity == nil && !stock.Offcut {
			fetch.ToBuy += layout.Count
			fetch.CostToBuy += float64(layout.Count) * cmp.Or(stock.Cost, new(model.Money)).Float()
		}
		switch {
		case stock.Offcut:
		case stock.Cost == nil:
			r.Unpriced += layout.Count
		default:
			cost := float64(layout.Count) * stock.Cost.Float()
			fetch.Cost, r.Cost, r.Priced = fetch.Cost+cost, r.Cost+cost, r.Priced+layout.Count
		}
	}
}

// Title is the job's name.
func (r *Report) Title() string { return cmp.Or(r.Job.Name, say.T("Plan")) }

// Material names what a layout is cut from. The parts say it, since stock need not.
func (r *Report) Material(layout *model.Layout) string {
	part := r.Parts[layout.Pieces[0].Part]
	return cmp.Or(r.Job.FormatBoard(part.Material, part.Thickness), Singular(r.Job))
}

// LayoutYield is the pieces' share of their sheet.
func (r *Report) LayoutYield(layout *model.Layout) (yield float64) {
	for _, piece := range layout.Pieces {
		yield += piece.Rect(r.Parts[piece.Part]).Area()
	}
	return yield / r.Stock[layout.Stock].Area()
}

// CostText is empty if nothing has a price, and marks a sum that lacks that of some sheets.
func (r *Report) CostText() string {
	switch {
	case r.Priced == 0 && r.Costs.Total() == 0:
		return ""
	case r.Unpriced > 0:
		return Money(r.Costs.Total()) + "+"
	}
	return Money(r.Costs.Total())
}

// Row is the place of a part in the job.
func (r *Report) Row(part string) int { return r.order[part] }

// Code is the letters on a part's pieces.
func (r *Report) Code(part string) string { return Code(r.order[part]) }

// Code is the letters of the part in a row of the job. I and O would pass for digits.
func Code(row int) string {
	const letters = "ABCDEFGHJKLMNPQRSTUVWXYZ"
	if row < len(letters) {
		return letters[row : row+1]
	}
	return Code(row/len(letters)-1) + Code(row%len(letters))
}

// UnitName is the unit as a sentence needs it.
func UnitName(unit model.Unit) string {
	if unit == model.Inch {
		return say.T("inches")
	}
	return string(unit)
}

// Times writes a count as "3 ×".
func Times(n int) string { return strconv.Itoa(n) + " ×" }

// Percent writes a share to one decimal.
func Percent(share float64) string { return fmt.Sprintf("%.1f%%", 100*share) }

// Money writes a price. Jobs do not name their currency.
func Money(amount float64) string { return fmt.Sprintf("%.2f", amount) }

// YesOrNo writes an answer.
func YesOrNo(yes bool) string {
	if yes {
		return say.T("yes")
	}
	return say.T("no")
}

// RoundStep is about a millimetre. What is drawn or dragged lies on its multiples, which are easy to read and keep the engines' grid coarse.
func RoundStep(unit model.Unit) model.Length {
	if unit == model.Inch {
		return model.One / 16
	}
	step, _ := model.Millimetre.Convert(model.One, unit)
	return step
}
