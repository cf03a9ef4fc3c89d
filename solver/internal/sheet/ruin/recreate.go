package ruin

import (
	"math"

	"cutplan/solver/internal/sheet"
)

// recreate places the pool and the removed pieces, and leaves those that do not
// fit in s.left. It returns their weight, and gives up once that passes limit.
func (s *Search) recreate(limit float64) (penalty float64) {
	s.queue, s.left = append(s.queue[:0], s.pool...), s.left[:0]
	for _, part := range s.removed {
		s.queue = addWant(s.queue, part)
	}
	s.order()
	for _, w := range s.queue {
		for w.count > 0 && s.place(w.part) {
			w.count--
		}
		if w.count > 0 {
			s.left = append(s.left, w)
			if penalty += float64(w.count) * s.weight[w.part]; penalty > limit {
				break
			}
		}
	}
	return penalty
}

// order sorts the queue by weight, blurred so that each step tries another order.
func (s *Search) order() {
	keys := s.keys[:0]
	for i, w := range s.queue {
		key := s.weight[w.part] * (1 + (*tNoise)*(2*s.rand.Float()-1))
		keys = append(keys, key)
		for ; i > 0 && keys[i-1] < key; i-- {
			keys[i], s.queue[i] = keys[i-1], s.queue[i-1]
		}
		keys[i], s.queue[i] = key, w
	}
	s.keys = keys
	s.shop.Work += len(keys) * (1 + len(keys)/32)
}

// place puts a piece where it spoils the least, now and then overlooking a space.
func (s *Search) place(p int32) bool {
	part := &s.problem.Parts[p]
	sizes, n := part.Sizes()
	least, bestSlot, bestSpace, bestSize := math.Inf(1), -1, 0, sheet.Size{}
	work := len(s.slots) / 4
	for i := range s.slots {
		b := s.slots[i].Board
		if b.Largest < part.Area {
			continue
		}
		for _, size := range sizes[:n] {
			if !b.Widest.Holds(size) {
				continue
			}
			work += 1 + len(b.Spaces)/4
			for j := range b.Spaces {
				space := &b.Spaces[j]
				if !space.Size.Holds(size) || space.Flawed && !part.Hides {
					continue
				}
				if loss := loss(space.Size, size); loss < least && (bestSlot < 0 && (*tB) == 0 || s.rand.Float() >= (*tBlink)) {
					least, bestSlot, bestSpace, bestSize = loss, i, j, size
				}
			}
		}
	}
	s.shop.Work += 1 + work
	if bestSlot < 0 {
		return false
	}
	if s.slots[bestSlot].saved == nil {
		s.replace(bestSlot, s.slots[bestSlot].Clone(true))
	}
	s.slots[bestSlot].Insert(bestSpace, p, bestSize)
	return true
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
