package importers_test

import (
	"bytes"
	"fmt"
	"reflect"
	"strings"
	"testing"

	"cutplan/importers"
	"cutplan/solver/model"
)

func describeStock(stock []model.Stock) string {
	var rows []string
	for _, s := range stock {
		rows = append(rows, strings.TrimSpace(fmt.Sprintf("%s %vx%v*%d %s", s.ID, s.Length, s.Width, *s.Quantity, s.Place)))
	}
	return strings.Join(rows, "; ")
}

func TestStockLists(t *testing.T) {
	for _, c := range []struct{ text, stock, message string }{
		{"Sheet,Length,Width,Qty,Place\nA,2440,1220,3,Rack 2", "A 2440x1220*3 Rack 2", ""},
		{"Name,Length (in),Width (in)\nA,96,48", "A 2438.4x1219.2*1", "each row is one"},
		{"Bar,Length (m),Qty\nB,6,12", "B 6000x0*12", ""},
		{"ID,Length,Width,Qty,Type\nA,2440,1220,1,sheet\nB,6000,,2,bar", "A 2440x1220*1; B 6000x0*2", ""},
		{"Sheet,Length,Width,Qty,Enabled\nA,2440,1220,3,no\nB,900,400,1,", "B 900x400*1", "switched off"},
		{"Sheet,Length,Width,Qty\nA,2440,1220,", "", "D2: the inventory needs a count"},
		{"Sheet,Length,Width,Qty\nA,2440,1220,unlimited", "", "needs a count"},
		{"Part,Length,Width,Qty\nSide,720,560,2", "", "lists no stock"},
	} {
		stock, notes, err := importers.ReadStock(named("delivery.csv", c.text), importers.Options{})
		if said := fmt.Sprint(notes, err); describeStock(stock) != c.stock || !strings.Contains(said, c.message) {
			t.Errorf("%q gives %q and %s", c.text, describeStock(stock), said)
		}
	}
}

func TestAStockWorkbookComesBackUnchanged(t *testing.T) {
	const mm = model.One
	stock := []model.Stock{
		{ID: "007", Length: 2440 * mm, Width: 1220 * mm, Quantity: new(1), Cost: new(model.Money(62.5 * mm)), Material: "Birch", Thickness: 18 * mm, Place: "=1+2",
			Defects: []model.Rect{{X: 900 * mm, Y: 410 * mm, Length: 80 * mm, Width: 45 * mm}}},
		{ID: "Total", Length: 900 * mm, Width: 396_875_000_000, Quantity: new(2), Offcut: true, Outline: []model.Point{{0, 0}, {900 * mm, 0}, {0, 300 * mm}}},
		{ID: "SHS", Length: 6000 * mm, Quantity: new(40), Material: "40x40x3"},
	}
	var file bytes.Buffer
	if err := importers.WriteStock(&file, stock); err != nil {
		t.Fatal(err)
	}
	stored, err := importers.Load("../testdata/format1/stock.xlsx")
	if err != nil {
		t.Fatal(err)
	}
	for _, source := range append(stored, named("new.xlsx", file.String())...) {
		if again, notes, err := importers.ReadStock([]importers.Source{source}, importers.Options{}); !reflect.DeepEqual(again, stock) || notes != nil {
			t.Errorf("%s comes back as %+v, %q, %v", source.Name, again, notes, err)
		}
	}
}

func TestRowsSwitchedOffLeaveTheInventorysAlone(t *testing.T) {
	job, err := model.ParseJob([]byte(`{"parts": [{"id": "a", "length": 700, "width": 500}], "switched_off": {"stock": [{"id": "Old", "length": 900, "width": 900}]}}`))
	var file bytes.Buffer
	if err != nil || importers.WriteWorkbook(&file, job) != nil {
		t.Fatal(err)
	}
	result, err := importers.Read(named("job.xlsx", file.String()), importers.Options{Stock: func(model.Kind, model.Unit) []model.Stock {
		return []model.Stock{{ID: "Shelf", Length: 2440 * model.One, Width: 1220 * model.One, Quantity: new(1)}}
	}})
	if err != nil || describeStock(result.Job.Stock) != "Shelf 2440x1220*1" || result.Job.SwitchedOff.Stock[0].ID != "Old" {
		t.Errorf("read %+v, %v", result.Job, err)
	}
}

func TestWeeks(t *testing.T) {
	w, err := importers.ReadWeeks(named(
		"parts.csv", "Product,Week,Part,Length,Width,Qty\nDesk,,Top,1200,600,1\nDesk,,Leg,720,90,4\n,W4,Shelf,800,300,7",
		"ordered.csv", "Week,Product,Quantity\n3,desk,5\n4,Desk,1\n4,Desk,1",
		"stock.csv", "Sheet,Length,Width,Qty,Week,Quality\nHere,2440,1220,9,,\nComing,2440,1220,50,4,0.65",
		"practice.csv", "Week,Sheets today\n3,6"), importers.Options{Set: map[string]string{"lead time": "2 weeks", "service level": "99%"}})
	if err != nil {
		t.Fatal(err)
	}
	const want = "3 4 map[3:map[0:5 1:20] 4:map[0:2 1:8 2:7]] map[Coming:{4 0.65} Here:{0 0}] 3 6 2 0.99"
	if got := fmt.Sprint(w.First, w.Last, w.Demands, w.Supplies, w.Practice[0].Week, w.Practice[0].Sheets, w.LeadTime, w.ServiceLevel); got != want {
		t.Errorf("read %s, want %s", got, want)
	}
}

func TestBadWeeksAreRefused(t *testing.T) {
	const head = "Week,Product,Part,Length,Width\n"
	for says, files := range map[string][]string{
		"has no weekly demands":           {"a.csv", "Part,Length,Width\nA,700,500"},
		"A2: “soon” is not a week":        {"a.csv", head + "soon,,A,700,500"},
		"neither a week nor a product":    {"a.csv", head + ",,A,700,500"},
		"number the weeks on over New":    {"a.csv", head + "52,,A,700,500\n1,,B,700,500"},
		"B2: no part list is called “Bed": {"a.csv", head + ",Desk,A,700,500", "b.csv", "Week,Product,Quantity\n1,Bed,2"},
		"“3” is not a quality":            {"a.csv", head + "1,,A,700,500", "stock.csv", "Sheet,Length,Width,Week,Quality\nS,2440,1220,2,3"},
	} {
		if _, err := importers.ReadWeeks(named(files...), importers.Options{}); err == nil || !strings.Contains(err.Error(), says) {
			t.Errorf("the error is %v, want %q", err, says)
		}
	}
}
