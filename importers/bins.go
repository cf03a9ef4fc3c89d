package importers

import (
	"fmt"
	"math/big"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"cutplan/importers/internal/measure"
	"cutplan/importers/internal/table"
	"cutplan/importers/internal/words"
	"cutplan/solver/model"
)

// An interval of operating values holds its low end, and not its high one.
type interval struct{ low, high *big.Rat }

var (
	binRange  = regexp.MustCompile(`^(\d{1,4})(?:-(\d{1,4}))?$`)
	rangeMark = regexp.MustCompile(`\s*(?:-|—|\.\.+|\bto\b)\s*`)
)

// parseBins reads "3-7, 9". It returns nil for anything else, and for bins beyond the last.
func parseBins(text string, last int) (bins []int) {
	for _, item := range strings.FieldsFunc(rangeMark.ReplaceAllString(measure.Tidy(text), "-"), func(r rune) bool { return strings.ContainsRune(",; ", r) }) {
		ends := binRange.FindStringSubmatch(item)
		if ends == nil {
			return nil
		}
		low, _ := strconv.Atoi(ends[1])
		high, err := strconv.Atoi(ends[2])
		if err != nil {
			high = low
		}
		if low < 1 || high < low || high > last {
			return nil
		}
		for ; low <= high; low++ {
			bins = append(bins, low)
		}
	}
	slices.Sort(bins)
	return slices.Compact(bins)
}

func (l *line) bins(column words.Meaning, last int) []int {
	cell, ok := l.value(column)
	bins := parseBins(cell.Value, last)
	if ok && bins == nil {
		l.fail(column, fmt.Sprintf("%s is not a list of bins from 1 to %d: type them as 3-7, 9", quote(cell.Shown), last))
	}
	return bins
}

// bin is the row's one bin, given by its number or by a measured value. It is 0 if there is none.
func (l *line) bin() int {
	if l.in.column(words.Bin) >= 0 {
		l.need(words.Bin)
		bins := l.bins(words.Bin, model.MaxBins)
		if len(bins) > 1 {
			l.fail(words.Bin, "the row names several bins: give each its own")
		}
		return append(bins, 0)[0]
	}
	value := l.decimal(words.Value, l.cell(words.Value).Value)
	if value != nil && len(l.intervals) == 0 {
		l.fail(words.Value, "a measured value needs the bins' intervals: add a tab with the columns Bin, From and To")
	}
	for bin, i := range l.intervals {
		if value != nil && i.low != nil && i.low.Cmp(value) <= 0 && value.Cmp(i.high) < 0 {
			return bin + 1
		}
	}
	if l.faults == nil {
		l.remark("the value lies in no bin, so the piece was not counted")
	}
	return 0
}

func (l *line) decimal(column words.Meaning, text string) *big.Rat {
	mark := l.in.mark
	if l.cell(column).Kind == table.Number {
		mark = measure.Point
	}
	value, err := measure.Number(measure.Tidy(text), mark)
	if err != nil || l.cell(column).Kind == table.Date {
		l.failNumber(column, err, "an operating value or range: type a number such as 12.5, or a range such as 10 to 15 in a cell formatted as Text")
		return nil
	}
	return value
}

// span reads the row's operating range, from two cells or one. ok is false if it has none, or a bad one.
func (l *line) span() (i interval, ok bool) {
	column := words.Range
	switch ends := rangeMark.Split(measure.Tidy(l.cell(words.Range).Value), 2); {
	case ends[0] != "":
		i = interval{l.decimal(column, ends[0]), l.decimal(column, ends[len(ends)-1])}
	case l.text(words.From)+l.text(words.To) != "" && l.in.column(words.To) >= 0:
		i, column = interval{l.decimal(words.From, l.cell(words.From).Value), l.decimal(words.To, l.cell(words.To).Value)}, words.To
	}
	if ok = i.low != nil && i.high != nil; ok && i.low.Cmp(i.high) >= 0 {
		l.fail(column, "the range does not rise: type its low end, then its high end")
		return i, false
	}
	return i, ok
}

func (l *line) interval() (keep func()) {
	bin := l.bin()
	i, ok := l.span()
	if !ok && l.faults == nil {
		l.fail(words.Bin, "the bin has no interval: give its From and To")
	}
	for other, o := range l.intervals {
		if ok && o.low != nil && (other+1 == bin || o.low.Cmp(i.high) < 0 && i.low.Cmp(o.high) < 0) {
			l.fail(words.Bin, fmt.Sprintf("this repeats or overlaps bin %d: give each bin one interval of its own", other+1))
		}
	}
	return func() {
		l.intervals = append(l.intervals, make([]interval, max(0, bin-len(l.intervals)))...)
		l.intervals[bin-1] = i
	}
}

// accepted is the row's bins, or those wholly within its operating range. It is nil if the row gives neither.
func (l *line) accepted() (bins []int) {
	for _, column := range []words.Meaning{words.Bins, words.Bin} {
		if l.text(column) != "" {
			return l.bins(column, l.job.Bins())
		}
	}
	span, ok := l.span()
	for bin, i := range l.intervals {
		switch {
		case !ok || i.low == nil:
		case span.low.Cmp(i.low) <= 0 && i.high.Cmp(span.high) <= 0:
			bins = append(bins, bin+1)
		case span.low.Cmp(i.high) < 0 && i.low.Cmp(span.high) < 0:
			l.remark("a bin that lies only partly in the operating range was left out")
		}
	}
	if ok && bins == nil {
		l.fail(map[bool]words.Meaning{true: words.Range, false: words.From}[l.text(words.Range) != ""],
			"no bin lies wholly in this range: widen it, or list the bins' intervals on a tab with the columns Bin, From and To")
	}
	return bins
}
