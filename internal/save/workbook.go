package save

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	"cutplan/internal/report"
	"cutplan/internal/say"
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
	b := &book{File: excelize.NewFile(), styles: map[string]int{}}
	for i, t := range tables {
		if err := b.addTab(t, i == 0); err != nil {
			return errors.Join(err, b.Close())
		}
	}
	return errors.Join(b.Write(w), b.Close())
}

type book struct {
	*excelize.File
	// styles has the style of each format of number.
	styles map[string]int
}

// tabName keeps a title, in whatever language, within Excel's rules.
func (b *book) tabName(title string) string {
	name := []rune(strings.Map(func(r rune) rune {
		if strings.ContainsRune(`:\/?*[]`, r) {
			return ' '
		}
		return r
	}, title))
	title = string(name[:min(len(name), excelize.MaxSheetNameLength-3)])
	if taken, _ := b.GetSheetIndex(title); taken >= 0 {
		return fmt.Sprint(title, " ", b.SheetCount+1)
	}
	return title
}

func (b *book) addTab(t report.Table, first bool) (err error) {
	if len(t.Rows) >= excelize.TotalRows {
		return errors.New("the plan has more rows than a workbook holds: save it as .csv")
	}
	name := b.tabName(t.Title)
	if first {
		err = b.SetSheetName("Sheet1", name)
	} else {
		_, err = b.NewSheet(name)
	}
	tab, errTab := b.NewStreamWriter(name)
	bold, errBold := b.NewStyle(&excelize.Style{Font: &excelize.Font{Bold: true}})
	if err = cmp.Or(err, errTab, errBold); err != nil {
		return err
	}
	err = tab.SetPanes(&excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"})
	cells, names := make([]any, len(t.Header)), namesIn(t)
	for x, title := range t.Header {
		cells[x], err = excelize.Cell{StyleID: bold, Value: title}, cmp.Or(err, tab.SetColWidth(x+1, x+1, columnWidth(t, x)))
	}
	err = cmp.Or(err, tab.SetRow("A1", cells))
	for y := 0; y < len(t.Rows) && err == nil; y++ {
		isTitle := first && y == 0
		cells = cells[:0]
		for x, text := range t.Rows[y] {
			cells = append(cells, b.cell(text, names[x] || isTitle))
		}
		err = tab.SetRow("A"+strconv.Itoa(y+2), cells)
	}
	return cmp.Or(err, tab.Flush())
}

func columnWidth(t report.Table, x int) float64 {
	const widest = 60
	most := utf8.RuneCountInString(t.Header[x])
	for _, row := range t.Rows {
		if x < len(row) {
			most = max(most, utf8.RuneCountInString(row[x]))
		}
	}
	return float64(min(widest, most+3))
}

// cell shows a number as the paper does: 62.50 keeps its zero, and 12.5% its sign.
func (b *book) cell(text string, isName bool) any {
	switch {
	case text == "":
		return nil
	case isName || !plainNumber.MatchString(text):
		return text
	}
	digits, isPercent := strings.CutSuffix(text, "%")
	_, decimals, _ := strings.Cut(digits, ".")
	number, _ := strconv.ParseFloat(digits, 64) // it has matched
	if !isPercent && !strings.HasSuffix(decimals, "0") {
		return number
	}
	format := strings.TrimSuffix("0."+strings.Repeat("0", len(decimals)), ".")
	if isPercent {
		format += "%"
		number, _ = strconv.ParseFloat(digits+"e-2", 64)
	}
	if b.styles[format] == 0 {
		b.styles[format], _ = b.NewStyle(&excelize.Style{CustomNumFmt: &format}) // without it the number is still right
	}
	return excelize.Cell{StyleID: b.styles[format], Value: number}
}
