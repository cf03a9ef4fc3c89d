package sheetjob

import (
	"cutplan/solver/internal/sheet"
	"cutplan/solver/model"
)

// A grid turns a job's lengths into the engines' integers and back. Its step
// divides every length that decides a fit, so nothing is rounded.
type grid struct {
	step, kerf, trim model.Length
	// flat is true for bars, which are all one step wide.
	flat bool
}

func newGrid(settings model.Settings, parts []*model.Part, piles []*Pile) grid {
	g := grid{kerf: settings.Kerf, trim: settings.Trim, flat: parts[0].Width == 0}
	g.divide(settings.Kerf, settings.Trim)
	for _, part := range parts {
		g.divide(part.Length, part.Width)
	}
	for _, pile := range piles {
		s := pile.stock()
		g.divide(s.Length, s.Width)
		for _, obstacles := range [][]model.Rect{s.Defects, pile.outside} {
			for _, r := range obstacles {
				g.divide(r.X, r.Y, r.Length, r.Width)
			}
		}
	}
	return g
}

func (g *grid) divide(lengths ...model.Length) {
	for _, l := range lengths {
		for l = max(l, -l); l != 0; {
			g.step, l = l, g.step%l
		}
	}
}

func (g grid) steps(l model.Length) int64 { return int64(l / g.step) }

// sizeAtLeast adds the kerf, and rounds up a size that is off the grid.
func (g grid) sizeAtLeast(length, width model.Length) sheet.Size {
	if g.flat {
		width = g.step
	}
	return sheet.Size{g.steps(length + g.kerf + g.step - 1), g.steps(width + g.kerf + g.step - 1)}
}

func (g grid) stock(pile *Pile) sheet.Stock {
	s := pile.stock()
	stock := sheet.Stock{Size: sheet.Size{g.steps(s.Length - 2*g.trim + g.kerf), g.steps(s.Width - 2*g.trim + g.kerf)}, Count: pile.Count, Most: pile.Count}
	if g.flat {
		stock.Size[1] = g.steps(g.kerf) + 1
	}
	stock.Defects, stock.Gaps = g.obstacles(s.Defects, stock.Size), g.obstacles(pile.outside, stock.Size)
	stock.Rough = pile.rough
	return stock
}

// obstacles lets the kerf that a piece carries on its high sides run over each
// obstacle, and drops those that lie in the trim.
func (g grid) obstacles(rects []model.Rect, usable sheet.Size) (obstacles []sheet.Rect) {
	for _, r := range rects {
		obstacle := sheet.Rect{
			Lo: sheet.Size{g.steps(r.X - g.trim + g.kerf), g.steps(r.Y - g.trim + g.kerf)},
			Hi: sheet.Size{g.steps(r.X + r.Length - g.trim), g.steps(r.Y + r.Width - g.trim)},
		}
		if obstacle.Overlaps(sheet.Rect{Hi: usable}) {
			obstacles = append(obstacles, obstacle)
		}
	}
	return obstacles
}

// low and high give an edge of a piece or a board on the real sheet.
func (g grid) low(at int64) model.Length  { return model.Length(at)*g.step + g.trim }
func (g grid) high(at int64) model.Length { return g.low(at) - g.kerf }

func (g grid) rect(r sheet.Rect) model.Rect {
	x, y := g.low(r.Lo[0]), g.low(r.Lo[1])
	if g.flat {
		return model.Rect{X: x, Length: g.high(r.Hi[0]) - x}
	}
	return model.Rect{X: x, Y: y, Length: g.high(r.Hi[0]) - x, Width: g.high(r.Hi[1]) - y}
}

// place is the reverse of rect, for a piece.
func (g grid) place(r model.Rect) sheet.Rect {
	lo := sheet.Size{g.steps(r.X - g.trim), g.steps(r.Y - g.trim)}
	if g.flat {
		lo[1] = 0
	}
	return sheet.At(lo, g.sizeAtLeast(r.Length, r.Width))
}
