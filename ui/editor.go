package ui

import (
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cutplan/internal/draft"
	"cutplan/internal/report"
	"cutplan/internal/say"
	"cutplan/solver/model"
	"cutplan/ui/internal/grid"
	"cutplan/ui/internal/look"
)

// editor is the page on which a job is typed.
type editor struct {
	w          *window
	root, body *fyne.Container
	name       *textEntry
	search     *textEntry
	undo, redo *widget.Button
	back       *widget.Button
	defects    *widget.Button
	tabs       *fyne.Container
	tools      *fyne.Container
	help, sum  *look.Text
	grid       *grid.Grid
	settings   *settingsForm

	// tab is a list, or the one past them for the settings.
	tab     int
	columns []draft.Column
	// rows are the list's rows that the search finds. The grid has one more, to type a new row in.
	rows []int
}

func newEditor(w *window) *editor {
	e := &editor{
		w: w, name: newEntry(""), search: newEntry(""), tabs: look.Row(4), body: container.NewStack(), grid: grid.New(), settings: newSettingsForm(w),
		help: look.NewText("", 13).Shrinking(), sum: look.NewText("", 13).Bold(),
		undo: quietButton("", theme.ContentUndoIcon(), w.undo), redo: quietButton("", theme.ContentRedoIcon(), w.redo),
	}
	e.name.PlaceHolder, e.search.PlaceHolder = say.T("The job's name"), say.T("Search")
	e.name.OnChanged = func(name string) {
		if name != w.draft.Job.Name {
			w.edit(w.draft.With(func(d *draft.Draft) { d.Job.Name = name }), "name")
		}
	}
	e.search.OnChanged = func(string) { e.find() }
	e.name.OnSubmitted, e.search.OnSubmitted = func(string) { e.grid.Focus() }, func(string) { e.grid.Focus() }
	e.grid.Cell, e.grid.OnType, e.grid.OnMove = e.cell, e.typed, e.showHelp
	e.grid.OnSort = func(column int) { e.apply(w.draft.Sort(e.list(), column)) }

	e.back = quietButton(say.T("Back to the plan"), theme.NavigateBackIcon(), func() { w.showPage(w.desk.root) })
	e.defects = quietButton(say.T("Defects…"), theme.WarningIcon(), e.drawDefects)
	e.tools = look.Row(4, e.defects, quietButton(say.T("Duplicate rows"), theme.ContentCopyIcon(), e.duplicate), quietButton(say.T("Delete rows"), theme.DeleteIcon(), e.remove), look.AtLeast(190, 0, e.search))
	foot := look.Pad(4, 6, container.NewBorder(nil, nil, nil, e.sum, e.help))
	e.root = framed(look.Row(0, look.AtLeast(320, 0, e.name)), panel(container.NewBorder(container.NewBorder(nil, nil, e.tabs, e.tools), foot, nil, nil, e.body)),
		e.undo, e.redo, quietButton(say.T("Add a file…"), theme.FileIcon(), w.chooseMore), quietButton(say.T("Multiply…"), theme.ContentAddIcon(), w.askToMultiply),
		e.back, primaryButton(say.T("Plan the job"), theme.MediaPlayIcon(), w.planAgain))
	return e
}

func (w *window) newJob(kind model.Kind) {
	w.leave(func() {
		d := draft.New(kind, w.unit())
		w.begin(opened{}, state{draft: d, job: &d.Job})
		w.editor.open()
	})
}

// reset readies the editor for another job.
func (e *editor) reset() {
	e.grid.Cancel()
	e.tab, e.search.Text, e.rows, e.grid.Rows, e.grid.Row, e.grid.Column = 0, "", nil, 0, 0, 1
}

func (e *editor) open() {
	e.w.showPage(e.root)
	e.settings.show()
	e.showTab(e.tab)
}

func (e *editor) list() draft.List { return draft.List(min(e.tab, len(e.w.draft.Titles())-1)) }

func (e *editor) onSettings() bool { return e.tab == len(e.w.draft.Titles()) }

// onGrid is false for the settings, and for stock that comes from the inventory.
func (e *editor) onGrid() bool {
	return !e.onSettings() && (e.list() != draft.Stock || !e.w.draft.FromStock)
}

func (e *editor) nextTab() { e.showTab((e.tab + 1) % (len(e.w.draft.Titles()) + 1)) }

