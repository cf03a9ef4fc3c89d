package ui

import (
	"errors"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"cutplan/internal/say"
)

// passOn hands the window a key that one of Fyne's controls would swallow.
func passOn(control fyne.CanvasObject, key *fyne.KeyEvent) {
	if canvas := fyne.CurrentApp().Driver().CanvasForObject(control); canvas != nil {
		if key.Name == fyne.KeyEscape {
			canvas.Unfocus()
		}
		canvas.OnTypedKey()(key)
	}
}

func isEnter(key fyne.KeyName) bool { return key == fyne.KeyReturn || key == fyne.KeyEnter }

type textEntry struct{ widget.Entry }

func newEntry(text string) *textEntry {
	e := new(textEntry)
	e.Text, e.CursorColumn, e.Wrapping = text, len([]rune(text)), fyne.TextWrap(fyne.TextTruncateClip)
	e.ExtendBaseWidget(e)
	return e
}

func (e *textEntry) TypedKey(key *fyne.KeyEvent) {
	if key.Name == fyne.KeyEscape || isEnter(key.Name) && e.OnSubmitted == nil && !e.MultiLine {
		passOn(e, key)
	} else {
		e.Entry.TypedKey(key)
	}
}

type selector struct {
	widget.Select
	// onKey, if set, gets the keys that do not choose, for a screen that is worked by them.
	onKey func(fyne.KeyName)
}

// newChoice has an option selected, and reports the place of each that the user then picks.
func newChoice(options []string, selected int, picked func(i int)) *selector {
	s := new(selector)
	if s.Options, s.PlaceHolder = options, say.T("Choose…"); selected >= 0 && selected < len(options) {
		s.Selected = options[selected]
	}
	if picked != nil {
		s.OnChanged = func(string) { picked(s.SelectedIndex()) }
	}
	s.ExtendBaseWidget(s)
	return s
}

func (s *selector) TypedKey(key *fyne.KeyEvent) {
	switch {
	case key.Name == fyne.KeyEscape || isEnter(key.Name):
		passOn(s, key)
	case s.onKey != nil && key.Name != fyne.KeyUp && key.Name != fyne.KeyDown:
		passOn(s, &fyne.KeyEvent{Name: fyne.KeyEscape})
		s.onKey(key.Name)
	default:
		s.Select.TypedKey(key)
	}
}

func hinted(label string, control fyne.CanvasObject, hint string) *widget.FormItem {
	return &widget.FormItem{Text: label, Widget: control, HintText: hint}
}

func wholeNumber(what, text string, least, most int) (int, error) {
	n, err := strconv.Atoi(strings.TrimSpace(text))
	if err != nil || n < least || n > most {
		return 0, errors.New(say.T("%s: type a whole number from %d to %d", what, least, most))
	}
	return n, nil
}
