package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/cityc/cityc/compiler"
)

func init() { commands = append(commands, diffCommand) }

var diffFormats = map[string]func(*compiler.Comparison) error{
	"text":     func(c *compiler.Comparison) error { return printText(c.Text()) },
	"markdown": func(c *compiler.Comparison) error { return printText(c.Markdown()) },
	"json":     func(c *compiler.Comparison) error { return printJSON(c) },
}

func printText(text string) error {
	_, err := fmt.Print(text)
	return err
}

func diffCommand(s *settings) *cobra.Command {
	command := &cobra.Command{
		Use:   "diff A B",
		Short: "Say what differs between two cities",
		Long: `Say what differs between two cities. Each side is a spec, a snapshot's folder, or
REV:path for either of those in a Git commit. --set applies to B.`,
		Example: "  cityc diff HEAD:town.cue town.cue\n  cityc diff origin/main...:town.cue town.cue --format markdown -o pictures\n" +
			"  cityc diff town.cue town.cue --set density=80",
		Args: cobra.ExactArgs(2),
	}
	var options compiler.DiffOptions
	sets, format := takesSpec(command), takesFormat(command, diffFormats)
	command.Flags().StringVarP(&options.Pictures, "out", "o", "", "write a map of the changes, and views before and after, to this `folder`")
	exitCode := command.Flags().Bool("exit-code", false, "exit 1 when the cities differ")
	command.RunE = func(command *cobra.Command, sides []string) error {
		options.Sets = *sets
		return s.withCompiler(func(w workspace) error {
			comparison, err := w.Diff(command.Context(), sides[0], sides[1], options)
			if err != nil {
				return err
			}
			w.warn(comparison.Warnings)
			if err = format.chosen()(comparison); err == nil && *exitCode && comparison.Differs() {
				return errDifferent
			}
			return err
		})
	}
	return command
}
