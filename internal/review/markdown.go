package review

import (
	"fmt"
	"strings"

	"github.com/cityc/cityc/internal/diag"
)

const (
	// CommentLimit is the most characters in a GitHub comment. Reports keep to it in bytes, which is stricter.
	CommentLimit = 65536
	longestCell  = 200 // characters
	openRows     = 10  // a longer list of features starts folded
)

// Markdown returns the report as a comment for a pull request. It shows as
// many rows as fit, and counts the rest.
func (d *Diff) Markdown() string {
	sections := d.sections()
	tables, rows, detailRows := len(sections), 200, 50
	for {
		text := d.markdown(sections, tables, rows, detailRows)
		switch {
		case len(text) <= CommentLimit:
			return text
		case detailRows > 3:
			detailRows /= 2
		case tables > 0 && sections[tables-1].detail:
			tables -= 1 + (tables-1)/16
		default: // ends, since with no rows the few tables that are left are short
			rows /= 2
		}
	}
}

func (d *Diff) markdown(sections []section, tables, mostRows, mostDetailRows int) string {
	var out strings.Builder
	fmt.Fprintf(&out, "### City diff: %s → %s\n\n%s\n", plain(d.A.Label), plain(d.B.Label), plain(d.verdict()))
	for _, s := range sections[:tables] {
		rows, rest := s.head(mostRows)
		if s.detail {
			rows, rest = s.head(mostDetailRows)
		}
		folded := s.detail && len(s.rows) > openRows
		fmt.Fprintf(&out, "\n#### %s\n\n", plain(s.title))
		if folded {
			fmt.Fprintf(&out, "<details><summary>%s changes</summary>\n\n", numbers.Sprint(len(s.rows)))
		}
		fmt.Fprintf(&out, "| %s |\n|%s\n", strings.Join(s.columns, " | "), strings.Repeat("---|", len(s.columns)))
		for _, row := range rows {
			fmt.Fprintf(&out, "| %s |\n", strings.Join(mapped(row, plain), " | "))
		}
		if rest != "" {
			fmt.Fprintf(&out, "\n%s\n", rest)
		}
		if folded {
			out.WriteString("\n</details>\n")
		}
	}
	if tables < len(sections) {
		fmt.Fprintf(&out, "\n… and %d more lists. `--format json` has every change.\n", len(sections)-tables)
	}
	return out.String()
}

// inert stops Markdown and HTML by escapes. GitHub finds mentions, references,
// emoji and bare links after it has undone those, so a word joiner breaks them.
var inert = strings.NewReplacer(
	`\`, `\\`, "`", "\\`", "*", `\*`, "_", `\_`, "[", `\[`, "]", `\]`, "|", `\|`, "~", `\~`, "$", `\$`, "!", `\!`,
	"&", "&amp;", "<", "&lt;", ">", "&gt;",
	"@", "@&#8288;", "#", "\\#&#8288;", ": ", ": ", ":", ":&#8288;", "www.", "www&#8288;.", "GH-", "GH&#8288;-",
)

// plain makes text show as itself in a heading or a table's cell.
func plain(text string) string {
	if runes := []rune(text); len(runes) > longestCell {
		return inert.Replace(diag.Printable(string(runes[:longestCell]))) + "…"
	}
	return inert.Replace(diag.Printable(text))
}
