package importers

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"cutplan/importers/internal/table"
	"cutplan/importers/internal/words"
)

// lotColumns lists the meanings of a column in a lots job. A word with two takes the earlier.
var lotColumns = []words.Meaning{
	words.Bin, words.Bins, words.LotType, words.Sample, words.Value, words.From, words.To, words.Range,
	words.PartNumber, words.Demand, words.Due, words.OnHand, words.Quantity, words.Enabled,
}

// binNumber reads a title such as 7, Bin 7 or B7, or returns 0.
func binNumber(title string) int {
	digits := strings.TrimLeftFunc(title, func(r rune) bool { return r < '0' || r > '9' })
	n, err := strconv.Atoi(digits)
	if before := strings.Trim(strings.TrimSuffix(title, digits), " _-."); err != nil || before != "" && !strings.EqualFold(before, "b") && !words.Is(before, words.Bin) {
		return 0
	}
	return n
}

// lotSection finds a table's header, and by it what the table lists. It also returns the rows above.
func lotSection(t *table.Table) (*section, []table.Row) {
	for i, row := range t.Rows[:min(len(t.Rows), headerRows)] {
		s := &section{Table: t, top: row, rows: t.Rows[i+1:], at: map[words.Meaning]int{}, header: make(header, len(row.Cells))}
		columnOf := map[int]int{} // from 1
		for x, cell := range row.Cells {
			plain := strings.TrimSpace(brackets.ReplaceAllString(cell.Shown, ""))
			s.header[x] = column{title: cell.Shown, meaning: cmp.Or(words.Of(plain, lotColumns...), words.Near(plain, lotColumns...))}
			if bin := binNumber(plain); bin > 0 && columnOf[bin] == 0 {
				columnOf[bin] = x + 1
			} else if meaning := s.header[x].meaning; meaning != "" && s.column(meaning) < 0 {
				s.at[meaning] = x
			}
		}
		for bin := 1; columnOf[bin] > 0; bin++ {
			s.binColumns = append(s.binColumns, columnOf[bin]-1)
		}
		if s.role = s.lotRole(); s.role != "" {
			return s, t.Rows[:i]
		}
	}
	return nil, t.Rows
}

func (s *section) lotRole() words.Meaning {
	has := func(meanings ...words.Meaning) bool { return s.header.has(meanings...) > 0 }
	name := cmp.Or(s.Tab, stem(s.File))
	wide, accepts := len(s.binColumns) > 0, has(words.Bins, words.Bin, words.Range, words.From)
	switch {
	case has(words.LotType) && (wide || has(words.Bin, words.Value)):
		if has(words.Sample, words.Value) || words.Within(name, words.Samples) != "" {
			return words.Samples
		}
		return words.LotType
	case wide && len(s.binColumns) > 1 && words.Is(name, words.OnHand):
		return words.OnHand
	case has(words.Quantity) && (has(words.PartNumber, words.Bins) || accepts && has(words.Demand, words.Due)):
		return words.Demand
	case has(words.PartNumber) && accepts:
		return words.PartNumber
	case has(words.Bin) && has(words.OnHand, words.Quantity):
		return words.OnHand
	case has(words.Bin) && has(words.From, words.Range):
		return words.Range
	}
	return ""
}

func (in *input) addLotTable(t *table.Table) error {
	s, above := lotSection(t)
	if nameRole(t.Tab) == words.Settings {
		s, above = nil, t.Rows
	}
	if s == nil {
		if !slices.ContainsFunc(above, startsSetting) && nameRole(t.Tab) != words.Settings {
			if slices.ContainsFunc(above, holdsNumber) {
				return fmt.Errorf("%s: its columns are not those of samples, lot types, bins, part numbers, demands or stock on hand: name them as the example does, or remove it", t.Place())
			}
			in.note(t.Place() + " has no columns that a lots job uses, and was skipped.")
			return nil
		}
		in.addSettings(t, above)
		return nil
	}
	for column, c := range s.header {
		if n := binNumber(c.title); n > 0 && !slices.Contains(s.binColumns, column) {
			return fmt.Errorf("%s: bin %d is out of turn: number the columns 1, 2, 3 and so on, with none left out", s.At(s.top, column), n)
		}
	}
	in.addTitles(t, above)
	s.noteUnused(&in.report)
	if s.column(words.Quantity) < 0 && s.column(words.OnHand) >= 0 {
		s.at[words.Quantity] = s.column(words.OnHand)
	}
	in.sections = append(in.sections, s)
	return nil
}
