package ui

import (
	"cmp"
	"fmt"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cutplan/internal/report"
	"cutplan/internal/say"
	"cutplan/solver/model"
	"cutplan/ui/internal/look"
)

// figures is the plan in large type, the search's progress, and the alert of what is not placed.
type figures struct {
	w           *window
	root, alert *fyne.Container

	numbers              [4]figure
	verdict, status      *look.Text
	missed, why          *look.Text
	progress             *look.Bar
	stop, again, improve *widget.Button
	// busy says what is being done in the background, if anything.
	busy string
}

type figure struct {
	*fyne.Container
	value, caption *look.Text
}

func newFigure() figure {
	f := figure{value: look.NewText("", 28).Bold(), caption: look.NewText("", 12).In(look.Muted)}
	f.Container = look.Column(-2, f.value, f.caption)
	return f
}

func (f figure) set(value, caption string) {
	f.value.Set(value)
	f.caption.Set(caption)
}

func newFigures(w *window) *figures {
	f := &figures{
		w:        w,
		verdict:  look.NewText("", 15).Bold().In(theme.ColorNamePrimary).Shrinking(),
		status:   look.NewText("", 12).In(look.Muted).Shrinking(),
		missed:   look.NewText("", 14).Bold().In(theme.ColorNameError),
		why:      look.NewText("", 13).Shrinking(),
		progress: look.NewBar(5, theme.ColorNamePrimary, look.Tint),
		stop:     widget.NewButtonWithIcon(say.T("Stop"), theme.MediaStopIcon(), w.stop),
		again:    widget.NewButtonWithIcon(say.T("Plan again"), theme.ViewRefreshIcon(), w.planAgain),
		improve:  widget.NewButtonWithIcon(say.T("Keep improving"), theme.MediaFastForwardIcon(), w.withPlan(w.improve)),
	}
	numbers := look.Row(22)
	for i := range f.numbers {
		f.numbers[i] = newFigure()
		numbers.Add(f.numbers[i].Container)
	}
	state := look.Middle(look.Column(3, f.verdict, f.status, f.progress.Container))
	f.root = look.Card(look.Surface, look.Pad(4, 14, container.NewBorder(nil, nil,
		numbers,
		look.AtLeast(140, 66, look.Middle(look.Column(2, f.stop, f.again, f.improve))), look.Pad(0, 16, state))))
	details := widget.NewButton(say.T("Show all"), f.showUnplaced)
	f.alert = look.Pad(3, 3, look.Card(look.DangerTint, look.Pad(5, 14, container.NewBorder(nil, nil,
		look.Row(6, widget.NewIcon(theme.NewErrorThemedResource(theme.WarningIcon())), f.missed), details, look.Pad(0, 8, f.why)))))
	return f
}

func (f *figures) setBusy(doing string) {
	f.busy = doing
	f.progress.Fill(0)
	f.show()
}

func (f *figures) show() {
	r := f.w.report
	look.Show(f.stop, f.busy != "")
	look.Show(f.improve, f.busy == "" && r != nil && r.Kind != model.Lots && !r.Summary.Optimal)
	look.Show(f.again, f.busy == "")
	look.Show(f.progress.Container, f.busy != "")
	look.Show(f.alert, r != nil && len(r.Unplaced) > 0)
	defer f.root.Refresh()
	numbers := []report.Figure{{Value: "–"}}
	if r != nil {
		numbers = r.Figures()
	}
	for i, number := range f.numbers {
		if look.Show(number.Container, i < len(numbers)); i < len(numbers) {
			number.set(numbers[i].Value, numbers[i].Label())
		}
	}
	if r == nil {
		f.verdict.Set(say.T("No plan yet"))
		f.status.Set(f.busy)
		return
	}
	f.verdict.Set(r.Verdict())
	f.status.Set(cmp.Or(f.busy, r.Making()))
	if len(r.Unplaced) > 0 {
		f.missed.Set(say.T("Not placed: %s", say.Count(r.Missed, "piece")))
		name, _ := r.Describe(r.Unplaced[0].Part)
		f.why.Set(name + ": " + say.Message(r.Unplaced[0].Reason))
	}
}

func (f *figures) showUnplaced() {
	const most = 200 // the rest are marked in the list of parts
	r := f.w.report
	var lines []string
	for _, u := range r.Unplaced[:min(len(r.Unplaced), most)] {
		name, size := r.Describe(u.Part)
		lines = append(lines, fmt.Sprintf("%d × %s (%s): %s.", u.Quantity, name, size, say.Message(u.Reason)))
	}
	if len(r.Unplaced) > most {
		lines = append(lines, say.T("…and %d more, which the PDF lists.", len(r.Unplaced)-most))
	}
	f.w.tell(f.missed.Text, strings.Join(lines, "\n\n"))
}
