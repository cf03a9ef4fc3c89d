package drawing

import (
	"cutplan/internal/report"
	"cutplan/solver/model"
)

// barDepth is how wide a bar is drawn, as a share of its length.
const barDepth = 0.07

// Place is where a rectangle of a sheet lies in a view. On a bar it is the whole of the bar's depth.
func (v View) Place(stock *model.Stock, r model.Rect) Rect {
	if stock.Width == 0 {
		return Rect{v.Origin.X + r.X.Float()*v.Scale, v.Origin.Y, r.Length.Float() * v.Scale, barDepth * stock.Length.Float() * v.Scale}
	}
	return Rect{v.Origin.X + r.X.Float()*v.Scale, v.Origin.Y + (stock.Width-r.Y-r.Width).Float()*v.Scale, r.Length.Float() * v.Scale, r.Width.Float() * v.Scale}
}

// At is the point of a sheet that lies at a place in a view.
func (v View) At(stock *model.Stock, p Point) model.Point {
	return model.Point{model.Length((p.X - v.Origin.X) / v.Scale * model.One), stock.Width - model.Length((p.Y-v.Origin.Y)/v.Scale*model.One)}
}

// Fitted centres a sheet in the view's window, as large as a margin allows.
func (v View) Fitted(stock *model.Stock, margin float64) View {
	v.Scale = 1
	size := v.Place(stock, model.Rect{Length: stock.Length, Width: stock.Width})
	v.Scale = min(max(1, v.Window.W-2*margin)/size.W, max(1, v.Window.H-2*margin)/size.H)
	v.Origin = Point{v.Window.Centre().X - v.Scale*size.W/2, v.Window.Centre().Y - v.Scale*size.H/2}
	return v
}

// Stock draws an uncut sheet or bar with its defects. The job gives the unit.
func Stock(job *model.Job, stock *model.Stock, font *Font, view View) Drawing {
	s := &sheet{View: view, Report: &report.Report{Plan: &model.Plan{Job: job}}, font: font, stock: stock}
	if s.board(); stock.Offcut {
		s.box(s.offcutBox(s.whole()))
	}
	for _, defect := range stock.Defects {
		s.defect(defect)
	}
	if s.Type > 0 && stock.Width > 0 {
		s.margins(0)
	}
	return s.Drawing
}

// Outline marks a rectangle of a sheet, in red if it is not allowed there.
func Outline(stock *model.Stock, r model.Rect, allowed bool, view View) Shape {
	if allowed {
		return Box{Rect: view.Place(stock, r), Stroke: Accent, Width: 3 * view.Hair}
	}
	return Box{Rect: view.Place(stock, r), Stroke: Danger, Width: 3 * view.Hair}
}

// Defects draws some more defects on a sheet.
func Defects(stock *model.Stock, defects []model.Rect, view View) Drawing {
	s := &sheet{View: view, stock: stock}
	for _, defect := range defects {
		s.defect(defect)
	}
	return s.Drawing
}
