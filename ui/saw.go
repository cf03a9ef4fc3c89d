package ui

import (
	"context"
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cutplan/internal/inventory"
	"cutplan/internal/render/drawing"
	"cutplan/internal/report"
	"cutplan/internal/say"
	"cutplan/solver/model"
	"cutplan/ui/internal/look"
	"cutplan/ui/internal/sheetview"
)

// sawScreen leads the operator through a plan, a cut at a time, in type that can be read from the saw.
type sawScreen struct {
	w           *window
	root, stage *fyne.Container
	bench       fyne.CanvasObject
	notice      notice

	plans                        *selector
	title, about                 *look.Text
	undo, release                *widget.Button
	picture                      *sheetview.Figure
	progress                     *look.Bar
	count, action, fence, unit   *look.Text
	first, frees                 *fyne.Container
	back, next, defect, spoilage *widget.Button

	// work has no plan while none is at the saw. report and moves follow from it.
	work   inventory.Work
	report *report.Report
	moves  []report.Move
	// busy is true while a booking is on its way. changes counts the operator's, so that an older reading cannot hide one.
	busy    bool
	changes int
}

func newSawScreen(w *window) *sawScreen {
	s := &sawScreen{
		w: w, stage: container.NewStack(), notice: newNotice(18), title: look.NewText("", 22).Bold().Shrinking(), about: look.NewText("", 14).In(look.Muted).Shrinking(),
		count: look.NewText("", 22).In(look.Muted).Shrinking(), action: look.NewText("", 40).Bold().In(theme.ColorNamePrimary).Shrinking(),
		fence: look.NewText("", fenceType).Bold().Shrinking(), unit: look.NewText("", 20).In(look.Muted).Shrinking(),
		first: look.Column(4), frees: look.Column(0), progress: look.NewBar(8, theme.ColorNamePrimary, look.Tint), plans: newChoice(nil, 0, nil),
	}
	s.picture = sheetview.NewFigure(func(font *drawing.Font, view drawing.View) drawing.Drawing {
		if s.report == nil {
			return nil
		}
		view.Type *= 1.4
		return s.draw(font, view.Fitted(s.sheet(), 40*view.Hair))
	})
	s.plans.onKey = s.press
	key := func(name fyne.KeyName) func() { return func() { s.press(name) } }
	s.back, s.next = widget.NewButtonWithIcon(say.T("Back (Backspace)"), theme.NavigateBackIcon(), key(fyne.KeyBackspace)), primaryButton("", theme.NavigateNextIcon(), key(fyne.KeySpace))
	s.defect, s.spoilage = widget.NewButtonWithIcon(say.T("Defect (D)"), theme.WarningIcon(), key(fyne.KeyD)), widget.NewButtonWithIcon(say.T("Spoiled piece (S)"), theme.CancelIcon(), key(fyne.KeyS))
	buttons := look.AtLeast(0, 54, container.NewBorder(nil, nil, nil, look.AtLeast(sideWidth+36, 0, s.next), container.NewGridWithColumns(3, s.back, s.defect, s.spoilage)))
	orders := container.NewVScroll(look.Column(4, s.count, s.progress.Container, s.first, s.action, look.Column(-14, s.fence, s.unit), look.Pad(6, 0, s.frees)))
	s.bench = container.NewBorder(nil, look.Pad(3, 3, buttons), nil, panel(look.Pad(2, 12, look.AtLeast(sideWidth, 0, orders))), panel(s.picture))

	s.undo = quietButton(say.T("Undo booking…"), theme.ContentUndoIcon(), w.stockroom.askToUndo)
	s.release = quietButton(say.T("Release…"), theme.LogoutIcon(), func() { w.askToRelease(s.work.Key, s.work.Name) })
	s.root = framed(look.Column(-2, s.title, s.about), container.NewBorder(s.notice.Container, nil, nil, nil, s.stage), s.undo, s.release, look.AtLeast(240, 0, s.plans))
	return s
}

const sideWidth, fenceType = 400, 104

func (s *sawScreen) layout() *model.Layout { return &s.report.Layouts[0] }
func (s *sawScreen) sheet() *model.Stock   { return s.report.Stock[s.layout().Stock] }

func (s *sawScreen) draw(font *drawing.Font, view drawing.View) drawing.Drawing {
	return drawing.AtSaw(s.report, s.layout(), s.moves, s.work.Step, font, view)
}

// load reads the plan that this workstation is cutting, or if it has never had one, the oldest at the saw.
func (s *sawScreen) load() {
	w := s.w
	var keys []string
	s.plans.Options, s.plans.Selected = nil, ""
	for _, claim := range slices.Backward(w.stockroom.claims) {
		if claim.AtSaw {
			keys, s.plans.Options = append(keys, claim.Key), append(s.plans.Options, fmt.Sprintf("%d. %s", len(keys)+1, claim.Name))
		}
	}
	key := w.preferences.String(keySaw)
	if len(keys) > 0 && !slices.Contains(keys, key) && s.work.Key != key || len(keys) > 0 && key == "" {
		key = keys[0]
		w.preferences.SetString(keySaw, key)
	}
	if i := slices.Index(keys, key); i >= 0 {
		s.plans.Selected = s.plans.Options[i]
	}
	s.plans.OnChanged = func(string) {
		w.preferences.SetString(keySaw, keys[s.plans.SelectedIndex()])
		w.Canvas().Unfocus()
		s.notice.set("", answer{})
		s.load()
	}
	if look.Show(s.plans, len(keys) > 0); w.stockroom.err != nil || w.current != onSaw {
		s.show(inventory.Work{})
		return
	}
	changes := s.changes
	w.stockroom.use(say.T("The inventory cannot be read"), func(ctx context.Context, store *inventory.Store) (func(), error) {
		work, err := store.Work(ctx, key)
		return func() {
			if s.changes == changes {
				s.show(work)
			} else if !s.busy {
				s.load()
			}
		}, err
	})
}

