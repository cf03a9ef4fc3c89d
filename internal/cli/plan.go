package cli

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"cutplan/internal/render/pages"
	"cutplan/internal/report"
	"cutplan/internal/save"
	"cutplan/solver"
	"cutplan/solver/model"
)

func (c Console) planCommand() *cobra.Command {
	command := &cobra.Command{
		Use: "plan FILE...", Short: "Read a job, plan it, and write the plan", Args: needFiles,
		Example: "  cutplan plan kitchen.xlsx -o kitchen.pdf\n  cutplan plan parts.csv --sheet 2440x1220 --kerf 3.2 -o -\n  cutplan plan parts.csv --from-stock -o plan.json --labels labels.pdf",
	}
	jobFlags, options, flags := addJobFlags(command), addSearchFlags(command), command.Flags()
	out := addOutputFlags(command, "a `file` to write (.pdf, .json, .xlsx, .csv, .svg, .png or .dxf), or - for the plan's JSON on stdout; repeatable")
	flags.StringVar(&options.Method, "method", "auto", "how to plan: "+strings.Join(methodNames(), ", "))
	flags.StringSliceVar(&out.choices.Pages, "pages", nil, "the PDF's `pages`: "+strings.Join(pages.Kinds, ", ")+" (default all but the tick list of parts)")
	flags.StringVar(&out.labels, "labels", "", "a .pdf `file` for a label for each piece and offcut")
	flags.StringVar(&out.choices.LabelSheet, "label-sheet", "", "the labels' `sheet`: "+labelSheets()+" (default L7160 on A4, 5160 on Letter)")
	flags.IntVar(&out.choices.FirstLabel, "first-label", 1, "the `position` to start at on a part-used sheet of labels")
	command.RunE = func(command *cobra.Command, paths []string) error {
		started := time.Now()
		if err := errors.Join(checkSearch(options), out.check(paths)); err != nil {
			return err
		}
		job, err := jobFlags.read(c, paths)
		if err != nil {
			return err
		}
		for _, path := range out.paths {
			if err := save.Suits(path, job); err != nil {
				return fmt.Errorf("%w: %w", errUsage, err)
			}
		}
		// The time is for the whole job, so the reading counts.
		options.Time = max(options.Time/20, options.Time-time.Since(started))
		bar := newProgress(c.Err)
		plan, err := solver.Solve(command.Context(), job, *options, bar.reporter())
		bar.clear()
		if err != nil {
			return err
		}
		c.tell(plan.Warnings...)
		return out.write(c, plan)
	}
	return command
}

func labelSheets() string {
	var names []string
	for _, sheet := range pages.LabelSheets {
		names = append(names, sheet.Name)
	}
	return strings.Join(names, ", ")
}

func (o *outputFlags) write(c Console, plan *model.Plan) error {
	r := report.Of(plan)
	var err error
	if slices.Contains(o.paths, "-") {
		c.tell(unplaced(r)...)
		err = plan.Write(c.Out)
	} else {
		_, err = io.WriteString(c.Out, summary(r, len(o.paths) == 0))
	}
	err = errors.Join(err, o.each(c, func(path string) (written, warning string, err error) {
		if path != o.labels {
			warning, err = save.Plan(path, plan, o.choices)
			return save.Written(path, plan), warning, err
		}
		labels, err := o.choices.PieceLabels(plan)
		if err == nil {
			warning, err = save.PDF(path, labels)
		}
		return path, warning, err
	}))
	if err == nil && len(plan.Unplaced) > 0 {
		return errUnplaced
	}
	return err
}
