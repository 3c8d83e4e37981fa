package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/cityc/cityc/internal/diag"
)

func init() { commands = append(commands, vetCommand) }

func vetCommand(s *settings) *cobra.Command {
	command := &cobra.Command{
		Use:   "vet SPEC...",
		Short: "Validate specs without building them",
		Args:  cobra.MinimumNArgs(1),
	}
	sets := takesSpec(command)
	command.RunE = func(command *cobra.Command, paths []string) error {
		return s.withCompiler(func(w workspace) error {
			var faults diag.List
			for _, path := range paths {
				spec, err := w.Load(command.Context(), path, *sets...)
				if err == nil {
					err = w.Vet(command.Context(), spec)
				}
				if err != nil {
					faults = append(faults, diag.From(err)...)
				} else {
					fmt.Printf("%s: ok\n", diag.Printable(path))
				}
			}
			if faults != nil {
				return faults
			}
			return nil
		})
	}
	return command
}
