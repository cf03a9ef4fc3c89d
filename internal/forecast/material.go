package forecast

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/stat"

	"cutplan/importers"
	"cutplan/solver/model"
)

// Material is the forecast for one material and thickness. It counts new sheets, and not offcuts.
type Material struct {
	Name   string `json:"name"`
	OnHand int    `json:"on_hand"`
	// Bound is the fewest new flawless sheets that hold all the weeks' pieces.
	Bound   int      `json:"bound"`
	Weeks   []Week   `json:"weeks"`
	Periods []Period `json:"periods"`
	// Price is the mean of the sheets that have one, and Quality the mean Q of those to come.
	Price   float64 `json:"price,omitempty"`
	Quality float64 `json:"quality"`
	// Used is over all the weeks. ByOffcuts is what reusing them saves, and ByGrade what the better grade would, if it is better.
	Used      Estimate  `json:"used"`
	ByOffcuts Estimate  `json:"saved_by_offcuts"`
	ByGrade   *Estimate `json:"saved_by_grade,omitempty"`
	// BreakEven is the share by which the better grade may be dearer, and still pay.
	BreakEven float64 `json:"break_even,omitempty"`
}

// Estimate is a mean over the draws, with the margin within which the true mean lies at about 95%.
type Estimate struct {
	Mean   float64 `json:"mean"`
	Margin float64 `json:"margin"`
}

// Week is one week of a material.
type Week struct {
	Number    int     `json:"week"`
	Pieces    int     `json:"pieces"`
	Delivered int     `json:"delivered"`
	Bound     int     `json:"bound"`
	Practice  *int    `json:"practice,omitempty"`
	Used      float64 `json:"used"`
	// Stock is at the week's end, with the deliveries as planned. Nine draws in ten lie from Low to High.
	Low   float64 `json:"low"`
	Stock float64 `json:"stock"`
	High  float64 `json:"high"`
}

// Period runs from one delivery to the week before the next. The first may have only the stock on hand.
type Period struct {
	From    int `json:"from"`
	To      int `json:"to"`
	Planned int `json:"planned"`
	// Risk is the chance of running out in it, with the deliveries as planned.
	Risk float64 `json:"risk"`
	// Order is what should arrive in the week Needed, for the service level, if the earlier orders are as advised.
	Order  int `json:"order"`
	Needed int `json:"needed"`
}

func estimate(values []float64) Estimate {
	mean, deviation := stat.MeanStdDev(values, nil)
	if len(values) < 2 {
		return Estimate{Mean: mean}
	}
	return Estimate{mean, 2 * stat.StdErr(deviation, float64(len(values)))}
}

// usedBy lists, from least to most, the sheets that the draws have used by the end of a week.
func usedBy(plays []play, scenario, week int) []float64 {
	used := totals(plays, scenario, week)
	slices.Sort(used)
	return used
}

func totals(plays []play, scenario, week int) []float64 {
	totals := make([]float64, len(plays))
	for i, p := range plays {
		for _, sheets := range p[scenario][:week+1] {
			totals[i] += float64(sheets)
		}
	}
	return totals
}

// saving compares each draw with itself, since both scenarios have its sheets.
func saving(plays []play, from, to, week int) Estimate {
	saved := totals(plays, from, week)
	for i, used := range totals(plays, to, week) {
		saved[i] -= used
	}
	return estimate(saved)
}

func (l *line) sumUp(in *importers.Weeks, plays []play, alone bool) Material {
	last := len(l.jobs) - 1
	m := Material{Name: l.name, Bound: l.least, Quality: l.quality, Used: estimate(totals(plays, asPlanned, last)), ByOffcuts: saving(plays, withoutOffcuts, asPlanned, last)}
	if l.better != nil {
		saved := saving(plays, asPlanned, withBetterGrade, last)
		if bought := l.unseenAmong(m.Used.Mean - saved.Mean); bought > 0 {
			m.ByGrade, m.BreakEven = &saved, max(0, saved.Mean/bought)
		}
	}
	deliveries, priced := map[int]int{}, 0.0
	for _, p := range l.piles[:len(l.piles)-1] {
		if p.week < in.First || p.week == 0 {
			m.OnHand += *p.Quantity
		} else {
			deliveries[p.week] += *p.Quantity
		}
		if weight := float64(max(1, *p.Quantity)); p.Cost != nil {
			m.Price, priced = (m.Price*priced+weight*p.Cost.Float())/(priced+weight), priced+weight
		}
	}
	supplied, before := m.OnHand, 0.0
	for i, job := range l.jobs {
		delivered, starts := deliveries[in.First+i]
		used := usedBy(plays, asPlanned, i)
		w := Week{Number: in.First + i, Delivered: delivered, Bound: l.bounds[i], Practice: practiceOf(in, in.First+i, l.board, alone), Used: stat.Mean(used, nil) - before}
		if supplied, before = supplied+delivered, before+w.Used; job != nil {
			w.Pieces = job.Pieces()
		}
		w.Low, w.Stock, w.High = float64(supplied)-quantile(used, 0.95), float64(supplied)-before, float64(supplied)-quantile(used, 0.05)
		if m.Weeks = append(m.Weeks, w); starts || i == 0 {
			m.Periods = append(m.Periods, Period{From: w.Number, Planned: delivered})
		}
		enough, _ := slices.BinarySearch(used, float64(supplied)+0.5)
		p := &m.Periods[len(m.Periods)-1]
		p.To, p.Risk = w.Number, 1-float64(enough)/float64(len(used))
	}
	m.advise(plays, in, deliveries)
	return m
}

// unseenAmong counts, of the first so many sheets, those whose grade can still be chosen.
func (l *line) unseenAmong(sheets float64) (unseen float64) {
	for _, p := range l.piles {
		taken := min(sheets, float64(*p.Quantity))
		if sheets -= taken; p.grade != nil {
			unseen += taken
		}
	}
	return unseen
}

func quantile(sorted []float64, share float64) float64 {
	return stat.Quantile(share, stat.Empirical, sorted, nil)
}

// advise sets each period's order, so that the stock lasts to its end in the service level's share of the draws.
func (m *Material) advise(plays []play, in *importers.Weeks, deliveries map[int]int) {
	needs := func(week int) int {
		return int(math.Ceil(quantile(usedBy(plays, asPlanned, week-in.First), in.ServiceLevel)))
	}
	supplied := m.OnHand
	for i := range m.Periods {
		p := &m.Periods[i]
		p.Order, p.Needed = max(0, needs(p.To)-supplied), p.From
		for _, fixed := deliveries[p.From]; !fixed && p.Needed < p.To && needs(p.Needed) <= supplied; {
			p.Needed++
		}
		supplied += p.Order
	}
}

// practiceOf is nil if none is given. One that names no board counts only for a material that is alone.
func practiceOf(in *importers.Weeks, week int, board model.Board, alone bool) (sheets *int) {
	for _, p := range in.Practice {
		if p.Week == week && p.Board.Suits(board) && (alone || p.Board != model.Board{}) {
			sheets = new(*cmp.Or(sheets, new(0)) + p.Sheets)
		}
	}
	return sheets
}
