package verify

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"cutplan/solver/model"
)

func checkBar(settings model.Settings, index model.Index, layout *model.Layout) error {
	if settings.MaxParts > 0 && len(layout.Pieces) > settings.MaxParts {
		return fmt.Errorf("it has %d pieces, but the most allowed is %d", len(layout.Pieces), settings.MaxParts)
	}
	var items []item
	add := func(x, length model.Length) {
		items = append(items, item{box{model.Point{x, 0}, model.Point{x + length, 1}}, len(items)})
	}
	for i, piece := range layout.Pieces {
		if add(piece.X, index.Parts[piece.Part].Length); piece.Rotated || piece.Y != 0 {
			return fmt.Errorf("%s is turned, or off the bar's line", nameAt(layout, i))
		}
	}
	for _, offcut := range layout.Offcuts {
		add(offcut.X, offcut.Length)
	}
	usable := box{model.Point{settings.Trim, 0}, model.Point{index.Stock[layout.Stock].Length - settings.Trim, 1}}
	for _, it := range items {
		if !it.within(usable) {
			return fmt.Errorf("%s lies off the bar or in its trim", nameAt(layout, it.index))
		}
	}
	return checkSpacing(layout, items, settings.Kerf)
}

// A belt follows one material's pieces down the line.
type belt struct {
	group          int
	last           model.Length
	run            int
	travel         float64
	changes, loose int
}

func (b *belt) pass(lengths []model.Length) {
	for _, length := range lengths {
		if b.run > 0 && length != b.last {
			b.travel += math.Abs((length - b.last).Float())
			b.changes, b.loose, b.run = b.changes+1, b.loose+b.run%b.group, 0
		}
		b.last = length
		b.run++
	}
}

// repeat relies on each pass after the first adding as much as the second does.
func (b *belt) repeat(lengths []model.Length, count int) {
	if b.pass(lengths); count == 1 {
		return
	}
	before := *b
	b.pass(lengths)
	more := count - 2
	b.travel += float64(more) * (b.travel - before.travel)
	b.changes, b.loose, b.run = b.changes+more*(b.changes-before.changes), b.loose+more*(b.loose-before.loose), b.run+more*(b.run-before.run)
}

func (l *ledger) checkLine(plan *model.Plan) error {
	line, stated := l.job.Settings.Line, plan.Summary.Line
	if line == nil || stated == nil {
		if line == nil && stated == nil {
			return nil
		}
		return errors.New("the summary must give the line's cost exactly when the job has a line")
	}
	belts := map[model.Board]*belt{}
	for _, layout := range plan.Layouts {
		var lengths []model.Length
		for _, piece := range slices.SortedFunc(slices.Values(layout.Pieces), func(a, b model.Piece) int { return cmp.Compare(a.X, b.X) }) {
			lengths = append(lengths, l.index.Parts[piece.Part].Length)
		}
		board := l.boards[layout.Pieces[0].Part]
		belts[board] = cmp.Or(belts[board], &belt{group: line.Group})
		belts[board].repeat(lengths, layout.Count)
	}
	var setup, sorting float64
	for _, b := range belts {
		setup += b.travel/line.AdjustSpeed.Float() + float64(b.changes)*line.SetupTime
		sorting += float64(b.loose+b.run%b.group) * line.SortTime
	}
	cost := line.SetupWeight*setup + line.SortWeight*sorting
	for _, pair := range [][2]float64{{stated.SetupTime, setup}, {stated.SortTime, sorting}, {stated.Cost, cost}} {
		if math.Abs(pair[0]-pair[1]) > 0.01+1e-9*pair[1] {
			return fmt.Errorf("the summary gives the line %v, but the order of the pieces takes %.2f to set up and %.2f to sort, for a cost of %.2f", stated.LineTimes, setup, sorting, cost)
		}
	}
	return nil
}
