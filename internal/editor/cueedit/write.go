package cueedit

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"cuelang.org/go/cue/ast"
	"cuelang.org/go/cue/literal"
)

// Struct is fields in the order in which they are written.
type Struct []Field

// Field is one entry of a Struct.
type Field struct {
	Name  string
	Value any
}

// longestLine is the most characters of a struct that is written on one line.
const longestLine = 120

var bareLabel = regexp.MustCompile(`^[a-zA-Z][a-zA-Z0-9_]*$`)

// reserved words would be misread as labels.
var reserved = []string{"package", "import", "for", "in", "if", "let", "null", "true", "false"}

func label(name string) string {
	if bareLabel.MatchString(name) && !slices.Contains(reserved, name) {
		return name
	}
	return literal.Label.Quote(name)
}

// labelWithin quotes a label that would capture a reference below a node. A quoted label declares no name.
func labelWithin(scope ast.Node, name string) string {
	if mentions(scope, name) {
		return literal.Label.Quote(name)
	}
	return label(name)
}

func field(path []string, value any, indent string) (text string) {
	for _, name := range path {
		text += label(name) + ": "
	}
	return text + write(value, indent)
}

// write returns a value as CUE, to stand on a line with an indent.
func write(value any, indent string) string {
	var texts []string
	switch value := value.(type) {
	case string:
		return literal.String.Quote(value)
	case float64:
		return strconv.FormatFloat(value, 'f', -1, 64)
	case []any:
		for _, element := range value {
			texts = append(texts, write(element, indent))
		}
		return "[" + strings.Join(texts, ", ") + "]"
	case Struct:
		nests := false
		for _, f := range value {
			_, isStruct := f.Value.(Struct)
			texts, nests = append(texts, field([]string{f.Name}, f.Value, indent+"\t")), nests || isStruct
		}
		if line := strings.Join(texts, ", "); !nests && len(line) <= longestLine {
			return "{" + line + "}"
		}
		return "{\n" + indent + "\t" + strings.Join(texts, "\n"+indent+"\t") + "\n" + indent + "}"
	}
	return fmt.Sprint(value)
}
