// Package lp is a small revised simplex for covering programs that grow by columns:
// the least cost·x such that Ax ≥ need and x ≥ 0. It gives duals, starts from its
// last basis, and can be stopped. The inverse is dense, so it suits a few hundred rows.
package lp

import (
	"math"
	"slices"
)

const (
	// tolerance is what counts as zero. Costs and entries should be near 1.
	tolerance = 1e-7
	// leastPivot keeps the basis from becoming nearly singular.
	leastPivot = 1e-6
)

// Entry is a column's coefficient in a row.
type Entry struct {
	Row   int32
	Value float32
}

type column struct {
	cost    float64
	entries []Entry
	basic   bool
}

// Program is always feasible: each row may fall short, at a price.
type Program struct {
	// Duals has the price of each row, after Solve.
	Duals []float64

	need []float64
	// columns begins with a shortfall and a surplus for each row.
	columns []column
	basis   []int
	inverse [][]float64
	values  []float64
	// direction is the entering column in terms of the basis.
	direction      []float64
	cursor, pivots int
}

// New returns a program with a row for each price of falling short, and no need yet.
func New(shortfall []float64) *Program {
	m := len(shortfall)
	p := &Program{Duals: make([]float64, m), need: make([]float64, m), basis: make([]int, m), values: make([]float64, m), direction: make([]float64, m)}
	for row, price := range shortfall {
		p.columns = append(p.columns, column{cost: price, entries: []Entry{{int32(row), 1}}}, column{entries: []Entry{{int32(row), -1}}})
		p.inverse = append(p.inverse, make([]float64, m))
	}
	p.reset()
	return p
}

// Add adds a column, and keeps the entries. Columns count from 0.
func (p *Program) Add(cost float64, entries []Entry) {
	p.columns = append(p.columns, column{cost: cost, entries: entries})
}

// Reprice changes a column's cost.
func (p *Program) Reprice(column int, cost float64) {
	c := &p.columns[column+2*len(p.basis)]
	if c.basic {
		addScaled(p.Duals, p.inverse[slices.Index(p.basis, column+2*len(p.basis))], cost-c.cost)
	}
	c.cost = cost
}

// Need sets what a row must reach.
func (p *Program) Need(row int, need float64) {
	change := need - p.need[row]
	p.need[row] = need
	for i := 0; change != 0 && i < len(p.values); i++ {
		p.values[i] += change * p.inverse[i][row]
	}
}

// Cost is that of the solution.
func (p *Program) Cost() (cost float64) {
	for i, c := range p.basis {
		cost += p.columns[c].cost * p.values[i]
	}
	return cost
}

// Basis yields the added columns that are basic, and their values.
func (p *Program) Basis(yield func(column int, value float64) bool) {
	for i, c := range p.basis {
		if c >= 2*len(p.basis) && !yield(c-2*len(p.basis), max(0, p.values[i])) {
			return
		}
	}
}

// Reduced is what one unit of a column would add to the cost.
func (p *Program) Reduced(cost float64, entries []Entry) float64 { return cost - dot(p.Duals, entries) }

func dot(row []float64, entries []Entry) (sum float64) {
	for _, e := range entries {
		sum += row[e.Row] * float64(e.Value)
	}
	return sum
}

// Solve reports whether it reached the optimum. It tells spend of its work, in steps
// of some ten nanoseconds, and stops when that returns false.
func (p *Program) Solve(spend func(work int) bool) bool {
	m := len(p.basis)
	for steps := 1; steps < 1000+200*m; steps++ {
		if p.pivots > 200+10*m {
			p.refactor()
			spend(m * m * m / 30)
		}
		var entering, looked int
		row := p.mostNegative()
		if row >= 0 {
			// The needs have changed. If the dual simplex stalls, start afresh.
			if entering, looked = p.dualEntering(row), len(p.columns); entering < 0 || steps > 100+10*m {
				p.reset()
				continue
			}
			p.direct(entering)
		} else {
			if entering, looked = p.primalEntering(); entering < 0 {
				return spend(looked)
			}
			p.direct(entering)
			if row = p.primalLeaving(); row < 0 { // costs are not negative, so only rounding can lead here
				p.reset()
				continue
			}
		}
		if touched := p.pivot(row, entering); !spend(looked/2 + (touched+8)*m/16) {
			return false
		}
	}
	return false
}

func (p *Program) mostNegative() int {
	row, least := -1, -10*tolerance
	for i, value := range p.values {
		if value < least {
			row, least = i, value
		}
	}
	return row
}

// primalEntering takes the best of the next stretch of columns that has one that gains.
func (p *Program) primalEntering() (entering, looked int) {
	entering, least := -1, -tolerance
	for ; looked < len(p.columns) && (entering < 0 || looked < 100+4*len(p.basis)); looked++ {
		if p.cursor--; p.cursor < 0 {
			p.cursor = len(p.columns) - 1
		}
		if c := &p.columns[p.cursor]; !c.basic {
			if reduced := p.Reduced(c.cost, c.entries); reduced < least {
				entering, least = p.cursor, reduced
			}
		}
	}
	return entering, looked
}

// primalLeaving is the ratio test. Its small allowance makes near ties go to the larger pivot.
func (p *Program) primalLeaving() int {
	row, least := -1, math.Inf(1)
	for i, d := range p.direction {
		if d > leastPivot {
			if ratio := (max(0, p.values[i]) + tolerance/100) / d; ratio < least {
				row, least = i, ratio
			}
		}
	}
	return row
}

// dualEntering passes over the columns that would gain. The primal simplex takes them up later.
func (p *Program) dualEntering(row int) int {
	entering, least := -1, math.Inf(1)
	for i := range p.columns {
		c := &p.columns[i]
		if d := -dot(p.inverse[row], c.entries); d > leastPivot && !c.basic {
			reduced := p.Reduced(c.cost, c.entries)
			if ratio := (max(0, reduced) + tolerance) / d; ratio < least && reduced > -100*tolerance {
				entering, least = i, ratio
			}
		}
	}
	return entering
}
