// Package station follows a plan through the saw, a sheet at a time, and mends it when a defect is found or a piece is spoiled.
package station

import (
	"errors"
	"maps"
	"slices"

	"cutplan/internal/report"
	"cutplan/solver/model"
)

// Run is a plan on its way through the saw. Its methods leave it as it is, and return the next state.
type Run struct {
	// Plan is the work that is left, and its job the pieces that are still owed. The first of its sheets is in hand.
	Plan *model.Plan `json:"plan"`
	// Step counts the moves made on that sheet.
	Step int `json:"-"`
	// Finished counts the sheets that are done, and Made their pieces by part.
	Finished int            `json:"finished"`
	Made     map[string]int `json:"made"`
	// InOrder is true if the order of the pieces matters, as on a door-frame line.
	InOrder bool               `json:"in_order"`
	Names   report.OffcutNames `json:"names"`
}

// Sheet is one that has been cut, with the offcuts that it left by their IDs.
type Sheet struct {
	Stock   string
	Offcuts map[string]model.Rect
}

// Start takes a verified plan to the saw.
func Start(plan *model.Plan) (Run, error) {
	if len(plan.Layouts) == 0 {
		return Run{}, errors.New("the plan has no sheets or bars to cut")
	}
	left, job := *plan, *plan.Job
	left.Job, job.Settings.Line, left.Summary.Line = &job, nil, nil
	return Run{Plan: &left, InOrder: plan.Summary.Line != nil, Names: report.OffcutNames{Plan: report.Key(plan)}}, nil
}

// Done reports whether no sheet is left. The plan may still list pieces that could not be placed.
func (r Run) Done() bool { return len(r.Plan.Layouts) == 0 }

// hand returns the layout of the one sheet in hand, and those of all the others.
func (r Run) hand() (hand model.Layout, others []model.Layout) {
	hand, others = r.Plan.Layouts[0], slices.Clone(r.Plan.Layouts)
	if hand.Count, others[0].Count = 1, hand.Count-1; others[0].Count == 0 {
		others = others[1:]
	}
	return hand, others
}

// Finish puts the sheet in hand behind it.
func (r Run) Finish() (Run, Sheet) {
	hand, others := r.hand()
	return r.without(hand, others, *r.Plan.Job.Index().Parts[hand.Pieces[0].Part])
}

// without takes a cut sheet out of the job, and leaves the others as they are, which keeps the plan valid.
func (r Run) without(hand model.Layout, others []model.Layout, of model.Part) (Run, Sheet) {
	plan, made := *r.Plan, map[string]int{}
	plan.Job, plan.Layouts = plan.Job.Rest([]model.Layout{hand}), others
	plan.Summary = model.Summary{}
	for _, layout := range others {
		plan.Summary.StockUsed += layout.Count
	}
	maps.Copy(made, r.Made)
	for _, piece := range hand.Pieces {
		made[piece.Part]++
	}
	r.Plan, r.Made, r.Step, r.Finished, r.Names.Given = &plan, made, 0, r.Finished+1, maps.Clone(r.Names.Given)
	sheet := Sheet{Stock: hand.Stock, Offcuts: map[string]model.Rect{}}
	for _, offcut := range hand.Offcuts {
		sheet.Offcuts[r.Names.Next(of.Board(), offcut)] = offcut
	}
	return r, sheet
}
