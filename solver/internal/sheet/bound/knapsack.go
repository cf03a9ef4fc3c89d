package bound

import (
	"slices"

	"cutplan/solver/internal/sheet"
)

// mostSteps is the work that one filling of the table may take.
const mostSteps = 12_000_000

// knapsack finds the most value that a saw can cut from a sheet, by Gilmore and Gomory's recursion. It
// allows any number of each part, and may round sizes down to a coarser grid, so it never finds too little.
type knapsack struct {
	grid   int64
	rulers [2]ruler
	items  []item
	// values has a row for each of the first ruler's marks.
	values [][]float64
	steps  int
}

type item struct {
	part int
	at   [2]int // the first marks that hold it
}

// A ruler has the lengths at which a cut can be of use on an axis.
type ruler struct {
	marks []int64
	// splits has, for each mark, the pairs of marks into which a cut can part it.
	splits [][][2]int32
}

// below is the last mark within a length, or -1.
func (r *ruler) below(length int64) int {
	i, _ := slices.BinarySearch(r.marks, length+1)
	return i - 1
}

// newKnapsack takes the finest grid that is quick enough.
func newKnapsack(problem *sheet.Problem) *knapsack {
	const longest = 1 << 14
	envelope := problem.Envelope()
	for grid := 1 + max(envelope[0], envelope[1])/longest; ; grid += 1 + grid/3 {
		k := &knapsack{grid: grid}
		parts := slices.Clone(problem.Parts)
		for i := range parts {
			parts[i].Size, parts[i].Count = sheet.Size{parts[i].Size[0] / grid, parts[i].Size[1] / grid}, longest
			if min(parts[i].Size[0], parts[i].Size[1]) == 0 { // it gets no price
				parts[i].Count = 0
			}
		}
		for axis := range k.rulers {
			k.rulers[axis].marks = marksOf(problem, parts, axis, grid)
		}
		nx, ny := len(k.rulers[0].marks), len(k.rulers[1].marks)
		if k.steps = nx * ny * (nx + ny) / 2; k.steps <= mostSteps {
			k.prepare(parts)
			return k
		}
	}
}

// marksOf lists Scheithauer's raster points: the longest row of pieces that fits beside each other row.
func marksOf(problem *sheet.Problem, parts []sheet.Part, axis int, grid int64) (marks []int64) {
	sums := sheet.SumsOf(parts, axis, problem.Envelope()[axis]/grid, -1)
	seen := map[int64]bool{}
	for i := range problem.Stocks {
		extent := problem.Stocks[i].Size[axis] / grid
		for row := sums.AtMost(extent); !seen[extent]; row = sums.AtMost(row - 1) {
			marks, seen[extent] = append(marks, sums.AtMost(extent-row)), row == 0
		}
	}
	slices.Sort(marks)
	return slices.Compact(marks)
}

func (k *knapsack) prepare(parts []sheet.Part) {
	for axis := range k.rulers {
		r := &k.rulers[axis]
		r.splits = make([][][2]int32, len(r.marks))
		for i, length := range r.marks {
			for a := 1; a < i && 2*r.marks[a] <= length; a++ {
				r.splits[i] = append(r.splits[i], [2]int32{int32(a), int32(r.below(length - r.marks[a]))})
			}
		}
	}
	for range k.rulers[0].marks {
		k.values = append(k.values, make([]float64, len(k.rulers[1].marks)))
	}
	for part := range parts {
		sizes, n := parts[part].Sizes()
		for _, size := range sizes[:n] {
			at := [2]int{k.rulers[0].below(size[0]-1) + 1, k.rulers[1].below(size[1]-1) + 1}
			if parts[part].Count > 0 && at[0] < len(k.values) && at[1] < len(k.values[0]) {
				k.items = append(k.items, item{part, at})
			}
		}
	}
}

// fill works out every board's value at some prices. It reports whether it was allowed to finish.
func (k *knapsack) fill(prices []float64, task *sheet.Task) bool {
	for _, row := range k.values {
		clear(row)
	}
	for _, it := range k.items {
		k.values[it.at[0]][it.at[1]] = max(k.values[it.at[0]][it.at[1]], prices[it.part])
	}
	for i := 1; i < len(k.values); i++ {
		row := k.values[i]
		raise(row, k.values[i-1], k.values[0])
		for _, split := range k.rulers[0].splits[i] {
			raise(row, k.values[split[0]], k.values[split[1]])
		}
		for j := 1; j < len(row); j++ {
			most := max(row[j], row[j-1])
			for _, split := range k.rulers[1].splits[j] {
				if value := row[split[0]] + row[split[1]]; value > most {
					most = value
				}
			}
			row[j] = most
		}
		if !task.Spend(k.steps / len(k.values) / 16) {
			return false
		}
	}
	return true
}

func raise(row, a, b []float64) {
	a, b = a[:len(row)], b[:len(row)]
	for j := range row {
		if value := a[j] + b[j]; value > row[j] {
			row[j] = value
		}
	}
}

func (k *knapsack) cell(size sheet.Size) (i, j int) {
	return k.rulers[0].below(size[0] / k.grid), k.rulers[1].below(size[1] / k.grid)
}

// count adds up the pieces that give a board its value.
func (k *knapsack) count(i, j int, prices []float64, counts []int) {
	value := k.values[i][j]
	if value == 0 {
		return
	}
	for k.values[i-1][j] == value {
		i--
	}
	for k.values[i][j-1] == value {
		j--
	}
	for _, split := range k.rulers[0].splits[i] {
		if a, b := int(split[0]), int(split[1]); k.values[a][j]+k.values[b][j] == value {
			k.count(a, j, prices, counts)
			k.count(b, j, prices, counts)
			return
		}
	}
	for _, split := range k.rulers[1].splits[j] {
		if a, b := int(split[0]), int(split[1]); k.values[i][a]+k.values[i][b] == value {
			k.count(i, a, prices, counts)
			k.count(i, b, prices, counts)
			return
		}
	}
	if n := slices.IndexFunc(k.items, func(it item) bool { return it.at[0] <= i && it.at[1] <= j && prices[it.part] == value }); n >= 0 {
		counts[k.items[n].part]++
	}
}
