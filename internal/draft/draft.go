// Package draft is a job while it is being typed: its cells may be empty or wrong, and its rows switched off.
// A draft never changes. Each edit returns a new one that shares the rest, which makes undo cheap.
package draft

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"cutplan/internal/say"
	"cutplan/solver/model"
)

// List is one of a draft's grids.
type List int

// For lots, the three are the demands, the lot types, and one row of what is on hand.
const (
	Parts List = iota
	Stock
	Bands
)

// Draft is stored as JSON while work is unsaved.
type Draft struct {
	// Job has the name, the unit and the settings, and no rows.
	Job   model.Job `json:"job"`
	Lists [3][]*Row `json:"lists"`
	// FromStock is true if the inventory takes the place of the draft's own stock.
	FromStock bool `json:"from_stock,omitempty"`
}

// Row uses the one field that suits its list.
type Row struct {
	Part   model.Part    `json:"part,omitzero"`
	Stock  model.Stock   `json:"stock,omitzero"`
	Band   model.Band    `json:"band,omitzero"`
	Demand model.Demand  `json:"demand,omitzero"`
	Type   model.LotType `json:"type,omitzero"`
	Off    bool          `json:"off,omitempty"`
	// Slips has what was typed into each cell that could not be read, by its column's key.
	Slips map[string]Slip `json:"slips,omitempty"`
}

// Slip is a cell's text, and what is wrong with it.
type Slip struct{ Text, Why string }

// New is an empty job, with a common size of stock.
func New(kind model.Kind, unit model.Unit) *Draft {
	job := model.Job{Format: model.Format, Kind: kind, Unit: unit}
	size := func(mm, inches model.Length) model.Length {
		if mm, _ = model.Millimetre.Convert(mm, unit); unit == model.Inch {
			return inches
		}
		return mm
	}
	switch kerf := size(32*model.One/10, model.One/8); kind {
	case model.Sheets:
		job.Settings = model.Settings{Kerf: kerf, Cuts: model.Guillotine}
		job.Stock = []model.Stock{{Length: size(2440*model.One, 96*model.One), Width: size(1220*model.One, 48*model.One)}}
	case model.Bars:
		job.Settings.Kerf, job.Stock = kerf, []model.Stock{{Length: size(6000*model.One, 240*model.One)}}
	}
	return Of(&job)
}

// Of is the draft of a job.
func Of(job *model.Job) *Draft {
	d := &Draft{Job: model.Job{Format: job.Format, Kind: job.Kind, Name: job.Name, Unit: job.Unit, Fractions: job.Fractions, Settings: job.Settings}, FromStock: job.Inventory > 0}
	d.addRows(model.Rows{Parts: job.Parts, Stock: job.Stock, LotTypes: job.LotTypes, Demands: job.Demands}, false)
	if d.FromStock {
		d.Lists[Stock] = nil
	}
	if job.SwitchedOff != nil {
		d.addRows(*job.SwitchedOff, true)
	}
	for _, band := range job.Bands {
		d.Lists[Bands] = append(d.Lists[Bands], &Row{Band: band})
	}
	if job.Kind == model.Lots {
		d.Lists[Bands] = []*Row{{Type: model.LotType{Yield: job.OnHand}}}
	}
	return d
}

func (d *Draft) addRows(rows model.Rows, off bool) {
	for _, part := range rows.Parts {
		if part.ID == part.Label { // it then follows the name
			part.ID = ""
		}
		d.Lists[Parts] = append(d.Lists[Parts], &Row{Part: part, Off: off})
	}
	for _, demand := range rows.Demands {
		d.Lists[Parts] = append(d.Lists[Parts], &Row{Demand: demand, Off: off})
	}
	for _, stock := range rows.Stock {
		if stock.ID == d.Job.FormatSize(stock.Length, stock.Width) { // it then follows the size
			stock.ID = ""
		}
		d.Lists[Stock] = append(d.Lists[Stock], &Row{Stock: stock, Off: off})
	}
	for _, t := range rows.LotTypes {
		d.Lists[Stock] = append(d.Lists[Stock], &Row{Type: t, Off: off})
	}
}

// Fault is the first cell that keeps a draft from being a job.
type Fault struct {
	List        List
	Row, Column int
	Text        string
}

func (f *Fault) Error() string { return f.Text }

