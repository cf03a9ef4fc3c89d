package sheetview

import (
	"math"
	"slices"

	"fyne.io/fyne/v2"

	"cutplan/internal/render/drawing"
	"cutplan/render"
	"cutplan/solver/model"
)

const mostZoom = 60

// Viewer is a picture that can be zoomed, dragged and tapped.
type Viewer struct {
	Picture
	// OnPick is given the place in the layout of a tapped piece, or -1 for a tap beside the pieces.
	OnPick func(piece int)
	// OnLift is given a piece that a drag begins on, and the point of the sheet that is held.
	// OnCarry follows with each position of the pointer in the window, and OnDrop at the end.
	OnLift  func(piece int, held model.Point)
	OnCarry func(fyne.Position)
	OnDrop  func()

	dragging, carrying bool
}

// NewViewer returns an empty viewer.
func NewViewer(painter *render.Painter) *Viewer {
	v := new(Viewer)
	v.setUp(painter, 26)
	v.ExtendBaseWidget(v)
	return v
}

// Zoom multiplies the scale about the middle. A factor of 0 shows the whole sheet.
func (v *Viewer) Zoom(factor float64) {
	v.zoomAt(fyne.NewPos(v.Size().Width/2, v.Size().Height/2), factor)
}

// shares is a position as shares of the sheet's sides, from its top left corner.
func (v *Viewer) shares(at fyne.Position) [2]float64 {
	corner, size := v.frame()
	return [2]float64{(float64(at.X) - corner[0]) / size[0], (float64(at.Y) - corner[1]) / size[1]}
}

func (v *Viewer) zoomAt(at fyne.Position, factor float64) {
	if v.report == nil {
		return
	}
	zoom, fixed := max(1, min(v.zoom*factor, mostZoom)), v.shares(at)
	for axis := range fixed {
		v.centre[axis] = fixed[axis] + (v.centre[axis]-fixed[axis])*v.zoom/zoom
	}
	v.zoom = zoom
	v.Refresh()
}

// Scrolled zooms about the pointer.
func (v *Viewer) Scrolled(event *fyne.ScrollEvent) {
	v.zoomAt(event.Position, math.Pow(1.25, max(-1, min(float64(event.Scrolled.DY)/10, 1))))
}

// At is the point of the sheet at a position in the viewer.
func (v *Viewer) At(at fyne.Position) model.Point {
	return v.view(1).At(v.stock(), drawing.Point{X: float64(at.X), Y: float64(at.Y)})
}

// Reach is the length on the sheet of some units of the screen.
func (v *Viewer) Reach(units float64) model.Length {
	return model.Length(units / v.view(1).Scale * model.One)
}

// Outline marks a rectangle, in red if it is not allowed. An empty one marks nothing.
func (v *Viewer) Outline(r model.Rect, allowed bool) {
	v.outline, v.allowed = r, allowed
	v.Refresh()
}

func (v *Viewer) pieceAt(at fyne.Position) int {
	point := v.At(at)
	return slices.IndexFunc(v.report.Layouts[v.layout].Pieces, func(piece model.Piece) bool {
		return piece.Rect(v.report.Parts[piece.Part]).Overlaps(model.Rect{X: point[0], Y: point[1], Length: 1, Width: 1})
	})
}

// Dragged carries the piece that it begins on, or else pans.
func (v *Viewer) Dragged(event *fyne.DragEvent) {
	if v.report == nil {
		return
	}
	if from := event.Position.Subtract(event.Dragged); !v.dragging {
		piece := v.pieceAt(from)
		if v.dragging, v.carrying = true, piece >= 0 && !v.report.Layouts[v.layout].Locked; v.carrying {
			v.OnLift(piece, v.At(from))
		}
	}
	if v.carrying {
		v.OnCarry(event.AbsolutePosition)
		return
	}
	_, size := v.frame()
	v.centre[0] -= float64(event.Dragged.DX) / size[0]
	v.centre[1] -= float64(event.Dragged.DY) / size[1]
	v.Refresh()
}

// DragEnd is for Fyne.
func (v *Viewer) DragEnd() {
	if v.carrying {
		v.OnDrop()
	}
	v.dragging, v.carrying = false, false
}

// Tapped picks the piece under the pointer.
func (v *Viewer) Tapped(event *fyne.PointEvent) {
	if v.report != nil {
		v.OnPick(v.pieceAt(event.Position))
	}
}
