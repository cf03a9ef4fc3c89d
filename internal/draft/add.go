package draft

import (
	"bytes"
	"cmp"
	"reflect"
	"slices"

	"cutplan/importers"
	"cutplan/internal/say"
	"cutplan/solver/model"
)

// Add reads more files into the draft, whose own rows and settings stay as they are. Each part that
// has no order takes its file's name as one. If metric sizes meet a job in inches, all become metric.
func (d *Draft) Add(sources []importers.Source, options importers.Options) (*Draft, []string, error) {
	if d.Job.Kind == model.Lots {
		return d.addLots(sources, options)
	}
	// The importer reads every file in options.Unit, and so must be given the draft in it.
	known := d.known(cmp.Or(options.Unit, d.Job.Unit))
	result, err := readWith(known, sources, options)
	if err != nil {
		return nil, nil, err
	}
	read, unit := result.Job, d.Job.Unit
	if unit == model.Inch {
		unit = read.Unit
	}
	added := Of(&model.Job{Kind: read.Kind, Unit: read.Unit, Settings: read.Settings, Parts: read.Parts[len(known.Parts):], Bands: read.Bands[len(known.Bands):]})
	if options.Stock == nil {
		added.addRows(model.Rows{Stock: read.Stock[len(known.Stock):]}, false)
	}
	if read.SwitchedOff != nil {
		added.addRows(*read.SwitchedOff, true)
	}
	added = added.in(unit)
	next := d.in(unit).With(func(next *Draft) {
		next.Job.Fractions = next.Job.Fractions || read.Fractions && unit == read.Unit
		for y, row := range next.Lists[Parts] {
			if named := *row; row.Part.Order == "" && len(added.Lists[Parts]) > 0 {
				named.Part.Order, next.Lists[Parts][y] = known.Name, &named
			}
		}
		for list := range next.Lists {
			next.Lists[list] = append(next.Lists[list], added.Lists[list]...)
		}
	})
	if !reflect.DeepEqual(read.Settings, (&Draft{Job: *known}).in(read.Unit).Job.Settings) {
		result.Notes = append(result.Notes, say.T("The added files have other settings, such as the kerf. This job's own were kept."))
	}
	return next, result.Notes, nil
}

// known is the draft's sound rows as a job, from which the importer learns the materials, the bands and the IDs that are taken.
func (d *Draft) known(unit model.Unit) *model.Job {
	job := d.With(func(sound *Draft) {
		for list := range sound.Lists {
			columns := d.Columns(List(list))
			sound.Lists[list] = slices.DeleteFunc(sound.Lists[list], func(r *Row) bool {
				return r.Off || slices.ContainsFunc(columns, func(c Column) bool { return c.missing != nil && c.missing(r) })
			})
		}
	}).in(unit).job()
	// The importer names orders only where two files have parts, and reads no job that has none.
	if job.Name = cmp.Or(job.Name, say.T("Job")); job.Pieces() == 0 {
		stand := model.Part{ID: "\x00", Length: model.One, Quantity: 1}
		if job.Kind == model.Sheets {
			stand.Width = model.One
		}
		job.Parts = append(job.Parts, stand)
	}
	return job
}

func readWith(job *model.Job, sources []importers.Source, options importers.Options) (importers.Result, error) {
	var own bytes.Buffer
	if err := job.Write(&own); err != nil {
		return importers.Result{}, err
	}
	options.Kind = job.Kind
	return importers.Read(slices.Insert(slices.Clone(sources), 0, importers.Source{Name: say.T("This job") + ".json", Data: own.Bytes()}), options)
}

// addLots has the importer merge whole jobs, since a file may add to a lot type's samples or to what is on hand.
func (d *Draft) addLots(sources []importers.Source, options importers.Options) (*Draft, []string, error) {
	if err := d.firstFault(); err != nil {
		return nil, nil, err
	}
	read := func() (importers.Result, error) { return readWith(d.job(), sources, options) }
	if len(slices.Concat(d.Lists[Parts], d.Lists[Stock])) == 0 && d.Bins() == 0 {
		options.Kind = model.Lots
		read = func() (importers.Result, error) { return importers.Read(sources, options) }
	}
	result, err := read()
	if err != nil {
		return nil, nil, err
	}
	result.Job.Name = cmp.Or(d.Job.Name, result.Job.Name)
	return Of(result.Job), result.Notes, nil
}

// in is the draft in another unit. Only metric sizes in inches are rounded.
func (d *Draft) in(unit model.Unit) *Draft {
	if unit == d.Job.Unit {
		return d
	}
	convert := func(lengths ...*model.Length) {
		const step = model.One / 1_000_000 // undoes the rounding of a metric thickness in inches
		for _, l := range lengths {
			if *l, _ = d.Job.Unit.Convert(*l, unit); unit == model.Millimetre && *l > 0 {
				*l = (*l + step/2) / step * step
			}
		}
	}
	return d.With(func(next *Draft) {
		s := &next.Job.Settings
		next.Job.Unit, next.Job.Fractions = unit, false
		if convert(&s.Kerf, &s.Trim, &s.MinOffcutLength, &s.MinOffcutWidth); s.Line != nil {
			s.Line = new(*s.Line)
			convert(&s.Line.AdjustSpeed)
		}
		for _, rows := range next.Lists {
			for y := range rows {
				rows[y] = new(*rows[y])
				p, stock := &rows[y].Part, &rows[y].Stock
				convert(&p.Length, &p.Width, &p.Thickness, &p.FinishedLength, &p.FinishedWidth, &stock.Length, &stock.Width, &stock.Thickness, &rows[y].Band.Thickness)
				stock.Defects, stock.Outline = slices.Clone(stock.Defects), slices.Clone(stock.Outline)
				for i := range stock.Defects {
					convert(&stock.Defects[i].X, &stock.Defects[i].Y, &stock.Defects[i].Length, &stock.Defects[i].Width)
				}
				for i := range stock.Outline {
					convert(&stock.Outline[i][0], &stock.Outline[i][1])
				}
			}
		}
	})
}
