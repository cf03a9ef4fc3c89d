package importers

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"cutplan/importers/internal/table"
)

// maxFaults keeps a file in which every row is bad from burying the first message.
const maxFaults = 100

// report gathers notes and faults in the order found.
type report struct {
	notes  []rowNote
	faults []string
	// noted finds a note by its place and text.
	noted map[[2]string]int
}

// rowNote is a note, which may be about any number of a table's rows.
type rowNote struct {
	place, text string
	rows        []int
}

func (r *report) note(text string) { r.find("", text) }

// noteRow adds a row to those of which the text is true.
func (r *report) noteRow(t *table.Table, row table.Row, text string) {
	n := r.find(t.Place(), text)
	n.rows = append(n.rows, row.Number)
}

// find adds a note if it is new.
func (r *report) find(place, text string) *rowNote {
	i, known := r.noted[[2]string{place, text}]
	if !known {
		if r.noted == nil {
			r.noted = map[[2]string]int{}
		}
		i, r.notes = len(r.notes), append(r.notes, rowNote{place: place, text: text})
		r.noted[[2]string{place, text}] = i
	}
	return &r.notes[i]
}

func (r *report) list() (notes []string) {
	for _, n := range r.notes {
		if n.rows != nil {
			n.text = fmt.Sprintf("%s, %s: %s.", n.place, rowRanges(n.rows), n.text)
		}
		notes = append(notes, n.text)
	}
	return notes
}

// rowRanges writes "row 4" or "rows 4-7, 9".
func rowRanges(rows []int) string {
	const most = 12
	if rows = slices.Compact(rows); len(rows) == 1 {
		return "row " + strconv.Itoa(rows[0])
	}
	var ranges []string
	for len(rows) > 0 && len(ranges) < most {
		n := 1
		for n < len(rows) && rows[n] == rows[0]+n {
			n++
		}
		text := strconv.Itoa(rows[0])
		if n > 1 {
			text += "-" + strconv.Itoa(rows[n-1])
		}
		ranges, rows = append(ranges, text), rows[n:]
	}
	if len(rows) > 0 {
		return fmt.Sprintf("rows %s and %d more", strings.Join(ranges, ", "), len(rows))
	}
	return "rows " + strings.Join(ranges, ", ")
}

func (r *report) err() error {
	switch n := len(r.faults); {
	case n == 0:
		return nil
	case n > maxFaults:
		return fmt.Errorf("%s\n...and %d more cells", strings.Join(r.faults[:maxFaults], "\n"), n-maxFaults)
	}
	return errors.New(strings.Join(r.faults, "\n"))
}

// quote shows a cell's text in a message, on one line and at a readable length.
func quote(text string) string {
	const most = 40
	runes := []rune(strings.Join(strings.Fields(text), " "))
	if len(runes) > most {
		runes = append(runes[:most], '…')
	}
	return "“" + string(runes) + "”"
}
