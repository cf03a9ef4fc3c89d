package swap

import (
	"math"
	"slices"

	"cutplan/solver/internal/bar"
	"cutplan/solver/internal/bar/fit"
	"cutplan/solver/internal/sheet"
	"cutplan/solver/internal/sheet/saw"
)

// mostSlack caps a sum that billions of long bars would overflow. Less slack only makes a merge stricter.
const mostSlack = math.MaxInt64 / 4

// Merge cuts a few patterns' pieces again from the same bars, in patterns that repeat more, after Haessler.
// It returns the best plan that it knows.
func Merge(p bar.Problem, best *sheet.Plan, rand *sheet.Rand, meter *sheet.Meter) *sheet.Plan {
	for len(best.Layouts) > 1 && meter.Spend(50+len(p.Parts)) {
		kept, stock := slices.Clone(best.Layouts), best.Layouts[rand.IntN(len(best.Layouts))].Stock
		demand, bars, slack := make([]int, len(p.Parts)), 0, int64(0)
		var replaced int
		for range 2 + rand.IntN(1+rand.IntN(2*len(kept))) {
			if layout := &kept[rand.IntN(len(kept))]; layout.Count > 0 && layout.Stock == stock && (layout.Finish.Offcuts == 0 || rand.IntN(4) == 0) {
				for _, piece := range layout.Pieces {
					demand[piece.Part] += layout.Count
				}
				rest := p.Room(stock) - layout.Pieces[len(layout.Pieces)-1].Hi[0]
				slack += min(rest, (mostSlack-slack)/int64(layout.Count)) * int64(layout.Count)
				bars, replaced, layout.Count = bars+layout.Count, replaced+1, 0
			}
		}
		if layouts := repeatMore(p, stock, demand, bars, slack, replaced, rand, meter); layouts != nil {
			meter.Spend(20 * len(kept))
			if plan := saw.New(p.Problem).Plan(append(kept, layouts...)); plan.Better(best.Score) {
				best = plan
			}
		}
	}
	return best
}

// repeatMore takes the pattern that repeats most without much more than its share of the slack, again and
// again. It gives up, with nil, on needing more than so many bars or patterns.
func repeatMore(p bar.Problem, stock int, demand []int, bars int, slack int64, patterns int, rand *sheet.Rand, meter *sheet.Meter) (layouts []sheet.Layout) {
	greed, share, supply := 1+2*rand.Float()*rand.Float(), make([]int, len(demand)), p.Supply()
	for times := bars; slices.Max(demand) > 0; {
		if times = min(times, bars, slices.Max(demand)); times == 0 || len(layouts) == patterns || !meter.Spend(len(demand)) {
			return nil
		}
		for part, count := range demand {
			share[part] = count / times
		}
		allowed := min(slack/int64(times), int64(greed*float64(slack)/float64(bars)))
		pattern := fit.Fullest(p, stock, share, allowed*int64(rand.IntN(2)), meter)
		waste := p.Room(stock)
		for _, run := range pattern.Runs {
			waste -= int64(run.Count) * p.Length(run.Part)
		}
		if len(pattern.Runs) == 0 || waste > allowed && (times > 1 || waste > slack) {
			times -= 1 + times/8
			continue
		}
		pattern.Take(times, demand, supply)
		layouts, bars, slack = append(layouts, p.Layout(pattern, times)), bars-times, slack-int64(times)*waste
		times = bars
	}
	return layouts
}