func (e *editor) showTab(tab int) {
	e.grid.Commit()
	row, column := e.grid.Row, e.grid.Column
	if tab != e.tab {
		e.tab, e.search.Text, row, column = tab, "", 0, 1
	}
	e.tabs.Objects = nil
	for i, title := range append(e.w.draft.Titles(), say.T("Settings")) {
		button := quietButton(title, nil, func() { e.showTab(i) })
		if i == tab {
			button.Importance = widget.HighImportance
		}
		e.tabs.Objects = append(e.tabs.Objects, look.AtLeast(90, 0, button))
	}
	switch e.w.Canvas().Unfocus(); {
	case e.onGrid():
		e.body.Objects = []fyne.CanvasObject{e.grid}
	case e.onSettings():
		e.body.Objects = []fyne.CanvasObject{look.Row(0, look.AtLeast(520, 0, e.settings.root))}
	default:
		e.body.Objects = []fyne.CanvasObject{advice(say.T("This job is cut from the inventory"), say.T("Its own list of stock is kept, and not used."),
			widget.NewButton(say.T("Use the job's own stock"), func() {
				e.w.edit(e.w.draft.With(func(d *draft.Draft) { d.FromStock = false }), "")
				e.showTab(tab)
			}))}
	}
	look.Show(e.tools, e.onGrid())
	look.Show(e.defects, e.list() == draft.Stock && e.w.draft.Job.Kind == model.Sheets)
	e.find()
	if e.root.Refresh(); e.onGrid() {
		e.grid.MoveTo(row, column)
		e.w.Canvas().Focus(e.grid)
	}
}

// showState follows every change, wherever it was made.
func (e *editor) showState() {
	w := e.w
	look.Enable(len(w.history.past) > 0, e.undo)
	look.Enable(len(w.history.future) > 0, e.redo)
	look.Show(e.back, w.report != nil)
	if e.name.Text != w.draft.Job.Name {
		e.name.SetText(w.draft.Job.Name)
	}
	if w.page == e.root {
		e.find()
	}
}

func (e *editor) find() {
	d := e.w.draft
	e.columns, e.rows, e.grid.Columns = d.Columns(e.list()), d.Find(e.list(), e.search.Text), nil
	for _, c := range e.columns {
		e.grid.Columns = append(e.grid.Columns, grid.Column{Title: c.Title, Width: c.Width, Tick: c.Tick, Number: c.Number})
	}
	if e.grid.Rows = len(e.rows); d.CanGrow(e.list()) && e.search.Text == "" {
		e.grid.Rows++
	}
	pieces := 0
	for _, row := range d.Lists[draft.Parts] {
		if !row.Off {
			pieces += row.Part.Quantity + row.Demand.Quantity
		}
	}
	if e.sum.Text = say.Count(pieces, "piece"); d.Job.Kind != model.Lots {
		e.sum.Text = report.Line(say.T("Sizes in %s", report.UnitName(d.Job.Unit)), e.sum.Text)
	}
	e.sum.Refresh()
	e.grid.Show()
	e.showHelp()
}

// row is nil for the grid's last, which is yet to be typed.
func (e *editor) row(y int) *draft.Row {
	if e.w.draft == nil || y >= len(e.rows) || e.rows[y] >= len(e.w.draft.Lists[e.list()]) {
		return nil
	}
	return e.w.draft.Lists[e.list()][e.rows[y]]
}

func (e *editor) cell(y, x int) grid.Cell {
	switch row := e.row(y); {
	case row == nil && x < 0:
		return grid.Cell{Text: "+"}
	case row == nil:
		return grid.Cell{}
	case x < 0:
		return grid.Cell{Text: strconv.Itoa(e.rows[y] + 1)}
	default:
		return grid.Cell{Text: e.columns[x].Text(row), Bad: e.columns[x].Fault(row) != "", Dim: row.Off}
	}
}

func (e *editor) showHelp() {
	column, row := e.columns[e.grid.Column], e.row(e.grid.Row)
	switch {
	case !e.onGrid():
		e.help.Set("")
	case row != nil && column.Fault(row) != "":
		e.help.In(theme.ColorNameError).Set(column.Title + ": " + column.Fault(row))
	case len(e.w.draft.Lists[e.list()]) == 0:
		e.help.In(theme.ColorNamePrimary).Set(say.T("Just type. Tab goes to the next cell, and Enter to the next row. Rows from a spreadsheet can be pasted."))
	default:
		e.help.In(look.Muted).Set(column.Title + ": " + column.Help)
	}
}

func (e *editor) showFault(fault *draft.Fault) {
	e.open()
	e.search.SetText("")
	e.showTab(int(fault.List))
	e.grid.MoveTo(fault.Row, fault.Column)
	e.help.In(theme.ColorNameError).Set(fault.Text)
}
