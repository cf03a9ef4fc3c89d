package save_test

import (
	"fmt"
	"image"
	"math/rand/v2"
	"os"
	"path/filepath"
	"testing"

	"cutplan/internal/render/pages"
	"cutplan/internal/save"
	"cutplan/render"
	"cutplan/solver"
	"cutplan/solver/model"
)

// generated plans pieces of 150-1400 × 80-700 mm, some banded, on sheets of 2800 × 2070.
func generated(b *testing.B, sizes, each int, options solver.Options) *model.Plan {
	b.Helper()
	random := rand.New(rand.NewPCG(1, 2))
	job := &model.Job{
		Format: model.Format, Kind: model.Sheets, Unit: model.Millimetre, Settings: model.Settings{Kerf: 4 * model.One, Trim: 10 * model.One, Cuts: model.Guillotine},
		Stock: []model.Stock{{ID: "S", Length: 2800 * model.One, Width: 2070 * model.One}}, Bands: []model.Band{{Name: "ABS", Thickness: model.One}},
	}
	for i := range sizes {
		job.Parts = append(job.Parts, model.Part{ID: fmt.Sprint("Part ", i), Length: model.Length(150+random.IntN(1251)) * model.One, Width: model.Length(80+random.IntN(621)) * model.One, Quantity: each, Rotate: true})
		if i%2 == 0 {
			job.Parts[i].Edges.L1 = "ABS"
		}
	}
	plan, err := solver.Solve(b.Context(), job, options, nil)
	if err != nil {
		b.Fatal(err)
	}
	return plan
}

// BenchmarkSave times each format, verifying included. 9,000 different pieces make a little over 500 layouts.
func BenchmarkSave(b *testing.B) {
	for _, size := range []struct{ sizes, each int }{{900, 1}, {9000, 1}, {50, 20_000}} {
		b.Run(fmt.Sprint(size.sizes*size.each, " pieces"), func(b *testing.B) {
			options := solver.Options{Method: "ffdh"}
			if size.each > 1 {
				options = solver.Options{Effort: 500, Threads: 1}
			}
			plan := generated(b, size.sizes, size.each, options)
			for _, format := range []string{"pdf", "xlsx", "csv", "json", "svg", "dxf", "png"} {
				measure(b, format, plan, func(folder string) (string, error) {
					return save.Plan(filepath.Join(folder, "plan."+format), plan, pages.Choices{})
				})
			}
			if size.each == 1 {
				measure(b, "labels", plan, func(folder string) (string, error) {
					labels, err := pages.Choices{}.PieceLabels(plan)
					if err != nil {
						return "", err
					}
					return save.PDF(filepath.Join(folder, "labels.pdf"), labels)
				})
			}
			b.Run("screen", func(b *testing.B) {
				painter, picture := render.NewPainter(), image.NewRGBA(image.Rect(0, 0, 900, 680))
				for b.Loop() {
					painter.Paint(picture, new(*plan), 0, render.View{Scale: 0.3}) // a copy, so that its figures are worked out anew
				}
			})
		})
	}
}

func measure(b *testing.B, name string, plan *model.Plan, write func(folder string) (warning string, err error)) {
	b.Run(name, func(b *testing.B) {
		folder := b.TempDir()
		for b.Loop() {
			if _, err := write(folder); err != nil {
				b.Fatal(err)
			}
		}
		files, _ := os.ReadDir(folder)
		var bytes int64
		for _, file := range files {
			if info, err := file.Info(); err == nil {
				bytes += info.Size()
			}
		}
		b.ReportMetric(float64(len(plan.Layouts)), "layouts")
		b.ReportMetric(float64(bytes)/1e6, "MB")
	})
}
