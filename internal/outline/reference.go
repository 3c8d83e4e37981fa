package outline

import (
	"fmt"
	"slices"
	"strings"

	"cuelang.org/go/cue/ast"
	"cuelang.org/go/cue/token"
)

const referenceHeader = `# Spec reference

Every field of a spec. This page is generated from the CUE files in schema/ by ` + "`make docs`" + `.
[Writing a spec](specs.md) explains files, imports, points and ` + "`--set`" + `.
`

// Reference returns every field that #City allows as Markdown, and the fields that lack a comment or a default.
func (s Schema) Reference() (markdown string, undocumented []string) {
	r := reference{schema: s, sections: []string{"#City"}}
	r.text.WriteString(referenceHeader)
	for i := 0; i < len(r.sections); i++ { // writing one section may call for more
		definition := s[r.sections[i]]
		fmt.Fprintf(&r.text, "\n## %s\n\n", r.sections[i][1:])
		if comment := Comment(definition); comment != "" {
			r.text.WriteString(comment + "\n\n")
		}
		r.text.WriteString("| Field | Allows | Default | Meaning |\n|---|---|---|---|\n")
		r.rows(r.sections[i], "", definition.Value)
	}
	return r.text.String(), r.undocumented
}

type reference struct {
	schema       Schema
	sections     []string
	text         strings.Builder
	undocumented []string
}

// rows writes the fields of a struct, and of the nameless structs within it.
func (r *reference) rows(section, prefix string, expression ast.Expr) {
	for _, form := range operands(expression, token.OR) {
		if _, named := form.(*ast.Ident); named {
			continue
		}
		if list, ok := ListOf(form); ok && list.Rest != nil {
			r.rows(section, strings.TrimSuffix(prefix, ".")+"[].", list.Rest)
		}
		fields, _ := r.schema.Struct(form)
		for _, field := range fields.Fields {
			r.row(section, prefix+Label(field), field)
			r.rows(section, prefix+Label(field)+".", field.Value)
		}
		if fields.Each != nil {
			r.rows(section, prefix+"NAME.", fields.Each)
		}
	}
}

func (r *reference) row(section, name string, field *ast.Field) {
	meaning, stated, _ := strings.Cut(Comment(field), "Default: ")
	fallback := r.fallback(field, strings.TrimSuffix(stated, "."))
	if meaning == "" || fallback == "" {
		r.undocumented = append(r.undocumented, section+"."+name)
	}
	cells := []string{"`" + name + "`", r.schema.Describe(field.Value, r.link), fallback, strings.TrimSpace(meaning)}
	for _, cell := range cells {
		r.text.WriteString("| " + strings.ReplaceAll(cell, "|", `\|`) + " ")
	}
	r.text.WriteString("|\n")
}

// fallback says what holds when a field is left out.
func (r *reference) fallback(field *ast.Field, stated string) string {
	value := field.Value
	if name, ok := value.(*ast.Ident); ok && r.schema[name.Name] != nil {
		value = r.schema[name.Name].Value
	}
	fields, isStruct := r.schema.Struct(value)
	list, isList := ListOf(value)
	switch {
	case field.Constraint == token.NOT:
		return "required"
	case stated != "" || field.Constraint == token.OPTION:
		return stated
	case Default(value) != nil:
		return "`" + Source(Default(value)) + "`"
	case isStruct && fields.Each == nil:
		return "those of its fields"
	case isStruct, isList && list.First == nil:
		return "none"
	}
	return ""
}

// link gives each definition of a struct a section of its own, and points to it.
func (r *reference) link(definition string) string {
	if _, isStruct := r.schema.Struct(r.schema[definition].Value); !isStruct {
		return ""
	}
	if !slices.Contains(r.sections, definition) {
		r.sections = append(r.sections, definition)
	}
	return fmt.Sprintf("[%s](#%s)", definition[1:], strings.ToLower(definition[1:]))
}
