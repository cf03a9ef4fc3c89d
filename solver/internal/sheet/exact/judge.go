package exact

import (
	"cmp"
	"slices"

	"cutplan/solver/internal/sheet"
	"cutplan/solver/internal/sheet/bound"
)

// A verdict says whether some pieces can share a sheet.
type verdict uint8

const (
	undecided verdict = iota
	fits
	overflows
)

const (
	// mostPieces is the largest set that a judge will search. Larger ones stay undecided.
	mostPieces = 24
	// mostMemory is the entries that a table may hold before it is emptied.
	mostMemory = 400_000
)

// A ruling is a verdict, and for an undecided set, the effort that was not enough.
type ruling struct {
	verdict verdict
	effort  int32
}

// judge is the inner level of the search. It remembers what it has decided.
type judge struct {
	problem  *sheet.Problem
	task     *sheet.Task
	envelope sheet.Size
	// shares has each part's share of a sheet on every scale.
	shares  [][]float64
	rulings map[uint64]ruling
	fronts  map[uint64]front
	seen    map[uint64]struct{}

	// The set under trial, the effort left for it, and its pieces so far.
	stock  *sheet.Stock
	set    []int32
	left   int
	pieces []sheet.Piece
	sums   []float64
	steps  []sheet.Size
}

func newJudge(problem *sheet.Problem, scales []bound.Scale, task *sheet.Task) *judge {
	j := &judge{problem: problem, task: task, envelope: problem.Envelope(), rulings: map[uint64]ruling{}, fronts: map[uint64]front{}, seen: map[uint64]struct{}{}, sums: make([]float64, len(scales))}
	for part := range problem.Parts {
		shares := make([]float64, len(scales))
		for i, scale := range scales {
			shares[i] = scale[part]
		}
		j.shares = append(j.shares, shares)
	}
	return j
}

// spend counts effort, and reports whether the trial may go on.
func (j *judge) spend(work int) bool {
	if j.left -= work; !j.task.Spend(work) {
		j.left = 0
	}
	return j.left > 0
}

// rule decides whether a set can share a sheet, within some effort. key is the sum of the parts' keys.
func (j *judge) rule(stock int, set []int32, key uint64, effort int) verdict {
	key += sheet.PartKey(int32(-1 - stock))
	if r, ok := j.rulings[key]; ok && (r.verdict != undecided || int(r.effort) >= effort) {
		j.task.Spend(4)
		return r.verdict
	}
	v := j.try(stock, set, effort)
	if len(j.rulings) > mostMemory {
		clear(j.rulings)
	}
	j.rulings[key] = ruling{v, int32(effort)}
	return v
}

// try searches afresh. If the set fits, j.pieces says how.
func (j *judge) try(stock int, set []int32, effort int) verdict {
	j.stock, j.left, j.pieces = &j.problem.Stocks[stock], effort, j.pieces[:0]
	j.set = append(j.set[:0], set...)
	slices.SortFunc(j.set, func(a, b int32) int {
		return cmp.Or(cmp.Compare(j.problem.Parts[b].Area, j.problem.Parts[a].Area), cmp.Compare(a, b))
	})
	area := j.weigh()
	if area > j.stock.Size.Area()*(1+1e-9) || slices.Max(j.sums) > 1+1e-9 {
		return overflows
	}
	if len(set) > mostPieces {
		return undecided
	}
	if len(j.seen) > 1000 {
		j.seen = map[uint64]struct{}{} // clearing takes as long as the map was ever large
	}
	clear(j.seen)
	var found bool
	switch all := subset(1<<len(set) - 1); {
	case !j.problem.Free:
		found = j.byCuts(all)
	case j.stock.Flawless():
		j.steps = j.steps[:0]
		found = j.byStairs(all, 0, area)
	default:
		found = j.byNiches(all, j.stops(all, sheet.Rect{Hi: j.stock.Size}, 0), sheet.Size{-1, 0}, area)
	}
	switch {
	case found:
		return fits
	case j.left <= 0:
		return undecided
	}
	return overflows
}

// weigh sums the set on every scale, and returns its area.
func (j *judge) weigh() (area float64) {
	clear(j.sums)
	for _, part := range j.set {
		area += j.problem.Parts[part].Area
		for i, share := range j.shares[part] {
			j.sums[i] += share
		}
	}
	j.task.Spend(10 + 4*len(j.set))
	return area
}

// A subset has a bit for each piece of the set under trial.
type subset uint32

// leads reports whether the i-th piece is in the subset, and no equal piece comes before it there.
func (j *judge) leads(s subset, i int) bool {
	return s>>i&1 == 1 && (i == 0 || j.set[i] != j.set[i-1] || s>>(i-1)&1 == 0)
}

func (j *judge) part(i int) *sheet.Part { return &j.problem.Parts[j.set[i]] }

func state(key uint64, numbers ...sheet.Size) uint64 {
	for _, n := range numbers {
		key = sheet.Mix(sheet.Mix(key+uint64(n[0])) + uint64(n[1]))
	}
	return key
}

// revisits reports whether the trial has been in a state before, and notes that it has.
func (j *judge) revisits(key uint64, numbers ...sheet.Size) bool {
	state := state(key, numbers...)
	_, seen := j.seen[state]
	if !seen && len(j.seen) < mostMemory {
		j.seen[state] = struct{}{}
	}
	return seen
}

// stops lists where the edges of pieces can lie on an axis once they are all pushed low in a region.
func (j *judge) stops(s subset, region sheet.Rect, axis int) []int64 {
	stops := []int64{region.Lo[axis]}
	for _, obstacle := range slices.Concat(j.stock.Defects, j.stock.Gaps) {
		if obstacle.Overlaps(region) && obstacle.Hi[axis] < region.Hi[axis] {
			stops = append(stops, obstacle.Hi[axis])
		}
	}
	for i := range j.set {
		if s>>i&1 == 0 || !j.spend(2*len(stops)) {
			continue
		}
		sizes, n := j.part(i).Sizes()
		for _, stop := range stops {
			for _, size := range sizes[:n] {
				if stop+size[axis] <= region.Hi[axis] {
					stops = append(stops, stop+size[axis])
				}
			}
		}
		slices.Sort(stops)
		stops = slices.Compact(stops)
	}
	return stops
}
