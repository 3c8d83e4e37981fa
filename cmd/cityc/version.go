package main

import (
	"fmt"
	"runtime"

	"github.com/spf13/cobra"

	"github.com/cityc/cityc/internal/identity"
)

func init() { commands = append(commands, versionCommand) }

func versionCommand(*settings) *cobra.Command {
	return &cobra.Command{
		Use:   "version",
		Short: "Print the version, and the identity under which results are cached",
		Args:  cobra.NoArgs,
		Run: func(*cobra.Command, []string) {
			arithmetic := "portable"
			if identity.Fuses() {
				arithmetic = "fused; install with `make install` for the same bytes as other machines"
			}
			fmt.Printf("cityc %s %s %s/%s\ncode: %s\narithmetic: %s\n",
				identity.Version(), runtime.Version(), runtime.GOOS, runtime.GOARCH, identity.Code(), arithmetic)
		},
	}
}
