package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/cityc/cityc/internal/starter"
)

func init() { commands = append(commands, initCommand) }

func initCommand(*settings) *cobra.Command {
	command := &cobra.Command{
		Use:   "init [FILE] [SPEC]",
		Short: "Write a starter spec, or one for a map or drawing",
		Long: "Write a commented spec, by default city.cue, and the schema as a CUE module for editors.\n" +
			"Given a FILE of OpenStreetMap data, GeoJSON, a shapefile or DXF, list its layers and attributes,\n" +
			"and write a spec that builds it.",
		Args: cobra.MaximumNArgs(2),
	}
	schemaOnly := command.Flags().Bool("schema", false, "only write the schema, as after an upgrade")
	command.RunE = func(_ *cobra.Command, args []string) error {
		dataPath, path := "", "city.cue"
		if len(args) == 2 || len(args) == 1 && namesData(args[0]) {
			dataPath, args = args[0], args[1:]
		}
		if len(args) > 0 {
			path = strings.TrimSuffix(args[0], ".cue") + ".cue"
		}
		if !*schemaOnly {
			if err := writeStarter(path, dataPath); err != nil {
				return err
			}
		}
		module, err := starter.WriteSchema(filepath.Dir(path))
		if err == nil {
			fmt.Printf("wrote the schema for editors to %s\n", module)
		}
		return err
	}
	return command
}

// namesData tells a data file from a spec, whose name ends in .cue or has no extension.
func namesData(path string) bool {
	info, err := os.Stat(path)
	return filepath.Ext(path) != ".cue" && (filepath.Ext(path) != "" || err == nil && !info.IsDir())
}

func writeStarter(path, dataPath string) error {
	body := starter.Town
	if dataPath != "" {
		data, err := starter.Examine(dataPath)
		if err != nil {
			return err
		}
		fmt.Println(data.Listing())
		body = data.Body(path)
	}
	if err := starter.WriteSpec(path, body); err != nil {
		return err
	}
	fmt.Printf("wrote %s; build it with `cityc build %[1]s`\n", path)
	return nil
}
