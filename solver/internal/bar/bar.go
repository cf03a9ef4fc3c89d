// Package bar is the vocabulary of the bar engines. A bar's problem is a sheet's in
// which everything is one step wide, so jobs are split, scored and joined the same way.
package bar

import (
	"cmp"
	"math"
	"slices"

	"cutplan/solver/internal/sheet"
)

// Run is some pieces of one part.
type Run struct {
	Part  int32
	Count int
}

// Pattern is the pieces on a bar of some stock, in order.
type Pattern struct {
	Stock int
	Runs  []Run
}

// Key is the same for patterns of the same stock and pieces.
func (p Pattern) Key() uint64 {
	key := sheet.Mix(^uint64(p.Stock))
	for _, run := range p.Runs {
		key += uint64(run.Count) * sheet.PartKey(run.Part)
	}
	return key
}

// Times is how often the demand allows the pattern.
func (p Pattern) Times(demand []int) int {
	times := math.MaxInt
	for _, run := range p.Runs {
		times = min(times, demand[run.Part]/run.Count)
	}
	return times
}

// Within drops the pieces that the demand does not want.
func (p Pattern) Within(demand []int) Pattern {
	if p.Times(demand) > 0 {
		return p
	}
	within := Pattern{Stock: p.Stock}
	for _, run := range p.Runs {
		if run.Count = min(run.Count, demand[run.Part]); run.Count > 0 {
			within.Runs = append(within.Runs, run)
		}
	}
	return within
}

// Take books some bars of the pattern, or gives them back if count is negative.
func (p Pattern) Take(count int, demand, supply []int) {
	supply[p.Stock] -= count
	for _, run := range p.Runs {
		demand[run.Part] -= count * run.Count
	}
}

// Problem is one material of a bars job.
type Problem struct {
	*sheet.Problem
	// Longest lists the parts by falling length.
	Longest []int32
}

// New views a problem as one of bars.
func New(problem *sheet.Problem) Problem { return Problem{problem, problem.LargestFirst()} }

// Length is a part's, kerf included.
func (p Problem) Length(part int32) int64 { return p.Parts[part].Size[0] }

// Room is a stock's usable length, kerf included.
func (p Problem) Room(stock int) int64 { return p.Stocks[stock].Size[0] }

// Slots is the most pieces that a bar may have.
func (p Problem) Slots() int { return cmp.Or(p.MaxParts, math.MaxInt32) }

// ByValue lists the stocks from the cheapest for their length, and among equals from the longest.
func (p Problem) ByValue() []int {
	return p.SortedStocks(func(a, b *sheet.Stock) int { return cmp.Or(sheet.ByValue(a, b), cmp.Compare(b.Size[0], a.Size[0])) })
}

// Layout lays a pattern's pieces end to end.
func (p Problem) Layout(pattern Pattern, count int) sheet.Layout {
	layout := sheet.Layout{Stock: pattern.Stock, Count: count, Finish: sheet.Finish{Known: true}}
	var end sheet.Size
	for _, run := range pattern.Runs {
		for range run.Count {
			layout.Pieces = append(layout.Pieces, sheet.Piece{Rect: sheet.At(end, p.Parts[run.Part].Size), Part: run.Part})
			end[0] += p.Length(run.Part)
		}
	}
	if rest := p.Room(pattern.Stock) - end[0]; rest >= p.MinOffcut[0] {
		layout.Finish.Offcuts = float64(rest) * float64(rest)
	}
	return layout
}

// PatternOf gathers a layout's pieces by part, longest first.
func (p Problem) PatternOf(layout sheet.Layout) Pattern {
	parts := make([]int32, len(layout.Pieces))
	for i, piece := range layout.Pieces {
		parts[i] = piece.Part
	}
	return p.Gather(layout.Stock, parts)
}

// Gather makes a pattern of some pieces, longest first. It reorders them.
func (p Problem) Gather(stock int, parts []int32) Pattern {
	slices.SortFunc(parts, func(a, b int32) int { return cmp.Or(cmp.Compare(p.Length(b), p.Length(a)), cmp.Compare(a, b)) })
	return InOrder(stock, parts)
}

// InOrder makes a pattern of some pieces as they come.
func InOrder(stock int, parts []int32) Pattern {
	pattern := Pattern{Stock: stock}
	for i, part := range parts {
		if i == 0 || part != parts[i-1] {
			pattern.Runs = append(pattern.Runs, Run{Part: part})
		}
		pattern.Runs[len(pattern.Runs)-1].Count++
	}
	return pattern
}
