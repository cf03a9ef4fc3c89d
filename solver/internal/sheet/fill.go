package sheet

import (
	"cmp"
	"slices"
)

// LargestFirst lists the parts by falling area.
func (p *Problem) LargestFirst() []int32 {
	parts := make([]int32, len(p.Parts))
	for i := range parts {
		parts[i] = int32(i)
	}
	slices.SortStableFunc(parts, func(a, b int32) int { return cmp.Compare(p.Parts[b].Area, p.Parts[a].Area) })
	return parts
}

// SortedStocks lists the stocks in some order.
func (p *Problem) SortedStocks(compare func(a, b *Stock) int) []int {
	stocks := make([]int, len(p.Stocks))
	for i := range stocks {
		stocks[i] = i
	}
	slices.SortStableFunc(stocks, func(a, b int) int { return compare(&p.Stocks[a], &p.Stocks[b]) })
	return stocks
}

// ByValue puts first the stock that costs least for its area.
func ByValue(a, b *Stock) int {
	return cmp.Compare(float32(a.Cost/a.Size.Area()), float32(b.Cost/b.Size.Area()))
}

// Repeat uses a layout as often as the demand and the supply allow, and takes that from both.
func Repeat(layout Layout, demand, supply []int) Layout {
	each := map[int32]int{}
	for _, piece := range layout.Pieces {
		each[piece.Part]++
	}
	layout.Count = supply[layout.Stock]
	for part, n := range each {
		layout.Count = min(layout.Count, demand[part]/n)
	}
	for part, n := range each {
		demand[part] -= n * layout.Count
	}
	supply[layout.Stock] -= layout.Count
	return layout
}

// OnePrice reports whether every sheet costs the same.
func (p *Problem) OnePrice() bool {
	return !slices.ContainsFunc(p.Stocks, func(s Stock) bool { return s.Cost != p.Stocks[0].Cost })
}

// Dearest is the highest cost of any sheet.
func (p *Problem) Dearest() (cost float64) {
	for i := range p.Stocks {
		cost = max(cost, p.Stocks[i].Cost)
	}
	return cost
}

// Pieces counts the pieces that are asked for.
func (p *Problem) Pieces() (count int) {
	for i := range p.Parts {
		count += p.Parts[i].Count
	}
	return count
}

// Envelope is the smallest sheet that holds every stock.
func (p *Problem) Envelope() (size Size) {
	for i := range p.Stocks {
		size = Size{max(size[0], p.Stocks[i].Size[0]), max(size[1], p.Stocks[i].Size[1])}
	}
	return size
}

// Sheets counts the sheets of some layouts.
func Sheets(layouts []Layout) (count int) {
	for _, layout := range layouts {
		count += layout.Count
	}
	return count
}
