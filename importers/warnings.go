package importers

import (
	"fmt"
	"slices"
	"strings"

	"cutplan/importers/internal/words"
	"cutplan/solver/model"
)

// fillBoards gives a part the material or thickness that it omits, when the stock leaves one choice.
func (b *builder) fillBoards(parts []model.Part) {
	choices := map[model.Board]*model.Stock{}
	for i := range parts {
		p := &parts[i]
		if p.Material != "" && p.Thickness != 0 {
			continue
		}
		board := p.Board()
		only, known := choices[board]
		if !known {
			if only = b.onlyChoice(board); only != nil {
				b.note(fmt.Sprintf("Parts that leave out their material or thickness were given %s, the only choice in the stock.", b.job.FormatBoard(only.Material, only.Thickness)))
			}
			choices[board] = only
		}
		if only != nil && p.Material == "" {
			p.Material = only.Material
		}
		if only != nil && p.Thickness == 0 {
			p.Thickness = only.Thickness
		}
	}
}

// onlyChoice is nil if some stock suits the part as it is, or if the stock leaves no choice or several.
func (b *builder) onlyChoice(part model.Board) (only *model.Stock) {
	for i := range b.job.Stock {
		s := &b.job.Stock[i]
		stock := s.Board()
		switch {
		case stock.Suits(part):
			return nil
		case part.Material != "" && stock.Material != "" && part.Material != stock.Material,
			part.Thickness != 0 && stock.Thickness != 0 && part.Thickness != stock.Thickness:
		case only != nil && only.Board() != stock:
			return nil
		default:
			only = s
		}
	}
	return only
}

// warnOfBoards points out materials and thicknesses that were probably meant to be the same.
func (b *builder) warnOfBoards() {
	const most = 200 // pairs of more would take long, and no shop has them
	names := map[model.Board]string{}
	var boards []model.Board
	add := func(board model.Board, material string) {
		if _, seen := names[board]; !seen && len(boards) < most {
			names[board], boards = b.job.FormatBoard(material, board.Thickness), append(boards, board)
		}
	}
	for i := range b.job.Parts {
		add(b.job.Parts[i].Board(), b.job.Parts[i].Material)
	}
	ofParts := len(boards)
	for i := range b.job.Stock {
		add(b.job.Stock[i].Board(), b.job.Stock[i].Material)
	}
	halfMillimetre, _ := model.Millimetre.Convert(model.One/2, b.job.Unit)
	for i, one := range boards[:ofParts] {
		for _, other := range boards[i+1:] {
			gap := max(one.Thickness-other.Thickness, other.Thickness-one.Thickness)
			if gap <= halfMillimetre && !other.Suits(one) && slices.Equal(spelling(one.Material), spelling(other.Material)) {
				b.note(fmt.Sprintf("%s and %s nearly match, but will not share a sheet. If they are the same, write them the same.", quote(names[one]), quote(names[other])))
			}
		}
	}
}

// spelling is the same for names that differ only in accents, punctuation or the order of their words.
func spelling(material string) []string {
	split := words.Split(strings.ToLower(material))
	slices.Sort(split)
	return split
}

// warnOfUnit points out parts that are all tiny, or mostly huge.
func (b *builder) warnOfUnit() {
	sides := make([]model.Length, len(b.job.Parts))
	for i, p := range b.job.Parts {
		sides[i], _ = b.job.Unit.Convert(max(p.Length, p.Width), model.Millimetre)
	}
	slices.Sort(sides)
	holds := func(s model.Stock) bool {
		side, _ := b.job.Unit.Convert(s.Length, model.Millimetre)
		return side >= sides[len(sides)/2]
	}
	switch {
	case sides[len(sides)-1] < 100*model.One:
		b.note(fmt.Sprintf("Every part is under 100 mm long. Check that the sizes are in %s.", spelt(b.bareUnit)))
	case sides[len(sides)/2] > 6000*model.One && !slices.ContainsFunc(b.job.Stock, holds):
		b.note(fmt.Sprintf("Most parts are over 6 m long. Check that the sizes are in %s.", spelt(b.bareUnit)))
	}
}
