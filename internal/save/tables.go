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
	"cutplan/solver/model"
)

// plainNumber leaves out 007 and 1e5, which are likelier to be names.
var plainNumber = regexp.MustCompile(`^-?(0|[1-9]\d{0,14})(\.\d+)?%?$`)

// namesAre lists the columns that hold users' words, which stay text whatever they look like.
var namesAre = []string{"Code", "Part", "Stock", "Material", "Demand", "Part number", "Type", "Bins", "Wood", "Which"}

// workbook writes a tab for each of the plan's tables, with real numbers in the cells.
func workbook(w io.Writer, plan *model.Plan) error {
	const percentFormat = 10
	file, tables := excelize.NewFile(), report.Of(plan).Tables()
	bold, errBold := file.NewStyle(&excelize.Style{Font: &excelize.Font{Bold: true}})
	percent, errPercent := file.NewStyle(&excelize.Style{NumFmt: percentFormat})
	err := errors.Join(errBold, errPercent, file.SetSheetName("Sheet1", tables[0].Title))
	for _, t := range tables {
		_, errTab := file.NewSheet(t.Title)
		err = errors.Join(err, errTab, file.SetColWidth(t.Title, "A", "L", 18), file.SetRowStyle(t.Title, 1, 1, bold))
		for y, row := range append([][]string{t.Header}, t.Rows...) {
			for x := 0; x < len(row) && err == nil; x++ {
				cell, _ := excelize.CoordinatesToCellName(x+1, y+1) // setting a cell that is out of range fails below
				digits, isPercent := strings.CutSuffix(row[x], "%")
				switch number, _ := strconv.ParseFloat(digits, 64); {
				case !plainNumber.MatchString(row[x]) || slices.Contains(namesAre, t.Header[x]):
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
	for _, row := range t.Rows {
		for x, text := range row {
			// A spreadsheet would run these as formulas.
			if slices.Contains(namesAre, t.Header[x]) && text != "" && strings.ContainsRune("=+-@\t\r", rune(text[0])) {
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
