package ui

import (
	"cmp"
	"errors"
	"maps"
	"slices"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"cutplan/internal/compare"
	"cutplan/internal/say"
	"cutplan/solver"
	"cutplan/solver/model"
	"cutplan/ui/internal/look"
)

var (
	units        = []model.Unit{model.Millimetre, model.Centimetre, model.Metre, model.Inch}
	searchTimes  = []time.Duration{2 * time.Second, solver.DefaultTime, 15 * time.Second, time.Minute, 5 * time.Minute}
	repackShares = []float64{0.05, 0.1, solver.DefaultRepackAbove, 0.2, 0.3, 0.5}
)

func unitLabels() []string { return say.All("Millimetres", "Centimetres", "Metres", "Inches") }

// settingsForm changes the job's settings as they are typed, and those of the search.
type settingsForm struct {
	w    *window
	root fyne.CanvasObject
	body *fyne.Container
	why  *widget.Label
	// slips says why a field's text was not taken, by the field's name.
	slips map[string]error
}

func newSettingsForm(w *window) *settingsForm {
	s := &settingsForm{w: w, body: look.Pad(6, 8, widget.NewForm()), why: look.Paragraph("")}
	s.why.Importance = widget.DangerImportance
	s.root = container.NewBorder(nil, s.why, nil, nil, container.NewVScroll(s.body))
	return s
}

func (s *settingsForm) show() {
	job := &s.w.draft.Job
	form := &widget.Form{}
	if job.Kind != model.Lots {
		form.AppendItem(hinted(say.T("Preset"), s.presetRow(), say.T("A saw's settings, kept under a name")))
	}
	for _, f := range fieldsOf(job) {
		form.AppendItem(hinted(f.label, s.control(f), f.hint))
	}
	for _, item := range s.searchItems() {
		form.AppendItem(item)
	}
	s.slips, s.body.Objects[0] = map[string]error{}, form
	s.showSlips()
	s.body.Refresh()
}

func (s *settingsForm) control(f field) fyne.CanvasObject {
	if f.choices != nil {
		return newChoice(f.labels, slices.Index(f.choices, f.value), func(i int) {
			if s.set(f, f.choices[i]); f.name == "line" {
				s.show()
			}
		})
	}
	entry := newEntry(f.value)
	entry.OnChanged, entry.OnSubmitted = func(text string) { s.set(f, text) }, func(string) { s.w.planAgain() }
	return entry
}

func (s *settingsForm) set(f field, text string) {
	next, err := s.w.draft.Set(map[string]string{f.name: text})
	if delete(s.slips, f.name); err != nil || strings.TrimSpace(text) == "" {
		s.slips[f.name] = errors.New(say.T("%s: “%s” cannot be used. %s", f.label, text, f.hint))
	} else {
		s.w.edit(next, f.name)
	}
	s.showSlips()
}

// fault is one of the slips, or nil.
func (s *settingsForm) fault() error {
	for _, name := range slices.Sorted(maps.Keys(s.slips)) {
		return s.slips[name]
	}
	return nil
}

func (s *settingsForm) showSlips() {
	if look.Show(s.why, s.fault() != nil); s.fault() != nil {
		s.why.SetText(sentence(s.fault()))
	}
}

// searchItems also falls back on the default method, if the one chosen is for another kind of job.
func (s *settingsForm) searchItems() []*widget.FormItem {
	search, methods := &s.w.search, compare.Entries(s.w.job, "")
	var titles, shares []string
	for _, method := range methods {
		titles = append(titles, say.Message(method.Title))
	}
	for _, share := range repackShares {
		shares = append(shares, say.T("Above %.0f%% waste", 100*share))
	}
	i := max(0, slices.IndexFunc(methods, func(m compare.Entry) bool { return m.Name == search.Method && m.LotType == search.LotType }))
	search.Method, search.LotType = methods[i].Name, methods[i].LotType
	items := []*widget.FormItem{hinted(say.T("Method"), newChoice(titles, i, func(i int) {
		search.Method, search.LotType = methods[i].Name, methods[i].LotType
		s.show()
	}), say.T("The first one usually does best"))}

	switch search.Method {
	case "greedy":
		orders := say.All("Most pieces", "Fewest pieces", "Most bins", "Fewest bins", "Due date")
		items = append(items, hinted(say.T("First"), newChoice(orders, max(0, slices.Index(solver.RowOrders(), search.RowOrder)), func(i int) { search.RowOrder = solver.RowOrders()[i] }), say.T("Which demands are served first")))
	case "rsmp":
		selected := slices.Index(repackShares, cmp.Or(search.RepackAbove, solver.DefaultRepackAbove))
		items = append(items, hinted(say.T("Repack"), newChoice(shares, selected, func(i int) { search.RepackAbove = repackShares[i] }), say.T("Which sheets are packed again")))
	}
	if s.w.job.Kind == model.Lots {
		return items
	}
	times := say.All("2 seconds", "5 seconds", "15 seconds", "1 minute", "5 minutes")
	return append(items, hinted(say.T("Time"), newChoice(times, slices.Index(searchTimes, search.Time), func(i int) { search.Time = searchTimes[i] }), say.T("The longest that a search takes")))
}
