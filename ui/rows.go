package ui

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"cutplan/ui/internal/look"
)

// listRow is a part or a stock: a badge, two lines, and two more at the right.
type listRow struct {
	widget.BaseWidget
	chip                             *canvas.Rectangle
	badge, name, about, size, amount *look.Text
}

func (r *listRow) CreateRenderer() fyne.WidgetRenderer {
	badge := look.Middle(look.AtLeast(34, 26, r.chip, r.badge))
	lines := look.Column(0, container.NewBorder(nil, nil, nil, r.size, r.name), container.NewBorder(nil, nil, nil, r.amount, r.about))
	return widget.NewSimpleRenderer(look.Pad(3, 6, container.NewBorder(nil, nil, badge, nil, look.Pad(0, 5, lines))))
}

func newRowList(count func() int, fill func(i int, row *listRow)) *widget.List {
	return widget.NewList(count, func() fyne.CanvasObject {
		r := &listRow{
			chip:  &canvas.Rectangle{CornerRadius: 6, FillColor: color.Transparent},
			badge: look.NewText("", 12).Bold().In(look.OnPart).Aligned(fyne.TextAlignCenter),
			name:  look.NewText("", 13).Bold().Shrinking(), size: look.NewText("", 13),
			about: look.NewText("", 11).In(look.Muted).Shrinking(), amount: look.NewText("", 11),
		}
		r.ExtendBaseWidget(r)
		return r
	}, func(i int, object fyne.CanvasObject) {
		if row, ok := object.(*listRow); ok && i < count() {
			fill(i, row)
			row.Refresh()
		}
	})
}
