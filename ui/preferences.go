package ui

import (
	"encoding/json"
	"path/filepath"
	"slices"

	"cutplan/importers"
)

// The keys of the preferences. They are stored on users' machines, so they never change.
const (
	keyRecent   = "recent"
	keyFolder   = "folder"
	keyPaper    = "paper"
	keyDark     = "dark"
	keyFont     = "font"
	keyMappings = "mappings"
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
}

// mappings are the choices of columns that the user has made before, the latest last.
func (w *window) mappings() (mappings []importers.Mapping) {
	for _, text := range w.preferences.StringList(keyMappings) {
		var m importers.Mapping
		if json.Unmarshal([]byte(text), &m) == nil && m.Header != "" {
			mappings = append(mappings, m)
		}
	}
	return mappings
}

// rememberMappings keeps those that are for the tables' headers.
func (w *window) rememberMappings(mappings []importers.Mapping, tables []importers.Table) {
	kept := w.mappings()
	for _, m := range mappings {
		if slices.ContainsFunc(tables, func(t importers.Table) bool { return t.Reusable && t.Header == m.Header }) {
			kept = append(slices.DeleteFunc(kept, func(old importers.Mapping) bool { return old.Header == m.Header }), m)
		}
	}
	var texts []string
	for _, m := range kept[max(0, len(kept)-mostMappings):] {
		text, _ := json.Marshal(m) // strings and numbers cannot fail
		texts = append(texts, string(text))
	}
	w.preferences.SetStringList(keyMappings, texts)
}
