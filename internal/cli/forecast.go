package cli

import (
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"cutplan/importers"
	"cutplan/internal/forecast"
	"cutplan/internal/report"
	"cutplan/internal/save"
)

func (c Console) forecastCommand() *cobra.Command {
	command := &cobra.Command{
		Use: "forecast FILE...", Short: "Plan the weeks ahead: will the stock last, and what to order", Args: needFiles,
		Example: "  cutplan template forecast -o weeks.xlsx\n  cutplan forecast weeks.xlsx --set service-level=99% -o weeks.pdf",
	}
	var options forecast.Options
	jobFlags, flags := addJobFlags(command), command.Flags()
	out := addOutputFlags(command, "a .pdf, .xlsx or .json `file` to write, or - for JSON on stdout; repeatable")
	flags.IntVar(&options.Draws, "draws", forecast.DefaultDraws, "how often to play the weeks out, each time with other defects")
	flags.IntVar(&options.Effort, "effort", forecast.DefaultEffort, "the search's work for each week and material; 1000 is about a second")
	flags.Uint64Var(&options.Seed, "seed", 0, "the seed of the defects and of the search")
	flags.IntVar(&options.Threads, "threads", 0, "how many cores to use (default all)")
	var limit time.Duration
	flags.Var((*seconds)(&limit), "time", "stop after this long, with the draws that are finished, but at least one")
	flags.Lookup("time").DefValue = "" // there is no limit, which the help would call 0s
	command.RunE = func(command *cobra.Command, paths []string) error {
		if options.Time = limit; options.Draws < 1 || options.Draws > 10_000 || options.Effort < 1 || options.Threads < 0 {
			return fmt.Errorf("%w: --draws must be from 1 to 10000, --effort 1 or more, and --threads 0 or more", errUsage)
		}
		for _, path := range out.paths {
			if path != "-" && !slices.Contains([]string{".pdf", ".xlsx", ".json"}, strings.ToLower(filepath.Ext(path))) {
				return fmt.Errorf("%w: %s: end the name in .pdf, .xlsx or .json", errUsage, path)
			}
		}
		if err := out.check(paths); err != nil {
			return err
		}
		sources, _, err := jobFlags.prepare(paths)
		if err != nil {
			return err
		}
		weeks, err := importers.ReadWeeks(sources, jobFlags.Options)
		if err != nil {
			return err
		}
		c.tell(weeks.Notes...)
		bar := newProgress(c.Err)
		f, err := forecast.Run(command.Context(), weeks, options, bar.set)
		if bar.clear(); err != nil {
			return err
		}
		return out.writeForecast(c, f)
	}
	return command
}

func (o *outputFlags) writeForecast(c Console, f *forecast.Forecast) (err error) {
	if slices.Contains(o.paths, "-") {
		err = f.Write(c.Out)
	} else {
		_, err = io.WriteString(c.Out, dossierText(f.Dossier()))
	}
	return errors.Join(err, o.each(c, func(path string) (written, warning string, err error) {
		if strings.EqualFold(filepath.Ext(path), ".json") {
			return path, "", save.With(path, f.Write)
		}
		warning, err = save.Dossier(path, f.Input.Job, f.Dossier(), o.choices)
		return path, warning, err
	}))
}

func dossierText(d report.Dossier) string {
	lines := []string{d.Title, d.Subtitle}
	for _, chapter := range d.Chapters {
		lines = slices.Concat(lines, []string{"", chapter.Title, figureLine(chapter.Figures)}, chapter.Findings)
		for _, t := range chapter.Tables {
			lines = append(lines, "", tabulate(append([][]string{t.Header}, t.Rows...)))
		}
	}
	return strings.TrimSpace(strings.Join(slices.Concat(lines, []string{""}, d.Notes), "\n")) + "\n"
}
