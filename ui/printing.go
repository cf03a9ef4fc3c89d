package ui

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cutplan/importers"
	"cutplan/internal/inventory"
	"cutplan/internal/printer"
	"cutplan/internal/render/pages"
	"cutplan/internal/render/pdf"
	"cutplan/internal/report"
	"cutplan/internal/save"
	"cutplan/internal/say"
	"cutplan/solver/model"
	"cutplan/ui/internal/look"
	"cutplan/ui/internal/sheetview"
)

// A printable is something to put on paper. lay runs in the background.
type printable struct {
	title, file string
	// hasPages is true if its kinds of page can be chosen, and isLabels if it goes on sheets of labels.
	hasPages, isLabels bool
	lay                func(pages.Choices) (pages.Document, error)
}

// printScreen prints what the screen in sight is about.
func (w *window) printScreen() {
	if w.current == onForecast {
		w.forecast.printDossier()
		return
	}
	w.withPlan(func() {
		w.abandon() // so that what is printed is what stays on the screen
		plan := w.report.Plan
		printables := []printable{
			{title: say.T("Cut sheets"), file: w.report.Title(), hasPages: plan.Kind != model.Lots, lay: func(c pages.Choices) (pages.Document, error) { return c.CutSheets(plan) }},
			{title: say.T("Labels"), file: say.T("%s labels", w.report.Title()), isLabels: true, lay: func(c pages.Choices) (pages.Document, error) { return c.PieceLabels(plan) }},
		}
		if plan.Kind == model.Lots {
			printables = printables[:1]
		}
		w.print(plan.Job, printables...)
	})()
}

func (w *window) printStockLabels(items []inventory.Item) {
	job := w.stockJob()
	var labels []report.Label
	for _, item := range items {
		labels = append(labels, report.StockLabel(job, new(item.In(job.Unit, 1)), ""))
	}
	w.print(job, printable{title: say.T("Labels"), file: say.T("%s labels", items[0].ID), isLabels: true, lay: func(c pages.Choices) (pages.Document, error) { return c.Labels(job, labels) }})
}

// printDialog has the choices at the left, and the pages as they will be printed at the right.
type printDialog struct {
	w       *window
	job     *model.Job
	what    printable
	choices pages.Choices
	task    task

	form           *fyne.Container
	page           *sheetview.Page
	status         *widget.Label
	previous, next *widget.Button
	save, print    *dialogButton
	printers       *selector

	document pages.Document
	shown    int
}

func (w *window) print(job *model.Job, printables ...printable) {
	p := &printDialog{w: w, job: job, what: printables[0], form: container.NewStack(), page: sheetview.NewPage(), status: look.Paragraph(""), printers: newChoice(say.All("The default printer"), 0, nil)}
	p.choices = pages.Choices{
		Paper: cmp.Or(w.preferences.String(keyPaper), pages.PaperFor(job)), LabelSheet: w.preferences.String(keyLabelSheet), FirstLabel: 1,
		Pages: w.preferences.StringListWithFallback(keyPages, []string{pages.Summary, pages.Layouts, pages.Steps}),
	}
	var titles []string
	for _, what := range printables {
		titles = append(titles, what.title)
	}
	which := &widget.RadioGroup{Options: titles, Selected: titles[0], Horizontal: true, Required: true, OnChanged: func(title string) {
		p.what = printables[slices.Index(titles, title)]
		p.showForm()
		w.Canvas().Focus(p.print)
	}}
	look.Show(which, len(titles) > 1)
	p.previous, p.next = quietButton("", theme.NavigateBackIcon(), func() { p.turnTo(p.shown - 1) }), quietButton("", theme.NavigateNextIcon(), func() { p.turnTo(p.shown + 1) })
	p.status.Alignment = fyne.TextAlignCenter
	preview := container.NewBorder(nil, container.NewBorder(nil, nil, look.Middle(p.previous), look.Middle(p.next), p.status), nil, nil, look.Card(theme.ColorNameBackground, look.Pad(6, 6, p.page)))
	d := dialog.NewCustomWithoutButtons(say.T("Print"), container.NewBorder(nil, nil, look.Pad(0, 6, look.AtLeast(340, 0, look.Column(4, which, p.form))), nil, preview), w)
	p.save, p.print = newDialogButton(say.T("Save PDF…"), d, p.askToSave), newDialogButton(say.T("Print"), d, p.send)
	p.print.Importance = widget.HighImportance
	d.SetButtons([]fyne.CanvasObject{newDialogButton(say.T("Close"), d, d.Hide), p.save, p.print})
	d.Resize(w.Canvas().Size().SubtractWidthHeight(120, 30))
	w.present(d, nil)
	p.showForm()
	go func() {
		names := printer.Names()
		w.do(func() {
			if p.printers.Options = append(p.printers.Options, names...); slices.Contains(names, w.preferences.String(keyPrinter)) {
				p.printers.SetSelected(w.preferences.String(keyPrinter))
			}
		})
	}()
}

