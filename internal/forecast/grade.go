package forecast

import (
	"math"
	"math/rand/v2"

	"gonum.org/v1/gonum/stat/distuv"

	"cutplan/internal/report"
	"cutplan/solver"
	"cutplan/solver/model"
)

// A grade draws the defects of a sheet that has not been seen.
type grade func(sheet *model.Stock, random *rand.Rand) []model.Rect

// gradeOf scatters knots and splits of 30 to 120 mm evenly, as thickly as gives sheets like this one the mean quality.
func gradeOf(quality float64, like model.Stock, unit model.Unit) grade {
	const samples, mostDefects = 400, 30
	low, high := 0.0, float64(mostDefects)
	for range 12 {
		rate, total := (low+high)/2, 0.0
		for i := range samples {
			like.Defects = scattered(rate, unit)(&like, rand.New(rand.NewPCG(uint64(i), 1)))
			total += solver.Quality(&like)
		}
		if total/samples > quality {
			low = rate
		} else {
			high = rate
		}
	}
	return scattered(low, unit)
}

func scattered(rate float64, unit model.Unit) grade {
	least, _ := model.Millimetre.Convert(30*model.One, unit)
	step := report.RoundStep(unit)
	return func(sheet *model.Stock, random *rand.Rand) (defects []model.Rect) {
		upTo := func(most model.Length) model.Length {
			return model.Length(random.Float64()*float64(max(0, most))) / step * step
		}
		// The count comes from one number, so that a better grade's defects are some of the worse one's.
		chance := random.Float64()
		for n := 0.0; rate > 0 && (distuv.Poisson{Lambda: rate}).CDF(n) < min(chance, 0.9999); n++ {
			length, width := least/step*step+upTo(3*least), least/step*step+upTo(2*least)
			defects = append(defects, model.Rect{X: upTo(sheet.Length - length), Y: upTo(sheet.Width - width), Length: length, Width: width})
		}
		return defects
	}
}

// gradeLike copies the defects of one of the sheets that have been seen, any way round, each as likely as its pile is high.
func gradeLike(seen []model.Stock, unit model.Unit) grade {
	total, step := 0, report.RoundStep(unit)
	for _, s := range seen {
		total += *s.Quantity
	}
	return func(sheet *model.Stock, random *rand.Rand) (defects []model.Rect) {
		i := 0
		for n := random.IntN(total); n >= *seen[i].Quantity; i++ {
			n -= *seen[i].Quantity
		}
		from, flips := seen[i], random.IntN(4)
		place := func(at, size, was, is model.Length, flip bool) model.Length {
			if flip {
				at = was - at - size
			}
			return model.Length(math.Round(float64(at)*is.Float()/was.Float()/float64(step))) * step
		}
		for _, d := range from.Defects {
			d.X, d.Y = place(d.X, d.Length, from.Length, sheet.Length, flips&1 > 0), place(d.Y, d.Width, from.Width, sheet.Width, flips&2 > 0)
			defects = append(defects, d)
		}
		return defects
	}
}
