package pages

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"cutplan/internal/render/drawing"
	"cutplan/internal/report"
	"cutplan/internal/say"
	"cutplan/solver"
	"cutplan/solver/model"
)

func solved(t *testing.T, jobFile string, more ...model.Part) *model.Plan {
	t.Helper()
	job, err := model.ParseJob([]byte(jobFile))
	if err != nil {
		t.Fatal(err)
	}
	job.Parts = append(job.Parts, more...)
	plan, err := solver.Solve(t.Context(), job, solver.Options{Effort: 5, Threads: 1}, nil)
	if err != nil {
		t.Fatal(err)
	}
	return plan
}

// smallParts has 200 on one sheet, every third of them banded.
func smallParts(t *testing.T) *model.Plan {
	random := rand.New(rand.NewPCG(1, 2))
	parts := make([]model.Part, 199)
	for i := range parts {
		parts[i] = model.Part{ID: fmt.Sprint("Block ", i), Length: model.Length(30+random.IntN(230)) * model.One, Width: model.Length(15+random.IntN(105)) * model.One, Quantity: 1, Rotate: true}
		if i%3 == 0 {
			parts[i].Edges.L1 = "ABS"
		}
	}
	return solved(t, `{"settings": {"kerf": 3.2, "trim": 10}, "bands": [{"name": "ABS", "thickness": 2}],
		"parts": [{"id": "Strip", "length": 2500, "width": 8}], "stock": [{"id": "S", "length": 2800, "width": 2070}]}`, parts...)
}

// wordy has every kind of table, and long texts in each.
func wordy(t *testing.T) *model.Plan {
	return solved(t, fmt.Sprintf(`{"name": %[1]q, "unit": "in", "fractions": true, "settings": {"kerf": 0.125, "trim": 0.25, "cost_per_cut": 0.1},
	"bands": [{"name": %[1]q, "thickness": 0.03125, "cost": 1}, {"name": "Oak veneer"}],
	"parts": [{"id": "a", "label": %[1]q, "order": %[1]q, "material": %[1]q, "length": 23.4375, "width": 11.8125, "quantity": 9, "edges": {"l1": %[1]q, "w2": "Oak veneer"}},
		{"id": "Door", "order": "Bath", "material": "Birch plywood", "thickness": 0.75, "rotate": false, "length": 26.8125, "width": 12.9375, "quantity": 3, "edges": {"l1": %[1]q}},
		{"id": "huge", "label": %[1]q, "length": 500, "width": 1}],
	"stock": [{"id": %[1]q, "length": 30, "width": 60, "quantity": 1, "offcut": true, "defects": [{"x": 1, "y": 50, "length": 2, "width": 2}]}, {"id": "S", "length": 96, "width": 48, "cost": 60}]}`,
		strings.Repeat("Półka Полка ", 25)))
}

func texts(page drawing.Drawing) (found []drawing.Text) {
	for _, shape := range page {
		if text, ok := shape.(drawing.Text); ok && text.Text != "" {
			found = append(found, text)
		}
	}
	return found
}

// ink is where a text's capitals and digits lie.
func ink(font *drawing.Font, t drawing.Text) drawing.Rect {
	width, height := font.Width(t.Text, t.Size, t.Bold), 0.72*t.Size
	if t.Turned {
		return drawing.Rect{X: t.At.X - height, Y: t.At.Y - (1-float64(t.Align))*width, W: height, H: width}
	}
	return drawing.Rect{X: t.At.X - float64(t.Align)*width, Y: t.At.Y - height, W: width, H: height}
}

func within(r, frame drawing.Rect) bool {
	shared := r.Intersect(frame)
	return shared.W > r.W-0.01 && shared.H > r.H-0.01
}

// legible checks that no text is small, outside a frame, or on another or on a QR code.
func legible(t *testing.T, name string, font *drawing.Font, page drawing.Drawing, frame drawing.Rect) {
	t.Helper()
	var taken []drawing.Rect
	for _, shape := range page {
		if code, ok := shape.(drawing.QR); ok {
			taken = append(taken, code.Rect)
		}
	}
	for _, text := range texts(page) {
		r := ink(font, text)
		if text.Size < smallest || !within(r, frame) || slices.ContainsFunc(taken, r.Overlaps) {
			t.Errorf("%s: %+v is too small, out of bounds, or on something else", name, text)
		}
		taken = append(taken, r)
	}
}

func inEachLanguage(check func(language string)) {
	defer say.Use("en")
	for _, language := range say.Languages {
		say.Use(language)
		check(language)
	}
}

