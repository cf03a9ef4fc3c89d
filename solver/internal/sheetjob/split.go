// Package sheetjob stands between a job and the sheet engines. It splits the
// job into a problem for each material, and joins their plans into one.
package sheetjob

import (
	"cmp"
	"fmt"
	"slices"

	"cutplan/solver/internal/sheet"
	"cutplan/solver/model"
)

// Split is a job as the engines see it.
type Split struct {
	Groups []*Group

	job *model.Job
	// blocked has the reason for each part that no sheet could hold.
	blocked map[*model.Part]string
}

// Group is the parts of one material and thickness, and the stock that suits them.
type Group struct {
	Problem *sheet.Problem
	// Piles has the source of each of the problem's stocks.
	Piles []*Pile

	name string
	// priced is true if costs are money, and not areas.
	priced bool
	grid   grid
	// rows has the job's rows behind each of the problem's parts.
	rows [][]*model.Part
	// finished has the layouts of the last plan joined, most of which the next will have too.
	finished map[layoutID]finished
}

// Pile is rows of stock that differ only in their IDs. Stock that names no
// material suits several groups, which then share the pile.
type Pile struct {
	Count int

	rows    []*model.Stock
	board   model.Board
	outside []model.Rect // of the outline
	rough   bool
	quality float64
}

func (p *Pile) stock() *model.Stock { return p.rows[0] }

// New splits a valid job. Any layouts that are to be adopted must be given, and be validly placed.
func New(job *model.Job, laid ...model.Layout) *Split {
	split := &Split{job: job, blocked: map[*model.Part]string{}}
	piles, positions := pilesOf(job), positionsOf(job, laid)
	var boards []model.Board
	parts := map[model.Board][]*model.Part{}
	for i := range job.Parts {
		part := &job.Parts[i]
		if part.Quantity == 0 {
			continue
		}
		board := part.Board()
		if parts[board] == nil {
			boards = append(boards, board)
		}
		parts[board] = append(parts[board], part)
	}
	for _, board := range boards {
		suited := slices.DeleteFunc(slices.Clone(piles), func(p *Pile) bool { return !p.board.Suits(board) })
		if group := split.newGroup(parts[board], suited, positions[board]); len(group.rows) > 0 {
			split.Groups = append(split.Groups, group)
		}
	}
	return split
}

func pilesOf(job *model.Job) []*Pile {
	type likeness struct {
		board         model.Board
		length, width model.Length
		cost          model.Money
		offcut        bool
		flaws         string
	}
	var piles []*Pile
	seen := map[likeness]*Pile{}
	for i := range job.Stock {
		s := &job.Stock[i]
		key := likeness{s.Board(), s.Length, s.Width, *cmp.Or(s.Cost, new(model.Money(-1))), s.Offcut, fmt.Sprint(s.Defects, s.Outline)}
		pile := seen[key]
		if pile == nil {
			pile = &Pile{board: key.board}
			pile.outside, pile.rough = outsideOf(s)
			pile.quality = quality(s, pile.outside)
			seen[key], piles = pile, append(piles, pile)
		}
		pile.rows = append(pile.rows, s)
		pile.Count = min(sheet.Unlimited, pile.Count+supplyOf(s))
	}
	return piles
}

func supplyOf(s *model.Stock) int {
	if s.Quantity == nil {
		return sheet.Unlimited
	}
	return *s.Quantity
}

