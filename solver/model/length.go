// Package model holds jobs and plans, and reads and writes them as JSON.
// It imports nothing else of Cutplan's.
package model

import (
	"fmt"
	"math/big"
	"regexp"
	"strconv"
	"strings"
)

// Length is an exact distance, in billionths of the job's unit. That holds
// 0.001 mm and 1/64 in without rounding, in any unit that can spell them.
type Length int64

// Money is an exact price, in billionths of the shop's currency.
type Money int64

// One is a length of one unit, or a price of one.
const One = 1_000_000_000

// The exponent is short so that no number can demand a huge allocation.
var decimalForm = regexp.MustCompile(`^-?\d{1,40}(\.\d{1,60})?([eE][-+]?\d{1,3})?$`)

func parseDecimal(text string) (int64, error) {
	if whole, err := strconv.ParseInt(text, 10, 32); err == nil {
		return whole * One, nil
	}
	if whole, part, _ := strings.Cut(text, "."); len(whole) < 10 && len(part) < 10 && part != "" { // most others need no big number
		w, errWhole := strconv.ParseUint(whole, 10, 32)
		p, errPart := strconv.ParseUint(part+"000000000"[len(part):], 10, 32)
		if errWhole == nil && errPart == nil {
			return int64(w*One + p), nil
		}
	}
	if !decimalForm.MatchString(text) {
		return 0, fmt.Errorf("%.40s is not a number: write digits without quotes, such as 720.5", text)
	}
	value, _ := new(big.Rat).SetString(text)
	rounded, _ := new(big.Int).SetString(value.Mul(value, big.NewRat(One, 1)).FloatString(0), 10)
	if !rounded.IsInt64() {
		return 0, fmt.Errorf("%.40s is too large", text)
	}
	return rounded.Int64(), nil
}

func formatDecimal(value int64) string {
	if value < 0 {
		return "-" + formatDecimal(-max(value, -1<<63+1))
	}
	whole := strconv.FormatInt(value/One, 10)
	if value%One == 0 {
		return whole
	}
	return whole + "." + strings.TrimRight(strconv.FormatInt(One+value%One, 10)[1:], "0")
}

// String is the length as a decimal, with no digit added or lost.
func (l Length) String() string { return formatDecimal(int64(l)) }

// Float is the length in units, for drawing and statistics. It never decides a fit.
func (l Length) Float() float64 { return float64(l) / One }

// MarshalJSON writes the exact decimal.
func (l Length) MarshalJSON() ([]byte, error) { return []byte(l.String()), nil }

// UnmarshalJSON reads a decimal. Digits past the ninth place are the noise of
// some other program's floating point, and are rounded.
func (l *Length) UnmarshalJSON(text []byte) error {
	value, err := parseDecimal(string(text))
	*l = Length(value)
	return err
}

// Float is the price as a plain number.
func (m Money) Float() float64 { return float64(m) / One }

// MarshalJSON writes the exact decimal.
func (m Money) MarshalJSON() ([]byte, error) { return Length(m).MarshalJSON() }

// UnmarshalJSON reads a decimal.
func (m *Money) UnmarshalJSON(text []byte) error { return (*Length)(m).UnmarshalJSON(text) }
