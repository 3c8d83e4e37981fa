package main

import (
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"github.com/cityc/cityc/compiler"
	"github.com/cityc/cityc/internal/diag"
)

// What explain shows unless it is asked for all.
const (
	actionsPerStage  = 4
	reasonsPerAction = 6
)

func init() { commands = append(commands, explainCommand) }

func explainCommand(s *settings) *cobra.Command {
	command := &cobra.Command{
		Use:   "explain SPEC",
		Short: "Say what a build would run, and why",
		Long: `Say what a build would run, and what has changed since the spec's last build.
To know where a change stops spreading, it runs those actions, but keeps nothing.`,
		Args: cobra.ExactArgs(1),
	}
	all := command.Flags().Bool("all", false, "list every action and reason")
	command.RunE = withActions(s, command, func(actions []compiler.Action) {
		running := slices.DeleteFunc(inStageOrder(actions), func(action compiler.Action) bool { return !action.Ran })
		fmt.Printf("%d of %d actions would run\n", len(running), len(actions))
		for stage := range stagesOf(running) {
			printSome(stage, actionsPerStage, *all, "… and %d more of "+stage[0].Stage+"\n", func(action compiler.Action) {
				fmt.Println(diag.Printable(action.Name()))
				printSome(action.Reasons, reasonsPerAction, *all, "  … and %d more\n", func(reason string) {
					fmt.Println("  " + diag.Printable(reason))
				})
			})
		}
	})
	return command
}

func printSome[T any](items []T, most int, all bool, restFormat string, printOne func(T)) {
	for i, item := range items {
		if i == most && !all {
			fmt.Printf(restFormat, len(items)-most)
			return
		}
		printOne(item)
	}
}

// withActions adds the flags that shape a graph, and returns a run that hands its actions to show.
func withActions(s *settings, command *cobra.Command, show func([]compiler.Action)) func(*cobra.Command, []string) error {
	sets, emit := takesSpec(command), takesEmit(command)
	return func(command *cobra.Command, args []string) error {
		return s.withCompiler(func(w workspace) error {
			city, err := w.Load(command.Context(), args[0], *sets...)
			if err != nil {
				return err
			}
			actions, err := w.Explain(command.Context(), city, *emit...)
			if w.progress.finish(); err == nil {
				show(actions)
			}
			return err
		})
	}
}
