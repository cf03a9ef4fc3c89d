package importers

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"cutplan/importers/internal/table"
	"cutplan/importers/internal/words"
	"cutplan/solver/model"
)

// edgeMeanings are in the order of model.Edges.List.
var edgeMeanings = []words.Meaning{words.EdgeL1, words.EdgeL2, words.EdgeW1, words.EdgeW2}

var (
	numberedSide = regexp.MustCompile(`^(\pL+)([12])$`)
	// countedEdges is as in 2L1W or 0W-1L, and namedEdges as in L1, W2.
	countedEdges = regexp.MustCompile(`^(?:[012] ?[lwsb][ ,;/+-]*){1,2}$`)
	namedEdges   = regexp.MustCompile(`^(?:[lwb][12][ ,;/+-]*){1,4}$`)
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
	banded, known := edgesNamed(l.text(words.Edging))
	name := l.text(words.BandName)
	if !known && slices.ContainsFunc(edgeMeanings, func(m words.Meaning) bool { return l.in.column(m) >= 0 }) {
		name = cmp.Or(name, l.text(words.Edging))
	} else if !known {
		l.remark("it is unclear which edges are banded, so none was: write 2L1W, or add the columns Edge L1, Edge L2, Edge W1 and Edge W2")
	}
	var names [4]string
	for i, meaning := range edgeMeanings {
		switch text := l.wording(meaning); {
		case l.cell(meaning).Kind == table.Failed, l.cell(meaning).Kind == table.Date:
			l.value(meaning)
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
