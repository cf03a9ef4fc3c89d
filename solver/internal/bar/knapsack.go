package bar

import (
	"slices"
	"sort"
)

// mostCells is the size of the knapsack's table.
const mostCells = 250_000

// Knapsack fills one bar for the greatest value. A table, on a coarser grid if need be, says how much
// the shorter parts could add at most, and that guides a search on the true lengths and the limit on pieces.
type Knapsack struct {
	// Work counts what has been done, for a sheet.Meter.
	Work int

	problem Problem
	items   []item
	grid    int64
	width   int
	// table has a row for the items from each one on, and a last row of zeros.
	table []float64

	runs, best []Run
	most       float64
	nodes      int
}

type item struct {
	part   int32
	length int64
	count  int
	// value is a piece's, and dearest the most of any from this item on.
	value, dearest float64
}

// NewKnapsack returns a knapsack for one goroutine.
func NewKnapsack(problem Problem) *Knapsack { return &Knapsack{problem: problem} }

// Price takes up the parts' values and what is wanted of each.
func (k *Knapsack) Price(values []float64, demand []int) {
	room := k.problem.Envelope()[0]
	k.items = k.items[:0]
	for _, part := range k.problem.Longest {
		if length := k.problem.Length(part); demand[part] > 0 && values[part] > 1e-12 {
			k.items = append(k.items, item{part: part, length: length, count: min(demand[part], k.problem.Slots(), int(room/length)), value: values[part]})
		}
	}
	k.grid = 1 + room/int64(max(64, min(mostCells/(len(k.items)+1), 12_000)))
	k.width = int(room/k.grid) + 1
	k.table = slices.Grow(k.table[:0], k.width*(len(k.items)+1))[:k.width*(len(k.items)+1)]
	clear(k.row(len(k.items)))
	var dearest float64
	for i := len(k.items) - 1; i >= 0; i-- {
		it, row := &k.items[i], k.row(i)
		dearest = max(dearest, it.value)
		it.dearest = dearest
		copy(row, k.row(i+1))
		for left, n := it.count, 1; left > 0; left, n = left-n, 2*n {
			n = min(n, left)
			addItem(row, int(int64(n)*it.length/k.grid), float64(n)*it.value)
			k.Work += k.width / 12
		}
	}
}

func (k *Knapsack) row(i int) []float64 { return k.table[i*k.width : (i+1)*k.width] }

func addItem(row []float64, length int, value float64) {
	to := row[length:]
	from := row[:len(to)]
	for c := len(to) - 1; c >= 0; c-- {
		if with := from[c] + value; with > to[c] {
			to[c] = with
		}
	}
}

// Items is how many parts have a value.
func (k *Knapsack) Items() int { return len(k.items) }

// Best returns the most valuable pattern on a stock that is worth more than floor, if there is one. ceiling is what
// none is worth more than. Unless lead is -1, only patterns whose longest part is that item count.
func (k *Knapsack) Best(stock, lead int, floor float64) (pattern Pattern, ceiling float64) {
	const mostNodes = 200_000
	room, slots := k.problem.Room(stock), k.problem.Slots()
	k.runs, k.best, k.most, k.nodes = k.runs[:0], k.best[:0], floor, mostNodes
	if lead < 0 {
		k.search(0, room, slots, 0)
	} else {
		k.nodes /= 100
		k.take(lead, room, slots, 0)
	}
	if ceiling = k.most + 1e-9; k.nodes <= 0 {
		ceiling = max(ceiling, min(k.table[room/k.grid], float64(slots)*k.items[0].dearest))
	}
	return Pattern{stock, slices.Clone(k.best)}, ceiling
}

func (k *Knapsack) search(from int, room int64, slots int, value float64) {
	if value > k.most+1e-10 {
		k.best, k.most = append(k.best[:0], k.runs...), value
	}
	if from == len(k.items) || room < k.items[len(k.items)-1].length {
		return
	}
	from += sort.Search(len(k.items)-from, func(i int) bool { return k.items[from+i].length <= room })
	// The first pass follows the table's own choice, so that the second has a good pattern to beat.
	for pass := range 2 {
		for i, cell := from, from*k.width+int(room/k.grid); i < len(k.items) && k.nodes > 0; i, cell = i+1, cell+k.width {
			if k.Work++; value+k.table[cell] <= k.most+1e-10 || value+float64(slots)*k.items[i].dearest <= k.most+1e-10 {
				break
			}
			if (pass == 1) != (k.table[cell] > k.table[cell+k.width]) {
				k.take(i, room, slots, value)
			}
		}
	}
}

func (k *Knapsack) take(i int, room int64, slots int, value float64) {
	it := &k.items[i]
	for n := min(it.count, slots, int(room/it.length)); n > 0 && k.nodes > 0; n-- {
		k.nodes--
		k.runs = append(k.runs, Run{it.part, n})
		k.search(i+1, room-int64(n)*it.length, slots-n, value+float64(n)*it.value)
		k.runs = k.runs[:len(k.runs)-1]
	}
}
