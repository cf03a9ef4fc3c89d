package ui

import (
	"cmp"
	"fmt"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cutplan/internal/report"
	"cutplan/ui/internal/look"
)

// desk is the Plan screen: the job on the left, and its plan on the right.
type desk struct {
	w    *window
	root *fyne.Container

	title, subtitle   *look.Text
	savePlan, savePDF *widget.Button
	notes             *widget.Button
	tabs              *container.AppTabs

	parts      *partList
	stock      *stockList
	settings   *settingsForm
	figures    *figures
	layouts    *layouts
	comparison *comparison
	result     *fyne.Container
}

func newDesk(w *window) *desk {
	d := &desk{w: w, title: look.NewText("", 16).Bold().Shrinking(), subtitle: look.NewText("", 12).In(look.Muted).Shrinking()}
	d.parts, d.stock, d.settings, d.figures, d.layouts = newPartList(w), newStockList(w), newSettingsForm(w), newFigures(w), newLayouts(w)
	d.comparison = newComparison(w)
	d.savePlan = widget.NewButtonWithIcon("Save plan…", theme.DocumentSaveIcon(), w.askToSavePlan)
	d.savePDF = primaryButton("Save PDF…", theme.DocumentPrintIcon(), w.askToSavePDF)
	d.notes = &widget.Button{Icon: theme.InfoIcon(), Alignment: widget.ButtonAlignLeading, OnTapped: func() {
		w.tell("What was guessed or skipped", strings.Join(w.open.notes, "\n\n"))
	}}
	actions := look.Row(8, quietButton("", theme.ColorPaletteIcon(), w.switchTheme), quietButton("Start", theme.HomeIcon(), w.showStart), quietButton("Open…", theme.FolderOpenIcon(), w.chooseFile),
		quietButton("Compare methods", theme.ListIcon(), d.comparison.run), d.savePlan, d.savePDF)
	bar := container.NewStack(look.NewGround(look.Surface, 0), look.Pad(8, 12,
		container.NewBorder(nil, nil, logo(36), look.Middle(actions), look.Pad(0, 6, look.Column(0, d.title, d.subtitle)))))

	d.tabs = container.NewAppTabs(container.NewTabItem("Parts", d.parts.list), container.NewTabItem("Stock", d.stock.root), container.NewTabItem("Settings", d.settings.root))
	side := look.Card(look.Surface, look.Pad(6, 6, look.AtLeast(330, 0, container.NewBorder(nil, d.notes, nil, nil, d.tabs))))
	d.result = container.NewBorder(look.Column(0, look.Pad(3, 0, d.figures.root), d.figures.alert), nil, nil, nil, look.Pad(3, 0, d.layouts.root))
	d.root = container.NewBorder(bar, nil, nil, nil, look.Pad(4, 7, container.NewBorder(nil, nil, look.Pad(3, 3, side), nil, look.Pad(0, 3, container.NewStack(d.result, d.comparison.root)))))
	return d
}

func (d *desk) showJob() {
	open := d.w.open
	d.title.Set(cmp.Or(open.job.Name, "Job"))
	d.subtitle.Set(fmt.Sprintf("%s · sizes in %s · %s", report.Count(open.job.Pieces(), "piece"), report.UnitName(open.job.Unit), report.Machine(open.job)))
	d.notes.SetText(report.Count(len(open.notes), "note") + " on how the file was read")
	look.Show(d.notes, len(open.notes) > 0)
	d.parts.list.UnselectAll()
	d.stock.list.UnselectAll()
	d.settings.show()
	d.layouts.current, d.layouts.selected = 0, ""
	d.showPlan()
	d.showComparison(false)
}

// showComparison puts the comparison in the plan's place, or the plan back.
func (d *desk) showComparison(shown bool) {
	look.Show(d.comparison.root, shown)
	look.Show(d.result, !shown)
	look.Enable(!shown && d.w.report != nil, d.savePlan, d.savePDF)
	d.root.Refresh()
}

func (d *desk) showPlan() {
	look.Enable(d.w.report != nil, d.savePlan, d.savePDF)
	d.parts.show()
	d.stock.show()
	d.figures.show()
	d.layouts.show()
	d.result.Refresh()
}

// typedKey handles the keys that no control has taken.
func (d *desk) typedKey(key *fyne.KeyEvent) {
	if d.w.Content() != d.root || d.w.Canvas().Overlays().Top() != nil {
		return
	}
	switch key.Name {
	case fyne.KeyEscape:
		d.w.stop()
	case fyne.KeyPageDown, fyne.KeyDown, fyne.KeyRight:
		d.layouts.list.Select(d.layouts.current + 1)
	case fyne.KeyPageUp, fyne.KeyUp, fyne.KeyLeft:
		d.layouts.list.Select(d.layouts.current - 1)
	case fyne.KeyPlus, fyne.KeyEqual:
		d.layouts.viewer.Zoom(zoomStep)
	case fyne.KeyMinus:
		d.layouts.viewer.Zoom(1 / zoomStep)
	case fyne.Key0:
		d.layouts.viewer.Zoom(0)
	}
}
