package ui

import (
	"bytes"
	"cmp"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/widget"

	"cutplan/importers"
	"cutplan/internal/render/pages"
	"cutplan/internal/save"
	"cutplan/render"
	"cutplan/solver/model"
	"cutplan/ui/internal/look"
)

// folder is where the user last opened or saved something.
func (w *window) folder() string {
	home, _ := os.UserHomeDir() // without one, the user types a folder
	return cmp.Or(w.preferences.String(keyFolder), home)
}

// planFormats has the choices of the Save plan dialog. Each ends in its extension.
var planFormats = []string{"A plan to open again: .json", "A workbook: .xlsx", "A list of the pieces: .csv", "A drawing of each layout: .svg", "A picture of each layout: .png", "Outlines for a router: .dxf"}

func (w *window) askToSavePlan() {
	format := widget.NewSelect(planFormats, nil)
	if format.Selected = planFormats[0]; w.report != nil && w.report.Kind == model.Lots {
		format.Options = planFormats[:2]
	}
	w.askToSave("Save the plan", " plan.json", widget.NewFormItem("As", format))
}

func (w *window) askToSavePDF() {
	if w.report == nil {
		return
	}
	paper := widget.NewRadioGroup([]string{string(render.A4), string(render.Letter)}, func(paper string) { w.preferences.SetString(keyPaper, paper) })
	paper.Horizontal, paper.Required = true, true
	paper.Selected = cmp.Or(w.preferences.String(keyPaper), string(render.PaperFor(w.report.Job)))
	font := widget.NewEntry()
	font.PlaceHolder, font.Text = "Built in: Latin, Greek and Cyrillic", w.preferences.String(keyFont)
	font.OnChanged = func(path string) { w.preferences.SetString(keyFont, strings.TrimSpace(path)) }
	browse := widget.NewButton("Browse…", func() { w.pickFile([]string{".ttf"}, font.SetText) })
	w.askToSave("Save the cut sheets", ".pdf", widget.NewFormItem("Paper", paper), widget.NewFormItem("Font", container.NewBorder(nil, nil, nil, browse, font)))
}

func (w *window) askToSave(title, suffix string, more ...*widget.FormItem) {
	if w.report == nil || w.desk.savePlan.Disabled() {
		return
	}
	w.stop() // so that what is saved is what stays on the screen
	w.askForPath(title, w.report.Title()+suffix, more, func() writer {
		plan, paper, font := w.report.Plan, render.Paper(w.preferences.String(keyPaper)), w.preferences.String(keyFont)
		return func(path string) (string, error) {
			warning, err := write(path, plan, paper, font)
			if written := save.Written(path, plan); written != path {
				warning = "As a file for each layout: " + written + "\n\n" + warning
			}
			return warning, err
		}
	})
}

func (w *window) askToSaveJob() {
	job := w.open.job
	w.askForPath("Save the job as a workbook", cmp.Or(job.Name, "Job")+" job.xlsx", nil, func() writer {
		return func(path string) (string, error) { return "", save.Job(path, job) }
	})
}

func (w *window) askToSaveTemplate(kind model.Kind) {
	w.askForPath("Save a template to fill in", "New "+string(kind)+" job.xlsx", nil, func() writer {
		return func(path string) (string, error) {
			var content bytes.Buffer
			if err := importers.WriteTemplate(&content, kind); err != nil {
				return "", err
			}
			return "Fill it in, then open it here.", save.File(path, content.Bytes())
		}
	})
}

// A writer saves a file, in the background, and may have a remark.
type writer func(path string) (remark string, err error)

// askForPath asks for a folder and a name, and then calls prepare. A Select among the further items picks the extension.
// Fyne's own dialog would empty the old file before the new one is safe.
func (w *window) askForPath(title, proposal string, more []*widget.FormItem, prepare func() writer) {
	name, folder := widget.NewEntry(), widget.NewEntry()
	name.Text, folder.Text = fileName(proposal), w.folder()
	extension := filepath.Ext(proposal)
	for _, item := range more {
		if format, ok := item.Widget.(*widget.Select); ok {
			format.OnChanged = func(choice string) {
				name.SetText(strings.TrimSuffix(name.Text, extension) + filepath.Ext(choice))
				extension = filepath.Ext(choice)
			}
		}
	}
	browse := widget.NewButton("Browse…", func() {
		w.showPicker(dialog.NewFolderOpen(func(chosen fyne.ListableURI, _ error) {
			if chosen != nil {
				folder.SetText(chosen.Path())
			}
		}, w))
	})
	items := slices.Concat([]*widget.FormItem{widget.NewFormItem("Name", name), widget.NewFormItem("Folder", container.NewBorder(nil, nil, nil, browse, folder))}, more)
	form := dialog.NewForm(title, "Save", "Cancel", items, func(confirmed bool) {
		path := strings.TrimSpace(name.Text)
		if !confirmed || path == "" {
			return
		}
		if !filepath.IsAbs(path) {
			path = filepath.Join(strings.TrimSpace(folder.Text), path)
		}
		if !strings.EqualFold(filepath.Ext(path), extension) {
			path += extension
		}
		w.confirmAndSave(path, prepare())
	}, w)
	name.OnSubmitted = func(string) { form.Submit() }
	form.Resize(fyne.NewSize(600, 0))
	form.Show()
	w.Canvas().Focus(name)
}

func fileName(title string) string {
	return strings.Map(func(r rune) rune {
		if r < ' ' || strings.ContainsRune(`/\:*?"<>|`, r) {
			return '-'
		}
		return r
	}, title)
}

func (w *window) confirmAndSave(path string, write writer) {
	if _, err := os.Stat(save.First(path)); err != nil {
		w.save(path, write)
		return
	}
	confirm := dialog.NewConfirm("Replace the file?", filepath.Base(save.First(path))+" is already in that folder.", func(replace bool) {
		if replace {
			w.save(path, write)
		}
	}, w)
	confirm.SetConfirmText("Replace")
	confirm.SetDismissText("Keep it")
	confirm.Show()
}

func (w *window) save(path string, write writer) {
	w.saving.Go(func() {
		warning, err := write(path)
		go w.do(func() { // the window may have closed, and be waiting for this goroutine
			if err != nil {
				w.tell("Not saved", err.Error())
				return
			}
			w.saved(path, warning)
		})
	})
}

func write(path string, plan *model.Plan, paper render.Paper, font string) (warning string, err error) {
	options := pages.Choices{Paper: string(paper)}
	if font != "" && isPDF(path) {
		file, err := importers.Load(font)
		if err != nil {
			return "", err
		}
		options.Font = file[0].Data
	}
	return save.Plan(path, plan, options)
}

func isPDF(path string) bool { return strings.EqualFold(filepath.Ext(path), ".pdf") }

func (w *window) saved(path, warning string) {
	w.preferences.SetString(keyFolder, filepath.Dir(path))
	if !isPDF(path) {
		if filepath.Ext(path) == ".json" {
			w.remember([]string{path})
		}
		w.tell("Saved", strings.TrimSpace(path+"\n\n"+warning))
		return
	}
	message := look.AtLeast(480, 0, look.Paragraph(strings.TrimSpace(path+"\n\n"+warning)))
	dialog.ShowCustomConfirm("Saved", "Open to print", "Close", message, func(open bool) {
		if !open {
			return
		}
		if err := fyne.CurrentApp().OpenURL(&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/")}); err != nil {
			w.tell("No PDF viewer was found", "Open "+path+" from its folder.")
		}
	}, w)
}
