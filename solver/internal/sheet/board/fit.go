package board

import (
	"math"

	"cutplan/solver/internal/sheet"
)

// Fit is the best place found so far for a piece.
type Fit struct {
	loss  float64
	space int
	size  sheet.Size
}

// NoFit is where a search for a place starts.
func NoFit() Fit { return Fit{loss: math.Inf(1), space: -1} }

// Improve reports whether the board has a place for the part that spoils less room than fit, and if so
// records it there. It overlooks the share blink of the places that would replace another.
func (b *Board) Improve(fit *Fit, part *sheet.Part, blink float64) (better bool) {
	sizes, n := part.Sizes()
	for _, size := range sizes[:n] {
		if !b.Widest.Holds(size) {
			continue
		}
		b.shop.Work += 1 + len(b.Spaces)/4
		for i := range b.Spaces {
			space := &b.Spaces[i]
			if !space.Size.Holds(size) || space.Flawed && !part.Hides {
				continue
			}
			if loss := loss(space.Size, size); loss < fit.loss && (fit.space < 0 || b.shop.rand.Float() >= blink) {
				*fit, better = Fit{loss, i, size}, true
			}
		}
	}
	return better
}

// loss is what a piece takes from a space, when room is worth its area squared
// and the rest is cut in two the better way. It favours small spaces and flush fits.
func loss(space, piece sheet.Size) float64 {
	w, h := float64(space[0]), float64(space[1])
	dw, dh := float64(space[0]-piece[0]), float64(space[1]-piece[1])
	larger := dw * h
	if other := dh * w; other > larger {
		larger = other
	}
	smaller := dw*h + dh*w - dw*dh - larger
	return w*h*w*h - larger*larger - smaller*smaller
}
