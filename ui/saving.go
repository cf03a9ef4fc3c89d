package ui

import (
	"cmp"
	"errors"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cutplan/internal/render/pages"
	"cutplan/internal/save"
	"cutplan/internal/say"
	"cutplan/solver/model"
	"cutplan/ui/internal/look"
)

// folder is where the user last opened or saved something.
func (w *window) folder() string {
	home, _ := os.UserHomeDir() // without one, the user types a folder
	return cmp.Or(w.preferences.String(keyFolder), home)
}

// saveRequest is a file that the user is to name.
type saveRequest struct {
	title, name string
	// formats, if there is a choice, each end in their extension.
	formats []string
	// write runs in the background, and may have a remark.
	write func(path string) (remark string, err error)
	// saved, if set, runs on the window once the file is whole, and returns false if there is no more to tell.
	saved func(path string) bool
}

func planFormats() []string {
	return say.All("A plan to open again: .json", "A workbook: .xlsx", "A list of the pieces: .csv", "A drawing of each layout: .svg", "A picture of each layout: .png", "Outlines for a router: .dxf")
}

// askToSaveWork saves the plan, which holds its job, or the job alone if it has no plan that is up to date.
func (w *window) askToSaveWork(then func()) {
	if w.report == nil || w.outOfDate() {
		w.askToSaveJob(then)
		return
	}
	formats := planFormats()
	if w.report.Kind == model.Lots {
		formats = formats[:2]
	}
	w.askToSavePlan(say.T("Save the plan"), say.T("%s plan", w.title())+".json", formats, then)
}

func (w *window) askToSavePlan(title, name string, formats []string, then func()) {
	w.abandon() // so that what is saved is what stays on the screen
	s := w.state
	w.askForPath(saveRequest{title, name, formats, func(path string) (string, error) {
		warning, err := save.Plan(path, s.report.Plan, pages.Choices{})
		if written := save.Written(path, s.report.Plan); written != path {
			warning = say.T("As a file for each layout: %s", written) + "\n\n" + warning
		}
		return warning, err
	}, func(path string) bool { return filepath.Ext(path) != ".json" || w.markSaved(path, s, then) }})
}

func (w *window) askToSaveJob(then func()) {
	job, s := w.buildJob(), state{draft: w.draft}
	if job != nil {
		w.askForPath(saveRequest{
			title: say.T("Save the job as a workbook"), name: say.T("%s job", cmp.Or(job.Name, say.T("New"))) + ".xlsx",
			write: func(path string) (string, error) { return "", save.Job(path, job) }, saved: func(path string) bool { return w.markSaved(path, s, then) },
		})
	}
}

func (w *window) markSaved(path string, s state, then func()) bool {
	w.history.saved = s
	w.remember([]string{path})
	if w.changed(); then != nil {
		then()
	}
	return then == nil
}

func (w *window) askToSaveTemplate(kind, title string) {
	w.askForPath(saveRequest{title: say.T("Save a template to fill in"), name: say.T("%s template", title) + ".xlsx", write: func(path string) (string, error) {
		return say.T("Fill it in, then open it here."), save.Template(path, kind)
	}})
}

// askForPath asks for a folder and a name. Fyne's own dialog would empty the old file before the new one is safe.
func (w *window) askForPath(request saveRequest) {
	name, folder, extension := newEntry(fileName(request.name)), newEntry(w.folder()), filepath.Ext(request.name)
	browse := widget.NewButton(say.T("Browse…"), func() {
		w.showPicker(dialog.NewFolderOpen(func(chosen fyne.ListableURI, _ error) {
			if chosen != nil {
				folder.SetText(chosen.Path())
			}
		}, w))
	})
	form := widget.NewForm(widget.NewFormItem(say.T("Name"), name), widget.NewFormItem(say.T("Folder"), container.NewBorder(nil, nil, nil, browse, folder)))
	if request.formats != nil {
		form.Append(say.T("As"), newChoice(request.formats, 0, func(i int) {
			name.SetText(strings.TrimSuffix(name.Text, extension) + filepath.Ext(request.formats[i]))
			extension = filepath.Ext(request.formats[i])
		}))
	}
	w.fillIn(request.title, say.T("Save"), form, func() error {
		path := strings.TrimSpace(name.Text)
		if path == "" {
			return errors.New(say.T("Type a name"))
		}
		if !filepath.IsAbs(path) {
			path = filepath.Join(strings.TrimSpace(folder.Text), path)
		}
		if !strings.EqualFold(filepath.Ext(path), extension) {
			path += extension
		}
		if w.isInput(path) {
			return errors.New(say.T("%s is what was read, and is never replaced. Choose another name", filepath.Base(path)))
		}
		err := save.Check(path)
		if err == nil {
			go w.do(func() { w.confirmAndSave(path, request) }) // once this dialog has closed
		}
		return err
	}, name)
}

// isInput is false for a saved plan that was opened alone, which is the user's to save again.
func (w *window) isInput(path string) bool {
	isPlan := len(w.open.sources) == 1 && w.open.sources[0].IsPlan()
	return !isPlan && save.Replaces(path, w.open.paths) || save.Replaces(path, w.forecast.paths)
}

func fileName(title string) string {
	return strings.Map(func(r rune) rune {
		if r < ' ' || strings.ContainsRune(`/\:*?"<>|`, r) {
			return '-'
		}
		return r
	}, title)
}

func (w *window) confirmAndSave(path string, request saveRequest) {
	write := func() {
		w.saving.Go(func() {
			remark, err := request.write(path)
			w.do(func() {
				if err != nil {
					w.fail(say.T("Not saved"), err)
				} else if w.preferences.SetString(keyFolder, filepath.Dir(path)); request.saved == nil || request.saved(path) {
					w.tellSaved(path, remark)
				}
			})
		})
	}
	if _, err := os.Stat(save.First(path)); err != nil {
		write()
	} else {
		w.ask(say.T("Replace the file?"), say.T("%s is already in that folder.", filepath.Base(save.First(path))), answer{say.T("Replace"), write})
	}
}

func (w *window) tellSaved(path, remark string) {
	text := message(strings.TrimSpace(path + "\n\n" + remark))
	if !slices.Contains([]string{".pdf", ".xlsx"}, strings.ToLower(filepath.Ext(path))) {
		w.offer(say.T("Saved"), text, say.T("Close"))
		return
	}
	open := widget.NewButtonWithIcon(say.T("Open it"), theme.FileIcon(), func() {
		if err := fyne.CurrentApp().OpenURL(&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/")}); err != nil {
			w.tell(say.T("The file cannot be opened"), say.T("No program for it was found. Open %s from its folder.", path))
		}
	})
	w.offer(say.T("Saved"), container.NewBorder(nil, nil, nil, look.Column(0, open), text), say.T("Close"))
}
