package main

import (
	"context"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/cityc/cityc/compiler"
	"github.com/cityc/cityc/internal/diag"
)

func init() { commands = append(commands, checkCommand) }

func checkCommand(s *settings) *cobra.Command {
	command := &cobra.Command{
		Use:   "check SPEC...",
		Short: "Compare cities with their golden snapshots",
		Long: `Compare each city with its snapshot, and say what changed and where.
It exits 1 on a difference, a missing snapshot, or a snapshot that no spec claims.`,
		Example: "  cityc check cities/*.cue\n  cityc check cities/*.cue --update",
		Args:    cobra.MinimumNArgs(1),
	}
	var options compiler.CheckOptions
	sets := takesSpec(command)
	command.Flags().StringVar(&options.Golden, "golden", "golden", "the `folder` of snapshots")
	command.Flags().BoolVar(&options.Update, "update", false, "rewrite the snapshots")
	command.RunE = func(command *cobra.Command, paths []string) error {
		return s.withCompiler(func(w workspace) error {
			specs, err := loadDistinct(command.Context(), w, paths, *sets)
			if err != nil {
				return err
			}
			return check(command.Context(), w, specs, options)
		})
	}
	return command
}

// loadDistinct loads specs, and refuses two that would share a snapshot.
func loadDistinct(ctx context.Context, w workspace, paths, sets []string) ([]*compiler.Spec, error) {
	var specs []*compiler.Spec
	claimedBy := map[string]string{}
	for _, path := range paths {
		city, err := w.Load(ctx, path, sets...)
		if err != nil {
			return nil, err
		}
		folded := strings.ToLower(city.Name())
		if first := claimedBy[folded]; first == "" {
			specs, claimedBy[folded] = append(specs, city), path
		} else if first != path {
			return nil, diag.New("same-name", "%s and %s are both named %s, and would share a snapshot", first, path, city.Name()).
				Fix("give one another `name`")
		}
	}
	return specs, nil
}

func check(ctx context.Context, w workspace, specs []*compiler.Spec, options compiler.CheckOptions) error {
	failed := false
	for _, city := range specs {
		checked, err := w.Check(ctx, city, options)
		if err != nil {
			return err
		}
		w.warn(checked.Comparison.Warnings)
		name, folder := city.Name(), diag.Printable(checked.Folder)
		switch {
		case checked.Missing && options.Update:
			fmt.Printf("%s: wrote %s\n", name, folder)
		case checked.Missing:
			fmt.Printf("%s: the snapshot %s is missing; `cityc check --update` writes it\n", name, folder)
		case !checked.Comparison.Differs():
			fmt.Printf("%s: ok\n", name)
		case options.Update:
			fmt.Printf("%s\n%s: updated %s\n", checked.Comparison.Text(), name, folder)
		default:
			fmt.Printf("%s\n%s: differs from %s; if that is meant, run `cityc check --update`\n", checked.Comparison.Text(), name, folder)
		}
		failed = failed || checked.Comparison.Differs()
	}
	orphans, err := w.Orphans(ctx, options.Golden, specs)
	for _, orphan := range orphans {
		fmt.Printf("%s: orphan: no spec here has that name; delete the folder if its city is gone\n", diag.Printable(orphan))
	}
	if err == nil && !options.Update && (failed || orphans != nil) {
		return errDifferent
	}
	return err
}
