package greedy

import (
	"math"
	"math/bits"

	"cutplan/solver/internal/sheet"
)

// wanted finds the next part that might fit a space, without looking at each. It is a binary tree over
// a list of parts, in which a node has the least short side and the least long side of those below it.
type wanted []sheet.Size

var nothing = sheet.Size{math.MaxInt64, math.MaxInt64}

func shortFirst(s sheet.Size) sheet.Size { return sheet.Size{min(s[0], s[1]), max(s[0], s[1])} }

func newWanted(problem *sheet.Problem, parts []int32) wanted {
	leaves := 1 << bits.Len(uint(len(parts)))
	w := make(wanted, 2*leaves)
	for i := range leaves {
		if w[leaves+i] = nothing; i < len(parts) {
			w[leaves+i] = shortFirst(problem.Parts[parts[i]].Size)
		}
	}
	for node := leaves - 1; node > 0; node-- {
		w.join(node)
	}
	return w
}

func (w wanted) join(node int) {
	a, b := w[2*node], w[2*node+1]
	w[node] = sheet.Size{min(a[0], b[0]), min(a[1], b[1])}
}

func (w wanted) remove(i int) {
	node := len(w)/2 + i
	for w[node] = nothing; node > 1; {
		node /= 2
		w.join(node)
	}
}

// next is the first place from i on whose part the space holds one way or the other, or -1.
func (w wanted) next(i int, space sheet.Size) int {
	leaves, space := len(w)/2, shortFirst(space)
	for node := leaves + i; ; {
		switch {
		case !space.Holds(w[node]):
			// On to the next subtree to the right.
			if node = (node + 1) >> bits.TrailingZeros(uint(node+1)); node == 1 {
				return -1
			}
		case node >= leaves:
			return node - leaves
		default:
			node *= 2
		}
	}
}
