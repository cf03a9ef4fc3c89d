package importers

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"cutplan/importers/internal/table"
	"cutplan/importers/internal/words"
	"cutplan/solver/model"
)

var sizeMeanings = []words.Meaning{words.Length, words.Width, words.Height, words.Depth, words.Thickness, words.Size}

// meaningsFor lists what each kind of section can use, beyond its sizes.
var meaningsFor = map[words.Meaning][]words.Meaning{
	words.Parts: {words.Quantity, words.ID, words.Name, words.Part, words.Description, words.Material, words.Type,
		words.Grain, words.Rotate, words.Hides, words.Enabled, words.Unit, words.Order,
		words.EdgeL1, words.EdgeL2, words.EdgeW1, words.EdgeW2, words.Edging, words.BandName, words.BandThickness},
	words.Stock: {words.Quantity, words.ID, words.Name, words.Sheet, words.Material, words.Enabled, words.Cost,
		words.Offcut, words.Outline, words.Unit, words.Place},
	words.Defects: {words.ID, words.Name, words.Sheet, words.X, words.Y, words.Enabled, words.Unit},
}

// assign settles which column gives what, and reports those left over.
func (s *section) assign(in *input) error {
	r := &in.report
	s.at = map[words.Meaning]int{}
	for _, meaning := range slices.Concat(sizeMeanings, meaningsFor[s.role], in.moreMeanings(s.role)) {
		columns := s.preferred(s.header.find(meaning), in)
		if len(columns) > 1 && (meaning == words.Quantity || slices.Contains(sizeMeanings, meaning)) && !s.agree(columns) {
			return fmt.Errorf("%s: %s and %s (column %s) both give the %s: rename the one not to use, or put each list on a tab of its own",
				s.At(s.top, columns[1]), quote(s.header[columns[1]].title), quote(s.header[columns[0]].title), table.Letter(columns[0]), meaning)
		}
		if len(columns) > 0 {
			s.at[meaning] = columns[0]
		}
	}
	if in.kind == model.Bars {
		s.assignLength(r, in.stated)
	} else {
		s.assignSides(r)
		s.assignFinished()
	}
	if s.role == words.Defects && (s.column(words.X) < 0 || s.column(words.Y) < 0) {
		return fmt.Errorf("%s, row %d: defects need columns X and Y: add them, measured from the sheet's bottom left corner", s.Place(), s.top.Number)
	}
	s.noteUnused(r)
	return nil
}

// moreMeanings lists the columns that only a forecast or the inventory uses.
func (in *input) moreMeanings(role words.Meaning) []words.Meaning {
	switch {
	case in.forecasting && role == words.Parts:
		return []words.Meaning{words.Week, words.Product}
	case in.forecasting && role == words.Stock:
		return []words.Meaning{words.Week, words.Quality}
	case in.stockOnly && role == words.Stock:
		return []words.Meaning{words.Type}
	}
	return nil
}

// preferred keeps the cutting sizes if there are any, and else the plain ones.
func (s *section) preferred(columns []int, in *input) []int {
	if filled := slices.DeleteFunc(slices.Clone(columns), func(c int) bool { return !s.filled(c) }); len(filled) > 0 {
		columns = filled
	}
	for _, qualifier := range []words.Meaning{words.Cutting, ""} {
		kept := slices.DeleteFunc(slices.Clone(columns), func(c int) bool { return s.header[c].qualifier != qualifier })
		if len(kept) > 0 {
			if len(kept) < len(columns) && len(s.rows) > 0 && slices.Contains(sizeMeanings, s.header[kept[0]].meaning) && !in.exact {
				in.note(s.Place() + " gives both cutting and finished sizes. The cutting sizes were taken.")
			}
			return kept
		}
	}
	return columns
}

func (s *section) filled(column int) bool {
	return slices.ContainsFunc(s.rows, func(row table.Row) bool { return row.Cell(column).Shown != "" })
}

// agree reports whether the first two of the columns say the same in every row.
func (s *section) agree(columns []int) bool {
	return !slices.ContainsFunc(s.rows, func(row table.Row) bool { return row.Cell(columns[0]).Value != row.Cell(columns[1]).Value })
}

// assignSides turns heights and depths into a length, a width and a thickness.
func (s *section) assignSides(r *report) {
	for _, side := range []words.Meaning{words.Height, words.Depth} {
		column, given := s.at[side]
		delete(s.at, side)
		for _, need := range []words.Meaning{words.Length, words.Width, words.Thickness} {
			if _, taken := s.at[need]; given && !taken {
				s.at[need], given = column, false
				r.note(fmt.Sprintf("%s: %s was read as the %s.", s.Place(), quote(s.header[column].title), need))
				s.upright = s.upright || need == words.Length && side == words.Height
			}
		}
	}
	if s.column(words.Length) >= 0 && s.column(words.Width) >= 0 && (s.column(words.Size) < 0 || s.filled(s.column(words.Length))) {
		delete(s.at, words.Size)
	}
}

// assignLength finds the size that bars are cut to. Slats are ripped to a width.
func (s *section) assignLength(r *report, stated bool) {
	for _, side := range []words.Meaning{words.Width, words.Size} {
		if column := s.column(side); column >= 0 && s.column(words.Length) < 0 {
			s.at[words.Length] = column
			delete(s.at, side)
		}
	}
	if column := s.column(words.Size); column >= 0 && s.column(words.Material) < 0 { // a section, such as 40x40x3
		s.at[words.Material] = column
	}
	for _, unused := range append([]words.Meaning{words.Size, words.Height, words.Depth, words.Grain, words.Rotate, words.Hides, words.Outline, words.Edging}, edgeMeanings...) {
		delete(s.at, unused)
	}
	if s.column(words.Width) >= 0 {
		r.note(s.Place() + ": the bars are cut to length, so the width was added to the material.")
	} else if s.role == words.Parts && !stated {
		r.note(s.Place() + " gives one size for each part, so this is a job of bars.")
	}
}

func (s *section) noteUnused(r *report) {
	used := map[int]bool{}
	for _, column := range slices.AppendSeq(slices.Clone(s.binColumns), maps.Values(s.at)) {
		used[column] = true
	}
	width := len(s.header)
	for _, row := range s.rows {
		width = max(width, len(row.Cells))
	}
	var unused []string
	for column := range width {
		switch {
		case used[column] || !s.filled(column) || column < len(s.header) && words.Is(s.header[column].title, words.Ignore):
		case column < len(s.header) && s.header[column].title != "":
			unused = append(unused, quote(s.header[column].title))
		default:
			unused = append(unused, table.Letter(column))
		}
	}
	if unused != nil {
		r.note(fmt.Sprintf("%s: columns not used: %s.", s.Place(), strings.Join(unused, ", ")))
	}
	if s.role == words.Parts && s.column(words.Week) < 0 && s.header.has(words.Week) > 0 {
		r.note(s.Place() + " gives weeks, but a plan cuts each row once, whatever its week. To plan week by week, open the file as a forecast.")
	}
	if s.role == words.Parts && s.column(words.Quantity) < 0 {
		r.note(s.Place() + " has no Quantity column, so each row is one piece.")
	}
}

// column is -1 for a meaning that the section lacks.
func (s *section) column(meaning words.Meaning) int {
	if column, ok := s.at[meaning]; ok {
		return column
	}
	return -1
}
