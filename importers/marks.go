package importers

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"

	"cutplan/importers/internal/measure"
	"cutplan/importers/internal/table"
	"cutplan/importers/internal/words"
)

// settleMark finds one file's decimal mark, which decides what 1.200 means. It stays
// unknown if the file shows both marks, or neither and nothing else speaks for one.
func settleMark(sections []*section, r *report) {
	var certain []measure.Mark
	var open measure.Mark
	plain := true
	for _, s := range sections {
		s.eachCell(slices.Concat(sizeMeanings, []words.Meaning{words.Cost, words.X, words.Y, words.Value, words.From, words.To}), func(meaning words.Meaning, cell table.Cell) {
			sure, maybe := measure.Marks(cell.Value)
			if cell.Kind != table.Text {
				sure, maybe = 0, 0
			}
			if sure != 0 && !slices.Contains(certain, sure) {
				certain = append(certain, sure)
			}
			if meaning == words.Length || meaning == words.Width || meaning == words.Size {
				open = max(open, maybe)
				plain = plain && (maybe != 0 || !isSmall(cell.Value))
			}
		})
	}
	var mark measure.Mark
	switch {
	case len(certain) == 1:
		mark = certain[0]
	case len(certain) == 0 && open != 0 && plain && hasPlainSize(sections):
		mark = open.Other()
	}
	for _, s := range sections {
		s.mark, s.groupsOnly = mark, len(certain) == 0
	}
	if len(certain) == 1 && open != 0 {
		r.note(fmt.Sprintf("%s: “%c” was read as the decimal mark.", sections[0].File, mark))
	}
}

func isSmall(text string) bool {
	length, err := measure.ParseLength(text, 0)
	return err == nil && length.Value.Cmp(big.NewRat(10, 1)) < 0
}

// hasPlainSize reports whether some size is a number of hundreds, as millimetres are.
func hasPlainSize(sections []*section) (found bool) {
	for _, s := range sections {
		s.eachCell([]words.Meaning{words.Length, words.Width, words.Size}, func(_ words.Meaning, cell table.Cell) {
			sides, err := measure.ParseSize(cell.Value, 0)
			if err != nil {
				side, err := measure.ParseLength(cell.Value, 0)
				if err != nil {
					return
				}
				sides = []measure.Length{side}
			}
			found = found || sides[0].Value.Cmp(big.NewRat(100, 1)) >= 0
		})
	}
	return found
}

// eachCell visits the filled cells of the columns with these meanings.
func (s *section) eachCell(meanings []words.Meaning, visit func(words.Meaning, table.Cell)) {
	for _, meaning := range meanings {
		column := s.column(meaning)
		for _, row := range s.rows {
			if cell := row.Cell(column); cell.Value != "" && !row.Hidden {
				visit(meaning, cell)
			}
		}
	}
}

func (s *section) hasPlainQuantity() bool {
	return slices.ContainsFunc(s.rows, func(row table.Row) bool {
		_, err := strconv.Atoi(row.Cell(s.column(words.Quantity)).Value)
		return err == nil
	})
}
