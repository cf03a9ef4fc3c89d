package ruin

import "cutplan/solver/internal/sheet/board"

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
		key := s.weight[w.part] * (1 + orderNoise*(2*s.rand.Float()-1))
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
	part, fit, best := &s.problem.Parts[p], board.NoFit(), -1
	for i := range s.slots {
		if b := s.slots[i].Board; b.Largest >= part.Area && b.Improve(&fit, part, blink) {
			best = i
		}
	}
	if s.shop.Work += 1 + len(s.slots)/4; best < 0 {
		return false
	}
	if s.slots[best].saved == nil {
		s.replace(best, s.slots[best].Clone(true))
	}
	s.slots[best].Insert(fit, p)
	return true
}
