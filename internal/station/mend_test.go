package station_test

import (
	"encoding/json"
	"flag"
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"
	"time"

	"cutplan/internal/report"
	"cutplan/internal/station"
	"cutplan/solver"
	"cutplan/solver/model"
)

var seeds = flag.Uint64("seeds", 24, "how many random jobs meet with mishaps")

func mm(n int) model.Length { return model.Length(n) * model.One }

func start(t testing.TB, job *model.Job, effort int) station.Run {
	t.Helper()
	plan, err := solver.Solve(t.Context(), job, solver.Options{Effort: effort, Threads: 1}, nil)
	if err != nil {
		t.Fatal(err)
	}
	run, err := station.Start(plan)
	if err != nil {
		t.Fatal(err)
	}
	return run
}

func sheetJob(parts ...model.Part) *model.Job {
	return &model.Job{
		Format: model.Format, Kind: model.Sheets, Unit: model.Millimetre, Settings: model.Settings{Kerf: mm(4), Cuts: model.Guillotine},
		Parts: parts, Stock: []model.Stock{{ID: "new", Length: mm(2440), Width: mm(1220)}},
	}
}

func randomJob(random *rand.Rand) *model.Job {
	job := sheetJob()
	job.Settings.Kerf, job.Settings.Trim = mm(4*random.IntN(2)), mm(10*random.IntN(2))
	for i := range 1 + random.IntN(5) {
		job.Parts = append(job.Parts, model.Part{
			ID: fmt.Sprint("part ", i), Length: mm(200 + random.IntN(1200)), Width: mm(100 + random.IntN(700)), Quantity: 1 + random.IntN(7),
			HidesDefects: random.IntN(6) == 0, Material: []string{"Oak", "Oak", "Ash"}[random.IntN(3)],
		})
	}
	if random.IntN(3) == 0 {
		job.Stock[0].Quantity = new(2 + random.IntN(3))
	}
	switch random.IntN(6) {
	case 0:
		job.Settings.Cuts = model.Free
	case 1:
		job.Settings.Stages = 2 + random.IntN(2)
	case 2:
		job.Kind, job.Settings.Cuts, job.Stock[0].Width = model.Bars, "", 0
		for i := range job.Parts {
			job.Parts[i].Width, job.Parts[i].HidesDefects = 0, false
		}
	case 3:
		job.Stock = append(job.Stock, model.Stock{
			ID: "rest", Length: mm(1500), Width: mm(900), Quantity: new(1), Offcut: true, Defects: []model.Rect{{X: mm(random.IntN(1400)), Y: mm(random.IntN(800)), Length: mm(60), Width: mm(40)}},
		})
	}
	return job
}

// finding gives the sheet in hand a row of its own, with one more defect.
func finding(run station.Run, defect model.Rect) station.Mishap {
	job := run.Plan.Job.Rest([]model.Layout{{Stock: run.Plan.Layouts[0].Stock, Count: 1}})
	hand := *job.Index().Stock[run.Plan.Layouts[0].Stock]
	hand.ID, hand.Quantity, hand.Defects = fmt.Sprint("flawed ", len(job.Stock)), new(1), append(slices.Clone(hand.Defects), defect)
	return station.Mishap{Stock: append(job.Stock, hand), Hand: hand.ID}
}

func spoiling(run station.Run, part string) station.Mishap {
	return station.Mishap{Stock: run.Plan.Job.Stock, Hand: run.Plan.Layouts[0].Stock, Spoiled: part}
}

func movesOf(run station.Run) []report.Move { return report.Of(run.Plan).Moves(&run.Plan.Layouts[0]) }

func text(v any) string {
	data, _ := json.Marshal(v)
	return string(data)
}

