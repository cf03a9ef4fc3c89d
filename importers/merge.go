package importers

import (
	"cmp"
	"fmt"
	"reflect"
	"slices"

	"cutplan/solver/model"
)

// A merger adds a job file, whose numbers are in the unit from, to the job being built.
type merger struct {
	*builder
	from model.Unit
	// order is for the parts that name none.
	order string
}

// merge adds a job file. The first with any parts gives the name and the settings.
func (b *builder) merge(job *model.Job, file string) {
	m := merger{builder: b, from: cmp.Or(b.options.Unit, job.Unit)}
	if m.from != job.Unit {
		b.note(fmt.Sprintf("The job file gives its unit as %s. Its numbers were read in %s, as asked.", spelt(job.Unit), spelt(m.from)))
	}
	if b.input.severalOrders() {
		m.order = cmp.Or(job.Name, stem(file))
	}
	m.takeSettings(job)
	for _, band := range job.Bands {
		band.Thickness = b.convert(band.Thickness, m.from, true)
		b.addBand(band)
	}
	for _, p := range job.Parts {
		b.job.Parts = append(b.job.Parts, m.part(p))
	}
	for _, s := range job.Stock {
		b.addStock(m.stock(s), false, s.ID)
	}
	if job.SwitchedOff == nil {
		return
	}
	off := b.switchedOff()
	for _, p := range job.SwitchedOff.Parts {
		off.Parts = append(off.Parts, m.part(p))
	}
	for _, s := range job.SwitchedOff.Stock {
		off.Stock = append(off.Stock, m.stock(s))
	}
}

func (m merger) takeSettings(job *model.Job) {
	if len(m.job.Parts) > 0 {
		if len(job.Parts) > 0 && (!reflect.DeepEqual(job.Settings, m.job.Settings) || m.from != m.job.Unit) {
			m.note("The job files differ in their settings. Those of the first were taken.")
		}
		return
	}
	to := &m.job.Settings
	m.job.Name, *to, m.job.Fractions = job.Name, job.Settings, job.Fractions && m.from == m.job.Unit
	if m.from == m.job.Unit && len(m.input.names) == 1 {
		m.job.Inventory = job.Inventory
	}
	m.restate(&to.Kerf, &to.Trim, &to.MinOffcutLength, &to.MinOffcutWidth)
	if to.Line != nil {
		to.Line = new(*to.Line)
		m.restate(&to.Line.AdjustSpeed)
	}
}

func (m merger) restate(lengths ...*model.Length) {
	for _, l := range lengths {
		*l = m.convert(*l, m.from, false)
	}
}

func (m merger) part(p model.Part) model.Part {
	m.restate(&p.Length, &p.Width, &p.FinishedLength, &p.FinishedWidth)
	p.ID, p.Thickness, p.Order = m.partIDs.take(p.ID), m.convert(p.Thickness, m.from, true), cmp.Or(p.Order, m.order)
	return p
}

func (m merger) stock(s model.Stock) model.Stock {
	s.Defects, s.Outline = slices.Clone(s.Defects), slices.Clone(s.Outline)
	m.restate(&s.Length, &s.Width)
	for i := range s.Defects {
		d := &s.Defects[i]
		m.restate(&d.X, &d.Y, &d.Length, &d.Width)
	}
	for i := range s.Outline {
		m.restate(&s.Outline[i][0], &s.Outline[i][1])
	}
	s.ID, s.Thickness = m.stockIDs.take(s.ID), m.convert(s.Thickness, m.from, true)
	return s
}
