package forecast

import (
	"cmp"
	"context"
	"math/rand/v2"
	"slices"
	"strconv"

	"cutplan/solver"
	"cutplan/solver/model"
)

// The ways in which a draw is played out.
const (
	asPlanned = iota
	withoutOffcuts
	withBetterGrade
	scenarios
)

// mostOffcuts is how many of the largest offcuts a week's plan chooses from.
const mostOffcuts = 24

// A yard is one material's stock during one play of the weeks.
type yard struct {
	*line
	scenario int
	seed     uint64
	// top is the sheets that have been looked at and not yet cut. taken counts all that have come off the piles.
	top, offcuts []model.Stock
	taken, named int
}

// play plans week after week, and returns the new sheets that each takes.
func (l *line) play(ctx context.Context, scenario int, seed uint64, effort int) ([]int, error) {
	y, used := &yard{line: l, scenario: scenario, seed: seed}, make([]int, len(l.jobs))
	if scenario != withoutOffcuts {
		y.offcuts = slices.Clone(l.offcuts)
	}
	for week, parts := range l.jobs {
		if parts == nil {
			continue
		}
		// Defects are seen only at the saw, so a plan chooses among the sheets on top and not among all in the yard.
		for len(y.top) < l.bounds[week]*13/10+2 {
			y.top = append(y.top, y.next())
		}
		job, options := *parts, solver.Options{Effort: effort, Seed: seed, Threads: 1}
		slices.SortStableFunc(y.offcuts, func(a, b model.Stock) int { return cmp.Compare(b.Area(), a.Area()) })
		job.Stock = slices.Concat(y.top, y.offcuts[:min(len(y.offcuts), mostOffcuts)])
		plan, err := solver.Solve(ctx, &job, options, nil)
		if err == nil && len(plan.Unplaced) > 0 { // the operator digs for sound sheets
			job.Stock = append(job.Stock, y.dearKinds()...)
			plan, err = solver.Solve(ctx, &job, options, nil)
		}
		if err = cmp.Or(ctx.Err(), err); err != nil {
			return nil, err
		}
		used[week] = y.cut(plan)
	}
	return used, nil
}

// next is the same sheet in every scenario of a draw, but for its grade if it has not been seen.
func (y *yard) next() model.Stock {
	i := 0
	for n := y.taken; i+1 < len(y.piles) && n >= *y.piles[i].Quantity; i++ {
		n -= *y.piles[i].Quantity
	}
	p, grade := y.piles[i], y.piles[i].grade
	if y.taken++; y.scenario == withBetterGrade && grade != nil {
		grade = y.better
	}
	sheet := model.Stock{ID: "\x00" + strconv.Itoa(y.taken), Length: p.Length, Width: p.Width, Quantity: new(1), Defects: p.Defects, Outline: p.Outline}
	if sheet.Cost = y.price(&sheet, 1); grade != nil {
		sheet.Defects = grade(&sheet, rand.New(rand.NewPCG(y.seed, uint64(y.taken))))
	}
	return sheet
}

// dearKinds are flawless, but dear enough that the sheets on top go first.
func (y *yard) dearKinds() []model.Stock {
	kinds := slices.Clone(y.kinds)
	for i := range kinds {
		kinds[i].Cost = y.price(&kinds[i], 1.5)
	}
	return kinds
}

// price goes by size, whatever was paid, since what counts is the sheets used.
func (y *yard) price(sheet *model.Stock, factor float64) *model.Money {
	return new(model.Money(factor * model.One * sheet.Area() / y.kinds[0].Area()))
}

// cut takes a plan's stock out of the yard, puts its offcuts in, and counts the new sheets.
func (y *yard) cut(plan *model.Plan) (sheets int) {
	index, taken := plan.Job.Index(), map[string]int{}
	for _, layout := range plan.Layouts {
		from := index.Stock[layout.Stock]
		if taken[from.ID] += layout.Count; !from.Offcut {
			sheets += layout.Count
		}
		for i := 0; i < len(layout.Offcuts) && y.scenario != withoutOffcuts; i++ {
			offcut := from.Leftover(layout.Offcuts[i])
			y.named++
			offcut.ID, offcut.Quantity = "\x00offcut "+strconv.Itoa(y.named), new(layout.Count)
			y.offcuts = append(y.offcuts, offcut)
		}
	}
	for _, list := range []*[]model.Stock{&y.top, &y.offcuts} {
		for i, s := range *list {
			(*list)[i].Quantity = new(*s.Quantity - taken[s.ID])
		}
		*list = slices.DeleteFunc(*list, func(s model.Stock) bool { return *s.Quantity == 0 })
	}
	return sheets
}
