package cli

import (
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"cutplan/internal/compare"
	"cutplan/solver/model"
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
		_, err = io.WriteString(c.Out, comparison(job, compare.Run(command.Context(), job, *options, nil)))
		return err
	}
	return command
}

func comparison(job *model.Job, trials compare.Trials) string {
	captions := trials.Captions()
	rows := [][]string{slices.Concat([]string{"Method"}, captions, []string{"Unplaced", "Time", ""})}
	notes := []string{trials.Floor(job, "|") + " " + trials.Saving()}
	for _, t := range trials {
		r := t.Report
		if r == nil {
			notes = append(notes, fmt.Sprintf("%s does not apply: %v.", t.Method.Label(), t.Err))
			continue
		}
		if stages := r.StagesText(); stages != "" {
			notes = append(notes, t.Method.Name+": "+stages+".")
		}
		rows = append(rows, slices.Concat([]string{t.Method.Label()}, t.Cells(captions), []string{strconv.Itoa(r.Missed), t.Seconds(), bar(r.Summary.StockUsed, trials)}))
	}
	return tabulate(rows) + "\n\n" + strings.Join(notes, "\n") + "\n"
}

// bar is solid up to the bound, and shaded beyond it.
func bar(sheets int, trials compare.Trials) string {
	const width = 30
	most := max(1, trials.Most())
	cells := func(n int) int { return (n*width + most - 1) / most }
	length, mark := cells(sheets), cells(trials.Bound())
	if sheets > trials.Bound() {
		length = max(length, mark+1)
	}
	return strings.Repeat("█", min(length, mark)) + strings.Repeat(" ", max(0, mark-length)) + "|" + strings.Repeat("░", max(0, length-mark))
}
