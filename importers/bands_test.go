package importers_test

import (
	"fmt"
	"strings"
	"testing"

	"cutplan/importers"
	"cutplan/solver/model"
)

// named reads files given as name, content, name, content.
func named(files ...string) (sources []importers.Source) {
	for i := 0; i < len(files); i += 2 {
		sources = append(sources, importers.Source{Name: files[i], Data: []byte(files[i+1])})
	}
	return sources
}

func TestBandsComeOffFinishedSizesOnly(t *testing.T) {
	const finished = "Part,Finished length,Finished width,"
	for _, c := range []struct{ name, text, parts, edges, message string }{
		{"cutting sizes", "Length,Width,Edge L1,Edge W2\n720,560,2 mm,Oak", "mm: 720x560*1", "2 - - 0", ""},
		{"a thickness for each edge", finished + "Edge L1,Edge L2,Edge W1\nA,720,560,1,2,0.4", "mm: 719.6x557*1", "1 2 0.4 -", ""},
		{"counted edges", finished + "Edging,Band thickness\nA,720,560,2L1W,2", "mm: 718x556*1", "2 2 2 -", ""},
		{"named edges", finished + "Edging,Band thickness\nA,720,560,L2 W2,\"0,8\"", "mm: 719.2x559.2*1", "- 0.8 - 0.8", ""},
		{"ticks are no thickness", finished + "Edge L1,Edge L2\nA,720,560,1,x", "mm: 720x560*1", "0 0 - -", "nothing was taken off"},
		{"a code in the name", finished + "Edge L1\nA,720,560,ABS 0.8mm W980 ST2", "mm: 720x559.2*1", "0.8 - - -", ""},
		{"one side finished", "Length,Finished width,Edge L1,Edge W1\n720,560,2mm,2mm", "mm: 720x558*1", "2 - 2 -", ""},
		{"both given", "Length,Width,Finished length,Finished width,Edge L1\n721,559,720,560,2mm", "mm: 721x559*1", "2 - - -", "cutting sizes were taken"},
		{"a row with only the finished", "Length,Width,Finished length,Finished width,Edge L1\n,,700,500,2mm\n720,558,,,2mm", "mm: 700x498*1 720x558*1", "2 - - -", ""},
		{"grain across", finished + "Edge L1,Grain\nA,720,560,2mm,across", "mm: 558x720*1!", "- - - 2", "exchanged"},
		{"a metric band on inches", finished + "Edge L1\nA,30 1/2,20,1mm", "in: 30.5x19.9606*1", "0.039370079 - - -", "read in inches"},
		{"German", "Länge;Breite;Kante vorne;Kante rechts\n720;560;ABS 2 mm;Eiche", "mm: 720x560*1", "2 - - 0", ""},
		{"unclear edges", "Length,Width,Edging\n720,560,some", "mm: 720x560*1", "- - - -", "unclear which edges"},
		{"a bad thickness", finished + "Edging,Band thickness\nA,720,560,2L,22", "", "", "E2: “22” is not a band's thickness"},
		{"nothing left", finished + "Edge L1,Edge L2\nA,720,4,2mm,2mm", "", "", "the bands leave a cutting size of “720 × 0”"},
	} {
		t.Run(c.name, func(t *testing.T) {
			result, err := readText(importers.Options{}, c.text)
			if expect(t, result, err, c.parts, c.message); err != nil {
				return
			}
			var edges []string
			for _, name := range result.Job.Parts[0].Edges.List() {
				edges = append(edges, map[bool]string{true: "-", false: result.Job.Band(name).Thickness.String()}[name == ""])
			}
			if got := strings.Join(edges, " "); got != c.edges {
				t.Errorf("the edges are %s, want %s", got, c.edges)
			}
		})
	}
}

func TestAListOfBandsAndTheSettingSizes(t *testing.T) {
	const bands = "Band,Thickness,Cost per metre\nOak,1.5,0.40"
	for header, parts := range map[string]string{
		"Length,Width,Edge W1,Finished length": "mm: 718.5x560*1",
		"Cutting length,Cutting width,Edge W1": "mm: 720x560*1",
	} {
		result, err := importers.Read(named("a.csv", header+"\n720,560,oak", "bands.csv", bands), importers.Options{Set: map[string]string{"sizes": "finished"}})
		expect(t, result, err, parts, "")
		if got := fmt.Sprint(result.Job.Parts[0].Edges.W1, result.Job.Bands[0].Cost.Float(), len(result.Job.Bands)); got != "Oak0.4 1" {
			t.Errorf("%s: read %s", header, got)
		}
	}
}

func TestThicknessInABandsName(t *testing.T) {
	for name, want := range map[string]string{
		"ABS 22 x 2 mm": "2", "ABS 2x23mm": "2", "PVC 0,45/22 MM": "0.45", "1mm x 23mm oak": "1", "H1334 ST2 0.8mm": "0.8", "0.8mm ST2": "0.8",
		"Oak 22 mm no. 3": "0", "ST2 22mm": "0", "ABS 23 x 2": "0",
	} {
		if got := importers.BandThickness(name, model.Millimetre).String(); got != want {
			t.Errorf("%s is %s thick, want %s", name, got, want)
		}
	}
}

func TestSeveralFilesNameTheirOrders(t *testing.T) {
	result, err := importers.Read(named(
		"Hall.json", `{"unit": "cm", "parts": [{"id": "Side", "length": 72, "width": 56}], "switched_off": {"parts": [{"id": "Spare", "length": 9, "width": 5}]}}`,
		"Kitchen.csv", "Part,Length (mm),Width (mm),Order\nSide,700,500,\nTop,600,400,K-7",
		"stock.csv", "Sheet,Length,Width\nS,244,122"), importers.Options{})
	expect(t, result, err, "cm: 72x56*1 70x50*1 60x40*1", "")
	var got []string
	for _, p := range append(result.Job.Parts, result.Job.SwitchedOff.Parts...) {
		got = append(got, fmt.Sprint(p.ID, "/", p.Order, "/", p.Quantity))
	}
	if want := "Side/Hall/1 Side (2)/Kitchen/1 Top/K-7/1 Spare/Hall/1"; strings.Join(got, " ") != want {
		t.Errorf("read %q, want %s", got, want)
	}
}
