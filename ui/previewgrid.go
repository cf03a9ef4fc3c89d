package ui

import (
	"cmp"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cutplan/importers"
	"cutplan/internal/say"
	"cutplan/ui/internal/look"
)

// previewGrid is a table as it was read, with a chooser over each column and a line for correcting a cell.
type previewGrid struct {
	p     *preview
	root  *fyne.Container
	table *widget.Table
	shown importers.Table

	at           importers.Cell
	place, fault *look.Text
	entry        *widget.Entry
	apply        *widget.Button
}

type gridCell struct {
	widget.BaseWidget
	ground *look.Ground
	text   *look.Text
}

func (c *gridCell) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.NewStack(c.ground, look.Pad(3, 6, c.text)))
}

type gridHeader struct {
	widget.BaseWidget
	title   *look.Text
	chooser *widget.Select
}

func (h *gridHeader) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.NewStack(look.NewGround(look.Surface, 0), container.NewBorder(look.Pad(2, 6, h.title), nil, nil, nil, h.chooser)))
}

// MinSize is small, or the table would make every row as tall as its header.
func (h *gridHeader) MinSize() fyne.Size { return fyne.NewSquareSize(20) }

// The first column of the grid numbers the rows.
func newPreviewGrid(p *preview) *previewGrid {
	g := &previewGrid{p: p, place: look.NewText(say.T("Click a cell"), 13).Bold(), fault: look.NewText("", 12).In(theme.ColorNameError).Shrinking(), entry: widget.NewEntry()}
	g.table = widget.NewTable(func() (int, int) { return len(g.shown.Rows), 1 + len(g.shown.Titles) }, func() fyne.CanvasObject {
		c := &gridCell{ground: look.NewGround(look.DangerTint, 4), text: look.NewText("", tableText).Shrinking()}
		c.ExtendBaseWidget(c)
		return c
	}, g.fillCell)
	g.table.ShowHeaderRow, g.table.UpdateHeader, g.table.OnSelected = true, g.fillHeader, g.pick
	g.table.CreateHeader = func() fyne.CanvasObject {
		h := &gridHeader{title: look.NewText("", 12).In(look.Muted).Shrinking(), chooser: widget.NewSelect(nil, nil)}
		h.ExtendBaseWidget(h)
		return h
	}
	g.table.SetRowHeight(-1, 58)
	g.apply = widget.NewButton(say.T("Correct"), func() { p.edit(g.at, g.entry.Text) })
	g.entry.OnSubmitted = func(string) { g.apply.OnTapped() }
	look.Enable(false, g.entry, g.apply)
	editor := container.NewBorder(nil, nil, look.Row(8, look.AtLeast(84, 0, g.place), look.AtLeast(190, 0, g.entry), g.apply), nil, look.Pad(0, 8, g.fault))
	g.root = container.NewBorder(nil, look.Pad(4, 6, editor), nil, nil, g.table)
	return g
}

func (g *previewGrid) show() {
	if g.shown.Name != g.p.table().Name {
		g.table.UnselectAll()
		look.Enable(false, g.entry, g.apply)
	}
	g.shown = g.p.table()
	g.table.SetColumnWidth(0, 52)
	for column := range g.shown.Titles {
		g.table.SetColumnWidth(column+1, 138)
	}
	g.fault.Set(say.Message(g.p.read.Faults[g.at]))
	g.table.Refresh()
}

func (g *previewGrid) cell(id widget.TableCellID) (at importers.Cell, text string) {
	row := g.shown.Rows[id.Row]
	if at = (importers.Cell{Table: g.shown.Name, Row: row.Number, Column: id.Col - 1}); id.Col == 0 {
		return at, strconv.Itoa(row.Number)
	}
	if at.Column < len(row.Cells) {
		text = row.Cells[at.Column]
	}
	return at, text
}

func (g *previewGrid) fillCell(id widget.TableCellID, object fyne.CanvasObject) {
	c, ok := object.(*gridCell)
	if !ok || id.Row >= len(g.shown.Rows) || id.Col > len(g.shown.Titles) {
		return
	}
	at, text := g.cell(id)
	_, bad := g.p.read.Faults[at]
	switch c.text.Colour = theme.ColorNameForeground; {
	case bad:
		c.text.Colour, text = theme.ColorNameError, "! "+cmp.Or(text, say.T("empty"))
	case id.Col == 0 || g.shown.Meanings[at.Column] == importers.Unused:
		c.text.Colour = theme.ColorNamePlaceHolder
	}
	look.Show(c.ground, bad)
	c.text.Set(text)
}

func (g *previewGrid) fillHeader(id widget.TableCellID, object fyne.CanvasObject) {
	h, ok := object.(*gridHeader)
	if !ok || id.Col > len(g.shown.Titles) {
		return
	}
	if look.Show(h.chooser, id.Col > 0); id.Col <= 0 {
		h.title.Set(say.T("Row"))
		return
	}
	column := id.Col - 1
	h.title.Set(importers.ColumnName(column) + "  " + g.shown.Titles[column])
	h.chooser.Options, h.chooser.Selected = strings.Split(say.Message(strings.Join(g.shown.Choices, "\n")), "\n"), say.Message(g.shown.Meanings[column])
	h.chooser.OnChanged = func(string) { g.p.choose(column, g.shown.Choices[h.chooser.SelectedIndex()]) }
	h.chooser.Refresh()
}

func (g *previewGrid) pick(id widget.TableCellID) {
	if id.Row < 0 || id.Col < 1 {
		return
	}
	at, text := g.cell(id)
	g.at = at
	g.place.Set(say.T("Cell %s%d", importers.ColumnName(at.Column), at.Row))
	g.fault.Set(say.Message(g.p.read.Faults[at]))
	look.Enable(true, g.entry, g.apply)
	g.entry.SetText(text)
	go g.p.w.do(func() { // the table takes the focus after this returns
		g.p.w.Canvas().Focus(g.entry)
		g.entry.TypedShortcut(&fyne.ShortcutSelectAll{})
	})
}
