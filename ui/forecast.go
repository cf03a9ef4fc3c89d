package ui

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cutplan/assets"
	"cutplan/importers"
	"cutplan/internal/forecast"
	"cutplan/internal/inventory"
	"cutplan/internal/render/drawing"
	"cutplan/internal/render/pages"
	"cutplan/internal/report"
	"cutplan/internal/save"
	"cutplan/internal/say"
	"cutplan/ui/internal/look"
	"cutplan/ui/internal/sheetview"
)

// forecastScreen plays the weeks ahead out, and shows a tab for each material.
type forecastScreen struct {
	w           *window
	root, stage *fyne.Container
	outlook
	task task

	title, status        *look.Text
	controls             *fyne.Container
	service, lead, draws *textEntry
	fromStock            *widget.Check
	progress             *look.Bar
	stop, again          *widget.Button
	print, workbook      *widget.Button
}

// outlook is what a forecast was made from, and the result.
type outlook struct {
	paths   []string
	sources []importers.Source
	result  *forecast.Forecast
}

// newForecastScreen takes over what an earlier screen, if any, was showing.
func newForecastScreen(w *window, earlier *forecastScreen) *forecastScreen {
	s := &forecastScreen{
		w: w, stage: container.NewStack(), title: heading(say.T("Forecast")), status: remark(""), progress: look.NewBar(6, theme.ColorNamePrimary, look.Tint),
		service: newEntry(""), lead: newEntry(""), draws: newEntry(strconv.Itoa(forecast.DefaultDraws)), fromStock: widget.NewCheck(say.T("Start from the inventory"), nil),
	}
	if earlier != nil {
		earlier.task.abandon()
		s.outlook = earlier.outlook
	}
	s.stop, s.again = widget.NewButtonWithIcon(say.T("Stop"), theme.MediaStopIcon(), s.task.stop), widget.NewButtonWithIcon(say.T("Forecast again"), theme.ViewRefreshIcon(), func() { s.run(s.outlook, s.settings()) })
	s.print, s.workbook = primaryButton(say.T("Print…"), theme.DocumentPrintIcon(), s.printDossier), quietButton(say.T("Save as workbook…"), theme.GridIcon(), s.askToSave)
	fields := look.Row(8)
	for i, entry := range []*textEntry{s.service, s.lead, s.draws} {
		entry.OnSubmitted = func(string) { s.again.OnTapped() }
		fields.Add(look.Row(6, look.NewText(say.All("Service level", "Lead time, weeks", "Draws")[i], 13), look.AtLeast(66, 0, entry)))
	}
	fields.Add(s.fromStock)
	s.controls = panel(look.Pad(0, 8, container.NewBorder(nil, nil, fields, container.NewStack(s.stop, s.again), look.Pad(0, 12, look.Middle(s.progress.Container)))))
	s.root = framed(look.Column(0, s.title, s.status), container.NewBorder(s.controls, nil, nil, nil, s.stage), quietButton(say.T("Open…"), theme.FolderOpenIcon(), s.chooseFile), s.workbook, s.print)
	s.show()
	return s
}

func (s *forecastScreen) chooseFile() {
	s.w.pickFile(jobExtensions, func(path string) { s.run(outlook{paths: []string{path}}, nil) })
}

func (s *forecastScreen) openExample() {
	example := assets.ForecastExample()
	s.run(outlook{sources: []importers.Source{{Name: example.File, Data: example.Data}}}, nil)
}

func (s *forecastScreen) settings() map[string]string {
	return map[string]string{"service level": s.service.Text, "lead time": s.lead.Text}
}

func (s *forecastScreen) setBusy(busy bool) {
	look.Show(s.controls, busy || s.result != nil)
	look.Show(s.stop, busy)
	look.Show(s.again, !busy)
	look.Show(s.progress.Container, busy)
	look.Enable(!busy && s.result != nil, s.print, s.workbook)
	s.progress.Fill(0)
	s.root.Refresh()
}