func mend(t testing.TB, run station.Run, mishap station.Mishap) station.Mended {
	t.Helper()
	before := text(run) + text(mishap)
	mended, err := run.Mend(t.Context(), mishap)
	if err == nil {
		err = solver.Verify(mended.Plan)
	}
	if err != nil {
		t.Fatalf("%v, at step %d of %s", err, run.Step, before)
	}
	if text(run)+text(mishap) != before {
		t.Error("the repair changed what it was given")
	}
	if mended.Scrapped == nil && !mended.SetAside {
		keepsWhatIsCut(t, run, mended, mishap)
	} else if mended.Step != 0 {
		t.Errorf("the next sheet starts at step %d", mended.Step)
	}
	if gone := changedSheets(run, mended); gone > mended.Changed || mended.Lost == 0 && (mended.Changed != 0 || mended.Added != 0) {
		t.Errorf("%d other sheets changed, but the repair tells of %d, and %d added for %d lost", gone, mended.Changed, mended.Added, mended.Lost)
	}
	return mended
}

func keepsWhatIsCut(t testing.TB, was station.Run, is station.Mended, mishap station.Mishap) {
	t.Helper()
	index, hand, moves := is.Plan.Job.Index(), is.Plan.Layouts[0], movesOf(is.Run)
	if hand.Stock != mishap.Hand || is.Step != was.Step || is.Step > len(moves) {
		t.Fatalf("the saw was at step %d of %s, and is at %d of %d of %s", was.Step, mishap.Hand, is.Step, len(moves), hand.Stock)
	}
	free := map[model.Piece]bool{}
	for i, made := range movesOf(was)[:was.Step] {
		if now := moves[i]; now.Board != made.Board || now.Cut != made.Cut {
			t.Errorf("move %d was made as %+v, and is now %+v", i, made, now)
		}
		for _, k := range moves[i].Frees {
			free[hand.Pieces[k]] = true
		}
		for _, k := range made.Frees {
			piece := was.Plan.Layouts[0].Pieces[k]
			part := index.Parts[piece.Part]
			if sound := part.HidesDefects || !slices.ContainsFunc(index.Stock[hand.Stock].Defects, piece.Rect(part).Overlaps); sound && !free[piece] {
				t.Errorf("the finished piece %+v is gone", piece)
			}
		}
	}
	if moves[0].Action == report.Route && is.Step > 0 && slices.ContainsFunc(hand.Pieces, func(p model.Piece) bool { return !slices.Contains(was.Plan.Layouts[0].Pieces, p) }) {
		t.Error("a piece is planned on a sheet that the router has finished")
	}
}

// changedSheets counts those behind the sheet in hand that are no longer planned as they were.
func changedSheets(was station.Run, is station.Mended) (sheets int) {
	layouts := map[string]int{}
	for i, layout := range was.Plan.Layouts {
		if layouts[text(layout.Pieces)] += layout.Count; i == 0 {
			layouts[text(layout.Pieces)]--
		}
	}
	for _, layout := range is.Plan.Layouts {
		layouts[text(layout.Pieces)] -= layout.Count
	}
	for _, n := range layouts {
		sheets += max(0, n)
	}
	return sheets
}

func TestMishapsLoseNoPieceAndUndoNoCut(t *testing.T) {
	for seed := range *seeds {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Parallel()
			random := rand.New(rand.NewPCG(seed, 8))
			job := randomJob(random)
			run, owed := start(t, job, 2), map[string]int{}
			for _, part := range job.Parts {
				owed[part.ID] = part.Quantity
			}
			for mishaps := 3; !run.Done(); {
				if mishaps == 0 || random.IntN(4) == 0 {
					run, _ = run.Finish()
					continue
				}
				mishaps, run.Step = mishaps-1, run.Step+random.IntN(len(movesOf(run))-run.Step+1)
				mishap := finding(run, model.Rect{X: mm(random.IntN(1400)), Y: mm(random.IntN(800)), Length: mm(1 + random.IntN(600)), Width: mm(1 + random.IntN(300))})
				if part := job.Parts[random.IntN(len(job.Parts))].ID; job.Kind == model.Bars || random.IntN(4) == 0 {
					mishap, owed[part] = spoiling(run, part), owed[part]+1
				}
				run = mend(t, run, mishap).Run
			}
			accounted := map[string]int{}
			for part, n := range run.Made {
				accounted[part] = n
			}
			for _, u := range run.Plan.Unplaced {
				if accounted[u.Part] += u.Quantity; job.Stock[0].Quantity == nil {
					t.Errorf("the stock has no end, but %+v", u)
				}
			}
			if !reflect.DeepEqual(accounted, owed) {
				t.Errorf("%v were owed, and %v are made or unplaced", owed, accounted)
			}
		})
	}
}

