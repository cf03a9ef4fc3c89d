package save

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"cutplan/internal/report"
	"cutplan/internal/say"
	"cutplan/solver/model"
)

// plainNumber leaves out 007 and 1e5, which are likelier to be names.
var plainNumber = regexp.MustCompile(`^-?(0|[1-9]\d{0,14})(\.\d+)?%?$`)

// namesIn marks the columns that hold users' words, which stay text whatever they look like.
func namesIn(t report.Table) (names []bool) {
	for _, title := range t.Header {
		names = append(names, slices.Contains(say.All("Code", "Part", "Stock", "Material", "Demand", "Part number", "Type", "Bins", "Wood", "Which", "Order", "Edge bands"), title))
	}
	return names
}

// workbook writes a tab for each table, with real numbers in the cells.
func workbook(w io.Writer, tables []report.Table) error {
	const percentFormat = 10
	file := excelize.NewFile()
	bold, errBold := file.NewStyle(&excelize.Style{Font: &excelize.Font{Bold: true}})
	percent, errPercent := file.NewStyle(&excelize.Style{NumFmt: percentFormat})
	err := errors.Join(errBold, errPercent, file.SetSheetName("Sheet1", tables[0].Title))
	for _, t := range tables {
		_, errTab := file.NewSheet(t.Title)
		err = errors.Join(err, errTab, file.SetColWidth(t.Title, "A", "P", 18), file.SetRowStyle(t.Title, 1, 1, bold))
		names := namesIn(t)
		for y, row := range append([][]string{t.Header}, t.Rows...) {
			for x := 0; x < len(row) && err == nil; x++ {
				cell, _ := excelize.CoordinatesToCellName(x+1, y+1) // setting a cell that is out of range fails below
				digits, isPercent := strings.CutSuffix(row[x], "%")
				switch number, _ := strconv.ParseFloat(digits, 64); {
				case !plainNumber.MatchString(row[x]) || names[x] || row[0] == say.T("Job"):
					err = file.SetCellStr(t.Title, cell, row[x])
				case isPercent:
					err = errors.Join(file.SetCellFloat(t.Title, cell, number/100, 4, 64), file.SetCellStyle(t.Title, cell, cell, percent))
				default:
					err = file.SetCellFloat(t.Title, cell, number, -1, 64)
				}
			}
		}
	}
	return errors.Join(err, file.Write(w), file.Close())
}

// list writes the pieces, or for lots what is left in the bins, which can start the next job.
func list(w io.Writer, plan *model.Plan) error {
	r, out := report.Of(plan), csv.NewWriter(w)
	if plan.Kind == model.Lots {
		rows := [][]string{{"Bin", "On hand"}}
		for i, bin := range r.Bins {
			rows = append(rows, []string{strconv.Itoa(i + 1), strconv.Itoa(bin.Left())})
		}
		return out.WriteAll(rows)
	}
	t := r.PieceTable()
	names := namesIn(t)
	for _, row := range t.Rows {
		for x, text := range row {
			// A spreadsheet would run these as formulas.
			if names[x] && text != "" && strings.ContainsRune("=+-@\t\r", rune(text[0])) {
				row[x] = "'" + text
			}
		}
	}
	// The mark tells Excel that the text is UTF-8.
	if _, err := fmt.Fprint(w, "\ufeff"); err != nil {
		return err
	}
	return out.WriteAll(append([][]string{t.Header}, t.Rows...))
}
