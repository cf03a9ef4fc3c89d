package cli

import (
	"fmt"
	"strconv"
	"strings"
	"text/tabwriter"

	"cutplan/internal/report"
)

// summary describes a plan for a reader, with or without a line for each layout.
func summary(r *report.Report, layouts bool) string {
	headline := []string{report.Count(r.Summary.StockUsed, "sheet"), "yield " + report.Percent(r.Yield)}
	if cost := r.CostText(); cost != "" {
		headline = append(headline, "cost "+cost)
	}
	lines := []string{
		r.Title(), strings.Join(headline, ", ") + ". " + r.Verdict() + ".",
		fmt.Sprintf("%s placed. %s to keep, %s of the stock.", report.Count(r.Placed, "piece"), report.Count(r.Offcuts, "offcut"), report.Percent(r.OffcutShare)),
	}
	if stages := r.StagesText(); stages != "" {
		lines = append(lines, stages+".")
	}
	if len(r.Layouts) > 0 {
		lines = append(lines, "", fetchTable(r))
	}
	if len(r.Layouts) > 0 && layouts {
		lines = append(lines, "", layoutTable(r))
	}
	if len(r.Unplaced) > 0 {
		lines = append(append(lines, ""), unplaced(r)...)
	}
	return strings.Join(lines, "\n") + "\n"
}

func fetchTable(r *report.Report) string {
	rows := [][]string{{"Fetch", "Material", "Size, " + string(r.Job.Unit)}}
	for _, fetch := range r.Fetch {
		rows = append(rows, []string{strconv.Itoa(fetch.Sheets), fetch.Material, fetch.Size})
	}
	return tabulate(rows)
}

func layoutTable(r *report.Report) string {
	rows := [][]string{{"Layout", "Sheets", "Stock", "Yield", "Quality", "Reusable waste", "Pieces"}}
	for i := range r.Layouts {
		layout := &r.Layouts[i]
		var pieces []string
		for _, share := range r.Shares(layout) {
			pieces = append(pieces, fmt.Sprintf("%d × %s", share.Pieces, share.Name()))
		}
		rows = append(rows, []string{
			strconv.Itoa(i + 1), strconv.Itoa(layout.Count), layout.Stock, report.Percent(r.LayoutYield(layout)),
			fmt.Sprintf("%.2f", layout.Quality), report.Percent(layout.ReusableWaste), strings.Join(pieces, ", "),
		})
	}
	return tabulate(rows)
}

func unplaced(r *report.Report) (lines []string) {
	for _, u := range r.Unplaced {
		lines = append(lines, fmt.Sprintf("NOT PLACED: %d × %s: %s", u.Quantity, r.Parts[u.Part].Name(), u.Reason))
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
