package importers_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"cutplan/assets"
	"cutplan/importers"
	"cutplan/solver/model"
)

// describe writes a job's parts as "unit: 720x560*2 ...", with ! after those that follow the grain.
func describe(job *model.Job) string {
	text := string(job.Unit) + ":"
	for _, p := range job.Parts {
		text += fmt.Sprintf(" %vx%v*%d", p.Length, p.Width, p.Quantity)
		if !p.Rotate {
			text += "!"
		}
	}
	return text
}

func readText(options importers.Options, texts ...string) (importers.Result, error) {
	var sources []importers.Source
	for i, text := range texts {
		sources = append(sources, importers.Source{Name: []string{"list.csv", "stock.csv", "defects.csv"}[i], Data: []byte(text)})
	}
	return importers.Read(sources, options)
}

func expect(t *testing.T, result importers.Result, err error, parts, message string) {
	t.Helper()
	said := strings.Join(result.Notes, "\n")
	switch {
	case err != nil && parts != "":
		t.Fatalf("refused: %v", err)
	case err != nil:
		said = err.Error()
	case describe(result.Job) != parts:
		t.Errorf("read %q, want %q", describe(result.Job), parts)
	}
	if !strings.Contains(said, message) {
		t.Errorf("the user is told %q, which lacks %q", said, message)
	}
}

func TestText(t *testing.T) {
	const head = "Part,Length,Width,Qty\n"
	for _, c := range []struct{ name, text, parts, message string }{
		{"plain", head + "Side,720,560.5,2", "mm: 720x560.5*2", "3.2 mm was taken"},
		{"fractions", head + "Side,23 7/16,1' 11 1/2\",2\nTop,30,12½,1", "in: 23.4375x23.5*2 30x12.5*1", "1/8 in was taken"},
		{"semicolons", "Teil;Länge;Breite;Anzahl\nSeite;720,5;1.200;2", "mm: 720.5x1200*2", "decimal mark"},
		{"thousands", head + "Side,\"1,200\",560,2", "mm: 1200x560*2", "thousands"},
		{"thousands in a quantity", head + "A,720,560,1.200\nB,700,500,4", "mm: 720x560*1200 700x500*4", "thousands"},
		{"a quantity that could be either", head + "A,720,560,2.000\nB,700,500,1.500", "", "D2: “2.000” could be"},
		{"ambiguous", "Length;Width\n1.200;2.400", "", "A2: “1.200” could be"},
		{"shifted by a decimal comma", head + "Side,720,5,560,2", "", "E2: the row has more cells"},
		{"title, heading and total", "Kitchen\n\n" + head + "Carcass,,,\nSide,720,560,2\nTotal,,,2", "mm: 720x560*2", "row 6: skipped, a total"},
		{"unit in a title", "Sizes in cm\n" + head + "Side,72,56,2", "cm: 72x56*2", "the title gives the unit"},
		{"units on a second row", head + ",cm,cm,\nSide,72,56,2", "cm: 72x56*2", ""},
		{"a row of dashes", head + "-,-,-,-\nSide,720,560,2", "mm: 720x560*2", ""},
		{"a stray byte", "Länge,Breite,Stück,Größe\xff\n720,560,2,", "mm: 720x560*2", "damaged UTF-8"},
		{"mixed units", head + "Side,24in,560mm,2", "mm: 609.6x560*2", ""},
		{"grain", "Length,Width,Grain\n720,560,yes\n300,200,no\n400,100,across", "mm: 720x560*1! 300x200*1 100x400*1!", "exchanged"},
		{"rotation is the opposite", "Length,Width,Can rotate\n720,560,yes\n300,200,no", "mm: 720x560*1 300x200*1!", ""},
		{"a slip in a header", "Length,Width,Quantiy\n720,560,3", "mm: 720x560*3", ""},
		{"an unknown column", "Length,Width,Wanted\n720,560,3", "mm: 720x560*1", "not used: “Wanted”"},
		{"every bad cell", head + "A,abc,560,2\nB,720,-5,1.5", "", "C3: the width is “-5”: type a size above zero\nlist.csv, cell D3"},
		{"a missing size", head + "Side,720,,2", "", "C2: the width is missing"},
		{"an unclear answer", "Length,Width,Grain\n720,560,perhaps", "", "C2"},
		{"two lengths", "Length,Length,Width\n720,700,560", "", "both give the length"},
		{"no header", "720,560,2", "", "no row names the columns"},
		{"bars", "Mark,Profile,Length (m),Pcs\nR1,40x40x3,2.35,12", "m: 2.35x0*12", "a job of bars"},
		{"slats", "Order,Width,Qty\nA,105,3", "mm: 105x0*3", "a job of bars"},
		{"a width by another name", "Part,Length,Broadness,Qty\nSide,720,560,2", "", "“Broadness” may be another"},
		{"no parts", head, "", "no parts"},
		{"the wrong unit", head + "Side,72,56,2", "mm: 72x56*2", "Check that the sizes are in mm"},
		{"near thicknesses", "Length,Width,Thickness\n720,560,18\n300,200,18.2", "mm: 720x560*1 300x200*1", "nearly match"},
	} {
		t.Run(c.name, func(t *testing.T) {
			result, err := readText(importers.Options{}, c.text)
			expect(t, result, err, c.parts, c.message)
		})
	}
}

