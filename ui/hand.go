package ui

import (
	"errors"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cutplan/internal/edit"
	"cutplan/internal/report"
	"cutplan/internal/say"
	"cutplan/solver/model"
	"cutplan/ui/internal/look"
)

// hand changes the plan: it selects a piece, carries it, and puts it on a sheet or in the tray.
type hand struct {
	l    *layouts
	tray *fyne.Container
	// chips has a button for each part with pieces in the tray.
	chips            *fyne.Container
	hint             *look.Text
	turn, lift, lock *widget.Button

	// piece is the place of the selected one in the layout that is shown, or -1.
	piece int
	// grab is what is carried, by a point that is held away from its corner. drop ends the move where the pointer is.
	grab edit.Grab
	held model.Point
	drop func()
}

func newHand(l *layouts) *hand {
	h := &hand{l: l, piece: -1, chips: look.Row(4), hint: remark("")}
	h.turn, h.lift = quietButton(say.T("Turn"), theme.ViewRefreshIcon(), h.turnPiece), quietButton(say.T("To the tray"), theme.MoveDownIcon(), h.toTray)
	h.lock = quietButton("", theme.ConfirmIcon(), h.switchLock)
	h.tray = look.Card(theme.ColorNameBackground, look.Pad(3, 10, look.AtLeast(0, 36,
		container.NewBorder(nil, nil, look.Row(10, look.NewText(say.T("Tray"), 13).Bold(), h.chips), look.Row(0, h.turn, h.lift), look.Pad(0, 6, h.hint)))))
	l.viewer.OnPick, l.viewer.OnCarry, l.viewer.OnDrop = h.pick, h.carry, h.letGo
	l.viewer.OnLift = func(piece int, held model.Point) {
		g := edit.Take(l.w.report.Plan, l.current, piece)
		h.take(g, model.Point{held[0] - g.X, held[1] - g.Y})
	}
	return h
}

func (h *hand) layout() *model.Layout { return &h.l.w.report.Layouts[h.l.current] }

// show follows a change of the plan or of the layout that is shown.
func (h *hand) show() {
	const mostChips = 4
	r := h.l.w.report
	h.chips.Objects = nil
	for _, u := range r.Unplaced[:min(len(r.Unplaced), mostChips)] {
		h.chips.Objects = append(h.chips.Objects, h.newChip(u))
	}
	if len(r.Unplaced) > mostChips {
		h.chips.Objects = append(h.chips.Objects, widget.NewButton("…", h.listTray))
	}
	if h.lock.Text, h.lock.Importance = say.T("Lock"), widget.LowImportance; h.layout().Locked {
		h.lock.Text, h.lock.Importance = say.T("Locked"), widget.HighImportance
	}
	h.lock.Refresh()
	h.choose(-1)
}

func (h *hand) choose(piece int) {
	r, outline := h.l.w.report, model.Rect{}
	hint := say.T("Drag a piece within its sheet, on to another at the right, or down here.")
	if h.piece = piece; piece >= 0 {
		p := h.layout().Pieces[piece]
		name, size := r.Describe(p.Part)
		outline, hint = p.Rect(r.Parts[p.Part]), report.Line(r.Code(p.Part)+" "+name, size, report.Edges(r.Parts[p.Part]))
	} else if len(r.Unplaced) > 0 {
		hint = say.T("Drag a piece on to a sheet, or click it to put it on this one.")
	}
	if h.layout().Locked {
		hint = say.T("This layout stays as it is when the job is planned again.")
	}
	look.Show(h.turn, piece >= 0 && !h.layout().Locked)
	look.Show(h.lift, h.turn.Visible())
	h.hint.In(look.Muted).Set(hint)
	h.l.viewer.Outline(outline, true)
	h.tray.Refresh()
}

func (h *hand) pick(piece int) {
	if piece < 0 || piece == h.piece {
		h.l.w.desk.pick("")
		return
	}
	if part := h.layout().Pieces[piece].Part; part != h.l.w.desk.selected {
		h.l.w.desk.pick(part)
	}
	h.l.w.Canvas().Unfocus()
	h.choose(piece)
}

func (h *hand) refuse(err error) { h.hint.In(theme.ColorNameError).Set(sentence(err)) }

// take ends any search, so that the plan stays as it is under the hand.
func (h *hand) take(g edit.Grab, held model.Point) {
	h.l.w.abandon()
	h.l.w.Canvas().Unfocus()
	h.grab, h.held, h.drop = g, held, nil
}

