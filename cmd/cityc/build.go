package main

import (
	"context"
	"fmt"
	"time"

	"github.com/spf13/cobra"

	"github.com/cityc/cityc/compiler"
	"github.com/cityc/cityc/internal/diag"
)

func init() { commands = append(commands, buildCommand) }

// buildRequest is what the command line asks of one build.
type buildRequest struct {
	path    string
	sets    []string
	options compiler.BuildOptions
	json    bool
}

func buildCommand(s *settings) *cobra.Command {
	command := &cobra.Command{
		Use:     "build SPEC",
		Short:   "Build a city",
		Example: "  cityc build cities/istanbul.cue\n  cityc build town.cue --emit glb,plan --set seed=3 -o out/third",
		Args:    cobra.ExactArgs(1),
	}
	var request buildRequest
	sets, emit, flags := takesSpec(command), takesEmit(command), command.Flags()
	flags.StringVarP(&request.options.Dir, "out", "o", "", "output `folder` (default: out/<name>)")
	flags.BoolVar(&request.options.Verify, "verify", false, "run cached actions too, and fail if a result differs")
	flags.BoolVar(&request.options.Strict, "strict", false, "fail on a warning")
	flags.BoolVar(&request.json, "json", false, "print the result as JSON")
	watch := flags.Bool("watch", false, "build again whenever the spec, an import or a data file changes")
	command.RunE = func(command *cobra.Command, args []string) error {
		request.path, request.sets, request.options.Emit = args[0], *sets, *emit
		return s.withCompiler(func(w workspace) error {
			if !*watch {
				return request.build(command.Context(), w)
			}
			return w.Watch(command.Context(), func(ctx context.Context, c *compiler.Compiler) error {
				return request.build(ctx, workspace{c, w.progress})
			}, func(err error) { w.report(nil, err) })
		})
	}
	return command
}

func (r buildRequest) build(ctx context.Context, w workspace) error {
	started := time.Now()
	city, err := w.Load(ctx, r.path, r.sets...)
	if err != nil {
		return err
	}
	report, err := w.Build(ctx, city, r.options)
	if err != nil {
		return err
	}
	w.warn(report.Warnings)
	if r.json {
		return printJSON(report)
	}
	contents := counted(len(report.Files)+1, "file")
	if buildings, planned := report.Counts["buildings"]; planned {
		contents = counted(buildings, "building") + ", " + contents
	}
	fmt.Printf("%s: %s in %s (ran %d of %d actions, %.1f s)\n", city.Name(), contents, diag.Printable(report.Dir),
		report.Actions.Ran, report.Actions.Total, time.Since(started).Seconds())
	return nil
}

func counted(count int, noun string) string {
	if count == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", count, noun)
}
