package importers

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"cutplan/importers/internal/measure"
	"cutplan/importers/internal/table"
	"cutplan/importers/internal/words"
)

// column is what a header cell says. Its meaning is empty if that is unknown.
type column struct {
	title         string
	meaning, unit words.Meaning
	// qualifier is Cutting, Finished or empty.
	qualifier words.Meaning
}

type header []column

var brackets = regexp.MustCompile(`[(\[][^)\]]*[)\]]`)

func readColumn(title string) column {
	c := column{title: title, meaning: words.Of(title, words.Columns...)}
	if c.meaning != "" || title == "" {
		return c
	}
	if len(title) == 2 && namedEdges.MatchString(strings.ToLower(title)) {
		c.meaning = edgeMeaning(title)
		return c
	}
	if words.Within(title, words.Edging) != "" && !words.Is(title, words.Trim) {
		c.meaning, c.unit = edgeMeaning(title), unitIn(title, true)
		return c
	}
	c.unit, c.qualifier = unitIn(title, true), words.Within(title, words.Cutting, words.Finished)
	outside := words.Split(brackets.ReplaceAllString(title, " "))
	for _, noise := range [][]words.Meaning{nil, words.Units, {words.Cutting, words.Finished}} {
		outside = slices.DeleteFunc(outside, func(word string) bool { return words.Is(word, noise...) })
		if c.meaning = meaningOf(outside); c.meaning != "" {
			break
		}
	}
	return c
}

// meaningOf tries the words whole, then without fillers, then as one name in two languages.
func meaningOf(name []string) words.Meaning {
	if len(name) == 0 {
		return ""
	}
	tries := []string{strings.Join(name, " ")}
	for i, word := range name {
		if words.Is(word, words.Filler) {
			tries = append(tries, strings.Join(slices.Delete(slices.Clone(name), i, i+1), " "))
		}
	}
	tries = append(tries, strings.Join(slices.DeleteFunc(slices.Clone(name), func(word string) bool { return words.Is(word, words.Filler) }), " "))
	for _, try := range tries {
		if meaning := words.Of(try, words.Columns...); meaning != "" {
			return meaning
		}
	}
	if meaning := words.Of(name[0], words.Columns...); !slices.ContainsFunc(name, func(word string) bool { return !words.Is(word, meaning) }) {
		return meaning
	}
	return words.Near(tries[0], words.Columns...)
}

// unitIn finds the unit that a text names. Outside a column's title, "in" and "m" are likelier to be something else.
func unitIn(text string, isTitle bool) (unit words.Meaning) {
	if isTitle && strings.Contains(measure.Tidy(text), `"`) {
		unit = words.Inches
	}
	for _, inside := range brackets.FindAllString(text, -1) {
		unit = cmp.Or(words.Of(inside, words.Units...), unit)
	}
	split := words.Split(text)
	for i, word := range split {
		// In "18 mm birch" the unit is only that of the number.
		afterNumber := i > 0 && startsWithDigit(split[i-1])
		if !afterNumber && (isTitle || word != "in" && word != "m") {
			unit = cmp.Or(words.Of(word, words.Units...), unit)
		}
	}
	return unit
}

func startsWithDigit(text string) bool { return text != "" && text[0] >= '0' && text[0] <= '9' }

func readHeader(row table.Row) header {
	h := make(header, len(row.Cells))
	for i, cell := range row.Cells {
		h[i] = readColumn(cell.Shown)
	}
	// In French, L is the length and l the width.
	if i := slices.IndexFunc(h, func(c column) bool { return c.meaning == words.Length && isInitial(c.title, "l") }); i >= 0 &&
		slices.ContainsFunc(h, func(c column) bool { return isInitial(c.title, "L") }) {
		h[i].meaning = words.Width
	}
	return h
}

func isInitial(title, letter string) bool {
	return strings.Trim(brackets.ReplaceAllString(title, ""), " .") == letter
}

// joinHeaders reads a header on two rows. A title above also spans the empty cells to its right.
func joinHeaders(upper, lower header) header {
	h := make(header, max(len(upper), len(lower)))
	copy(h, upper)
	span := ""
	for i := range h {
		if h[i].title != "" {
			span = h[i].title
		}
		if i >= len(lower) || lower[i].title == "" || lower[i].title == h[i].title {
			continue
		}
		whole := readColumn(strings.TrimSpace(span + " " + lower[i].title))
		switch {
		case words.Within(span, words.Edging) != "":
			h[i] = whole
		case lower[i].meaning != "":
			h[i] = lower[i]
			h[i].unit, h[i].qualifier = cmp.Or(h[i].unit, unitIn(span, true)), cmp.Or(h[i].qualifier, whole.qualifier)
		case h[i].meaning == "" || whole.meaning != "":
			h[i] = whole
		}
	}
	return h
}

// find returns the columns that have the meaning.
func (h header) find(meaning words.Meaning) (columns []int) {
	for i, c := range h {
		if c.meaning == meaning {
			columns = append(columns, i)
		}
	}
	return columns
}

func (h header) has(meanings ...words.Meaning) (count int) {
	for _, meaning := range meanings {
		if h.find(meaning) != nil {
			count++
		}
	}
	return count
}

// givesSizes reports whether the header can be that of parts, stock or defects.
func (h header) givesSizes(bars bool) bool {
	if bars {
		return h.has(words.Length, words.Width, words.Size) > 0
	}
	return h.has(words.Size) > 0 || h.has(words.Length, words.Width, words.Height, words.Depth) > 1
}

// worth ranks the ways to read a header.
func (h header) worth() (worth int) {
	for _, c := range h {
		for _, known := range []words.Meaning{c.meaning, c.unit, c.qualifier} {
			if known != "" && c.meaning != "" {
				worth++
			}
		}
	}
	return worth
}