func (s *sawScreen) show(work inventory.Work) {
	defer s.root.Refresh()
	last, cutting := s.w.stockroom.lastBooking(), work.Plan != nil && !work.Done()
	look.Show(s.undo, last != nil && work.Key != "" && last.Plan == work.Key)
	look.Show(s.release, cutting)
	if s.work, s.report = work, nil; !cutting {
		s.title.Set(say.T("Saw"))
		s.about.Set("")
		s.stage.Objects = []fyne.CanvasObject{s.idle()}
		return
	}
	s.report = report.Of(work.Plan)
	s.moves = s.report.Moves(s.layout())
	s.work.Step = min(work.Step, len(s.moves))
	job, sheet := s.report.Job, s.sheet()
	s.title.Set(say.T("%s %d of %d", report.Singular(job), work.Finished+1, work.Finished+work.Plan.Summary.StockUsed) + " · " + sheet.ID)
	s.about.Set(report.Line(s.report.Material(s.layout()), job.FormatSize(sheet.Length, sheet.Width), sheet.Place, work.Name))
	s.stage.Objects = []fyne.CanvasObject{s.bench}
	s.showStep()
}

func (s *sawScreen) idle() fyne.CanvasObject {
	switch {
	case s.w.stockroom.err != nil:
		return s.w.stockroom.trouble()
	case len(s.plans.Options) > 0 && s.plans.Selected == "":
		return advice(say.T("Nothing is left of this plan"), say.T("Another plan is waiting."), primaryButton(s.plans.Options[0], theme.NavigateNextIcon(), func() { s.plans.SetSelectedIndex(0) }))
	}
	return advice(say.T("Nothing is waiting at the saw"), say.T("On the Plan screen, press Book and choose “Send to the saw”. The plan then shows here, a cut at a time."),
		primaryButton(say.T("Go to the plan"), theme.NavigateNextIcon(), func() { s.w.showScreen(onPlan) }))
}

func (s *sawScreen) showStep() {
	step, job := s.work.Step, s.report.Job
	s.progress.Fill(float64(step) / float64(len(s.moves)))
	s.first.Objects, s.frees.Objects, s.fence.Text, s.unit.Text = nil, nil, "", ""
	s.count.Text, s.action.Text, s.next.Text = say.T("All steps are done"), say.T("Finished"), say.T("Book it and go on (Space)")
	if step < len(s.moves) {
		s.count.Text, s.next.Text = say.T("Step %d of %d", step+1, len(s.moves)), say.T("Done, next (Space)")
		s.showMove(s.moves[step])
	} else if len(s.layout().Offcuts) > 0 {
		s.frees.Add(look.NewText(say.T("Keep the offcuts"), 20).In(look.Muted))
		for _, offcut := range s.layout().Offcuts {
			s.frees.Add(look.NewText(job.FormatSize(offcut.Length, offcut.Width), 28).Bold())
		}
	}
	look.Show(s.fence, s.fence.Text != "")
	look.Show(s.unit, s.fence.Text != "")
	// A fence distance is never cut short.
	s.fence.Styled(min(fenceType, fenceType*(sideWidth-8)/max(1, fyne.MeasureText(s.fence.Text, fenceType, fyne.TextStyle{Bold: true}).Width)), true)
	look.Enable(step > 0, s.back)
	look.Enable(job.Kind == model.Sheets, s.defect)
	s.bench.Refresh()
}

func (s *sawScreen) showMove(m report.Move) {
	job := s.report.Job
	before := func(text string) {
		s.first.Add(look.Card(look.Notice, look.Pad(3, 10, look.NewText(text, 24).Bold().Shrinking())))
	}
	if m.PickUp {
		before(say.T("Take %s", job.FormatSize(m.Board.Length, m.Board.Width)))
	}
	if m.Turn {
		before(say.T("Turn the board"))
	}
	if m.FromFarEdge {
		before(say.T("Far edge to the fence"))
	}
	s.action.Text = say.All("Trim the edges", "Rip", "Cross-cut", "Run the router")[m.Action]
	if s.unit.Text = say.T("Fence, in %s", report.UnitName(job.Unit)); m.Action == report.Trim && job.Kind == model.Bars {
		s.action.Text, s.unit.Text = say.T("Trim the ends"), say.T("Off each end, in %s", report.UnitName(job.Unit))
	} else if m.Action == report.Trim {
		s.unit.Text = say.T("Off each edge, in %s", report.UnitName(job.Unit))
	}
	if m.Fence > 0 {
		s.fence.Text = job.FormatLength(m.Fence)
	} else if m.Action == report.Trim {
		s.action.Text = say.T("No cut is needed")
	}
	freed := model.Layout{}
	for _, i := range m.Frees {
		freed.Pieces = append(freed.Pieces, s.layout().Pieces[i])
	}
	for i, share := range s.report.Shares(&freed) {
		if i == 0 {
			s.frees.Add(look.NewText(say.T("Comes free"), 20).In(look.Muted))
		}
		name, size := s.report.Describe(share.ID)
		if share.Pieces > 1 {
			size = fmt.Sprintf("%s (%d ×)", size, share.Pieces)
		}
		s.frees.Add(container.NewBorder(nil, nil, look.AtLeast(56, 0, look.NewText(s.report.Code(share.ID), 36).Bold().In(theme.ColorNamePrimary)), nil,
			look.Column(-4, look.NewText(name, 24).Bold().Shrinking(), look.NewText(report.Line(size, share.Order), 20).Shrinking())))
	}
}
