package table

import (
	"errors"
	"io"
	"regexp"
	"strconv"

	"github.com/xuri/excelize/v2"
)

// Heading is a column's title, with a note on it and the choices for a drop-down list.
type Heading struct {
	Title, Note string
	Choices     []string
	// Text formats the column so that a spreadsheet does not turn 3/4 or 3-7 into a date.
	Text bool
}

// Entry is a cell to write. A number that a spreadsheet would round is written as text, and text never becomes a formula.
type Entry struct {
	Value   string
	Number  bool
	Choices []string
}

// Tab is a header and its rows.
type Tab struct {
	Name     string
	Headings []Heading
	Rows     [][]Entry
}

// escapeLike finds text that a workbook would take for a character's code, as in Side_x1200_y600. excelize does not protect it.
var escapeLike = regexp.MustCompile(`_x[[:xdigit:]]{4}`)

type writer struct {
	*excelize.File
	header, text int // styles
	errs         []error
}

func (w *writer) check(errs ...error) { w.errs = append(w.errs, errs...) }

// Write writes a workbook.
func Write(to io.Writer, tabs []Tab) error {
	const textFormat = 49
	w := &writer{File: excelize.NewFile(), errs: make([]error, 2)}
	w.header, w.errs[0] = w.NewStyle(&excelize.Style{Font: &excelize.Font{Bold: true, Color: "FFFFFF"}, Fill: excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{"15706B"}}})
	w.text, w.errs[1] = w.NewStyle(&excelize.Style{NumFmt: textFormat})
	w.check(w.SetSheetName("Sheet1", tabs[0].Name))
	for _, tab := range tabs {
		_, err := w.NewSheet(tab.Name)
		w.check(err, w.SetPanes(tab.Name, &excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}))
		for x := range tab.Headings {
			w.heading(tab, x)
		}
		for y, row := range tab.Rows {
			for x, entry := range row {
				w.entry(tab.Name, Letter(x)+strconv.Itoa(y+2), entry)
			}
		}
	}
	return errors.Join(append(w.errs, w.Write(to), w.Close())...)
}

func (w *writer) heading(tab Tab, x int) {
	h, column := tab.Headings[x], Letter(x)
	width := len(h.Title)
	for _, row := range tab.Rows[:min(len(tab.Rows), 200)] {
		if x < len(row) {
			width = max(width, len(row[x].Value))
		}
	}
	if h.Text {
		w.check(w.SetColStyle(tab.Name, column, w.text))
	}
	w.check(w.SetColWidth(tab.Name, column, column, float64(4+max(6, min(width, 70)))), w.SetCellStr(tab.Name, column+"1", h.Title), w.SetCellStyle(tab.Name, column+"1", column+"1", w.header))
	if h.Note != "" {
		w.check(w.AddComment(tab.Name, excelize.Comment{Cell: column + "1", Author: "Cutplan", Text: h.Note, Width: 260, Height: 90}))
	}
	w.offer(tab.Name, column+"2:"+column+strconv.Itoa(len(tab.Rows)+2000), h.Choices)
}

func (w *writer) entry(tab, cell string, e Entry) {
	const mostDigits = 15
	var err error
	if number, notNumber := strconv.ParseFloat(e.Value, 64); e.Number && notNumber == nil && len(e.Value) <= mostDigits {
		err = w.SetCellFloat(tab, cell, number, -1, 64)
	} else if e.Value != "" {
		err = w.SetCellStr(tab, cell, escapeLike.ReplaceAllString(e.Value, "_x005F$0"))
	}
	if err != nil {
		w.check(err)
	}
	w.offer(tab, cell, e.Choices)
}

func (w *writer) offer(tab, cells string, choices []string) {
	if choices != nil {
		list := excelize.NewDataValidation(true)
		list.Sqref = cells
		w.check(list.SetDropList(choices), w.AddDataValidation(tab, list))
	}
}
