package solver

import (
	"math"
	"slices"
	"time"

	"cutplan/solver/internal/sheet"
	"cutplan/solver/internal/sheet/greedy"
	"cutplan/solver/internal/sheetjob"
	"cutplan/solver/model"
)

// reportEvery is the least time between two reports of a better plan.
const reportEvery = 80 * time.Millisecond

// The work between the engines, as a warning names it.
const (
	roundEngine = "the search"
	joinEngine  = "the making of the plan"
)

// A run is one call of Solve: a search for each material, taking turns on all the threads.
type run struct {
	job     *model.Job
	split   *sheetjob.Split
	method  Method
	options Options
	clock   *clock
	guard   *sheet.Guard
	report  func(Progress)

	// start has each search's first layouts, if they are given.
	start    [][]sheet.Layout
	searches []search
	// served counts each search's rounds, weighted so that larger problems get more.
	served []float64

	plan       *model.Plan
	joined     []sheetjob.Result // what plan was made from
	nextReport time.Time
}

// solve returns the last plan that passed its check, which is nil only if the guard has seen a failure.
func (r *run) solve() *model.Plan {
	r.searches, r.served = make([]search, len(r.split.Groups)), make([]float64, len(r.split.Groups))
	defer func() {
		for _, s := range r.searches {
			if s != nil {
				s.Close()
			}
		}
	}()
	shares := r.split.Shares()
	if !r.guard.Try("the method "+r.method.Name, r.begin) {
		return nil
	}
	for {
		if shares && !r.guard.Try("the sharing of stock", r.share) {
			r.publish(1, true)
			return r.plan
		}
		i, progress := r.nextSearch(), r.clock.progress()
		last := i < 0 || progress >= 1 || r.guard.Failed(roundEngine)
		if !r.publish(progress, last) || last {
			return r.plan
		}
		r.guard.Try(roundEngine, func() { r.searches[i].Round(progress, r.clock.round()) })
		r.served[i] += 1 / math.Sqrt(float64(min(r.searches[i].Best().Sheets+1, 100)))
	}
}

// begin gives each material its first plan.
func (r *run) begin() {
	for _, i := range r.split.NeediestFirst() {
		r.split.Allot(i, r.layouts())
		if r.searches[i] = r.method.start(r.split.Groups[i].Problem, r, r.clock.whole()); r.start != nil {
			r.searches[i].Restock(r.start[i], r.clock.whole())
		}
	}
}

func (r *run) nextSearch() int {
	next := -1
	for i, s := range r.searches {
		if !s.Done() && (next < 0 || r.served[i] < r.served[next]) {
			next = i
		}
	}
	return next
}

// publish joins and verifies the best plans, if they are news and it is time. It reports whether the search can go on.
func (r *run) publish(progress float64, last bool) bool {
	news := Progress{Done: progress}
	if last || r.plan == nil || r.report != nil && time.Now().After(r.nextReport) {
		if r.guard.Try(joinEngine, func() { news.Plan = r.join() }); r.guard.Failed(joinEngine) {
			return false
		}
	}
	if r.report != nil {
		r.report(news)
	}
	return true
}

// join returns the job's plan, if it is new and passes its check.
func (r *run) join() *model.Plan {
	started, results := time.Now(), make([]sheetjob.Result, len(r.searches))
	for i, s := range r.searches {
		results[i] = sheetjob.Result{Plan: s.Best(), Bound: s.Bound()}
	}
	if r.spendExtras(results); r.plan != nil && slices.Equal(results, r.joined) {
		return nil
	}
	plan := r.split.Join(r.method.Name, results, r.options.Threads)
	plan.Summary.Stages = stagesOf(r.searches)
	if !passes(plan, r.guard, joinEngine) {
		return nil
	}
	took := time.Since(started)
	r.plan, r.joined, r.clock.reserve = plan, results, max(r.clock.reserve, took)
	r.nextReport = time.Now().Add(max(reportEvery, 10*took))
	return plan
}

func (r *run) layouts() [][]sheet.Layout {
	layouts := make([][]sheet.Layout, len(r.searches))
	for i, s := range r.searches {
		if s != nil {
			layouts[i] = s.Best().Layouts
		} else if r.start != nil {
			layouts[i] = r.start[i]
		}
	}
	return layouts
}

// share brings each search up to date with the stock that the others have taken or given back.
func (r *run) share() {
	for _, i := range r.split.NeediestFirst() {
		r.allot(i)
	}
	for i := range r.searches {
		for k := range r.searches {
			if k != i && r.searches[i].Best().Missing > 0 && r.trade(k, i) {
				break
			}
		}
	}
	for i := range r.searches {
		r.allot(i)
	}
}

func (r *run) allot(i int) {
	if r.split.Allot(i, r.layouts()) {
		r.searches[i].Restock(r.searches[i].Best().Layouts, r.clock.whole())
	}
}

// trade moves the giver's emptiest shared sheet to the taker, if more would then be placed.
func (r *run) trade(giver, taker int) bool {
	from, to := r.split.Groups[giver], r.split.Groups[taker]
	layouts := r.layouts()
	emptiest, stock, least := -1, 0, math.Inf(1)
	for k, layout := range layouts[giver] {
		if s := slices.Index(to.Piles, from.Piles[layout.Stock]); s >= 0 && to.Piles[s].Count != sheet.Unlimited && layout.Used() < least {
			emptiest, stock, least = k, s, layout.Used()
		}
	}
	if emptiest < 0 || to.Area(greedy.Gain(to.Problem, layouts[taker], stock, r.clock.whole())) <= from.Area(least)*1.001 {
		return false
	}
	layouts[giver] = slices.Clone(layouts[giver])
	layouts[giver][emptiest].Count--
	r.split.Allot(taker, layouts)
	r.searches[taker].Restock(layouts[taker], r.clock.whole())
	layouts[taker] = r.searches[taker].Best().Layouts
	r.split.Allot(giver, layouts)
	r.searches[giver].Restock(layouts[giver], r.clock.whole())
	return true
}
