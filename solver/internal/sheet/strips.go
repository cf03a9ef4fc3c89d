package sheet

import (
	"cmp"
	"slices"
)

// A Strip is a run of pieces that no cut on some axis can part.
type Strip struct {
	Rect   // the pieces' bounding box
	Pieces []Piece
}

// AppendStrips makes every possible cut on an axis, and appends the strips in
// order. It reorders pieces, of which the strips are slices.
func AppendStrips(strips []Strip, pieces []Piece, axis int) []Strip {
	sortAlong(pieces, axis&1)
	for len(pieces) > 0 {
		strip := firstStrip(pieces, axis&1)
		strips, pieces = append(strips, strip), pieces[len(strip.Pieces):]
	}
	return strips
}

func firstStrip(sorted []Piece, axis int) Strip {
	box, n := sorted[0].Rect, 1
	for ; n < len(sorted) && sorted[n].Lo[axis] < box.Hi[axis]; n++ {
		p := &sorted[n]
		box.Lo[1-axis] = min(box.Lo[1-axis], p.Lo[1-axis])
		box.Hi = Size{max(box.Hi[0], p.Hi[0]), max(box.Hi[1], p.Hi[1])}
	}
	return Strip{box, sorted[:n]}
}

func sortAlong(pieces []Piece, axis int) {
	if len(pieces) > 24 {
		slices.SortFunc(pieces, func(a, b Piece) int { return cmp.Compare(a.Lo[axis], b.Lo[axis]) })
		return
	}
	for i := 1; i < len(pieces); i++ {
		for j := i; j > 0 && pieces[j].Lo[axis] < pieces[j-1].Lo[axis]; j-- {
			pieces[j], pieces[j-1] = pieces[j-1], pieces[j]
		}
	}
}

// Uncuttable is the stages of pieces that no saw can part.
const Uncuttable = 1 << 30

// Stages counts the rounds of cuts that part the pieces when the first is on
// the given axis, or returns at least Uncuttable. It reorders pieces.
func Stages(pieces []Piece, axis int) int { return stages(pieces, axis&1, false) }

func stages(pieces []Piece, axis int, stuck bool) int {
	if len(pieces) < 2 {
		return 0
	}
	sortAlong(pieces, axis)
	most := 0
	for rest := pieces; len(rest) > 0; {
		strip := firstStrip(rest, axis).Pieces
		whole := len(strip) == len(pieces)
		if whole && stuck {
			return Uncuttable
		}
		most, rest = max(most, stages(strip, 1-axis, whole)), rest[len(strip):]
	}
	return most + 1
}

// StageLimit is Stages, with no limit as a number that nothing cuttable reaches.
func (p *Problem) StageLimit() int {
	if p.Stages == 0 {
		return Uncuttable - 1
	}
	return min(p.Stages, Uncuttable-1)
}

// FirstAxis returns an axis on which the saw can start to part the pieces
// within its stages, trying prefer first. It reorders pieces.
func (p *Problem) FirstAxis(pieces []Piece, prefer int) (axis int, ok bool) {
	if Stages(pieces, prefer) <= p.StageLimit() {
		return prefer, true
	}
	return 1 - prefer, Stages(pieces, 1-prefer) <= p.StageLimit()
}

// A Band is an empty rectangle along one edge of a board, beside a run of strips.
type Band struct {
	Rect
	First, Last int
}

// BandBeside returns the widest band between strip i and the board's high or
// low edge across the axis. Of level neighbours only the first gets the band;
// the others get an empty one.
func BandBeside(board Rect, strips []Strip, i, axis int, high bool) Band {
	var band Rect
	var first, last int
	axis &= 1
	across := 1 - axis
	depth := func(k int) int64 {
		if high {
			return board.Hi[across] - strips[k].Hi[across]
		}
		return strips[k].Lo[across] - board.Lo[across]
	}
	own := depth(i)
	if own == 0 {
		return Band{}
	}
	for first = i; first > 0 && depth(first-1) >= own; first-- {
		if depth(first-1) == own {
			return Band{}
		}
	}
	for last = i; last+1 < len(strips) && depth(last+1) >= own; {
		last++
	}
	if band = board.Slice(across, board.Lo[across], board.Lo[across]+own); high {
		band = board.Slice(across, board.Hi[across]-own, board.Hi[across])
	}
	if first > 0 {
		band.Lo[axis] = strips[first-1].Hi[axis]
	}
	if last+1 < len(strips) {
		band.Hi[axis] = strips[last+1].Lo[axis]
	}
	return Band{band, first, last}
}
