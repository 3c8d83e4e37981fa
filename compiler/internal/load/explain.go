package load

import (
	"fmt"
	"maps"
	"slices"
	"strconv"

	"cuelang.org/go/cue"
	"cuelang.org/go/cue/ast"
	"cuelang.org/go/cue/parser"
	"cuelang.org/go/cue/token"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/outline"
)

// mostFaults is how many of a spec's faults are reported at once.
const mostFaults = 8

// explain says why CUE refused a spec. CUE decides what is valid; this only
// walks the spec beside the schema's syntax, to find better words than CUE's.
func explain(cues *cue.Context, written, definitions cue.Value, refusal error) diag.List {
	faults := diag.List(nil)
	if err := written.Validate(); err != nil {
		faults = condense(err)
	} else if syntax, err := outline.Read(); err == nil {
		e := explainer{cues, syntax, definitions, map[ast.Expr]cue.Value{}}
		faults = e.value("", written, syntax["#City"])
	}
	if faults == nil {
		faults = condense(refusal)
	}
	return faults[:min(len(faults), mostFaults)]
}

type explainer struct {
	cues        *cue.Context
	schema      outline.Schema
	definitions cue.Value
	compiled    map[ast.Expr]cue.Value
}

func (e explainer) value(path string, value cue.Value, field *ast.Field) diag.List {
	return e.against(path, value, field.Value, field)
}

// against returns the faults of a value under the form of allowed that it comes closest to.
func (e explainer) against(path string, value cue.Value, allowed ast.Expr, field *ast.Field) diag.List {
	value, _ = value.Default()
	var closest diag.List
	for _, form := range slices.Backward(e.schema.Forms(allowed)) { // a default comes first, and explains least
		var faults diag.List
		if fields, ok := e.schema.Struct(form); ok && value.Kind() == cue.StructKind {
			faults = e.fields(path, value, fields)
		} else if list, ok := outline.ListOf(form); ok && fitsLength(list, value) {
			faults = e.elements(path, value, list, field)
		} else if !e.accepts(form, value) {
			continue
		}
		if faults == nil {
			return nil
		} else if closest == nil {
			closest = faults
		}
	}
	if closest == nil {
		closest = diag.List{e.wrongValue(path, value, allowed, field)}
	}
	return closest
}

func fitsLength(list outline.List, value cue.Value) bool {
	length := len(elementsOf(value))
	return value.Kind() == cue.ListKind && (length == len(list.First) || length > len(list.First) && list.Rest != nil)
}

func (e explainer) accepts(form ast.Expr, value cue.Value) bool {
	if _, known := e.compiled[form]; !known {
		// Parsed again, since the form's references are bound to its own file.
		detached, err := parser.ParseExpr("", outline.Source(form))
		if err == nil {
			e.compiled[form] = e.cues.BuildExpr(detached, cue.Scope(e.definitions), cue.InferBuiltins(true))
		}
	}
	if _, isStruct := e.schema.Struct(form); isStruct {
		return false
	}
	constraint := e.compiled[form]
	// A form that refers to its neighbours cannot be judged alone.
	return !constraint.Exists() || constraint.Err() != nil || constraint.Unify(value).Validate(cue.Concrete(true)) == nil
}

func (e explainer) elements(path string, value cue.Value, list outline.List, field *ast.Field) diag.List {
	for i, element := range elementsOf(value) {
		allowed := list.Rest
		if i < len(list.First) {
			allowed = list.First[i]
		}
		if faults := e.against(diag.Below(path, i), element, allowed, field); faults != nil {
			return faults // its neighbours are likely to repeat the fault
		}
	}
	return nil
}

func (e explainer) fields(path string, value cue.Value, allowed outline.Struct) diag.List {
	known := map[string]*ast.Field{}
	for _, field := range allowed.Fields {
		known[outline.Label(field)] = field
	}
	var faults diag.List
	misspelt := false
	for given, err := value.Fields(); err == nil && given.Next() && len(faults) < mostFaults; {
		name := labelOf(given.Selector())
		below := diag.Below(path, name)
		switch {
		case known[name] != nil:
			faults = append(faults, e.value(below, given.Value(), known[name])...)
		case allowed.Each != nil:
			faults = append(faults, e.against(below, given.Value(), allowed.Each, nil)...)
		default:
			misspelt = true
			unknown := diag.New("unknown-field", "there is no field `%s` here", name).
				Fix("docs/spec.md lists the fields; a value of your own needs a name that starts with _").
				Suggest(name, slices.Collect(maps.Keys(known)))
			faults = append(faults, at(unknown, below, given.Value()))
		}
	}
	for _, field := range allowed.Fields {
		name := outline.Label(field)
		if field.Constraint == token.NOT && !misspelt && !value.LookupPath(cue.MakePath(cue.Str(name))).Exists() {
			missing := diag.New("missing-field", "`%s` is required", name).Fix("%s: %s", name, outline.Comment(field))
			faults = append(faults, at(missing, path, value))
		}
	}
	return faults
}

func (e explainer) wrongValue(path string, value cue.Value, allowed ast.Expr, field *ast.Field) diag.Diagnostic {
	fault := diag.New("wrong-value", "expected %s; found %s", e.schema.Describe(allowed, nil), found(value))
	if field != nil && outline.Comment(field) != "" {
		fault = fault.Fix("%s: %s", outline.Label(field), outline.Comment(field))
	}
	if text, err := value.String(); err == nil {
		if _, err := strconv.ParseFloat(text, 64); err == nil && e.schema.Choices(allowed) == nil {
			fault = fault.Fix("write a number without quotes")
		} else if choices := e.schema.Choices(allowed); diag.Nearest(text, choices) != "" {
			fault = fault.Suggest(text, choices)
		}
	}
	return at(fault, path, value)
}

func found(value cue.Value) string {
	switch value.Kind() {
	case cue.StructKind:
		return "fields in braces"
	case cue.ListKind:
		return fmt.Sprintf("a list of %d", len(elementsOf(value)))
	case cue.BottomKind:
		return shorten(fmt.Sprintf("%v, which is not one value", value))
	}
	return shorten(fmt.Sprint(value))
}

func at(d diag.Diagnostic, path string, value cue.Value) diag.Diagnostic {
	if d.Path = path; isUsers(value.Pos()) {
		return placed(d, value.Pos())
	}
	return d
}
