package outline

import (
	"fmt"
	"slices"
	"strings"

	"cuelang.org/go/cue/ast"
	"cuelang.org/go/cue/format"
	"cuelang.org/go/cue/literal"
	"cuelang.org/go/cue/token"
)

// Source returns an expression as CUE, on one line.
func Source(expression ast.Expr) string {
	text, _ := format.Node(expression) // it was parsed, so it can be printed
	return strings.Join(strings.Fields(strings.ReplaceAll(string(text), "\n", " ")), " ")
}

var kindWords = map[string]string{
	"int": "a whole number", "number": "a number", "float": "a number", "string": "text",
	"bool": "true or false", "_": "anything",
}

var boundWords = map[token.Token]string{
	token.GEQ: "at least", token.GTR: "above", token.LEQ: "at most", token.LSS: "below",
	token.NEQ: "other than", token.MAT: "of the form",
}

// definitionWords say better than their CUE what some definitions are.
var definitionWords = map[string]string{
	"#CityName": "up to 80 letters, digits, spaces, `.`, `-` and `_`, starting with a letter or digit and not ending in a space or `.`",
	"#Point":    "a point, [x, y] or {lat, lon}", "#File": "a file's path", "#Color": `a colour such as "#b5523b"`,
	"#Outline": "a list of 3 or more points", "#Route": "a list of 2 or more points",
}

// Describe says what an expression allows, as in "a number, at least 0 and at most 100".
// name, if not nil, may give other words for a definition.
func (s Schema) Describe(expression ast.Expr, name func(definition string) string) string {
	alternatives := operands(expression, token.OR)
	var phrases []string
	for _, alternative := range alternatives {
		if marked, ok := alternative.(*ast.UnaryExpr); ok && marked.Op == token.MUL {
			if alternative = marked.X; s.onlyDefault(alternative, alternatives) {
				continue
			}
		}
		if phrase := s.describeForm(alternative, name); !slices.Contains(phrases, phrase) {
			phrases = append(phrases, phrase)
		}
	}
	if last := len(phrases) - 1; last > 0 {
		return strings.Join(phrases[:last], ", ") + " or " + phrases[last]
	}
	return phrases[0]
}

// onlyDefault reports whether a default is an example of another alternative, and not a choice of its own.
func (s Schema) onlyDefault(value ast.Expr, alternatives []ast.Expr) bool {
	_, isChoice := stringOf(value)
	return slices.ContainsFunc(alternatives, func(other ast.Expr) bool {
		if marked, ok := other.(*ast.UnaryExpr); ok && marked.Op == token.MUL {
			return false
		}
		_, isLiteral := other.(*ast.BasicLit)
		isText := strings.HasPrefix(s.describeForm(other, nil), "text")
		return !isLiteral && (!isChoice || isText || Source(other)[0] == '#' && !s.isNumeric(other))
	})
}

func (s Schema) isNumeric(form ast.Expr) bool {
	return strings.Contains(s.describeForm(form, nil), " number")
}

func (s Schema) describeForm(form ast.Expr, name func(string) string) string {
	if reference, ok := form.(*ast.Ident); ok && s[reference.Name] != nil {
		if name != nil && name(reference.Name) != "" {
			return name(reference.Name)
		}
		if words := definitionWords[reference.Name]; words != "" {
			return words
		}
		return s.Describe(s[reference.Name].Value, name)
	}
	if fields, ok := s.Struct(form); ok {
		if fields.Each != nil && name != nil {
			return "by name, each " + s.Describe(fields.Each, name)
		}
		return "fields in braces"
	}
	if list, ok := ListOf(form); ok {
		return s.describeList(list, name)
	}
	kind, bounds := "", []string(nil)
	for _, conjunct := range operands(form, token.AND) {
		if bound, ok := conjunct.(*ast.UnaryExpr); ok && boundWords[bound.Op] != "" {
			if Source(bound.X) != `""` {
				bounds = append(bounds, boundWords[bound.Op]+" "+Source(bound.X))
			}
			if _, isText := stringOf(bound.X); kind == "" && isText {
				kind = "text"
			} else if kind == "" {
				kind = "a number"
			}
		} else if words := kindWords[Source(conjunct)]; words != "" {
			kind = words
		} else if conjunct != form {
			kind = s.Describe(conjunct, name)
		} else {
			kind = Source(conjunct)
		}
	}
	if bounds == nil {
		return kind
	}
	return kind + " (" + strings.Join(bounds, ", ") + ")"
}

func (s Schema) describeList(list List, name func(string) string) string {
	var elements []string
	for _, element := range append(slices.Clone(list.First), list.Rest) {
		if element != nil {
			elements = append(elements, s.Describe(element, name))
		}
	}
	each := "each "
	if elements = slices.Compact(elements); len(elements) != 1 {
		each = ""
	}
	count := ""
	if len(list.First) > 0 && list.Rest != nil {
		count = fmt.Sprintf(" of %d or more", len(list.First))
	} else if list.Rest == nil {
		count = fmt.Sprintf(" of %d", len(list.First))
	}
	return "a list" + count + ": " + each + strings.Join(elements, ", then ")
}

// Choices returns the strings that an expression names.
func (s Schema) Choices(expression ast.Expr) []string {
	var choices []string
	for _, form := range s.Forms(expression) {
		if choice, ok := stringOf(form); ok && !slices.Contains(choices, choice) {
			choices = append(choices, choice)
		}
	}
	return choices
}

func stringOf(expression ast.Expr) (string, bool) {
	basic, ok := expression.(*ast.BasicLit)
	if !ok || basic.Kind != token.STRING {
		return "", false
	}
	text, err := literal.Unquote(basic.Value)
	return text, err == nil
}
