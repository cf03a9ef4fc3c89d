package ui

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"cutplan/internal/edit"
	"cutplan/internal/report"
	"cutplan/solver/model"
)

// chip stands for the pieces of one part that are on no sheet. A click or a drag takes one.
type chip struct {
	widget.Button
	hand     *hand
	grab     edit.Grab
	dragging bool
}

func fromTray(part string) edit.Grab {
	return edit.Grab{Piece: model.Piece{Part: part}, Layout: edit.Tray}
}

func (h *hand) trayLabel(u model.Unplaced) string {
	_, size := h.l.w.report.Describe(u.Part)
	return fmt.Sprintf("%s %s (%s)", report.Times(u.Quantity), h.l.w.report.Code(u.Part), size)
}

func (h *hand) newChip(u model.Unplaced) *chip {
	c := &chip{hand: h, grab: fromTray(u.Part)}
	c.Text, c.OnTapped = h.trayLabel(u), func() { h.fit(c.grab, h.l.current, true) }
	c.ExtendBaseWidget(c)
	return c
}

func (c *chip) Dragged(event *fyne.DragEvent) {
	if part := c.hand.l.w.report.Parts[c.grab.Part]; !c.dragging {
		c.dragging = true
		c.hand.take(c.grab, model.Point{part.Length / 2, part.Width / 2})
	}
	c.hand.carry(event.AbsolutePosition)
}

func (c *chip) DragEnd() {
	c.dragging = false
	c.hand.letGo()
}

// listTray offers the parts that have no chip of their own too.
func (h *hand) listTray() {
	const most = 200
	menu, unplaced := fyne.NewMenu(""), h.l.w.report.Unplaced
	for _, u := range unplaced[:min(len(unplaced), most)] {
		menu.Items = append(menu.Items, fyne.NewMenuItem(h.trayLabel(u), func() { h.fit(fromTray(u.Part), h.l.current, true) }))
	}
	widget.ShowPopUpMenuAtRelativePosition(menu, h.l.w.Canvas(), fyne.Position{}, h.chips)
}
