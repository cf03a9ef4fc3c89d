package ui

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"cutplan/internal/inventory"
	"cutplan/internal/render/drawing"
	"cutplan/internal/report"
	"cutplan/internal/say"
	"cutplan/internal/station"
	"cutplan/solver/model"
)

// press acts on one of the operator's keys.
func (s *sawScreen) press(key fyne.KeyName) {
	if s.report == nil || s.busy {
		return
	}
	switch key {
	case fyne.KeySpace, fyne.KeyRight:
		if s.work.Step < len(s.moves) {
			s.step(1)
		} else if key == fyne.KeySpace {
			s.finishSheet()
		}
	case fyne.KeyBackspace, fyne.KeyLeft:
		if s.work.Step > 0 {
			s.step(-1)
		}
	case fyne.KeyD:
		if s.report.Kind == model.Sheets {
			s.askForDefect()
		}
	case fyne.KeyS:
		s.askForSpoiled()
	}
}

// step shows the next or the last move at once, and saves that behind.
func (s *sawScreen) step(by int) {
	s.work.Step, s.changes = s.work.Step+by, s.changes+1
	if s.showStep(); s.notice.Visible() {
		s.notice.set("", answer{})
		s.root.Refresh()
	}
	work := s.work
	s.w.stockroom.try(func(ctx context.Context, store *inventory.Store) (func(), error) {
		return nil, store.SaveStep(ctx, work)
	}, func(err error) {
		s.notice.set(sentence(err), answer{})
		s.w.stockroom.refresh(true)
	})
}

// book changes the work. It holds the keys until the booking is made, and then runs what that returns.
func (s *sawScreen) book(change func(context.Context, *inventory.Store, inventory.Work) (next inventory.Work, then func(), err error)) {
	work := s.work
	s.busy, s.changes = true, s.changes+1
	s.w.stockroom.try(func(ctx context.Context, store *inventory.Store) (func(), error) {
		next, then, err := change(ctx, store, work)
		return func() {
			s.busy = false
			then()
			s.show(next)
			s.w.stockroom.refresh(true)
		}, err
	}, func(err error) {
		s.busy = false
		s.notice.set("", answer{})
		s.w.fail(say.T("Nothing was booked"), err)
		s.w.stockroom.refresh(true)
	})
}

func (s *sawScreen) finishSheet() {
	s.book(func(ctx context.Context, store *inventory.Store, work inventory.Work) (inventory.Work, func(), error) {
		next, offcuts, err := store.FinishSheet(ctx, work)
		return next, func() {
			texts, offer := []string{say.T("Booked as cut.")}, answer{}
			if next.Done() {
				texts = []string{say.T("The plan is finished.")}
			}
			if missed := report.Of(next.Plan).Missed; next.Done() && missed > 0 {
				texts = append(texts, say.T("Tell the planner: %s could not be cut.", say.Count(missed, "piece")))
			}
			var names []string
			for _, offcut := range offcuts {
				names = append(names, offcut.ID)
			}
			if names != nil {
				texts, offer = append(texts, say.T("Offcuts: %s", strings.Join(names, ", "))), answer{say.T("Labels…"), func() { s.w.printStockLabels(offcuts) }}
			}
			s.notice.set(strings.Join(texts, " "), offer)
		}, err
	})
}

func (s *sawScreen) askForDefect() {
	r, layout, moves, step := s.report, s.layout(), s.moves, s.work.Step
	pad := newDefectPad(r.Job, *s.sheet(), func(font *drawing.Font, view drawing.View) drawing.Drawing {
		return drawing.AtSaw(r, layout, moves, step, font, view)
	})
	s.w.fillIn(say.T("Mark a defect on this sheet"), say.T("Plan around it"), pad.root, func() error {
		defects, err := pad.defects()
		if err != nil || defects == nil {
			return cmp.Or(err, errors.New(say.T("Draw the defect on the sheet first")))
		}
		s.mend(defects, "")
		return nil
	})
}

// askForSpoiled lists the parts of the sheet in hand, the last to come free first, and then those of earlier sheets.
func (s *sawScreen) askForSpoiled() {
	var parts, labels []string
	listed := map[string]bool{}
	add := func(part string) {
		if name, size := s.report.Describe(part); !listed[part] {
			listed[part], parts, labels = true, append(parts, part), append(labels, report.Line(s.report.Code(part), name, size))
		}
	}
	for _, move := range slices.Backward(s.moves[:s.work.Step]) {
		for _, i := range move.Frees {
			add(s.layout().Pieces[i].Part)
		}
	}
	for _, part := range s.report.Job.Parts {
		if s.work.Made[part.ID] > 0 {
			add(part.ID)
		}
	}
	if parts == nil {
		s.w.tell(say.T("A spoiled piece"), say.T("No piece has come free yet. If a board is damaged, mark the damage as a defect."))
		return
	}
	choice := newChoice(labels, 0, nil)
	s.w.fillIn(say.T("A spoiled piece"), say.T("Cut it again"), widget.NewForm(hinted(say.T("Part"), choice, say.T("One more is planned into the work that is left"))), func() error {
		s.mend(nil, parts[choice.SelectedIndex()])
		return nil
	})
}

func (s *sawScreen) mend(defects []model.Rect, spoiled string) {
	if s.report == nil {
		return
	}
	s.notice.set(say.T("Planning again…"), answer{})
	s.root.Refresh()
	s.book(func(ctx context.Context, store *inventory.Store, work inventory.Work) (inventory.Work, func(), error) {
		next, mended, err := store.Mend(ctx, work, defects, spoiled)
		return next, func() {
			text := outcome(mended)
			if s.notice.set(text, answer{}); mended.Missing > 0 || mended.SetAside || mended.Scrapped != nil || mended.Changed > 0 {
				s.w.tell(say.T("The plan has changed"), text+"\n\n"+say.T("Follow the screen from here on: printed cut sheets no longer match."))
			}
		}, err
	})
}

func outcome(m station.Mended) string {
	if m.Lost == 0 {
		return say.T("The defect hits no piece. Carry on.")
	}
	texts := []string{say.T("Planned again: %s.", say.Count(m.Lost, "piece"))}
	switch {
	case m.SetAside:
		texts = append(texts, say.T("Put this sheet back, and take the one shown."))
	case m.Scrapped != nil:
		texts = append(texts, say.T("This sheet gives no more. Take the one shown."))
	}
	if m.Changed > 0 {
		texts = append(texts, say.T("Other layouts that changed: %d.", m.Changed))
	}
	if m.Added > 0 {
		texts = append(texts, say.T("Extra stock needed: %d.", m.Added))
	} else if m.Missing <= 0 {
		texts = append(texts, say.T("It takes no more stock."))
	}
	if m.Missing > 0 {
		texts = append(texts, say.T("Tell the planner: %s could not be cut.", say.Count(m.Missing, "piece")))
	}
	return strings.Join(texts, " ")
}
