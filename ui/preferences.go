package ui

import (
	"encoding/json"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"cutplan/importers"
	"cutplan/internal/say"
	"cutplan/solver/model"
	"cutplan/ui/internal/look"
)

// The keys of the preferences. They are stored on users' machines, so they never change.
const (
	keyRecent   = "recent"
	keyFolder   = "folder"
	keyPaper    = "paper"
	keyDark     = "dark"
	keyFont     = "font"
	keyMappings = "mappings"

	keyLanguage   = "language"
	keyUnit       = "unit"
	keySize       = "size"
	keyDatabase   = "database"
	keyPresets    = "presets"
	keyPages      = "pages"
	keyLabelSheet = "label-sheet"
	keyPrinter    = "printer"
	keySaw        = "saw"
)

const mostRecent, mostMappings = 5, 100

func (w *window) remember(paths []string) {
	recent := w.preferences.StringList(keyRecent)
	for _, path := range paths {
		if path, err := filepath.Abs(path); err == nil {
			recent = slices.Insert(slices.DeleteFunc(slices.Clone(recent), func(old string) bool { return old == path }), 0, path)
			w.preferences.SetString(keyFolder, filepath.Dir(path))
		}
	}
	w.preferences.SetStringList(keyRecent, recent[:min(len(recent), mostRecent)])
	if len(paths) > 0 {
		w.SetMainMenu(w.menu())
	}
}

// mappings are the choices of columns that the user has made before, the latest last.
func (w *window) mappings() []importers.Mapping {
	return slices.DeleteFunc(storedList[importers.Mapping](w.preferences, keyMappings), func(m importers.Mapping) bool { return m.Header == "" })
}

// rememberMappings keeps those that are for the tables' headers.
func (w *window) rememberMappings(mappings []importers.Mapping, tables []importers.Table) {
	kept := w.mappings()
	for _, m := range mappings {
		if slices.ContainsFunc(tables, func(t importers.Table) bool { return t.Reusable && t.Header == m.Header }) {
			kept = append(slices.DeleteFunc(kept, func(old importers.Mapping) bool { return old.Header == m.Header }), m)
		}
	}
	storeList(w.preferences, keyMappings, kept[max(0, len(kept)-mostMappings):])
}

// storedList reads a preference that is a list of JSON texts.
func storedList[T any](preferences fyne.Preferences, key string) (list []T) {
	for _, text := range preferences.StringList(key) {
		var item T
		if json.Unmarshal([]byte(text), &item) == nil {
			list = append(list, item)
		}
	}
	return list
}

func storeList[T any](preferences fyne.Preferences, key string, list []T) {
	var texts []string
	for _, item := range list {
		text, _ := json.Marshal(item) // strings and numbers cannot fail
		texts = append(texts, string(text))
	}
	preferences.SetStringList(key, texts)
}

// unit is that of new jobs and of the inventory's screen.
func (w *window) unit() model.Unit {
	if unit := model.Unit(w.preferences.String(keyUnit)); unit.Valid() {
		return unit
	}
	return model.Millimetre
}

func (w *window) storedSize() fyne.Size {
	if size := w.preferences.FloatList(keySize); len(size) == 2 {
		return fyne.NewSize(float32(size[0]), float32(size[1]))
	}
	return fyne.NewSize(1340, 700)
}

func (w *window) switchTheme() {
	dark := !w.preferences.Bool(keyDark)
	w.preferences.SetBool(keyDark, dark)
	fyne.CurrentApp().Settings().SetTheme(look.Theme(dark))
}

func (w *window) showPreferences() {
	p, languages := w.preferences, append([]string{""}, say.Languages...)
	language := newChoice(append(say.All("As the system"), say.Names...), max(0, slices.Index(languages, p.String(keyLanguage))), nil)
	unit, dark := newChoice(unitLabels(), slices.Index(units, w.unit()), nil), &widget.Check{Text: say.T("Dark"), Checked: p.Bool(keyDark)}
	database, font := newEntry(p.String(keyDatabase)), newEntry(p.String(keyFont))
	database.PlaceHolder, font.PlaceHolder = say.T("On this computer"), say.T("Built in: Latin, Greek and Cyrillic")
	database.Password = strings.Contains(database.Text, "://") // an address may hold a password
	browse := widget.NewButton(say.T("Browse…"), func() { w.pickFile([]string{".ttf"}, font.SetText) })
	form := widget.NewForm(
		hinted(say.T("Language"), language, say.T("Of the window and the paper")),
		hinted(say.T("Unit"), unit, say.T("For new jobs and the inventory")),
		widget.NewFormItem(say.T("Colours"), dark),
		hinted(say.T("Font"), container.NewBorder(nil, nil, nil, browse, font), say.T("A .ttf file, to print other scripts")),
		hinted(say.T("Inventory"), database, say.T("A file, or to share it, postgres://user:password@host/database")))
	w.fillIn(say.T("Preferences"), say.T("Save"), form, func() error {
		if where := strings.TrimSpace(database.Text); where != p.String(keyDatabase) {
			p.SetString(keyDatabase, where)
			w.stockroom.close()
			w.current = onInventory // which shows at once whether it can be reached
		}
		p.SetString(keyLanguage, languages[language.SelectedIndex()])
		p.SetString(keyUnit, string(units[unit.SelectedIndex()]))
		p.SetString(keyFont, strings.TrimSpace(font.Text))
		p.SetBool(keyDark, dark.Checked)
		w.build()
		return nil
	})
}
