package ui

import (
	"slices"
	"strings"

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

	title, subtitle *look.Text
	undo, redo      *widget.Button
	// forPlan are the buttons that need a plan.
	forPlan     []fyne.Disableable
	costs, book *widget.Button
	notice      notice
	notes       *widget.Button
	tabs        *container.AppTabs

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
	d.notice, d.notes = newNotice(13), widget.NewButtonWithIcon("", theme.InfoIcon(), w.review)
	foot := container.NewBorder(nil, nil, nil, d.notes, widget.NewButtonWithIcon(say.T("Edit job"), theme.DocumentCreateIcon(), func() { w.editor.open() }))
	d.tabs = container.NewAppTabs(container.NewTabItem("", d.parts.list), container.NewTabItem("", d.stock.root), container.NewTabItem(say.T("Settings"), d.settings.root))
	side := panel(look.AtLeast(330, 0, container.NewBorder(nil, look.Pad(2, 0, foot), nil, nil, d.tabs)))
	d.result = container.NewBorder(look.Column(0, look.Pad(3, 3, d.figures.root), d.notice.Container, d.figures.alert), nil, nil, nil, panel(d.stage))
	d.root = framed(container.NewBorder(nil, nil, look.Middle(quietButton("", theme.HomeIcon(), w.showStart)), nil, look.Column(0, d.title, d.subtitle)),
		container.NewBorder(nil, nil, side, nil, container.NewStack(d.result, d.comparison.root)), d.actions()...)
	return d
}

func (d *desk) actions() []fyne.CanvasObject {
	w := d.w
	d.undo, d.redo = quietButton("", theme.ContentUndoIcon(), w.undo), quietButton("", theme.ContentRedoIcon(), w.redo)
	d.costs = quietButton(say.T("Costs"), theme.DocumentIcon(), w.withPlan(w.showCosts))
	d.book = widget.NewButtonWithIcon(say.T("Book"), theme.MenuDropDownIcon(), func() {
		widget.ShowPopUpMenuAtRelativePosition(fyne.NewMenu("", w.bookingItems()...), w.Canvas(), fyne.NewPos(0, d.book.Size().Height), d.book)
	})
	methods := quietButton(say.T("Compare methods"), theme.ListIcon(), w.withPlan(d.comparison.run))
	keep := widget.NewButtonWithIcon(say.T("Save…"), theme.DocumentSaveIcon(), func() { w.askToSaveWork(nil) })
	paper := primaryButton(say.T("Print…"), theme.DocumentPrintIcon(), w.printScreen)
	d.forPlan = []fyne.Disableable{methods, d.costs, d.book, keep, paper}
	return []fyne.CanvasObject{d.undo, d.redo, methods, d.costs, d.book, keep, paper}
}

func (d *desk) showJob() {
	job := d.w.job
	d.subtitle.Set(report.Line(say.Count(job.Pieces(), "piece"), report.Machine(job)))
	d.tabs.Items[0].Text, d.tabs.Items[1].Text = d.w.draft.Titles()[0], d.w.draft.Titles()[1]
	if d.notes.SetText(say.T("How it was read")); len(d.w.open.notes) > 0 {
		d.notes.SetText(say.Count(len(d.w.open.notes), "note"))
	}
	look.Show(d.notes, d.w.open.sources != nil)
	look.Show(d.costs, job.Kind != model.Lots)
	look.Show(d.book, job.Kind != model.Lots)
	d.parts.list.UnselectAll()
	d.stock.list.UnselectAll()
	d.selected, d.bars.tradeOff.plans = "", [3]*model.Plan{}
	d.stock.showJob()
	d.showPlan()
	d.showComparison(false)
}

// showState follows every change to the job or the plan.
func (d *desk) showState() {
	w, was := d.w, d.notice.text.Text
	d.title.Set(w.title())
	look.Enable(len(w.history.past) > 0, d.undo)
	look.Enable(len(w.history.future) > 0, d.redo)
	switch {
	case w.outOfDate():
		d.notice.set(say.T("The job has changed since this plan was made."), answer{say.T("Plan again"), w.planAgain})
	case w.report != nil && len(w.report.Warnings) > 0:
		text := say.T("A part of the search failed. The plan is valid, but may not be the best.")
		d.notice.set(text, answer{say.T("Show all"), func() { w.tell(text, strings.Join(w.report.Warnings, "\n\n")) }})
	default:
		d.notice.set("", answer{})
	}
	if d.notice.text.Text != was {
		d.result.Refresh()
	}
}

// showComparison puts the comparison in the plan's place, or the plan back.
func (d *desk) showComparison(shown bool) {
	look.Show(d.comparison.root, shown)
	look.Show(d.result, !shown)
	look.Enable(!shown && d.w.report != nil, d.forPlan...)
	d.root.Refresh()
}

func (d *desk) showPlan() {
	look.Enable(d.w.report != nil, d.forPlan...)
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
		text := say.T("No part fits anything in the stock. Add stock that suits them.")
		if len(r.Job.Stock) == 0 && d.w.draft.FromStock {
			text = say.T("The inventory has nothing free. Book a delivery on the Inventory screen.")
		} else if len(r.Job.Stock) == 0 {
			text = say.T("The job lists no stock. Say what the parts are cut from.")
		}
		d.stage.Objects = []fyne.CanvasObject{advice(say.T("Nothing is placed"), text, d.w.stockButtons())}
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
	if key.Name == fyne.KeyEscape {
		d.w.stop()
	}
	if d.layouts.count() == 0 || !d.result.Visible() {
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
	default:
		d.layouts.hand.typedKey(key.Name)
	}
}
