package save_test

import (
	"encoding/csv"
	"encoding/xml"
	"fmt"
	"image/png"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"cutplan/internal/render/pages"
	"cutplan/internal/save"
	"cutplan/solver"
	"cutplan/solver/model"
)

const awkward = "=1+2 <b>&\" Półka\nПолка 🙂"

// saved saves a plan of two layouts, and returns the path of its first file.
func saved(t *testing.T, name string) string {
	t.Helper()
	job, err := model.ParseJob(fmt.Appendf(nil, `{"parts": [{"id": "a", "label": %q, "length": 2000.5, "width": 1100}, {"id": "007", "length": 1900, "width": 1000}],
		"stock": [{"id": "S", "length": 2440, "width": 1220, "cost": 62.5, "defects": [{"x": 2300, "y": 10, "length": 50, "width": 40}]}]}`, awkward))
	if err != nil {
		t.Fatal(err)
	}
	plan, err := solver.Solve(t.Context(), job, solver.Options{Method: "ffdh"}, nil)
	path := filepath.Join(t.TempDir(), name)
	if err == nil {
		_, err = save.Plan(path, plan, pages.Choices{})
	}
	if err != nil {
		t.Fatal(err)
	}
	return save.First(path)
}

func content(t *testing.T, name string) string {
	t.Helper()
	data, err := os.ReadFile(saved(t, name))
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestWorkbookHasNumbersAndKeepsText(t *testing.T) {
	file, err := excelize.OpenFile(saved(t, "plan.xlsx"))
	if err != nil {
		t.Fatal(err)
	}
	rows, _ := file.GetRows("Pieces")
	formula, _ := file.GetCellFormula("Pieces", "F2")
	size, _ := file.GetCellType("Pieces", "G2")
	if tabs := fmt.Sprint(file.GetSheetList()); tabs != "[Summary Material Purchase list Costs Pieces Cuts]" || rows[1][5] != awkward || rows[2][5] != "007" || rows[1][6] != "2000.5" || formula != "" || size == excelize.CellTypeSharedString {
		t.Errorf("tabs %s, pieces %q, formula %q, type of a size %v", tabs, rows, formula, size)
	}
}

func TestCSVRunsNoFormula(t *testing.T) {
	rows, err := csv.NewReader(strings.NewReader(content(t, "plan.csv"))).ReadAll()
	if err != nil || len(rows) != 3 || rows[1][5] != "'"+awkward {
		t.Errorf("rows %q (%v)", rows, err)
	}
}

func TestPicturesReadBack(t *testing.T) {
	var picture struct {
		ViewBox string   `xml:"viewBox,attr"`
		Texts   []string `xml:"text"`
	}
	if err := xml.Unmarshal([]byte(content(t, "plan.svg")), &picture); err != nil || !slices.Contains(picture.Texts, strings.ReplaceAll(awkward, "\n", " ")) {
		t.Errorf("the SVG says %q (%v)", picture.Texts, err)
	}
	if picture.ViewBox != "0 0 1800 996" {
		t.Errorf("the SVG's view box is %q", picture.ViewBox)
	}
	image, err := png.Decode(strings.NewReader(content(t, "plan.png")))
	if err != nil {
		t.Fatal(err)
	}
	if r, g, b, _ := image.At(300, 400).RGBA(); r == g && g == b {
		t.Error("the PNG has no piece where one should lie")
	}
}

func TestDXFIsAtTrueSizeOnLayers(t *testing.T) {
	text := strings.ReplaceAll(content(t, "plan.dxf"), "\r\n", "|")
	for _, want := range []string{"VERTEX|8|PARTS|10|2000.5|20|1100|", "VERTEX|8|SHEET|10|2440|20|1220|", "VERTEX|8|DEFECTS|10|2350|20|50|", `|1|A =1+2 <b>&" P\U+00F3\U+0142ka \U+041F`} {
		if !strings.Contains(text, want) {
			t.Errorf("the DXF lacks %s", want)
		}
	}
	if strings.Count(text, "|")%2 != 0 || strings.Count(text, "|POLYLINE|") != strings.Count(text, "|30|0|70|1|") {
		t.Error("the DXF's pairs are broken, or an outline is open")
	}
}