func TestARepairChangesNoMoreThanItMust(t *testing.T) {
	type outcome struct {
		lost, changed, added int
		scrapped, setAside   bool
	}
	for name, c := range map[string]struct {
		pieces, step int
		defect       model.Rect
		want         outcome
	}{
		"a defect in the waste":       {1, 0, model.Rect{X: mm(2400), Length: mm(9), Width: mm(9)}, outcome{}},
		"room on the sheet in hand":   {1, 0, model.Rect{Length: mm(9), Width: mm(9)}, outcome{lost: 1}},
		"room on the loose board":     {1, 1, model.Rect{Length: mm(9), Width: mm(9)}, outcome{lost: 1}},
		"another sheet costs no more": {8, 0, model.Rect{X: mm(600), Length: mm(9), Width: mm(9)}, outcome{lost: 1, setAside: true}},
		"room on the emptiest sheet":  {7, 1, model.Rect{X: mm(600), Length: mm(9), Width: mm(9)}, outcome{lost: 1, changed: 1}},
		"no room anywhere":            {8, 1, model.Rect{X: mm(600), Length: mm(9), Width: mm(9)}, outcome{lost: 1, added: 1}},
		"a split before any cut":      {2, 0, model.Rect{Y: mm(600), Length: mm(2440), Width: mm(9)}, outcome{lost: 2, setAside: true}},
		"a split after the first cut": {2, 1, model.Rect{Y: mm(600), Length: mm(2440), Width: mm(9)}, outcome{lost: 2, added: 1, scrapped: true}},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			run := start(t, sheetJob(model.Part{ID: "half", Length: mm(1150), Width: mm(1220), Quantity: c.pieces}), 2)
			run.Step = c.step
			m := mend(t, run, finding(run, c.defect))
			if got := (outcome{m.Lost, m.Changed, m.Added, m.Scrapped != nil, m.SetAside}); got != c.want {
				t.Errorf("got %+v, want %+v", got, c.want)
			}
		})
	}
}

// The time of one operation is that of a repair, in a plan of about 100 or 1,000 sheets.
func BenchmarkMend(b *testing.B) {
	for _, sizes := range []int{100, 1000} {
		b.Run(fmt.Sprint(10*sizes, " pieces"), func(b *testing.B) {
			random, job := rand.New(rand.NewPCG(1, 8)), sheetJob()
			for i := range sizes {
				job.Parts = append(job.Parts, model.Part{ID: fmt.Sprint(i), Length: mm(150 + random.IntN(1250)), Width: mm(80 + random.IntN(620)), Quantity: 10})
			}
			run, slowest := start(b, job, 300), time.Duration(0)
			for b.Loop() {
				run.Step = random.IntN(len(movesOf(run)))
				mishap, started := finding(run, model.Rect{Y: mm(random.IntN(1200)), Length: mm(2440), Width: mm(20)}), time.Now()
				if _, err := run.Mend(b.Context(), mishap); err != nil {
					b.Fatal(err)
				}
				slowest = max(slowest, time.Since(started))
			}
			b.ReportMetric(slowest.Seconds(), "slowest-s")
		})
	}
}

func TestAHitPieceAloneMovesToASheetWithRoom(t *testing.T) {
	run := start(t, sheetJob(model.Part{ID: "a", Length: mm(1200), Width: mm(600), Quantity: 5}), 20)
	pieces := run.Plan.Layouts[0].Pieces
	mended := mend(t, run, finding(run, model.Rect{X: pieces[0].X + mm(500), Y: pieces[0].Y + mm(300), Length: mm(50), Width: mm(50)}))
	if left := mended.Plan.Layouts[0].Pieces; len(pieces) != 4 || !slices.Equal(left, pieces[1:]) || mended.Added != 0 {
		t.Errorf("%v became %v, with %d sheets more", pieces, left, mended.Added)
	}
}
