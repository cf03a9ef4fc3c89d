// Package importers turns workbooks, delimited text and job files into a job.
// It reports whatever it guessed or skipped, and refuses what it cannot read for certain.
package importers

import (
	"errors"

	"cutplan/importers/internal/table"
	"cutplan/solver/model"
)

// Options override what the files say. The zero value overrides nothing.
type Options struct {
	// Kind, if empty, follows from the columns.
	Kind model.Kind
	// Unit is that of bare numbers.
	Unit model.Unit
	// Kerf and Trim are as typed: 3.2, 1/8 or 3 mm.
	Kerf, Trim string
	Cuts       model.Cuts
	Stages     *int
	// MinOffcut is the smallest offcut worth keeping, such as 600x200.
	MinOffcut string
	// Sheets are sizes such as 2440x1220, and Bars lengths. Each adds unlimited stock, for any material.
	Sheets, Bars []string
	// Stock, if set, supplies the stock in place of the files, in the given unit.
	Stock func(model.Kind, model.Unit) []model.Stock
	// Set gives any setting, by a name that a Settings tab could use: "max parts", "service level".
	Set map[string]string
	// Mappings say what columns hold, and Edits replace the text of cells.
	Mappings []Mapping
	Edits    map[Cell]string
	// SkipBadRows leaves out the parts that cannot be read, with a note for each.
	SkipBadRows bool
}

// ErrOption marks an error in the Options, rather than in a file.
var ErrOption = errors.New("wrong option")

// Result is a valid job, and what its user should know about how it was read.
type Result struct {
	Job   *model.Job
	Notes []string
	// Guessed is true if a note is about more than a default that was taken.
	Guessed bool
}

// Read makes one job of the sources. Its error lists every bad cell, a line each.
func Read(sources []Source, options Options) (Result, error) {
	b, err := new(input).run(sources, options)
	if err != nil {
		return Result{}, err
	}
	return b.result(), nil
}

// run returns a builder even with an error, since that knows the bad cells.
func (in *input) run(sources []Source, options Options) (*builder, error) {
	if err := in.read(sources, options); err != nil {
		return new(builder), err
	}
	b, err := build(in, options, "")
	if err == nil && b.inexact {
		// Millimetres can spell every inch size, but not the reverse.
		b, err = build(in, options, model.Millimetre)
		b.note("The sizes mix inches and metric units, so all are shown in millimetres.")
	}
	return b, err
}

func (b *builder) result() Result {
	notes := append(b.input.list(), b.list()...)
	return Result{b.job, notes, len(notes) > b.routine}
}

// ColumnName names a column, counted from 0, as a spreadsheet does.
func ColumnName(column int) string { return table.Letter(column) }
