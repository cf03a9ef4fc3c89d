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
	// Boards with the same span are chained from the latest back. Place 0 ends a chain.
	type board struct {
		box
		before [2]int
		loose  bool
	}
	boards, latest := make([]board, 1, 2*len(cuts)+2), make(map[span]int, 2*len(cuts))
	add := func(b box) {
		if b.within(usable) {
			boards = append(boards, board{b, [2]int{latest[b.span(0)], latest[b.span(1)]}, true})
			latest[b.span(0)], latest[b.span(1)] = len(boards)-1, len(boards)-1
		}
	}
	add(usable)
	for i, cut := range cuts {
		axis := slices.Index([]model.Axis{model.X, model.Y}, cut.Axis)
		at := latest[span{axis, cut.From, cut.To}]
		for at > 0 && (!boards[at].loose || cut.At <= boards[at].low[axis]-kerf || cut.At >= boards[at].high[axis]) {
			at = boards[at].before[axis]
		}
		if at == 0 {
			return nil, fmt.Errorf("cut %d does not cross one loose board from edge to edge", i+1)
		}
		boards[at].loose = false
		near, far := boards[at].box, boards[at].box
		near.high[axis], far.low[axis] = cut.At, cut.At+kerf
		add(near)
		add(far)
	}
	loose := make(map[box]bool, len(cuts)+1)
	for _, b := range boards {
		if b.loose {
			loose[b.box] = true
		}
	}
	return loose, nil
}
