package importers

import (
	"cmp"
	"errors"
	"fmt"

	"cutplan/importers/internal/measure"
	"cutplan/importers/internal/table"
	"cutplan/importers/internal/words"
	"cutplan/solver/model"
)

// These read what is typed in the window, by the rules that hold for a cell of a file.

// ParseLength reads 720, 396,5 mm or 23 7/16, in a unit. It may be negative. A metric
// length in inches is rounded to the nearest billionth. fraction is true if it was typed as one.
func ParseLength(text string, unit model.Unit) (length model.Length, fraction bool, err error) {
	typed, err := measure.ParseLength(text, 0)
	if _, open := measure.Marks(text); errors.Is(err, measure.ErrAmbiguous) {
		if typed, err = measure.ParseLength(text, open); err == nil && cmp.Or(typed.Unit, words.Meaning(unit)) == words.Millimetres {
			if size, _ := typed.Value.Float64(); size < 20 {
				return 0, false, errors.New(quote(text) + " could be thousands or decimals: type it as 1200 or as 1.2")
			}
		}
	}
	if err != nil {
		return 0, false, errors.New(quote(text) + " is not a size: type one number, such as 720, 720.5 or 23 7/16")
	}
	fixed, from, _ := typed.Fixed(words.Meaning(unit))
	if length, _ = from.Convert(fixed, unit); max(length, -length) > model.MaxLength {
		return 0, false, errors.New(quote(text) + " is too large for a size: check the number and its unit")
	}
	return length, typed.Fraction && from == unit, nil
}

// ParseBins reads "3-7, 9", of bins up to the last.
func ParseBins(text string, last int) ([]int, error) {
	if bins := parseBins(text, last); bins != nil {
		return bins, nil
	}
	return nil, fmt.Errorf("%s is not a list of bins from 1 to %d: type them as 3-7, 9", quote(text), last)
}

// ParseDate reads a date that can mean only one day.
func ParseDate(text string) (model.Date, error) {
	if day, month := readings(text); max(day, month) != "" && (day == month || min(day, month) == "") {
		return max(day, month), nil
	}
	return "", errors.New("the date " + quote(text) + " is unclear: type a date such as 2027-01-15")
}

// ParseMoney reads a price, with either decimal mark and any currency sign.
func ParseMoney(text string) (model.Money, error) {
	cost, err := readMoney(text, 0)
	if err != nil {
		return 0, errors.New(quote(text) + " is not a price: type a number, 0 or more, or leave the cell empty")
	}
	return cost, nil
}

// ParseAnswer reads yes or no, in any language that the importer knows.
func ParseAnswer(text string) (bool, error) {
	if !words.Is(text, words.Yes, words.No) {
		return false, errors.New(quote(text) + " is not an answer: type yes or no")
	}
	return words.Is(text, words.Yes), nil
}

// Apply changes a job's settings, which are named as in Options.Set. On an error the job is as it was.
func Apply(job *model.Job, set map[string]string) error {
	changed := *job
	if line := job.Settings.Line; line != nil {
		changed.Settings.Line = new(*line)
	}
	b := &builder{input: &input{stockOnly: true}, options: Options{Set: set}, job: &changed, bareUnit: words.Meaning(job.Unit)}
	if err := cmp.Or(b.checkOptions(), b.applySettings()); err != nil {
		return err
	}
	*job = changed
	return nil
}

func (s setting) price(into *model.Money) (wanted string) {
	cost, err := readMoney(s.value.Value, map[bool]measure.Mark{true: measure.Point}[s.value.Kind == table.Number])
	if *into = cost; err != nil {
		return "a price of 0 or more, such as 0.25"
	}
	return ""
}
