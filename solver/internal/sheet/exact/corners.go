package exact

import (
	"slices"

	"cutplan/solver/internal/sheet"
)

// byStairs places the rest of the set on a flawless sheet. The pieces so far lie under a staircase,
// whose outer corners are j.steps[from:] from the top down, and the next goes into an inner corner.
func (j *judge) byStairs(rest subset, from int, area float64) bool {
	if rest == 0 {
		return true
	}
	end, extent := len(j.steps), j.stock.Size
	if !j.spend(8+2*len(j.set)) || !j.roomAbove(rest, from, area) || j.revisits(sheet.Mix(uint64(rest)), j.steps[from:]...) {
		return false
	}
	for i := range j.set {
		if !j.leads(rest, i) {
			continue
		}
		sizes, n := j.part(i).Sizes()
		for corner := end; corner >= from; corner-- {
			for _, size := range sizes[:n] {
				at := sheet.At(j.corner(from, end, corner), size)
				if !extent.Holds(at.Hi) {
					continue
				}
				j.raise(from, end, at.Hi)
				j.pieces = append(j.pieces, sheet.Piece{Rect: at, Part: j.set[i]})
				if j.byStairs(rest&^(1<<i), end, area-j.part(i).Area) {
					return true
				}
				if j.steps, j.pieces = j.steps[:end], j.pieces[:len(j.pieces)-1]; j.left <= 0 {
					return false
				}
			}
		}
	}
	return false
}

// corner is the inner corner before the i-th step.
func (j *judge) corner(from, end, i int) (at sheet.Size) {
	if i > from {
		at[0] = j.steps[i-1][0]
	}
	if i < end {
		at[1] = j.steps[i][1]
	}
	return at
}

// raise appends the staircase that also covers a point.
func (j *judge) raise(from, end int, point sheet.Size) {
	i := from
	for ; i < end && j.steps[i][1] > point[1]; i++ {
		j.steps = append(j.steps, j.steps[i])
	}
	j.steps = append(j.steps, point)
	for ; i < end; i++ {
		if j.steps[i][0] > point[0] {
			j.steps = append(j.steps, j.steps[i])
		}
	}
}

// roomAbove reports whether each piece fits some corner, and the corners that take any have area for all.
func (j *judge) roomAbove(rest subset, from int, area float64) bool {
	end, extent := len(j.steps), j.stock.Size
	var placeable subset
	level := extent[1]
	for corner := from; corner <= end; corner++ {
		at := j.corner(from, end, corner)
		space, used := sheet.Size{extent[0] - at[0], extent[1] - at[1]}, false
		for i := range j.set {
			if part := j.part(i); rest>>i&1 == 1 && (space.Holds(part.Size) || part.Turns && space.Holds(part.Size.Turned())) {
				placeable, used = placeable|1<<i, true
			}
		}
		if used {
			area, level = area-sheet.Size{space[0], level - at[1]}.Area(), at[1]
		}
	}
	return placeable == rest && area <= 1e-9*extent.Area()
}

// byNiches places the rest among obstacles, which a staircase would have to waste. Pieces go
// in order of height and then x, after the given point. Each rests on something, at one of the stops.
func (j *judge) byNiches(rest subset, stops []int64, after sheet.Size, area float64) bool {
	if rest == 0 {
		return true
	}
	for _, y := range j.levels(after[1]) {
		if !j.spend(10) || area > j.roomFrom(y)+1e-9*j.stock.Size.Area() {
			return false
		}
		for _, x := range stops {
			if (y > after[1] || x > after[0]) && j.tryNiche(rest, stops, sheet.Size{x, y}, area) {
				return true
			}
		}
	}
	return false
}

func (j *judge) tryNiche(rest subset, stops []int64, lo sheet.Size, area float64) bool {
	for i := range j.set {
		sizes, n := j.part(i).Sizes()
		for k := 0; k < n && j.leads(rest, i) && j.spend(2+len(j.pieces)); k++ {
			at := sheet.At(lo, sizes[k])
			if !j.stock.Allows(j.part(i), at) || j.collides(at) {
				continue
			}
			if below := at.Slice(1, at.Lo[1]-1, at.Hi[1]-1); j.stock.Allows(j.part(i), below) && !j.collides(below) {
				continue
			}
			j.pieces = append(j.pieces, sheet.Piece{Rect: at, Part: j.set[i]})
			if j.byNiches(rest&^(1<<i), stops, lo, area-j.part(i).Area) {
				return true
			}
			j.pieces = j.pieces[:len(j.pieces)-1]
		}
	}
	return false
}

func (j *judge) collides(r sheet.Rect) bool {
	return slices.ContainsFunc(j.pieces, func(p sheet.Piece) bool { return p.Overlaps(r) })
}

// levels lists the heights, from the lowest up, on which a piece could rest.
func (j *judge) levels(lowest int64) []int64 {
	levels := []int64{0}
	for _, obstacle := range slices.Concat(j.stock.Defects, j.stock.Gaps) {
		levels = append(levels, obstacle.Hi[1])
	}
	for _, piece := range j.pieces {
		levels = append(levels, piece.Hi[1])
	}
	levels = slices.DeleteFunc(levels, func(y int64) bool { return y < lowest || y >= j.stock.Size[1] })
	slices.Sort(levels)
	return slices.Compact(levels)
}

// roomFrom is the area above a height that no piece covers.
func (j *judge) roomFrom(y int64) float64 {
	room := sheet.Size{j.stock.Size[0], j.stock.Size[1] - y}.Area()
	for _, piece := range j.pieces {
		if piece.Hi[1] > y {
			room -= piece.Slice(1, max(y, piece.Lo[1]), piece.Hi[1]).Area()
		}
	}
	return room
}
