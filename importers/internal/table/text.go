package table

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"cutplan/importers/internal/words"
)

var (
	lineEnds = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n")
	sepLine  = regexp.MustCompile(`(?i)^"?sep=([,;|\t])"?[,;\t ]*\n`)
)

func readText(name string, data []byte) (*Table, error) {
	text, guessed := Decode(data)
	text = lineEnds.Replace(text)
	switch {
	case strings.TrimSpace(text) == "":
		return nil, errors.New("the file is empty: save the cut list again")
	case strings.ContainsRune(text, 0), strings.HasPrefix(text, "%PDF"):
		return nil, errors.New("this is not a workbook or a text file, or it is damaged: save the cut list as .xlsx or .csv")
	}
	t := &Table{File: name, Encoding: guessed}
	if sep := sepLine.FindStringSubmatch(text); sep != nil {
		t.Delimiter, text = rune(sep[1][0]), text[len(sep[0]):]
	} else {
		t.Delimiter = likeliestDelimiter(text[:min(len(text), 1<<14)])
	}
	if strings.Count(text, string(t.Delimiter)) > maxCells {
		return nil, errCells
	}
	var err error
	t.Rows, err = split(text, byte(t.Delimiter))
	return t, err
}

// likeliestDelimiter is the one that gives the best header, and then the most cells.
func likeliestDelimiter(sample string) (best rune) {
	most := []int{-1, 0}
	for _, delimiter := range "\t;,|" {
		rows, _ := split(sample, byte(delimiter)) // the sample may end inside quotes
		score := []int{0, 0}
		for _, row := range rows {
			known := 0
			for _, cell := range row.Cells {
				if words.Known(cell.Shown) > 0 {
					known++
				}
			}
			score[0], score[1] = max(score[0], known), score[1]+len(row.Cells)
		}
		if slices.Compare(score, most) > 0 {
			best, most = delimiter, score
		}
	}
	return best
}

// split differs from encoding/csv in taking inch marks as they come, while
// still refusing a quote that never closes and would swallow the rows below.
func split(text string, delimiter byte) (rows []Row, err error) {
	row, filled := Row{Number: 1}, false
	for text += "\n"; text != ""; {
		field, rest, ok := nextField(text, delimiter)
		switch column := len(row.Cells); {
		case !ok:
			return rows, fmt.Errorf("cell %s%d opens a quote (\") that never closes: close it, or remove it", Letter(column), row.Number)
		case len(field) > maxText && utf8.RuneCountInString(field) > maxText:
			return rows, fmt.Errorf("cell %s%d has more than %d characters: shorten it, or check that this is a cut list", Letter(column), row.Number, maxText)
		case column == maxColumns:
			return rows, fmt.Errorf("row %d has more than %d cells: put each part on a line of its own", row.Number, maxColumns)
		}
		// ="007" is how programs keep a spreadsheet from changing a value.
		if field = trim(field); len(field) > 2 && strings.HasPrefix(field, `="`) && strings.HasSuffix(field, `"`) {
			field = field[2 : len(field)-1]
		}
		row.Cells, filled = append(row.Cells, Cell{Shown: field, Value: field}), filled || field != ""
		if rest[0] == '\n' {
			if filled {
				rows = append(rows, Row{Number: row.Number, Cells: slices.Clone(row.Cells)})
			}
			if len(rows) > maxRows {
				return nil, errRows
			}
			row, filled = Row{Number: row.Number + 1, Cells: row.Cells[:0]}, false
		}
		text = rest[1:]
	}
	return rows, nil
}

// nextField reads up to the next delimiter or line end, with which rest begins.
func nextField(text string, delimiter byte) (field, rest string, ok bool) {
	end := strings.IndexAny(text, string([]byte{delimiter, '\n'}))
	quoted, isQuoted := strings.CutPrefix(strings.TrimLeft(text, " "), `"`)
	if !isQuoted {
		return text[:end], text[end:], true
	}
	for i := 0; i < len(quoted); i++ {
		switch {
		case quoted[i] != '"':
		case quoted[i+1] == '"':
			i++
		default:
			if rest = strings.TrimLeft(quoted[i+1:], " "); rest[0] == delimiter || rest[0] == '\n' {
				return strings.ReplaceAll(quoted[:i], `""`, `"`), rest, true
			}
			// The quotes are part of the text, as in: "Best" shelf.
			return text[:end], text[end:], !strings.Contains(quoted[:i], "\n")
		}
	}
	return "", "", false
}
