package ui

import (
	"context"
	"sync"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/driver/desktop"

	"cutplan/importers"
	"cutplan/internal/report"
	"cutplan/solver"
	"cutplan/solver/model"
	"cutplan/ui/internal/look"
)

// window holds the state. It is touched only on the window's own goroutine.
type window struct {
	fyne.Window
	preferences fyne.Preferences
	// do runs a function on the window's goroutine.
	do      func(func())
	desk    *desk
	preview *preview

	open   opened
	search solver.Options
	// report is nil until there is a plan.
	report *report.Report
	task   task
	saving sync.WaitGroup
}

// opened is a job, and how to read it again with other options.
type opened struct {
	paths   []string
	sources []importers.Source
	options importers.Options
	job     *model.Job
	notes   []string
	// begun is true once the job has been shown.
	begun bool
}

// task is the work in the background. A new one cancels the old, whose results are then dropped.
type task struct {
	number int
	cancel context.CancelFunc
}

func newWindow(app fyne.App, do func(func())) *window {
	app.Settings().SetTheme(look.Theme(app.Preferences().Bool(keyDark)))
	w := &window{Window: app.NewWindow("Cutplan"), preferences: app.Preferences(), do: do, task: task{cancel: func() {}}}
	w.search = solver.Options{Method: "auto", Time: solver.DefaultTime}
	w.desk = newDesk(w)
	w.SetPadded(false)
	w.SetOnDropped(func(_ fyne.Position, files []fyne.URI) { w.openDropped(files) })
	for key, action := range map[fyne.KeyName]func(){
		fyne.KeyO: w.chooseFile, fyne.KeyS: w.askToSavePlan, fyne.KeyP: w.askToSavePDF, fyne.KeyR: w.desk.settings.submit,
	} {
		w.Canvas().AddShortcut(&desktop.CustomShortcut{KeyName: key, Modifier: fyne.KeyModifierShortcutDefault}, func(fyne.Shortcut) {
			if w.Canvas().Overlays().Top() == nil {
				action()
			}
		})
	}
	w.Canvas().AddShortcut(&fyne.ShortcutPaste{}, func(fyne.Shortcut) {
		if w.Canvas().Overlays().Top() == nil {
			w.paste()
		}
	})
	w.Canvas().SetOnTypedKey(w.desk.typedKey)
	w.showStart()
	w.Resize(fyne.NewSize(1340, 700))
	w.CenterOnScreen()
	return w
}

// background starts a task. Its post function runs an update on the window, unless a later task has begun.
func (w *window) background(work func(ctx context.Context, post func(update func()))) {
	w.task.cancel()
	ctx, cancel := context.WithCancel(context.Background())
	number := w.task.number + 1
	w.task = task{number, cancel}
	go func() {
		defer cancel()
		work(ctx, func(update func()) {
			w.do(func() {
				if w.task.number == number {
					update()
				}
			})
		})
	}()
}

// abandon ends the task, and drops what it has yet to show.
func (w *window) abandon() {
	w.task.cancel()
	w.task.number++
}

func (w *window) showStart() {
	w.abandon()
	w.open, w.report = opened{}, nil
	w.SetTitle("Cutplan")
	w.SetContent(newStart(w))
}

func (w *window) switchTheme() {
	dark := !w.preferences.Bool(keyDark)
	w.preferences.SetBool(keyDark, dark)
	fyne.CurrentApp().Settings().SetTheme(look.Theme(dark))
}

// tell shows a message of any length.
func (w *window) tell(title, message string) {
	const mostHeight = 380
	text := look.Paragraph(message)
	text.Selectable = true
	text.Resize(fyne.NewSize(640, 0))
	scroll := container.NewVScroll(text)
	scroll.SetMinSize(fyne.NewSize(640, min(text.MinSize().Height, mostHeight)))
	dialog.ShowCustom(title, "Close", scroll, w)
}
