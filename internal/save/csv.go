package save

import (
	"encoding/csv"
	"io"
	"path/filepath"
	"regexp"
	"strconv"

	"cutplan/internal/report"
	"cutplan/internal/say"
	"cutplan/solver/model"
)

// formula matches what a spreadsheet would run: at a cell's start, or where one that expects semicolons starts a cell.
var formula = regexp.MustCompile(`^([-=+@\t\r])|([;\r\n])(=)`)

func allocationPath(path string) string { return sibling(path, "allocation") }

// lists writes a plan's pieces. For lots it writes what is left in the bins, which can
// start the next job and so stays in English, and beside that the allocation.
func lists(path string, r *report.Report) (remark string, err error) {
	if r.Kind != model.Lots {
		return "", With(path, list(r.PieceTable()))
	}
	left := [][]string{{"Bin", "On hand"}}
	for i, bin := range r.Bins {
		left = append(left, []string{strconv.Itoa(i + 1), strconv.Itoa(bin.Left())})
	}
	var files batch
	if err = files.add(path, func(w io.Writer) error { return csv.NewWriter(w).WriteAll(left) }); err == nil {
		err = files.add(allocationPath(path), list(r.PickTable()))
	}
	if err = files.finish(err); err != nil {
		return "", err
	}
	return say.T("%s has what is left in the bins. The lots and their allocation are in %s.", filepath.Base(path), filepath.Base(allocationPath(path))), nil
}

func list(t report.Table) func(io.Writer) error {
	names := namesIn(t)
	for _, row := range t.Rows {
		for x, text := range row {
			if names[x] && formula.MatchString(text) {
				row[x] = formula.ReplaceAllString(text, "$2'$1$3")
			}
		}
	}
	return func(w io.Writer) error {
		// The mark tells Excel that the text is UTF-8.
		if _, err := io.WriteString(w, "\ufeff"); err != nil {
			return err
		}
		return csv.NewWriter(w).WriteAll(append([][]string{t.Header}, t.Rows...))
	}
}
