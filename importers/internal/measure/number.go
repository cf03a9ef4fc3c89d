// Package measure reads numbers and lengths as people write them.
package measure

import (
	"errors"
	"math/big"
	"regexp"
	"strings"
)

// Mark is a decimal mark, or zero if that is unknown.
type Mark byte

// The decimal marks.
const (
	Point Mark = '.'
	Comma Mark = ','
)

// Other is the mark that groups thousands where m marks decimals.
func (m Mark) Other() Mark { return Point + Comma - m }

var (
	// ErrAmbiguous is for a number such as 1.200, when the decimal mark is unknown.
	ErrAmbiguous = errors.New("ambiguous")
	errNoNumber  = errors.New("not a number")

	digitRun  = regexp.MustCompile(`[\d.,]*\d`)
	ambiguous = regexp.MustCompile(`^[1-9]\d{0,2}[.,]\d{3}$`)
	grouped   = regexp.MustCompile(`^[1-9]\d{0,2}([ ']\d{3})+([.,]\d+)?$`)
	forms     = map[Mark]*regexp.Regexp{
		Point: regexp.MustCompile(`^(\d{1,30}\.?|\d{0,30}\.\d{1,40}|[1-9]\d{0,2}(,\d{3}){1,9}(\.\d{1,40})?)([eE][-+]?\d{1,2})?$`),
		Comma: regexp.MustCompile(`^(\d{1,30}|\d{0,30},\d{1,40}|[1-9]\d{0,2}(\.\d{3}){1,9}(,\d{1,40})?)([eE][-+]?\d{1,2})?$`),
	}
)

// Number reads a decimal without a sign. The mark settles only what the number itself leaves open.
func Number(text string, mark Mark) (*big.Rat, error) {
	if n, ok := smallWhole(text); ok {
		return big.NewRat(n, 1), nil
	}
	if n, scale, ok := shortDecimal(text); ok {
		return big.NewRat(n, scale), nil
	}
	if grouped.MatchString(text) {
		text = strings.NewReplacer(" ", "", "'", "").Replace(text)
	}
	if !ambiguous.MatchString(text) {
		if mark = Point; !forms[Point].MatchString(text) {
			mark = Comma
		}
	}
	if mark == 0 {
		return nil, ErrAmbiguous
	}
	if !forms[mark].MatchString(text) {
		return nil, errNoNumber
	}
	text = strings.ReplaceAll(text, string(mark.Other()), "")
	value, _ := new(big.Rat).SetString(strings.ReplaceAll(text, ",", "."))
	return value, nil
}

func smallWhole(text string) (n int64, ok bool) {
	for _, digit := range []byte(text) {
		if digit < '0' || digit > '9' {
			return 0, false
		}
		n = 10*n + int64(digit-'0')
	}
	return n, text != "" && len(text) < 18
}

// shortDecimal spares the commonest numbers, such as 720.5 or 62,50, the regular expressions.
func shortDecimal(text string) (n, scale int64, ok bool) {
	mark := strings.IndexAny(text, ".,")
	if mark < 0 || mark > 12 || len(text)-mark > 3 {
		return 0, 0, false
	}
	whole, before := smallWhole(text[:mark])
	part, after := smallWhole(text[mark+1:])
	scale = []int64{1, 10, 100}[len(text)-mark-1]
	return whole*scale + part, scale, before && after
}

// Marks tells which decimal marks the numbers of a text show for certain, and
// the mark in the first that could be read either way.
func Marks(text string) (certain, open Mark) {
	if !strings.ContainsAny(text, ".,") {
		return 0, 0
	}
	if _, _, ok := shortDecimal(text); ok {
		return Mark(text[strings.IndexAny(text, ".,")]), 0
	}
	for _, run := range digitRun.FindAllString(text, -1) {
		switch {
		case !strings.ContainsAny(run, ".,"):
		case ambiguous.MatchString(run):
			open = Mark(run[len(run)-4])
		case forms[Point].MatchString(run):
			certain = Point
		case forms[Comma].MatchString(run):
			certain = Comma
		}
	}
	return certain, open
}
