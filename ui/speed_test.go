package ui

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"

	"cutplan/solver/model"
)

// times measures an action with all the drawing that follows from it, short of the graphics card's share.
func (u user) times(b *testing.B, name string, act func(i int)) {
	b.Run(name, func(b *testing.B) {
		for i := 0; b.Loop(); i++ {
			act(i)
			for _, object := range u.sees() {
				if raster, ok := object.(*canvas.Raster); ok && raster.Size().Width >= 1 {
					raster.Generator(int(raster.Size().Width), int(raster.Size().Height))
				}
			}
		}
	})
}

func BenchmarkAPlanOf20000Pieces(b *testing.B) {
	random := rand.New(rand.NewPCG(1, 1))
	job := model.Job{Kind: model.Sheets, Unit: model.Millimetre, Stock: []model.Stock{{ID: "S", Length: 2800 * model.One, Width: 2070 * model.One}}}
	job.Format, job.Settings = model.Format, model.Settings{Kerf: 4 * model.One, Trim: 10 * model.One, Cuts: model.Guillotine}
	for i := range 2000 {
		job.Parts = append(job.Parts, model.Part{ID: fmt.Sprint("P", i), Length: model.Length(150+random.IntN(1251)) * model.One, Width: model.Length(80+random.IntN(621)) * model.One, Quantity: 10, Rotate: true})
	}
	file, err := json.Marshal(job)
	if err != nil {
		b.Fatal(err)
	}
	u := newUser(b)
	u.search.Effort, u.search.Time = 0, 3*time.Second
	if u.drop("large.json", file); u.report == nil || u.report.Placed != 20_000 {
		b.Fatal(u.reads())
	}
	layouts := u.desk.layouts
	u.times(b, "select", func(i int) { u.desk.parts.list.Select(i * 37 % 2000) })
	u.times(b, "scroll", func(i int) { layouts.list.ScrollTo(i * 37 % layouts.count()) })
	u.times(b, "zoom", func(i int) { layouts.viewer.Zoom([]float64{4, 0}[i%2]) })
	u.times(b, "move", func(i int) {
		if u.key(fyne.KeySpace); i%2 == 0 {
			u.key(fyne.KeyDelete)
		} else {
			u.undo()
		}
	})
}

func BenchmarkAnInventoryOf10000Sheets(b *testing.B) {
	random := rand.New(rand.NewPCG(1, 1))
	var stock []model.Stock
	for i := range 10_000 {
		defect := model.Rect{X: model.Length(random.IntN(2300)) * model.One, Y: model.Length(random.IntN(1100)) * model.One, Length: 80 * model.One, Width: 60 * model.One}
		stock = append(stock, model.Stock{ID: fmt.Sprint("S", i), Material: fmt.Sprint("Grade ", i%4), Length: 2440 * model.One, Width: 1220 * model.One, Quantity: new(1), Defects: []model.Rect{defect}})
	}
	u := newUser(b)
	u.addStock(stock, nil)
	u.pickFromMenu("Inventory")
	u.times(b, "scroll", func(i int) { u.inventory.wall.grid.ScrollTo(i * 37 % 10_000) })
	u.times(b, "filter", func(i int) { u.inventory.material.SetSelectedIndex(i % 5) })
}