// run forecasts from some files, which are read afresh. On a failure, what is on the screen stays.
func (s *forecastScreen) run(next outlook, settings map[string]string) {
	w, options := s.w, importers.Options{Set: settings, Mappings: s.w.mappings()}
	draws, err := wholeNumber(say.T("Draws"), s.draws.Text, 1, 10_000)
	if err != nil {
		w.fail(say.T("No forecast was made"), err)
		return
	}
	start := func() {
		if s.result == nil {
			s.stage.Objects = []fyne.CanvasObject{advice(say.T("Planning the weeks ahead…"), say.T("Each draw plans every week with other defects. Stop shows the draws that are finished."))}
		}
		s.setBusy(true)
		s.task.start(w.do, func(ctx context.Context, post func(func())) {
			err := next.play(ctx, options, draws, func(done float64) { post(func() { s.progress.Fill(done) }) })
			post(func() {
				if err == nil {
					s.outlook = next
				} else if !errors.Is(err, context.Canceled) {
					w.fail(say.T("No forecast was made"), err)
				}
				s.show()
			})
		})
	}
	if !s.fromStock.Checked {
		start()
		return
	}
	w.stockroom.use(say.T("The inventory cannot be read"), func(ctx context.Context, store *inventory.Store) (func(), error) {
		shelf, err := store.Look(ctx)
		options.Stock = shelf.Free
		return start, err
	})
}

func (o *outlook) play(ctx context.Context, options importers.Options, draws int, progress func(float64)) (err error) {
	if o.paths != nil {
		if o.sources, err = importers.Load(o.paths...); err != nil {
			return err
		}
	}
	weeks, err := importers.ReadWeeks(o.sources, options)
	if err == nil {
		o.result, err = forecast.Run(ctx, weeks, forecast.Options{Draws: draws}, progress)
	}
	return err
}

func (s *forecastScreen) show() {
	defer s.setBusy(false)
	if s.result == nil {
		s.stage.Objects = []fyne.CanvasObject{advice(say.T("Will the stock last?"),
			say.T("Open a workbook with each week's demands and the deliveries. Cutplan plans the weeks ahead many times over, and says what to order and by when."),
			widget.NewButton(say.T("Save a template…"), func() { s.w.askToSaveTemplate("forecast", say.T("Forecast")) }),
			widget.NewButtonWithIcon(say.T("Try the example (generated data)"), theme.MediaPlayIcon(), s.openExample), primaryButton(say.T("Open…"), theme.FolderOpenIcon(), s.chooseFile))}
		return
	}
	d, in, tabs := s.result.Dossier(), s.result.Input, container.NewAppTabs()
	s.title.Set(d.Title)
	s.status.Set(d.Subtitle)
	s.service.SetText(fmt.Sprintf("%.4g%%", 100*in.ServiceLevel))
	s.lead.SetText(strconv.Itoa(in.LeadTime))
	for _, chapter := range d.Chapters {
		tabs.Append(container.NewTabItem(chapter.Title, container.NewVScroll(look.Pad(6, 12, chapterView(chapter)))))
	}
	notes := slices.Concat(d.Notes, in.Notes[:min(len(in.Notes), mostNotes)])
	tabs.Append(container.NewTabItem(say.T("Notes"), container.NewVScroll(look.Paragraph(say.Message(strings.Join(notes, "\n\n"))))))
	s.stage.Objects = []fyne.CanvasObject{panel(tabs)}
}

func chapterView(c report.Chapter) fyne.CanvasObject {
	figures, plots := look.Row(36), container.NewGridWithRows(1)
	for _, f := range c.Figures {
		number := newFigure()
		number.set(f.Value, f.Label())
		figures.Add(number.Container)
	}
	for _, plot := range c.Plots {
		plots.Add(paperCard(look.AtLeast(0, 250, sheetview.NewFigure(func(font *drawing.Font, view drawing.View) drawing.Drawing { return drawing.Plot(plot, font, view) }))))
	}
	view := look.Column(8, figures, plots, look.Paragraph("• "+strings.Join(c.Findings, "\n• ")))
	for _, t := range c.Tables {
		view.Add(look.Column(4, heading(t.Title), container.NewHScroll(wholeTable(t))))
	}
	return view
}

func (s *forecastScreen) printDossier() {
	if s.result != nil {
		d, job := s.result.Dossier(), s.result.Input.Job
		s.w.print(job, printable{title: say.T("Forecast"), file: d.Title, lay: func(c pages.Choices) (pages.Document, error) { return c.Dossier(job, d) }})
	}
}

func (s *forecastScreen) askToSave() {
	d, job := s.result.Dossier(), s.result.Input.Job
	s.w.askForPath(saveRequest{title: say.T("Save the forecast as a workbook"), name: d.Title + ".xlsx", write: func(path string) (string, error) {
		return save.Dossier(path, job, d, pages.Choices{})
	}})
}
