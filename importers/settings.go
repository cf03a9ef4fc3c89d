package importers

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"cutplan/importers/internal/measure"
	"cutplan/importers/internal/table"
	"cutplan/importers/internal/words"
	"cutplan/solver/model"
)

// setting is a name and its value, from a table or from the options.
type setting struct {
	name, unit words.Meaning
	value      table.Cell
	// percent is true if the name says so, as in "Scrap (%)".
	percent bool
	// place is empty for an option.
	place string
}

var (
	generalSettings = []words.Meaning{words.Job, words.Kind, words.Exact}
	cuttingSettings = []words.Meaning{words.Fractions, words.Kerf, words.Trim, words.Unit, words.MinOffcut, words.MinOffcutLength, words.CostPerCut}
	sheetSettings   = []words.Meaning{words.Stages, words.Cuts, words.MinOffcutWidth, words.CostPerMetre, words.Sizes}
	settingsOf      = map[model.Kind][]words.Meaning{
		model.Sheets: slices.Concat(cuttingSettings, sheetSettings), model.Bars: slices.Concat(cuttingSettings, barSettings), model.Lots: lotSettings,
	}
	settingNames = slices.Concat(cuttingSettings, sheetSettings, barSettings, lotSettings, generalSettings, weekSettings)
)

func settingName(title string) words.Meaning {
	plain := slices.DeleteFunc(words.Split(brackets.ReplaceAllString(title, " ")), func(word string) bool { return words.Is(word, words.Units...) })
	return cmp.Or(words.Of(title, settingNames...), words.Of(strings.Join(plain, " "), settingNames...))
}

// startsSetting is strict, since it looks at rows that may well be titles.
func startsSetting(row table.Row) bool {
	filled := row.Filled()
	if len(filled) < 2 {
		return false
	}
	switch settingName(filled[0]) {
	case words.Kerf, words.Trim, words.Stages, words.MaxParts, words.LotSize, words.Machines:
		return startsWithDigit(filled[1])
	case words.Unit:
		return words.Is(filled[1], words.Units...)
	}
	return false
}

// addSettings reads names with their values to the right, or a row of names above a row of values.
func (in *input) addSettings(t *table.Table, rows []table.Row) {
	for i := 0; i < len(rows); i++ {
		row, filled := rows[i], rows[i].Filled()
		if len(filled) > 1 && i+1 < len(rows) && settingName(filled[0]) != "" && settingName(filled[1]) != "" && len(filled) == len(slices.DeleteFunc(slices.Clone(filled), startsWithDigit)) {
			i++
			for column, cell := range row.Cells {
				in.addSetting(t, cell.Shown, rows[i], column)
			}
			continue
		}
		column := slices.IndexFunc(row.Cells, func(c table.Cell) bool { return c.Shown != "" })
		if isHeader := i == 0 && !holdsNumber(row) && settingName(filled[0]) == ""; !isHeader {
			in.addSetting(t, filled[0], row, column+1)
		}
	}
}

func (in *input) addSetting(t *table.Table, title string, row table.Row, column int) {
	switch name := settingName(title); {
	case row.Cell(column).Shown == "":
	case row.Hidden:
		in.noteRow(t, row, "skipped, hidden")
	case name == "":
		in.noteRow(t, row, "the setting "+quote(title)+" is unknown, and was skipped")
	default:
		unit := cmp.Or(unitIn(title, true), words.Of(row.Cell(column+1).Shown, words.Units...))
		in.settings = append(in.settings, setting{name, unit, row.Cell(column), strings.Contains(title, "%") || row.Cell(column+1).Shown == "%", t.At(row, column)})
	}
}

// settings lists those of the tables, and then those of the options.
func (b *builder) settings() []setting {
	o := b.options
	given := map[words.Meaning]string{words.Kerf: o.Kerf, words.Trim: o.Trim, words.Cuts: string(o.Cuts), words.MinOffcut: o.MinOffcut}
	if o.Stages != nil {
		given[words.Stages] = strconv.Itoa(*o.Stages)
	}
	for name, value := range o.Set {
		given[settingName(name)] = value
	}
	settings := slices.Clone(b.input.settings)
	// Line comes last, so that "no" undoes the others.
	for _, name := range append(slices.DeleteFunc(slices.Clone(settingNames), func(n words.Meaning) bool { return n == words.Line }), words.Line) {
		if value := strings.TrimSpace(given[name]); value != "" {
			settings = append(settings, setting{name: name, value: table.Cell{Shown: value, Value: value}})
		}
	}
	return settings
}

