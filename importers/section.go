package importers

import (
	"cmp"
	"slices"

	"cutplan/importers/internal/measure"
	"cutplan/importers/internal/table"
	"cutplan/importers/internal/words"
)

// section is a header and the rows below it: a list of parts, stock or defects.
type section struct {
	*table.Table
	role   words.Meaning
	top    table.Row
	header header
	rows   []table.Row
	// binColumns has the column of each bin, in a lots table that has one for each.
	binColumns []int
	at         map[words.Meaning]int
	// unit is one that a title above the header names.
	unit words.Meaning
	// upright is true when the length comes from a height, so that the file's y is our x.
	upright bool
	mark    measure.Mark
	// groupsOnly is true when no number shows the mark, which was guessed from the sizes.
	groupsOnly bool
	// plain is true for a list without sizes.
	plain     bool
	onlyTicks *bool
	// byFinished is the same list with its finished sizes for the sizes, if it has both.
	byFinished *section
}

// split cuts a table at each header, and returns the rows above the first.
func split(t *table.Table, bars bool) (sections []*section, above []table.Row) {
	for i := 0; i < len(t.Rows); i++ {
		if sections == nil && i == titleRows { // this is no cut list, and reading each row as a header is slow
			return nil, t.Rows
		}
		h, height := headerAt(t.Rows[i:], sections == nil && i < headerRows, bars)
		switch {
		case h != nil:
			i += height - 1
			sections = append(sections, &section{Table: t, top: t.Rows[i], header: h})
		case sections == nil:
			above = append(above, t.Rows[i])
		default:
			last := sections[len(sections)-1]
			last.rows = append(last.rows, t.Rows[i])
		}
	}
	return sections, above
}

// headerAt reads a header of one row or two, if the rows begin with one. Only a first header may hold a number.
func headerAt(rows []table.Row, first, bars bool) (h header, height int) {
	if holdsNumber(rows[0]) && !first {
		return nil, 0
	}
	h = readHeader(rows[0])
	if len(rows) > 1 && len(rows[0].Filled()) > 1 && !holdsNumber(rows[0]) && !holdsNumber(rows[1]) && !startsSetting(rows[0]) {
		lower := readHeader(rows[1])
		joined := joinHeaders(h, lower)
		spansEdging := slices.ContainsFunc(h, func(c column) bool { return words.Within(c.title, words.Edging) != "" })
		if joined.givesSizes(bars) && (joined.worth() > max(h.worth(), lower.worth()) || lower.givesSizes(bars) && spansEdging || onlyUnits(rows[1])) {
			return joined, 2
		}
	}
	// "Size" beside a number, or "Sizes in cm" alone, is a title.
	if !h.givesSizes(bars) || holdsNumber(rows[0]) && h.worth() < 3 || len(rows[0].Filled()) == 1 && (h.worth() > 1 && h.has(words.Size) > 0 || !first) {
		return nil, 0
	}
	return h, 1
}

// onlyUnits reports whether a row has nothing but units, dashes and remarks in brackets.
func onlyUnits(row table.Row) bool {
	return !slices.ContainsFunc(row.Filled(), func(text string) bool {
		return !words.Is(text, words.Units...) && !words.Is(text, words.Pieces) && len(words.Split(brackets.ReplaceAllString(text, ""))) > 0
	})
}

func holdsNumber(row table.Row) bool {
	return slices.ContainsFunc(row.Cells, func(c table.Cell) bool { return startsWithDigit(c.Value) })
}

// nameRole tells what a tab, a file or a heading says that it holds. "Sheet 1" says nothing.
func nameRole(name string) words.Meaning {
	return words.Within(name, words.Defects, words.Settings, words.Parts, words.Stock)
}

func (s *section) findRole(above []table.Row, named words.Meaning) words.Meaning {
	h := s.header
	if n := len(above); n > 0 && len(above[n-1].Filled()) == 1 {
		named = cmp.Or(words.Of(above[n-1].Filled()[0], words.Defects, words.Parts, words.Stock), named)
	}
	ofParts, ofStock := h.has(words.Part, words.Grain, words.Rotate, words.Hides) > 0, h.has(words.Sheet, words.Offcut, words.Outline) > 0
	switch {
	case h.has(words.X, words.Y) == 2 && h.has(words.Part, words.Quantity) == 0, named == words.Defects && !ofParts:
		return words.Defects
	case h.has(words.Part) > 0 && (s.Tab == "" || named != words.Stock):
		return words.Parts
	case named == words.Stock, ofStock && !ofParts && (named != words.Parts || h.has(words.Sheet) > 0 && len(above) > 1):
		return words.Stock
	}
	return words.Parts
}
