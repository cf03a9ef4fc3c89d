package cli

import "github.com/spf13/cobra"

func (c Console) importCommand() *cobra.Command {
	command := &cobra.Command{
		Use: "import FILE...", Short: "Print the job as JSON; what was guessed or skipped goes to stderr", Args: needFiles,
	}
	flags := addJobFlags(command)
	command.RunE = func(_ *cobra.Command, paths []string) error {
		job, err := flags.read(c, paths)
		if err != nil {
			return err
		}
		return job.Write(c.Out)
	}
	return command
}
