package importers

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"cutplan/importers/internal/measure"
	"cutplan/importers/internal/table"
	"cutplan/importers/internal/words"
	"cutplan/solver/model"
)

// edgeMeanings are in the order of model.Edges.List.
var edgeMeanings = []words.Meaning{words.EdgeL1, words.EdgeL2, words.EdgeW1, words.EdgeW2}

const plainBand = "Edge band"

var (
	numberedSide = regexp.MustCompile(`^(\pL+)([12])$`)
	// countedEdges is as in 2L1W or 0W-1L, and namedEdges as in L1, W2.
	countedEdges = regexp.MustCompile(`^(?:[012] ?[lwsb][ ,;/+-]*){1,2}$`)
	namedEdges   = regexp.MustCompile(`^(?:[lwb][12][ ,;/+-]*){1,4}$`)
	bandSize     = regexp.MustCompile(`\d+(?:[.,]\d+)?`)
)

// edgeMeaning reads a title that is about edge banding, such as Edge L1, Edging width 2 or Band thickness.
func edgeMeaning(title string) words.Meaning {
	rest := slices.DeleteFunc(words.Split(brackets.ReplaceAllString(title, " ")), func(word string) bool {
		return words.Is(word, words.Edging) || words.Is(word, words.Units...)
	})
	name := strings.Join(rest, "")
	if found := numberedSide.FindStringSubmatch(name); found != nil {
		if side := slices.Index([]words.Meaning{words.Length, words.Width}, words.Of(found[1], words.Length, words.Width)); side >= 0 {
			return edgeMeanings[2*side+int(found[2][0]-'1')]
		}
	}
	switch {
	case name == "":
		return words.Edging
	case words.Is(name, words.Thickness):
		return words.BandThickness
	case words.Is(name, words.Material, words.Name, words.Type):
		return words.BandName
	}
	return words.Of(name, edgeMeanings...)
}

// edgesNamed reads which edges a single cell asks to have banded.
func edgesNamed(text string) (banded [4]bool, ok bool) {
	text = strings.ToLower(text)
	if words.Is(text, words.AllEdges) {
		return [4]bool{true, true, true, true}, true
	}
	counted := countedEdges.MatchString(text)
	if !counted && !namedEdges.MatchString(text) {
		return banded, text == "" || words.Is(text, words.No)
	}
	for text = strings.Join(words.Split(text), ""); text != ""; text = text[2:] {
		letter, digit := text[0], text[1]
		if counted {
			letter, digit = digit, letter
		}
		first := map[bool]int{true: 0, false: 2}[letter == 'l']
		for i := range int(digit - '0') {
			banded[first+i] = banded[first+i] || counted || i == int(digit-'1')
		}
	}
	return banded, true
}

// ticked reports whether the edge columns hold only marks such as x or 1, and so no thickness of 1 mm.
func (s *section) ticked() bool {
	if s.onlyTicks == nil {
		s.onlyTicks = new(true)
		s.eachCell(edgeMeanings, func(_ words.Meaning, cell table.Cell) {
			*s.onlyTicks = *s.onlyTicks && words.Is(cell.Shown, words.Yes, words.No)
		})
	}
	return *s.onlyTicks
}

func (l *line) edges() model.Edges {
	banded, clear := edgesNamed(l.text(words.Edging))
	name := l.text(words.BandName)
	if !clear && slices.ContainsFunc(edgeMeanings, func(m words.Meaning) bool { return l.in.column(m) >= 0 }) {
		name = cmp.Or(name, l.text(words.Edging))
	} else if !clear {
		l.remark("it is unclear which edges are banded, so none was: write 2L1W, or add the columns Edge L1, Edge L2, Edge W1 and Edge W2")
	}
	var names [4]string
	for i, meaning := range edgeMeanings {
		switch text := l.wording(meaning); {
		case l.input.exact && text != "":
			names[i] = l.bandCalled(text)
		case banded[i], words.Is(text, words.Yes) && (text != "1" || l.in.ticked()):
			names[i] = l.bandCalled(name)
		case text != "" && !words.Is(text, words.No):
			names[i] = l.bandCalled(text)
		}
	}
	return model.Edges{L1: names[0], L2: names[1], W1: names[2], W2: names[3]}
}

// bandCalled returns the job's name for a band, which it adds if it is new.
func (l *line) bandCalled(name string) string {
	var thickness model.Length
	if l.in.column(words.BandThickness) >= 0 {
		thickness, _ = l.bandThickness(l.cell(words.BandThickness).Value, l.bare(words.BandThickness))
	}
	if typed, ok := l.bandThickness(name, l.bareUnit); ok && !l.input.exact {
		name, thickness = "", typed
	}
	if name == "" {
		if name = plainBand; thickness > 0 {
			name += " " + l.job.FormatWithUnit(thickness)
		}
	}
	i := slices.IndexFunc(l.job.Bands, func(b model.Band) bool { return stockKey(b.Name) == stockKey(name) })
	if i < 0 {
		i, l.job.Bands = len(l.job.Bands), append(l.job.Bands, model.Band{Name: name, Thickness: cmp.Or(thickness, BandThickness(name, l.job.Unit))})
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
func BandThickness(name string, unit model.Unit) (thickness model.Length) {
	const thickest = 5 * model.One
	for _, number := range bandSize.FindAllString(name, -1) {
		var size model.Length
		if size.UnmarshalJSON([]byte(strings.Replace(number, ",", ".", 1))) == nil && size <= thickest && strings.Contains(strings.ToLower(name), "mm") {
			thickness = size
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
		b.job.Bands = append(b.job.Bands, band)
	} else if old != band {
		b.note("The band " + quote(band.Name) + " is given twice, differently. The first was taken.")
	}
}

// finish reads a part's edges. Their bands come off its sizes only if those were given as finished.
func (l *line) finish(p *model.Part) {
	if p.Edges = l.edges(); p.Edges == (model.Edges{}) && !l.input.exact {
		return
	}
	if !l.in.finished && !l.sizesFinished {
		p.FinishedLength, p.FinishedWidth = l.length(words.FinishedLength), l.length(words.FinishedWidth)
		return
	}
	for _, name := range p.Edges.List() {
		if name != "" && l.job.Band(name).Thickness == 0 {
			l.remark("the band " + quote(name) + " has no thickness, so nothing was taken off the finished size: give it on a tab named Bands")
		}
	}
	length, width := l.job.Banding(p.Edges)
	// A metric band on an inch part is rounded, so that the saw can be set to the result.
	const step = model.One / 10_000
	p.FinishedLength, p.FinishedWidth = p.Length, p.Width
	if p.Length, p.Width = p.Length-(length+step/2)/step*step, p.Width-(width+step/2)/step*step; l.faults == nil && min(p.Length, p.Width) <= 0 {
		l.fail(cmp.Or(map[bool]words.Meaning{true: words.Size}[l.in.column(words.Size) >= 0], words.Length),
			fmt.Sprintf("the bands leave a cutting size of %s: check their thickness", strconv.Quote(l.job.FormatSize(p.Length, p.Width))))
	}
}
