package ui

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/storage"

	"cutplan/assets"
	"cutplan/importers"
	"cutplan/solver"
	"cutplan/solver/model"
)

// pickFile asks for a file with one of the extensions.
func (w *window) pickFile(extensions []string, picked func(path string)) {
	picker := dialog.NewFileOpen(func(file fyne.URIReadCloser, err error) {
		if err != nil {
			w.tell("The file cannot be opened", err.Error())
		} else if file != nil {
			_ = file.Close() // nothing was read
			picked(file.URI().Path())
		}
	}, w)
	picker.SetFilter(storage.NewExtensionFileFilter(extensions))
	w.showPicker(picker)
}

func (w *window) showPicker(picker *dialog.FileDialog) {
	if folder, err := storage.ListerForURI(storage.NewFileURI(w.folder())); err == nil {
		picker.SetLocation(folder)
	}
	picker.SetView(dialog.ListView)
	picker.Show()
	picker.Resize(fyne.NewSize(860, 560))
}

// The old formats are offered too, so that the user learns how to convert them.
var jobExtensions = []string{".xlsx", ".xlsm", ".csv", ".tsv", ".txt", ".json", ".xls", ".ods"}

func (w *window) chooseFile() {
	w.pickFile(jobExtensions, func(path string) { w.openPaths([]string{path}) })
}

// chooseMore adds a file, such as a stock list, to the job.
func (w *window) chooseMore() {
	w.pickFile(jobExtensions, func(path string) { w.load(w.open, []string{path}) })
}

func (w *window) openDropped(files []fyne.URI) {
	var paths []string
	for _, file := range files {
		paths = append(paths, file.Path())
	}
	w.openPaths(paths)
}

func (w *window) openPaths(paths []string) { w.load(w.afresh(), paths) }

func (w *window) openExample(example assets.Example) {
	w.load(w.afresh(importers.Source{Name: example.File, Data: example.Data}), nil)
}

func (w *window) paste() {
	rows := fyne.CurrentApp().Clipboard().Content()
	if strings.TrimSpace(rows) == "" {
		w.tell("Nothing to paste", "Select the rows in your spreadsheet, with their header, and copy them first.")
		return
	}
	w.load(w.afresh(importers.Source{Name: "Pasted rows", Data: []byte(rows)}), nil)
}

func (w *window) afresh(sources ...importers.Source) opened {
	return opened{sources: sources, options: importers.Options{Mappings: w.mappings()}}
}

// load reads a job with some more files, and plans it. A saved plan is shown as it was. New tables
// that needed a guess, or have a fault, go to the preview. On any other fault, what is on the screen stays.
func (w *window) load(next opened, more []string) {
	isNew := next.job == nil || len(more) > 0
	w.desk.figures.setBusy("Reading…")
	w.background(func(_ context.Context, post func(func())) {
		read, saved := next.read(more)
		post(func() {
			w.desk.figures.setBusy("")
			switch {
			case isNew && len(read.Tables) > 0 && (read.Err != nil || read.Guessed):
				w.showPreview(next, read)
			case read.Err != nil:
				w.tell("This cannot be planned yet", read.Err.Error())
			default:
				next.job, next.notes = read.Job, read.Notes
				w.begin(next, saved)
			}
		})
	})
}

// review opens the preview on the job that is open, or if it has no tables, shows its notes.
func (w *window) review() {
	next := w.open
	w.desk.figures.setBusy("Reading…")
	w.background(func(_ context.Context, post func(func())) {
		read := importers.Inspect(next.sources, next.options)
		post(func() {
			if w.desk.figures.setBusy(""); len(read.Tables) > 0 {
				w.showPreview(next, read)
			} else {
				w.tell("How the file was read", cmp.Or(strings.Join(next.notes, "\n\n"), "Nothing was guessed or skipped."))
			}
		})
	})
}

// begin shows a job with its saved plan, or if that is nil, plans it.
func (w *window) begin(next opened, saved *model.Plan) {
	if w.remember(next.paths); !next.begun {
		w.search.Method, w.search.LotType, next.begun = "auto", "", true
	}
	if w.showJob(next); saved == nil {
		w.plan()
	} else {
		w.showPlan(saved)
	}
}

func (o *opened) read(more []string) (read importers.Preview, saved *model.Plan) {
	sources, err := importers.Load(more...)
	if err != nil {
		return importers.Preview{Err: err}, nil
	}
	o.paths, o.sources = slices.Concat(o.paths, more), slices.Concat(o.sources, sources)
	if len(o.sources) != 1 || len(more) != 1 || !sources[0].IsPlan() {
		return importers.Inspect(o.sources, o.options), nil
	}
	if saved, err = solver.ParsePlan(sources[0].Text()); err != nil {
		return importers.Preview{Err: fmt.Errorf("%s: %w", sources[0].Name, err)}, nil
	}
	read.Job = saved.Job
	return read, saved
}
