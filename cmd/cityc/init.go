package main

import (
	"fmt"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/cityc/cityc/internal/starter"
)

func init() { commands = append(commands, initCommand) }

func initCommand(*settings) *cobra.Command {
	command := &cobra.Command{
		Use:   "init [SPEC]",
		Short: "Write a starter spec, and the schema for editors",
		Long:  "Write a commented starter spec, by default city.cue, and the schema as a CUE module for editors.",
		Args:  cobra.MaximumNArgs(1),
	}
	schemaOnly := command.Flags().Bool("schema", false, "only write the schema, as after an upgrade")
	command.RunE = func(_ *cobra.Command, args []string) error {
		path := "city.cue"
		if len(args) > 0 {
			path = strings.TrimSuffix(args[0], ".cue") + ".cue"
		}
		if !*schemaOnly {
			if err := starter.WriteSpec(path, starter.Town); err != nil {
				return err
			}
			fmt.Printf("wrote %s; build it with `cityc build %[1]s`\n", path)
		}
		module, err := starter.WriteSchema(filepath.Dir(path))
		if err == nil {
			fmt.Printf("wrote the schema for editors to %s\n", module)
		}
		return err
	}
	return command
}
