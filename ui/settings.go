package ui

import (
	"slices"
	"strconv"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cutplan/internal/report"
	"cutplan/solver"
	"cutplan/solver/model"
	"cutplan/ui/internal/look"
)

var (
	machines     = []model.Cuts{model.Guillotine, model.Free}
	units        = []model.Unit{model.Millimetre, model.Centimetre, model.Metre, model.Inch}
	searchTimes  = []time.Duration{2 * time.Second, solver.DefaultTime, 15 * time.Second, time.Minute, 5 * time.Minute}
	searchLabels = []string{"2 seconds", "5 seconds", "15 seconds", "1 minute", "5 minutes"}
)

// settingsForm is the Settings tab. What the user changes overrides the file, as a flag would.
type settingsForm struct {
	w    *window
	root fyne.CanvasObject

	kerf, trim, offcut                  *widget.Entry
	machine, stages, unit, method, time *widget.Select
	// shown is what each entry said when the job was read.
	shown map[*widget.Entry]string
}

func newSettingsForm(w *window) *settingsForm {
	var methods []string
	for _, method := range solver.Methods() {
		methods = append(methods, method.Title)
	}
	s := &settingsForm{
		w: w, kerf: widget.NewEntry(), trim: widget.NewEntry(), offcut: widget.NewEntry(),
		stages: widget.NewSelect(nil, nil), method: widget.NewSelect(methods, nil), time: widget.NewSelect(searchLabels, nil),
		unit: widget.NewSelect([]string{"Millimetres", "Centimetres", "Metres", "Inches"}, nil),
	}
	s.machine = widget.NewSelect([]string{"Saw (edge to edge)", "Router (any cut)"}, func(string) { look.Enable(s.machine.SelectedIndex() == 0, s.stages) })
	for _, entry := range []*widget.Entry{s.kerf, s.trim, s.offcut} {
		entry.OnSubmitted = func(string) { s.submit() }
	}
	form := widget.NewForm(
		widget.NewFormItem("Machine", s.machine),
		&widget.FormItem{Text: "Kerf", Widget: s.kerf, HintText: "The width of the cut"},
		&widget.FormItem{Text: "Trim", Widget: s.trim, HintText: "Off every edge, kerf included"},
		&widget.FormItem{Text: "Stages", Widget: s.stages, HintText: "Rounds of parallel cuts"},
		&widget.FormItem{Text: "Offcut", Widget: s.offcut, HintText: "The smallest worth keeping"},
		&widget.FormItem{Text: "Unit", Widget: s.unit, HintText: "Of the file's bare numbers"},
		widget.NewFormItem("Method", s.method), widget.NewFormItem("Search", s.time))
	s.root = container.NewBorder(nil, primaryButton("Plan with these settings", theme.ViewRefreshIcon(), s.submit), nil, nil, container.NewVScroll(look.Pad(6, 4, form)))
	return s
}

func (s *settingsForm) show() {
	job := s.w.open.job
	length, width := job.MinOffcut()
	s.shown = map[*widget.Entry]string{
		s.kerf: job.FormatWithUnit(job.Settings.Kerf), s.trim: job.FormatWithUnit(job.Settings.Trim),
		s.offcut: job.FormatWithUnit(length) + " × " + job.FormatWithUnit(width),
	}
	for entry, text := range s.shown {
		entry.SetText(text)
	}
	s.stages.Options = []string{"No limit"}
	for n := 1; n <= 5; n++ {
		s.stages.Options = append(s.stages.Options, report.Count(n, "stage"))
	}
	if job.Settings.Stages >= len(s.stages.Options) {
		s.stages.Options = append(s.stages.Options, strconv.Itoa(job.Settings.Stages)+" stages")
	}
	s.stages.SetSelectedIndex(min(job.Settings.Stages, len(s.stages.Options)-1))
	s.machine.SetSelectedIndex(slices.Index(machines, job.Settings.Cuts))
	s.unit.SetSelectedIndex(slices.Index(units, job.Unit))
	s.time.SetSelectedIndex(slices.Index(searchTimes, s.w.search.Time))
	s.showMethod()
}

func (s *settingsForm) showMethod() {
	s.method.SetSelectedIndex(slices.IndexFunc(solver.Methods(), func(m solver.Method) bool { return m.Name == s.w.search.Method }))
}

func (s *settingsForm) submit() {
	next := s.w.open
	if next.job == nil {
		return
	}
	for entry, option := range map[*widget.Entry]*string{s.kerf: &next.options.Kerf, s.trim: &next.options.Trim, s.offcut: &next.options.MinOffcut} {
		if entry.Text != s.shown[entry] {
			*option = entry.Text
		}
	}
	if stages := s.stages.SelectedIndex(); stages <= 5 {
		next.options.Stages = &stages
	}
	if unit := units[s.unit.SelectedIndex()]; unit != next.job.Unit {
		next.options.Unit = unit
	}
	next.options.Cuts = machines[s.machine.SelectedIndex()]
	s.w.search.Method = solver.Methods()[s.method.SelectedIndex()].Name
	if i := s.time.SelectedIndex(); i >= 0 {
		s.w.search.Time = searchTimes[i]
	}
	s.w.search.Seed++ // planning again should have a chance of doing better
	s.w.load(next, nil)
}
