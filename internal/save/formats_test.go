package save_test

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"encoding/xml"
	"fmt"
	"image/png"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"cutplan/internal/render/pages"
	"cutplan/internal/report"
	"cutplan/internal/save"
	"cutplan/render"
	"cutplan/solver"
	"cutplan/solver/model"
)

// awkward are texts that must stay text.
var awkward = []string{"=1+2", `<b>&"`, "two\nlines", strings.Repeat("long ", 59) + "tail.", "Półka żółć", "Полка", "smile 🙂", "007", `%%d\P^J`, "@SUM(A1)", "Side_x1200_y600"}

func solved(t testing.TB, jobFile string) *model.Plan {
	t.Helper()
	job, err := model.ParseJob([]byte(jobFile))
	if err != nil {
		t.Fatal(err)
	}
	plan, err := solver.Solve(t.Context(), job, solver.Options{Effort: 2, Threads: 1}, nil)
	if err != nil {
		t.Fatal(err)
	}
	return plan
}

// planNamed has two layouts, and the text wherever a user can put one. Its first part lies in the first layout's corner.
func planNamed(t *testing.T, text string) *model.Plan {
	t.Helper()
	plan, err := solver.ParsePlan(fmt.Appendf(nil, `{"format": 1, "kind": "sheets", "summary": {"stock_used": 2},
	"job": {"name": %[1]q, "settings": {"cuts": "free"}, "bands": [{"name": %[1]q, "thickness": 2, "cost": 1}],
		"parts": [{"id": "a", "label": %[1]q, "order": %[1]q, "material": %[1]q, "length": 2000.5, "width": 1100, "edges": {"l1": %[1]q}}, {"id": "b", "length": 1900, "width": 1000}],
		"stock": [{"id": %[1]q, "length": 2440, "width": 1220, "cost": 62.5, "defects": [{"x": 2300, "y": 10, "length": 50, "width": 40}]}]},
	"layouts": [{"stock": %[1]q, "count": 1, "pieces": [{"part": "a", "x": 0, "y": 0}]}, {"stock": %[1]q, "count": 1, "pieces": [{"part": "b", "x": 0, "y": 0}]}]}`, text))
	if err != nil {
		t.Fatal(err)
	}
	return plan
}

// saved returns the path of the first file.
func saved(t *testing.T, name string, plan *model.Plan) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if _, err := save.Plan(path, plan, pages.Choices{Pages: pages.Kinds}); err != nil {
		t.Fatal(err)
	}
	return save.First(path)
}

