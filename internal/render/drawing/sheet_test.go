package drawing

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"cutplan/internal/report"
	"cutplan/solver/model"
)

// drawn has one piece of 400 × 200 in the corner of a sheet, at one point to the millimetre.
func drawn(edges model.Edges, rotated bool, defects, offcuts []model.Rect) *sheet {
	job := &model.Job{
		Kind: model.Sheets, Bands: []model.Band{{Name: "ABS"}},
		Parts: []model.Part{{ID: "Side", Length: 400 * model.One, Width: 200 * model.One, Edges: edges}},
		Stock: []model.Stock{{ID: "S", Length: 1000 * model.One, Width: 400 * model.One, Defects: defects}},
	}
	plan := &model.Plan{Job: job, Layouts: []model.Layout{{Stock: "S", Count: 1, Pieces: []model.Piece{{Part: "Side", Rotated: rotated}}, Offcuts: offcuts}}}
	font, _ := NewFont(nil)
	view := View{Scale: 1, Window: Rect{W: 1000, H: 400}, Type: 7, Hair: 0.5, Paper: true}
	return &sheet{View: view, font: font, Drawing: Sheet(report.Of(plan), &plan.Layouts[0], font, view)}
}

func TestBandsLieInsideTheirEdgesAndTurnWithThePiece(t *testing.T) {
	for edges, want := range map[model.Edges][2]string{
		{L1: "ABS"}: {"bottom", "right"}, {L2: "ABS"}: {"top", "left"}, {W1: "ABS"}: {"left", "bottom"}, {W2: "ABS"}: {"right", "top"},
	} {
		for turns, piece := range []Rect{{0, 200, 400, 200}, {0, 0, 200, 400}} {
			var rows []string
			for _, shape := range drawn(edges, turns == 1, nil, nil).Drawing {
				dots, ok := shape.(Dots)
				for side, gaps := range map[string][2]float64{
					"left": {dots.From.X, dots.To.X}, "top": {dots.From.Y - piece.Y, dots.To.Y - piece.Y},
					"right": {piece.W - dots.From.X, piece.W - dots.To.X}, "bottom": {400 - dots.From.Y, 400 - dots.To.Y},
				} {
					if ok && gaps[0] == gaps[1] && gaps[0] > dots.Size && gaps[0] < 2*dots.Size {
						rows = append(rows, side)
					}
				}
			}
			if len(rows) != 1 || rows[0] != want[turns] {
				t.Errorf("%+v after %d turns has dots at %v, want %s", edges, turns, rows, want[turns])
			}
		}
	}
}

func TestCaptionsKeepClearOfDefects(t *testing.T) {
	rect := func(x, y, length, width model.Length) model.Rect {
		return model.Rect{X: x * model.One, Y: y * model.One, Length: length * model.One, Width: width * model.One}
	}
	s := drawn(model.Edges{}, false, []model.Rect{rect(650, 150, 100, 100), rect(600, 100, 200, 45), rect(180, 80, 40, 40)}, []model.Rect{rect(400, 0, 600, 400)})
	var defects []Rect
	var written []string
	for _, shape := range s.Drawing {
		if box, ok := shape.(Box); ok && box.Crossed {
			defects = append(defects, box.Rect)
		} else if text, ok := shape.(Text); ok {
			if written = append(written, text.Text); slices.ContainsFunc(defects, s.extent(text).inset(0.5).Overlaps) {
				t.Errorf("%+v lies on a defect", text)
			}
		}
	}
	if got := fmt.Sprint(written); len(defects) != 3 || !strings.HasPrefix(got, "[400 200 A Side Offcut 600 × 400") {
		t.Errorf("%d defects, and the texts %s", len(defects), got)
	}
}
