package ui

import (
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"cutplan/internal/say"
	"cutplan/internal/version"
	"cutplan/solver/model"
)

// command is a menu item. With a key, Ctrl and that key run it too. It does nothing under a dialog.
func (w *window) command(label string, key fyne.KeyName, act func()) *fyne.MenuItem {
	item := fyne.NewMenuItem(label, func() {
		if len(w.dialogs) == 0 {
			w.editor.grid.Commit()
			act()
		}
	})
	if key != "" {
		item.Shortcut = &desktop.CustomShortcut{KeyName: key, Modifier: fyne.KeyModifierShortcutDefault}
	}
	return item
}

// withJob makes a command explain itself while no job is open.
func (w *window) withJob(act func()) func() {
	return func() {
		if w.draft == nil {
			w.tell(say.T("No job is open"), say.T("Open a file, or begin a new job, on the Plan screen."))
		} else {
			act()
		}
	}
}

func (w *window) menu() *fyne.MainMenu {
	view := fyne.NewMenu(say.T("View"))
	for i, name := range screenNames() {
		view.Items = append(view.Items, w.command(name, fyne.KeyName(strconv.Itoa(i+1)), func() { w.showScreen(screen(i)) }))
	}
	view.Items = append(view.Items, fyne.NewMenuItemSeparator(), w.command(say.T("Light or dark"), "", w.switchTheme))
	plan := fyne.NewMenu(say.T("Plan"), slices.Concat([]*fyne.MenuItem{
		w.command(say.T("Plan the job"), fyne.KeyR, w.withJob(w.planAgain)),
		w.command(say.T("Keep improving"), fyne.KeyK, w.withPlan(w.improve)),
		w.command(say.T("Compare methods"), "", w.withPlan(func() { w.desk.comparison.run() })),
		w.command(say.T("Costs and purchases"), "", w.withPlan(w.showCosts)),
		fyne.NewMenuItemSeparator(),
	}, w.bookingItems())...)
	help := fyne.NewMenu(say.T("Help"), w.command(say.T("Keys"), "", w.showKeys), w.command(say.T("About Cutplan"), "", w.showAbout))
	return fyne.NewMainMenu(w.fileMenu(), w.editMenu(), plan, view, help)
}

func (w *window) fileMenu() *fyne.Menu {
	recent := fyne.NewMenuItem(say.T("Open recent"), nil)
	recent.ChildMenu, recent.Disabled = fyne.NewMenu(""), len(w.preferences.StringList(keyRecent)) == 0
	for _, path := range w.preferences.StringList(keyRecent) {
		recent.ChildMenu.Items = append(recent.ChildMenu.Items, w.command(filepath.Base(path), "", func() { w.openPaths([]string{path}) }))
	}
	quit := w.command(say.T("Quit"), fyne.KeyQ, w.quit)
	quit.IsQuit = true
	return fyne.NewMenu(say.T("File"),
		w.command(say.T("New job of sheets"), fyne.KeyN, func() { w.newJob(model.Sheets) }),
		w.command(say.T("New job of bars"), "", func() { w.newJob(model.Bars) }),
		w.command(say.T("New job of lots"), "", func() { w.newJob(model.Lots) }),
		w.command(say.T("Open…"), fyne.KeyO, w.chooseFile), recent,
		w.command(say.T("Add a file…"), "", w.withJob(w.chooseMore)),
		fyne.NewMenuItemSeparator(),
		w.command(say.T("Save…"), fyne.KeyS, w.withJob(func() { w.askToSaveWork(nil) })),
		w.command(say.T("Save as workbook…"), "", w.withJob(func() { w.askToSaveJob(nil) })),
		w.command(say.T("Print…"), fyne.KeyP, w.printScreen),
		fyne.NewMenuItemSeparator(),
		w.command(say.T("Preferences…"), fyne.KeyComma, w.showPreferences),
		w.command(say.T("Close the job"), fyne.KeyW, w.showStart), quit)
}

func (w *window) editMenu() *fyne.Menu {
	// A menu's shortcut is seen before the control that has the keyboard, so an entry is handed its own.
	travel := func(label string, shortcut fyne.Shortcut, act func()) *fyne.MenuItem {
		return &fyne.MenuItem{Label: label, Shortcut: shortcut, Action: func() {
			if w.current == onPlan && len(w.dialogs) == 0 {
				act()
			} else if entry, ok := w.Canvas().Focused().(fyne.Shortcutable); ok {
				entry.TypedShortcut(shortcut)
			}
		}}
	}
	inEditor := func(act func(*editor)) func() {
		return w.withJob(func() {
			if w.shows(w.editor.root) {
				act(w.editor)
			} else {
				w.editor.open()
			}
		})
	}
	return fyne.NewMenu(say.T("Edit"),
		travel(say.T("Undo"), &fyne.ShortcutUndo{}, w.undo), travel(say.T("Redo"), &fyne.ShortcutRedo{}, w.redo),
		fyne.NewMenuItemSeparator(),
		w.command(say.T("Edit job"), fyne.KeyE, inEditor((*editor).open)),
		w.command(say.T("Next list"), fyne.KeyL, inEditor((*editor).nextTab)),
		w.command(say.T("Search"), fyne.KeyF, inEditor(func(e *editor) { w.Canvas().Focus(e.search) })),
		w.command(say.T("Duplicate rows"), fyne.KeyD, inEditor((*editor).duplicate)),
		w.command(say.T("Delete rows"), fyne.KeyMinus, inEditor((*editor).remove)),
		w.command(say.T("Multiply…"), fyne.KeyM, w.withJob(w.askToMultiply)))
}

// listen handles the keys that no control has taken.
func (w *window) listen() {
	w.Canvas().AddShortcut(&fyne.ShortcutPaste{}, func(fyne.Shortcut) {
		if len(w.dialogs) == 0 && w.current == onPlan && w.page != w.editor.root {
			w.paste()
		}
	})
	w.Canvas().SetOnTypedKey(func(key *fyne.KeyEvent) {
		switch {
		case len(w.dialogs) > 0:
			w.dialogs[len(w.dialogs)-1].typedKey(key.Name)
		case w.Canvas().Overlays().Top() == nil && w.shows(w.desk.root):
			w.desk.typedKey(key)
		}
	})
	// A key that is held down does not repeat here, so leaning on the space bar skips no cut.
	if keyboard, ok := w.Canvas().(desktop.Canvas); ok {
		keyboard.SetOnKeyDown(func(key *fyne.KeyEvent) {
			if w.Canvas().Overlays().Top() == nil && w.current == onSaw {
				w.saw.press(key.Name)
			}
		})
	}
}

func (w *window) showKeys() {
	w.tell(say.T("Keys"), strings.Join(say.All(
		"In a job's lists: type over a cell, or press F2 to change it. Tab goes right, and Enter to the next row. Shift with the arrows selects rows. Space switches a tick.",
		"On a plan: the arrows go through the sheets, and + - 0 zoom. Space selects the next piece, R turns it, and Delete puts it in the tray. L locks the sheet. Escape stops a search.",
		"At the saw: Space goes on, and Backspace goes back. D marks a defect, and S a spoiled piece.",
		"The menus show the other keys."), "\n\n"))
}

func (w *window) showAbout() {
	w.tell("Cutplan "+version.Number, strings.Join(say.All(
		"From a cut list to cut sheets, with the least material",
		"The Spanish, German and French texts are machine-made."), "\n\n"))
}
