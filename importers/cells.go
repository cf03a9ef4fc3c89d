package importers

import (
	"cmp"
	"errors"
	"fmt"
	"strings"
	"unicode"

	"cutplan/importers/internal/measure"
	"cutplan/importers/internal/table"
	"cutplan/importers/internal/words"
	"cutplan/solver/model"
)

// line reads one row of a section. A cell that cannot be read adds a fault, and gives zero.
type line struct {
	*builder
	in     *section
	row    table.Row
	faults []string
}

func (l *line) cell(meaning words.Meaning) table.Cell { return l.row.Cell(l.in.column(meaning)) }

func (l *line) text(meaning words.Meaning) string {
	return strings.Join(strings.Fields(l.cell(meaning).Shown), " ")
}

// wording is a name as it should be kept.
func (l *line) wording(meaning words.Meaning) string {
	if l.input.exact {
		return l.cell(meaning).Shown
	}
	return l.text(meaning)
}

func (l *line) fail(meaning words.Meaning, problem string) { l.failAt(l.in.column(meaning), problem) }

func (l *line) failAt(column int, problem string) {
	l.faults = append(l.faults, l.in.At(l.row, column)+": "+problem)
	l.marked[Cell{l.in.Place(), l.row.Number, column}] = problem
}

func (l *line) remark(text string) { l.noteRow(l.in.Table, l.row, text) }

// value returns a cell that should hold a number, unless it is empty or broken.
func (l *line) value(meaning words.Meaning) (cell table.Cell, ok bool) {
	switch cell = l.cell(meaning); cell.Kind {
	case table.Date:
		l.fail(meaning, fmt.Sprintf("Excel turned the %s into a date, %s: format the column as Text and type it again, or type a decimal such as 0.75", meaning, quote(cell.Shown)))
	case table.Failed:
		l.fail(meaning, fmt.Sprintf("the formula gives %s: mend it, or type the %s", quote(cell.Shown), meaning))
	default:
		return cell, cell.Value != ""
	}
	return cell, false
}

// bare is the unit of the column's numbers, unless they give their own.
func (l *line) bare(meaning words.Meaning) words.Meaning {
	unit := l.in.header[l.in.column(meaning)].unit
	if text := l.text(words.Unit); text != "" && (meaning != words.Thickness || unit == "") {
		unit = cmp.Or(words.Of(text, words.Units...), unit)
	}
	return cmp.Or(unit, l.in.unit, l.bareUnit)
}

// mark is the decimal mark for a cell, or zero if 1.200 there could be either.
func (l *line) mark(meaning words.Meaning, cell table.Cell) measure.Mark {
	_, open := measure.Marks(cell.Value)
	switch {
	case cell.Kind == table.Number:
		return measure.Point
	case open == 0, l.in.mark != 0 && !l.in.groupsOnly:
		return l.in.mark
	}
	// No sheet is a thousand inches long, twenty metres wide or a metre thick.
	if length, err := measure.ParseLength(cell.Value, open); err == nil {
		size, _ := length.Value.Float64()
		if unit := cmp.Or(length.Unit, l.bare(meaning)); unit != words.Millimetres || size >= 20 || meaning == words.Thickness {
			return open
		}
	}
	if l.in.mark != 0 {
		l.remark(fmt.Sprintf("“%c” in a size was read as marking thousands", open))
	}
	return l.in.mark
}

// length reads a size or a position. An empty cell gives zero.
func (l *line) length(meaning words.Meaning) model.Length {
	cell, ok := l.value(meaning)
	if !ok {
		return 0
	}
	length, err := measure.ParseLength(cell.Value, l.mark(meaning, cell))
	if err != nil {
		l.failNumber(meaning, err, "a size: type one number, such as 720, 720.5 or 23 7/16")
		return 0
	}
	return l.fix(meaning, meaning, length)
}

func (l *line) failNumber(meaning words.Meaning, err error, wanted string) {
	if text := quote(l.cell(meaning).Shown); errors.Is(err, measure.ErrAmbiguous) {
		l.fail(meaning, text+" could be thousands or decimals: type it as 1200 or as 1.2")
	} else {
		l.fail(meaning, text+" is not "+wanted)
	}
}

// fix restates a length, read from a column, in the job's unit.
func (l *line) fix(column, meaning words.Meaning, length measure.Length) model.Length {
	length.Exact = l.input.exact
	fixed, unit, rounded := length.Fixed(l.bare(column))
	if rounded {
		l.remark("a size with more digits than a saw can use was rounded")
	}
	l.job.Fractions = l.job.Fractions || length.Fraction && unit == l.job.Unit
	fixed = l.convert(fixed, unit, meaning == words.Thickness)
	position := meaning == words.X || meaning == words.Y || meaning == words.Outline
	switch {
	case max(fixed, -fixed) > model.MaxLength:
		l.fail(column, quote(l.cell(column).Shown)+" is too large for a size: check the number and its unit")
	case fixed < 0 && !position, fixed == 0 && !position && meaning != words.Thickness:
		l.fail(column, fmt.Sprintf("the %s is %s: type a size above zero", meaning, quote(l.cell(column).Shown)))
	}
	return fixed
}

