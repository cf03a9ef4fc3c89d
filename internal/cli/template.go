package cli

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"cutplan/internal/save"
)

func (c Console) templateCommand() *cobra.Command {
	command := &cobra.Command{Use: "template KIND", Short: "Write a workbook to fill in: sheets, bars, lots or forecast"}
	path := command.Flags().StringP("output", "o", "", "the .xlsx `file` to write (default KIND.xlsx)")
	command.RunE = func(_ *cobra.Command, args []string) error {
		if len(args) != 1 || !slices.Contains([]string{"sheets", "bars", "lots", "forecast"}, args[0]) || *path != "" && !strings.EqualFold(filepath.Ext(*path), ".xlsx") {
			return fmt.Errorf("%w: name one kind (sheets, bars, lots or forecast), and with -o a file that ends in .xlsx", errUsage)
		}
		if *path == "" {
			*path = args[0] + ".xlsx"
		}
		if _, err := os.Stat(*path); err == nil { // it may have been filled in
			return fmt.Errorf("%s is already there: remove it, or give another name with -o", *path)
		}
		if err := save.Template(*path, args[0]); err != nil {
			return err
		}
		c.tell("Wrote " + *path)
		return nil
	}
	return command
}