func (d *Draft) firstFault() error {
	for list, rows := range d.Lists {
		columns := d.Columns(List(list))
		for y, row := range rows {
			for x := 0; x < len(columns) && (List(list) != Stock || !d.FromStock); x++ {
				if why := columns[x].Fault(row); why != "" {
					return &Fault{List(list), y, x, say.T("%s, row %d, %s: %s", d.Titles()[list], y+1, columns[x].Title, why)}
				}
			}
		}
	}
	return nil
}

// ids gives each row an ID that differs. The first row to have an ID of its own keeps it, so that
// a locked layout still finds its parts once rows are added or sorted.
func ids(rows []*Row, name func(y int, r *Row) (own, otherwise string)) []string {
	ids, taken := make([]string, len(rows)), map[string]int{}
	for y, row := range rows {
		if own, _ := name(y, row); own != "" && taken[own] == 0 {
			ids[y], taken[own] = own, 1
		}
	}
	for y, row := range rows {
		if ids[y] != "" {
			continue
		}
		stem := cmp.Or(name(y, row))
		for ids[y] = stem; taken[ids[y]] > 0; ids[y] = fmt.Sprintf("%s (%d)", stem, taken[stem]) {
			taken[stem]++
		}
		taken[ids[y]] = 1
	}
	return ids
}

// Build makes a valid job. Its error is a *Fault if a cell is to blame.
func (d *Draft) Build() (*model.Job, error) {
	if err := d.firstFault(); err != nil {
		return nil, err
	}
	job := d.job()
	if err := job.Validate(); err != nil {
		return nil, errors.New(say.Message(err.Error()))
	}
	return job, nil
}

// job may be invalid.
func (d *Draft) job() *model.Job {
	job, rows, bins := d.Job, map[bool]*model.Rows{false: {}, true: {}}, d.Bins()
	padded := func(counts []int) []int { return append(slices.Clone(counts), make([]int, bins)...)[:bins] }
	wanted := ids(d.Lists[Parts], func(y int, r *Row) (string, string) {
		return r.Part.ID + r.Demand.ID, cmp.Or(r.Part.Label, r.Demand.Part, fmt.Sprint("Row ", y+1))
	})
	supplied := ids(d.Lists[Stock], func(y int, r *Row) (string, string) {
		if job.Kind == model.Lots {
			return r.Type.ID, fmt.Sprint("G", y+1)
		}
		return r.Stock.ID, job.FormatSize(r.Stock.Length, r.Stock.Width)
	})
	for y, row := range d.Lists[Parts] {
		if part, demand, to := row.Part, row.Demand, rows[row.Off]; job.Kind == model.Lots {
			demand.ID = wanted[y]
			to.Demands = append(to.Demands, demand)
		} else {
			part.ID = wanted[y]
			to.Parts = append(to.Parts, part)
		}
	}
	for y, row := range d.Lists[Stock] {
		if stock, t, to := row.Stock, row.Type, rows[row.Off]; job.Kind == model.Lots {
			t.ID, t.Yield, t.Samples = supplied[y], padded(t.Yield), slices.Clone(t.Samples)
			for i := range t.Samples {
				t.Samples[i] = padded(t.Samples[i])
			}
			to.LotTypes = append(to.LotTypes, t)
		} else if stock.ID = supplied[y]; !d.FromStock || row.Off {
			to.Stock = append(to.Stock, stock)
		}
	}
	for _, row := range d.Lists[Bands] {
		if job.Kind != model.Lots {
			job.Bands = append(job.Bands, row.Band)
		} else if len(row.Type.Yield) > 0 {
			job.OnHand = padded(row.Type.Yield)
		}
	}
	on, off := rows[false], rows[true]
	if job.Parts, job.Stock, job.LotTypes, job.Demands = on.Parts, on.Stock, on.LotTypes, on.Demands; len(off.Parts)+len(off.Stock)+len(off.LotTypes)+len(off.Demands) > 0 {
		job.SwitchedOff = off
	}
	return &job
}

// Bins is how many bins the draft of a lots job has.
func (d *Draft) Bins() (bins int) {
	for _, row := range slices.Concat(d.Lists[Stock], d.Lists[Bands]) {
		bins = max(bins, len(row.Type.Yield))
	}
	return bins
}

// bands is a job that knows the draft's unit and edge bands, and nothing else.
func (d *Draft) bands() *model.Job {
	job := d.Job
	for _, row := range d.Lists[Bands] {
		if row.Band.Name != "" { // it would pass for the band of every bare edge
			job.Bands = append(job.Bands, row.Band)
		}
	}
	return &job
}
