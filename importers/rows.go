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

// readRows reads every section with the role. read returns a function that keeps the row.
func (b *builder) readRows(role words.Meaning, read func(*line) (keep func())) {
	for _, s := range b.input.sections {
		if s.role != role {
			continue
		}
		for _, row := range s.rows {
			l := line{builder: b, in: s.forRow(row), row: row}
			if why := l.skip(); why != "" {
				l.remark("skipped, " + why)
				continue
			}
			if len(b.job.Bands) > model.MaxNames { // the job's own check refuses it
				return
			}
			l.checkWidth()
			keep := read(&l)
			switch {
			case l.faults == nil:
				l.keepRow(keep)
			// A plan made without one of the defects would ruin a part.
			case b.options.SkipBadRows && role != words.Defects:
				b.note("Row skipped. " + strings.Join(l.faults, ". ") + ".")
			default:
				b.faults = append(b.faults, l.faults...)
			}
		}
	}
}

// skip says why the row is not part of the list, if it is not.
func (l *line) skip() string {
	switch filled := l.row.Filled(); {
	case l.row.Hidden:
		return "hidden"
	case words.Is(filled[0], words.Total) && !l.input.exact:
		return "a total"
	case words.Is(l.text(words.Enabled), words.No) && (!l.input.exact || l.input.stockOnly || l.input.forecasting):
		return "switched off"
	case l.in.plain:
	case l.job.Kind != model.Lots:
		return l.skipInList(filled)
	case len(filled) == 1 && !holdsNumber(l.row) && l.text(words.PartNumber) == "", !holdsNumber(l.row) && l.text(words.Quantity)+l.text(words.PartNumber)+l.text(words.LotType) == "":
		return "a heading or a note"
	}
	return ""
}

func (l *line) skipInList(filled []string) string {
	sizes := l.text(words.Length) + l.text(words.Width) + l.text(words.Size)
	whole := l.text(words.Size) != "" || l.text(words.Length) != "" && (l.text(words.Width) != "" || l.job.Kind == model.Bars && l.text(words.Quantity) != "")
	isTotal := func(text string) bool { return words.Within(text, words.Total) != "" }
	switch kind := l.text(words.Type); {
	case strings.HasPrefix(filled[0], "#") && l.row.Cells[0].Kind == table.Text && !whole && !holdsNumber(l.row):
		return "a comment"
	case !whole && slices.ContainsFunc(filled, isTotal):
		return "a total"
	case kind != "" && (words.Is(kind, words.Edging, words.Hardware) || words.Within(kind, words.Hardware) != ""):
		return "edge banding or hardware"
	case l.isProse(sizes, filled):
		return "a heading or a note, without sizes"
	case sizes == "" && l.name() == "" && l.row.Number == l.in.rows[len(l.in.rows)-1].Number:
		return "a total"
	}
	return ""
}

func (l *line) isProse(sizes string, filled []string) bool {
	if len(filled) == 1 && !looksLikeSize(filled[0]) {
		return true
	}
	return l.text(words.Quantity) == "" && (sizes == "" || !holdsNumber(l.row) && !looksLikeSize(l.text(words.Length)))
}

func looksLikeSize(text string) bool {
	_, asLength := measure.ParseLength(text, measure.Point)
	_, asSize := measure.ParseSize(text, measure.Point)
	return asLength == nil || asSize == nil
}

// checkWidth refuses a row of text with more cells than the header: a decimal comma may have shifted them all.
func (l *line) checkWidth() {
	for column := len(l.in.header); l.in.Delimiter != 0 && column < len(l.row.Cells); column++ {
		if l.row.Cells[column].Shown != "" {
			l.failAt(column, fmt.Sprintf("the row has more cells than the header: put quotes around any value that holds a “%c”, or name this column", l.in.Delimiter))
			return
		}
	}
}

// name is the first of the row's names that is more than a number.
func (l *line) name() (name string) {
	for _, column := range []words.Meaning{words.Name, words.Part, words.Sheet, words.Description} {
		text := l.wording(column)
		if strings.Trim(text, "0123456789") != "" {
			return text
		}
		name = cmp.Or(name, text)
	}
	return name
}

func (l *line) part() (keep func()) {
	p := model.Part{Label: l.name(), Material: l.material(), HidesDefects: l.yes(words.Hides), Order: l.wording(words.Order)}
	if l.cell(words.Quantity).Value == "0" && !l.input.exact {
		return func() { l.remark("skipped, the quantity is 0") }
	}
	p.Length, p.Width, p.Thickness = l.sides()
	if l.job.Kind == model.Sheets {
		l.finish(&p)
	}
	if p.Order == "" && l.input.severalOrders() {
		p.Order = stem(l.in.File)
	}
	quantity, given := l.quantity()
	grain := l.choice(words.Grain, words.Yes, words.No, words.Along, words.Across, words.AnyWay)
	turn := l.choice(words.Rotate, words.Yes, words.No, words.AnyWay, words.Along)
	p.Rotate = turn != words.No && turn != words.Along && (grain == "" || grain == words.No || grain == words.AnyWay)
	return func() {
		if p.Quantity = quantity; !given {
			p.Quantity = 1
			if l.in.column(words.Quantity) >= 0 {
				l.remark("the quantity is empty, and was taken as 1")
			}
		}
		if grain == words.Across {
			p.Length, p.Width, p.FinishedLength, p.FinishedWidth = p.Width, p.Length, p.FinishedWidth, p.FinishedLength
			p.Edges = model.Edges{L1: p.Edges.W1, L2: p.Edges.W2, W1: p.Edges.L2, W2: p.Edges.L1}
			l.remark("the grain runs along the width, so length and width were exchanged")
		}
		p.ID = l.partIDs.take(cmp.Or(l.wording(words.ID), p.Label, fmt.Sprintf("Row %d", l.row.Number)))
		l.job.Parts = append(l.job.Parts, p)
	}
}

// ids hands out names that differ, by numbering the repeats.
type ids map[string]int

func (taken ids) take(name string) string {
	id := name
	for taken[id] > 0 {
		taken[name]++
		id = fmt.Sprintf("%s (%d)", name, taken[name])
	}
	taken[id] = 1
	return id
}
