package forecast

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"cutplan/importers"
	"cutplan/internal/say"
	"cutplan/solver"
	"cutplan/solver/model"
)

// mostSheets is how many a week may take of one material. Each is drawn and planned with defects of its own.
const mostSheets = 5000

// A line is one material's demands and supplies over the weeks.
type line struct {
	name  string
	board model.Board
	// jobs has each week's parts, without stock, and bounds the fewest new flawless sheets that hold them.
	jobs   []*model.Job
	bounds []int
	// least is the bound on all the weeks as one job, which no offcut carried forward can beat.
	least int
	// piles are the new sheets in the order that they are used. The last has no end, and stands for what must be bought in haste.
	piles   []pile
	offcuts []model.Stock
	// kinds has an unlimited flawless row for each size.
	kinds  []model.Stock
	better grade
	// quality is the mean Q of the sheets to come.
	quality float64
}

type pile struct {
	model.Stock
	week int
	// grade is nil if the defects are as listed.
	grade grade
}

// linesOf splits the input by material. It notes what it must leave out.
func linesOf(ctx context.Context, in *importers.Weeks, note func(string)) (lines []*line, err error) {
	job, byBoard := in.Job, map[model.Board]*line{}
	for week := in.First; week <= in.Last; week++ {
		for row := range job.Parts {
			part := job.Parts[row]
			if part.Quantity = in.Demands[week][row]; part.Quantity == 0 {
				continue
			}
			l := byBoard[part.Board()]
			if l == nil {
				l = &line{name: cmp.Or(job.FormatBoard(part.Material, part.Thickness), say.T("Any material")), board: part.Board(), jobs: make([]*model.Job, in.Last-in.First+1)}
				byBoard[l.board], lines = l, append(lines, l)
			}
			if l.jobs[week-in.First] == nil {
				l.jobs[week-in.First] = emptyJob(job)
			}
			l.jobs[week-in.First].Parts = append(l.jobs[week-in.First].Parts, part)
		}
	}
	served := map[string]string{}
	for _, l := range lines {
		if err := l.supply(in, served); err != nil {
			return nil, err
		}
		if err := l.bound(ctx, in, note); err != nil {
			return nil, err
		}
		l.setGrades(in, note)
	}
	for _, s := range job.Stock {
		if week := in.Supplies[s.ID].Week; week > in.Last || week > 0 && served[s.ID] == "" {
			note(say.T("The delivery %s is not counted: no demand for it falls in or after its week.", s.ID))
		}
	}
	return lines, nil
}

func (l *line) supply(in *importers.Weeks, served map[string]string) error {
	for _, s := range in.Job.Stock {
		if !s.Board().Suits(l.board) {
			continue
		}
		if other := served[s.ID]; other != "" && s.Quantity != nil {
			return fmt.Errorf("the stock %s would serve both %s and %s: give it a material and a thickness", s.ID, other, l.name)
		}
		served[s.ID], s.Quantity = l.name, cmp.Or(s.Quantity, new(0))
		if s.Offcut {
			l.offcuts = append(l.offcuts, s)
			continue
		}
		l.piles = append(l.piles, pile{Stock: s, week: in.Supplies[s.ID].Week})
		if !slices.ContainsFunc(l.kinds, func(kind model.Stock) bool { return kind.Length == s.Length && kind.Width == s.Width }) {
			l.kinds = append(l.kinds, model.Stock{ID: fmt.Sprint("kind ", len(l.kinds)), Length: s.Length, Width: s.Width})
		}
	}
	if l.piles == nil {
		return fmt.Errorf("no stock or delivery is of %s: add a row for it, if only with a quantity of 0, so that its size is known", l.name)
	}
	slices.SortStableFunc(l.piles, func(a, b pile) int { return cmp.Compare(a.week, b.week) })
	return nil
}

