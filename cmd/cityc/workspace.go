package main

import (
	"errors"
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"github.com/cityc/cityc/compiler"
	"github.com/cityc/cityc/internal/diag"
)

// workspace is an open compiler with the display of its progress.
type workspace struct {
	*compiler.Compiler
	progress *progress
}

// withCompiler opens a compiler for the length of a command.
func (s *settings) withCompiler(work func(workspace) error) error {
	options, err := s.compilerOptions()
	if err != nil {
		return err
	}
	delayFirstCollection()
	useProcessors(options.Jobs)
	display := newProgress(s.GetBool("quiet"))
	options.Progress = display.update
	c, err := compiler.Open(options)
	if err != nil {
		return err
	}
	err = work(workspace{c, display})
	display.finish()
	if closing := c.Close(); err == nil || errors.Is(err, errDifferent) && closing != nil {
		return closing
	}
	return err
}

// warn ends the display of progress, and prints warnings.
func (w workspace) warn(warnings []compiler.Diagnostic) {
	w.progress.finish()
	for _, warning := range warnings {
		fmt.Fprintln(os.Stderr, warning.Text("warning"))
	}
}

// report is warn for a command that outlasts its errors.
func (w workspace) report(warnings []compiler.Diagnostic, err error) {
	if w.warn(warnings); err != nil {
		fmt.Fprintln(os.Stderr, diag.From(err))
	}
}

// takesSpec completes a command's arguments with CUE files, and adds --set.
func takesSpec(command *cobra.Command) (sets *[]string) {
	command.ValidArgsFunction = cobra.FixedCompletions([]string{"cue"}, cobra.ShellCompDirectiveFilterFileExt)
	return command.Flags().StringArray("set", nil, "replace one value of the spec, as `PATH=VALUE`; may be repeated")
}

// takesEmit adds --emit.
func takesEmit(command *cobra.Command) (outputs *[]string) {
	outputs = command.Flags().StringSlice("emit", nil, fmt.Sprintf("a `list` of outputs from %v (default: the spec's emit)", compiler.Outputs()))
	completeFlag(command, "emit", compiler.Outputs())
	return outputs
}

func completeFlag(command *cobra.Command, name string, choices []string) {
	cobra.CheckErr(command.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(choices, cobra.ShellCompDirectiveNoFileComp)))
}
