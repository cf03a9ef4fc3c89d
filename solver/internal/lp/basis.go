package lp

import (
	"math"
	"slices"
)

// reset takes the basis in which each row falls short, or is in surplus, by its whole need.
func (p *Program) reset() {
	for _, c := range p.basis {
		p.columns[c].basic = false
	}
	for row, need := range p.need {
		c, sign := 2*row, 1.0
		if need <= 0 {
			c, sign = 2*row+1, -1
		}
		clear(p.inverse[row])
		p.basis[row], p.inverse[row][row], p.values[row], p.Duals[row] = c, sign, sign*need, sign*p.columns[c].cost
	}
	for _, c := range p.basis {
		p.columns[c].basic = true
	}
	p.pivots = 0
}

// direct works out a column in terms of the basis.
func (p *Program) direct(c int) {
	for i, row := range p.inverse {
		p.direction[i] = dot(row, p.columns[c].entries)
	}
}

// pivot brings the column last given to direct into a row of the basis. It returns how many rows changed.
func (p *Program) pivot(row, entering int) (touched int) {
	c, lead, scale := &p.columns[entering], p.inverse[row], 1/p.direction[row]
	reduced := p.Reduced(c.cost, c.entries)
	for k := range lead {
		lead[k] *= scale
	}
	p.values[row] *= scale
	for i, d := range p.direction {
		if i != row && math.Abs(d) > 1e-13 {
			addScaled(p.inverse[i], lead, -d)
			p.values[i] -= d * p.values[row]
			touched++
		}
	}
	addScaled(p.Duals, lead, reduced)
	p.columns[p.basis[row]].basic = false
	p.basis[row], c.basic = entering, true
	p.pivots++
	return touched
}

func addScaled(to, from []float64, factor float64) {
	from = from[:len(to)]
	i := 0
	for ; i+4 <= len(to); i += 4 {
		t, f := (*[4]float64)(to[i:]), (*[4]float64)(from[i:])
		t[0], t[1], t[2], t[3] = t[0]+factor*f[0], t[1]+factor*f[1], t[2]+factor*f[2], t[3]+factor*f[3]
	}
	for ; i < len(to); i++ {
		to[i] += factor * from[i]
	}
}

// refactor builds the same basis again from the start, to be rid of rounding errors.
func (p *Program) refactor() {
	wanted := slices.Sorted(slices.Values(p.basis))
	p.reset()
	settled := make([]bool, len(p.basis))
	for _, c := range wanted {
		p.direct(c)
		row, largest := -1, leastPivot/100
		for i, d := range p.direction {
			if !settled[i] && math.Abs(d) > largest {
				row, largest = i, math.Abs(d)
			}
		}
		if row < 0 {
			p.reset()
			return
		}
		p.pivot(row, c)
		settled[row] = true
	}
	p.pivots = 0
}
