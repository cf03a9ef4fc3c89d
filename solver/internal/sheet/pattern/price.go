package pattern

import (
	"cmp"
	"math"
	"slices"

	"cutplan/solver/internal/sheet"
	"cutplan/solver/internal/sheet/board"
)

// A pricer fills one sheet for the greatest value, by ruin and recreate on a board. So it honours every rule that boards do.
type pricer struct {
	problem *sheet.Problem
	rand    *sheet.Rand
	shop    *board.Shop

	// value is each part's price, and spare how many more of its pieces the sheet may have.
	value []float64
	spare []int
	// orders are ways to rank the parts that have a value, for filling.
	orders [8][]int32
	keys   []float64

	removed, added []int32
	pieces, best   []sheet.Piece
}

// reprice takes up new prices, and the demand that is left.
func (p *pricer) reprice(value []float64, demand []int) {
	p.value, p.spare = append(p.value[:0], value[:len(demand)]...), append(p.spare[:0], demand...)
	for k := range p.orders {
		// From the most value for its area to nearly the most value outright, a little blurred.
		order, power := p.orders[k][:0], 1-sizeBias*float64(k)/float64(len(p.orders))
		for part, count := range demand {
			if count > 0 && value[part] > 1e-9 {
				order = append(order, int32(part))
				p.keys[part] = value[part] * math.Pow(p.problem.Parts[part].Area, -power) * (1 + orderNoise*p.rand.Float())
			}
		}
		slices.SortFunc(order, func(a, b int32) int { return cmp.Compare(p.keys[b], p.keys[a]) })
		p.orders[k] = order
		p.shop.Work += 12 * len(order)
	}
}

// mostWork ends a climb on a sheet of very many pieces, since nothing else can interrupt it.
const mostWork = 30 * sheet.WorkPerMillisecond

// climb improves a layout for some steps. It returns the best that it saw, which is good until the next call.
func (p *pricer) climb(stock int, start []sheet.Piece, steps int) (pieces []sheet.Piece, most float64) {
	p.pieces = p.pieces[:0]
	for _, piece := range start {
		if p.spare[piece.Part] > 0 && p.value[piece.Part] > 1e-9 {
			p.pieces, most = append(p.pieces, piece), most+p.value[piece.Part]
			p.spare[piece.Part]--
		}
	}
	b, value := p.shop.Load(stock, p.pieces), most
	p.best = append(p.best[:0], p.pieces...)
	for ; steps > 0 && p.shop.Work < mostWork; steps-- {
		next := b.Clone(false)
		gain := p.rebuild(next)
		if gain < heat*value/float64(b.Count+1)*math.Log(1-p.rand.Float()) {
			p.book(p.removed, -1)
			p.book(p.added, 1)
			next.Release()
			continue
		}
		b.Release()
		if b, value = next, value+gain; value > most+1e-9 {
			p.best, most = b.AppendPieces(p.best[:0]), value
		}
	}
	p.pieces = b.AppendPieces(p.pieces[:0])
	for _, piece := range p.pieces {
		p.spare[piece.Part]++
	}
	b.Release()
	return p.best, most
}

// book gives pieces back, or with a sign of -1 takes them, and returns their value.
func (p *pricer) book(parts []int32, sign int) (value float64) {
	for _, part := range parts {
		p.spare[part] += sign
		value += p.value[part]
	}
	return value
}

// rebuild takes some pieces off a board, fills it again, and returns the value gained.
func (p *pricer) rebuild(b *board.Board) (gain float64) {
	p.removed, p.added = p.removed[:0], p.added[:0]
	for cuts := 1 + p.rand.IntN(mostRemovals); cuts > 0 && b.Count > 0; cuts-- {
		p.removed = b.Remove(1+p.rand.IntN(mostPiecesRemoved), p.removed)
	}
	gain = -p.book(p.removed, 1)
	b.Settle()
	order := p.orders[p.rand.IntN(len(p.orders))]
	for tries := p.rand.IntN(randomTries); tries > 0 && len(order) > 0; tries-- {
		gain += p.insert(b, order[p.rand.IntN(len(order))], 1+p.rand.IntN(1+p.rand.IntN(6)))
	}
	for _, part := range order {
		if b.Largest == 0 {
			break
		}
		if b.Largest >= p.problem.Parts[part].Area && p.rand.Float() >= skip {
			gain += p.insert(b, part, math.MaxInt)
		}
	}
	p.shop.Work += 4 + len(order)/4
	return gain
}

func (p *pricer) insert(b *board.Board, part int32, most int) (gain float64) {
	for ; most > 0 && p.spare[part] > 0; most-- {
		fit := board.NoFit()
		if !b.Improve(&fit, &p.problem.Parts[part], blink) {
			break
		}
		b.Insert(fit, part)
		p.spare[part]--
		p.added, gain = append(p.added, part), gain+p.value[part]
	}
	return gain
}
