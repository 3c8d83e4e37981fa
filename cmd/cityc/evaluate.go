package main

import (
	"os"

	"github.com/spf13/cobra"

	"github.com/cityc/cityc/compiler"
)

const evaluateName = "evaluate-spec"

func init() { commands = append(commands, evaluateCommand) }

// evaluateCommand is the process in which cityc runs CUE, so that it can be stopped.
func evaluateCommand(*settings) *cobra.Command {
	return &cobra.Command{
		Use:              evaluateName,
		Hidden:           true,
		Args:             cobra.NoArgs,
		PersistentPreRun: func(*cobra.Command, []string) {}, // it needs no settings
		RunE: func(command *cobra.Command, _ []string) error {
			return compiler.ServeEvaluator(command.Context(), os.Stdin, os.Stdout)
		},
	}
}
