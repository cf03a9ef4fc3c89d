package dive

import (
	"slices"

	"cutplan/solver/internal/bar"
	"cutplan/solver/internal/lp"
	"cutplan/solver/internal/sheet"
)

// barred is the cost, in bars, that keeps a pattern out of the solution.
const barred = 1e4

// A program is the covering program for the parts that were still wanted when it was made.
type program struct {
	*lp.Program
	search *Search
	// partRow and stockRow are -1 where there is no row.
	partRow, stockRow []int32
	parts             int
	patterns          []bar.Pattern
	known             map[uint64]bool
	out               []bool
}

func (s *Search) newProgram() *program {
	p := &program{search: s, known: map[uint64]bool{}}
	var shortfall []float64
	row := func(wanted bool, price float64) int32 {
		if !wanted {
			return -1
		}
		shortfall = append(shortfall, price)
		return int32(len(shortfall) - 1)
	}
	// Leaving a piece out costs more than any bar, and more for a longer piece.
	shortest, room := s.problem.Length(s.problem.Longest[len(s.demand)-1]), s.problem.Envelope()[0]
	rate := min(1000, 4*float64(room)/float64(shortest))
	for part, count := range s.demand {
		p.partRow = append(p.partRow, row(count > 0, max(2, rate*float64(s.problem.Length(int32(part))-s.problem.Kerf)/float64(room))))
	}
	p.parts = len(shortfall)
	pieces := s.problem.Pieces()
	for _, count := range s.supply {
		p.stockRow = append(p.stockRow, row(count < pieces, barred))
	}
	p.Program = lp.New(shortfall)
	return p
}

// add reports whether the pattern is new.
func (p *program) add(pattern bar.Pattern) bool {
	key := pattern.Key()
	if len(pattern.Runs) == 0 || p.known[key] {
		return false
	}
	entries := make([]lp.Entry, 0, len(pattern.Runs)+1)
	for _, run := range pattern.Runs {
		if row := p.partRow[run.Part]; row >= 0 {
			entries = append(entries, lp.Entry{Row: row, Value: float32(run.Count)})
		}
	}
	if row := p.stockRow[pattern.Stock]; row >= 0 {
		entries = append(entries, lp.Entry{Row: row, Value: -1})
	}
	p.known[key], p.patterns, p.out = true, append(p.patterns, pattern), append(p.out, false)
	p.Add(p.search.cost(pattern.Stock), entries)
	return true
}

// bar takes a pattern out of the program, or lets it back in.
func (p *program) bar(column int, out bool) {
	if p.out[column] = out; out {
		p.Reprice(column, barred)
	} else {
		p.Reprice(column, p.search.cost(p.patterns[column].Stock))
	}
}

// solve asks for what the dive has left. The needs are shaken a little, or the simplex would stall on ties.
func (p *program) solve() bool {
	s := p.search
	ask := func(rows []int32, needs []int, sign float64) {
		for i, row := range rows {
			if row >= 0 {
				p.Need(int(row), sign*float64(needs[i])-2e-6*(1+float64(sheet.Mix(uint64(row)+s.shake)>>54)/1024))
			}
		}
	}
	ask(p.partRow, s.demand, 1)
	ask(p.stockRow, s.supply, -1)
	return p.Solve(s.task.Spend)
}

func (p *program) dual(row int32) float64 {
	if row < 0 {
		return 0
	}
	return max(0, p.Duals[row])
}

// hurdle is the value that a pattern on a stock must pass to lower the cost.
func (p *program) hurdle(stock int) float64 { return p.search.cost(stock) + p.dual(p.stockRow[stock]) }

func (p *program) loss(pattern bar.Pattern) float64 {
	loss := p.hurdle(pattern.Stock)
	for _, run := range pattern.Runs {
		loss -= float64(run.Count) * p.dual(p.partRow[run.Part])
	}
	return loss
}

// narrowed is a smaller program for what is left, with the most promising patterns.
func (p *program) narrowed() *program {
	s := p.search
	next := s.newProgram()
	var losses []float64
	for _, pattern := range p.patterns {
		losses = append(losses, p.loss(pattern.Within(s.demand)))
	}
	limit := slices.Sorted(slices.Values(losses))[min(len(losses)-1, 6*next.parts)]
	for i, pattern := range p.patterns {
		if pattern = pattern.Within(s.demand); (losses[i] <= limit || p.out[i]) && next.add(pattern) && p.out[i] {
			next.bar(len(next.patterns)-1, true)
		}
	}
	s.task.Spend(15 * len(losses))
	return next
}
