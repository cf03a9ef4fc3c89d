package verify

import (
	"fmt"
	"slices"

	"cutplan/solver/model"
)

// checkStages checks that a saw can free the pieces within its stages.
func checkStages(layout *model.Layout, pieces []item, settings model.Settings) error {
	alongX, locked := stagesNeeded(slices.Clone(pieces), 0, settings.Kerf, false)
	if locked != nil {
		return fmt.Errorf("no edge-to-edge cut parts %s from %s", nameAt(layout, locked[0].index), nameAt(layout, locked[1].index))
	}
	if limit := settings.Stages; limit > 0 && alongX > limit {
		if alongY, _ := stagesNeeded(slices.Clone(pieces), 1, settings.Kerf, false); alongY > limit {
			return fmt.Errorf("it needs %d stages, but the saw allows %d", min(alongX, alongY), limit)
		}
	}
	return nil
}

// checkCuts checks that the listed cuts free the pieces.
func checkCuts(layout *model.Layout, pieces []item, usable box, kerf model.Length) error {
	loose, err := replay(layout.Cuts, usable, kerf)
	if err != nil {
		return err
	}
	for _, piece := range pieces {
		if !loose[piece.box] {
			return fmt.Errorf("the listed cuts do not free %s to size", nameAt(layout, piece.index))
		}
	}
	return nil
}

// stagesNeeded makes every possible cut on one axis, then on the other, and so
// on. It returns the rounds taken, or some pieces that no cut can part.
func stagesNeeded(pieces []item, axis int, kerf model.Length, stuck bool) (stages int, locked []item) {
	if len(pieces) < 2 {
		return 0, nil
	}
	sortAlong(pieces, axis)
	for start := 0; start < len(pieces); {
		reach, end := pieces[start].high[axis], start+1
		for ; end < len(pieces) && pieces[end].low[axis] < reach+kerf; end++ {
			reach = max(reach, pieces[end].high[axis])
		}
		whole := end-start == len(pieces)
		if whole && stuck {
			return 0, pieces
		}
		below, locked := stagesNeeded(pieces[start:end], 1-axis, kerf, whole)
		if locked != nil {
			return 0, locked
		}
		stages, start = max(stages, below+1), end
	}
	return stages, nil
}

// A span is the edges between which a cut on an axis runs.
type span struct {
	axis     int
	from, to model.Length
}

func (b box) span(axis int) span { return span{axis, b.low[1-axis], b.high[1-axis]} }

// replay makes the cuts in order, and returns the loose boards.
func replay(cuts []model.Cut, usable box, kerf model.Length) (map[box]bool, error) {
	loose := map[box]bool{}
	bySpan := map[span][]box{} // also keeps boards that have since been cut
	add := func(b box) {
		if b.within(usable) {
			loose[b] = true
			bySpan[b.span(0)] = append(bySpan[b.span(0)], b)
			bySpan[b.span(1)] = append(bySpan[b.span(1)], b)
		}
	}
	add(usable)
	for i, cut := range cuts {
		axis := slices.Index([]model.Axis{model.X, model.Y}, cut.Axis)
		var board box
		for _, b := range slices.Backward(bySpan[span{axis, cut.From, cut.To}]) {
			if b.low[axis]-kerf < cut.At && cut.At < b.high[axis] && loose[b] {
				board = b
				break
			}
		}
		if !loose[board] {
			return nil, fmt.Errorf("cut %d does not cross one loose board from edge to edge", i+1)
		}
		delete(loose, board)
		near, far := board, board
		near.high[axis], far.low[axis] = cut.At, cut.At+kerf
		add(near)
		add(far)
	}
	return loose, nil
}
