package solver_test

import (
	"fmt"
	"math/rand/v2"

	"cutplan/solver/model"
)

func mm(n int) model.Length { return model.Length(n) * model.One }

// randomJob draws a small job that mixes all the rules.
func randomJob(seed uint64) *model.Job {
	r := rand.New(rand.NewPCG(seed, 1))
	between := func(low, high int) model.Length { return mm(low + r.IntN(high-low+1)) }
	sometimes := func(n int) bool { return r.IntN(n) == 0 }
	materials := []string{"Birch", "Oak"}[:1+r.IntN(2)]
	job := &model.Job{Format: model.Format, Kind: model.Sheets, Unit: model.Millimetre, Settings: model.Settings{
		Kerf: model.Length(r.IntN(3)) * 16 * model.One / 10, Trim: between(0, 2), Stages: r.IntN(4) * r.IntN(2),
		Cuts: []model.Cuts{model.Guillotine, model.Guillotine, model.Free}[r.IntN(3)], MinOffcutLength: mm(30), MinOffcutWidth: mm(10),
	}}
	for i := range 1 + r.IntN(12) {
		job.Parts = append(job.Parts, model.Part{
			ID: fmt.Sprint("P", i), Length: between(4, 90), Width: between(4, 50), Quantity: 1 + r.IntN(1+r.IntN(12)),
			Material: materials[r.IntN(len(materials))], Rotate: !sometimes(3), HidesDefects: sometimes(4),
		})
	}
	flawed := sometimes(2)
	for i := range 1 + r.IntN(4) {
		s := model.Stock{ID: fmt.Sprint("S", i), Length: between(70, 160), Width: between(45, 100), Offcut: sometimes(6)}
		if sometimes(2) || s.Offcut {
			s.Quantity = new(r.IntN(5))
		}
		if sometimes(2) {
			s.Cost = new(model.Money(between(5, 20)))
		}
		if sometimes(3) {
			s.Material = materials[r.IntN(len(materials))]
		}
		for flawed && sometimes(2) {
			s.Defects = append(s.Defects, model.Rect{X: between(-3, 90), Y: between(-3, 60), Length: between(1, 12), Width: between(1, 12)})
		}
		if flawed && sometimes(4) {
			s.Outline = []model.Point{{0, 0}, {s.Length, 0}, {s.Length, between(10, 30)}, {between(30, 50), between(20, 30)}, {between(20, 40), s.Width}, {0, s.Width}}
		}
		job.Stock = append(job.Stock, s)
	}
	return job
}
