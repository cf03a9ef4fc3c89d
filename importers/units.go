package importers

import (
	"cmp"
	"fmt"

	"cutplan/importers/internal/measure"
	"cutplan/importers/internal/table"
	"cutplan/importers/internal/words"
	"cutplan/solver/model"
)

// findUnits returns the unit of bare numbers, and the one that the job is shown in.
func (b *builder) findUnits() (bare words.Meaning, shown model.Unit) {
	stated := words.Meaning(b.options.Unit)
	for _, s := range b.settings() {
		if s.name == words.Unit {
			stated = cmp.Or(stated, words.Of(s.value.Shown, words.Millimetres, words.Centimetres, words.Metres, words.Inches))
		}
	}
	if stated == "" && len(b.input.jobs) > 0 {
		stated = words.Meaning(b.input.jobs[0].Unit)
	}
	if stated != "" {
		return stated, model.Unit(stated)
	}
	used, anyBare := b.unitsUsed()
	if len(used) != 1 {
		return words.Millimetres, model.Millimetre
	}
	for unit := range used {
		// Beside sizes in metres, a bare 600 is still in millimetres.
		if bare = unit; anyBare && unit == words.Metres {
			bare = words.Millimetres
		}
	}
	if anyBare && bare != words.Millimetres {
		b.note(fmt.Sprintf("Sizes without a unit were read in %s, like the others.", spelt(bare)))
	}
	return bare, model.Unit(bare)
}

// unitsUsed lists the units that the parts' sizes give or, by being fractions, imply.
func (b *builder) unitsUsed() (used map[words.Meaning]bool, anyBare bool) {
	used = map[words.Meaning]bool{}
	for _, s := range b.input.sections {
		if s.role != words.Parts && (s.role != words.Stock || !b.input.stockOnly) {
			continue
		}
		s.eachCell([]words.Meaning{words.Unit}, func(_ words.Meaning, cell table.Cell) { used[words.Of(cell.Shown, words.Units...)] = true })
		s.eachCell([]words.Meaning{words.Length, words.Width, words.Size}, func(meaning words.Meaning, cell table.Cell) {
			length, err := measure.ParseLength(cell.Value, measure.Point)
			if sides, notSize := measure.ParseSize(cell.Value, measure.Point); notSize == nil {
				length, err = sides[0], nil
				length.Fraction = length.Fraction || sides[1].Fraction
			}
			unit := cmp.Or(length.Unit, s.header[s.column(meaning)].unit, s.unit)
			if anyBare = anyBare || err == nil && unit == "" && s.column(words.Unit) < 0; unit == words.Feet || unit == "" && length.Fraction {
				unit = words.Inches
			}
			used[unit] = true
		})
	}
	delete(used, "")
	if used[words.Feet] {
		delete(used, words.Feet)
		used[words.Inches] = true
	}
	return used, anyBare
}

// convert restates a length in the job's unit. A thickness is only ever compared, so it need not be exact.
func (b *builder) convert(l model.Length, from model.Unit, isThickness bool) model.Length {
	converted, exact := from.Convert(l, b.job.Unit)
	b.inexact = b.inexact || !exact && !isThickness
	return converted
}

// plausible fixes a length from the settings or the options. If it is bare, no unit was
// stated, and the one guessed would make it more than most millimetres, it is in millimetres.
func (b *builder) plausible(length measure.Length, named words.Meaning, most model.Length, what string) (model.Length, model.Unit) {
	fixed, unit, _ := length.Fixed(cmp.Or(named, b.bareUnit))
	if mm, _ := unit.Convert(fixed, model.Millimetre); length.Unit == "" && named == "" && unit != model.Millimetre && mm > most*model.One && b.unitGuessed {
		b.note(fmt.Sprintf("The %s was read in millimetres, since %v %s is too large.", what, fixed, unit))
		fixed, unit, _ = length.Fixed(words.Millimetres)
	}
	return fixed, unit
}

// spelt keeps a note from saying "in in".
func spelt[U ~string](unit U) string {
	if unit == U(words.Inches) {
		return "inches"
	}
	return string(unit)
}
