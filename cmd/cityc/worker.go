package main

import (
	"github.com/spf13/cobra"

	"github.com/cityc/cityc/internal/worker"
)

func init() { commands = append(commands, workerCommand) }

func workerCommand(s *settings) *cobra.Command {
	return &cobra.Command{
		Use:    worker.Command,
		Short:  "Run the actions that a remote executor has laid in the current folder",
		Hidden: true,
		Args:   cobra.NoArgs,
		// The settings of a worker's machine are nothing to the job.
		PersistentPreRun: func(*cobra.Command, []string) { s.wasRead = true },
		RunE:             func(*cobra.Command, []string) error { return worker.Serve(".") },
	}
}
