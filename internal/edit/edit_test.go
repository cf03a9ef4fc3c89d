package edit_test

import (
	"bytes"
	"cmp"
	"fmt"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"

	"cutplan/internal/edit"
	"cutplan/internal/report"
	"cutplan/solver"
	"cutplan/solver/model"
)

const mm = model.One

func parsed(t testing.TB, text string) *model.Job {
	t.Helper()
	job, err := model.ParseJob([]byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return job
}

func laid(t *testing.T, job *model.Job, layouts ...model.Layout) *report.Report {
	t.Helper()
	plan, err := solver.Revise(model.Plan{Job: job, Method: "auto", Layouts: layouts})
	if err != nil {
		t.Fatal(err)
	}
	return report.Of(plan)
}

func piece(part string, x, y model.Length) model.Piece {
	return model.Piece{Part: part, X: x * mm, Y: y * mm}
}

// desk has a door and a shelf on two like sheets, a shelf on a third, and a back on a sheet of its own.
func desk(t *testing.T) *report.Report {
	t.Helper()
	return laid(t, parsed(t, `{"settings": {"kerf": 3.2, "trim": 10}, "parts": [
		{"id": "Door", "length": 400, "width": 300, "quantity": 2, "rotate": false}, {"id": "Shelf", "length": 200, "width": 100, "quantity": 3},
		{"id": "Back", "length": 200, "width": 100, "material": "MDF"}],
		"stock": [{"id": "S", "length": 1000, "width": 600, "defects": [{"x": 900, "y": 500, "length": 20, "width": 20}]}]}`),
		model.Layout{Stock: "S", Count: 2, Pieces: []model.Piece{piece("Door", 10, 10), piece("Shelf", 500, 10)}},
		model.Layout{Stock: "S", Count: 1, Pieces: []model.Piece{piece("Shelf", 10, 10)}},
		model.Layout{Stock: "S", Count: 1, Pieces: []model.Piece{piece("Back", 10, 10)}})
}

func held(r *report.Report, layout, index int, x, y model.Length) edit.Grab {
	g := edit.Take(r.Plan, layout, index)
	g.X, g.Y = x*mm, y*mm
	return g
}

func put(t *testing.T, r *report.Report, g edit.Grab, layout int) (_ *report.Report, at int) {
	t.Helper()
	plan, at, err := g.Put(r, layout)
	if err == nil {
		err = solver.Verify(plan)
	}
	if err != nil {
		t.Fatal(err)
	}
	return report.Of(plan), at
}

// shape gives each layout's count and its pieces.
func shape(r *report.Report) (text string) {
	for _, layout := range r.Layouts {
		text += fmt.Sprintf("%d×%d ", layout.Count, len(layout.Pieces))
	}
	return fmt.Sprint(text, "tray ", r.Missed)
}

func TestMovesWithinAndBetweenSheetsAndTheTray(t *testing.T) {
	r := desk(t)
	within, at := put(t, r, held(r, 0, 1, 600, 200), 0)
	if shape(within) != "2×2 1×1 1×1 tray 0" || at != 0 || within.Layouts[0].Pieces[1].X != 600*mm || reflect.DeepEqual(within.Layouts[0].Cuts, r.Layouts[0].Cuts) || within.Method != "auto, by hand" {
		t.Errorf("within a layout: %s at %d, by %s", shape(within), at, within.Method)
	}
	if between, at := put(t, r, held(r, 0, 1, 500, 10), 1); shape(between) != "1×1 1×2 1×2 1×1 tray 0" || at != 2 {
		t.Errorf("between layouts: %s at %d", shape(between), at)
	}
	if emptied, at := put(t, r, held(r, 1, 0, 500, 200), 0); shape(emptied) != "1×3 1×2 1×1 tray 0" || at != 0 || emptied.Summary.StockUsed != 3 {
		t.Errorf("off a sheet that it had to itself: %s at %d", shape(emptied), at)
	}
	tray, _ := put(t, r, edit.Take(r.Plan, 0, 0), edit.Tray)
	if shape(tray) != "1×1 1×2 1×1 1×1 tray 1" || tray.Unplaced[0].Part != "Door" {
		t.Errorf("to the tray: %s", shape(tray))
	}
	door, err := edit.Grab{Piece: model.Piece{Part: "Door"}, Layout: edit.Tray}.Fitted(tray, 2, true)
	if back, _ := put(t, tray, door, 2); err != nil || shape(back) != "1×1 1×2 1×2 1×1 tray 0" {
		t.Errorf("from the tray: %s (%v)", shape(back), err)
	}
}

func TestEachRefusalSaysWhy(t *testing.T) {
	r := desk(t)
	refused := func(r *report.Report, g edit.Grab, layout int, want string) {
		t.Helper()
		if plan, _, err := g.Put(r, layout); plan != nil || err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v, want %q", err, want)
		}
	}
	refused(r, held(r, 0, 1, 300, 10), 0, "it would overlap A (Door)")
	refused(r, held(r, 0, 1, 413, 10), 0, "less than the kerf of 3.2 mm to A (Door)")
	refused(r, held(r, 0, 1, 750, 450), 0, "cover a defect")
	refused(r, held(r, 0, 1, 500, 5), 0, "in the trim, which takes 10 mm")
	refused(r, held(r, 0, 1, 900, 10), 0, "over the edge")
	refused(r, held(r, 0, 1, 500, 10), 2, "same material and thickness as the pieces there (MDF)")
	turned := edit.Take(r.Plan, 0, 0)
	turned.Rotated = true
	refused(r, turned, 0, "follow the grain")
	locked := report.Of(edit.Lock(r.Plan, 0, true))
	refused(locked, held(r, 1, 0, 500, 200), 0, "locked")
	refused(locked, held(r, 0, 1, 500, 200), edit.Tray, "locked")

	const slats = `{"settings": {"stages": %d}, "parts": [{"id": "a", "length": 20, "width": 10, "quantity": 4}], "stock": [{"id": "S", "length": 90, "width": 90%s}]}`
	wheel := model.Layout{Stock: "S", Count: 1, Pieces: []model.Piece{piece("a", 0, 0), {Part: "a", X: 20 * mm, Rotated: true}, piece("a", 10, 20), {Part: "a", X: 60 * mm, Rotated: true}}}
	r = laid(t, parsed(t, fmt.Sprintf(slats, 0, `, "outline": [[0, 0], [90, 0], [90, 30], [0, 90]]`)), wheel)
	refused(r, held(r, 0, 3, 0, 10), 0, "no edge-to-edge cut could then part the pieces")
	refused(r, held(r, 0, 3, 70, 60), 0, "leave the sheet's outline")
	wheel.Pieces = []model.Piece{piece("a", 0, 0), piece("a", 20, 0), piece("a", 40, 0)}
	r = laid(t, parsed(t, fmt.Sprintf(slats, 1, "")), wheel)
	refused(r, held(r, 0, 2, 0, 10), 0, "more than the saw's 1 stage")
}