func (b *builder) applySettings() error {
	hasKerf := b.job.Kind == model.Lots || b.input.stockOnly || slices.ContainsFunc(b.input.jobs, func(j *model.Job) bool { return len(j.Parts) > 0 || j.Settings.Kerf > 0 })
	for _, s := range b.settings() {
		if !slices.Contains(generalSettings, s.name) && !slices.Contains(settingsOf[b.job.Kind], s.name) && !b.forWeeks(s) {
			b.note(fmt.Sprintf("The setting %s means nothing for %s, and was skipped.", quote(string(s.name)), b.job.Kind))
			continue
		}
		hasKerf = hasKerf || s.name == words.Kerf
		switch wanted := b.apply(s); {
		case wanted == "":
		case s.place == "":
			return fmt.Errorf("%w: the %s cannot be %s: give %s", ErrOption, s.name, quote(s.value.Shown), wanted)
		default:
			b.faults = append(b.faults, fmt.Sprintf("%s: the %s cannot be %s: type %s", s.place, s.name, quote(s.value.Shown), wanted))
		}
	}
	if !hasKerf {
		b.job.Settings.Kerf, _ = model.Millimetre.Convert(32*model.One/10, b.job.Unit)
		if b.job.Unit == model.Inch {
			b.job.Settings.Kerf = model.One / 8
		}
		b.routine++
		b.note(fmt.Sprintf("No kerf (the saw blade's width) was given, so %s was taken.", b.job.FormatWithUnit(b.job.Settings.Kerf)))
	}
	return nil
}

// apply returns what the value should have been, if it is wrong.
func (b *builder) apply(s setting) (wanted string) {
	switch {
	case b.forWeeks(s):
		return b.applyToWeeks(s)
	case slices.Contains(barSettings, s.name):
		return b.applyToBars(s)
	case slices.Contains(lotSettings, s.name):
		return b.applyToLots(s)
	case s.name == words.MinOffcut && b.job.Kind == model.Bars:
		s.name = words.MinOffcutLength
	}
	return b.applyToCutting(s)
}

func (b *builder) applyToCutting(s setting) (wanted string) {
	switch to, text := &b.job.Settings, s.value.Shown; s.name {
	case words.CostPerCut:
		return s.price(&to.CostPerCut)
	case words.CostPerMetre:
		return s.price(&to.CostPerMetre)
	case words.Sizes: // it was read before the parts
		if !words.Is(text, words.Finished, words.Cutting) {
			return "finished or cutting"
		}
	case words.Job:
		b.job.Name = text
	case words.Kind, words.Exact: // they were read before the tables
	case words.Fractions:
		b.job.Fractions = words.Is(text, words.Yes)
	case words.Unit:
		if !words.Is(text, words.Millimetres, words.Centimetres, words.Metres, words.Inches) {
			return "mm, cm, m or in"
		}
	case words.Cuts:
		if to.Cuts = map[words.Meaning]model.Cuts{words.Saw: model.Guillotine, words.Router: model.Free}[words.Of(text, words.Saw, words.Router)]; to.Cuts == "" {
			return "guillotine (a saw) or free (a router)"
		}
	case words.Stages:
		stages, err := strconv.Atoi(s.value.Value)
		if to.Stages = stages; stages < 0 || err != nil && !words.Is(text, words.Unlimited) {
			return "a whole number, or 0 for no limit"
		}
	case words.MinOffcut:
		return b.applyMinOffcut(s)
	default:
		return b.applyLength(s, map[words.Meaning]*model.Length{
			words.Kerf: &to.Kerf, words.Trim: &to.Trim, words.MinOffcutLength: &to.MinOffcutLength, words.MinOffcutWidth: &to.MinOffcutWidth,
		}[s.name])
	}
	return ""
}

func (b *builder) applyMinOffcut(s setting) (wanted string) {
	sides, err := measure.ParseSize(s.value.Value, measure.Point)
	if err != nil || len(sides) != 2 || sides[0].Value.Sign() <= 0 || sides[1].Value.Sign() <= 0 {
		return "a length by a width, such as 600 x 200"
	}
	b.job.Settings.MinOffcutLength, b.job.Settings.MinOffcutWidth = b.allowance(s, sides[0]), b.allowance(s, sides[1])
	return ""
}

func (b *builder) applyLength(s setting, into *model.Length) (wanted string) {
	_, open := measure.Marks(s.value.Value) // no setting is in the thousands
	length, err := measure.ParseLength(s.value.Value, open)
	if err != nil || length.Value.Sign() < 0 || s.value.Kind == table.Date {
		return "a size of 0 or more, such as 3.2 or 0.125"
	}
	*into = b.allowance(s, length)
	return ""
}

// allowance restates a setting in the job's unit. It rounds up, which is always safe.
func (b *builder) allowance(s setting, length measure.Length) model.Length {
	const step = model.One / 1000
	length.Exact = b.input.exact
	most := map[words.Meaning]model.Length{words.Kerf: 20, words.Trim: 150}[s.name]
	fixed, unit := b.plausible(length, s.unit, cmp.Or(most, 10_000), string(s.name))
	converted, exact := unit.Convert(fixed, b.job.Unit)
	if !exact && converted < model.MaxLength {
		converted = (converted + step - 1) / step * step
		b.note(fmt.Sprintf("The %s of %v %s was rounded up to %s.", s.name, fixed, unit, b.job.FormatWithUnit(converted)))
	}
	return converted
}
