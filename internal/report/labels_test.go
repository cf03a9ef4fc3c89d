package report_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"path/filepath"
	"strings"
	"testing"

	"cutplan/internal/inventory"
	"cutplan/internal/report"
	"cutplan/solver"
	"cutplan/solver/model"
)

func TestEveryPieceHasOneLabel(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	length := func(least, most int) model.Length { return model.Length(least+random.IntN(most-least+1)) * model.One }
	for round := range 90 {
		job := &model.Job{Format: model.Format, Kind: model.Sheets, Unit: model.Millimetre, Stock: []model.Stock{{ID: "S", Length: length(40, 60), Width: length(30, 40)}}}
		job.Settings = model.Settings{Kerf: length(0, 4), Trim: length(0, 2), Cuts: []model.Cuts{model.Guillotine, model.Free}[round%2]}
		job.Stock[0].Defects = []model.Rect{{X: length(0, 30), Y: length(0, 20), Length: length(1, 3), Width: length(1, 3)}}
		want := map[string]int{}
		for i := range 6 {
			job.Parts = append(job.Parts, model.Part{ID: fmt.Sprint(i), Length: length(1, 35), Width: length(1, 25), Quantity: 1 + random.IntN(5), Rotate: true})
			if want[fmt.Sprint(i)] = job.Parts[i].Quantity; round%3 == 0 {
				job.Kind, job.Settings.Cuts, job.Parts[i].Width, job.Stock[0].Width, job.Stock[0].Defects = model.Bars, "", 0, 0, nil
			}
		}
		plan, err := solver.Solve(t.Context(), job, solver.Options{Effort: 1, Threads: 1}, nil)
		if err != nil {
			t.Fatal(err)
		}
		got := map[string]int{}
		for _, unplaced := range plan.Unplaced {
			got[unplaced.Part] += unplaced.Quantity
		}
		for _, label := range report.Of(plan).Labels() {
			got[strings.Split(label.Code, "|")[1]]++
		}
		if !maps.Equal(got, want) {
			t.Errorf("round %d: labelled %v, want %v", round, got, want)
		}
	}
}

func TestLabelsFollowTheSawAndNotTheFile(t *testing.T) {
	r := reportOf(t, `{"format": 1, "kind": "sheets", "summary": {"stock_used": 2}, "job": {"stock": [{"id": "S", "length": 1000, "width": 500}],
		"parts": [{"id": "a", "length": 200, "width": 500, "quantity": 2}, {"id": "b", "length": 600, "width": 500, "quantity": 2}]},
		"layouts": [{"stock": "S", "count": 2, "pieces": [{"part": "a", "x": 600, "y": 0}, {"part": "b", "x": 0, "y": 0}],
		"cuts": [{"axis": "x", "at": 600, "from": 0, "to": 500}, {"axis": "x", "at": 800, "from": 0, "to": 500}]}]}`)
	var got []string
	for _, label := range r.Labels() {
		got = append(got, label.Title[:1]+" "+strings.TrimSuffix(label.Lines[len(label.Lines)-1], " of 2 · Layout 1"))
	}
	if fmt.Sprint(got) != "[B Sheet 1 A Sheet 1 B Sheet 2 A Sheet 2]" {
		t.Errorf("the labels are %q", got)
	}
}

func TestOffcutLabelsHaveTheIDsThatBookingGives(t *testing.T) {
	must := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	job, err := model.ParseJob([]byte(`{"parts": [{"id": "a", "length": 1500, "width": 900, "quantity": 3}], "stock": [{"id": "S", "length": 2440, "width": 1220, "quantity": 3}]}`))
	must(err)
	store, err := inventory.Open(t.Context(), filepath.Join(t.TempDir(), "stock.db"))
	must(err)
	defer func() { must(store.Close()) }()
	_, _, err = store.Add(t.Context(), job.Stock)
	must(err)
	shelf, err := store.Look(t.Context())
	must(err)
	shelf.Supply(job)
	plan, err := solver.Solve(t.Context(), job, solver.Options{Effort: 1, Threads: 1}, nil)
	must(err)
	_, err = store.Cut(t.Context(), plan)
	must(err)
	shelf, err = store.Look(t.Context())
	must(err)
	booked, labelled := map[string]string{}, map[string]string{}
	for _, offcut := range shelf.Free(model.Sheets, job.Unit) {
		booked[offcut.ID] = job.FormatSize(offcut.Length, offcut.Width) + " mm"
	}
	for _, label := range report.Of(plan).Labels() {
		if label.Code == label.Title {
			labelled[label.Code] = label.Size
		}
	}
	if len(booked) != 6 || !maps.Equal(booked, labelled) {
		t.Errorf("booked %v, labelled %v", booked, labelled)
	}
}
