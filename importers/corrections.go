package importers

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"cutplan/importers/internal/table"
	"cutplan/importers/internal/words"
)

// Mapping says what some of a table's columns hold, whatever their titles say.
type Mapping struct {
	// Header is a Table's. The mapping then applies to every table that has it.
	Header string `json:"header,omitempty"`
	// Tab picks a table by name instead. With neither, the mapping is for the first table.
	Tab string `json:"tab,omitempty"`
	// Columns has, by column from 0, a title that Cutplan knows, or Unused.
	Columns map[int]string `json:"columns"`
}

// Unused is the title of a column to leave out.
const Unused = "Not used"

// Cell is a place in a table. Table is a Table's Name, Row counts from 1 as in a spreadsheet, and Column from 0.
type Cell struct {
	Table       string
	Row, Column int
}

// headerRow is the place among a table's rows of its first header, or of what looks like one, or else -1.
func headerRow(t *table.Table) int {
	sections, _ := split(t, false)
	if s, _ := lotSection(t); sections == nil && s != nil {
		sections = []*section{s}
	}
	if sections == nil {
		sections, _ = split(t, true)
	}
	if sections != nil {
		return slices.IndexFunc(t.Rows, func(row table.Row) bool { return row.Number == sections[0].top.Number })
	}
	first := slices.IndexFunc(t.Rows, func(row table.Row) bool { return holdsNumber(row) && len(row.Filled()) > 1 })
	if first < 1 || len(t.Rows[first-1].Filled()) < 2 {
		return -1
	}
	return first - 1
}

// signature is the same for headers that differ only in case and spacing. A table without one has its own.
func signature(t *table.Table, header int) string {
	if header < 0 {
		return "\n" + t.Place()
	}
	var titles []string
	for _, cell := range t.Rows[header].Cells {
		titles = append(titles, stockKey(cell.Shown))
	}
	return strings.TrimRight(strings.Join(titles, "\t"), "\t")
}

// correct makes the options' edits, and retitles columns as their mappings say. The rest of the importer then reads as usual.
func (in *input) correct(tables []*table.Table, options Options) error {
	applied := make([]bool, len(options.Mappings))
	for _, t := range tables {
		for at, value := range options.Edits {
			if i := slices.IndexFunc(t.Rows, func(row table.Row) bool { return row.Number == at.Row }); i >= 0 && at.Table == t.Place() && at.Column >= 0 {
				t.Rows[i].Set(at.Column, strings.TrimSpace(value))
			}
		}
		t.Rows = slices.DeleteFunc(t.Rows, func(row table.Row) bool { return row.Filled() == nil })
		if t.Hidden || len(t.Rows) == 0 || len(options.Mappings) == 0 && !in.previewing {
			continue
		}
		shown := shownTable{Table: t, header: headerRow(t)}
		if shown.signature = signature(t, shown.header); shown.header >= 0 {
			shown.titles = slices.Clone(t.Rows[shown.header].Cells)
		}
		for i, m := range options.Mappings {
			if m.Header == shown.signature || m.Header == "" && (strings.EqualFold(m.Tab, t.Tab) && m.Tab != "" || m.Tab == "" && in.shown == nil) {
				if applied[i] = true; !shown.retitle(m) {
					return fmt.Errorf("%w: a column cannot hold %v: give titles such as length, width, quantity or ignore", ErrOption, slices.Sorted(maps.Values(m.Columns)))
				}
			}
		}
		in.shown = append(in.shown, shown)
	}
	for i, m := range options.Mappings {
		if !applied[i] && m.Header == "" {
			return fmt.Errorf("%w: there is no table %s whose columns could be named", ErrOption, m.Tab)
		}
	}
	return nil
}

// A shownTable remembers a table's header as the file has it.
type shownTable struct {
	*table.Table
	header    int
	signature string
	titles    []table.Cell
}

func meaningOfTitle(title string) words.Meaning {
	if meaning := readColumn(title).meaning; meaning != "" {
		return meaning
	}
	return words.Of(title, lotColumns...)
}

// retitle reports whether every title is known. Another column that had the same meaning goes unused.
func (t *shownTable) retitle(m Mapping) bool {
	if t.header < 0 {
		t.header = max(0, slices.IndexFunc(t.Rows, holdsNumber))
		t.Rows = slices.Insert(t.Rows, t.header, table.Row{})
		for _, row := range t.Rows {
			for column := len(t.Rows[t.header].Cells); column < len(row.Cells); column++ {
				t.Rows[t.header].Set(column, Unused)
			}
		}
	}
	row := &t.Rows[t.header]
	for _, column := range slices.Sorted(maps.Keys(m.Columns)) {
		title := m.Columns[column]
		meaning := meaningOfTitle(title)
		if meaning == "" && binNumber(title) == 0 || column < 0 || column > 16_384 {
			return false
		}
		for other, cell := range row.Cells {
			if _, mapped := m.Columns[other]; !mapped && meaning != "" && meaningOfTitle(cell.Shown) == meaning {
				row.Set(other, Unused)
			}
		}
		if unit := unitIn(row.Cell(column).Shown, false); unit != "" && meaning != words.Ignore {
			title += " (" + string(unit) + ")"
		}
		row.Set(column, title)
	}
	return true
}
