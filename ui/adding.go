package ui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cutplan/solver/model"
	"cutplan/ui/internal/look"
)

// stockButtons are the ways to add to the open job's stock.
func (w *window) stockButtons() fyne.CanvasObject {
	file, add := widget.NewButtonWithIcon("Add a stock file…", theme.FileIcon(), w.chooseMore), "Add a sheet size…"
	switch w.open.job.Kind {
	case model.Lots:
		left := widget.NewButtonWithIcon("Save what is left…", theme.DocumentSaveIcon(), func() { w.askToSave("Save what is left in the bins, for the next job", " on hand.csv") })
		return look.Column(4, widget.NewButtonWithIcon("Enter a classified lot…", theme.ContentAddIcon(), w.askForCounts), container.NewGridWithColumns(2, file, left))
	case model.Bars:
		add = "Add a bar length…"
	}
	return container.NewGridWithColumns(2, widget.NewButtonWithIcon(add, theme.ContentAddIcon(), w.askForStock), file)
}

func (w *window) askForStock() {
	next := w.open
	label, into := "Length × width", &next.options.Sheets
	sizes := []string{"2440 x 1220 mm", "2500 x 1250 mm", "2800 x 2070 mm", "1525 x 1525 mm", "60 x 60 in", "96 x 48 in"}
	if next.job.Kind == model.Bars {
		label, into, sizes = "Length", &next.options.Bars, []string{"6000 mm", "3000 mm", "12000 mm", "240 in", "96 in"}
	}
	size := widget.NewSelectEntry(sizes)
	if size.Text = sizes[0]; next.job.Unit == model.Inch {
		size.Text = sizes[len(sizes)-1]
	}
	item := &widget.FormItem{Text: label, Widget: size, HintText: "As many as it takes, for any material"}
	form := dialog.NewForm("Add stock", "Add and plan", "Cancel", []*widget.FormItem{item}, func(confirmed bool) {
		if confirmed {
			*into = append(slices.Clone(*into), size.Text)
			w.load(next, nil)
		}
	}, w)
	size.OnSubmitted = func(string) { form.Submit() }
	form.Resize(fyne.NewSize(460, 0))
	form.Show()
	w.Canvas().Focus(size)
}
