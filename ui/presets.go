package ui

import (
	"cmp"
	"errors"
	"maps"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cutplan/internal/say"
	"cutplan/solver/model"
	"cutplan/ui/internal/look"
)

// preset is a saw's settings, as a Settings tab would give them. It is stored in the preferences.
type preset struct {
	Name     string            `json:"name"`
	Kind     model.Kind        `json:"kind"`
	Settings map[string]string `json:"settings"`
}

func settingsOf(job *model.Job) map[string]string {
	settings := map[string]string{}
	for _, f := range fieldsOf(job) {
		settings[f.name] = f.value
	}
	return settings
}

// replacePreset drops the preset of a name for the job's kind, and adds any others.
func (w *window) replacePreset(name string, with ...preset) {
	kept := slices.DeleteFunc(storedList[preset](w.preferences, keyPresets), func(p preset) bool { return p.Name == name && p.Kind == w.draft.Job.Kind })
	storeList(w.preferences, keyPresets, append(kept, with...))
}

func (s *settingsForm) presetRow() fyne.CanvasObject {
	w := s.w
	presets := slices.DeleteFunc(storedList[preset](w.preferences, keyPresets), func(p preset) bool { return p.Kind != w.draft.Job.Kind })
	var names []string
	for _, p := range presets {
		names = append(names, p.Name)
	}
	choice := newChoice(names, slices.IndexFunc(presets, func(p preset) bool { return maps.Equal(p.Settings, settingsOf(&w.draft.Job)) }), func(i int) {
		if next, err := w.draft.Set(presets[i].Settings); err != nil {
			w.fail(say.T("The preset does not suit this job"), err)
		} else {
			w.edit(next, "")
			s.show()
		}
	})
	if len(names) == 0 {
		choice.PlaceHolder = say.T("None yet")
		choice.Disable()
	}
	remove := quietButton("", theme.DeleteIcon(), func() {
		w.ask(say.T("Delete the preset?"), choice.Selected, answer{say.T("Delete"), func() {
			w.replacePreset(choice.Selected)
			s.show()
		}})
	})
	look.Show(remove, choice.Selected != "")
	return container.NewBorder(nil, nil, nil, look.Row(0, quietButton("", theme.DocumentSaveIcon(), func() { s.askForPreset(choice.Selected) }), remove), choice)
}

func (s *settingsForm) askForPreset(proposal string) {
	w, name := s.w, newEntry(proposal)
	w.fillIn(say.T("Keep these settings as a preset"), say.T("Save"), widget.NewForm(hinted(say.T("Name"), name, say.T("A preset of the same name is replaced"))), func() error {
		p := preset{strings.TrimSpace(name.Text), w.draft.Job.Kind, settingsOf(&w.draft.Job)}
		if p.Name == "" || s.fault() != nil {
			return cmp.Or(s.fault(), errors.New(say.T("Type a name")))
		}
		w.replacePreset(p.Name, p)
		s.show()
		return nil
	}, name)
}
