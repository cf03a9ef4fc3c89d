package exact

import (
	"math"
	"slices"

	"cutplan/solver/internal/sheet"
)

// bruteFits tries every whole position for every piece.
func bruteFits(p *sheet.Problem, stock *sheet.Stock, parts []int32, placed []sheet.Piece) bool {
	if len(placed) > 1 && !p.Free {
		if _, ok := p.FirstAxis(slices.Clone(placed), 0); !ok {
			return false
		}
	}
	if len(parts) == 0 {
		return true
	}
	part := &p.Parts[parts[0]]
	sizes, n := part.Sizes()
	for _, size := range sizes[:n] {
		for x := range stock.Size[0] - size[0] + 1 {
			for y := range stock.Size[1] - size[1] + 1 {
				at := sheet.At(sheet.Size{x, y}, size)
				if !slices.ContainsFunc(placed, func(o sheet.Piece) bool { return o.Overlaps(at) }) && (part.Hides || !slices.ContainsFunc(stock.Defects, at.Overlaps)) &&
					bruteFits(p, stock, parts[1:], append(placed, sheet.Piece{Rect: at})) {
					return true
				}
			}
		}
	}
	return false
}

// bruteBest tries every subset of the pieces on every sheet, and returns the least worth left out, and then the least cost.
func bruteBest(p *sheet.Problem) (missing, cost float64) {
	var pieces []int32
	for _, part := range p.LargestFirst() {
		pieces = append(pieces, slices.Repeat([]int32{part}, p.Parts[part].Count)...)
	}
	all := 1<<len(pieces) - 1
	members := func(set int) (parts []int32, area float64) {
		for i, part := range pieces {
			if set>>i&1 == 1 {
				parts, area = append(parts, part), area+p.Parts[part].Area
			}
		}
		return parts, area
	}
	cheapest := slices.Repeat([]float64{math.Inf(1)}, all+1)
	cheapest[0] = 0
	for i := range p.Stocks {
		stock, fits := &p.Stocks[i], make([]bool, all+1)
		for set := range fits {
			parts, area := members(set)
			fits[set] = set == 0 || fits[set&(set-1)] && area <= stock.Size.Area() && bruteFits(p, stock, parts, nil)
		}
		for range min(stock.Count, len(pieces)) {
			for set := all; set > 0; set-- {
				for on := set; on > 0; on = (on - 1) & set {
					if fits[on] {
						cheapest[set] = min(cheapest[set], cheapest[set&^on]+stock.Cost)
					}
				}
			}
		}
	}
	missing = math.Inf(1)
	for set, price := range cheapest {
		if _, left := members(all &^ set); !math.IsInf(price, 1) && (left < missing || left == missing && price < cost) {
			missing, cost = left, price
		}
	}
	return missing, cost
}
