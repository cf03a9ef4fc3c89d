package draft

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"cutplan/importers"
	"cutplan/internal/say"
	"cutplan/solver/model"
)

// With returns a copy that a function has changed. The function may replace rows, but not change them.
func (d *Draft) With(change func(*Draft)) *Draft {
	changed := *d
	for list := range changed.Lists {
		changed.Lists[list] = slices.Clone(changed.Lists[list])
	}
	change(&changed)
	return &changed
}

// CanGrow is false for the one row of what is on hand.
func (d *Draft) CanGrow(list List) bool { return list != Bands || d.Job.Kind != model.Lots }

// blank is a new row. A part takes the material of the one above, since most do.
func (d *Draft) blank(list List) *Row {
	switch rows := d.Lists[list]; {
	case list != Parts:
		return new(Row)
	case d.Job.Kind == model.Lots:
		return &Row{Demand: model.Demand{Quantity: 1}}
	case len(rows) > 0:
		above := rows[len(rows)-1].Part
		return &Row{Part: model.Part{Quantity: 1, Rotate: true, Material: above.Material, Thickness: above.Thickness, Order: above.Order}}
	}
	return &Row{Part: model.Part{Quantity: 1, Rotate: true}}
}

// Type puts a block of texts into some rows of a list, from a column on. Lines beyond those rows become new rows.
// It also counts the texts that found no cell.
func (d *Draft) Type(list List, rows []int, column int, block [][]string) (typed *Draft, spilt int) {
	renamed := map[string]string{}
	return d.With(func(next *Draft) {
		for i, texts := range block {
			y := len(next.Lists[list])
			if i < len(rows) {
				y = rows[i]
			} else if next.CanGrow(list) {
				next.Lists[list] = append(next.Lists[list], next.blank(list))
			} else {
				spilt += len(texts)
				continue
			}
			row, name := *next.Lists[list][y], next.Lists[list][y].Band.Name
			row.Slips, next.Lists[list][y] = maps.Clone(row.Slips), &row
			spilt += next.fill(list, &row, column, texts)
			renamed[name] = row.Band.Name
		}
		if list == Bands {
			next.followBands(d, renamed)
		}
	}), spilt
}

func (d *Draft) fill(list List, row *Row, column int, texts []string) (spilt int) {
	columns := d.Columns(list)
	for i, text := range texts {
		if text = strings.TrimSpace(text); column+i >= len(columns) {
			columns = d.Columns(list) // a bin may have been added
		}
		if column+i >= len(columns) || columns[column+i].set == nil {
			spilt += min(1, len(text))
			continue
		}
		c, before := columns[column+i], *row
		delete(row.Slips, c.Key)
		if err := c.set(d, row, text); err != nil {
			*row = before
			if row.Slips == nil {
				row.Slips = map[string]Slip{}
			}
			row.Slips[c.Key] = Slip{text, err.Error()}
		}
	}
	return spilt
}

// Delete takes some rows out of a list. They must be in rising order.
func (d *Draft) Delete(list List, rows []int) *Draft {
	return d.With(func(next *Draft) {
		for _, y := range rows {
			next.Lists[list][y] = nil
		}
		if next.Lists[list] = slices.DeleteFunc(next.Lists[list], func(r *Row) bool { return r == nil }); !d.CanGrow(list) {
			next.Lists[list] = []*Row{{}}
		} else if list == Bands {
			next.followBands(d, nil)
		}
	})
}

// Duplicate puts copies of some rows below the last of them.
func (d *Draft) Duplicate(list List, rows []int) *Draft {
	return d.With(func(next *Draft) {
		var copies []*Row
		for _, y := range rows {
			row := *d.Lists[list][y]
			if row.Part.Label, row.Part.ID = row.Part.Name(), ""; row.Band.Name != "" {
				row.Band.Name += " (2)"
			}
			copies = append(copies, &row)
		}
		if len(rows) > 0 && d.CanGrow(list) {
			next.Lists[list] = slices.Insert(next.Lists[list], rows[len(rows)-1]+1, copies...)
		}
	})
}

