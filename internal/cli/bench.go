package cli

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"time"

	"github.com/spf13/cobra"

	"cutplan/internal/compare"
	"cutplan/internal/say"
)

func (c Console) benchCommand() *cobra.Command {
	command := &cobra.Command{Use: "bench FILE...", Short: "Plan each file as a job of its own, and total the results by method", Args: needFiles}
	jobFlags, options := addJobFlags(command), addSearchFlags(command)
	command.Flags().StringVar(&options.Method, "method", "", "run only this method")
	command.RunE = func(command *cobra.Command, paths []string) error {
		if err := checkSearch(options); err != nil {
			return err
		}
		rows := [][]string{{"Job", "Method", "Jobs", "Used", "Bound", "Optimal", "Unplaced", "Time"}}
		totals := map[string]*score{}
		var failed error
		for i, path := range paths {
			if command.Context().Err() != nil {
				c.tell("Stopped before " + say.Count(len(paths)-i, "job") + ".")
				break
			}
			job, err := jobFlags.read(c, []string{path})
			if failed = errors.Join(failed, err); err != nil { // the other jobs' results are still wanted
				continue
			}
			for _, t := range compare.Run(command.Context(), job, *options, nil) {
				if t.Report == nil {
					c.tell(fmt.Sprintf("%s: %s does not apply: %v.", path, t.Method.Label(), t.Err))
					continue
				}
				if totals[t.Method.Label()] == nil {
					totals[t.Method.Label()] = new(score)
				}
				totals[t.Method.Label()].add(t)
				rows = append(rows, new(score).add(t).row(path, t.Method.Label()))
			}
		}
		for _, name := range slices.DeleteFunc(methodNames(), func(name string) bool { return totals[name] == nil || len(paths) == 1 }) {
			rows = append(rows, totals[name].row("Total", name))
		}
		if len(rows) == 1 {
			return failed
		}
		_, err := io.WriteString(c.Out, tabulate(rows)+"\n")
		return errors.Join(failed, err)
	}
	return command
}

type score struct {
	jobs, sheets, bound, optimal, unplaced int
	took                                   time.Duration
}

func (s *score) add(t compare.Trial) *score {
	summary := t.Report.Summary
	s.jobs, s.sheets, s.bound, s.unplaced, s.took = s.jobs+1, s.sheets+summary.StockUsed, s.bound+summary.LowerBound, s.unplaced+t.Report.Missed, s.took+t.Took
	if summary.Optimal {
		s.optimal++
	}
	return s
}

func (s *score) row(job, method string) []string {
	row := []string{job, method}
	for _, n := range []int{s.jobs, s.sheets, s.bound, s.optimal, s.unplaced} {
		row = append(row, strconv.Itoa(n))
	}
	return append(row, compare.Trial{Took: s.took}.Seconds())
}
