package sheetjob

import (
	"fmt"
	"slices"

	"cutplan/solver/internal/sheet"
	"cutplan/solver/model"
)

// CheckSize refuses a job whose plan might be too large to hold. A plan lists each piece of each different layout.
func (s *Split) CheckSize() error {
	var listed float64
	for _, g := range s.Groups {
		most, smallest := g.mostOnOne()
		if most > model.MaxLayoutPieces {
			return fmt.Errorf("part %q is so small that more than %d pieces could lie on one of the %s: check the sizes and their unit, or split the job",
				smallest.ID, model.MaxLayoutPieces, s.job.Kind)
		}
		listed += min(float64(g.Problem.Pieces()), g.mostListed())
	}
	if listed > model.MaxListedPieces {
		return fmt.Errorf("the plan might list more than %d pieces on its different layouts: split the job, or merge rows that are alike", model.MaxListedPieces)
	}
	return nil
}

// mostOnOne is the most pieces that one sheet has the area for, and the smallest part among them.
func (g *Group) mostOnOne() (most float64, smallest *model.Part) {
	p := g.Problem
	room, order := p.Envelope().Area(), p.LargestFirst()
	for _, part := range slices.Backward(order) {
		n := min(float64(p.Parts[part].Count), float64(int64(min(room/p.Parts[part].Area, model.MaxPieces))))
		most, room = most+n, max(0, room-n*p.Parts[part].Area)
	}
	if p.MaxParts > 0 {
		most = min(most, float64(p.MaxParts))
	}
	return most, g.rows[order[len(order)-1]][0]
}

// mostListed allows a layout for each row that can run out, whether of parts or of stock.
func (g *Group) mostListed() (listed float64) {
	p := g.Problem
	var area float64
	room := p.Envelope().Area()
	for i, part := range p.Parts {
		area += float64(part.Count) * part.Area
		for _, row := range g.rows[i] {
			listed += min(float64(row.Quantity), room/part.Area)
		}
	}
	for _, pile := range g.Piles {
		if pile.Count != sheet.Unlimited || len(pile.rows) > 1 {
			listed += float64(len(pile.rows)) * room / area * float64(p.Pieces())
		}
	}
	return listed
}
