package ui

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"cutplan/internal/say"
	"cutplan/ui/internal/look"
)

// user drives a window. The test's goroutine stands in for the window's own.
type user struct {
	testing.TB
	*window
	posted chan func()
	home   string
}

func newUser(t testing.TB) user {
	app, home := test.NewTempApp(t), t.TempDir()
	app.Preferences().SetString(keyLanguage, "en")
	app.Preferences().SetString(keyFolder, home)
	app.Preferences().SetString(keyDatabase, filepath.Join(home, "inventory.db"))
	t.Cleanup(func() { say.Use("en") })
	return user{TB: t, home: home}.restart()
}

// restart opens another window with the same preferences and files.
func (u user) restart() user {
	u.posted = make(chan func(), 10_000)
	u.window = newWindow(fyne.CurrentApp(), func(f func()) { u.posted <- f }, filepath.Join(u.home, "unsaved"))
	u.search.Effort = 30
	u.Cleanup(u.finish)
	return u
}

func (u user) waitFor(what string, done func() bool) {
	u.Helper()
	for !done() {
		select {
		case f := <-u.posted:
			f()
		case <-time.After(time.Minute):
			u.Fatalf("still waiting for %s; the screen says %q", what, u.reads())
		}
	}
}

// idle waits for the inventory, and for the search that may follow from it.
func (u user) idle() {
	u.Helper()
	u.waitFor("the work to end", func() bool {
		u.stockroom.queue.wait()
		return len(u.posted) == 0 && u.desk.figures.busy == ""
	})
}

func (u user) drop(name string, content []byte) {
	path := filepath.Join(u.home, name)
	if err := os.WriteFile(path, content, 0o600); err != nil {
		u.Fatal(err)
	}
	u.openPaths([]string{path})
	u.idle()
}

// sees lists what is in the topmost dialog, or else in the window.
func (u user) sees() []fyne.CanvasObject {
	if top := u.Canvas().Overlays().Top(); top != nil {
		return test.LaidOutObjects(top)
	}
	return test.LaidOutObjects(u.Content())
}

func (u user) reads() (text string) {
	for _, object := range u.sees() {
		switch line := object.(type) {
		case *widget.Label:
			text += line.Text + "\n"
		case *look.Text:
			text += line.Text + "\n"
		}
	}
	return text
}

func (u user) mustRead(want string) {
	u.Helper()
	if !strings.Contains(u.reads(), want) {
		u.Fatalf("%q is not in %q", want, u.reads())
	}
}

func (u user) press(label string) {
	u.Helper()
	for _, object := range u.sees() {
		button, ok := object.(*widget.Button)
		if inDialog, is := object.(*dialogButton); is {
			button, ok = &inDialog.Button, true
		}
		if ok && button.Text == label && !button.Disabled() {
			button.OnTapped()
			return
		}
	}
	u.Fatalf("there is no button %q on a screen that says %q", label, u.reads())
}

func (u user) pickFromMenu(label string) {
	u.Helper()
	for _, menu := range u.MainMenu().Items {
		if i := slices.IndexFunc(menu.Items, func(item *fyne.MenuItem) bool { return item.Label == label }); i >= 0 {
			menu.Items[i].Action()
			u.idle()
			return
		}
	}
	u.Fatalf("no menu has %q", label)
}

// types sends text, with its tabs and line ends, to whatever has the keyboard.
func (u user) types(text string) {
	for _, r := range text {
		if key, ok := map[rune]fyne.KeyName{'\t': fyne.KeyTab, '\n': fyne.KeyReturn}[r]; ok {
			u.Canvas().Focused().TypedKey(&fyne.KeyEvent{Name: key})
		} else {
			u.Canvas().Focused().TypedRune(r)
		}
	}
}

// fills sets a dialog's entries, in order.
func (u user) fills(texts ...string) {
	for _, object := range u.sees() {
		if entry, ok := object.(*textEntry); ok && len(texts) > 0 {
			entry.SetText(texts[0])
			texts = texts[1:]
		}
	}
}

func (u user) set(setting, text string) { u.desk.settings.set(field{name: setting}, text) }

func (u user) saveAs(button, name string) []byte {
	u.Helper()
	u.press(button)
	return u.confirmSave(name)
}

func (u user) confirmSave(name string) []byte {
	u.Helper()
	u.press("Save")
	u.waitFor("the file", func() bool { return strings.Contains(u.reads(), filepath.Join(u.home, name)) })
	u.press("Close")
	content, err := os.ReadFile(filepath.Join(u.home, name))
	if err != nil {
		u.Fatal(err)
	}
	return content
}

func (u user) savePDF(name string) []byte {
	u.Helper()
	u.press("Print…")
	u.waitFor("the preview", func() bool { return strings.Contains(u.reads(), "Page 1 of") })
	defer u.press("Close")
	return u.saveAs("Save PDF…", name)
}

func (u user) selects(option string) {
	u.Helper()
	for _, object := range u.sees() {
		if choice, ok := object.(*selector); ok && slices.Contains(choice.Options, option) {
			choice.SetSelected(option)
			return
		}
	}
	u.Fatalf("nothing offers %q", option)
}
