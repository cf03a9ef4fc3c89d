package model

import (
	"fmt"
	"math/big"
)

// Unit is what a job's lengths are measured in.
type Unit string

// The units of a job.
const (
	Millimetre Unit = "mm"
	Centimetre Unit = "cm"
	Metre      Unit = "m"
	Inch       Unit = "in"
)

var micronsIn = map[Unit]int64{Millimetre: 1000, Centimetre: 10_000, Metre: 1_000_000, Inch: 25_400}

// Valid reports whether u is one of the four units.
func (u Unit) Valid() bool { return micronsIn[u] != 0 }

// Convert restates l, given in u, in another unit. Only a metric length
// restated in inches can be inexact; it is rounded to the nearest billionth.
func (u Unit) Convert(l Length, to Unit) (converted Length, exact bool) {
	if u == to || l == 0 {
		return l, true
	}
	value := big.NewRat(int64(l), micronsIn[to])
	value.Mul(value, big.NewRat(micronsIn[u], 1))
	rounded, _ := new(big.Int).SetString(value.FloatString(0), 10)
	if !rounded.IsInt64() {
		return Length(rounded.Sign()) * (1<<63 - 1), false
	}
	return Length(rounded.Int64()), value.IsInt()
}

// FormatLength writes a length as the job's author would: a fraction if the job was
// typed in fractions, and otherwise a decimal. It never rounds.
func (j *Job) FormatLength(l Length) string {
	const step = One / 64
	if !j.Fractions || l <= 0 || l%step != 0 || l%One == 0 {
		return l.String()
	}
	fraction := big.NewRat(int64(l%One), One).String()
	if l < One {
		return fraction
	}
	return fmt.Sprintf("%d %s", l/One, fraction)
}

// FormatSize writes a length by a width, or for bars the length, without the unit.
func (j *Job) FormatSize(length, width Length) string {
	if j.Kind == Bars {
		return j.FormatLength(length)
	}
	return j.FormatLength(length) + " × " + j.FormatLength(width)
}

// FormatWithUnit writes a length and its unit. A metric length in an inch job,
// as plywood's thickness often is, goes back to millimetres.
func (j *Job) FormatWithUnit(l Length) string {
	if j.Unit == Inch && l%(One/1_000_000) != 0 {
		const hundredth = One / 100
		mm, _ := Inch.Convert(l, Millimetre)
		mm = (mm + hundredth/2) / hundredth * hundredth
		if back, _ := Millimetre.Convert(mm, Inch); back == l {
			return mm.String() + " mm"
		}
	}
	return j.FormatLength(l) + " " + string(j.Unit)
}
