package ui

import (
	"context"
	"errors"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cutplan/importers"
	"cutplan/internal/draft"
	"cutplan/internal/say"
	"cutplan/solver/model"
	"cutplan/ui/internal/look"
)

// stockButtons are the ways to add to the open job's stock.
func (w *window) stockButtons() fyne.CanvasObject {
	file, add := widget.NewButtonWithIcon(say.T("Add a file…"), theme.FileIcon(), w.chooseMore), say.T("Add a size…")
	switch {
	case w.job.Kind == model.Lots:
		left := widget.NewButtonWithIcon(say.T("Save what is left…"), theme.DocumentSaveIcon(), w.withPlan(func() {
			w.askToSavePlan(say.T("Save what is left in the bins, for the next job"), say.T("%s on hand", w.report.Title())+".csv", nil, nil)
		}))
		return look.Column(4, widget.NewButtonWithIcon(say.T("Enter a classified lot…"), theme.ContentAddIcon(), w.askForCounts), container.NewGridWithColumns(2, file, left))
	case w.draft.FromStock:
		return widget.NewButtonWithIcon(say.T("Use the job's own stock"), theme.FileIcon(), func() { w.useInventory(false) })
	}
	return look.Column(4, widget.NewButtonWithIcon(say.T("Use the inventory"), theme.StorageIcon(), func() { w.useInventory(true) }),
		container.NewGridWithColumns(2, widget.NewButtonWithIcon(add, theme.ContentAddIcon(), w.askForStock), file))
}

func (w *window) askForStock() {
	var options importers.Options
	label, into := say.T("Length × width"), &options.Sheets
	sizes := []string{"2440 x 1220 mm", "2500 x 1250 mm", "2800 x 2070 mm", "1525 x 1525 mm", "60 x 60 in", "96 x 48 in"}
	if w.job.Kind == model.Bars {
		label, into, sizes = say.T("Length"), &options.Bars, []string{"6000 mm", "3000 mm", "12000 mm", "240 in", "96 in"}
	}
	size := widget.NewSelectEntry(sizes)
	if size.Text = sizes[0]; w.job.Unit == model.Inch {
		size.Text = sizes[len(sizes)-1]
	}
	w.fillIn(say.T("Add stock"), say.T("Add and plan"), widget.NewForm(hinted(label, size, say.T("As many as it takes, for any material"))), func() error {
		*into = []string{size.Text}
		return w.addAndPlan(nil, options)
	})
}

func (w *window) addAndPlan(sources []importers.Source, options importers.Options) error {
	next, _, err := w.draft.Add(sources, options) // the notes would be about the job's own file
	if err == nil {
		w.edit(next, "")
		w.planAgain()
	}
	return err
}

// askForCounts adds a classified lot's real counts to the stock on hand, and plans the rest again.
func (w *window) askForCounts() {
	counts := newEntry("")
	counts.MultiLine, counts.Wrapping, counts.PlaceHolder = true, fyne.TextWrapWord, say.T("Type or paste the counts, from bin 1 on")
	form := widget.NewForm(hinted(say.T("Pieces per bin"), counts, say.T("They join the stock on hand, and the rest is planned again")))
	w.fillIn(say.T("Enter a classified lot"), say.T("Add and plan"), form, func() error {
		typed, text := strings.FieldsFunc(counts.Text, func(r rune) bool { return strings.ContainsRune(" ,;\t\r\n", r) }), "Bin\tOn hand\n"
		if len(typed) != w.draft.Bins() {
			return errors.New(say.T("There are %d counts for %d bins", len(typed), w.draft.Bins()))
		}
		for bin, count := range typed {
			text += strconv.Itoa(bin+1) + "\t" + count + "\n"
		}
		return w.addAndPlan([]importers.Source{{Name: say.T("The classified lot"), Data: []byte(text)}}, importers.Options{})
	}, counts)
}

// chooseMore adds a file, such as another order or a stock list, to the job.
func (w *window) chooseMore() {
	w.pickFile(jobExtensions, func(path string) { w.addFiles([]string{path}) })
}

// addFiles reads them together with the job's own, which lets the preview correct them, unless the job has been changed since.
func (w *window) addFiles(paths []string) {
	if w.draft == w.open.asRead {
		w.load(w.open, paths)
		return
	}
	from, options := w.draft, importers.Options{Mappings: w.mappings()}
	w.abandon()
	w.background(func(_ context.Context, post func(func())) {
		var next *draft.Draft
		var notes []string
		sources, err := importers.Load(paths...)
		if err == nil {
			next, notes, err = from.Add(sources, options)
		}
		post(func() {
			if err == nil && w.draft != from {
				w.addFiles(paths)
				return
			}
			if err != nil {
				w.fail(say.T("The file was not added"), err)
				return
			}
			w.open.paths = slices.Concat(w.open.paths, paths)
			w.edit(next, "")
			if w.editor.open(); len(notes) > 0 {
				w.showNotes(notes)
			}
		})
	})
}
