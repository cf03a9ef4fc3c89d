package cli

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"cutplan/importers"
	"cutplan/internal/render/pages"
	"cutplan/internal/save"
	"cutplan/internal/say"
	"cutplan/solver/model"
)

// outputFlags say where a plan or a forecast goes.
type outputFlags struct {
	paths                  []string
	labels, font, language string
	choices                pages.Choices
}

func addOutputFlags(command *cobra.Command, usage string) *outputFlags {
	o, flags := new(outputFlags), command.Flags()
	flags.StringArrayVarP(&o.paths, "output", "o", nil, usage)
	flags.StringVar(&o.choices.Paper, "paper", "", "the PDF's `paper`: A4 or Letter (default Letter for a job in inches, else A4)")
	flags.StringVar(&o.font, "font", "", "a .ttf `file` for the PDF, for scripts that the built-in font lacks")
	flags.StringVar(&o.language, "language", "en", "the `language` of paper, drawings and workbooks: "+strings.Join(say.Languages, ", "))
	return o
}

// check finds what it can before the search, so that no time is lost to a slip.
func (o *outputFlags) check(inputs []string) error {
	switch err := o.choices.Check(new(model.Job)); {
	case err != nil:
		return fmt.Errorf("%w: %w", errUsage, err)
	case !slices.Contains(say.Languages, o.language):
		return fmt.Errorf("%w: the language %q is unknown: use %s", errUsage, o.language, strings.Join(say.Languages, ", "))
	case o.labels != "" && (!strings.EqualFold(filepath.Ext(o.labels), ".pdf") || slices.Contains(o.paths, o.labels)):
		return fmt.Errorf("%w: %s: give the labels a name of their own that ends in .pdf", errUsage, o.labels)
	}
	for _, path := range append(slices.Clone(o.paths), o.labels) {
		if path == "-" || path == "" {
			continue
		}
		if err := save.Check(path); errors.Is(err, save.ErrFormat) {
			return fmt.Errorf("%w: %w", errUsage, err)
		} else if err != nil {
			return err
		}
		if save.Replaces(path, inputs) {
			return fmt.Errorf("%w: %s is also being read: give the output another name", errUsage, path)
		}
	}
	if o.font == "" {
		return nil
	}
	font, err := importers.Load(o.font)
	if err == nil {
		o.choices.Font = font[0].Data
	}
	return err
}

// each saves the files in the chosen language, and tells of each.
func (o *outputFlags) each(c Console, write func(path string) (written, warning string, err error)) (err error) {
	say.Use(o.language)
	defer say.Use("en")
	for _, path := range append(slices.Clone(o.paths), o.labels) {
		if path == "-" || path == "" {
			continue
		}
		written, warning, failure := write(path)
		if err = errors.Join(err, failure); warning != "" {
			c.tell(warning)
		}
		if failure == nil {
			c.tell("Wrote " + written)
		}
	}
	return err
}
