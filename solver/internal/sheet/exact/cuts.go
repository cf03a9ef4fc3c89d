package exact

import (
	"cmp"
	"math/bits"
	"slices"

	"cutplan/solver/internal/sheet"
)

// A front is the smallest boxes from which a saw can cut some pieces, given no defect
// and no limit on stages. They are in order of rising length and falling width.
type front []sheet.Size

func (f front) fits(size sheet.Size) bool {
	for _, box := range f {
		if size.Holds(box) {
			return true
		}
	}
	return false
}

// splits calls try with each way to take some, not all, of the pieces, until it returns false.
// Of equal pieces it takes the earlier ones.
func (j *judge) splits(s subset, try func(first subset) bool) {
	var repeats subset
	for i := 1; i < len(j.set); i++ {
		if s>>i&1 == 1 && !j.leads(s, i) {
			repeats |= 1 << i
		}
	}
	for first := (s - 1) & s; first > 0 && j.spend(1); first = (first - 1) & s {
		if (first&repeats)>>1&^first == 0 && !try(first) {
			return
		}
	}
}

func (j *judge) key(s subset) (key uint64) {
	for ; s > 0; s &= s - 1 {
		key += sheet.PartKey(j.set[bits.TrailingZeros32(uint32(s))])
	}
	return key
}

// front is empty if the pieces fit no sheet, or the effort has run out.
func (j *judge) front(s subset) front {
	key := j.key(s)
	if f, ok := j.fronts[key]; ok {
		j.spend(4)
		return f
	}
	var boxes front
	lowest := bits.TrailingZeros32(uint32(s))
	if s == 1<<lowest {
		sizes, n := j.part(lowest).Sizes()
		for _, size := range sizes[:n] {
			boxes = boxes.with(size, j.envelope)
		}
	}
	j.splits(s, func(first subset) bool {
		if first>>lowest&1 == 0 { // its mirror image has been tried
			return true
		}
		a, b := j.front(first), j.front(s&^first)
		for _, p := range a {
			for _, q := range b {
				boxes = boxes.with(sheet.Size{p[0] + q[0], max(p[1], q[1])}, j.envelope).with(sheet.Size{max(p[0], q[0]), p[1] + q[1]}, j.envelope)
			}
		}
		// If a part of the set fits nowhere, neither does the whole.
		return j.spend(len(a)*len(b)) && len(a) > 0 && len(b) > 0
	})
	if j.left <= 0 {
		return nil
	}
	if len(j.fronts) > mostMemory {
		clear(j.fronts)
	}
	j.fronts[key] = boxes
	return boxes
}

func (f front) with(box, limit sheet.Size) front {
	if !limit.Holds(box) || f.fits(box) {
		return f
	}
	f = slices.DeleteFunc(f, func(old sheet.Size) bool { return old.Holds(box) })
	i, _ := slices.BinarySearchFunc(f, box, func(a, b sheet.Size) int { return cmp.Compare(a[0], b[0]) })
	return slices.Insert(f, i, box)
}

// byCuts decides a sheet for a saw.
func (j *judge) byCuts(all subset) bool {
	whole := sheet.Rect{Hi: j.stock.Size}
	return j.cut(all, whole, 0, 1) || j.cut(all, whole, 1, 1)
}

// cut places some pieces in a region whose first cut is on the axis, in the given stage.
func (j *judge) cut(s subset, region sheet.Rect, axis, stage int) (found bool) {
	if s&(s-1) == 0 {
		return j.placeAlone(bits.TrailingZeros32(uint32(s)), region)
	}
	if j.problem.Stages == 0 {
		stage = 0
	}
	failure := sheet.Size{int64(axis), int64(stage)}
	if stage > j.problem.StageLimit() || !j.front(s).fits(region.Size()) || j.hasFailed(s, failure, region) {
		return false
	}
	placed := len(j.pieces)
	j.splits(s, func(strip subset) bool {
		rest := s &^ strip
		// The narrowest first strip leaves the most for the rest.
		for _, at := range j.edges(strip, region, axis) {
			beyond := region.Slice(axis, at, region.Hi[axis])
			if !j.front(rest).fits(beyond.Size()) {
				break
			}
			if j.cut(strip, region.Slice(axis, region.Lo[axis], at), 1-axis, stage+1) {
				found = j.cut(rest, beyond, axis, stage) || j.cut(rest, beyond, 1-axis, stage+1)
				break
			}
		}
		if !found {
			j.pieces = j.pieces[:placed]
		}
		return !found
	})
	if !found {
		j.revisits(j.key(s), failure, region.Lo, region.Hi)
	}
	return found
}

func (j *judge) hasFailed(s subset, way sheet.Size, region sheet.Rect) bool {
	_, failed := j.seen[state(j.key(s), way, region.Lo, region.Hi)]
	return failed
}

// edges lists, in rising order, where the cut after a strip of some pieces could lie.
func (j *judge) edges(strip subset, region sheet.Rect, axis int) (edges []int64) {
	if !j.stock.Flawless() || j.problem.Stages > 0 {
		return j.stops(strip, region, axis)
	}
	for _, box := range j.front(strip) {
		if region.Size().Holds(box) {
			edges = append(edges, region.Lo[axis]+box[axis])
		}
	}
	slices.Sort(edges)
	return edges
}

func (j *judge) placeAlone(i int, region sheet.Rect) bool {
	sizes, n := j.part(i).Sizes()
	for _, room := range j.stock.Room(j.part(i)) {
		for _, size := range sizes[:n] {
			if room := room.Intersect(region); room.Size().Holds(size) {
				j.pieces = append(j.pieces, sheet.Piece{Rect: sheet.At(room.Lo, size), Part: j.set[i]})
				return true
			}
		}
	}
	return false
}