func TestEveryPageIsLegible(t *testing.T) {
	plans := map[string]*model.Plan{
		"small": smallParts(t), "wordy": wordy(t),
		"router": solved(t, `{"settings": {"cuts": "free"}, "parts": [{"id": "a", "length": 200, "width": 150, "quantity": 90}, {"id": "b", "length": 9, "width": 9}], "stock": [{"id": "S", "length": 2440, "width": 1220}]}`),
		"bars":   solved(t, `{"kind": "bars", "parts": [{"id": "a", "length": 1085, "quantity": 30}, {"id": "b", "length": 45, "quantity": 200}], "stock": [{"id": "S", "length": 6000, "cost": 9}]}`),
		"lots":   solved(t, `{"kind": "lots", "lot_types": [{"id": "G1", "yield": [10, 20, 60]}, {"id": "G2", "yield": [50, 30, 20]}], "demands": [{"id": "A", "quantity": 700, "bins": [2]}]}`),
	}
	inEachLanguage(func(language string) {
		for name, plan := range plans {
			for _, paper := range []string{"A4", "Letter"} {
				d, err := Choices{Paper: paper, Pages: Kinds}.CutSheets(plan)
				if err != nil {
					t.Fatal(err)
				}
				for i, page := range d.Pages {
					legible(t, fmt.Sprintln(language, name, paper, "page", i+1), d.Font, page, drawing.Rect{X: 20, Y: 20, W: d.Size.X - 40, H: d.Size.Y - 40})
				}
			}
		}
	})
}

func TestEverySmallPieceShowsItsSizeSomewhere(t *testing.T) {
	r := report.Of(smallParts(t))
	d, err := Choices{Pages: []string{Layouts}}.CutSheets(r.Plan)
	if err != nil {
		t.Fatal(err)
	}
	// A piece's label is a box of the piece's shape that holds its code and both its sizes.
	shown := map[string]bool{}
	for _, page := range d.Pages {
		onPage := texts(page)
		for _, shape := range page {
			box, ok := shape.(drawing.Box)
			if !ok || box.Stroke != drawing.Ink {
				continue
			}
			var words []string
			for _, text := range onPage {
				if within(ink(d.Font, text), box.Rect) {
					words = append(words, strings.Fields(text.Text)...)
				}
			}
			for i, part := range r.Job.Parts {
				if slices.Contains(words, report.Code(i)) && slices.Contains(words, part.Length.String()) && slices.Contains(words, part.Width.String()) {
					shown[part.ID] = true
				}
			}
		}
	}
	if len(shown) != 200 || len(d.Pages) > 15 {
		t.Errorf("%d pages show the sizes of %d pieces", len(d.Pages), len(shown))
	}
}

func printed(d Document) string {
	var all []string
	for _, page := range d.Pages {
		for _, text := range texts(page) {
			all = append(all, text.Text)
		}
	}
	return "|" + strings.Join(all, "|") + "|"
}

func TestChosenPagesArePrinted(t *testing.T) {
	plan := solved(t, `{"bands": [{"name": "ABS", "thickness": 2}], "stock": [{"id": "S", "length": 2440, "width": 1220}],
		"parts": [{"id": "Side", "length": 716, "width": 558, "quantity": 2, "edges": {"l1": "ABS"}}]}`)
	signs := map[string]string{Summary: "|Purchase list|", Layouts: "|Grain|", Steps: "|Fence|", Parts: "|A|Side|2|716 × 558|716 × 560|L1: ABS|1|"}
	for _, chosen := range Kinds {
		d, err := Choices{Pages: []string{chosen}}.CutSheets(plan)
		for kind, sign := range signs {
			if err != nil || strings.Contains(printed(d), sign) != (kind == chosen) {
				t.Errorf("of %s, the pages of %s say %s (%v)", kind, chosen, printed(d), err)
			}
		}
	}
	if d, _ := (Choices{Pages: []string{Steps}}).CutSheets(wordy(t)); !strings.Contains(printed(d), "|Not placed: 1 piece|") {
		t.Error("the unplaced piece is not on the paper")
	}
}

func TestNoCutIsLostBetweenPages(t *testing.T) {
	r := report.Of(smallParts(t))
	d, err := Choices{}.CutSheets(r.Plan)
	if err != nil {
		t.Fatal(err)
	}
	rest := printed(d)
	for _, step := range r.Steps(&r.Layouts[0]) {
		var found bool
		if _, rest, found = strings.Cut(rest, strings.ReplaceAll("|"+step.Numbers()+"|"+step.Board+"|"+step.Way, "||", "|")); !found {
			t.Fatalf("%+v is missing, or out of order", step)
		}
	}
}

func TestDossierKeepsEveryNoteAndKey(t *testing.T) {
	key := []string{"Geplante Lieferung", "Bestand am Wochenende", "9 von 10 Ziehungen", ""}
	plot := report.Plot{Title: "Bestand am Ende jeder Woche", Key: key, Points: []report.Point{{Label: "1", Bar: 5, Line: -2, Low: -4, High: 1}}}
	dossier := report.Dossier{Chapters: []report.Chapter{{Title: "Birch", Plots: []report.Plot{plot, plot}}}}
	for i := range 60 {
		dossier.Notes = append(dossier.Notes, fmt.Sprint("Note ", i))
	}
	d, err := Choices{Paper: "Letter"}.Dossier(new(model.Job), dossier)
	for _, want := range append(key[:3:3], dossier.Notes...) {
		if err != nil || !strings.Contains(printed(d), "|"+want+"|") {
			t.Errorf("%s is missing (%v)", want, err)
		}
	}
	for _, page := range d.Pages {
		legible(t, "dossier", d.Font, page, drawing.Rect{W: d.Size.X, H: d.Size.Y})
	}
}
