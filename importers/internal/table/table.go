// Package table reads workbooks and delimited text into rows of cells.
package table

import (
	"bytes"
	"errors"
	"fmt"
	"strconv"
	"strings"
)

// Kind tells what a spreadsheet holds in a cell. In a text file everything is Text.
type Kind uint8

// The kinds of cell.
const (
	Text Kind = iota
	Number
	Date
	// Failed is an error value, or a formula that cannot be worked out.
	Failed
)

// Cell is one cell, trimmed.
type Cell struct {
	// Shown is what the user sees, which suits a label. Value is unrounded, which suits a size.
	Shown, Value string
	Kind         Kind
	// Day is a date's, as 2027-01-15.
	Day string
}

// Row is one row. Its Number counts from 1, as a spreadsheet would show it.
type Row struct {
	Number int
	Cells  []Cell
	Hidden bool
}

// Cell is empty for a column that the row does not have.
func (r Row) Cell(column int) Cell {
	if column < 0 || column >= len(r.Cells) {
		return Cell{}
	}
	return r.Cells[column]
}

// Set puts text into a cell.
func (r *Row) Set(column int, text string) {
	r.Cells = append(r.Cells, make([]Cell, max(0, column+1-len(r.Cells)))...)
	r.Cells[column] = Cell{Shown: text, Value: text}
}

// Filled lists the texts of the cells that have one.
func (r Row) Filled() (texts []string) {
	for _, cell := range r.Cells {
		if cell.Shown != "" {
			texts = append(texts, cell.Shown)
		}
	}
	return texts
}

// Table is a text file or a tab, without its empty rows.
type Table struct {
	File, Tab string
	Rows      []Row
	Hidden    bool
	// Delimiter is zero in a workbook.
	Delimiter rune
	// Encoding names the code page, if one had to be guessed.
	Encoding string
}

// Place names the table for a message.
func (t *Table) Place() string {
	if t.Tab == "" {
		return t.File
	}
	return t.File + ", tab " + t.Tab
}

// At names a cell for a message.
func (t *Table) At(row Row, column int) string {
	return t.Place() + ", cell " + Letter(column) + strconv.Itoa(row.Number)
}

// Letter names a column, counted from 0, as a spreadsheet does.
func Letter(column int) string {
	if column < 26 {
		return string(rune('A' + column))
	}
	return Letter(column/26-1) + Letter(column%26)
}

// Read returns a file's tables. It goes by the content, since names often lie.
func Read(name string, data []byte) (tables []*Table, err error) {
	switch {
	case len(data) > MaxBytes:
		err = ErrBytes
	case bytes.HasPrefix(data, []byte("PK\x03\x04")):
		tables, err = readWorkbook(name, data)
	case bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0")):
		err = errors.New("this is an old .xls workbook: open it in Excel, and save as .xlsx")
		if bytes.Contains(data, []byte("E\x00n\x00c\x00r\x00y\x00p\x00t\x00e\x00d\x00P\x00")) {
			err = errors.New("this workbook is password-protected: open it in Excel, and save a copy without the password")
		}
	default:
		var t *Table
		t, err = readText(name, data)
		tables = []*Table{t}
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	return tables, nil
}

// trim also takes off the invisible marks that come along when text is pasted, and makes spaces of those that no workbook can hold.
func trim(text string) string {
	text = strings.Map(func(r rune) rune {
		if r < ' ' && r != '\n' && r != '\t' || r == 0xfffe || r == 0xffff {
			return ' '
		}
		return r
	}, text)
	return strings.TrimSpace(strings.Trim(strings.TrimSpace(text), "\ufeff\u200b\u200e\u200f\u2060"))
}
