package forecast

import (
	"math"
	"math/rand/v2"
	"testing"

	"cutplan/solver/model"
)

func drawSheets(t *testing.T, g grade, like model.Stock) []model.Stock {
	sheets := make([]model.Stock, 500)
	for i := range sheets {
		sheets[i] = like
		sheets[i].Quantity, sheets[i].Defects = new(1), g(&like, rand.New(rand.NewPCG(7, uint64(i))))
		if err := sheets[i].Validate(); err != nil {
			t.Fatal(err)
		}
	}
	return sheets
}

func TestDrawnSheetsHaveTheGradesQuality(t *testing.T) {
	if testing.Short() {
		t.Skip("slow under the race detector")
	}
	for unit, like := range map[model.Unit]model.Stock{
		model.Millimetre: {Length: 2440 * model.One, Width: 1220 * model.One}, model.Inch: {Length: 60 * model.One, Width: 60 * model.One},
	} {
		for _, quality := range []float64{0.3, 0.65, 0.9, 1} {
			if got := meanQuality(drawSheets(t, gradeOf(quality, like, unit), like)); math.Abs(got-quality) > 0.03 {
				t.Errorf("in %s, a grade of %v gives %.3f", unit, quality, got)
			}
		}
	}
}

func TestDrawnSheetsAreLikeThoseSeen(t *testing.T) {
	sound := model.Stock{Length: 2440 * model.One, Width: 1220 * model.One, Quantity: new(3)}
	flawed := sound
	flawed.Quantity, flawed.Defects = new(1), []model.Rect{{X: 900 * model.One, Y: 410 * model.One, Length: 80 * model.One, Width: 45 * model.One}}
	seen, places := []model.Stock{sound, flawed}, map[model.Rect]bool{}
	sheets := drawSheets(t, gradeLike(seen, model.Millimetre), sound)
	for _, sheet := range sheets {
		for _, d := range sheet.Defects {
			places[d] = true
		}
	}
	if got, want := meanQuality(sheets), meanQuality(seen); math.Abs(got-want) > 0.02 || len(places) != 4 {
		t.Errorf("Q is %.3f against %.3f, with defects at %v", got, want, places)
	}
}
