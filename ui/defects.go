package ui

import (
	"errors"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cutplan/importers"
	"cutplan/internal/report"
	"cutplan/internal/say"
	"cutplan/solver/model"
	"cutplan/ui/internal/look"
	"cutplan/ui/internal/sheetview"
)

// defectPad is a sheet on which defects are drawn, moved or typed.
type defectPad struct {
	root    *fyne.Container
	job     *model.Job
	stock   model.Stock
	marker  *sheetview.Marker
	entries [4]*textEntry
	form    *widget.Form
	title   *look.Text
	remove  *widget.Button
	// showing is true while the entries are set from the marker.
	showing bool
}

// newDefectPad changes the sheet's own defects, or if a drawing lies under it, only adds to them.
func newDefectPad(job *model.Job, stock model.Stock, under sheetview.Draw) *defectPad {
	var own []model.Rect
	if under == nil {
		own, stock.Defects = slices.Clone(stock.Defects), nil
	}
	p := &defectPad{job: job, stock: stock, marker: sheetview.NewMarker(job, stock, under), title: heading("")}
	p.marker.Defects, p.marker.Selected, p.marker.OnChange = own, len(own)-1, p.show
	form := widget.NewForm()
	p.form = form
	for i, label := range defectLabels() {
		p.entries[i] = newEntry("")
		p.entries[i].OnChanged = func(string) { p.read() }
		form.Append(label, p.entries[i])
	}
	p.remove = widget.NewButtonWithIcon(say.T("Remove"), theme.DeleteIcon(), func() {
		m := p.marker
		m.Defects = slices.Delete(m.Defects, m.Selected, m.Selected+1)
		m.Selected = len(m.Defects) - 1
		p.show()
	})
	add := widget.NewButtonWithIcon(say.T("Type a new defect"), theme.ContentAddIcon(), p.add)
	side := look.Column(6, p.title, form, add, p.remove, look.Paragraph(say.T("Drag on the sheet to draw a defect, or drag one to move it. Sizes are in %s.", report.UnitName(job.Unit))))
	p.root = container.NewBorder(nil, nil, nil, look.AtLeast(250, 0, side), look.AtLeast(760, 400, p.marker))
	p.show()
	return p
}

func defectLabels() []string { return say.All("From left", "From bottom", "Length", "Width") }

func sidesOf(r *model.Rect) [4]*model.Length {
	return [4]*model.Length{&r.X, &r.Y, &r.Length, &r.Width}
}

func (p *defectPad) add() {
	m, side := p.marker, min(50*report.RoundStep(p.job.Unit), p.stock.Length, p.stock.Width)
	m.Selected, m.Defects = len(m.Defects), append(m.Defects, model.Rect{Length: side, Width: side})
	p.show()
	if c := fyne.CurrentApp().Driver().CanvasForObject(p.marker); c != nil {
		c.Focus(p.entries[0])
		p.entries[0].TypedShortcut(&fyne.ShortcutSelectAll{})
	}
}

func (p *defectPad) show() {
	m := p.marker
	p.showing = true
	for i, entry := range p.entries {
		if look.Enable(m.Selected >= 0, entry, p.remove); m.Selected >= 0 {
			entry.SetText(p.job.FormatLength(*sidesOf(&m.Defects[m.Selected])[i]))
		} else {
			entry.SetText("")
		}
	}
	if p.showing = false; m.Selected >= 0 {
		p.title.Set(say.T("Defect %d of %d", m.Selected+1, len(m.Defects)))
	} else {
		p.title.Set(say.Count(len(m.Defects), "defect"))
	}
	p.form.Refresh()
	m.Refresh()
}

// typed is the defect that the entries describe.
func (p *defectPad) typed() (d model.Rect, err error) {
	for i, into := range sidesOf(&d) {
		if *into, _, err = importers.ParseLength(p.entries[i].Text, p.job.Unit); err != nil || *into < 0 {
			return d, errors.New(say.T("%s: type a size, such as 120", defectLabels()[i]))
		}
	}
	return d, nil
}

func (p *defectPad) read() {
	if d, err := p.typed(); err == nil && !p.showing && p.marker.Selected >= 0 {
		p.marker.Defects[p.marker.Selected] = d
		p.marker.Refresh()
	}
}

func (p *defectPad) defects() ([]model.Rect, error) {
	if _, err := p.typed(); err != nil && p.marker.Selected >= 0 {
		return nil, err
	}
	for i, d := range p.marker.Defects {
		if d.Length <= 0 || d.Width <= 0 || !d.Overlaps(model.Rect{Length: p.stock.Length, Width: p.stock.Width}) {
			return nil, errors.New(say.T("Defect %d must have a size, and lie on the sheet", i+1))
		}
	}
	return append([]model.Rect(nil), p.marker.Defects...), nil
}
