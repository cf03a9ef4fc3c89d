package importers

import (
	"cmp"
	"regexp"
	"strings"

	"cutplan/importers/internal/measure"
	"cutplan/importers/internal/table"
	"cutplan/importers/internal/words"
	"cutplan/solver/model"
)

const plainBand = "Edge band"

// bandSize is as in 2 mm, 23x0.8mm or 0,8/23 mm.
var bandSize = regexp.MustCompile(`(?i)(?:^|[^\pL\d.,])(?:(\d+(?:[.,]\d+)?) ?(?:mm)? ?[x×*/] ?)?(\d+(?:[.,]\d+)?) ?mm`)

// bandCalled returns the job's name for a band, which it adds if it is new.
func (l *line) bandCalled(name string) string {
	var thickness model.Length
	if cell := l.cell(words.BandThickness); cell.Value != "" && !words.Is(cell.Value, words.No) {
		var ok bool
		if thickness, ok = l.bandThickness(cell.Value, l.bare(words.BandThickness)); (!ok || cell.Kind == table.Date) && l.faults == nil {
			l.fail(words.BandThickness, quote(cell.Shown)+" is not a band's thickness: type a size such as 0.8 or 2 mm")
		}
	}
	if typed, ok := l.bandThickness(name, l.bareUnit); ok && !l.input.exact {
		name, thickness = "", typed
	}
	if name == "" {
		if name = plainBand; thickness > 0 {
			name += " " + l.job.FormatWithUnit(thickness)
		}
	}
	if l.input.exact && thickness == 0 && l.job.Band(name).Name != "" { // such bands may differ in case alone
		return name
	}
	i, known := l.bandNamed[stockKey(name)]
	if !known {
		i = len(l.job.Bands)
		l.addBand(model.Band{Name: name, Thickness: cmp.Or(thickness, BandThickness(name, l.job.Unit))})
	}
	if thickness > 0 && thickness != l.job.Bands[i].Thickness {
		return l.bandCalled(name + " " + l.job.FormatWithUnit(thickness))
	}
	return l.job.Bands[i].Name
}

// bandThickness reads a text that is only a size. A bare one that is too thick for a band is in millimetres, or is a code.
func (b *builder) bandThickness(text string, bare words.Meaning) (thickness model.Length, ok bool) {
	_, open := measure.Marks(text)
	length, err := measure.ParseLength(text, open)
	for _, unit := range []words.Meaning{bare, words.Millimetres} {
		if err == nil && length.Value.Sign() >= 0 {
			fixed, from, _ := length.Fixed(unit)
			if mm, _ := from.Convert(fixed, model.Millimetre); mm <= 10*model.One || length.Unit != "" {
				return b.convert(fixed, from, true), true
			}
		}
	}
	return 0, false
}

// BandThickness is what a band's name says of its thickness, as in "ABS 22 x 2 mm", or else zero.
// Only a number before "mm" counts, since names also hold codes such as ST2.
func BandThickness(name string, unit model.Unit) (thickness model.Length) {
	const thickest = 5 * model.One
	for _, found := range bandSize.FindAllStringSubmatch(name, -1) {
		for _, number := range found[1:] {
			var size model.Length
			if size.UnmarshalJSON([]byte(strings.Replace(number, ",", ".", 1))) == nil && size > 0 && size <= thickest {
				thickness = min(size, cmp.Or(thickness, size))
			}
		}
	}
	thickness, _ = model.Millimetre.Convert(thickness, unit)
	return thickness
}

func (l *line) band() (keep func()) {
	band := model.Band{Name: cmp.Or(l.wording(words.Edging), l.wording(words.Name))}
	if band.Name == "" {
		l.failAt(max(l.in.column(words.Edging), l.in.column(words.Name)), "the band has no name: type it, or delete the row")
	}
	if band.Thickness = l.length(words.Thickness); !l.input.exact {
		typed, _ := l.bandThickness(l.cell(words.Thickness).Value, l.bare(words.Thickness))
		band.Thickness = cmp.Or(typed, band.Thickness)
	}
	if cost := l.money(); cost != nil {
		band.Cost = *cost
	}
	return func() { l.addBand(band) }
}

func (b *builder) addBand(band model.Band) {
	if old := b.job.Band(band.Name); old.Name == "" {
		if _, known := b.bandNamed[stockKey(band.Name)]; !known {
			b.bandNamed[stockKey(band.Name)] = len(b.job.Bands)
		}
		b.job.Bands = append(b.job.Bands, band)
	} else if old != band {
		b.note("The band " + quote(band.Name) + " is given twice, differently. The first was taken.")
	}
}