func (s *Split) newGroup(parts []*model.Part, suited []*Pile, positions []model.Length) *Group {
	settings := s.job.Settings
	g := &Group{
		name: s.job.FormatBoard(parts[0].Material, parts[0].Thickness), grid: newGrid(settings, parts, suited),
		Problem: &sheet.Problem{Free: settings.Cuts == model.Free, MaxParts: settings.MaxParts},
	}
	g.grid.divide(positions...)
	p := g.Problem
	if p.Line = ratesOf(settings.Line, g.grid); settings.Cuts == model.Guillotine {
		p.Stages = settings.Stages
	}
	p.Kerf, p.MinOffcut = g.grid.steps(settings.Kerf), g.grid.sizeAtLeast(s.job.MinOffcut())
	g.addParts(parts)
	for _, pile := range suited {
		if stock := g.grid.stock(pile); stock.Count > 0 && stock.Size.Holds(sheet.Size{p.Kerf + 1, p.Kerf + 1}) {
			p.Stocks, g.Piles = append(p.Stocks, stock), append(g.Piles, pile)
		}
	}
	p.Prepare()
	if dropped := g.dropMisfits(); len(dropped) > 0 {
		for _, part := range dropped {
			s.blocked[part] = g.whyNoFit(s.job, part, suited)
		}
		p.Prepare()
	}
	g.dropUselessStock()
	g.setPrices()
	return g
}

// addParts makes one part of the rows that the engines could not tell apart.
func (g *Group) addParts(parts []*model.Part) {
	seen := map[sheet.Part]int{}
	for _, row := range parts {
		part := sheet.Part{Size: g.grid.sizeAtLeast(row.Length, row.Width), Turns: row.Rotate && !g.grid.flat, Hides: row.HidesDefects && !g.grid.flat}
		if part.Turns && part.Size[0] < part.Size[1] {
			part.Size = part.Size.Turned()
		}
		i, ok := seen[part]
		if !ok {
			i, seen[part] = len(g.rows), len(g.rows)
			g.Problem.Parts, g.rows = append(g.Problem.Parts, part), append(g.rows, nil)
		}
		g.Problem.Parts[i].Count += row.Quantity
		g.rows[i] = append(g.rows[i], row)
	}
}

func (g *Group) dropMisfits() (dropped []*model.Part) {
	p, kept := g.Problem, 0
	for i, part := range p.Parts {
		if slices.ContainsFunc(p.Stocks, func(s sheet.Stock) bool { return s.Holds(&part) }) {
			p.Parts[kept], g.rows[kept] = part, g.rows[i]
			kept++
		} else {
			dropped = append(dropped, g.rows[i]...)
		}
	}
	p.Parts, g.rows = p.Parts[:kept], g.rows[:kept]
	return dropped
}

func (g *Group) dropUselessStock() {
	p, kept := g.Problem, 0
	for i, stock := range p.Stocks {
		if stock.Rough || slices.ContainsFunc(p.Parts, func(part sheet.Part) bool { return stock.Holds(&part) }) {
			p.Stocks[kept], g.Piles[kept] = stock, g.Piles[i]
			kept++
		}
	}
	p.Stocks, g.Piles = p.Stocks[:kept], g.Piles[:kept]
}

// setPrices prices stock that has no cost by its area, at the rate of the stock that has one.
func (g *Group) setPrices() {
	var cost, area float64
	for _, pile := range g.Piles {
		if s := pile.stock(); s.Cost != nil && *s.Cost > 0 && !s.Offcut {
			cost, area = cost+s.Cost.Float(), area+s.Area()
		}
	}
	g.priced = cost > 0
	rate, allFree := cmp.Or(cost, 1)/cmp.Or(area, 1), true
	for i, pile := range g.Piles {
		s, stock := pile.stock(), &g.Problem.Stocks[i]
		switch {
		case s.Offcut:
		case s.Cost != nil:
			stock.Cost = s.Cost.Float()
		default:
			stock.Cost = rate * s.Area()
		}
		stock.Wear, stock.Quality = pile.quality*s.Area()/g.Area(1), pile.quality
		if g.grid.flat && s.Offcut { // so that offcuts are used first
			stock.Wear = 0
		}
		allFree = allFree && stock.Cost == 0
	}
	// Where nothing costs anything, people still want the least material used.
	for i := 0; allFree && i < len(g.Piles); i++ {
		g.Problem.Stocks[i].Cost = g.Piles[i].stock().Area()
	}
}
