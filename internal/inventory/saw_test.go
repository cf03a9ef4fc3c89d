package inventory_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"cutplan/internal/inventory"
	"cutplan/internal/report"
	"cutplan/solver"
	"cutplan/solver/model"
)

func (s shop) send(plan *model.Plan) inventory.Work {
	s.t.Helper()
	s.do(s.Send(s.ctx, plan))
	return s.reopen(report.Key(plan))
}

func (s shop) reopen(key string) inventory.Work {
	s.t.Helper()
	work, err := s.Work(s.ctx, key)
	must(s.t, err)
	return work
}

func (s shop) stepTo(work *inventory.Work, step int) {
	s.t.Helper()
	work.Step = step
	must(s.t, s.SaveStep(s.ctx, *work))
}

func (s shop) finish(work inventory.Work) inventory.Work {
	s.t.Helper()
	next, _, err := s.FinishSheet(s.ctx, work)
	must(s.t, err)
	return next
}

// Labels are printed before the saw starts, so even the offcuts' IDs must agree.
func TestSheetBySheetBooksWhatCuttingAtOnceDoes(t *testing.T) {
	onEach(t, []model.Stock{birch(5)}, func(t *testing.T, s shop) {
		plan := s.plan(sides(19))
		s.do(s.Cut(s.ctx, plan))
		atOnce := s.look()
		s.do(s.Undo(s.ctx, 0))
		work := s.send(plan)
		refused(t, errOf(s.Cut(s.ctx, plan)), "at the saw")
		for left := 4; left > 0; left-- {
			s.counts("Birch", left+1, left)
			work = s.finish(work)
		}
		s.holds(atOnce)
		refused(t, errOf(s.Send(s.ctx, plan)), "already booked")
		_, _, err := s.FinishSheet(s.ctx, work)
		refused(t, err, "no sheet left")
	})
}

func TestProgressSurvivesARestartAndTwoSawsBookASheetOnce(t *testing.T) {
	onEach(t, []model.Stock{birch(5)}, func(t *testing.T, s shop) {
		work := s.finish(s.send(s.plan(sides(18))))
		s.stepTo(&work, 3)
		other := newShop(t, s.where)
		again := other.reopen(work.Key)
		if again.Step != 3 || again.Finished != 1 || again.Made["side"] != 6 {
			t.Fatalf("the work opens as %+v", again)
		}
		other.finish(again)
		_, _, err := s.FinishSheet(s.ctx, work)
		refused(t, err, "another workstation")
		refused(t, s.SaveStep(s.ctx, work), "another workstation")
		s.counts("Birch", 3, 1)
	})
}

func TestAPartlyCutSheetNeverGoesBackAsWhole(t *testing.T) {
	onEach(t, []model.Stock{birch(3)}, func(t *testing.T, s shop) {
		plan := s.plan(sides(18))
		work := s.finish(s.send(plan))
		s.stepTo(&work, 2)
		refused(t, errOf(s.Release(s.ctx, work.Key)), "partly cut")
		refused(t, errOf(s.Undo(s.ctx, 0)), "cut further")
		s.stepTo(&work, 0)
		s.do(s.Release(s.ctx, work.Key))
		s.counts("Birch", 2, 0)
		refused(t, errOf(s.Cut(s.ctx, plan)), "booked as partly cut")
	})
}

func TestAPlanWithItsOwnStockLeavesTheInventoryAlone(t *testing.T) {
	onEach(t, []model.Stock{birch(3)}, func(t *testing.T, s shop) {
		before, job := s.look(), sides(6)
		job.Stock = []model.Stock{{ID: "Birch", Length: mm(2440), Width: mm(1220)}}
		plan, err := solver.Solve(s.ctx, job, solver.Options{Effort: 5}, nil)
		must(t, err)
		work, mended, err := s.Mend(s.ctx, s.send(plan), nil, "side")
		if must(t, err); mended.Added != 1 || work.Booked {
			t.Errorf("a seventh piece gives %+v", mended)
		}
		s.finish(s.finish(work))
		s.holds(before)
	})
}

func TestARepairTakesNoSheetOfAnotherPlan(t *testing.T) {
	onEach(t, []model.Stock{birch(2)}, func(t *testing.T, s shop) {
		work := s.send(s.plan(sides(6)))
		other := s.plan(sides(5))
		s.do(s.Reserve(s.ctx, other))
		knot := rect(1000, 300, 60, 40)
		work, mended, err := s.Mend(s.ctx, work, []model.Rect{knot}, "")
		if must(t, err); mended.Lost != 1 || mended.Missing != 1 || !slices.Equal(s.item("Birch/1").Defects, []model.Rect{knot}) {
			t.Fatalf("the repair is %+v, and the inventory %s", mended, text(s.look().Items))
		}
		s.counts("Birch", 1, 1)
		s.finish(work)
		s.do(s.Cut(s.ctx, other))
	})
}

// Whatever befalls a plan at the saw, the books balance, and undoing it all restores the stock.
func TestMishapsKeepTheBooksStraight(t *testing.T) {
	flawed := birch(1, rect(900, 410, 80, 45))
	flawed.ID = "S-041"
	onEach(t, []model.Stock{birch(6), flawed}, func(t *testing.T, s shop) {
		before := s.look()
		for seed := range uint64(4) {
			random, job := rand.New(rand.NewPCG(seed, 8)), sides(8)
			job.Name, job.Settings.Trim = fmt.Sprint("Seed ", seed), mm(10*random.IntN(2))
			if seed%2 == 1 {
				job.Unit, job.Settings, job.Parts[0].Length, job.Parts[0].Width = model.Inch, model.Settings{Kerf: model.One / 8, Cuts: model.Guillotine}, mm(28), mm(22)
				job.Parts[0].Thickness, _ = model.Millimetre.Convert(mm(18), model.Inch)
			}
			work, owed := s.send(s.plan(job)), 8
			for range 4 {
				layout := &work.Plan.Layouts[0]
				s.stepTo(&work, work.Step+random.IntN(len(report.Of(work.Plan).Moves(layout))-work.Step+1))
				hit := layout.Pieces[random.IntN(len(layout.Pieces))]
				defects, spoiled := []model.Rect{{X: hit.X + mm(3), Y: hit.Y + mm(3), Length: mm(2), Width: mm(2)}}, ""
				if random.IntN(3) == 0 {
					defects, spoiled, owed = nil, "side", owed+1
				}
				_, _, err := s.Mend(s.ctx, work, defects, spoiled)
				must(t, err)
				s.look()
				work = s.reopen(work.Key)
			}
			for !work.Done() {
				work = s.finish(work)
			}
			if claims, _ := s.Claims(s.ctx); work.Made["side"] != owed || claims != nil {
				t.Fatalf("seed %d: %d of %d pieces were made, and the claims are %v", seed, work.Made["side"], owed, claims)
			}
			for text(s.look().Items) != text(before.Items) {
				s.do(s.Undo(s.ctx, 0))
			}
		}
	})
}
