// Package cli is the command line.
package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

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
	root.SetFlagErrorFunc(func(_ *cobra.Command, err error) error { return fmt.Errorf("%w: %w", errUsage, err) })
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
			if near := command.SuggestionsFor(args[0]); len(near) > 0 {
				return fmt.Errorf("%w: there is no command %q: did you mean %s?", errUsage, args[0], strings.Join(near, " or "))
			}
			return fmt.Errorf("%w: %q is neither a command nor a file", errUsage, args[0])
		},
		RunE: func(command *cobra.Command, paths []string) error { return c.OpenWindow(command.Context(), paths) },
	}
}

func needFiles(_ *cobra.Command, args []string) error {
	if len(args) == 0 {
		return fmt.Errorf("%w: name a file to read", errUsage)
	}
	return nil
}
