package main

import (
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"
)

// choice is a flag that picks one entry of a table.
type choice[T any] struct {
	table map[string]T
	name  string
}

// takesFormat adds --format, which starts as "text".
func takesFormat[T any](command *cobra.Command, table map[string]T) *choice[T] {
	format := &choice[T]{table, "text"}
	command.Flags().Var(format, "format", "one of "+strings.Join(format.names(), ", "))
	completeFlag(command, "format", format.names())
	return format
}

func (c *choice[T]) names() []string { return slices.Sorted(maps.Keys(c.table)) }
func (c *choice[T]) chosen() T       { return c.table[c.name] }
func (c *choice[T]) String() string  { return c.name }
func (c *choice[T]) Type() string    { return "name" }

func (c *choice[T]) Set(name string) error {
	if _, ok := c.table[name]; !ok {
		return fmt.Errorf("choose from %s", strings.Join(c.names(), ", "))
	}
	c.name = name
	return nil
}

func printJSON(value any) error {
	encoder := json.NewEncoder(os.Stdout)
	encoder.SetIndent("", "  ")
	return encoder.Encode(value)
}
