package importers

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"cutplan/importers/internal/table"
	"cutplan/importers/internal/words"
	"cutplan/solver/model"
)

// A table's first header is looked for among titleRows, or if it holds a number, among headerRows.
const headerRows, titleRows = 100, 500

// findKind goes by the options, then by the job files, then by the columns.
func (in *input) findKind(tables []*table.Table, options Options) (model.Kind, error) {
	kind := cmp.Or(options.Kind, model.Kind(strings.ToLower(statedSetting(tables, words.Kind))))
	if kind != "" && kind != model.Sheets && kind != model.Bars && kind != model.Lots {
		return "", fmt.Errorf("%w: the kind cannot be %s: give sheets, bars or lots", ErrOption, quote(string(kind)))
	}
	for _, job := range in.jobs {
		if kind != "" && job.Kind != kind {
			return "", fmt.Errorf("a job file is of %s, but the rest is of %s: plan them apart", job.Kind, kind)
		}
		kind = job.Kind
	}
	some := func(holds func(*table.Table) bool) bool {
		return slices.ContainsFunc(tables, func(t *table.Table) bool { return !t.Hidden && holds(t) })
	}
	switch in.stated = kind != "" || len(options.Bars) > 0; {
	case kind != "":
		return kind, nil
	case len(options.Bars) > 0:
		return model.Bars, nil
	case len(options.Sheets) > 0, some(func(t *table.Table) bool { sections, _ := split(t, false); return sections != nil }):
		return model.Sheets, nil
	case some(func(t *table.Table) bool {
		s, _ := lotSection(t)
		return s != nil && s.header.has(words.Bin, words.Bins, words.LotType) > 0
	}):
		return model.Lots, nil
	}
	if err := mightHideWidth(tables); err != nil {
		return model.Sheets, err
	}
	return model.Bars, nil
}

// statedSetting looks ahead on the tabs of settings for one that decides how the rest is read.
func statedSetting(tables []*table.Table, name words.Meaning) string {
	for _, t := range tables {
		for _, row := range t.Rows[:min(len(t.Rows), headerRows)] {
			if filled := row.Filled(); len(filled) > 1 && words.Is(filled[0], name) && nameRole(cmp.Or(t.Tab, t.File)) == words.Settings && !t.Hidden {
				return filled[1]
			}
		}
	}
	return ""
}

// mightHideWidth refuses to guess at bars when a column of numbers has a name that is not known.
func mightHideWidth(tables []*table.Table) error {
	for _, t := range tables {
		sections, _ := split(t, true)
		for _, s := range sections {
			for column, c := range s.header {
				numbers := 0
				for _, row := range s.rows {
					if looksLikeSize(row.Cell(column).Value) {
						numbers++
					}
				}
				if c.meaning == "" && 2*numbers > len(s.rows) && !t.Hidden {
					return fmt.Errorf("%s: only one column is known to give a size, and %s may be another: name the sizes Length and Width, or if these are bars, say so with the kind of job (--kind bars)",
						s.At(s.top, column), quote(c.title))
				}
			}
		}
	}
	return nil
}
