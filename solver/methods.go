package solver

import (
	"fmt"
	"strings"

	"cutplan/solver/internal/sheet"
	"cutplan/solver/internal/sheet/auto"
	"cutplan/solver/internal/sheet/bound"
)

// Method is a way to plan.
type Method struct {
	Name string
	// Title says in a few words what it does.
	Title string

	start func(problem *sheet.Problem, options Options, meter *sheet.Meter) search
}

// A search improves the plan for one material, a round at a time.
type search interface {
	Best() *sheet.Plan
	Bound() bound.Bound
	Done() bool
	Round(progress float64, newMeter func() *sheet.Meter)
	// Restock goes on from the given layouts, after the problem's stock has changed.
	Restock(layouts []sheet.Layout, meter *sheet.Meter)
}

// Methods lists the ways to plan, the default first.
func Methods() []Method {
	return []Method{
		{"auto", "Least material", func(p *sheet.Problem, o Options, m *sheet.Meter) search {
			return auto.New(p, o.Seed, o.Threads, m)
		}},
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
