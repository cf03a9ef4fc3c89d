package importers

import (
	"cmp"

	"cutplan/importers/internal/table"
	"cutplan/importers/internal/words"
)

// plainList reads a table that has no sizes: edge bands, or a forecast's orders or current practice. It is nil for any other.
func (in *input) plainList(t *table.Table) *section {
	name := cmp.Or(t.Tab, stem(t.File))
	for i, row := range t.Rows[:min(len(t.Rows), 10)] {
		s := &section{Table: t, top: row, header: readHeader(row), rows: t.Rows[i+1:], at: map[words.Meaning]int{}}
		for column, c := range s.header {
			if c.meaning != "" && s.column(c.meaning) < 0 {
				s.at[c.meaning] = column
			}
		}
		switch h := s.header; {
		case h.has(words.Length, words.Size, words.Height) > 0:
			return nil
		case h.has(words.Thickness) > 0 && (h.has(words.Edging) > 0 || h.has(words.Name) > 0 && words.Within(name, words.Edging) != ""):
			s.role = words.Edging
		case !in.forecasting || h.has(words.Week) == 0 || h.has(words.Width) > 0:
			continue
		case h.has(words.Product, words.Quantity) == 2:
			s.role = words.Product
		case h.has(words.Practice) > 0:
			s.role, s.at[words.Quantity] = words.Practice, s.at[words.Practice]
		case h.has(words.Quantity) > 0 && words.Is(name, words.Practice):
			s.role = words.Practice
		default:
			continue
		}
		s.plain = true
		in.addTitles(t, t.Rows[:i])
		return s
	}
	return nil
}
