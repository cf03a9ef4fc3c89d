package cli

import (
	"fmt"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"cutplan/internal/save"
)

func (c Console) importCommand() *cobra.Command {
	command := &cobra.Command{
		Use: "import FILE...", Short: "Print the job as JSON; what was guessed or skipped goes to stderr", Args: needFiles,
		Example: "  cutplan import parts.csv stock.csv\n  cutplan import parts.csv --column length=C -o job.xlsx",
	}
	flags, output := addJobFlags(command), command.Flags().StringP("output", "o", "-", "a .xlsx or .json `file` to write the job to")
	command.RunE = func(_ *cobra.Command, paths []string) error {
		extension := strings.ToLower(filepath.Ext(*output))
		if *output != "-" && extension != ".xlsx" && extension != ".json" || save.Replaces(*output, paths) {
			return fmt.Errorf("%w: %s: give the job a name that ends in .xlsx or .json, and is not being read", errUsage, *output)
		}
		if *output != "-" {
			if err := save.Check(*output); err != nil {
				return err
			}
		}
		job, err := flags.read(c, paths)
		if err != nil {
			return err
		}
		if *output == "-" {
			return job.Write(c.Out)
		}
		if err = save.Job(*output, job); err == nil {
			c.tell("Wrote " + *output)
		}
		return err
	}
	return command
}
