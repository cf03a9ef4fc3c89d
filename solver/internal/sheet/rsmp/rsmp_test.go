package rsmp

import (
	"testing"

	"cutplan/solver/internal/sheet"
)

// The paper turns the second piece, but only because it prints 210 × 130 as 39,900.
func TestThePapersWorkedExample(t *testing.T) {
	problem := &sheet.Problem{
		Free: true, Stocks: []sheet.Stock{{Size: sheet.Size{210, 250}, Count: 1}},
		Parts: []sheet.Part{{Size: sheet.Size{180, 30}, Count: 1, Turns: true}, {Size: sheet.Size{90, 30}, Count: 1, Turns: true}},
	}
	problem.Prepare()
	pieces := Plan(problem, 0.15, 1, sheet.Allow(1e9))[0][0].Pieces
	for i, want := range []float64{46200, 39900} {
		if left := problem.LargestWaste(0, pieces[:i+1]).Area(); pieces[i].Size() != problem.Parts[i].Size || left != want {
			t.Errorf("piece %d lies as %v and leaves %v, want it flat and %v", i+1, pieces[i].Size(), left, want)
		}
	}
}