// sides reads the length, width and thickness, from their columns or from one cell.
func (l *line) sides() (length, width, thickness model.Length) {
	if !words.Is(l.text(words.Thickness), words.Unlimited) {
		thickness = l.length(words.Thickness)
	}
	if l.job.Kind == model.Bars || l.input.stockOnly && words.Is(l.text(words.Type), words.Bar) && l.text(words.Width) == "" {
		return l.needed(words.Length), 0, thickness
	}
	if l.in.column(words.Size) < 0 {
		return l.needed(words.Length), l.needed(words.Width), thickness
	}
	cell, ok := l.value(words.Size)
	if !ok {
		l.need(words.Size)
		return 0, 0, 0
	}
	sides, err := measure.ParseSize(cell.Value, l.mark(words.Size, cell))
	if err != nil {
		l.failNumber(words.Size, err, "a length by a width: type it as 720 x 560")
		return 0, 0, 0
	}
	if len(sides) == 3 {
		// The thickness may come first, as in 3/4 x 11 x 30.
		if sides[0].Value.Cmp(sides[2].Value) < 0 && sides[0].Value.Cmp(sides[1].Value) < 0 {
			sides[0], sides[2] = sides[2], sides[0]
			l.remark("the size was read as thickness, width, length")
		}
		thickness = cmp.Or(thickness, l.fix(words.Size, words.Thickness, sides[2]))
	}
	return l.fix(words.Size, words.Length, sides[0]), l.fix(words.Size, words.Width, sides[1]), thickness
}

func (l *line) need(meaning words.Meaning) {
	if l.cell(meaning).Shown == "" {
		l.fail(meaning, fmt.Sprintf("the %s is missing: type it, or delete the row", meaning))
	}
}

func (l *line) needed(meaning words.Meaning) model.Length {
	l.need(meaning)
	return l.length(meaning)
}

// quantity reads 4, 4.0, 4 pcs or x4.
func (l *line) quantity() (n int, given bool) {
	cell, ok := l.value(words.Quantity)
	if !ok {
		return 0, false
	}
	text, mark := measure.Tidy(cell.Value), l.in.mark
	digits := strings.TrimFunc(text, func(r rune) bool { return !unicode.IsDigit(r) })
	if before, after, _ := strings.Cut(text, digits); digits != "" && words.Is(strings.TrimSpace(before+after), words.Pieces) {
		text = digits
	}
	if cell.Kind == table.Number {
		mark = measure.Point
	}
	// Beside plain whole numbers, or in a count of switches, 1.200 is no fraction of a piece.
	if _, open := measure.Marks(text); open != 0 && mark == 0 && (l.job.Kind == model.Lots || l.in.hasPlainQuantity() && !strings.HasSuffix(text, "000")) {
		mark = open.Other()
		l.remark(fmt.Sprintf("“%c” in a quantity was read as marking thousands", open))
	}
	value, err := measure.Number(text, mark)
	switch {
	case err != nil:
		l.failNumber(words.Quantity, err, "a quantity: type a whole number, 0 or more")
	case !value.IsInt() || !value.Num().IsInt64() || value.Num().Int64() > model.MaxPieces:
		l.failNumber(words.Quantity, nil, "a whole number of pieces, up to a billion: correct it")
	default:
		return int(value.Num().Int64()), true
	}
	return 0, false
}

// choice reads a cell that is empty or says one of the meanings.
func (l *line) choice(column words.Meaning, meanings ...words.Meaning) words.Meaning {
	text := l.text(column)
	choice := words.Of(text, meanings...)
	if choice == "" && text != "" {
		l.fail(column, fmt.Sprintf("%s is not an answer to %s: type yes or no", quote(text), quote(l.in.header[l.in.column(column)].title)))
	}
	return choice
}

func (l *line) yes(column words.Meaning) bool {
	return l.choice(column, words.Yes, words.No) == words.Yes
}

// money reads a price, whatever currency sign stands beside it.
func (l *line) money() *model.Money {
	cell, ok := l.value(words.Cost)
	if !ok || words.Is(cell.Value, words.Unlimited) {
		return nil
	}
	mark := l.in.mark
	if cell.Kind == table.Number {
		mark = measure.Point
	}
	cost, err := readMoney(cell.Value, mark)
	if err != nil {
		l.failNumber(words.Cost, err, "a price: type a number, 0 or more, or leave the cell empty")
	}
	return &cost
}

func readMoney(text string, mark measure.Mark) (cost model.Money, err error) {
	text = strings.TrimFunc(measure.Tidy(text), func(r rune) bool {
		return unicode.IsLetter(r) || unicode.IsSpace(r) || unicode.Is(unicode.Sc, r)
	})
	value, err := measure.Number(strings.TrimSuffix(strings.TrimSuffix(text, ",-"), ".-"), mark)
	if err == nil {
		err = cost.UnmarshalJSON([]byte(value.FloatString(9)))
	}
	return cost, err
}
