package render

import (
	"bytes"
	"fmt"
	"image"
	"strings"
	"testing"

	"cutplan/internal/render/drawing"
	"cutplan/internal/render/pages"
	"cutplan/internal/report"
	"cutplan/solver"
	"cutplan/solver/model"
)

// crowdedPlan has more parts and cuts on a sheet than one page holds, and awkward names.
func crowdedPlan(t *testing.T) *model.Plan {
	t.Helper()
	job := &model.Job{
		Format: model.Format, Kind: model.Sheets, Name: "Küche 🙂 \xff", Unit: model.Inch, Fractions: true,
		Settings: model.Settings{Cuts: model.Guillotine, Kerf: model.One / 8},
		Parts:    []model.Part{{ID: "huge", Length: 200 * model.One, Width: model.One, Quantity: 1}},
		Stock:    []model.Stock{{ID: "S", Length: 96 * model.One, Width: 48 * model.One}},
	}
	for i := range model.Length(70) {
		job.Parts = append(job.Parts, model.Part{
			ID: fmt.Sprint(int(i)), Label: strings.Repeat("Полка ", 1+int(i%9)), Length: model.One/2 + i*3*model.One/16, Width: model.One/2 + i%7*model.One, Quantity: 2,
		})
	}
	plan, err := solver.Solve(t.Context(), job, solver.Options{Effort: 10, Threads: 1}, nil)
	if err != nil {
		t.Fatal(err)
	}
	return plan
}

func TestPagesAreLegibleAndComplete(t *testing.T) {
	r := report.Of(crowdedPlan(t))
	for _, paper := range []string{"A4", "Letter"} {
		document, err := pages.Choices{Paper: paper, Pages: pages.Kinds}.CutSheets(r.Plan)
		if err != nil {
			t.Fatal(err)
		}
		printed, font, size := map[string]bool{}, document.Font, document.Size
		for i, page := range document.Pages {
			for _, shape := range page {
				text, ok := shape.(drawing.Text)
				if printed[text.Text] = true; !ok || text.Turned {
					continue
				}
				width := font.Width(text.Text, text.Size, text.Bold)
				if left := text.At.X - float64(text.Align)*width; text.Size < 7 || left < 20 || left+width > size.X-20 || text.At.Y > size.Y-20 {
					t.Errorf("%s page %d: %+v is too small, or off the page", paper, i+1, text)
				}
			}
		}
		for i, part := range r.Job.Parts {
			if !printed[report.Code(i)] || !printed[r.Job.FormatSize(part.Length, part.Width)] {
				t.Errorf("%s: part %s is in no table", paper, part.ID)
			}
		}
		if !printed["11/16 × 1 1/2"] || !printed["Not placed: 1 piece"] {
			t.Errorf("%s lacks a fraction as typed, or the unplaced piece", paper)
		}
	}
}

func TestPDFIsRepeatableAndReportsMissingCharacters(t *testing.T) {
	plan := crowdedPlan(t)
	var first, second bytes.Buffer
	missing, err := PDF(&first, plan, PDFOptions{})
	if err != nil || string(missing) != "🙂\ufffd" {
		t.Fatalf("missing %q, error %v", missing, err)
	}
	if _, err := PDF(&second, plan, PDFOptions{}); err != nil || !bytes.Equal(first.Bytes(), second.Bytes()) {
		t.Errorf("the second PDF differs (%v)", err)
	}
	if _, err := PDF(&second, plan, PDFOptions{Font: []byte("no font")}); err == nil {
		t.Error("a broken font was accepted")
	}
}

func TestPictureShowsAPieceWhereItLies(t *testing.T) {
	plan := crowdedPlan(t)
	r, picture := report.Of(plan), image.NewRGBA(image.Rect(0, 0, 960, 480))
	NewPainter().Paint(picture, plan, 0, View{Scale: 10, Plain: true})
	for _, piece := range plan.Layouts[0].Pieces {
		at := piece.Rect(r.Parts[piece.Part])
		if got := picture.At(int(10*(at.X+at.Length/2).Float()), 480-int(10*(at.Y+at.Width/2).Float())); got != PartColour(r.Row(piece.Part)) {
			t.Errorf("%+v is painted %v", piece, got)
		}
	}
}
