package solver

import (
	"errors"
	"fmt"
	"strings"

	"cutplan/solver/internal/sheet"
	"cutplan/solver/internal/sheet/auto"
	"cutplan/solver/internal/sheet/bound"
	"cutplan/solver/internal/sheet/rsmp"
	"cutplan/solver/internal/sheet/saw"
	"cutplan/solver/internal/sheet/shelf"
	"cutplan/solver/model"
)

// Method is a way to plan.
type Method struct {
	Name string
	// Title says in a few words what it does.
	Title string

	start  func(problem *sheet.Problem, options Options, meter *sheet.Meter) search
	refuse func(model.Settings) error
}

// Serves returns nil if the method can plan the job, and otherwise says why not.
func (m Method) Serves(job *model.Job) error {
	if m.refuse == nil {
		return nil
	}
	return m.refuse(job.Settings)
}

// A search improves the plan for one material, a round at a time.
type search interface {
	Best() *sheet.Plan
	Bound() bound.Bound
	Done() bool
	Round(progress float64, newMeter func() *sheet.Meter)
	// Restock goes on from the given layouts, after the problem's stock has changed.
	Restock(layouts []sheet.Layout, meter *sheet.Meter)
	Close()
}

// Methods lists the ways to plan, the default first.
func Methods() []Method {
	return []Method{
		{"auto", "Least material", startAuto(false), nil},
		{"rsmp", "Residual spaces", startRSMP, needsRouter},
		{"nfdh", "Shelves, next fit", startShelves(shelf.NextFit), needsTwoStages},
		{"ffdh", "Shelves, first fit", startShelves(shelf.FirstFit), needsTwoStages},
		{"bfdh", "Shelves, best fit", startShelves(shelf.BestFit), needsTwoStages},
		{"exact", "Exact search", startAuto(true), nil},
	}
}

func methodNamed(name string) (Method, error) {
	var names []string
	for _, method := range Methods() {
		if method.Name == name {
			return method, nil
		}
		names = append(names, method.Name)
	}
	return Method{}, fmt.Errorf("the method %q is unknown: use %s", name, strings.Join(names, ", "))
}

func needsRouter(s model.Settings) error {
	if s.Cuts != model.Free {
		return errors.New("its layouts need a router, since a saw's guillotine cuts could not part them: set cuts to free, or choose another method")
	}
	return nil
}

func needsTwoStages(s model.Settings) error {
	if s.Cuts == model.Guillotine && s.Stages == 1 {
		return errors.New("shelves take two stages, and the saw is limited to one: allow two, or choose another method")
	}
	return nil
}

func startAuto(exactOnly bool) func(*sheet.Problem, Options, *sheet.Meter) search {
	return func(p *sheet.Problem, o Options, meter *sheet.Meter) search {
		return auto.New(p, auto.Options{Seed: o.Seed, Threads: o.Threads, RepackAbove: o.RepackAbove, ExactOnly: exactOnly}, meter)
	}
}

func startRSMP(p *sheet.Problem, o Options, meter *sheet.Meter) search {
	h := &heuristic{problem: p, bound: bound.Of(p)}
	h.plan = func(meter *sheet.Meter) (layouts []sheet.Layout) {
		h.stages = nil
		for i, stage := range rsmp.Plan(p, o.RepackAbove, h.bound.Sheets, meter) {
			h.stages, layouts = append(h.stages, model.Stage{Name: rsmp.Stages[i], StockUsed: sheet.Sheets(stage)}), stage
		}
		return layouts
	}
	h.Restock(nil, meter)
	return h
}

func startShelves(rule shelf.Rule) func(*sheet.Problem, Options, *sheet.Meter) search {
	return func(p *sheet.Problem, _ Options, meter *sheet.Meter) search {
		h := &heuristic{problem: p, bound: bound.Of(p), plan: func(*sheet.Meter) []sheet.Layout { return shelf.Plan(p, rule) }}
		h.Restock(nil, meter)
		return h
	}
}

// A heuristic is a search that is done as soon as it has its one plan.
type heuristic struct {
	problem *sheet.Problem
	plan    func(*sheet.Meter) []sheet.Layout
	best    *sheet.Plan
	bound   bound.Bound
	stages  []model.Stage
}

func (h *heuristic) Best() *sheet.Plan                  { return h.best }
func (h *heuristic) Bound() bound.Bound                 { return h.bound }
func (h *heuristic) Done() bool                         { return true }
func (h *heuristic) Round(float64, func() *sheet.Meter) {}
func (h *heuristic) Close()                             {}

func (h *heuristic) Restock(_ []sheet.Layout, meter *sheet.Meter) {
	h.best = saw.New(h.problem).Plan(h.plan(meter))
}

// stagesOf sums, over the materials, the sheets after each of a method's stages.
func stagesOf(searches []search) (stages []model.Stage) {
	for _, s := range searches {
		h, ok := s.(*heuristic)
		for i := 0; ok && i < len(h.stages); i++ {
			if i == len(stages) {
				stages = append(stages, model.Stage{Name: h.stages[i].Name})
			}
			stages[i].StockUsed += h.stages[i].StockUsed
		}
	}
	return stages
}