// Sort orders a list by a column, sizes and counts by their values. A list that is already so is reversed.
func (d *Draft) Sort(list List, column int) *Draft {
	c, values := d.Columns(list)[column], map[*Row]model.Length{}
	for _, row := range d.Lists[list] {
		if c.Number {
			values[row], _, _ = importers.ParseLength(c.Text(row), d.Job.Unit) // what is no number comes first
		}
	}
	compare := func(a, b *Row) int {
		return cmp.Or(cmp.Compare(values[a], values[b]), cmp.Compare(strings.ToLower(c.Text(a)), strings.ToLower(c.Text(b))))
	}
	sign := map[bool]int{true: -1, false: 1}[slices.IsSortedFunc(d.Lists[list], compare)]
	return d.With(func(next *Draft) {
		slices.SortStableFunc(next.Lists[list], func(a, b *Row) int { return sign * compare(a, b) })
	})
}

// Find lists the rows of a list that have a text in some cell.
func (d *Draft) Find(list List, text string) (rows []int) {
	columns, text := d.Columns(list), strings.ToLower(strings.TrimSpace(text))
	for y, row := range d.Lists[list] {
		if text == "" || slices.ContainsFunc(columns, func(c Column) bool { return !c.Tick && strings.Contains(strings.ToLower(c.Text(row)), text) }) {
			rows = append(rows, y)
		}
	}
	return rows
}

// Multiply asks for every part or demand so many times.
func (d *Draft) Multiply(times int) (*Draft, error) {
	fits := times >= 1 && times <= model.MaxPieces
	next := d.With(func(next *Draft) {
		for y, row := range d.Lists[Parts] {
			more := *row
			more.Part.Quantity, more.Demand.Quantity, next.Lists[Parts][y] = times*row.Part.Quantity, times*row.Demand.Quantity, &more
			fits = fits && more.Part.Quantity+more.Demand.Quantity <= model.MaxPieces
		}
	})
	if !fits {
		return nil, errors.New(say.T("Type a whole number from 1 that keeps every quantity within a billion."))
	}
	return next, nil
}

// Set changes settings, by the names that a Settings tab could use.
func (d *Draft) Set(settings map[string]string) (next *Draft, err error) {
	next = d.With(func(next *Draft) { err = importers.Apply(&next.Job, settings) })
	return next, err
}

// Add reads more files into a job that is whole. Each part that has no order takes its file's name as one.
func (d *Draft) Add(sources []importers.Source, options importers.Options) (*Draft, []string, error) {
	job, err := d.Build()
	if empty := len(d.Lists[Parts]) == 0; empty {
		job = new(d.Job)
		for i, row := range d.Lists[Stock] {
			if stock := row.Stock; stock.Length > 0 {
				stock.ID = cmp.Or(stock.ID, fmt.Sprint(job.FormatSize(stock.Length, stock.Width), strings.Repeat("'", i)))
				job.Stock = append(job.Stock, stock)
			}
		}
	} else if err != nil {
		return nil, nil, err
	}
	var own bytes.Buffer
	if err := job.Write(&own); err != nil {
		return nil, nil, err
	}
	if job.Kind != model.Lots || len(job.LotTypes) > 0 {
		sources = slices.Insert(slices.Clone(sources), 0, importers.Source{Name: cmp.Or(job.Name, say.T("Job")) + ".json", Data: own.Bytes()})
	}
	result, err := importers.Read(sources, options)
	if err != nil {
		return nil, nil, err
	}
	next := Of(result.Job)
	for list, rows := range d.Lists[:Bands] {
		for _, row := range rows {
			if job.Kind != model.Lots && (row.Off || d.FromStock && List(list) == Stock) {
				next.Lists[list] = append(next.Lists[list], row)
			}
		}
	}
	next.FromStock = d.FromStock
	return next, result.Notes, nil
}
