package table

import (
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"
)

var (
	errDamaged = errors.New("the workbook is damaged: open it in Excel, let Excel repair it, and save it again")

	errorValue = regexp.MustCompile(`^#(REF!|DIV/0!|VALUE!|N/A|NAME\?|NUM!|NULL!|SPILL!|CALC!)$`)
	// literal is what a number format prints as it stands, and its colours and conditions.
	literal = regexp.MustCompile(`"[^"]*"|\\.|[_*].|\[[^\]]*\]|(?i)general`)
)

func readWorkbook(name string, data []byte) (tables []*Table, err error) {
	if bytes.Contains(data[:min(len(data), 200)], []byte("opendocument")) {
		return nil, errors.New("this is an OpenDocument (.ods) file: open it, and save as .xlsx")
	}
	if err := checkBulk(data); err != nil {
		return nil, err
	}
	defer func() {
		if recover() != nil { // excelize trusts the indexes in a file
			tables, err = nil, errDamaged
		}
	}()
	file, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: maxUnzipped, UnzipXMLSizeLimit: maxUnzipped})
	if err != nil || file.SheetCount == 0 {
		return nil, errDamaged
	}
	defer file.Close() //nolint:errcheck // it was only read, and from memory
	for _, tab := range file.GetSheetList() {
		r := tabReader{file: file, tab: tab, dates: map[int]bool{}}
		rows, err := r.rows()
		if err != nil && !strings.Contains(err.Error(), "not a worksheet") {
			return nil, fmt.Errorf("tab %s: %w", tab, errDamaged)
		}
		visible, _ := file.GetSheetVisible(tab) // it fails only for an unknown tab
		tables = append(tables, &Table{File: name, Tab: tab, Rows: rows, Hidden: !visible})
	}
	return tables, nil
}

type tabReader struct {
	file  *excelize.File
	tab   string
	dates map[int]bool // by style
}

func (r *tabReader) rows() ([]Row, error) {
	shown, err := r.file.GetRows(r.tab)
	if err != nil {
		return nil, err
	}
	values, err := r.file.GetRows(r.tab, excelize.Options{RawCellValue: true})
	if err != nil {
		return nil, err
	}
	// GetRows stops at damage without a word. This parses the whole tab, and reports it. It
	// comes last, since GetRows is far slower on a tab that has been parsed.
	merges, err := r.file.GetMergeCells(r.tab, true)
	if err != nil {
		return nil, err
	}
	all := make([]Row, len(values))
	for y, texts := range values {
		all[y] = Row{Number: y + 1, Cells: make([]Cell, len(texts))}
		for x, value := range texts {
			cell := Cell{Value: trim(value)}
			if y < len(shown) && x < len(shown[y]) {
				cell.Shown = trim(shown[y][x])
			}
			all[y].Cells[x] = r.classify(cell, Letter(x)+strconv.Itoa(y+1))
		}
	}
	for _, merge := range merges {
		fillDown(all, merge)
	}
	var rows []Row
	for _, row := range all {
		if len(row.Filled()) > 0 {
			visible, err := r.file.GetRowVisible(r.tab, row.Number)
			row.Hidden = err == nil && !visible
			rows = append(rows, row)
		}
	}
	return rows, nil
}

// fillDown gives a merged cell's value to each of its rows.
func fillDown(rows []Row, merge excelize.MergeCell) {
	x, top, err := excelize.CellNameToCoordinates(merge.GetStartAxis())
	_, bottom, _ := excelize.CellNameToCoordinates(merge.GetEndAxis())
	for y := top; err == nil && y < min(bottom, len(rows)) && rows[top-1].Cell(x-1) != (Cell{}); y++ {
		if missing := x - len(rows[y].Cells); missing > 0 {
			rows[y].Cells = append(rows[y].Cells, make([]Cell, missing)...)
		}
		rows[y].Cells[x-1] = rows[top-1].Cell(x - 1)
	}
}

func (r *tabReader) classify(cell Cell, name string) Cell {
	if cell.Value == "" {
		return r.calculate(name)
	}
	if cell.Shown == "" { // a format can hide a value
		cell.Shown = cell.Value
	}
	number, err := strconv.ParseFloat(cell.Value, 64)
	switch {
	case errorValue.MatchString(cell.Value):
		cell.Kind = Failed
	case err != nil:
	case cell.Shown != cell.Value && r.isDate(name):
		properties, _ := r.file.GetWorkbookProps() // the workbook has been read
		day, _ := excelize.ExcelDateToTime(max(0, number), properties.Date1904 != nil && *properties.Date1904)
		cell.Kind, cell.Day = Date, day.Format(time.DateOnly)
	case !strings.Contains(cell.Value, "."):
		cell.Kind = Number
	case !r.isText(name):
		// A spreadsheet keeps fifteen digits. The rest are noise.
		number, _ = strconv.ParseFloat(strconv.FormatFloat(number, 'g', 15, 64), 64)
		cell.Kind, cell.Value = Number, strconv.FormatFloat(number, 'f', -1, 64)
	}
	return cell
}

// calculate works out a formula that was saved without its value.
func (r *tabReader) calculate(name string) Cell {
	formula, err := r.file.GetCellFormula(r.tab, name)
	if err != nil || formula == "" {
		return Cell{}
	}
	value, err := r.file.CalcCellValue(r.tab, name, excelize.Options{RawCellValue: true})
	if err != nil {
		return Cell{Shown: "=" + formula, Value: "=" + formula, Kind: Failed}
	}
	cell := Cell{Shown: trim(value), Value: trim(value)}
	if _, err := strconv.ParseFloat(value, 64); err == nil {
		cell.Kind = Number
	}
	return cell
}

func (r *tabReader) isText(name string) bool {
	kind, _ := r.file.GetCellType(r.tab, name)
	return kind == excelize.CellTypeSharedString || kind == excelize.CellTypeInlineString || kind == excelize.CellTypeFormula
}

func (r *tabReader) isDate(name string) bool {
	id, _ := r.file.GetCellStyle(r.tab, name)
	date, known := r.dates[id]
	if known {
		return date
	}
	switch style, err := r.file.GetStyle(id); {
	case err != nil:
	case style.CustomNumFmt != nil:
		// A bare "mm" after digits is someone's unit, not minutes.
		format := strings.ToLower(literal.ReplaceAllString(*style.CustomNumFmt, ""))
		date = strings.ContainsAny(format, "dyh") || strings.Contains(format, "m") && !strings.ContainsAny(format, "0#?")
	default:
		n := style.NumFmt
		date = n >= 14 && n <= 22 || n >= 27 && n <= 36 || n >= 45 && n <= 47 || n >= 50 && n <= 58
	}
	r.dates[id] = date
	return date
}
