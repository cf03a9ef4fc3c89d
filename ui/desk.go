package ui

import (
	"cmp"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cutplan/internal/report"
	"cutplan/internal/say"
	"cutplan/render"
	"cutplan/solver/model"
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
	comparison *comparison
	result     *fyne.Container

	// The stage holds one of the views, or says why there is nothing to see.
	stage   *fyne.Container
	layouts *layouts
	bars    *barsView
	views   map[model.Kind]view
	// selected is the ID of the part or demand that is lit.
	selected string
}

// A view shows the plan of one kind of job.
type view interface {
	content() fyne.CanvasObject
	show()
	// turnTo brings a wanted layout into sight.
	turnTo(wanted func(model.Layout) bool)
}

func newDesk(w *window) *desk {
	d := &desk{w: w, title: look.NewText("", 16).Bold().Shrinking(), subtitle: look.NewText("", 12).In(look.Muted).Shrinking()}
	d.parts, d.stock, d.settings, d.figures = newPartList(w), newStockList(w), newSettingsForm(w), newFigures(w)
	painter := render.NewPainter()
	d.layouts, d.bars, d.stage = newLayouts(w, painter), newBarsView(w, painter), container.NewStack()
	d.views = map[model.Kind]view{model.Sheets: d.layouts, model.Bars: d.bars, model.Lots: newLotsView(w, painter)}
	d.comparison = newComparison(w)
	d.savePlan = widget.NewButtonWithIcon("Save plan…", theme.DocumentSaveIcon(), w.askToSavePlan)
	d.savePDF = primaryButton("Save PDF…", theme.DocumentPrintIcon(), w.askToSavePDF)
	d.notes = widget.NewButtonWithIcon("", theme.InfoIcon(), w.review)
	foot := container.NewGridWithColumns(2, d.notes, widget.NewButtonWithIcon("Save as workbook…", theme.GridIcon(), w.askToSaveJob))
	actions := look.Row(8, quietButton("", theme.ColorPaletteIcon(), w.switchTheme), quietButton("Start", theme.HomeIcon(), w.showStart), quietButton("Open…", theme.FolderOpenIcon(), w.chooseFile),
		quietButton("Compare methods", theme.ListIcon(), d.comparison.run), d.savePlan, d.savePDF)
	bar := container.NewStack(look.NewGround(look.Surface, 0), look.Pad(8, 12,
		container.NewBorder(nil, nil, logo(36), look.Middle(actions), look.Pad(0, 6, look.Column(0, d.title, d.subtitle)))))

	d.tabs = container.NewAppTabs(container.NewTabItem("Parts", d.parts.list), container.NewTabItem("Stock", d.stock.root), container.NewTabItem("Settings", d.settings.root))
	side := look.Card(look.Surface, look.Pad(6, 6, look.AtLeast(330, 0, container.NewBorder(nil, look.Pad(2, 0, foot), nil, nil, d.tabs))))
	d.result = container.NewBorder(look.Column(0, look.Pad(3, 0, d.figures.root), d.figures.alert), nil, nil, nil, look.Pad(3, 0, look.Card(look.Surface, look.Pad(6, 6, d.stage))))
	d.root = container.NewBorder(bar, nil, nil, nil, look.Pad(4, 7, container.NewBorder(nil, nil, look.Pad(3, 3, side), nil, look.Pad(0, 3, container.NewStack(d.result, d.comparison.root)))))
	return d
}

func (d *desk) showJob() {
	open := d.w.open
	d.title.Set(cmp.Or(open.job.Name, "Job"))
	d.subtitle.Set(say.Count(open.job.Pieces(), "piece") + " · " + report.Machine(open.job))
	d.tabs.Items[0].Text, d.tabs.Items[1].Text = "Parts", "Stock"
	if open.job.Kind == model.Lots {
		d.tabs.Items[0].Text, d.tabs.Items[1].Text = "Demands", "Lot types"
	}
	if d.notes.SetText("How it was read"); len(open.notes) > 0 {
		d.notes.SetText(say.Count(len(open.notes), "note") + " on reading")
	}
	d.parts.list.UnselectAll()
	d.stock.list.UnselectAll()
	d.settings.show()
	d.layouts.current, d.selected, d.bars.tradeOff.plans = 0, "", [3]*model.Plan{}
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
	d.showStage()
	d.result.Refresh()
}

func (d *desk) showStage() {
	switch r := d.w.report; {
	case r == nil:
		d.stage.Objects = nil
	case len(r.Layouts) == 0 && r.Kind != model.Lots:
		advice := "No part fits anything in the stock. Add stock that suits them."
		if len(r.Job.Stock) == 0 {
			advice = "The file lists no stock. Say what the parts are cut from."
		}
		d.stage.Objects = []fyne.CanvasObject{container.NewCenter(look.Column(12, look.NewText(advice, 15).In(look.Muted), container.NewCenter(d.w.stockButtons())))}
	default:
		d.views[r.Kind].show()
		d.stage.Objects = []fyne.CanvasObject{d.views[r.Kind].content()}
	}
}

// light shows the pieces of a part or a demand.
func (d *desk) light(id string) {
	d.selected = id
	d.turnTo(func(layout model.Layout) bool {
		return slices.ContainsFunc(layout.Pieces, func(piece model.Piece) bool { return piece.Part == id })
	})
	d.showStage()
}

func (d *desk) turnTo(wanted func(model.Layout) bool) {
	if d.w.layoutCount() > 0 {
		d.views[d.w.report.Kind].turnTo(wanted)
	}
}

// pick selects the row of a tapped piece.
func (d *desk) pick(part string) {
	d.w.Canvas().Unfocus()
	if part == "" || part == d.selected {
		d.parts.list.UnselectAll()
		d.light("")
		return
	}
	d.tabs.SelectIndex(0)
	d.parts.list.Select(d.w.report.Row(part))
}

// typedKey handles the keys that no control has taken.
func (d *desk) typedKey(key *fyne.KeyEvent) {
	if d.w.Content() != d.root || d.w.Canvas().Overlays().Top() != nil {
		return
	}
	if key.Name == fyne.KeyEscape {
		d.w.stop()
	}
	if d.w.open.job.Kind != model.Sheets {
		return
	}
	switch key.Name {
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
