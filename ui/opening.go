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
	"cutplan/internal/draft"
	"cutplan/internal/say"
	"cutplan/solver"
	"cutplan/solver/model"
)

// pickFile asks for a file with one of the extensions.
func (w *window) pickFile(extensions []string, picked func(path string)) {
	picker := dialog.NewFileOpen(func(file fyne.URIReadCloser, err error) {
		if err != nil {
			w.fail(say.T("The file cannot be opened"), err)
		} else if file != nil {
			_ = file.Close() // nothing was read
			picked(file.URI().Path())
		}
	}, w)
	picker.SetFilter(storage.NewExtensionFileFilter(extensions))
	picker.SetTitleText(say.T("Choose a file"))
	w.showPicker(picker)
}

func (w *window) showPicker(picker *dialog.FileDialog) {
	if folder, err := storage.ListerForURI(storage.NewFileURI(w.folder())); err == nil {
		picker.SetLocation(folder)
	}
	picker.SetConfirmText(say.T("Choose"))
	picker.SetDismissText(say.T("Cancel"))
	picker.SetView(dialog.ListView)
	w.present(picker, nil)
	picker.Resize(fyne.NewSize(860, 560))
}

// The old formats are offered too, so that the user learns how to convert them.
var jobExtensions = []string{".xlsx", ".xlsm", ".csv", ".tsv", ".txt", ".json", ".xls", ".ods"}

func (w *window) chooseFile() {
	w.pickFile(jobExtensions, func(path string) { w.openPaths([]string{path}) })
}

func (w *window) openDropped(files []fyne.URI) {
	var paths []string
	for _, file := range files {
		paths = append(paths, file.Path())
	}
	switch {
	case len(w.dialogs) > 0:
	case w.current == onInventory:
		w.importStock(paths)
	case w.current == onForecast:
		w.forecast.run(outlook{paths: paths}, nil)
	case w.shows(w.editor.root):
		w.addFiles(paths)
	default:
		w.openPaths(paths)
	}
}

func (w *window) openPaths(paths []string) { w.leave(func() { w.load(w.afresh(), paths) }) }

func (w *window) openExample(example assets.Example) {
	w.load(w.afresh(importers.Source{Name: example.File, Data: example.Data}), nil)
}

func (w *window) paste() {
	rows := fyne.CurrentApp().Clipboard().Content()
	if strings.TrimSpace(rows) == "" {
		w.tell(say.T("Nothing to paste"), say.T("Select the rows in your spreadsheet, with their header, and copy them first."))
		return
	}
	w.leave(func() { w.load(w.afresh(importers.Source{Name: say.T("Pasted rows"), Data: []byte(rows)}), nil) })
}

func (w *window) afresh(sources ...importers.Source) opened {
	return opened{sources: sources, options: importers.Options{Mappings: w.mappings()}}
}

// load reads a job with some more files, and plans it. A saved plan is shown as it was. New tables
// that needed a guess, or have a fault, go to the preview. On any other fault, what is on the screen stays.
func (w *window) load(next opened, more []string) {
	w.desk.figures.setBusy(say.T("Reading…"))
	w.background(func(_ context.Context, post func(func())) {
		read, saved := next.read(more)
		post(func() {
			w.desk.figures.setBusy("")
			switch {
			case len(read.Tables) > 0 && (read.Err != nil || read.Guessed):
				w.showPreview(next, read)
			case read.Err != nil:
				w.fail(say.T("This cannot be planned yet"), read.Err)
			default:
				w.adopt(next, read.Result, saved)
			}
		})
	})
}

// review opens the preview on the job that is open, or if it has no tables, shows its notes.
func (w *window) review() {
	next := w.open
	w.abandon()
	w.desk.figures.setBusy(say.T("Reading…"))
	w.background(func(_ context.Context, post func(func())) {
		read := importers.Inspect(next.sources, next.options)
		post(func() {
			if w.desk.figures.setBusy(""); len(read.Tables) > 0 {
				w.showPreview(next, read)
			} else {
				w.showNotes(next.notes)
			}
		})
	})
}

const mostNotes = 200

func (w *window) showNotes(notes []string) {
	w.tell(say.T("How the file was read"), cmp.Or(say.Message(strings.Join(notes[:min(len(notes), mostNotes)], "\n\n")), say.T("Nothing was guessed or skipped.")))
}

// adopt shows a job that has been read with its saved plan, or if that is nil, plans it. Reading the open job again can be undone.
func (w *window) adopt(next opened, read importers.Result, saved *model.Plan) {
	again, s := next.asRead != nil, state{draft: draft.Of(read.Job), job: read.Job}
	next.asRead, next.notes = s.draft, read.Notes
	if w.remember(next.paths); again {
		w.checkpoint("")
		if s.draft.FromStock = w.draft.FromStock; !w.unsaved() {
			w.history.saved = s
		}
		w.open, w.state = next, s
	} else {
		w.begin(next, s)
	}
	w.desk.showJob()
	w.desk.settings.show()
	switch w.showPage(w.desk.root); {
	case saved != nil:
		w.showPlan(saved, s.draft)
	case s.draft.FromStock:
		w.planAgain()
	default:
		w.plan(read.Job, nil)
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
