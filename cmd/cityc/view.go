package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/cityc/cityc/compiler"
	"github.com/cityc/cityc/internal/viewer"
)

func init() { commands = append(commands, viewCommand) }

func viewCommand(s *settings) *cobra.Command {
	command := &cobra.Command{
		Use:     "view SPEC",
		Short:   "Open a city in the browser",
		Example: "  cityc view cities/istanbul.cue",
		Args:    cobra.ExactArgs(1),
	}
	var options compiler.ViewOptions
	sets := takesSpec(command)
	command.Flags().StringVar(&options.Addr, "addr", viewer.DefaultAddr, "listen on this `HOST:PORT`; port 0 picks a free one")
	command.RunE = func(command *cobra.Command, args []string) error {
		options.Sets = *sets
		return s.withCompiler(func(w workspace) error {
			options.Listening = func(address string, warnings []compiler.Diagnostic) {
				w.warn(warnings)
				fmt.Println(address)
			}
			return w.View(command.Context(), args[0], options)
		})
	}
	return command
}
