package report

import "cutplan/internal/say"

// Dossier is a report that is not about one plan. The window, the paper and a workbook each lay it out their own way.
type Dossier struct {
	Title, Subtitle string
	Chapters        []Chapter
	Notes           []string
}

// Chapter is one subject of a dossier. Every chapter has the same tables.
type Chapter struct {
	Title    string
	Figures  []Figure
	Findings []string
	Plots    []Plot
	Tables   []Table
}

// Plot is a chart over some labelled points.
type Plot struct {
	Title string
	// Key names the bars, the line, the band and the marks. What has no name is not drawn.
	Key    []string
	Points []Point
}

// Point is the values of a plot at one label. The band runs from Low to High.
type Point struct {
	Label                      string
	Bar, Line, Low, High, Mark float64
}

// Tables is the whole dossier for a workbook, with the chapters' rows together and their titles in a first column.
func (d Dossier) Tables() []Table {
	tables := []Table{{Title: say.T("Summary"), Header: say.All("Material", "Figure", "Value"), Rows: [][]string{{"", d.Title, d.Subtitle}}}}
	for _, c := range d.Chapters {
		for _, f := range c.Figures {
			tables[0].Rows = append(tables[0].Rows, []string{c.Title, f.Label(), f.Value})
		}
		for _, finding := range c.Findings {
			tables[0].Rows = append(tables[0].Rows, []string{c.Title, finding})
		}
		for i, t := range c.Tables {
			if i+1 == len(tables) {
				tables = append(tables, Table{Title: t.Title, Header: append(say.All("Material"), t.Header...)})
			}
			for _, row := range t.Rows {
				tables[i+1].Rows = append(tables[i+1].Rows, append([]string{c.Title}, row...))
			}
		}
	}
	for _, note := range d.Notes {
		tables[0].Rows = append(tables[0].Rows, []string{"", note})
	}
	return tables
}