func content(t *testing.T, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// read runs another maker's reader, which “make test” installs.
func read(t *testing.T, program string, args ...string) []byte {
	t.Helper()
	if _, err := exec.LookPath(program); err != nil {
		t.Skip(err)
	}
	var complaint bytes.Buffer
	command := exec.Command(program, args...)
	command.Stderr = &complaint
	out, err := command.Output()
	if err != nil {
		t.Fatalf("%s: %v\n%s", program, err, &complaint)
	}
	return out
}

func TestWorkbookHasNumbersAndKeepsText(t *testing.T) {
	for _, text := range awkward {
		file, err := excelize.OpenFile(saved(t, "plan.xlsx", planNamed(t, text)))
		if err != nil {
			t.Fatal(err)
		}
		if tabs := fmt.Sprint(file.GetSheetList()); tabs != "[Summary Material Purchase list Costs Pieces]" {
			t.Errorf("the tabs are %s", tabs)
		}
		check := func(place, want string, isText bool) {
			tab, cell, _ := strings.Cut(place, "!")
			got, _ := file.GetCellValue(tab, cell, excelize.Options{RawCellValue: true})
			formula, _ := file.GetCellFormula(tab, cell)
			kind, _ := file.GetCellType(tab, cell)
			if got != want || formula != "" || isText != (kind == excelize.CellTypeInlineString) {
				t.Errorf("%s has %q, the formula %q and the type %d; want %q", place, got, formula, kind, want)
			}
		}
		for _, place := range []string{"Summary!B2", "Material!E2", "Purchase list!A4", "Costs!A3", "Pieces!C2", "Pieces!F2", "Pieces!O2"} {
			check(place, text, true)
		}
		for place, want := range map[string]string{"Summary!B4": "0.689", "Pieces!G2": "2000.5", "Pieces!M2": "1102", "Purchase list!G2": "62.5", "Costs!F4": "127"} {
			check(place, want, false)
		}
		if shown, _ := file.GetCellValue("Costs", "F4"); shown != "127.00" {
			t.Errorf("the total is shown as %s", shown)
		}
	}
}

func TestWorkbookListsTheCutsOfSheetsAndBars(t *testing.T) {
	for job, want := range map[string]string{
		`{"parts": [{"id": "a", "length": 700, "width": 500}], "stock": [{"id": "S", "length": 900, "width": 500}]}`:    "[[1 1 900 × 500 Cross 700 no A]]",
		`{"kind": "bars", "parts": [{"id": "a", "length": 400, "quantity": 2}], "stock": [{"id": "S", "length": 900}]}`: "[[1 1–2 900 Cross 400 no A]]",
	} {
		file, err := excelize.OpenFile(saved(t, "plan.xlsx", solved(t, job)))
		if err != nil {
			t.Fatal(err)
		}
		if rows, err := file.GetRows("Cuts"); err != nil || fmt.Sprint(rows[1:]) != want {
			t.Errorf("the cuts are %v (%v), want %s", rows, err, want)
		}
	}
}

func TestDossierGetsTabsThatExcelAllows(t *testing.T) {
	table := report.Table{Title: "Commandes / livraisons prévues par semaine", Header: []string{"Week", "Risk"}, Rows: [][]string{{"3", "7%"}}}
	path := filepath.Join(t.TempDir(), "forecast.xlsx")
	dossier := report.Dossier{Chapters: []report.Chapter{{Title: "18", Tables: []report.Table{table, table}}}}
	if _, err := save.Dossier(path, new(model.Job), dossier, pages.Choices{}); err != nil {
		t.Fatal(err)
	}
	file, err := excelize.OpenFile(path)
	if err != nil {
		t.Fatal(err)
	}
	rows, _ := file.GetRows(file.GetSheetName(2), excelize.Options{RawCellValue: true})
	if got := fmt.Sprint(rows); got != "[[Material Week Risk] [18 3 0.07]]" {
		t.Errorf("the last of %q has %s", file.GetSheetList(), got)
	}
}

func rowsOf(t *testing.T, path string) [][]string {
	t.Helper()
	rows, err := csv.NewReader(bytes.NewReader(bytes.TrimPrefix(content(t, path), []byte("\ufeff")))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	return rows
}

func TestCSVRunsNoFormula(t *testing.T) {
	guarded := map[string]string{"=1+2": "'=1+2", "@SUM(A1)": "'@SUM(A1)", "a;=1+2": "a;'=1+2"}
	for _, text := range append(slices.Clone(awkward), "a;=1+2") {
		want, changes := guarded[text]
		if !changes {
			want = text
		}
		rows := rowsOf(t, saved(t, "plan.csv", planNamed(t, text)))
		if len(rows) != 3 || rows[1][2] != want || rows[1][5] != want || rows[1][14] != want || rows[1][6] != "2000.5" {
			t.Errorf("%q gives %q", text, rows)
		}
	}
}

func TestCSVOfLotsHasTheAllocationAndWhatIsLeft(t *testing.T) {
	path := saved(t, "lots.csv", solved(t, `{"kind": "lots", "on_hand": [5, 0], "lot_types": [{"id": "G", "yield": [10, 30]}], "demands": [{"id": "=A", "quantity": 25, "bins": [1]}]}`))
	if got := fmt.Sprint(rowsOf(t, path)); got != "[[Bin On hand] [1 0] [2 60]]" {
		t.Errorf("left: %s", got)
	}
	got := fmt.Sprint(rowsOf(t, filepath.Join(filepath.Dir(path), "lots-allocation.csv")))
	if got != "[[Lot Type Demand Bin Pieces] [0 on hand '=A 1 5] [1 G '=A 1 10] [2 G '=A 1 10]]" {
		t.Errorf("allocation: %s", got)
	}
}

func TestSVGKeepsText(t *testing.T) {
	for _, text := range append(slices.Clone(awkward), "a\tb") {
		var picture struct {
			Texts []string `xml:"text"`
		}
		err := xml.Unmarshal(content(t, saved(t, "plan.svg", planNamed(t, text))), &picture)
		if want := strings.Join(strings.Fields(text), " "); err != nil || !strings.Contains(strings.Join(picture.Texts, " "), want) {
			t.Errorf("%q gives %q (%v)", text, picture.Texts, err)
		}
	}
}

func TestPicturesShowThePiece(t *testing.T) {
	plan := planNamed(t, strings.Join(awkward, " "))
	for _, data := range [][]byte{content(t, saved(t, "plan.png", plan)), read(t, "rsvg-convert", saved(t, "plan.svg", plan))} {
		picture, err := png.Decode(bytes.NewReader(data))
		if err != nil {
			t.Fatal(err)
		}
		piece := render.PartColour(0)
		if size := picture.Bounds().Size().String(); size != "(1800,996)" || picture.At(1440, 300) != piece || picture.At(1460, 300) == piece {
			t.Errorf("a picture of %s has %v on the piece, and %v beside it", size, picture.At(1440, 300), picture.At(1460, 300))
		}
	}
}

const readDXF = `
import ezdxf, json, sys
from ezdxf import recover
files = []
for path in sys.argv[1:]:
    ezdxf.readfile(path)
    doc, audit = recover.readfile(path)
    assert not audit.errors and not audit.fixes, (audit.errors, audit.fixes)
    files.append({
        "outlines": ["%s %s %s" % (e.dxf.layer, e.is_closed, " ".join("%g,%g" % (p.x, p.y) for p in e.points())) for e in doc.query("POLYLINE")],
        "texts": [e.dxf.layer + " " + e.dxf.text for e in doc.query("TEXT")]})
print(json.dumps(files))`

func TestDXFIsAtTrueSizeOnLayers(t *testing.T) {
	const python = "/usr/bin/python3" // the one that sees the system's packages
	if exec.Command(python, "-c", "import ezdxf").Run() != nil {
		t.Skip("ezdxf is not installed")
	}
	args := []string{"-c", readDXF}
	for _, text := range awkward {
		args = append(args, saved(t, "plan.dxf", planNamed(t, text)))
	}
	var files []struct{ Outlines, Texts []string }
	if err := json.Unmarshal(read(t, python, args...), &files); err != nil {
		t.Fatal(err)
	}
	outlines := []string{"SHEET True 0,0 2440,0 2440,1220 0,1220", "DEFECTS True 2300,10 2350,10 2350,50 2300,50", "PARTS True 0,0 2000.5,0 2000.5,1100 0,1100"}
	for i, text := range awkward {
		want := []rune("A " + strings.NewReplacer("\n", " ", "🙂", "?").Replace(text))
		if !slices.Equal(files[i].Outlines, outlines) || !slices.Equal(files[i].Texts, []string{"TEXT " + string(want[:min(30, len(want))])}) {
			t.Errorf("%q gives %q", text, files[i])
		}
	}
}
