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

	start  starter
	refuse func(*model.Job) error
}

type starter func(problem *sheet.Problem, r *run, meter *sheet.Meter) search

// Serves returns nil if the method can plan the job, and otherwise says why not.
func (m Method) Serves(job *model.Job) error {
	if m.refuse == nil {
		return nil
	}
	return m.refuse(job)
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

// Methods lists the ways to plan a kind of job, the default first.
func Methods(kind model.Kind) []Method {
	switch kind {
	case model.Bars:
		return barMethods()
	case model.Lots:
		return []Method{{Name: "auto", Title: "Fewest lots"}, {Name: "greedy", Title: "A lot at a time"}}
	}
	return []Method{
		{"auto", "Least material", startAuto(false), nil},
		{"rsmp", "Residual spaces", startRSMP, needsRouter},
		{"nfdh", "Shelves, next fit", startShelves(shelf.NextFit), needsTwoStages},
		{"ffdh", "Shelves, first fit", startShelves(shelf.FirstFit), needsTwoStages},
		{"bfdh", "Shelves, best fit", startShelves(shelf.BestFit), needsTwoStages},
		{"exact", "Exact search", startAuto(true), nil},
	}
}

func methodNamed(name string, kind model.Kind) (Method, error) {
	var names []string
	for _, method := range Methods(kind) {
		if method.Name == name {
			return method, nil
		}
		names = append(names, method.Name)
	}
	return Method{}, fmt.Errorf("the method %q is not one for %s: use %s", name, kind, strings.Join(names, ", "))
}

func needsRouter(job *model.Job) error {
	if job.Settings.Cuts != model.Free {
		return errors.New("its layouts need a router, since a saw's guillotine cuts could not part them: set cuts to free, or choose another method")
	}
	return nil
}

func needsTwoStages(job *model.Job) error {
	if s := job.Settings; s.Cuts == model.Guillotine && s.Stages == 1 {
		return errors.New("shelves take two stages, and the saw is limited to one: allow two, or choose another method")
	}
	return nil
}

func startAuto(exactOnly bool) starter {
	return func(p *sheet.Problem, r *run, meter *sheet.Meter) search {
		o := r.options
		return auto.New(p, auto.Options{Guard: r.guard, Seed: o.Seed, Threads: o.Threads, RepackAbove: o.RepackAbove, ExactOnly: exactOnly}, meter)
	}
}

func startRSMP(p *sheet.Problem, r *run, meter *sheet.Meter) search {
	h := &heuristic{bound: bound.Of(p)}
	h.plan = func(meter *sheet.Meter) *sheet.Plan {
		stages := rsmp.Plan(p, r.options.RepackAbove, h.bound.Sheets, meter)
		h.stages = nil
		for i, stage := range stages {
			h.stages = append(h.stages, model.Stage{Name: rsmp.Stages[i], StockUsed: sheet.Sheets(stage)})
		}
		return saw.New(p).Plan(stages[len(stages)-1])
	}
	h.Restock(nil, meter)
	return h
}

func startShelves(rule shelf.Rule) starter {
	return func(p *sheet.Problem, _ *run, meter *sheet.Meter) search {
		h := &heuristic{bound: bound.Of(p), plan: func(meter *sheet.Meter) *sheet.Plan { return saw.New(p).Plan(shelf.Plan(p, rule, meter)) }}
		h.Restock(nil, meter)
		return h
	}
}

// A heuristic is a search that is done as soon as it has its one plan.
type heuristic struct {
	plan   func(*sheet.Meter) *sheet.Plan
	best   *sheet.Plan
	bound  bound.Bound
	stages []model.Stage
}

func (h *heuristic) Best() *sheet.Plan                  { return h.best }
func (h *heuristic) Bound() bound.Bound                 { return h.bound }
func (h *heuristic) Done() bool                         { return true }
func (h *heuristic) Round(float64, func() *sheet.Meter) {}
func (h *heuristic) Close()                             {}

func (h *heuristic) Restock(_ []sheet.Layout, meter *sheet.Meter) {
	h.best = h.plan(meter)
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
