package ui

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cutplan/internal/compare"
	"cutplan/solver"
	"cutplan/solver/model"
	"cutplan/ui/internal/look"
)

var (
	units        = []model.Unit{model.Millimetre, model.Centimetre, model.Metre, model.Inch}
	unitLabels   = []string{"Millimetres", "Centimetres", "Metres", "Inches"}
	searchTimes  = []time.Duration{2 * time.Second, solver.DefaultTime, 15 * time.Second, time.Minute, 5 * time.Minute}
	repackShares = []float64{0.05, 0.1, solver.DefaultRepackAbove, 0.2, 0.3, 0.5}
	searchLabels = []string{"2 seconds", "5 seconds", "15 seconds", "1 minute", "5 minutes"}
)

// settingsForm is the Settings tab. What the user changes overrides the file, as a flag would.
type settingsForm struct {
	w    *window
	root fyne.CanvasObject
	body *fyne.Container

	// typed has what each field says now, and fields what they said when the job was read.
	fields                            []field
	typed                             map[string]string
	methods                           []compare.Entry
	unit, method, order, repack, time *widget.Select
}

func newSettingsForm(w *window) *settingsForm {
	s := &settingsForm{
		w: w, body: look.Pad(6, 4, widget.NewForm()), time: widget.NewSelect(searchLabels, nil),
		unit:  widget.NewSelect(unitLabels, nil),
		order: widget.NewSelect([]string{"Most pieces", "Fewest pieces", "Most bins", "Fewest bins", "Due date"}, nil),
	}
	s.repack = widget.NewSelect(nil, nil)
	for _, share := range repackShares {
		s.repack.Options = append(s.repack.Options, fmt.Sprintf("Above %.0f%% waste", 100*share))
	}
	s.method = widget.NewSelect(nil, func(string) {
		method := s.methods[s.method.SelectedIndex()].Name
		look.Enable(method == "greedy", s.order)
		look.Enable(method == "rsmp", s.repack)
	})
	s.root = container.NewBorder(nil, primaryButton("Plan with these settings", theme.ViewRefreshIcon(), s.submit), nil, nil, container.NewVScroll(s.body))
	return s
}

func (s *settingsForm) show() {
	job := s.w.open.job
	s.fields, s.typed, s.methods, s.method.Options = fieldsOf(job), map[string]string{}, compare.Entries(job, ""), nil
	for _, method := range s.methods {
		s.method.Options = append(s.method.Options, method.Title)
	}
	form := widget.NewForm(widget.NewFormItem("Method", s.method))
	if job.Kind == model.Lots {
		form.AppendItem(&widget.FormItem{Text: "First", Widget: s.order, HintText: "For “A lot at a time”"})
	} else {
		form.Append("Search", s.time)
	}
	if job.Kind == model.Sheets {
		form.AppendItem(&widget.FormItem{Text: "Repack", Widget: s.repack, HintText: "For “Residual spaces”"})
	}
	for _, f := range s.fields {
		form.AppendItem(&widget.FormItem{Text: f.label, Widget: s.control(f), HintText: f.hint})
	}
	if job.Kind != model.Lots {
		form.AppendItem(&widget.FormItem{Text: "Unit", Widget: s.unit, HintText: "Of the file's bare numbers"})
	}
	s.unit.SetSelectedIndex(slices.Index(units, job.Unit))
	s.time.SetSelectedIndex(slices.Index(searchTimes, s.w.search.Time))
	s.order.SetSelectedIndex(max(0, slices.Index(solver.RowOrders(), s.w.search.RowOrder)))
	s.repack.SetSelectedIndex(slices.Index(repackShares, cmp.Or(s.w.search.RepackAbove, solver.DefaultRepackAbove)))
	s.showMethod()
	s.body.Objects[0] = form
	s.body.Refresh()
}

func (s *settingsForm) control(f field) fyne.CanvasObject {
	s.typed[f.name] = f.value
	changed := func(text string) { s.typed[f.name] = text }
	if f.choices != nil {
		choice := widget.NewSelect(f.choices, changed)
		choice.Selected = f.value
		return choice
	}
	entry := widget.NewEntry()
	entry.Text, entry.OnChanged, entry.OnSubmitted = f.value, changed, func(string) { s.submit() }
	return entry
}

// showMethod also falls back on the default method, if the one chosen is for another kind of job.
func (s *settingsForm) showMethod() {
	search := &s.w.search
	i := max(0, slices.IndexFunc(s.methods, func(m compare.Entry) bool { return m.Name == search.Method && m.LotType == search.LotType }))
	search.Method, search.LotType = s.methods[i].Name, s.methods[i].LotType
	s.method.SetSelectedIndex(i)
}

func (s *settingsForm) submit() {
	next, search := s.w.open, &s.w.search
	if next.job == nil || s.w.Content() != s.w.desk.root {
		return
	}
	set := map[string]string{}
	maps.Copy(set, next.options.Set)
	for _, f := range s.fields {
		if s.typed[f.name] != f.value {
			set[f.name] = s.typed[f.name]
		}
	}
	if next.options.Set = set; units[s.unit.SelectedIndex()] != next.job.Unit {
		next.options.Unit = units[s.unit.SelectedIndex()]
	}
	method := s.methods[s.method.SelectedIndex()]
	search.Method, search.LotType, search.RowOrder = method.Name, method.LotType, solver.RowOrders()[s.order.SelectedIndex()]
	search.RepackAbove = repackShares[s.repack.SelectedIndex()]
	if i := s.time.SelectedIndex(); i >= 0 {
		search.Time = searchTimes[i]
	}
	if next.job.Kind != model.Lots {
		search.Seed++ // planning again should have a chance of doing better
	}
	s.w.load(next, nil)
}
