package cli

import (
	"bytes"
	"fmt"

	"github.com/spf13/cobra"

	"cutplan/importers"
	"cutplan/internal/report"
	"cutplan/internal/say"
	"cutplan/solver"
)

func (c Console) checkCommand() *cobra.Command {
	return &cobra.Command{
		Use: "check PLAN.json", Short: "Verify a plan, however it was made", Args: needFiles,
		RunE: func(_ *cobra.Command, paths []string) error {
			sources, err := importers.Load(paths...)
			if err != nil {
				return err
			}
			for i, source := range sources {
				if !bytes.HasPrefix(bytes.TrimSpace(source.Text()), []byte("{")) {
					return fmt.Errorf("%s is not a plan file: make one with “cutplan plan %[1]s -o plan.json”", paths[i])
				}
				plan, err := solver.ParsePlan(source.Text())
				if err != nil {
					return fmt.Errorf("%s: %w", paths[i], err)
				}
				r := report.Of(plan)
				c.tell(unplaced(r)...)
				if _, err := fmt.Fprintf(c.Out, "%s is a valid plan: %s on %s.\n", paths[i], say.Count(r.Placed, "piece"), r.Stocks(r.Summary.StockUsed)); err != nil {
					return err
				}
			}
			return nil
		},
	}
}
