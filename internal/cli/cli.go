// Package cli is the command line.
package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"cutplan/importers"
	"cutplan/internal/version"
)

// The exit statuses.
const (
	exitDone = iota
	exitError
	exitUsage
	exitUnplaced
)

var (
	errUsage    = errors.New("wrong usage")
	errUnplaced = errors.New("something is unplaced")
)

// Console is the outside world, as the commands see it.
type Console struct {
	Out, Err io.Writer
	// OpenWindow shows the files, and returns when the window closes.
	OpenWindow func(ctx context.Context, paths []string) error
}

// tell writes a line for people, which scripts can ignore.
func (c Console) tell(lines ...string) {
	for _, line := range lines {
		_, _ = fmt.Fprintln(c.Err, line) // there is nowhere left to report a failure
	}
}

// Run carries out a command line, and returns its exit status.
func Run(ctx context.Context, args []string, console Console) int {
	root := console.rootCommand()
	root.AddCommand(console.planCommand(), console.importCommand(), console.checkCommand(), console.compareCommand(), console.benchCommand(), console.patternsCommand(), console.templateCommand(),
		console.stockCommand(), console.forecastCommand())
	root.SetArgs(append([]string{}, args...)) // given nil, cobra would read the process's own
	root.SetOut(console.Out)
	root.SetErr(console.Err)
	root.SetFlagErrorFunc(explainFlag)
	command, err := root.ExecuteContextC(ctx)
	switch {
	case err == nil:
		return exitDone
	case errors.Is(err, errUnplaced):
		return exitUnplaced
	case errors.Is(err, errUsage), errors.Is(err, importers.ErrOption):
		console.tell("cutplan: "+err.Error(), fmt.Sprintf("See “%s --help”.", command.CommandPath()))
		return exitUsage
	}
	console.tell("cutplan: " + err.Error())
	return exitError
}

func (c Console) rootCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "cutplan [FILE...]",
		Short: "Cutplan plans how to cut parts from stock with the least material.",
		Long: "Cutplan plans how to cut parts from stock with the least material.\n" +
			"With no command it opens the window. FILE is .xlsx, .csv, .tsv, .txt or .json.",
		Version:       version.Number,
		SilenceErrors: true, SilenceUsage: true, SuggestionsMinimumDistance: 2,
		CompletionOptions: cobra.CompletionOptions{HiddenDefaultCmd: true},
		Args: func(command *cobra.Command, args []string) error {
			if len(args) == 0 || filepath.Ext(args[0]) != "" {
				return nil
			}
			if _, err := os.Stat(args[0]); err == nil {
				return nil
			}
			if args[0] == "version" {
				return fmt.Errorf("%w: there is no command %q: did you mean --version?", errUsage, args[0])
			}
			if near := command.SuggestionsFor(args[0]); len(near) > 0 {
				return fmt.Errorf("%w: there is no command %q: did you mean %s?", errUsage, args[0], strings.Join(near, " or "))
			}
			return fmt.Errorf("%w: %q is neither a command nor a file", errUsage, args[0])
		},
		RunE: func(command *cobra.Command, paths []string) error { return c.OpenWindow(command.Context(), paths) },
	}
}

// explainFlag suggests the flag that was meant by --sheets, --thread or -sheet.
func explainFlag(command *cobra.Command, err error) error {
	var near []string
	if unknown, ok := errors.AsType[*pflag.NotExistError](err); ok {
		typed, _, _ := strings.Cut(cmp.Or(unknown.GetSpecifiedShortnames(), unknown.GetSpecifiedName()), "=")
		command.Flags().VisitAll(func(flag *pflag.Flag) {
			if len(typed) > 2 && (strings.HasPrefix(flag.Name, typed) || strings.HasPrefix(typed, flag.Name)) {
				near = append(near, "--"+flag.Name)
			}
		})
	}
	if near == nil {
		return fmt.Errorf("%w: %w", errUsage, err)
	}
	return fmt.Errorf("%w: %w: did you mean %s?", errUsage, err, strings.Join(near, " or "))
}

func needFiles(command *cobra.Command, args []string) error {
	if len(args) == 0 {
		return fmt.Errorf("%w: name a file to read", errUsage)
	}
	if slices.Contains(args, "x") && command.Flags().Changed("sheet") {
		return fmt.Errorf("%w: write the sheet's size without spaces, as 2440x1220", errUsage)
	}
	return nil
}
