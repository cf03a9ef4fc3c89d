package look

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
)

// Bar is a level bar, filled from the left.
type Bar struct {
	*fyne.Container
	height, share, mark float32
}

// NewBar returns an empty bar.
func NewBar(height float32, fill, track fyne.ThemeColorName) *Bar {
	b, radius := &Bar{height: height}, min(4, height/2)
	b.Container = container.New(barLayout{b}, NewGround(track, radius), NewGround(fill, radius), NewGround(Surface, 0), NewGround(theme.ColorNameForeground, 0))
	return b
}

// Fill sets the share of the bar that is filled.
func (b *Bar) Fill(share float64) {
	b.share = float32(share)
	b.Refresh()
}

// Mark draws a line across the bar at a share of its length.
func (b *Bar) Mark(share float64) {
	b.mark = float32(share)
	b.Refresh()
}

type barLayout struct{ bar *Bar }

func (l barLayout) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.NewSquareSize(l.bar.height) }

func (l barLayout) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	const overhang = 4
	objects[0].Resize(size)
	objects[1].Resize(fyne.NewSize(size.Width*l.bar.share, size.Height))
	for i, width := range []float32{6, 2} { // the mark has a pale edge, so that it shows on the fill
		line := objects[2+i]
		line.Move(fyne.NewPos(size.Width*l.bar.mark-width/2, -overhang))
		line.Resize(fyne.NewSize(width, size.Height+2*overhang))
		Show(line, l.bar.mark > 0)
	}
}
