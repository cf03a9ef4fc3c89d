package importers_test

import (
	"bytes"
	"fmt"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"cutplan/assets"
	"cutplan/importers"
	"cutplan/solver/model"
)

func asJSON(job *model.Job) string {
	var text strings.Builder
	_ = job.Write(&text) // a Builder never fails
	return text.String()
}

func TestAWorkbookImportsBackUnchanged(t *testing.T) {
	sources := []importers.Source{{Name: "awkward.json", Data: []byte(`{"unit": "in", "fractions": true, "settings": {"cuts": "free", "min_offcut_width": 1.125},
		"parts": [{"id": "007", "label": "=1+2  <b>&\"\nПолка 🙂", "length": 23.4375, "width": 1.201, "thickness": 0.708661417},
			{"id": "Total", "length": 1234567.123456789, "width": 0.015625, "quantity": 0, "material": "Oak  ply"}, {"id": "3/4", "label": "12", "length": 2, "width": 1, "rotate": false}],
		"stock": [{"id": "S", "length": 96, "width": 48, "quantity": 0, "cost": 0, "material": "Ash", "outline": [[0, 0], [1.201, 0], [0, 9]],
			"defects": [{"x": -1, "y": 200, "length": 3, "width": 1.5}]}]}`)}}
	for _, example := range assets.Examples() {
		sources = append(sources, importers.Source{Name: example.File, Data: example.Data})
	}
	for _, source := range sources {
		first, err := importers.Read([]importers.Source{source}, importers.Options{})
		var workbook bytes.Buffer
		if err == nil {
			err = importers.WriteWorkbook(&workbook, first.Job)
		}
		if err != nil {
			t.Fatal(err)
		}
		again, err := importers.Read([]importers.Source{{Name: "again.xlsx", Data: workbook.Bytes()}}, importers.Options{})
		if err != nil {
			t.Fatal(err)
		}
		if asJSON(again.Job) != asJSON(first.Job) {
			t.Errorf("%s comes back as\n%.2000s", source.Name, asJSON(again.Job))
		}
	}
}

func TestTemplatesHaveNotesAndListsAndImportCleanly(t *testing.T) {
	for _, kind := range []model.Kind{model.Sheets, model.Bars, model.Lots} {
		var content bytes.Buffer
		if err := importers.WriteTemplate(&content, kind); err != nil {
			t.Fatal(err)
		}
		result, err := importers.Read([]importers.Source{{Name: "t.xlsx", Data: content.Bytes()}}, importers.Options{})
		if err != nil || result.Job.Kind != kind || len(result.Notes) > 0 {
			t.Fatalf("%s: notes %q, error %v", kind, result.Notes, err)
		}
		file, err := excelize.OpenReader(&content)
		if err != nil {
			t.Fatal(err)
		}
		notes, _ := file.GetComments(file.GetSheetName(0))
		if lists, _ := file.GetDataValidations("Settings"); len(notes) == 0 || len(lists) == 0 {
			t.Errorf("%s has %d notes and %d lists", kind, len(notes), len(lists))
		}
	}
}

func TestCorrections(t *testing.T) {
	columns := func(titles map[int]string) importers.Options {
		return importers.Options{Mappings: []importers.Mapping{{Columns: titles}}}
	}
	result, err := readText(columns(map[int]string{1: "length", 2: "width", 3: "qty"}), "Side,720,560,2\nTop,500,400,1")
	expect(t, result, err, "mm: 720x560*2 500x400*1", "")
	result, err = readText(columns(map[int]string{2: "length", 3: "ignore"}), "Length,Width,Sawn (cm),Qty\n700,56,72,9")
	expect(t, result, err, "cm: 72x56*1", "read in cm, like the others")
	result, err = readText(columns(map[int]string{0: "colour"}), "Length,Width\n700,560")
	expect(t, result, err, "", "cannot hold [colour]")

	sources := []importers.Source{{Name: "a.csv", Data: []byte("Title\nPart,Length,Wide side\nSide,7z0,560")}}
	p := importers.Inspect(sources, importers.Options{})
	options := importers.Options{Mappings: []importers.Mapping{{Header: p.Tables[0].Header, Columns: map[int]string{2: "Width"}}}}
	p = importers.Inspect(sources, options)
	bad := importers.Cell{Table: "a.csv", Row: 3, Column: 1}
	if got := fmt.Sprint(p.Tables[0].Titles, p.Tables[0].Meanings, p.Tables[0].Rows); got != "[Part Length Wide side] [Part Length Width] [{3 [Side 7z0 560]}]" || p.Faults[bad] == "" {
		t.Fatalf("the preview is %s, with faults %v", got, p.Faults)
	}
	options.Edits = map[importers.Cell]string{bad: "720"}
	p = importers.Inspect(sources, options)
	expect(t, p.Result, p.Err, "mm: 720x560*1", "")
}

func TestOtherLanguages(t *testing.T) {
	for _, c := range [][5]string{
		{"Largo;Ancho;Cantidad;Veta;Tipo", "sí", "Herrajes"}, {"Longueur;Largeur;Quantité;Fil;Type", "oui", "Quincaillerie"}, {"Länge;Breite;Anzahl;Maserung;Typ", "ja", "Beschlag"},
		{"Comprimento;Largura;Quantidade;Veio;Tipo", "sim", "Ferragem"}, {"Lunghezza;Larghezza;Quantità;Venatura;Tipo", "sì", "Ferramenta"}, {"Lengte;Breedte;Aantal;Nerf;Type", "ja", "Beslag"},
		{"Długość;Szerokość;Ilość;Słoje;Typ", "tak", "Okucia"}, {"Hossz;Szélesség;Darab;Szálirány;Típus", "igen", "Vasalat"}, {"Довжина;Ширина;Кількість;Текстура;Тип", "так", "Фурнітура"},
	} {
		t.Run(c[0], func(t *testing.T) {
			result, err := readText(importers.Options{}, strings.ToUpper(c[0])+"\n720,5;560;2;"+c[1]+";\n90;40;8;;"+c[2])
			expect(t, result, err, "mm: 720.5x560*2!", "row 3: skipped, edge banding or hardware")
		})
	}
	result, err := readLots(nil, "Glastyp;Fach 1;Fach 2\nG1;10;20", "Pedido;Casillas;Cantidad;Fecha de entrega\nA;1-2;5;25/01/2027")
	if err != nil || fmt.Sprint(result.Job.Demands) != "[{A  5 [1 2] 2027-01-25}]" {
		t.Errorf("lots in German and Spanish: %v, %v", result.Job, err)
	}
}