func TestAPieceSnapsAtOneKerf(t *testing.T) {
	r := desk(t)
	for _, c := range []struct {
		x, y model.Length
		want string
	}{{420, 4, "413.2 10 <nil>"}, {405, 205, "413.2 210 <nil>"}, {15, 305, "10 313.2 <nil>"}, {600, 150, "600 150 <nil>"}, {695, 450, "700 450 <nil>"}, {100, 100, "100 100 it would overlap A (Door)"}} {
		if g, err := held(r, 0, 1, c.x, c.y).Snapped(r, 0, 12*mm); fmt.Sprint(g.X, g.Y, err) != c.want {
			t.Errorf("from %d, %d it went to %v %v (%v), want %s", c.x, c.y, g.X, g.Y, err, c.want)
		}
	}
}

func TestAPieceIsTurnedOnlyWhereItMustBe(t *testing.T) {
	r := laid(t, parsed(t, `{"parts": [{"id": "big", "length": 70, "width": 50}, {"id": "a", "length": 40, "width": 20}, {"id": "b", "length": 25, "width": 20}], "stock": [{"id": "S", "length": 100, "width": 50}]}`),
		model.Layout{Stock: "S", Count: 1, Pieces: []model.Piece{piece("big", 0, 0)}})
	a, b := edit.Grab{Piece: piece("a", 0, 0), Layout: edit.Tray}, edit.Grab{Piece: piece("b", 80, 0), Layout: edit.Tray}
	if _, err := a.Fitted(r, 0, false); err == nil || !strings.Contains(err.Error(), "no room") {
		t.Errorf("unturned: %v", err)
	}
	a, errA := a.Fitted(r, 0, true)
	b, errB := b.Fitted(r, 0, true)
	if !a.Rotated || b.Rotated || cmp.Or(errA, errB) != nil {
		t.Errorf("%+v (%v), %+v (%v)", a, errA, b, errB)
	}
}

