package cli

import (
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"cutplan/internal/report"
	"cutplan/solver"
)

func (c Console) patternsCommand() *cobra.Command {
	command := &cobra.Command{Use: "patterns FILE...", Short: "List a bar job's cutting patterns", Args: needFiles}
	flags := addJobFlags(command)
	command.RunE = func(_ *cobra.Command, paths []string) error {
		job, err := flags.read(c, paths)
		if err != nil {
			return err
		}
		patterns, all, err := solver.Patterns(job)
		if err != nil {
			return err
		}
		t := report.Patterns(job, patterns, all)
		_, err = io.WriteString(c.Out, fmt.Sprintf("%s\n\n%s\n", tabulate(append([][]string{t.Header}, t.Rows...)), t.Title))
		return err
	}
	return command
}