// within is a position in the window as one in an object, if it lies on it.
func within(object fyne.CanvasObject, at fyne.Position) (fyne.Position, bool) {
	corner := fyne.CurrentApp().Driver().AbsolutePositionForObject(object)
	at = at.Subtract(corner)
	return at, !corner.IsZero() && at.X >= 0 && at.Y >= 0 && at.X < object.Size().Width && at.Y < object.Size().Height
}

func (h *hand) carry(pointer fyne.Position) {
	const reach = 12
	l, g := h.l, h.grab
	r, hint, outline := l.w.report, "", model.Rect{}
	var err error
	h.drop = nil
	if at, ok := within(l.viewer, pointer); ok {
		point := l.viewer.At(at)
		own, sheet, trim := g.Rect(r.Parts[g.Part]), r.Stock[h.layout().Stock], r.Job.Settings.Trim
		g.X, g.Y = max(trim, min(point[0]-h.held[0], sheet.Length-trim-own.Length)), max(trim, min(point[1]-h.held[1], sheet.Width-trim-own.Width))
		g, err = g.Snapped(r, l.current, l.viewer.Reach(reach))
		outline, hint = g.Rect(r.Parts[g.Part]), say.T("%s from the left, %s from the bottom", r.Job.FormatWithUnit(g.X), r.Job.FormatWithUnit(g.Y))
		h.drop = func() { h.put(g, l.current, nil) }
	} else if to := l.thumbnailAt(pointer); to >= 0 {
		hint, h.drop = say.T("Let go to put it on layout %d.", to+1), func() { h.fit(g, to, true) }
		g.X, g.Y = 0, 0 // the room nearest the corner leaves the largest offcut
	} else if _, ok := within(h.tray, pointer); ok && g.Layout != edit.Tray {
		hint, h.drop = say.T("Let go to put it in the tray."), func() { h.put(g, edit.Tray, nil) }
	}
	if l.viewer.Outline(outline, err == nil); err != nil {
		h.refuse(err)
	} else {
		h.hint.In(theme.ColorNamePrimary).Set(hint)
	}
}

func (h *hand) letGo() {
	if h.choose(-1); h.drop != nil {
		h.drop()
	}
	h.drop = nil
}

func (h *hand) fit(g edit.Grab, layout int, mayTurn bool) {
	g, err := g.Fitted(h.l.w.report, layout, mayTurn)
	h.put(g, layout, err)
}

// put makes the move, unless it has been refused already or is now.
func (h *hand) put(g edit.Grab, layout int, err error) {
	var plan *model.Plan
	var at int
	if err == nil {
		plan, at, err = g.Put(h.l.w.report, layout)
	}
	if err != nil {
		h.refuse(errors.New(say.T("Not moved: %s", say.Message(err.Error()))))
		return
	}
	h.l.current = at
	if h.adopt(plan); layout != edit.Tray {
		h.choose(slices.Index(h.layout().Pieces, g.Piece))
	}
}

func (h *hand) adopt(plan *model.Plan) {
	w := h.l.w
	w.abandon()
	w.checkpoint("")
	w.byHand = true
	w.showPlan(plan, w.planned)
}

func (h *hand) turnPiece() {
	if r := h.l.w.report; h.piece >= 0 {
		g := edit.Take(r.Plan, h.l.current, h.piece)
		if g.Rotated = !g.Rotated; r.Parts[g.Part].Rotate {
			h.fit(g, h.l.current, false)
		} else {
			h.put(g, h.l.current, errors.New(say.T("its length must follow the grain")))
		}
	}
}

func (h *hand) toTray() {
	if h.piece >= 0 {
		h.put(edit.Take(h.l.w.report.Plan, h.l.current, h.piece), edit.Tray, nil)
	}
}

func (h *hand) switchLock() { h.adopt(edit.Lock(h.l.w.report.Plan, h.l.current, !h.layout().Locked)) }

func (h *hand) typedKey(key fyne.KeyName) {
	switch key {
	case fyne.KeySpace:
		h.pick((h.piece + 1) % len(h.layout().Pieces))
	case fyne.KeyR:
		h.turnPiece()
	case fyne.KeyDelete:
		h.toTray()
	case fyne.KeyL:
		h.switchLock()
	}
}
