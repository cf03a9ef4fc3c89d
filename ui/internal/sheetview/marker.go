package sheetview

import (
	"slices"

	"fyne.io/fyne/v2"

	"cutplan/internal/render/drawing"
	"cutplan/internal/report"
	"cutplan/solver/model"
)

const markerMargin = 32

// Marker is a sheet on which defects are drawn and moved.
type Marker struct {
	painted
	// Defects are those that can be changed. Selected is the place of one of them, or -1.
	Defects  []model.Rect
	Selected int
	OnChange func()

	stock model.Stock
	step  model.Length
	// from is where a drag began, and moved the defect as it was then, if one is being moved.
	from  *model.Point
	moved *model.Rect
}

// NewMarker shows a sheet, whose own defects stay as they are. under, if not nil, draws it with what is to be cut from it.
func NewMarker(job *model.Job, stock model.Stock, under Draw) *Marker {
	m := &Marker{stock: stock, step: report.RoundStep(job.Unit), Selected: -1}
	m.paintWith(func(font *drawing.Font, view drawing.View) (shapes drawing.Drawing) {
		view = view.Fitted(&stock, markerMargin*view.Hair)
		if shapes = drawing.Stock(job, &stock, font, view); under != nil {
			shapes = under(font, view)
		}
		shapes.Add(drawing.Defects(&stock, m.Defects, view)...)
		if m.Selected >= 0 {
			shapes.Add(drawing.Outline(&stock, m.Defects[m.Selected], true, view))
		}
		return shapes
	})
	m.ExtendBaseWidget(m)
	return m
}

func (m *Marker) view() drawing.View {
	return drawing.View{Window: drawing.Rect{W: float64(m.Size().Width), H: float64(m.Size().Height)}}.Fitted(&m.stock, markerMargin)
}

// at is the nearest round point of the sheet.
func (m *Marker) at(p fyne.Position) model.Point {
	at := m.view().At(&m.stock, drawing.Point{X: float64(p.X), Y: float64(p.Y)})
	return model.Point{max(0, min(at[0]/m.step*m.step, m.stock.Length)), max(0, min(at[1]/m.step*m.step, m.stock.Width))}
}

func (m *Marker) pick(at model.Point) {
	reach := model.Length(4 / m.view().Scale * model.One)
	m.Selected = slices.IndexFunc(m.Defects, model.Rect{X: at[0] - reach, Y: at[1] - reach, Length: 2 * reach, Width: 2 * reach}.Overlaps)
}

// Tapped selects a defect.
func (m *Marker) Tapped(event *fyne.PointEvent) {
	m.pick(m.at(event.Position))
	m.OnChange()
}

// Dragged moves the defect that it begins on, or else draws a new one.
func (m *Marker) Dragged(event *fyne.DragEvent) {
	if m.from == nil {
		m.from = new(m.at(event.Position.Subtract(event.Dragged)))
		if m.pick(*m.from); m.Selected >= 0 {
			m.moved = new(m.Defects[m.Selected])
		} else {
			m.Selected, m.Defects = len(m.Defects), append(m.Defects, model.Rect{})
		}
	}
	from, to := *m.from, m.at(event.Position)
	d := model.Rect{X: min(from[0], to[0]), Y: min(from[1], to[1]), Length: max(from[0]-to[0], to[0]-from[0], m.step), Width: max(from[1]-to[1], to[1]-from[1], m.step)}
	if m.moved != nil {
		d = *m.moved
		d.X, d.Y = max(0, min(d.X+to[0]-from[0], m.stock.Length-d.Length)), max(0, min(d.Y+to[1]-from[1], m.stock.Width-d.Width))
	}
	m.Defects[m.Selected] = d
	m.OnChange()
}

// DragEnd is for Fyne.
func (m *Marker) DragEnd() { m.from, m.moved = nil, nil }
