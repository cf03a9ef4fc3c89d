package importers

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"cutplan/importers/internal/measure"
	"cutplan/importers/internal/table"
	"cutplan/importers/internal/words"
	"cutplan/solver/model"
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
}

// input is everything that the sources hold, before any size is read.
type input struct {
	report
	kind     model.Kind
	names    []string
	jobs     []*model.Job
	sections []*section
	settings []setting
}

func (in *input) read(sources []Source, options Options) (err error) {
	var files [][]*table.Table
	for _, source := range sources {
		if in.names = append(in.names, source.Name); source.isJSON() {
			err = in.addJSON(source)
		} else {
			files = append(files, nil)
			files[len(files)-1], err = table.Read(source.Name, source.Data)
		}
		if err != nil {
			return err
		}
	}
	in.kind, err = in.findKind(slices.Concat(files...), options)
	for i := 0; err == nil && i < len(files); i++ {
		err = in.addFile(files[i])
	}
	if err != nil {
		return err
	}
	// A lone list called "Bars" or "Sheets" is what to cut, unless its columns say otherwise.
	if s := in.sections; len(s) == 1 && len(in.jobs) == 0 && s[0].role == words.Stock && s[0].header.has(words.Sheet, words.Offcut, words.Outline) == 0 {
		s[0].role = words.Parts
	}
	for _, s := range in.sections {
		if in.kind != model.Lots {
			err = cmp.Or(err, s.assign(in.kind, &in.report))
		}
	}
	for _, file := range files {
		settleMark(slices.DeleteFunc(slices.Clone(in.sections), func(s *section) bool { return !slices.Contains(file, s.Table) }), &in.report)
	}
	return err
}

func (in *input) addFile(tables []*table.Table) error {
	first, settings := len(in.sections), len(in.settings)
	for _, t := range tables {
		if err := in.addTable(t); err != nil {
			return err
		}
	}
	if len(in.sections) == first && len(in.settings) == settings {
		return noHeader(tables[0].File, tables)
	}
	return nil
}

func (in *input) addJSON(source Source) error {
	job, err := parseJSON(source.Text())
	if err != nil {
		return fmt.Errorf("%s: %w", source.Name, err)
	}
	in.jobs = append(in.jobs, job)
	return nil
}

func parseJSON(text []byte) (*model.Job, error) {
	if !model.IsPlan(text) {
		return model.ParseJob(text)
	}
	plan, err := model.ParsePlan(text)
	if err != nil {
		return nil, err
	}
	return plan.Job, nil
}

func noHeader(name string, tables []*table.Table) error {
	for _, t := range tables {
		for _, row := range t.Rows[:min(len(t.Rows), 30)] {
			if h := readHeader(row); h.has(words.Length, words.Width) == 1 {
				missing := map[bool]string{true: "Width", false: "Length"}[h.has(words.Length) == 1]
				return fmt.Errorf("%s, row %d: the header has no %s column: add one, or give that name to the column that holds it", t.Place(), row.Number, missing)
			}
		}
	}
	return fmt.Errorf("%s: no row names the columns: put a row such as Part, Length, Width, Quantity above the parts", name)
}

func (in *input) addTable(t *table.Table) error {
	if t.Encoding != "" {
		in.note(fmt.Sprintf("%s was read as %s text: check any accented names.", t.File, t.Encoding))
	}
	if len(t.Rows) == 0 {
		return nil
	}
	if t.Hidden {
		in.note(t.Place() + " is hidden, and was skipped.")
		return nil
	}
	if in.kind == model.Lots {
		return in.addLotTable(t)
	}
	sections, above := split(t, in.kind == model.Bars)
	named := nameRole(cmp.Or(t.Tab, strings.TrimSuffix(t.File, filepath.Ext(t.File))))
	if sections == nil && (named == words.Settings || slices.ContainsFunc(above, startsSetting)) {
		in.addSettings(t, above)
		return nil
	}
	if sections == nil {
		if named != "" && t.Tab != "" && slices.ContainsFunc(t.Rows, holdsNumber) {
			return noHeader(t.Place(), []*table.Table{t})
		}
		in.note(t.Place() + " has no columns of sizes, and was skipped.")
		return nil
	}
	unit := in.addTitles(t, above)
	for i, s := range sections {
		if i > 0 {
			above = sections[i-1].rows
		}
		s.unit, s.role = unit, s.findRole(above, named)
	}
	in.sections = append(in.sections, sections...)
	return nil
}

// addTitles takes the settings from the rows above the first header, and returns any unit that they name.
func (in *input) addTitles(t *table.Table, rows []table.Row) (unit words.Meaning) {
	for _, row := range rows {
		if startsSetting(row) {
			in.addSettings(t, []table.Row{row})
			continue
		}
		if named := unitIn(strings.Join(row.Filled(), " "), false); named != "" {
			unit = named
			in.noteRow(t, row, "the title gives the unit, "+string(unit))
			continue
		}
		in.noteRow(t, row, "skipped, above the header")
	}
	return unit
}

// split cuts a table at each header, and returns the rows above the first.
func split(t *table.Table, bars bool) (sections []*section, above []table.Row) {
	for i := 0; i < len(t.Rows); i++ {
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
