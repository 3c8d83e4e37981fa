package review

import (
	"fmt"
	"strings"
	"text/tabwriter"

	"github.com/cityc/cityc/internal/diag"
)

// How many rows a terminal is shown of each table, and of each list of features.
const (
	textRows       = 60
	textDetailRows = 10
)

// Text returns the report for a terminal. Long lists are cut short; JSON has them whole.
func (d *Diff) Text() string {
	var out strings.Builder
	table := tabwriter.NewWriter(&out, 0, 0, 2, ' ', 0)
	fmt.Fprintf(table, "%s → %s\n%s\n", diag.Printable(d.A.Label), diag.Printable(d.B.Label), diag.Printable(d.verdict()))
	for _, s := range d.sections() {
		fmt.Fprintf(table, "\n%s\n", diag.Printable(s.title))
		rows, rest := s.head(textDetailRows)
		if !s.detail {
			if rows, rest = s.head(textRows); len(s.columns) > 2 {
				rows = append([][]string{s.columns}, rows...)
			}
		}
		for _, row := range rows {
			fmt.Fprintf(table, "  %s\n", strings.Join(mapped(row, diag.Printable), "\t"))
		}
		if rest != "" {
			fmt.Fprintf(table, "  %s\n", rest)
		}
	}
	_ = table.Flush() // a Builder takes every write
	return strings.Join(mapped(strings.Split(out.String(), "\n"), func(line string) string { return strings.TrimRight(line, " ") }), "\n")
}

func mapped(texts []string, convert func(string) string) []string {
	converted := make([]string, len(texts))
	for i, text := range texts {
		converted[i] = convert(text)
	}
	return converted
}
