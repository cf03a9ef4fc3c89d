package table

import (
	"archive/zip"
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"

	"cutplan/solver/model"
)

// The limits of a workbook or a text file. Each is far above a real cut list, and below what would exhaust memory.
const (
	MaxBytes    = 64 << 20
	maxUnzipped = 256 << 20
	// maxRows is for the filled rows of one table, and leaves room for titles and a header.
	maxRows = model.MaxRows + 100
	// maxCells is for the whole file. The other two are Excel's own.
	maxCells   = 4_000_000
	maxColumns = 16_384
	maxText    = 32_767
)

// ErrBytes is for a file of more than MaxBytes.
var ErrBytes = fmt.Errorf("the file is larger than %d MB: save the cut list alone, without pictures, or split it", MaxBytes>>20)

var (
	errUnzipped = fmt.Errorf("the workbook holds more than %d MB when unzipped: copy the cut list into a new one", maxUnzipped>>20)
	errRows     = fmt.Errorf("a list has more than %d rows: split the job, or merge rows that are alike", model.MaxRows)
	errCells    = fmt.Errorf("the file has more than %d cells, counting empty ones up to the last that is filled or formatted: copy the cut list alone into a new file", maxCells)
)

// checkBulk looks a workbook over before excelize sees it, which would fill in every cell up to the farthest.
func checkBulk(data []byte) error {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // nothing is written to disk
		return errDamaged
	}
	room := uint64(maxUnzipped)
	for _, part := range archive.File {
		if part.UncompressedSize64 > room { // the reader refuses to give more than is declared
			return errUnzipped
		}
		room -= part.UncompressedSize64
	}
	var c census
	for _, part := range archive.File {
		if !strings.Contains(strings.ToLower(part.Name), "worksheets") {
			continue
		}
		content, err := part.Open()
		if err != nil {
			return errDamaged
		}
		if err := errors.Join(c.count(content), content.Close()); err != nil {
			return err
		}
	}
	return nil
}

// A census counts a workbook's cells by their tags, far faster than an XML parser could.
type census struct {
	cells int
	// These are of the tab in hand.
	row, column, filledRows int
	filled                  bool
}

func (c *census) count(tab io.Reader) error {
	*c = census{cells: c.cells}
	for tags := bufio.NewReaderSize(tab, 1<<16); ; {
		tag, err := tags.ReadSlice('<')
		switch c.add(tag); {
		case c.filledRows > maxRows:
			return errRows
		case c.cells > maxCells:
			return errCells
		case errors.Is(err, io.EOF):
			return nil
		case err != nil && !errors.Is(err, bufio.ErrBufferFull):
			return errDamaged
		}
	}
}

// add takes a tag without its opening bracket, and the text that follows it.
func (c *census) add(tag []byte) {
	start, end := 0, 0
	for ; end < len(tag) && tag[end] > ' ' && tag[end] != '>' && tag[end] != '/'; end++ {
		if tag[end] == ':' {
			start = end + 1
		}
	}
	switch string(tag[start:end]) {
	case "row":
		_, row := reference(tag)
		row = max(row, c.row+1)
		c.cells, c.row, c.column, c.filled = c.cells+row-c.row, row, 0, false
	case "c":
		column, _ := reference(tag)
		column = max(column, c.column+1)
		c.cells, c.column = c.cells+column-c.column, column
	case "v", "is", "f":
		if !c.filled {
			c.filledRows, c.filled = c.filledRows+1, true
		}
	}
}

// reference reads a tag's place, such as r="AB12" or r="12". What is missing is 0.
func reference(tag []byte) (column, row int) {
	_, place, _ := bytes.Cut(tag, []byte(" r="))
	for _, char := range place[min(1, len(place)):min(10, len(place))] {
		switch {
		case char >= 'A' && char <= 'Z':
			column = 26*column + int(char-'A') + 1
		case char >= '0' && char <= '9':
			row = 10*row + int(char-'0')
		default:
			return column, row
		}
	}
	return column, row
}
