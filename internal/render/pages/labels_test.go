package pages

import (
	"math"
	"strings"
	"testing"

	"cutplan/internal/render/drawing"
	"cutplan/internal/report"
)

func TestLabelsLieOnTheirStickers(t *testing.T) {
	const k = pointsPerMillimetre
	plan := wordy(t)
	inEachLanguage(func(language string) {
		for _, sheet := range LabelSheets {
			for _, label := range report.Of(plan).Labels() {
				d, err := Choices{LabelSheet: sheet.Name, FirstLabel: sheet.Positions}.Labels(plan.Job, []report.Label{label, label})
				if err != nil || len(d.Pages) != 2 {
					t.Fatalf("%s: from the last position, two labels take %d pages (%v)", sheet.Name, len(d.Pages), err)
				}
				// The sheets are symmetrical, so the last sticker mirrors the first.
				first := drawing.Rect{X: k * sheet.Corner.X, Y: k * sheet.Corner.Y, W: k * sheet.Label.X, H: k * sheet.Label.Y}
				last := drawing.Rect{X: d.Size.X - first.X - first.W, Y: d.Size.Y - first.Y - first.H, W: first.W, H: first.H}
				legible(t, language+" "+sheet.Name, d.Font, d.Pages[0], last)
				legible(t, language+" "+sheet.Name, d.Font, d.Pages[1], first)
				if a, b := d.Pages[0][0].(drawing.QR), d.Pages[1][0].(drawing.QR); math.Hypot(a.X-b.X-(last.X-first.X), a.Y-b.Y-(last.Y-first.Y)) > 0.5 {
					t.Errorf("%s: the pitch does not suit the page", sheet.Name)
				}
			}
		}
	})
}

func TestTheSmallestLabelSaysEverything(t *testing.T) {
	plan := solved(t, `{"unit": "in", "fractions": true, "bands": [{"name": "PVC", "thickness": 0.03125}], "stock": [{"id": "S", "length": 30, "width": 14}],
		"parts": [{"id": "Door", "order": "Bath 7", "material": "Birch plywood", "thickness": 0.75, "rotate": false, "length": 26.8125, "width": 12.9375, "edges": {"l1": "PVC", "w2": "PVC"}}]}`)
	d, err := Choices{}.PieceLabels(plan)
	const want = "|A  Door|26 13/16 × 12 15/16 in|Finished 26 27/32 × 12 31/32|Bath 7|Birch plywood 3/4 in|L1 W2: PVC|grain along length · Sheet 1 of 1 · Layout 1|"
	if err != nil || printed(d) != want || d.Size.X != 612 {
		t.Errorf("a page %v wide says %s (%v)", d.Size.X, printed(d), err)
	}
}

func TestWrongChoicesAreNamed(t *testing.T) {
	plan := wordy(t)
	for want, choices := range map[string]Choices{
		"from 1 to 30": {FirstLabel: 31}, "use L7160, L7163": {LabelSheet: "L1"}, "use A4 or Letter": {Paper: "A3"}, "use summary, layouts": {Pages: []string{"cuts"}},
	} {
		if _, err := choices.PieceLabels(plan); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v gives %v, want %q", choices, err, want)
		}
	}
}
