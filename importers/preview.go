package importers

import (
	"cmp"
	"slices"
	"strings"

	"cutplan/importers/internal/table"
	"cutplan/importers/internal/words"
	"cutplan/solver/model"
)

// Preview is the sources as they were read, for the user to check and correct.
type Preview struct {
	// Result has no job if Err is set.
	Result
	Err    error
	Kind   model.Kind
	Tables []Table
	// Faults says what is wrong with each bad cell.
	Faults map[Cell]string
}

// Table is a list in a file, without its header.
type Table struct {
	Name string
	// Header identifies the header, for a Mapping. Reusable is false if there is none, so that it fits only this file.
	Header   string
	Reusable bool
	// Titles are the file's, and Meanings what each column was taken to hold: one of Choices.
	Titles, Meanings, Choices []string
	Rows                      []Row
}

// Row is a row of a Table. Its Number counts from 1, as in a spreadsheet.
type Row struct {
	Number int
	Cells  []string
}

// Inspect reads as Read does, and also says how.
func Inspect(sources []Source, options Options) Preview {
	in := &input{previewing: true}
	b, err := in.run(sources, options)
	p := Preview{Err: err, Kind: cmp.Or(in.kind, model.Sheets), Faults: b.marked}
	if err == nil {
		p.Result = b.result()
	}
	for _, t := range in.shown {
		if !slices.ContainsFunc(in.settings, func(s setting) bool { return strings.HasPrefix(s.place, t.Place()+", cell") }) || t.section(in) != nil {
			p.Tables = append(p.Tables, t.preview(in, p.Kind))
		}
	}
	return p
}

func (t shownTable) section(in *input) *section {
	if i := slices.IndexFunc(in.sections, func(s *section) bool { return s.Table == t.Table }); i >= 0 {
		return in.sections[i]
	}
	return nil
}

func titleOf(meaning words.Meaning) string {
	switch meaning {
	case "", words.Ignore:
		return Unused
	case words.ID:
		return "ID"
	case words.EdgeL1, words.EdgeL2, words.EdgeW1, words.EdgeW2:
		return "Edge " + strings.ToUpper(string(meaning[len("edge "):]))
	case words.Rotate:
		return "Can rotate"
	case words.Hides:
		return "Hides defects"
	}
	return strings.ToUpper(string(meaning[:1])) + string(meaning[1:])
}

func (t shownTable) preview(in *input, kind model.Kind) Table {
	out, s := Table{Name: t.Place(), Header: t.signature, Reusable: t.titles != nil, Choices: []string{Unused}}, t.section(in)
	meanings := lotColumns
	if kind != model.Lots {
		role := words.Parts
		if s != nil {
			role = s.role
		}
		meanings = slices.Concat([]words.Meaning{words.Length, words.Width, words.Thickness, words.Size}, meaningsFor[role])
	}
	for _, meaning := range meanings {
		out.Choices = append(out.Choices, titleOf(meaning))
	}
	width := len(t.titles)
	for _, row := range t.Rows[t.header+1:] {
		cells := make([]string, len(row.Cells))
		for i, cell := range row.Cells {
			if cells[i] = cell.Shown; cell.Kind == table.Number && s != nil && slices.ContainsFunc(sizeMeanings, func(m words.Meaning) bool { return s.column(m) == i }) {
				cells[i] = cell.Value // a format may round what is read
			}
		}
		out.Rows, width = append(out.Rows, Row{row.Number, cells}), max(width, len(cells))
	}
	for column := range width {
		out.Titles, out.Meanings = append(out.Titles, table.Row{Cells: t.titles}.Cell(column).Shown), append(out.Meanings, t.meaning(s, column))
	}
	return out
}

// meaning is what a column was used for or, if the table could not be read, what its title says.
func (t shownTable) meaning(s *section, column int) string {
	if t.header < 0 {
		return Unused
	}
	title := t.Rows[t.header].Cell(column).Shown
	if s == nil || s.at == nil {
		return titleOf(meaningOfTitle(title))
	}
	if slices.Contains(s.binColumns, column) {
		return title
	}
	for _, meaning := range slices.Concat(lotColumns, words.Columns, meaningsFor[words.Parts]) {
		if s.column(meaning) == column {
			return titleOf(meaning)
		}
	}
	return Unused
}