// bound also drops the parts that fit no sheet.
func (l *line) bound(ctx context.Context, in *importers.Weeks, note func(string)) error {
	onFlawless := func(job model.Job) (*model.Plan, error) {
		job.Stock = l.kinds
		return solver.Solve(ctx, &job, solver.Options{Effort: 20, Threads: 1}, nil)
	}
	l.bounds = make([]int, len(l.jobs))
	for week, job := range l.jobs {
		if job == nil {
			continue
		}
		plan, err := onFlawless(*job)
		if err != nil {
			return fmt.Errorf("week %d: %w", in.First+week, err)
		}
		if l.bounds[week] = plan.Summary.LowerBound; l.bounds[week] > mostSheets {
			return fmt.Errorf("week %d takes more than %d sheets or bars of %s, which is too many to forecast: check its quantities", in.First+week, mostSheets, l.name)
		}
		for _, u := range plan.Unplaced {
			note(say.T("%s is left out: %s.", u.Part, say.Message(u.Reason)))
			job.Index().Parts[u.Part].Quantity = 0
		}
		if job.Pieces() == 0 {
			l.jobs[week] = nil
		}
	}
	all := l.allWeeks(in.Job)
	if all.Parts == nil {
		return nil
	}
	plan, err := onFlawless(*all)
	if err == nil {
		l.least = plan.Summary.LowerBound
	}
	return err
}

func (l *line) allWeeks(like *model.Job) *model.Job {
	all, rows := emptyJob(like), map[string]int{}
	for _, job := range l.jobs {
		for _, part := range cmp.Or(job, &model.Job{}).Parts {
			if row, known := rows[part.ID]; known {
				all.Parts[row].Quantity += part.Quantity
			} else if part.Quantity > 0 {
				rows[part.ID], all.Parts = len(all.Parts), append(all.Parts, part)
			}
		}
	}
	return all
}

func emptyJob(like *model.Job) *model.Job {
	return &model.Job{Format: like.Format, Kind: like.Kind, Unit: like.Unit, Settings: like.Settings, Bands: like.Bands}
}

// seen lists the new sheets on hand whose defects are known, of this material if any of those has one, and else of all.
func (l *line) seen(in *importers.Weeks) []model.Stock {
	for _, anyBoard := range []bool{false, true} {
		seen := slices.DeleteFunc(slices.Clone(in.Job.Stock), func(s model.Stock) bool {
			return s.Offcut || s.Quantity == nil || *s.Quantity == 0 || in.Supplies[s.ID] != importers.Supply{} || !anyBoard && !s.Board().Suits(l.board)
		})
		if slices.ContainsFunc(seen, func(s model.Stock) bool { return len(s.Defects) > 0 }) {
			return seen
		}
	}
	return nil
}

func (l *line) setGrades(in *importers.Weeks, note func(string)) {
	last := l.piles[len(l.piles)-1]
	last.Quantity, last.Defects, last.week = new(model.MaxPieces), nil, in.Last+1
	if l.piles, l.quality = append(l.piles, last), 1; in.Job.Kind == model.Bars {
		return
	}
	unit, seen, grades := in.Job.Unit, l.seen(in), map[float64]grade{}
	for i := range l.piles {
		p := &l.piles[i]
		quality := in.Supplies[p.ID].Quality
		if p.week > 0 {
			quality = cmp.Or(quality, in.Quality)
		}
		switch {
		case len(p.Defects) > 0:
		case quality > 0:
			if grades[quality] == nil {
				grades[quality] = gradeOf(quality, l.kinds[0], unit)
			}
			p.grade, l.quality = grades[quality], quality
		case p.week > 0 && seen != nil:
			p.grade, l.quality = gradeLike(seen, unit), meanQuality(seen)
			note(say.T("Deliveries without a quality are given defects like those of the sheets on hand."))
		case p.week > 0:
			note(say.T("No quality is given and no sheet on hand has a defect, so deliveries are taken as flawless."))
		}
	}
	if in.BetterQuality > l.quality+0.01 {
		l.better = gradeOf(in.BetterQuality, l.kinds[0], unit)
	}
}

func meanQuality(stock []model.Stock) float64 {
	var total, sheets float64
	for i := range stock {
		total, sheets = total+float64(*stock[i].Quantity)*solver.Quality(&stock[i]), sheets+float64(*stock[i].Quantity)
	}
	return total / sheets
}
