package importers

import (
	"cmp"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"cutplan/importers/internal/measure"
	"cutplan/importers/internal/words"
	"cutplan/solver/model"
)

// builder makes a job of the input.
type builder struct {
	report
	lots
	input       *input
	options     Options
	job         *model.Job
	bareUnit    words.Meaning
	unitGuessed bool
	// inexact is true once a size could not be spelled in the job's unit.
	inexact bool
	// routine counts the notes that only say which default was taken.
	routine           int
	marked            map[Cell]string
	partIDs, stockIDs ids
	stockNamed        map[string][]namedStock
	bandNamed         map[string]int
	// off has the list and the place of each row that is switched off.
	off           map[[2]int]bool
	sizesFinished bool
	weeks         Weeks
	// products has the rows of each product's parts.
	products map[string][]int
}

// build shows the job in the given unit, or if that is empty, in the input's own.
func build(in *input, options Options, unit model.Unit) (*builder, error) {
	b := &builder{input: in, options: options, marked: map[Cell]string{}, partIDs: ids{}, stockIDs: ids{}, stockNamed: map[string][]namedStock{},
		bandNamed: map[string]int{}, off: map[[2]int]bool{}, products: map[string][]int{}}
	b.weeks = Weeks{Demands: map[int]map[int]int{}, Supplies: map[string]Supply{}, LeadTime: 1, ServiceLevel: 0.95, BetterQuality: 0.9}
	if options.Unit != "" && !options.Unit.Valid() {
		return b, fmt.Errorf("%w: the unit cannot be %s: give mm, cm, m or in", ErrOption, quote(string(options.Unit)))
	}
	bare, shown := b.findUnits()
	b.bareUnit = bare
	b.unitGuessed = options.Unit == "" && len(in.jobs) == 0 && !slices.ContainsFunc(in.settings, func(s setting) bool { return s.name == words.Unit })
	b.job = &model.Job{Format: model.Format, Kind: in.kind, Unit: cmp.Or(unit, shown)}
	build := b.buildCutting
	if in.kind == model.Lots {
		build = b.buildLots
	}
	if err := cmp.Or(b.checkOptions(), build()); err != nil {
		return b, err
	}
	if b.setAside(); in.stockOnly {
		return b, b.checkStock()
	}
	if len(in.jobs) == 0 && !in.exact {
		b.job.Name = cmp.Or(b.job.Name, stem(in.names[0]))
	}
	if err := b.job.Validate(); err != nil {
		return b, fmt.Errorf("%s: %w%s", strings.Join(in.names, ", "), err, strings.Join(slices.Concat([]string{""}, in.list(), b.list()), "\n"))
	}
	return b, nil
}

func (b *builder) checkOptions() error {
	if kind := b.job.Kind; len(b.options.Sheets) > 0 && kind != model.Sheets || len(b.options.Bars) > 0 && kind != model.Bars {
		return fmt.Errorf("%w: this is a job of %s, and the stock given is not", ErrOption, kind)
	}
	for _, name := range slices.Sorted(maps.Keys(b.options.Set)) {
		if settingName(name) == "" {
			return fmt.Errorf("%w: there is no setting %s", ErrOption, quote(name))
		}
	}
	if b.job.Kind == model.Lots && (b.options.Stock != nil || b.input.stockOnly && b.input.names != nil || b.input.forecasting) {
		return fmt.Errorf("%w: this is a job of lots, and the inventory and the forecast are for sheets and bars", ErrOption)
	}
	return nil
}

func (b *builder) buildCutting() error {
	if b.job.Kind == model.Sheets {
		b.job.Settings.Cuts = model.Guillotine
	}
	for i, job := range b.input.jobs {
		b.merge(job, b.input.jobFiles[i])
	}
	fromTables := len(b.job.Parts)
	for _, s := range b.settings() {
		if s.name == words.Sizes {
			b.sizesFinished = words.Is(s.value.Shown, words.Finished)
		}
	}
	part, stock := (*line).part, (*line).stock
	if b.input.forecasting {
		part, stock = (*line).weeklyPart, (*line).delivery
	}
	b.readRows(words.Edging, (*line).band)
	b.readRows(words.Parts, part)
	b.readRows(words.Stock, stock)
	b.readRows(words.Practice, (*line).practice)
	if len(b.faults) == 0 { // or these would be blamed for the fault of the row that they name
		b.readRows(words.Defects, (*line).defect)
		b.readRows(words.Product, (*line).order)
	}
	b.setAside()
	b.supply()
	if err := cmp.Or(b.addSheets(), b.addBars(), b.applySettings(), b.err()); err != nil {
		return err
	}
	if !b.input.exact {
		b.fillBoards(b.job.Parts[fromTables:])
	}
	b.warnOfBoards()
	if len(b.job.Parts) > fromTables {
		b.warnOfUnit()
	}
	return nil
}

func (b *builder) addBars() error {
	for _, text := range b.options.Bars {
		length, err := measure.ParseLength(text, 0)
		if err != nil || length.Value.Sign() <= 0 {
			return fmt.Errorf("%w: the bar cannot be %s: give a length, such as 6000", ErrOption, quote(text))
		}
		const longest = 30_000
		fixed, unit := b.plausible(length, "", longest, "bar")
		s := model.Stock{Length: b.convert(fixed, unit, false)}
		s.ID = b.stockIDs.take(b.job.FormatLength(s.Length))
		b.job.Stock = append(b.job.Stock, s)
	}
	return nil
}

func (b *builder) addSheets() error {
	for _, size := range b.options.Sheets {
		sides, err := measure.ParseSize(size, 0)
		if err != nil || len(sides) != 2 || sides[0].Value.Sign() <= 0 || sides[1].Value.Sign() <= 0 {
			return fmt.Errorf("%w: the sheet cannot be %s: give a length by a width, such as 2440x1220", ErrOption, quote(size))
		}
		const longest = 10_000
		length, unit := b.plausible(sides[0], "", longest, "sheet")
		width, widthUnit, _ := sides[1].Fixed(words.Meaning(unit))
		if sides[0].Unit == words.Feet {
			width, widthUnit, _ = sides[1].Fixed(words.Feet)
		}
		s := model.Stock{Length: b.convert(length, unit, false), Width: b.convert(width, widthUnit, false)}
		s.ID = b.stockIDs.take(b.job.FormatSize(s.Length, s.Width))
		b.job.Stock = append(b.job.Stock, s)
	}
	return nil
}

// stem is a file's name without its extension.
func stem(file string) string { return strings.TrimSuffix(file, filepath.Ext(file)) }