// randomPlan is for a saw, a router, bars or a line, by its seed.
func randomPlan(t *testing.T, seed uint64) (*rand.Rand, *model.Plan) {
	t.Helper()
	random := rand.New(rand.NewPCG(seed, 1))
	job := parsed(t, []string{
		`{"settings": {"stages": 3}, "stock": [{"id": "S", "length": 1200, "width": 800, "defects": [{"x": 500, "y": 300, "length": 30, "width": 30}]}]}`,
		`{"settings": {"cuts": "free"}, "stock": [{"id": "S", "length": 1200, "width": 800}]}`,
		`{"kind": "bars", "settings": {"max_parts": 5}, "stock": [{"id": "S", "length": 1500}]}`,
		`{"kind": "bars", "settings": {"line": {}}, "stock": [{"id": "S", "length": 1500}]}`,
	}[seed%4])
	job.Settings.Kerf, job.Settings.Trim = model.Length(random.IntN(3))*16*mm/10, model.Length(random.IntN(2))*10*mm
	for i := range 8 {
		part := model.Part{ID: fmt.Sprint("p", i), Length: model.Length(100+random.IntN(400)) * mm, Quantity: 1 + random.IntN(5), Rotate: i%3 > 0, Material: []string{"Oak", "Ash"}[i/6]}
		if job.Kind == model.Sheets {
			part.Width = model.Length(80+random.IntN(300)) * mm
		}
		job.Parts = append(job.Parts, part)
	}
	plan, err := edit.Solve(t.Context(), job, nil, solver.Options{Effort: 20, Threads: 1}, nil)
	if err != nil {
		t.Fatal(err)
	}
	return random, plan
}

func written(t *testing.T, plan *model.Plan) string {
	t.Helper()
	var file bytes.Buffer
	if err := plan.Write(&file); err != nil {
		t.Fatal(err)
	}
	return file.String()
}

func TestRandomMovesKeepThePlanSound(t *testing.T) {
	taken := map[uint64]int{}
	for seed := range uint64(24) {
		random, plan := randomPlan(t, seed)
		r := report.Of(plan)
		for range 40 {
			from, to, before := random.IntN(len(r.Layouts)), random.IntN(len(r.Layouts)), written(t, r.Plan)
			g := held(r, from, random.IntN(len(r.Layouts[from].Pieces)), model.Length(random.IntN(1200)), model.Length(random.IntN(800)))
			if r.Missed > 0 && random.IntN(2) == 0 {
				g.Part, g.Layout = r.Unplaced[0].Part, edit.Tray
			}
			var err error
			switch g.Rotated = g.Rotated != (random.IntN(5) == 0); random.IntN(8) {
			case 0:
				to = edit.Tray
			case 1, 2, 3:
				g, err = g.Snapped(r, to, 150*mm)
			default:
				g, err = g.Fitted(r, to, true)
			}
			if err != nil {
				if strings.Contains(err.Error(), "piece 1") || strings.Contains(err.Error(), ") ") && !strings.HasPrefix(err.Error(), "it ") {
					t.Errorf("seed %d: the verifier's own words came through: %v", seed, err)
				}
				continue
			}
			next, at := put(t, r, g, to)
			if to != edit.Tray {
				if taken[seed%4]++; !strings.Contains(fmt.Sprint(next.Layouts[at].Pieces), fmt.Sprint(g.Piece)) {
					t.Fatalf("seed %d: %v is not on layout %d", seed, g, at)
				}
			}
			if written(t, r.Plan) != before {
				t.Fatalf("seed %d: a move changed the plan that undo would bring back", seed)
			}
			r = next
		}
	}
	if min(taken[0], taken[1], taken[2], taken[3]) < 20 {
		t.Errorf("too few moves were taken: %v", taken)
	}
}

func TestTheLastPieceCanGoToTheTray(t *testing.T) {
	r := desk(t)
	for len(r.Layouts) > 0 {
		r, _ = put(t, r, edit.Take(r.Plan, 0, 0), edit.Tray)
	}
	if r.Missed != 6 {
		t.Errorf("the tray holds %d", r.Missed)
	}
}
