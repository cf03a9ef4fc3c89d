package ui

import (
	"cmp"
	"context"
	"sync"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/lang"

	"cutplan/importers"
	"cutplan/internal/draft"
	"cutplan/internal/say"
	"cutplan/solver"
	"cutplan/ui/internal/look"
)

// window holds the state. It is touched only on the window's own goroutine.
type window struct {
	fyne.Window
	preferences fyne.Preferences
	// do runs a function on the window's goroutine.
	do func(func())

	shell
	desk      *desk
	editor    *editor
	preview   *preview
	saw       *sawScreen
	inventory *inventoryScreen
	forecast  *forecastScreen
	// The topmost dialog is the last.
	dialogs []openDialog

	state
	history   history
	open      opened
	search    solver.Options
	stockroom *stockroom
	recovery  *recovery
	task      task
	saving    sync.WaitGroup
}

// opened is where the job came from, and how to read it again with other options.
type opened struct {
	paths   []string
	sources []importers.Source
	options importers.Options
	notes   []string
	// asRead is the job as the sources have it. It is nil until the job has been shown.
	asRead *draft.Draft
	// reserved is the key of a plan of this job whose stock was reserved from this window.
	reserved string
}

// newWindow keeps unsaved work in a folder.
func newWindow(app fyne.App, do func(func()), folder string) *window {
	w := &window{Window: app.NewWindow("Cutplan"), preferences: app.Preferences(), do: do}
	w.search = solver.Options{Method: "auto", Time: solver.DefaultTime}
	w.stockroom, w.recovery = &stockroom{w: w}, newRecovery(folder)
	w.SetPadded(false)
	w.SetCloseIntercept(w.quit)
	w.SetOnDropped(func(_ fyne.Position, files []fyne.URI) { w.openDropped(files) })
	w.listen()
	w.build()
	w.Resize(w.storedSize())
	w.CenterOnScreen()
	return w
}

// build makes every screen, in the chosen language, and shows the state on them.
func (w *window) build() {
	say.Use(cmp.Or(w.preferences.String(keyLanguage), lang.SystemLocale().LanguageString()))
	fyne.CurrentApp().Settings().SetTheme(look.Theme(w.preferences.Bool(keyDark)))
	w.abandon()
	w.desk, w.editor, w.saw, w.inventory, w.forecast = newDesk(w), newEditor(w), newSawScreen(w), newInventoryScreen(w), newForecastScreen(w, w.forecast)
	w.SetMainMenu(w.menu())
	current := w.current
	w.SetContent(w.newShell())
	if w.draft == nil {
		w.showPage(newStart(w))
	} else {
		w.restore(w.state)
	}
	w.showScreen(current)
}

// background starts the desk's task.
func (w *window) background(work func(ctx context.Context, post func(update func()))) {
	w.task.start(w.do, work)
}

// abandon ends the desk's task, and drops what it has yet to show.
func (w *window) abandon() {
	if w.task.abandon(); w.desk != nil && w.desk.figures.busy != "" {
		w.desk.figures.setBusy("")
	}
}

func (w *window) showStart() {
	w.leave(func() {
		w.begin(opened{}, state{})
		w.showPage(newStart(w))
	})
}

func (w *window) quit() {
	w.leave(func() {
		size := w.Canvas().Size()
		w.preferences.SetFloatList(keySize, []float64{float64(size.Width), float64(size.Height)})
		w.recovery.keep(nil)
		w.Close()
	})
}

// finish ends the searches, and waits for what is being saved or booked.
func (w *window) finish() {
	w.task.stop()
	w.forecast.task.stop()
	w.saving.Wait()
	w.recovery.queue.wait()
	w.stockroom.close()
	w.stockroom.queue.wait()
}
