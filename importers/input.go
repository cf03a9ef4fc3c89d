package importers

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"cutplan/importers/internal/measure"
	"cutplan/importers/internal/table"
	"cutplan/importers/internal/words"
	"cutplan/solver/model"
)

// input is everything that the sources hold, before any size is read.
type input struct {
	report
	kind model.Kind
	// stated is true if the kind was given, and exact if Cutplan wrote the tables, so that nothing in them is to be mended.
	stated, exact bool
	previewing    bool
	// stockOnly is for the inventory, and forecasting for weekly demands.
	stockOnly, forecasting bool
	shown                  []shownTable
	names                  []string
	partFiles              map[string]bool
	jobFiles               []string
	jobs                   []*model.Job
	sections               []*section
	settings               []setting
}

func (in *input) read(sources []Source, options Options) (err error) {
	if len(sources) == 0 {
		return fmt.Errorf("%w: name a file to read", ErrOption)
	}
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
	tables := slices.Concat(files...)
	if err := in.correct(tables, options); err != nil {
		return err
	}
	in.exact = words.Is(statedSetting(tables, words.Exact), words.Yes)
	in.kind, err = in.findKind(tables, options)
	for i := 0; err == nil && i < len(files); i++ {
		err = in.addFile(files[i])
	}
	if err != nil {
		return err
	}
	return in.assign(files)
}

// assign settles each section's role, its columns and its decimal mark.
func (in *input) assign(files [][]*table.Table) (err error) {
	// A lone list called "Bars" or "Sheets" is what to cut, unless its columns say otherwise.
	if s := in.sections; len(s) == 1 && len(in.jobs) == 0 && s[0].role == words.Stock && s[0].header.has(words.Sheet, words.Offcut, words.Outline) == 0 {
		s[0].role = words.Parts
	}
	if in.stockOnly {
		in.keepStock()
	}
	if err := in.checkRows(); err != nil {
		return err
	}
	for _, s := range in.sections {
		if in.kind != model.Lots && !s.plain {
			err = cmp.Or(err, s.assign(in))
		}
	}
	for _, file := range files {
		sections := slices.DeleteFunc(slices.Clone(in.sections), func(s *section) bool { return !slices.Contains(file, s.Table) })
		for i := 0; in.exact && i < len(sections); i++ {
			sections[i].mark = measure.Point
		}
		if !in.exact {
			settleMark(sections, &in.report)
		}
	}
	return err
}

// checkRows refuses too long a list before any time is spent on its cells.
func (in *input) checkRows() error {
	rows := map[words.Meaning]int{}
	for _, s := range in.sections {
		most := model.MaxRows
		if s.role == words.Edging {
			most = model.MaxNames
		}
		if rows[s.role] += len(s.rows); rows[s.role] > most {
			return fmt.Errorf("%s: a list has more than %d rows: split the job, or merge rows that are alike", s.Place(), most)
		}
	}
	return nil
}

// severalOrders reports whether the parts come from several files, each of which then names their order.
func (in *input) severalOrders() bool {
	if in.partFiles == nil {
		in.partFiles = map[string]bool{}
		for _, s := range in.sections {
			if s.role == words.Parts && !in.forecasting {
				in.partFiles[s.File] = true
			}
		}
		for i, job := range in.jobs {
			if len(job.Parts) > 0 {
				in.partFiles[in.jobFiles[i]] = true
			}
		}
	}
	return len(in.partFiles) > 1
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
	in.jobs, in.jobFiles = append(in.jobs, job), append(in.jobFiles, source.Name)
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
	if s := in.plainList(t); s != nil && nameRole(t.Tab) != words.Settings {
		in.sections = append(in.sections, s)
		return nil
	}
	sections, above := split(t, in.kind == model.Bars)
	named := nameRole(cmp.Or(t.Tab, stem(t.File)))
	if named == words.Settings && t.Tab != "" {
		sections, above = nil, t.Rows
	}
	if sections == nil && (named == words.Settings || slices.ContainsFunc(above[:min(len(above), titleRows)], startsSetting)) {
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
