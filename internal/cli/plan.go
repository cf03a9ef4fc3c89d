package cli

import (
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"cutplan/importers"
	"cutplan/internal/report"
	"cutplan/internal/save"
	"cutplan/render"
	"cutplan/solver"
	"cutplan/solver/model"
)

// outputFlags say where a plan goes.
type outputFlags struct {
	paths       []string
	paper, font string
	pdf         render.PDFOptions
}

func (c Console) planCommand() *cobra.Command {
	command := &cobra.Command{
		Use: "plan FILE...", Short: "Read a job, plan it, and write the plan", Args: needFiles,
		Example: "  cutplan plan kitchen.xlsx -o kitchen.pdf\n  cutplan plan parts.csv --sheet 2440x1220 --kerf 3.2 -o -",
	}
	jobFlags, options, out := addJobFlags(command), addSearchFlags(command), new(outputFlags)
	command.Flags().StringVar(&options.Method, "method", "auto", "how to plan: "+strings.Join(methodNames(), ", "))
	command.Flags().StringArrayVarP(&out.paths, "output", "o", nil, "a `file` to write (.pdf, .json, .xlsx, .csv, .svg, .png or .dxf), or - for the plan's JSON on stdout; repeatable")
	command.Flags().StringVar(&out.paper, "paper", "", "the PDF's `paper`: A4 or Letter (default Letter for a job in inches, else A4)")
	command.Flags().StringVar(&out.font, "font", "", "a .ttf `file` for the PDF, for scripts that the built-in font lacks")
	command.RunE = func(command *cobra.Command, paths []string) error {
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
		bar := newProgress(c.Err)
		plan, err := solver.Solve(command.Context(), job, *options, bar.reporter())
		bar.clear()
		if err != nil {
			return err
		}
		return out.write(c, plan)
	}
	return command
}

// check finds what it can before the search, so that no time is lost to a slip.
func (o *outputFlags) check(inputs []string) error {
	papers := map[string]render.Paper{"": "", "a4": render.A4, "letter": render.Letter}
	paper, known := papers[strings.ToLower(o.paper)]
	if o.pdf.Paper = paper; !known {
		return fmt.Errorf("%w: the paper %q is unknown: use A4 or Letter", errUsage, o.paper)
	}
	for _, path := range o.paths {
		if path == "-" {
			continue
		}
		if err := save.Check(path); errors.Is(err, save.ErrFormat) {
			return fmt.Errorf("%w: %w", errUsage, err)
		} else if err != nil {
			return err
		}
		if slices.ContainsFunc(inputs, func(input string) bool { return sameFile(input, path) }) {
			return fmt.Errorf("%w: %s is also being read: give the plan another name", errUsage, path)
		}
	}
	if o.font == "" {
		return nil
	}
	font, err := importers.Load(o.font)
	if err == nil {
		o.pdf.Font = font[0].Data
	}
	return err
}

func sameFile(a, b string) bool {
	first, errA := os.Stat(a)
	second, errB := os.Stat(b)
	return errA == nil && errB == nil && os.SameFile(first, second)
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
	for _, path := range o.paths {
		if path == "-" {
			continue
		}
		warning, failure := save.Plan(path, plan, o.pdf)
		if err = errors.Join(err, failure); warning != "" {
			c.tell(warning)
		}
		if failure == nil {
			c.tell("Wrote " + save.Written(path, plan))
		}
	}
	if err == nil && len(plan.Unplaced) > 0 {
		return errUnplaced
	}
	return err
}
