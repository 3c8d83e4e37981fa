package main

import (
	"fmt"
	"os"
	"os/exec"
	"runtime"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/cityc/cityc/compiler"
	"github.com/cityc/cityc/internal/viewer"
)

func init() { commands = append(commands, viewCommand) }

func viewCommand(s *settings) *cobra.Command {
	command := &cobra.Command{
		Use:   "view SPEC",
		Short: "Open a city in the browser, and keep it current",
		Long: `Open a city in the browser, and rebuild it whenever the spec, an import or a data
file is saved. With --diff, compare two cities, given as for cityc diff.`,
		Example: "  cityc view cities/istanbul.cue\n  cityc view --diff HEAD:town.cue town.cue",
	}
	var options compiler.ViewOptions
	sets, flags := takesSpec(command), command.Flags()
	flags.StringVar(&options.Addr, "addr", viewer.DefaultAddr, "listen on this `HOST:PORT`; port 0 picks a free one")
	compare := flags.Bool("diff", false, "compare two cities, A and B")
	noOpen := flags.Bool("no-open", false, "only print the address")
	command.Args = func(command *cobra.Command, args []string) error {
		if *compare {
			return cobra.ExactArgs(2)(command, args)
		}
		return cobra.ExactArgs(1)(command, args)
	}
	command.RunE = func(command *cobra.Command, args []string) error {
		if options.Sets = *sets; *compare {
			options.Before = args[0]
		}
		options.Listening = func(address string) {
			fmt.Println(address)
			if !*noOpen && term.IsTerminal(int(os.Stdout.Fd())) {
				fmt.Fprintln(os.Stderr, "Watching for changes. Ctrl+C stops.")
				go openBrowser(address)
			}
		}
		return s.withCompiler(func(w workspace) error {
			options.Report = w.report
			return w.View(command.Context(), args[len(args)-1], options)
		})
	}
	return command
}

// openBrowser does its best. The address has been printed for when it cannot.
func openBrowser(address string) {
	switch {
	case runtime.GOOS == "darwin":
		_ = exec.Command("open", address).Run()
	case runtime.GOOS == "windows":
		_ = exec.Command("rundll32", "url.dll,FileProtocolHandler", address).Run()
	case os.Getenv("DISPLAY")+os.Getenv("WAYLAND_DISPLAY") != "": // else a text browser would take the terminal
		_ = exec.Command("xdg-open", address).Run()
	}
}
