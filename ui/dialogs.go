package ui

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/widget"

	"cutplan/internal/say"
	"cutplan/ui/internal/look"
)

// An answer is a button of a dialog, which closes before it acts.
type answer struct {
	label string
	act   func()
}

type openDialog struct {
	dialog.Dialog
	// enter, if set, is what the Enter key does unless a control uses it.
	enter func()
}

// present shows a dialog that Escape closes.
func (w *window) present(d dialog.Dialog, enter func()) {
	w.dialogs = append(w.dialogs, openDialog{d, enter})
	d.SetOnClosed(func() {
		w.dialogs = slices.DeleteFunc(w.dialogs, func(open openDialog) bool { return open.Dialog == d })
	})
	d.Show()
}

func (d openDialog) typedKey(key fyne.KeyName) {
	if key == fyne.KeyEscape {
		d.Hide()
	} else if isEnter(key) && d.enter != nil {
		d.enter()
	}
}

// offer shows content over a button that only closes it, and some answers. The last button has the keyboard.
func (w *window) offer(title string, content fyne.CanvasObject, dismiss string, answers ...answer) {
	d := dialog.NewCustomWithoutButtons(title, content, w)
	var buttons []fyne.CanvasObject
	var last *dialogButton
	for _, a := range append([]answer{{dismiss, func() {}}}, answers...) {
		last = newDialogButton(a.label, d, func() {
			d.Hide()
			a.act()
		})
		buttons = append(buttons, last)
	}
	if len(answers) > 0 {
		last.Importance = widget.HighImportance
	}
	d.SetButtons(buttons)
	w.present(d, last.OnTapped)
	w.Canvas().Focus(last)
}

// dialogButton adds Enter and Escape to a button's keys.
type dialogButton struct {
	widget.Button
	dialog dialog.Dialog
}

func newDialogButton(label string, d dialog.Dialog, tapped func()) *dialogButton {
	b := &dialogButton{dialog: d}
	b.Text, b.OnTapped = label, tapped
	b.ExtendBaseWidget(b)
	return b
}

func (b *dialogButton) TypedKey(key *fyne.KeyEvent) {
	switch key.Name {
	case fyne.KeyEscape:
		b.dialog.Hide()
	case fyne.KeyReturn, fyne.KeyEnter, fyne.KeySpace:
		b.Tapped(nil)
	}
}

// message holds a text of any length.
func message(text string) fyne.CanvasObject {
	const width, mostHeight = 600, 380
	label := look.Paragraph(text)
	label.Selectable = true
	label.Resize(fyne.NewSize(width, 0))
	scroll := container.NewVScroll(label)
	scroll.SetMinSize(fyne.NewSize(width, min(label.MinSize().Height, mostHeight)))
	return scroll
}

func (w *window) tell(title, text string) { w.offer(title, message(text), say.T("Close")) }

func (w *window) fail(title string, err error) { w.tell(title, sentence(err)) }

// sentence is an error as the user reads it.
func sentence(err error) string {
	text := say.Message(err.Error())
	if word, _, _ := strings.Cut(text, " "); !strings.ContainsAny(word, `./\`) { // a file's name keeps its case
		first, size := utf8.DecodeRuneInString(text)
		text = string(unicode.ToUpper(first)) + text[size:]
	}
	return strings.TrimSuffix(text, ".") + "."
}

func (w *window) ask(title, question string, answers ...answer) {
	w.offer(title, message(question), say.T("Cancel"), answers...)
}

// fillIn shows some content until accept takes what is in it, and says under it why accept did not. The keyboard goes to the entry, if one is given.
func (w *window) fillIn(title, verb string, content fyne.CanvasObject, accept func() error, first ...*textEntry) {
	fault := look.Paragraph("")
	fault.Importance = widget.DangerImportance
	d := dialog.NewCustomWithoutButtons(title, look.AtLeast(560, 0, container.NewBorder(nil, fault, nil, nil, content)), w)
	submit := func() {
		if err := accept(); err != nil {
			fault.SetText(sentence(err))
			d.Resize(d.MinSize())
		} else {
			d.Hide()
		}
	}
	confirm := newDialogButton(verb, d, submit)
	confirm.Importance = widget.HighImportance
	d.SetButtons([]fyne.CanvasObject{newDialogButton(say.T("Cancel"), d, d.Hide), confirm})
	w.present(d, submit)
	if w.Canvas().Focus(confirm); len(first) > 0 {
		w.Canvas().Focus(first[0])
	}
}
