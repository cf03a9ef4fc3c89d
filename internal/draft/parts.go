package draft

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"cutplan/importers"
	"cutplan/internal/report"
	"cutplan/internal/say"
	"cutplan/solver/model"
)

func (d *Draft) partColumns() []Column {
	sizeHelp := say.T("The cutting size. Type 720, 720.5, 23 7/16 or 72 cm.")
	return []Column{
		{Key: "part", Title: say.T("Part"), Help: say.T("The name on the cut sheets and labels."), Width: 20, get: func(r *Row) string { return r.Part.Name() },
			set: func(_ *Draft, r *Row, text string) error {
				if r.Part.Label = text; text == "" {
					r.Part.ID = ""
				}
				return nil
			}},
		cutting(d.length("length", say.T("Length"), sizeHelp, func(r *Row) *model.Length { return &r.Part.Length }), func(r *Row) { r.Part.FinishedLength = 0 }),
		cutting(d.length("width", say.T("Width"), sizeHelp, func(r *Row) *model.Length { return &r.Part.Width }), func(r *Row) { r.Part.FinishedWidth = 0 }),
		quantity(func(r *Row) *int { return &r.Part.Quantity }),
		words("material", say.T("Material"), say.T("Parts share stock only if material and thickness agree."), 14, func(r *Row) *string { return &r.Part.Material }),
		d.length("thickness", say.T("Thickness"), say.T("Parts share stock only if material and thickness agree."), func(r *Row) *model.Length { return &r.Part.Thickness }),
		tick("rotate", say.T("May turn"), say.T("No, if the length must follow the grain."), func(r *Row) bool { return r.Part.Rotate }, func(r *Row, yes bool) { r.Part.Rotate = yes }),
		tick("hides", say.T("Hidden"), say.T("Yes, if a defect on this part would not be seen."), func(r *Row) bool { return r.Part.HidesDefects }, func(r *Row, yes bool) { r.Part.HidesDefects = yes }),
		words("order", say.T("Order"), say.T("Optional. It goes on the labels, and costs are given for each."), 9, func(r *Row) *string { return &r.Part.Order }),
		edge("L1", 0), edge("L2", 1), edge("W1", 2), edge("W2", 3),
		d.finished("finished length", say.T("Finished L"), 0), d.finished("finished width", say.T("Finished W"), 1),
	}
}

// cutting makes a column forget a finished size that was given, which then follows from the new cutting size.
func cutting(c Column, forget func(*Row)) Column {
	set := c.set
	c.set = func(d *Draft, r *Row, text string) error {
		before := c.get(r)
		err := set(d, r, text)
		if c.get(r) != before {
			forget(r)
		}
		return err
	}
	return c
}

func edgesOf(p *model.Part) [4]*string {
	return [4]*string{&p.Edges.L1, &p.Edges.L2, &p.Edges.W1, &p.Edges.W2}
}

// keepFinished changes the cutting size of a part whose finished size was given, after a change to its bands.
func keepFinished(p *model.Part, was, is *model.Job, before model.Edges) {
	oldLength, oldWidth := was.Banding(before)
	length, width := is.Banding(p.Edges)
	follow := func(size *model.Length, finished, before, now model.Length) {
		if finished > 0 && *size == 0 { // the bands were thicker than the part
			*size = max(0, finished-report.Sawable(now))
		} else if finished > 0 {
			*size = max(0, *size+report.Sawable(before)-report.Sawable(now))
		}
	}
	follow(&p.Length, p.FinishedLength, oldLength, length)
	follow(&p.Width, p.FinishedWidth, oldWidth, width)
}

func edge(name string, i int) Column {
	return Column{
		Key: name, Title: say.T("Edge %s", name), Width: 7, get: func(r *Row) string { return r.Part.Edges.List()[i] },
		Help: say.T("A band's name, or its thickness. L1 and L2 run along the length, W1 and W2 along the width."),
		set: func(d *Draft, r *Row, text string) error {
			before := r.Part.Edges
			*edgesOf(&r.Part)[i] = d.bandCalled(text)
			keepFinished(&r.Part, d.bands(), d.bands(), before)
			return nil
		},
	}
}

