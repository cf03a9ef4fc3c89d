// Package fit has the one-pass methods for bars. They work on equal bars together, so large quantities are cheap.
package fit

import (
	"cmp"
	"slices"

	"cutplan/solver/internal/bar"
	"cutplan/solver/internal/sheet"
)

// A group is count equal bars.
type group struct {
	bar.Pattern
	room         int64
	slots, count int
}

// Decreasing adds the pieces that some layouts leave, longest first. Each goes on the first bar
// that has room for it or, with best set, on the one that it leaves with the least.
func Decreasing(p bar.Problem, layouts []sheet.Layout, best bool) []sheet.Layout {
	demand, supply := p.Rest(layouts)
	stocks := p.ByValue()
	var groups []group
	for _, part := range p.Longest {
		for length := p.Length(part); demand[part] > 0; {
			i := choose(groups, length, best)
			fresh := i < 0
			if fresh {
				k := slices.IndexFunc(stocks, func(s int) bool { return supply[s] > 0 && p.Room(s) >= length })
				if k < 0 {
					break
				}
				i, groups = len(groups), append(groups, group{bar.Pattern{Stock: stocks[k]}, p.Room(stocks[k]), p.Slots(), supply[stocks[k]]})
			}
			old := groups[i]
			each := min(demand[part], old.slots, int(old.room/length))
			n := min(old.count, demand[part]/each)
			demand[part] -= n * each
			groups[i] = group{bar.Pattern{Stock: old.Stock, Runs: append(slices.Clip(old.Runs), bar.Run{Part: part, Count: each})}, old.room - int64(each)*length, old.slots - each, n}
			if old.count -= n; fresh {
				supply[old.Stock] -= n
			} else if old.count > 0 {
				groups = slices.Insert(groups, i+1, old)
			}
		}
	}
	layouts = slices.Clone(layouts)
	for _, g := range groups {
		layouts = append(layouts, p.Layout(g.Pattern, g.count))
	}
	return layouts
}

func choose(groups []group, length int64, best bool) int {
	chosen := -1
	for i := range groups {
		switch g := &groups[i]; {
		case g.room < length || g.slots == 0:
		case !best:
			return i
		case chosen < 0 || g.room < groups[chosen].room:
			chosen = i
		}
	}
	return chosen
}

// LeastSlack is Gupta and Ho's minimum bin slack: each bar in turn is filled as full as it can be, longer
// pieces first among equals. What is left when the meter runs out is placed by first fit.
func LeastSlack(p bar.Problem, meter *sheet.Meter) (layouts []sheet.Layout) {
	demand, supply := p.Demand(), p.Supply()
	for _, stock := range p.ByValue() {
		for supply[stock] > 0 && meter.Spend(len(demand)) {
			pattern := Fullest(p, stock, demand, 0, meter)
			if len(pattern.Runs) == 0 {
				break
			}
			count := min(supply[stock], pattern.Times(demand))
			pattern.Take(count, demand, supply)
			layouts = append(layouts, p.Layout(pattern, count))
		}
	}
	return Decreasing(p, layouts, false)
}

// Fullest searches depth first for the pattern with the least slack, and stops at one with no more than enough.
func Fullest(p bar.Problem, stock int, demand []int, enough int64, meter *sheet.Meter) bar.Pattern {
	const mostNodes = 20_000
	parts := slices.DeleteFunc(slices.Clone(p.Longest), func(part int32) bool { return demand[part] == 0 })
	var runs, best []bar.Run
	least, nodes := p.Room(stock), 0
	var search func(parts []int32, room int64, slots int)
	search = func(parts []int32, room int64, slots int) {
		if room < least {
			best, least = append(best[:0], runs...), room
		}
		from, _ := slices.BinarySearchFunc(parts, room, func(part int32, room int64) int { return cmp.Compare(room, p.Length(part)) })
		for i := from; i < len(parts) && slots > 0 && nodes < mostNodes && (least > enough || best == nil); i++ {
			length := p.Length(parts[i])
			for n := min(demand[parts[i]], slots, int(room/length)); n > 0 && nodes < mostNodes && (least > enough || best == nil); n-- {
				nodes++
				runs = append(runs, bar.Run{Part: parts[i], Count: n})
				search(parts[i+1:], room-int64(n)*length, slots-n)
				runs = runs[:len(runs)-1]
			}
		}
	}
	search(parts, least, p.Slots())
	meter.Spend(3*nodes + len(demand))
	return bar.Pattern{Stock: stock, Runs: best}
}
