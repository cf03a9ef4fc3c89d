package ui

import (
	"cmp"
	"context"
	"slices"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cutplan/internal/compare"
	"cutplan/internal/say"
	"cutplan/solver/model"
	"cutplan/ui/internal/look"
)

// comparison takes the plan's place, and shows every method's result as a table with a bar chart.
type comparison struct {
	w              *window
	root, rows     *fyne.Container
	saving, status *look.Text
	stop           *widget.Button
}

const methodWidth = 150

// columnsFor gives the widths of the method, the bar, which takes what is left, the figures, the time and the button.
func columnsFor(captions []string) look.Columns {
	columns := look.Columns{methodWidth, 0}
	for _, caption := range captions {
		columns = append(columns, max(56, 7*float32(len(caption))+map[string]float32{say.T("Cost"): 46, say.T("Offcuts"): 44}[caption]))
	}
	return append(columns, 58, 96)
}

func newComparison(w *window) *comparison {
	c := &comparison{
		w: w, rows: look.Column(0), stop: widget.NewButtonWithIcon(say.T("Stop"), theme.MediaStopIcon(), w.stop),
		saving: look.NewText("", 15).Bold().In(theme.ColorNamePrimary).Shrinking(), status: look.NewText("", 12).In(look.Muted).Shrinking(),
	}
	back := widget.NewButtonWithIcon(say.T("Back to the plan"), theme.NavigateBackIcon(), func() {
		w.abandon()
		w.desk.showComparison(false)
	})
	head := container.NewBorder(nil, nil, nil, look.Middle(look.Row(8, c.stop, back)), look.Column(2, look.NewText(say.T("Methods side by side"), 20).Bold(), c.saving, c.status))
	c.root = look.Pad(3, 3, look.Card(look.Surface, look.Pad(14, 18, container.NewBorder(look.Pad(4, 0, head), nil, nil, nil, container.NewVScroll(c.rows)))))
	return c
}

// run tries every method in the background.
func (c *comparison) run() {
	w := c.w
	job, options := w.job, w.search
	options.Method = ""
	w.desk.figures.setBusy("")
	c.show(nil)
	w.desk.showComparison(true)
	w.background(func(ctx context.Context, post func(func())) {
		compare.Run(ctx, job, options, func(trials compare.Trials) { post(func() { c.show(trials) }) })
	})
}

func (c *comparison) show(trials compare.Trials) {
	waiting := len(compare.Entries(c.w.job, "")) - len(trials)
	look.Show(c.stop, waiting > 0)
	c.saving.Set(cmp.Or(trials.Saving(), say.T("No method has saved any stock over another.")))
	c.status.Set(trials.Floor(c.w.job, say.T("line")))
	if waiting > 0 {
		c.saving.Set(say.T("Methods still to try: %d", waiting))
	}
	var titles []fyne.CanvasObject
	for _, title := range slices.Concat([]string{""}, trials.Captions(), []string{say.T("Time"), ""}) {
		titles = append(titles, look.NewText(title, 12).In(look.Muted).Aligned(fyne.TextAlignTrailing))
	}
	c.rows.Objects = []fyne.CanvasObject{look.Pad(8, 0, container.New(columnsFor(trials.Captions()), append([]fyne.CanvasObject{look.NewText(say.T("Method"), 12).In(look.Muted)}, titles...)...))}
	for _, t := range trials {
		c.rows.Objects = append(c.rows.Objects, widget.NewSeparator(), look.Pad(10, 0, c.row(t, trials)))
	}
	c.root.Refresh()
}

func (c *comparison) row(t compare.Trial, trials compare.Trials) fyne.CanvasObject {
	name := look.Middle(look.Column(0, look.NewText(say.Message(t.Method.Title), 14).Bold().Shrinking(), look.NewText(t.Method.Label(), 12).In(look.Muted)))
	r := t.Report
	if r == nil {
		why := look.Paragraph(say.T("Does not apply: %s.", say.Message(t.Err.Error())))
		return container.NewBorder(nil, nil, look.AtLeast(methodWidth-4, 0, name), nil, look.AtLeast(0, 52, why))
	}
	most := float64(max(1, trials.Most()))
	bar := look.NewBar(18, theme.ColorNamePrimary, look.Tint)
	bar.Mark(float64(trials.Bound()) / most)
	bar.Fill(float64(r.Summary.StockUsed) / most)
	chart := look.Column(4, bar.Container)
	if r.Missed > 0 {
		chart.Add(look.NewText(say.T("Not placed: %s", say.Count(r.Missed, "piece")), 11).Bold().In(theme.ColorNameError))
	} else if stages := r.StagesText(); stages != "" {
		chart.Add(look.NewText(stages, 11).In(look.Muted).Shrinking())
	}
	cells := []fyne.CanvasObject{name, look.Middle(chart), look.NewText(strconv.Itoa(r.Summary.StockUsed), 18).Bold().Aligned(fyne.TextAlignTrailing)}
	for _, text := range append(t.Cells(trials.Captions())[1:], t.Seconds()) {
		cells = append(cells, look.NewText(text, 13).Aligned(fyne.TextAlignTrailing))
	}
	return container.New(columnsFor(trials.Captions()), append(cells, look.Middle(widget.NewButton(say.T("Use this"), func() { c.adopt(t) })))...)
}

func (c *comparison) adopt(t compare.Trial) {
	w := c.w
	w.abandon()
	w.search.Method, w.search.LotType, w.desk.bars.tradeOff.plans = t.Method.Name, t.Method.LotType, [3]*model.Plan{}
	w.desk.settings.show()
	w.checkpoint("")
	w.byHand = false
	w.showPlan(t.Report.Plan, w.planned)
	w.desk.showComparison(false)
}