// bandCalled returns the name of a band, which it adds if it is new.
func (d *Draft) bandCalled(name string) string {
	if yes, err := importers.ParseAnswer(name); name == "" || err == nil && !yes && d.bands().Band(name).Name == "" {
		return ""
	}
	band := model.Band{Name: name, Thickness: importers.BandThickness(name, d.Job.Unit)}
	thickness, _, err := importers.ParseLength(name, d.Job.Unit)
	if mm, _ := d.Job.Unit.Convert(thickness, model.Millimetre); err == nil && mm > 0 && mm <= 10*model.One {
		band = model.Band{Name: d.Job.FormatWithUnit(thickness), Thickness: thickness}
	}
	for _, row := range d.Lists[Bands] {
		if strings.EqualFold(row.Band.Name, band.Name) || strings.EqualFold(row.Band.Name, name) {
			return row.Band.Name
		}
	}
	d.Lists[Bands] = append(d.Lists[Bands], &Row{Band: band})
	return band.Name
}

func (d *Draft) finished(key, title string, axis int) Column {
	job := d.bands()
	return Column{
		Key: key, Title: title, Help: say.T("The size with its bands on. Type it here to have the bands taken off the cutting size."), Width: 9, Number: true,
		get: func(r *Row) string {
			length, width := report.Finished(job, &r.Part)
			if [2]model.Length{r.Part.Length, r.Part.Width}[axis] == 0 {
				return ""
			}
			return job.FormatLength([2]model.Length{length, width}[axis])
		},
		set: func(d *Draft, r *Row, text string) error {
			size, err := d.size(text, false)
			length, width := d.bands().Banding(r.Part.Edges)
			if err == nil && size > 0 && size == [2]model.Length{r.Part.FinishedLength, r.Part.FinishedWidth}[axis] {
				return nil // a file may have given a cutting size with an allowance of its own
			}
			left := size - report.Sawable([2]model.Length{length, width}[axis])
			if err != nil || size > 0 && left <= 0 {
				return cmp.Or(err, errors.New("the bands are thicker than the part"))
			}
			if *[2]*model.Length{&r.Part.FinishedLength, &r.Part.FinishedWidth}[axis] = size; size > 0 {
				*[2]*model.Length{&r.Part.Length, &r.Part.Width}[axis] = left
			}
			return nil
		},
	}
}

func (d *Draft) bandColumns() []Column {
	name := words("band", say.T("Band"), say.T("Its name in the parts' Edge columns."), 24, func(r *Row) *string { return &r.Band.Name })
	name.missing = func(r *Row) bool { return r.Band.Name == "" }
	name.set = func(d *Draft, r *Row, text string) error {
		if text == "" || slices.ContainsFunc(d.Lists[Bands], func(other *Row) bool { return other != r && strings.EqualFold(other.Band.Name, text) }) {
			return errors.New("give each band a name of its own")
		}
		r.Band.Name = text
		return nil
	}
	return []Column{
		name, d.length("thickness", say.T("Thickness"), say.T("It comes off sizes that were typed as finished."), func(r *Row) *model.Length { return &r.Band.Thickness }),
		{Key: "cost", Title: say.T("Cost per metre"), Help: say.T("For the costs; it does not change the plan."), Width: 14, Number: true,
			get: func(r *Row) string { return model.Length(r.Band.Cost).String() },
			set: func(_ *Draft, r *Row, text string) (err error) {
				r.Band.Cost, err = importers.ParseMoney(cmp.Or(text, "0"))
				return err
			}},
	}
}

// followBands brings the parts into line with bands that were renamed, changed or deleted.
func (d *Draft) followBands(was *Draft, renamed map[string]string) {
	before, now := was.bands(), d.bands()
	for y, row := range d.Lists[Parts] {
		if row.Part.Edges == (model.Edges{}) {
			continue
		}
		changed := *row
		for _, name := range edgesOf(&changed.Part) {
			if *name != "" {
				*name = now.Band(cmp.Or(renamed[*name], *name)).Name
			}
		}
		keepFinished(&changed.Part, before, now, row.Part.Edges)
		d.Lists[Parts][y] = &changed
	}
}