func TestOtherToolsFiles(t *testing.T) {
	for _, c := range []struct{ file, parts, message string }{
		{"opencutlist.csv", "mm: 730x570*2 574x550*3 710x590*1", "The cutting sizes were taken"},
		{"german-utf16.txt", "mm: 1234.5x396.5*2 1200x780*1", ""},
		{"maxcut.csv", "mm: 880x575*2! 568x575*1", ""},
		{"cutlistoptimizer.csv", "mm: 640x310*2 310x290*4", "switched off"},
		{"cutlistplus.csv", "in: 72x11.25*2! 34.5x10.4375*5", ""},
		{"fusion.csv", "in: 30x14.5*2 36x15.25*1", "rounded"},
		{"size-in-one-cell.csv", "mm: 715x446*2 596x176*3 720x560*4", "Windows 1252"},
		{"width-height.csv", "mm: 560x180*1 560x240*1", "was read as the length"},
		{"bars-metres.csv", "m: 2.35x0*12 0.875x0*30", "a job of bars"},
		{"two-row-header.xlsx", "mm: 1980x580*2! 764x560*4", ""},
		{"display-formats.xlsx", "in: 23.4375x2.25*4 19.4375x11.6*2", ""},
		{"fraction-became-a-date.xlsx", "", "C3"},
		{"prose-in-a-size.xlsx", "", "B3"},
		{"damaged.xlsx", "", "damaged"},
	} {
		t.Run(c.file, func(t *testing.T) {
			sources, err := importers.Load("testdata/" + c.file)
			if err != nil {
				t.Fatal(err)
			}
			result, err := importers.Read(sources, importers.Options{})
			expect(t, result, err, c.parts, c.message)
		})
	}
}

func TestStockAndDefectsInOtherFiles(t *testing.T) {
	const parts, stock = "Part,Length,Width\nSide,720,560", "Sheet,Length,Width,Qty,Material,Price,Outline\nS1,2440,1220,1,Birch,€ 62.50,0 0; 2440 0; 0 1220"
	result, err := readText(importers.Options{}, parts, stock, "Sheet,X,Y,Length,Width\ns1,900,410,80,45")
	expect(t, result, err, "mm: 720x560*1", "were given Birch")
	s := result.Job.Stock[0]
	if got := fmt.Sprint(*s.Quantity, s.Cost.Float(), s.Defects, s.Outline, result.Job.Parts[0].Material); got != "1 62.5 [{900 410 80 45}] [[0 0] [2440 0] [0 1220]]Birch" {
		t.Errorf("read %s", got)
	}
	// A defect is never skipped: a plan made without it would ruin a part.
	result, err = readText(importers.Options{SkipBadRows: true}, parts, stock, "Sheet,X,Y,Length,Width\nS2,900,410,80,45")
	expect(t, result, err, "", "defects.csv, cell A2: no sheet in the stock is called “S2”")
}

func TestOptions(t *testing.T) {
	const text = "Part,Length,Width\nSide,30,12\nTop,?,5"
	result, err := readText(importers.Options{Unit: model.Inch, Kerf: "3mm", Trim: "1/4", Stages: new(2), Sheets: []string{"8ft x 4ft"}, SkipBadRows: true}, text)
	expect(t, result, err, "in: 30x12*1", "Row skipped. list.csv, cell B3")
	if got := fmt.Sprint(result.Job.Settings.Kerf, result.Job.Settings.Trim, result.Job.Settings.Stages, result.Job.Stock[0].ID); got != "0.119 0.25 296 × 48" {
		t.Errorf("read %s", got)
	}
	for _, bad := range []importers.Options{{Unit: "yd"}, {Kerf: "-1"}, {Sheets: []string{"2440"}}, {Cuts: "laser"}, {Stages: new(-1)}, {MinOffcut: "5"}} {
		if _, err := readText(bad, text); !errors.Is(err, importers.ErrOption) {
			t.Errorf("%+v gives %v", bad, err)
		}
	}
}

func TestExamplesReadWithoutGuesses(t *testing.T) {
	for i, example := range assets.Examples() {
		result, err := importers.Read([]importers.Source{{Name: example.File, Data: example.Data}}, importers.Options{})
		if err != nil {
			t.Fatal(err)
		}
		if job := result.Job; len(result.Notes) > 0 || !strings.Contains(job.Name, "generated") || job.Kind != []model.Kind{"sheets", "sheets", "bars", "bars", "lots"}[i] {
			t.Errorf("%s: %d pieces, notes %q", job.Name, job.Pieces(), result.Notes)
		}
	}
}
