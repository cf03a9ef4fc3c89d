package importers

import (
	"strings"

	"cutplan/importers/internal/measure"
	"cutplan/importers/internal/table"
	"cutplan/importers/internal/words"
	"cutplan/solver/model"
)

var barSettings = []words.Meaning{
	words.MaxParts, words.Line, words.AdjustSpeed, words.SetupTime, words.SortTime, words.Group, words.SetupWeight, words.SortWeight, words.ExtraStock,
}

// number reads a setting that is 0 or more. A percentage is given as a share, and says so.
func (s setting) number() (value float64, percent, ok bool) {
	text := measure.Tidy(s.value.Value)
	text, percent = strings.CutSuffix(text, "%")
	mark := measure.Mark(0)
	if s.value.Kind == table.Number {
		mark = measure.Point
	}
	number, err := measure.Number(strings.TrimSpace(text), mark)
	if err != nil || s.value.Kind == table.Date {
		return 0, false, false
	}
	if value, _ = number.Float64(); percent {
		value /= 100
	}
	return value, percent || strings.HasSuffix(s.value.Shown, "%"), true
}

// whole reads a setting into a count, or returns what it should have been.
func (s setting) whole(into *int) (wanted string) {
	value, _, ok := s.number()
	if *into = int(min(value, model.MaxPieces)); ok && float64(*into) == value || words.Is(s.value.Shown, words.Unlimited) && s.name == words.MaxParts {
		return ""
	}
	return "a whole number, 0 or more"
}

func (s setting) decimal(into *float64) (wanted string) {
	value, _, ok := s.number()
	if *into = value; !ok {
		return "a number, 0 or more, such as 2.5"
	}
	return ""
}

// applyToBars starts a line at the first of its settings. The others then have the figures of its paper.
func (b *builder) applyToBars(s setting) (wanted string) {
	to := &b.job.Settings
	switch {
	case s.name == words.MaxParts:
		return s.whole(&to.MaxParts)
	case s.name == words.Line && words.Is(s.value.Shown, words.No):
		to.Line = nil
		return ""
	case s.name == words.Line && !words.Is(s.value.Shown, words.Yes):
		return "yes or no"
	case to.Line == nil:
		to.Line = new(model.DefaultLine())
		to.Line.AdjustSpeed, _ = model.Millimetre.Convert(to.Line.AdjustSpeed, b.job.Unit)
	}
	switch line := to.Line; s.name {
	case words.AdjustSpeed:
		return b.applyLength(s, &line.AdjustSpeed)
	case words.Group:
		return s.whole(&line.Group)
	case words.ExtraStock:
		return s.whole(&line.ExtraStock)
	case words.Line:
		return ""
	default:
		return s.decimal(map[words.Meaning]*float64{
			words.SetupTime: &line.SetupTime, words.SortTime: &line.SortTime, words.SetupWeight: &line.SetupWeight, words.SortWeight: &line.SortWeight,
		}[s.name])
	}
}

// material reads a row's material. On a bar, a width is part of the section, and so of the material.
func (l *line) material() string {
	material := l.wording(words.Material)
	if l.job.Kind == model.Bars && l.text(words.Width) != "" {
		material = strings.TrimSpace(material + " " + l.job.FormatWithUnit(l.length(words.Width)) + " wide")
	}
	return material
}
