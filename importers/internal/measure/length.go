package measure

import (
	"errors"
	"math/big"
	"regexp"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"cutplan/importers/internal/words"
	"cutplan/solver/model"
)

// Length is a length as it was written.
type Length struct {
	Value *big.Rat
	// Unit is empty for a bare number.
	Unit     words.Meaning
	Fraction bool
	// Exact keeps every digit that a model.Length can hold.
	Exact bool
}

var (
	marks = strings.NewReplacer("′′", `"`, "''", `"`, "’’", `"`, "“", `"`, "”", `"`, "„", `"`, "′", "'", "’", "'", "‘", "'", "⁄", "/", "−", "-", "–", "-")

	feetFirst = regexp.MustCompile(`^(\d+) ?(?:'|ft\.?|feet|foot)[ -]*(\d.*)$`)
	fraction  = regexp.MustCompile(`^(?:(\d{1,9})(?: | ?[-+] ?))?(\d{1,4}) ?/ ?([1-9]\d{0,3})$`)
	separator = regexp.MustCompile(`(?i)[x×*х]| by `)
)

// Tidy spells a text's spaces, quotes, digits and fractions in ASCII.
func Tidy(text string) string {
	if strings.Trim(text, "0123456789.,") == "" {
		return text
	}
	var spaced strings.Builder
	for _, r := range text {
		switch {
		case unicode.Is(unicode.Cf, r):
			continue
		case r >= '¼' && r <= '¾' || r >= '⅐' && r <= '⅞':
			spaced.WriteByte(' ') // or 34½ would become 341/2
		}
		spaced.WriteRune(r)
	}
	// A leading apostrophe is how a spreadsheet is told to keep a number as text.
	return strings.TrimLeft(strings.Join(strings.Fields(marks.Replace(norm.NFKC.String(spaced.String()))), " "), "'~≈ ")
}

// ParseLength reads 720, 396,5 mm, 23 7/16, 23-7/16" or 1' 11 1/2".
func ParseLength(text string, mark Mark) (Length, error) {
	text, negative := strings.CutPrefix(Tidy(text), "-")
	length, err := parseLength(strings.TrimPrefix(text, "+"), mark)
	if err == nil && negative {
		length.Value.Neg(length.Value)
	}
	return length, err
}

func parseLength(text string, mark Mark) (length Length, err error) {
	end := strings.LastIndexFunc(text, unicode.IsDigit) + 1
	if end < len(text) && text[end:] != "." {
		if length.Unit = words.Of(text[end:], words.Units...); length.Unit == "" {
			return length, errNoNumber
		}
	}
	number := text[:end]
	if length.Value, err = Number(number, mark); !errors.Is(err, errNoNumber) {
		return length, err
	}
	if parts := feetFirst.FindStringSubmatch(number); parts != nil && (length.Unit == "" || length.Unit == words.Inches) {
		feet, _ := new(big.Rat).SetString(strings.TrimLeft(parts[1], "0") + ".0")
		if length, err = parseLength(parts[2], mark); err == nil {
			length.Value.Add(length.Value, feet.Mul(feet, big.NewRat(12, 1)))
		}
		length.Unit = words.Inches
		return length, err
	}
	parts := fraction.FindStringSubmatch(number)
	if parts == nil {
		return length, errNoNumber
	}
	whole, _ := smallWhole(parts[1])
	above, _ := smallWhole(parts[2])
	below, _ := smallWhole(parts[3])
	// 550/560 is a choice of two sizes, and 237/16 has lost its space.
	if above >= below || below > 128 {
		return length, errNoNumber
	}
	length.Value, length.Fraction = big.NewRat(whole*below+above, below), true
	return length, nil
}

// ParseSize reads two or three lengths, as in 720 × 560 × 18 mm. A unit at the end is that of them all.
func ParseSize(text string, mark Mark) ([]Length, error) {
	if strings.Trim(text, "0123456789.,") == "" {
		return nil, errNoNumber
	}
	sides := separator.Split(text, -1)
	if len(sides) < 2 || len(sides) > 3 {
		return nil, errNoNumber
	}
	lengths := make([]Length, len(sides))
	bare := true
	for i, side := range sides {
		var err error
		if lengths[i], err = ParseLength(side, mark); err != nil {
			return nil, err
		}
		bare = bare && (i == len(sides)-1 || lengths[i].Unit == "")
	}
	for i := 0; bare && i < len(lengths); i++ {
		lengths[i].Unit = lengths[len(lengths)-1].Unit
	}
	return lengths, nil
}

// Fixed returns the length in its unit, with feet as inches. A bare number is in the given
// unit. Digits finer than a thousandth of a millimetre, or a millionth of an inch, are rounded.
func (l Length) Fixed(bare words.Meaning) (fixed model.Length, unit model.Unit, rounded bool) {
	if l.Unit != "" {
		bare = l.Unit
	}
	scale := int64(model.One)
	if bare == words.Feet {
		bare, scale = words.Inches, 12*model.One
	}
	step := int64(1000)
	switch bare {
	case words.Millimetres:
		step = 1_000_000
	case words.Centimetres:
		step = 100_000
	}
	if l.Exact || l.Fraction && 512%l.Value.Denom().Int64() == 0 {
		step = 1
	}
	steps := new(big.Rat).Mul(l.Value, big.NewRat(scale/step, 1))
	whole := steps.Num()
	if !steps.IsInt() {
		whole, _ = new(big.Int).SetString(steps.FloatString(0), 10)
	}
	if whole.CmpAbs(big.NewInt(2*int64(model.MaxLength)/step)) > 0 {
		return 2 * model.MaxLength * model.Length(whole.Sign()), model.Unit(bare), false
	}
	return model.Length(whole.Int64() * step), model.Unit(bare), !steps.IsInt()
}
