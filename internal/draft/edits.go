package draft

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"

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
			if i < len(rows) && rows[i] < y {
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
	columns := d.columns(list, column+len(texts))
	for i, text := range texts {
		text = strings.TrimSpace(text)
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
			row.Part.Label, row.Part.ID = row.Part.Name(), ""
			for n, name := 2, row.Band.Name; name != "" && slices.ContainsFunc(slices.Concat(d.Lists[Bands], copies), func(r *Row) bool { return strings.EqualFold(r.Band.Name, row.Band.Name) }); n++ {
				row.Band.Name = fmt.Sprintf("%s (%d)", name, n)
			}
			copies = append(copies, &row)
		}
		if len(rows) > 0 && d.CanGrow(list) {
			next.Lists[list] = slices.Insert(next.Lists[list], rows[len(rows)-1]+1, copies...)
		}
	})
}

// Sort orders a list by a column, sizes and counts by their values, and “Shelf 2” before “Shelf 10”. A list that is already so is reversed.
func (d *Draft) Sort(list List, column int) *Draft {
	type key struct {
		value model.Length
		text  string
	}
	c, keys := d.Columns(list)[column], map[*Row]key{}
	alphabet, buffer := collate.New(language.Und, collate.IgnoreCase, collate.Numeric), new(collate.Buffer)
	for _, row := range d.Lists[list] {
		text := c.Text(row)
		k := key{text: string(alphabet.KeyFromString(buffer, text))}
		if c.Number && k.value.UnmarshalJSON([]byte(text)) != nil {
			k.value, _, _ = importers.ParseLength(text, d.Job.Unit) // what is no number comes first
		}
		keys[row] = k
	}
	compare := func(a, b *Row) int {
		return cmp.Or(cmp.Compare(keys[a].value, keys[b].value), cmp.Compare(keys[a].text, keys[b].text))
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