func (p *printDialog) showForm() {
	w, form := p.w, widget.NewForm(widget.NewFormItem(say.T("Printer"), p.printers))
	if p.what.isLabels {
		form.Items = append(form.Items, p.labelItems()...)
	} else {
		papers := []string{"A4", "Letter"}
		form.Append(say.T("Paper"), newChoice(papers, slices.Index(papers, p.choices.Paper), func(i int) {
			p.choices.Paper = papers[i]
			w.preferences.SetString(keyPaper, papers[i])
			p.lay()
		}))
	}
	if p.what.hasPages {
		checks := look.Column(0)
		for i, label := range say.All("Summary", "Layouts", "Cut steps", "Tick list of parts") {
			kind := pages.Kinds[i]
			checks.Add(&widget.Check{Text: label, Checked: slices.Contains(p.choices.Pages, kind), OnChanged: func(on bool) {
				if p.choices.Pages = slices.DeleteFunc(slices.Clone(p.choices.Pages), func(chosen string) bool { return chosen == kind }); on {
					p.choices.Pages = append(p.choices.Pages, kind)
				}
				w.preferences.SetStringList(keyPages, p.choices.Pages)
				p.lay()
			}})
		}
		form.Append(say.T("Pages"), checks)
	}
	p.form.Objects = []fyne.CanvasObject{form}
	p.form.Refresh()
	p.lay()
}

func (p *printDialog) labelItems() []*widget.FormItem {
	sheet, _ := p.choices.Sheet(p.job) // laying out reports a name that is unknown
	var names []string
	for _, s := range pages.LabelSheets {
		names = append(names, s.Name)
	}
	choice := newChoice(names, slices.Index(names, sheet.Name), func(i int) {
		p.choices.LabelSheet, p.choices.FirstLabel = names[i], 1
		p.w.preferences.SetString(keyLabelSheet, names[i])
		p.showForm()
	})
	var positions []string
	for i := range sheet.Positions {
		positions = append(positions, strconv.Itoa(i+1))
	}
	first := newChoice(positions, p.choices.FirstLabel-1, func(i int) {
		p.choices.FirstLabel = i + 1
		p.lay()
	})
	return []*widget.FormItem{hinted(say.T("Labels"), choice, sheet.About), hinted(say.T("Start at"), first, say.T("The first free label of a used sheet"))}
}

// recipe returns a function that lays the pages out as they are now chosen. Each result has a font of its own, and so can go to any goroutine.
func (p *printDialog) recipe() func() (pages.Document, error) {
	choices, what, font := p.choices, p.what, p.w.preferences.String(keyFont)
	return func() (pages.Document, error) {
		if what.hasPages && len(choices.Pages) == 0 {
			return pages.Document{}, errors.New(say.T("Tick at least one kind of page"))
		}
		if font != "" {
			file, err := importers.Load(font)
			if err != nil {
				return pages.Document{}, errors.New(say.T("The font that is named in Preferences cannot be read: %s", say.Message(err.Error())))
			}
			choices.Font = file[0].Data
		}
		return what.lay(choices)
	}
}

func (p *printDialog) lay() {
	recipe := p.recipe()
	p.status.SetText(say.T("Laying the pages out…"))
	p.task.start(p.w.do, func(_ context.Context, post func(func())) {
		document, err := recipe()
		post(func() {
			p.document = document
			if look.Enable(err == nil, p.save, p.print); p.w.Canvas().Focused() == nil && err == nil {
				p.w.Canvas().Focus(p.print)
			}
			if p.turnTo(0); err != nil {
				p.status.SetText(sentence(err))
			}
		})
	})
}

func (p *printDialog) turnTo(page int) {
	p.shown = page
	p.page.Display(p.document, page)
	p.status.SetText(say.T("Page %d of %d", page+1, len(p.document.Pages)))
	look.Enable(page > 0, p.previous)
	look.Enable(page+1 < len(p.document.Pages), p.next)
}

func (p *printDialog) askToSave() {
	recipe := p.recipe()
	p.w.askForPath(saveRequest{title: say.T("Save as PDF"), name: p.what.file + ".pdf", write: func(path string) (string, error) {
		document, err := recipe()
		if err != nil {
			return "", err
		}
		return save.PDF(path, document)
	}})
}

func (p *printDialog) send() {
	w, recipe, name := p.w, p.recipe(), ""
	if p.printers.SelectedIndex() > 0 {
		name = p.printers.Selected
	}
	w.preferences.SetString(keyPrinter, name)
	p.print.Disable()
	w.saving.Go(func() {
		var content bytes.Buffer
		document, err := recipe()
		if err == nil {
			err = pdf.Write(&content, document)
		}
		if err == nil {
			err = printer.Print(name, document.Title, content.Bytes())
		}
		w.do(func() {
			if p.print.Enable(); err != nil {
				w.fail(say.T("Not printed"), err)
			} else {
				w.tell(say.T("Sent to the printer"), strings.TrimSpace(say.Count(len(document.Pages), "page")+"\n\n"+save.FontWarning(document)))
			}
		})
	})
}
