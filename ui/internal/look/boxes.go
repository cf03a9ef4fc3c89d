package look

import (
	"cmp"
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// Ground is a rounded rectangle in a colour of the theme.
type Ground struct {
	widget.BaseWidget
	Colour fyne.ThemeColorName
	shape  *canvas.Rectangle
}

// NewGround returns a ground.
func NewGround(colour fyne.ThemeColorName, radius float32) *Ground {
	g := &Ground{Colour: colour, shape: &canvas.Rectangle{CornerRadius: radius}}
	g.ExtendBaseWidget(g)
	return g
}

// CreateRenderer is for Fyne.
func (g *Ground) CreateRenderer() fyne.WidgetRenderer {
	r := groundRenderer{widget.NewSimpleRenderer(g.shape), g}
	r.Refresh()
	return r
}

type groundRenderer struct {
	fyne.WidgetRenderer
	ground *Ground
}

func (r groundRenderer) Refresh() {
	r.ground.shape.FillColor = theme.ColorForWidget(r.ground.Colour, r.ground)
	r.ground.shape.Refresh()
}

// Card sets content on a ground.
func Card(colour fyne.ThemeColorName, content fyne.CanvasObject) *fyne.Container {
	return container.NewStack(NewGround(colour, 10), content)
}

// Pad leaves room above and below, and at the sides.
func Pad(vertical, sides float32, content fyne.CanvasObject) *fyne.Container {
	return container.New(layout.NewCustomPaddedLayout(vertical, vertical, sides, sides), content)
}

// Column stacks objects with a gap between.
func Column(gap float32, objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(layout.NewCustomPaddedVBoxLayout(gap), objects...)
}

// Row sets objects side by side with a gap between.
func Row(gap float32, objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(layout.NewCustomPaddedHBoxLayout(gap), objects...)
}

// Middle keeps content at its own height, halfway down.
func Middle(content fyne.CanvasObject) *fyne.Container {
	return Column(0, layout.NewSpacer(), content, layout.NewSpacer())
}

// AtLeast gives content a least size.
func AtLeast(width, height float32, content ...fyne.CanvasObject) *fyne.Container {
	strut := canvas.NewRectangle(color.Transparent)
	strut.SetMinSize(fyne.NewSize(width, height))
	return container.NewStack(append([]fyne.CanvasObject{strut}, content...)...)
}

// Paragraph is text that wraps.
func Paragraph(text string) *widget.Label {
	label := widget.NewLabel(text)
	label.Wrapping = fyne.TextWrapWord
	return label
}

// Show shows or hides an object.
func Show(object fyne.CanvasObject, shown bool) {
	if shown {
		object.Show()
	} else {
		object.Hide()
	}
}

// Enable enables or disables controls.
func Enable(enabled bool, controls ...fyne.Disableable) {
	for _, control := range controls {
		if enabled {
			control.Enable()
		} else {
			control.Disable()
		}
	}
}

// Columns lays objects out in a row at these widths. A width of 0 takes what is left.
type Columns []float32

const columnGap = 10

// MinSize is for Fyne.
func (c Columns) MinSize(objects []fyne.CanvasObject) (size fyne.Size) {
	for i, object := range objects {
		size = fyne.NewSize(size.Width+c[i]+columnGap, max(size.Height, object.MinSize().Height))
	}
	return size
}

// Layout is for Fyne.
func (c Columns) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	var x float32
	for i, object := range objects {
		object.Move(fyne.NewPos(x, 0))
		object.Resize(fyne.NewSize(cmp.Or(c[i], size.Width-c.MinSize(objects).Width+columnGap), size.Height))
		x += object.Size().Width + columnGap
	}
}
