package draft

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"cutplan/importers"
	"cutplan/internal/report"
	"cutplan/internal/say"
	"cutplan/solver/model"
)

// Column is one of a list's columns.
type Column struct {
	Key, Title, Help string
	// Width is in characters. A tick is yes or no, and numbers stand at the right.
	Width        int
	Tick, Number bool

	get func(*Row) string
	// set changes a row that is the edit's own copy, in a draft that is.
	set     func(d *Draft, r *Row, text string) error
	missing func(*Row) bool
	// clash says how a cell disagrees with the rest of the draft.
	clash func(*Row) string
}

// Text is what a row shows in the column.
func (c Column) Text(r *Row) string {
	if slip, ok := r.Slips[c.Key]; ok {
		return slip.Text
	}
	return c.get(r)
}

// Fault says what is wrong with a row's cell, if anything.
func (c Column) Fault(r *Row) string {
	if slip, ok := r.Slips[c.Key]; ok {
		return say.Message(slip.Why)
	}
	if c.missing != nil && c.missing(r) {
		return say.T("it is missing: type it, or delete the row")
	}
	if c.clash != nil && !r.Off {
		return c.clash(r)
	}
	return ""
}

// Titles names the draft's lists. Bars have no third.
func (d *Draft) Titles() []string {
	switch d.Job.Kind {
	case model.Lots:
		return say.All("Demands", "Lot types", "On hand")
	case model.Bars:
		return say.All("Parts", "Stock")
	}
	return say.All("Parts", "Stock", "Edge bands")
}

// Columns lists those of a list.
func (d *Draft) Columns(list List) []Column { return d.columns(list, 0) }

// columns has at least so many bins, if it has any.
func (d *Draft) columns(list List, bins int) []Column {
	on := tick("on", say.T("On"), say.T("A row that is switched off stays with the job, and is not planned. Space switches it."), func(r *Row) bool { return !r.Off }, func(r *Row, on bool) { r.Off = !on })
	on.Width = 4
	var columns []Column
	switch lots := d.Job.Kind == model.Lots; {
	case lots && list == Bands:
		return d.binColumns(bins)
	case lots && list == Stock:
		return append([]Column{on, words("type", say.T("Type"), say.T("A way to make a lot, such as a type of glass."), 14, func(r *Row) *string { return &r.Type.ID })}, d.binColumns(bins)...)
	case lots:
		return append([]Column{on}, d.demandColumns()...)
	case list == Bands:
		return d.bandColumns()
	case list == Stock:
		columns = d.stockColumns()
	default:
		columns = d.partColumns()
	}
	return slices.DeleteFunc(append([]Column{on}, columns...), func(c Column) bool {
		return d.Job.Kind == model.Bars && slices.Contains([]string{"width", "rotate", "hides", "L1", "L2", "W1", "W2", "finished length", "finished width", "defects"}, c.Key)
	})
}

func words(key, title, help string, width int, field func(*Row) *string) Column {
	return Column{
		Key: key, Title: title, Help: help, Width: width, get: func(r *Row) string { return *field(r) },
		set: func(_ *Draft, r *Row, text string) error { *field(r) = text; return nil },
	}
}

func tick(key, title, help string, get func(*Row) bool, set func(*Row, bool)) Column {
	return Column{
		Key: key, Title: title, Help: help, Width: 8, Tick: true, get: func(r *Row) string { return map[bool]string{true: "yes", false: "no"}[get(r)] },
		set: func(_ *Draft, r *Row, text string) error {
			yes, err := importers.ParseAnswer(cmp.Or(text, "no"))
			set(r, yes)
			return err
		},
	}
}

// size reads a length above zero, or gives zero for an empty text. A metric size in inches is rounded, but for a thickness, which is only compared.
func (d *Draft) size(text string, isThickness bool) (model.Length, error) {
	if text == "" {
		return 0, nil
	}
	length, fraction, err := importers.ParseLength(text, d.Job.Unit)
	if d.Job.Unit == model.Inch && !isThickness {
		length = report.Sawable(length)
	}
	if err == nil && (length < 0 || length == 0 && !isThickness) {
		return 0, errors.New("type a size above zero")
	}
	d.Job.Fractions = d.Job.Fractions || fraction
	return length, err
}

func (d *Draft) length(key, title, help string, field func(*Row) *model.Length) Column {
	c := Column{Key: key, Title: title, Help: help, Width: 9, Number: true}
	c.get = func(r *Row) string {
		if *field(r) == 0 {
			return ""
		}
		return strings.TrimSuffix(d.Job.FormatWithUnit(*field(r)), " "+string(d.Job.Unit))
	}
	c.set = func(d *Draft, r *Row, text string) (err error) {
		*field(r), err = d.size(text, key == "thickness")
		return err
	}
	if key != "thickness" {
		c.missing = func(r *Row) bool { return *field(r) == 0 && !r.Off }
	}
	return c
}

func whole(text string) (int, error) {
	n, err := strconv.Atoi(text)
	if err != nil || n < 0 || n > model.MaxPieces {
		return 0, errors.New("type a whole number, from 0 to a billion")
	}
	return n, nil
}

func quantity(field func(*Row) *int) Column {
	return Column{
		Key: "quantity", Title: say.T("Quantity"), Help: say.T("A whole number of pieces."), Width: 8, Number: true, get: func(r *Row) string { return strconv.Itoa(*field(r)) },
		set: func(_ *Draft, r *Row, text string) (err error) { *field(r), err = whole(cmp.Or(text, "1")); return err },
	}
}

