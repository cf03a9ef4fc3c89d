package sheetview

import (
	"math"
	"slices"

	"fyne.io/fyne/v2"

	"cutplan/render"
	"cutplan/solver/model"
)

const mostZoom = 60

// Viewer is a picture that can be zoomed, dragged and tapped.
type Viewer struct {
	Picture
	// OnPick is given the part of a tapped piece, or "" for a tap beside the pieces.
	OnPick func(part string)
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

// Dragged pans.
func (v *Viewer) Dragged(event *fyne.DragEvent) {
	if v.report == nil {
		return
	}
	_, size := v.frame()
	v.centre[0] -= float64(event.Dragged.DX) / size[0]
	v.centre[1] -= float64(event.Dragged.DY) / size[1]
	v.Refresh()
}

// DragEnd is for Fyne.
func (v *Viewer) DragEnd() {}

// Tapped picks the piece under the pointer.
func (v *Viewer) Tapped(event *fyne.PointEvent) {
	if v.report == nil {
		return
	}
	at, pieces := v.shares(event.Position), v.report.Layouts[v.layout].Pieces
	x, y := model.Length(at[0]*float64(v.stock().Length)), model.Length((1-at[1])*float64(v.stock().Width))
	part := ""
	if i := slices.IndexFunc(pieces, func(piece model.Piece) bool {
		r := piece.Rect(v.report.Parts[piece.Part])
		return r.X <= x && x <= r.X+r.Length && r.Y <= y && y <= r.Y+r.Width
	}); i >= 0 {
		part = pieces[i].Part
	}
	v.OnPick(part)
}
