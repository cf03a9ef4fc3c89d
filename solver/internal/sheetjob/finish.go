package sheetjob

import (
	"sync"

	"cutplan/solver/internal/sheet"
	"cutplan/solver/internal/sheet/board"
	"cutplan/solver/internal/sheet/saw"
	"cutplan/solver/model"
)

// A layoutID tells a layout by where its pieces are kept, since nobody may change those.
type layoutID struct {
	stock, pieces int
	first         *sheet.Piece
}

// finished is a layout as it will be cut.
type finished struct {
	pieces []sheet.Piece
	shared model.Layout
}

func idOf(layout sheet.Layout) layoutID {
	return layoutID{layout.Stock, len(layout.Pieces), &layout.Pieces[0]}
}

// finishAll leaves these layouts in g.finished. Stop waits for it, so the threads share those that are new.
func (g *Group) finishAll(layouts []sheet.Layout, threads int) {
	const leastEach = 32
	all, faults := make([]finished, len(layouts)), make([]any, max(1, min(threads, len(layouts)/leastEach)))
	var group sync.WaitGroup
	for thread := range faults {
		group.Go(func() {
			defer func() { faults[thread] = recover() }()
			cutter := saw.New(g.Problem)
			for i := thread; i < len(layouts); i += len(faults) {
				layout := layouts[i]
				if all[i] = g.finished[idOf(layout)]; all[i].pieces == nil {
					layout.Pieces = g.arrange(cutter, layout)
					all[i] = finished{layout.Pieces, g.finish(cutter, layout)}
				}
			}
		})
	}
	group.Wait()
	for _, fault := range faults {
		if fault != nil {
			panic(fault) // on the caller's goroutine, where a guard can catch it
		}
	}
	g.finished = make(map[layoutID]finished, len(layouts))
	for i, layout := range layouts {
		g.finished[idOf(layout)] = all[i]
	}
}

// arrange moves a layout's pieces to suit the saw's fence, as far as that costs no offcut and no cut.
func (g *Group) arrange(cutter *saw.Saw, layout sheet.Layout) []sheet.Piece {
	layout.Pieces = cutter.Arrange(layout.Stock, layout.Pieces)
	for axis := range 2 {
		slid := board.NewShop(g.Problem, nil, false).SlidLow(layout, axis)
		if slid != nil && !cutter.Cut(layout.Stock, layout.Pieces).Better(cutter.Cut(layout.Stock, slid)) {
			layout.Pieces = slid
		}
	}
	return layout.Pieces
}

// finish returns what all copies of a layout share: its cuts, offcuts and figures.
func (g *Group) finish(cutter *saw.Saw, layout sheet.Layout) model.Layout {
	cutter.Cut(layout.Stock, layout.Pieces)
	pile := g.Piles[layout.Stock]
	out := model.Layout{Quality: share(pile.quality)}
	for _, cut := range cutter.Cuts {
		out.Cuts = append(out.Cuts, model.Cut{
			Axis: [2]model.Axis{model.X, model.Y}[cut.Axis], At: g.grid.high(cut.At),
			From: g.grid.low(cut.From), To: g.grid.high(cut.To), Stage: cut.Stage,
		})
	}
	for _, offcut := range cutter.Offcuts {
		out.Offcuts = append(out.Offcuts, g.grid.rect(offcut))
	}
	if waste := g.Problem.LargestWaste(layout.Stock, layout.Pieces); waste.Area() > 0 {
		out.ReusableWaste = share(g.grid.rect(waste).Area() / pile.stock().Area())
	}
	return out
}