func (d *Draft) stockColumns() []Column {
	return []Column{
		words("name", say.T("Name"), say.T("Optional. Without one, the stock is named after its size."), 18, func(r *Row) *string { return &r.Stock.ID }),
		d.length("length", say.T("Length"), say.T("The grain runs along it."), func(r *Row) *model.Length { return &r.Stock.Length }),
		d.length("width", say.T("Width"), say.T("Across the grain."), func(r *Row) *model.Length { return &r.Stock.Width }),
		{Key: "quantity", Title: say.T("Quantity"), Help: say.T("How many there are. Leave it empty to buy as many as it takes."), Width: 8, Number: true, get: func(r *Row) string {
			if r.Stock.Quantity == nil {
				return ""
			}
			return strconv.Itoa(*r.Stock.Quantity)
		}, set: func(_ *Draft, r *Row, text string) error {
			n, err := whole(cmp.Or(text, "0"))
			r.Stock.Quantity = map[bool]*int{true: &n}[text != ""]
			return err
		}},
		words("material", say.T("Material"), say.T("Leave it empty for stock that suits any material."), 18, func(r *Row) *string { return &r.Stock.Material }),
		d.length("thickness", say.T("Thickness"), say.T("Leave it empty for stock that suits any thickness."), func(r *Row) *model.Length { return &r.Stock.Thickness }),
		{Key: "cost", Title: say.T("Cost"), Help: say.T("The price of one. Without it, stock is priced by its size."), Width: 9, Number: true, get: func(r *Row) string {
			if r.Stock.Cost == nil {
				return ""
			}
			return model.Length(*r.Stock.Cost).String()
		}, set: func(_ *Draft, r *Row, text string) error {
			cost, err := importers.ParseMoney(cmp.Or(text, "0"))
			r.Stock.Cost = map[bool]*model.Money{true: &cost}[text != ""]
			return err
		}},
		tick("offcut", say.T("Offcut"), say.T("A leftover costs nothing to use."), func(r *Row) bool { return r.Stock.Offcut }, func(r *Row, yes bool) { r.Stock.Offcut = yes }),
		words("place", say.T("Place"), say.T("Optional. Where it is kept."), 12, func(r *Row) *string { return &r.Stock.Place }),
		{Key: "defects", Title: say.T("Defects"), Help: say.T("Draw them with the Defects button."), Width: 8, Number: true, get: func(r *Row) string { return strconv.Itoa(len(r.Stock.Defects)) }},
	}
}

func (d *Draft) demandColumns() []Column {
	bins := d.Bins()
	return []Column{
		words("demand", say.T("Demand"), say.T("The order's name or number."), 18, func(r *Row) *string { return &r.Demand.ID }),
		words("part", say.T("Part number"), say.T("Optional, for people to read."), 18, func(r *Row) *string { return &r.Demand.Part }),
		{Key: "bins", Title: say.T("Bins"), Help: say.T("The bins that it accepts, such as 3-7, 9."), Width: 16, get: func(r *Row) string { return model.FormatBins(r.Demand.Bins) },
			missing: func(r *Row) bool { return r.Demand.Bins == nil && !r.Off },
			clash: func(r *Row) string {
				if len(r.Demand.Bins) == 0 || bins == 0 || slices.Max(r.Demand.Bins) <= bins {
					return ""
				}
				return say.T("the lot types end at bin %d: correct it, or give them more bins", bins)
			},
			set: func(_ *Draft, r *Row, text string) (err error) {
				if r.Demand.Bins = nil; text != "" {
					r.Demand.Bins, err = importers.ParseBins(text, model.MaxBins)
				}
				return err
			}},
		quantity(func(r *Row) *int { return &r.Demand.Quantity }),
		{Key: "due", Title: say.T("Due"), Help: say.T("Optional, as 2027-01-15."), Width: 12, get: func(r *Row) string { return string(r.Demand.Due) }, set: func(_ *Draft, r *Row, text string) (err error) {
			if r.Demand.Due = ""; text != "" {
				r.Demand.Due, err = importers.ParseDate(text)
			}
			return err
		}},
	}
}

// binColumns has one more than there are bins, so that another can be added.
func (d *Draft) binColumns(least int) (columns []Column) {
	for _, row := range slices.Concat(d.Lists[Stock], d.Lists[Bands]) {
		for key := range row.Slips {
			bin, _ := strconv.Atoi(key) // the other columns count as the first bin
			least = max(least, bin+1)
		}
	}
	for bin := range min(model.MaxBins, max(5, least, d.Bins()+1)) {
		columns = append(columns, Column{
			Key: strconv.Itoa(bin), Title: say.T("Bin %d", bin+1), Help: say.T("The pieces in this bin. Type in the last column to add a bin."), Width: 7, Number: true,
			get: func(r *Row) string {
				if bin >= len(r.Type.Yield) {
					return ""
				}
				return strconv.Itoa(r.Type.Yield[bin])
			},
			set: func(_ *Draft, r *Row, text string) (err error) {
				if text == "" && bin >= len(r.Type.Yield) {
					return nil
				}
				r.Type.Yield = slices.Concat(r.Type.Yield, make([]int, max(0, bin+1-len(r.Type.Yield))))
				if r.Type.Yield[bin], err = whole(cmp.Or(text, "0")); text == "" && bin+1 == len(r.Type.Yield) {
					r.Type.Yield = r.Type.Yield[:bin]
				}
				return err
			},
		})
	}
	return columns
}
