package ui

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"cutplan/internal/report"
	"cutplan/ui/internal/look"
)

// tableView shows one of the report's tables.
type tableView struct {
	*widget.Table
	content report.Table
}

const tableText = 13

func newTableView() *tableView {
	v := new(tableView)
	v.Table = widget.NewTable(func() (int, int) { return len(v.content.Rows), len(v.content.Header) },
		func() fyne.CanvasObject { return look.Pad(3, 6, look.NewText("", tableText).Shrinking()) },
		func(at widget.TableCellID, cell fyne.CanvasObject) {
			if at.Row < len(v.content.Rows) && at.Col < len(v.content.Header) {
				setCell(cell, v.content.Rows[at.Row][at.Col])
			}
		})
	v.ShowHeaderRow = true
	v.CreateHeader = func() fyne.CanvasObject {
		return look.Pad(3, 6, look.NewText("", tableText).Bold().In(look.Muted).Shrinking())
	}
	v.UpdateHeader = func(at widget.TableCellID, cell fyne.CanvasObject) {
		if at.Col >= 0 && at.Col < len(v.content.Header) {
			setCell(cell, v.content.Header[at.Col])
		}
	}
	return v
}

func setCell(cell fyne.CanvasObject, text string) {
	if padded, ok := cell.(*fyne.Container); ok {
		if line, ok := padded.Objects[0].(*look.Text); ok {
			line.Set(text)
		}
	}
}

// show sizes each column to its longest text.
func (v *tableView) show(content report.Table) {
	v.content = content
	for column, longest := range content.Header {
		for _, row := range content.Rows {
			if len(row[column]) > len(longest) {
				longest = row[column]
			}
		}
		v.SetColumnWidth(column, min(1600, 20+fyne.MeasureText(longest[:min(len(longest), 400)], tableText, fyne.TextStyle{Bold: true}).Width))
	}
	v.Refresh()
}

// wholeTable lays a short table out in full, with its figures at the right.
func wholeTable(t report.Table) fyne.CanvasObject {
	const mostRows = 200
	columns := look.Row(22)
	for x, title := range t.Header {
		align := fyne.TextAlignTrailing
		if x == 0 {
			align = fyne.TextAlignLeading
		}
		column := look.Column(3, look.NewText(title, tableText).Bold().In(look.Muted).Aligned(align))
		for y, row := range t.Rows {
			if y < mostRows || y == len(t.Rows)-1 {
				column.Add(look.NewText(strings.Join(strings.Fields(row[x]), " "), tableText).Aligned(align))
			} else if y == mostRows {
				column.Add(look.NewText("…", tableText).Aligned(align))
			}
		}
		columns.Add(column)
	}
	return columns
}
