package ui

import (
	"context"
	"fmt"
	"path/filepath"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/storage"

	"cutplan/assets"
	"cutplan/importers"
	"cutplan/solver"
	"cutplan/solver/model"
)

// The keys of the preferences. They are stored on users' machines, so they never change.
const (
	keyRecent = "recent"
	keyFolder = "folder"
	keyPaper  = "paper"
	keyDark   = "dark"
	keyFont   = "font"
)

const mostRecent = 5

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

func (w *window) openPaths(paths []string) { w.load(opened{}, paths) }

func (w *window) openExample(example assets.Example) {
	w.load(opened{sources: []importers.Source{{Name: example.File, Data: example.Data}}}, nil)
}

// load reads a job with some more files, and plans it. A saved plan is shown as it was.
// If anything is wrong, what was on the screen stays.
func (w *window) load(next opened, more []string) {
	fresh := next.job == nil
	w.desk.figures.setBusy("Reading…")
	w.background(func(_ context.Context, post func(func())) {
		plan, err := next.read(more)
		post(func() {
			if err != nil {
				w.desk.figures.setBusy("")
				w.tell("This cannot be planned yet", err.Error())
				return
			}
			if w.remember(more); fresh {
				w.search.Method, w.search.LotType = "auto", ""
			}
			w.showJob(next)
			if plan == nil {
				w.plan()
			} else {
				w.showPlan(plan)
				w.desk.figures.setBusy("")
			}
		})
	})
}

func (o *opened) read(more []string) (saved *model.Plan, err error) {
	sources, err := importers.Load(more...)
	if err != nil {
		return nil, err
	}
	o.paths, o.sources = slices.Concat(o.paths, more), slices.Concat(o.sources, sources)
	if len(o.sources) == 1 && len(more) == 1 && sources[0].IsPlan() {
		if saved, err = solver.ParsePlan(sources[0].Text()); err != nil {
			return nil, fmt.Errorf("%s: %w", sources[0].Name, err)
		}
		o.job = saved.Job
		return saved, nil
	}
	result, err := importers.Read(o.sources, o.options)
	o.job, o.notes = result.Job, result.Notes
	return nil, err
}

func (w *window) remember(paths []string) {
	recent := w.preferences.StringList(keyRecent)
	for _, path := range paths {
		if path, err := filepath.Abs(path); err == nil {
			recent = slices.Insert(slices.DeleteFunc(slices.Clone(recent), func(old string) bool { return old == path }), 0, path)
			w.preferences.SetString(keyFolder, filepath.Dir(path))
		}
	}
	w.preferences.SetStringList(keyRecent, recent[:min(len(recent), mostRecent)])
}
