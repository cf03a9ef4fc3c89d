package bench

import (
	"fmt"
	"math/rand/v2"

	"cutplan/solver/model"
)

type generator struct{ *rand.Rand }

func newGenerator() generator { return generator{rand.New(rand.NewPCG(1, 1))} }

func (g generator) between(low, high int) model.Length {
	return model.Length(low+g.IntN(high-low+1)) * model.One
}

// sheetsJob has parts of 150-1400 x 80-700 mm, in equal numbers, and any number of flawless sheets.
func sheetsJob(pieces, sizes int) *model.Job {
	g := newGenerator()
	job := &model.Job{
		Format: model.Format, Kind: model.Sheets, Unit: model.Millimetre,
		Settings: model.Settings{Kerf: 4 * model.One, Trim: 10 * model.One, Cuts: model.Guillotine},
		Stock:    []model.Stock{{ID: "Sheet", Length: 2800 * model.One, Width: 2070 * model.One}},
	}
	for i := range sizes {
		job.Parts = append(job.Parts, model.Part{
			ID: fmt.Sprint("P", i), Label: fmt.Sprint("Part ", i), Length: g.between(150, 1400), Width: g.between(80, 700),
			Quantity: pieces / sizes, Material: "Birch", Thickness: 18 * model.One, Rotate: true,
		})
	}
	return job
}

func routerJob(pieces, sizes int) *model.Job {
	job := sheetsJob(pieces, sizes)
	job.Settings.Cuts = model.Free
	return job
}

// flawedJob has single sheets, each with one to five defects of its own.
func flawedJob(pieces, sizes, sheets int) *model.Job {
	g, job := newGenerator(), sheetsJob(pieces, sizes)
	s := job.Stock[0]
	job.Stock = nil
	for i := range sheets {
		s.ID, s.Quantity, s.Defects = fmt.Sprint("S", i), new(1), nil
		for range 1 + g.IntN(5) {
			s.Defects = append(s.Defects, model.Rect{X: g.between(0, 2700), Y: g.between(0, 2000), Length: g.between(10, 120), Width: g.between(10, 80)})
		}
		job.Stock = append(job.Stock, s)
	}
	return job
}

// barsJob has parts of 150-2400 mm, and any number of 6 m bars.
func barsJob(pieces, sizes int) *model.Job {
	g, job := newGenerator(), sheetsJob(pieces, sizes)
	job.Kind, job.Settings.Cuts, job.Stock = model.Bars, "", []model.Stock{{ID: "Bar", Length: 6000 * model.One}}
	for i := range job.Parts {
		job.Parts[i].Length, job.Parts[i].Width = g.between(150, 2400), 0
	}
	return job
}

// lotsJob has six sampled types of lot, sixty bins and a service level.
func lotsJob(demands int) *model.Job {
	const types, bins, samples = 6, 60, 8
	g := newGenerator()
	job := &model.Job{Format: model.Format, Kind: model.Lots, Unit: model.Millimetre, Settings: model.Settings{Plant: model.Plant{ServiceLevel: 0.95}}}
	for i := range types {
		t := model.LotType{ID: fmt.Sprint("G", i), Samples: make([][]int, samples)}
		for bin := range bins {
			off := bin - (2*i+1)*bins/(2*types)
			t.Yield = append(t.Yield, max(0, 400-3*off*off))
			for k := range t.Samples {
				t.Samples[k] = append(t.Samples[k], t.Yield[bin]*(60+g.IntN(81))/100)
			}
		}
		job.LotTypes = append(job.LotTypes, t)
	}
	for i := range demands {
		d := model.Demand{ID: fmt.Sprint("D", i), Quantity: 500 + g.IntN(5000)}
		for bin, count := 1+g.IntN(bins-8), 2+g.IntN(7); count > 0; bin, count = bin+1, count-1 {
			d.Bins = append(d.Bins, bin)
		}
		job.Demands = append(job.Demands, d)
	}
	return job
}
