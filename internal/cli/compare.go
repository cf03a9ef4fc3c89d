package cli

import (
	"cmp"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"cutplan/internal/compare"
	"cutplan/internal/report"
)

func (c Console) compareCommand() *cobra.Command {
	command := &cobra.Command{Use: "compare FILE...", Short: "Plan a job by every method that applies, side by side", Args: needFiles}
	jobFlags, options := addJobFlags(command), addSearchFlags(command)
	command.RunE = func(command *cobra.Command, paths []string) error {
		if err := checkSearch(options); err != nil {
			return err
		}
		job, err := jobFlags.read(c, paths)
		if err != nil {
			return err
		}
		_, err = io.WriteString(c.Out, comparison(compare.Run(command.Context(), job, *options, nil)))
		return err
	}
	return command
}

func comparison(trials compare.Trials) string {
	rows := [][]string{{"Method", "Sheets", "Yield", "Cost", "Offcuts", "Unplaced", "Time", ""}}
	notes := []string{fmt.Sprintf("The | marks the lower bound: no plan can use fewer than %s. %s", report.Count(trials.Bound(), "sheet"), trials.Saving())}
	for _, t := range trials {
		r := t.Report
		if r == nil {
			notes = append(notes, fmt.Sprintf("%s does not apply: %v.", t.Method.Name, t.Err))
			continue
		}
		if stages := r.StagesText(); stages != "" {
			notes = append(notes, t.Method.Name+": "+stages+".")
		}
		rows = append(rows, []string{
			t.Method.Name, strconv.Itoa(r.Summary.StockUsed), report.Percent(r.Yield), cmp.Or(r.CostText(), "-"),
			fmt.Sprintf("%d (%s)", r.Offcuts, report.Percent(r.OffcutShare)), strconv.Itoa(r.Missed), t.Seconds(), bar(r.Summary.StockUsed, trials),
		})
	}
	return tabulate(rows) + "\n\n" + strings.Join(notes, "\n") + "\n"
}

// bar is solid up to the bound, and shaded beyond it.
func bar(sheets int, trials compare.Trials) string {
	const width = 30
	cells := func(n int) int { return (n*width + trials.Most() - 1) / max(1, trials.Most()) }
	length, mark := cells(sheets), cells(trials.Bound())
	if sheets > trials.Bound() {
		length = max(length, mark+1)
	}
	return strings.Repeat("█", min(length, mark)) + strings.Repeat(" ", max(0, mark-length)) + "|" + strings.Repeat("░", max(0, length-mark))
}
