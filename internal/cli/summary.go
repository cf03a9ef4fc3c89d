package cli

import (
	"fmt"
	"strconv"
	"strings"
	"text/tabwriter"

	"cutplan/internal/report"
	"cutplan/internal/say"
	"cutplan/solver/model"
)

func figureLine(of []report.Figure) string {
	var figures []string
	for _, figure := range of {
		figures = append(figures, figure.Caption+" "+figure.Value)
		if figure.Detail != "" {
			figures[len(figures)-1] += " (" + figure.Detail + ")"
		}
	}
	return report.Line(figures...)
}

// summary describes a plan for a reader, with or without a line for each layout.
func summary(r *report.Report, layouts bool) string {
	lines := []string{r.Title(), figureLine(r.Figures()), r.Verdict() + ".", say.Count(r.Placed, "piece") + " placed · " + r.Making()}
	for _, t := range tablesOf(r, layouts) {
		lines = append(lines, "", tabulate(append([][]string{t.Header}, t.Rows...)))
	}
	if len(r.Unplaced) > 0 {
		lines = append(append(lines, ""), unplaced(r)...)
	}
	return strings.Join(lines, "\n") + "\n"
}

func tablesOf(r *report.Report, detailed bool) (tables []report.Table) {
	if len(r.Layouts) > 0 {
		tables = append(tables, fetchTable(r))
	}
	if len(r.BandMetres) > 0 {
		tables = append(tables, r.PurchaseTable())
	}
	if r.Itemised() {
		tables = append(tables, r.CostTable())
	}
	if r.Summary.Line != nil {
		tables = append(tables, r.LineTable())
	}
	switch {
	case !detailed:
	case r.Kind == model.Lots:
		tables = append(tables, r.DemandTable(), r.LotTable())
	case len(r.Layouts) == 0:
	case r.Kind == model.Bars:
		tables = append(tables, barTable(r))
	default:
		tables = append(tables, layoutTable(r))
	}
	return tables
}

func fetchTable(r *report.Report) report.Table {
	t := report.Table{Header: []string{"Fetch", "Material", "Size, " + string(r.Job.Unit)}}
	for _, fetch := range r.Fetch {
		t.Rows = append(t.Rows, []string{strconv.Itoa(fetch.Sheets), fetch.Material, fetch.Size})
	}
	return t
}

func barTable(r *report.Report) report.Table {
	t := report.Table{Header: []string{"Cut", "From", "Rest", "Pieces, and where each ends"}}
	for i := range r.Layouts {
		layout := &r.Layouts[i]
		t.Rows = append(t.Rows, []string{report.Times(layout.Count), r.BarTitle(i), r.Job.FormatLength(r.Rest(layout)), r.Stops(layout)})
	}
	return t
}

func layoutTable(r *report.Report) report.Table {
	t := report.Table{Header: []string{"Layout", "Sheets", "Stock", "Yield", "Quality", "Reusable waste", "Pieces"}}
	for i := range r.Layouts {
		layout := &r.Layouts[i]
		var pieces []string
		for _, share := range r.Shares(layout) {
			pieces = append(pieces, fmt.Sprintf("%d × %s", share.Pieces, share.Name()))
		}
		t.Rows = append(t.Rows, []string{
			strconv.Itoa(i + 1), strconv.Itoa(layout.Count), layout.Stock, report.Percent(r.LayoutYield(layout)),
			fmt.Sprintf("%.2f", layout.Quality), report.Percent(layout.ReusableWaste), strings.Join(pieces, ", "),
		})
	}
	return t
}

func unplaced(r *report.Report) (lines []string) {
	for _, u := range r.Unplaced {
		name, _ := r.Describe(u.Part)
		lines = append(lines, fmt.Sprintf("NOT PLACED: %d × %s: %s", u.Quantity, name, u.Reason))
	}
	return lines
}

func tabulate(rows [][]string) string {
	var text strings.Builder
	table := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
	for _, row := range rows {
		_, _ = fmt.Fprintln(table, strings.Join(row, "\t")) // a Builder never fails
	}
	_ = table.Flush()
	return strings.TrimRight(text.String(), "\n")
}
