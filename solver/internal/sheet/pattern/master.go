package pattern

import (
	"math"
	"slices"

	"cutplan/solver/internal/lp"
	"cutplan/solver/internal/sheet"
)

// master is the covering program: a row for each part and for each stock that can run out, and a column for each layout.
type master struct {
	*lp.Program
	problem *sheet.Problem
	// unit is the cost of the dearest sheet, which the program counts as 1.
	unit float64
	// rowOf has each stock's row, or -1.
	rowOf   []int
	layouts []sheet.Layout
	known   map[uint64]bool
}

// stockRows numbers the rows of the stocks that a plan could exhaust.
func stockRows(problem *sheet.Problem) (rowOf []int, rows int) {
	rows, pieces := len(problem.Parts), problem.Pieces()
	for _, stock := range problem.Stocks {
		if rowOf = append(rowOf, -1); stock.Count < pieces {
			rowOf[len(rowOf)-1], rows = rows, rows+1
		}
	}
	return rowOf, rows
}

func newMaster(problem *sheet.Problem) *master {
	const shortfall = 20 // in sheets, so that any layout is better than none
	m := &master{problem: problem, unit: problem.Dearest(), known: map[uint64]bool{}}
	var rows int
	m.rowOf, rows = stockRows(problem)
	m.Program = lp.New(slices.Repeat([]float64{shortfall}, rows))
	return m
}

// add keeps a copy of a layout, if it is new.
func (m *master) add(stock int, pieces []sheet.Piece) {
	layout := sheet.Layout{Stock: stock, Pieces: pieces}
	if len(pieces) == 0 || m.known[layout.Key()] {
		return
	}
	m.known[layout.Key()] = true
	var entries []lp.Entry
	for _, piece := range pieces {
		if i := slices.IndexFunc(entries, func(e lp.Entry) bool { return e.Row == piece.Part }); i >= 0 {
			entries[i].Value++
		} else {
			entries = append(entries, lp.Entry{Row: piece.Part, Value: 1})
		}
	}
	if row := m.rowOf[stock]; row >= 0 {
		entries = append(entries, lp.Entry{Row: int32(row), Value: -1})
	}
	layout.Pieces = slices.Clone(pieces)
	m.layouts = append(m.layouts, layout)
	m.Add(m.problem.Stocks[stock].Cost/m.unit, entries)
}

// ask sets what is to be made, and from what. The needs are shaken a little, or the simplex would stall on ties.
func (m *master) ask(demand, supply []int) {
	shake := func(row int) float64 { return 1e-5 * (1 + float64(sheet.Mix(uint64(row))>>54)/1024) }
	for part, count := range demand {
		m.Need(part, float64(count)-shake(part))
	}
	for stock, row := range m.rowOf {
		if row >= 0 {
			m.Need(row, -float64(supply[stock])-shake(row))
		}
	}
}

// hurdle is the value that a layout on a stock must pass to lower the cost.
func (m *master) hurdle(stock int) float64 {
	hurdle := m.problem.Stocks[stock].Cost / m.unit
	if row := m.rowOf[stock]; row >= 0 {
		hurdle += m.Duals[row]
	}
	return hurdle
}

// worth is the value of some pieces at the present prices.
func (m *master) worth(pieces []sheet.Piece) (value float64) {
	for _, piece := range pieces {
		value += m.Duals[piece.Part]
	}
	return value
}

// estimate is the least that the demand would cost with the layouts known.
func (m *master) estimate() float64 {
	if m.problem.OnePrice() {
		return math.Ceil(m.Cost()-1e-4) * m.unit
	}
	return m.Cost() * m.unit
}
