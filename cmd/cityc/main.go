// Command cityc builds cities from CUE specs.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/cityc/cityc/internal/diag"
)

// The exit codes.
const (
	exitDone      = 0
	exitDifferent = 1
	exitError     = 2
)

// errDifferent ends a command that has found differences, and has already said which.
var errDifferent = errors.New("differences found")

// commands holds every command's constructor. Each file enters its own.
var commands []func(*settings) *cobra.Command

func main() { os.Exit(run()) }

func run() int {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	context.AfterFunc(ctx, stop) // a second signal ends the process at once

	s := newSettings()
	command, err := rootCommand(s).ExecuteContextC(ctx)
	switch {
	case err == nil:
		return exitDone
	case errors.Is(err, errDifferent):
		return exitDifferent
	case ctx.Err() != nil:
		fmt.Fprintln(os.Stderr, "interrupted")
	case !s.wasRead: // the fault is in the command line itself
		fmt.Fprintf(os.Stderr, "error: %v\nSee `%s --help`.\n", err, command.CommandPath())
	default:
		fmt.Fprintln(os.Stderr, diag.From(err))
	}
	return exitError
}

func rootCommand(s *settings) *cobra.Command {
	root := &cobra.Command{
		Use:   "cityc",
		Short: "A build system for cities",
		Long: `cityc compiles a CUE spec into a city, through a cached graph of stages.
The same spec gives the same bytes, and a small edit gives a small diff.

Exit codes: 0 done, 1 differences found, 2 error.`,
		Example:       "  cityc init town.cue\n  cityc build town.cue",
		SilenceErrors: true,
		SilenceUsage:  true,
		PersistentPreRunE: func(command *cobra.Command, _ []string) error {
			return s.read(command)
		},
	}
	s.addFlags(root)
	for _, construct := range commands {
		root.AddCommand(construct(s))
	}
	return root
}
