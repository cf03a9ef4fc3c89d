package save_test

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"cutplan/internal/render/pages"
	"cutplan/internal/report"
	"cutplan/internal/save"
)

func TestPDFKeepsText(t *testing.T) {
	for _, text := range awkward {
		printed := strings.Join(strings.Fields(string(read(t, "pdftotext", "-raw", saved(t, "plan.pdf", planNamed(t, text)), "-"))), " ")
		if want := strings.NewReplacer("\n", " ", "🙂", "?").Replace(text); !strings.Contains(printed, want) {
			t.Errorf("%q is not in %q", want, printed)
		}
	}
}

func TestCodesScanFromThePrintedPage(t *testing.T) {
	// The first label's code is as full as they get, and the page is as coarse as a thermal printer's.
	plan := solved(t, `{"name": "Kitchen 14", "stock": [{"id": "S", "length": 2440, "width": 500}], "parts": [
		{"id": "Side of the tall unit by the window, left", "order": "Полка =1+2 <b>&\"\n🙂 and so on", "material": "Birch plywood, filmed on both faces", "length": 720.5, "width": 500, "quantity": 2}]}`)
	offcut := report.Of(plan).Labels()[2].Title
	for _, sheet := range pages.LabelSheets {
		document, err := pages.Choices{LabelSheet: sheet.Name}.PieceLabels(plan)
		path := filepath.Join(t.TempDir(), "labels")
		if err == nil {
			_, err = save.PDF(path+".pdf", document)
		}
		if err != nil {
			t.Fatal(err)
		}
		read(t, "pdftoppm", "-r", "203", "-gray", "-H", "800", path+".pdf", path)
		pictures, _ := filepath.Glob(path + "*.pgm")
		scanned := strings.Split(string(read(t, "zbarimg", append([]string{"-q", "--raw", "--nodbus", "-Sdisable", "-Sqrcode.enable"}, pictures...)...)), "\n")
		for _, want := range []string{`Полка =1+2 <b>&" 🙂 and s|Side of the tall unit by the win|720.5x500|Birch plywood, filmed on both fa`, offcut} {
			if !slices.Contains(scanned, want) {
				t.Errorf("%s: scanned %q, want %q", sheet.Name, scanned, want)
			}
		}
	}
}
