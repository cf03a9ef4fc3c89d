// Package words knows what shops call things, in every language that has a
// file under languages/. A line there is "meaning: word, word, ...".
package words

import (
	"embed"
	"io/fs"
	"slices"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

//go:embed languages/*.txt
var languages embed.FS

// Meaning is a name before a colon in the language files.
type Meaning string

// What a column can hold.
const (
	Length      Meaning = "length"
	Width       Meaning = "width"
	Height      Meaning = "height"
	Depth       Meaning = "depth"
	Thickness   Meaning = "thickness"
	Size        Meaning = "size"
	Quantity    Meaning = "quantity"
	ID          Meaning = "id"
	Name        Meaning = "name"
	Part        Meaning = "part"
	Description Meaning = "description"
	Sheet       Meaning = "sheet"
	Material    Meaning = "material"
	Type        Meaning = "type"
	Grain       Meaning = "grain"
	Rotate      Meaning = "rotate"
	Hides       Meaning = "hides"
	Enabled     Meaning = "enabled"
	Cost        Meaning = "cost"
	Offcut      Meaning = "offcut"
	Outline     Meaning = "outline"
	X           Meaning = "x"
	Y           Meaning = "y"
	Unit        Meaning = "unit"
	Ignore      Meaning = "ignore"
	Order       Meaning = "order"
	Place       Meaning = "place"
)

// Columns lists the meanings of a column. A word with two takes the earlier.
var Columns = []Meaning{
	Length, Width, Height, Depth, Thickness, Size, Quantity, ID, Name, Part, Description, Sheet,
	Material, Type, Grain, Rotate, Hides, Enabled, Cost, Offcut, Outline, X, Y, Unit, Ignore, Order, Place, Week, Product, Quality, Practice,
}

// The columns of edge banding, and what they can say.
const (
	EdgeL1         Meaning = "edge l1"
	EdgeL2         Meaning = "edge l2"
	EdgeW1         Meaning = "edge w1"
	EdgeW2         Meaning = "edge w2"
	BandName       Meaning = "band name"
	BandThickness  Meaning = "band thickness"
	FinishedLength Meaning = "finished length"
	FinishedWidth  Meaning = "finished width"
	AllEdges       Meaning = "all edges"
)

// The columns and settings of a forecast.
const (
	Week          Meaning = "week"
	Product       Meaning = "product"
	Quality       Meaning = "quality"
	Practice      Meaning = "practice"
	LeadTime      Meaning = "lead time"
	BetterQuality Meaning = "better quality"
	BetterPrice   Meaning = "better price"
)

// Words that qualify a column's name.
const (
	Cutting  Meaning = "cutting"
	Finished Meaning = "finished"
	Edging   Meaning = "edging"
	Filler   Meaning = "filler"
)

// What a tab can hold.
const (
	Parts    Meaning = "parts"
	Stock    Meaning = "stock"
	Defects  Meaning = "defects"
	Settings Meaning = "settings"
)

// The settings.
const (
	Job             Meaning = "job"
	Kind            Meaning = "kind"
	Exact           Meaning = "exact"
	Fractions       Meaning = "fractions"
	Kerf            Meaning = "kerf"
	Trim            Meaning = "trim"
	Cuts            Meaning = "cuts"
	Stages          Meaning = "stages"
	MinOffcut       Meaning = "min offcut"
	MinOffcutLength Meaning = "min offcut length"
	MinOffcutWidth  Meaning = "min offcut width"
	CostPerCut      Meaning = "cost per cut"
	CostPerMetre    Meaning = "cost per metre"
	Sizes           Meaning = "sizes"
)

// The settings of bars.
const (
	MaxParts    Meaning = "max parts"
	Line        Meaning = "line"
	AdjustSpeed Meaning = "adjust speed"
	SetupTime   Meaning = "setup time"
	SortTime    Meaning = "sort time"
	Group       Meaning = "group"
	SetupWeight Meaning = "setup weight"
	SortWeight  Meaning = "sort weight"
	ExtraStock  Meaning = "extra stock"
)

// The columns, tabs and settings of lots.
const (
	Bin          Meaning = "bin"
	Bins         Meaning = "bins"
	LotType      Meaning = "lot type"
	Sample       Meaning = "sample"
	Value        Meaning = "value"
	From         Meaning = "from"
	To           Meaning = "to"
	Range        Meaning = "range"
	PartNumber   Meaning = "part number"
	Demand       Meaning = "demand"
	Due          Meaning = "due"
	OnHand       Meaning = "on hand"
	Samples      Meaning = "samples"
	LotSize      Meaning = "lot size"
	Scrap        Meaning = "scrap"
	Machines     Meaning = "machines"
	HoursPerLot  Meaning = "hours per lot"
	HoursPerDay  Meaning = "hours per day"
	Start        Meaning = "start"
	Buffer       Meaning = "buffer"
	ServiceLevel Meaning = "service level"
	Dates        Meaning = "dates"
	DayFirst     Meaning = "day first"
	MonthFirst   Meaning = "month first"
)

// What a cell can say.
const (
	Yes       Meaning = "yes"
	No        Meaning = "no"
	Along     Meaning = "along"
	Across    Meaning = "across"
	AnyWay    Meaning = "any way"
	Unlimited Meaning = "unlimited"
	Saw       Meaning = "saw"
	Router    Meaning = "router"
	Total     Meaning = "total"
	Hardware  Meaning = "hardware"
	Pieces    Meaning = "pieces"
	Bar       Meaning = "bar"
)

// The units.
const (
	Millimetres Meaning = "mm"
	Centimetres Meaning = "cm"
	Metres      Meaning = "m"
	Inches      Meaning = "in"
	Feet        Meaning = "ft"
)

// Units lists them.
var Units = []Meaning{Millimetres, Centimetres, Metres, Inches, Feet}

var vocabulary = sync.OnceValue(func() map[string][]Meaning {
	meanings := map[string][]Meaning{}
	files, _ := fs.Glob(languages, "languages/*.txt") // embedded files cannot fail to read
	for _, file := range files {
		text, _ := languages.ReadFile(file)
		for line := range strings.Lines(string(text)) {
			meaning, list, _ := strings.Cut(line, ":")
			for word := range strings.SplitSeq(list, ",") {
				if key := key(word); key != "" {
					meanings[key] = append(meanings[key], Meaning(meaning))
				}
			}
		}
	}
	return meanings
})

// Of returns the first of the meanings that the text has, or "".
func Of(text string, meanings ...Meaning) Meaning {
	known := vocabulary()[key(text)]
	for _, meaning := range meanings {
		if slices.Contains(known, meaning) {
			return meaning
		}
	}
	return ""
}

// Is reports whether the text has one of the meanings.
func Is(text string, meanings ...Meaning) bool { return Of(text, meanings...) != "" }

// Within returns the first of the meanings that the text or a word of it has, or "".
func Within(text string, meanings ...Meaning) Meaning {
	for _, word := range append([]string{text}, Split(text)...) {
		if meaning := Of(word, meanings...); meaning != "" {
			return meaning
		}
	}
	return ""
}

// Near returns the meaning of a long word that is one slip of the finger away, or "".
func Near(text string, meanings ...Meaning) Meaning {
	const shortest = 6
	typed := key(text)
	if len(typed) < shortest || strings.ContainsAny(typed, "0123456789") {
		return ""
	}
	var near []Meaning
	for word, known := range vocabulary() {
		if len(word) > shortest && oneSlip(typed, word) {
			near = append(near, known...)
		}
	}
	if i := slices.IndexFunc(meanings, func(meaning Meaning) bool { return slices.Contains(near, meaning) }); i >= 0 {
		return meanings[i]
	}
	return ""
}

// oneSlip reports whether a letter was dropped, or two neighbours were swapped.
func oneSlip(typed, word string) bool {
	for i := range len(word) - 1 {
		if i >= len(typed) || typed[i] != word[i] {
			return typed[min(i, len(typed)):] == word[i+1:] || typed[min(i, len(typed)):] == word[i+1:i+2]+word[i:i+1]+word[i+2:]
		}
	}
	return false
}

// Known counts the words of a text that are in the vocabulary.
func Known(text string) (count int) {
	for _, word := range Split(text) {
		if len(word) > 1 && vocabulary()[word] != nil {
			count++
		}
	}
	return count
}

// key is the same for spellings that differ in case, accents, spacing or
// punctuation. A text of symbols alone, such as a tick, is its own key.
func key(text string) string {
	if strings.Trim(text, "0123456789abcdefghijklmnopqrstuvwxyz") == "" { // most cells are so plain, or empty
		return text
	}
	if words := Split(text); len(words) > 0 {
		return strings.Join(words, "")
	}
	return strings.TrimSpace(text)
}

var plainLetters = strings.NewReplacer("ł", "l", "ß", "ss", "ø", "o", "œ", "oe")

// Split returns the words of a text, in small letters without accents. It also parts "CutLength".
func Split(text string) (words []string) {
	var word []rune
	flush := func() {
		if len(word) > 0 {
			words, word = append(words, plainLetters.Replace(string(word))), word[:0]
		}
	}
	small := 0 // letters in a row
	for _, r := range norm.NFKD.String(text) {
		switch {
		case unicode.In(r, unicode.Mn, unicode.Cf):
			continue
		case !unicode.IsLetter(r) && !unicode.IsDigit(r):
			flush()
		case unicode.IsUpper(r) && small > 1:
			flush()
			fallthrough
		default:
			word = append(word, unicode.ToLower(r))
		}
		if small++; !unicode.IsLower(r) {
			small = 0
		}
	}
	flush()
	return words
}
