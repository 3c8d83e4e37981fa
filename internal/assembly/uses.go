package assembly

import (
	"slices"
	"strings"

	"github.com/cityc/cityc/internal/diag"
)

// UseFaults checks the links between grammars: that each used model exists,
// has the parameters that it is given, and does not use itself. The models
// named in others exist too, but are not looked into.
func UseFaults(grammars map[string]Grammar, others []string) diag.List {
	var faults diag.List
	for _, name := range names(grammars) {
		parts := grammars[name].Parts
		for _, part := range names(parts) {
			if p := parts[part]; p.Model != "" {
				faults = append(faults, CallFaults(grammars, others, diag.Path("models", name, "parts", part), "model", p.Model, names(p.With))...)
			}
		}
	}
	if cycle := firstCycle(names(grammars), func(name string) []string { return grammars[name].Uses() }); cycle != nil {
		parts := grammars[cycle[0]].Parts
		sorted := names(parts)
		part := sorted[slices.IndexFunc(sorted, func(part string) bool { return parts[part].Model == cycle[1] })]
		faults = append(faults, diag.New("model-cycle", "these models form a cycle: %s", strings.Join(cycle, " → ")).
			Fix("break one of its links").At("models", cycle[0], "parts", part, "model"))
	}
	return faults
}

// CallFaults checks one use of a model with parameters. The model's name stands
// in a field below a path, and the parameters in `with` beside it.
func CallFaults(grammars map[string]Grammar, others []string, path, field, model string, params []string) diag.List {
	var faults diag.List
	grammar, known := grammars[model]
	if !known && !slices.Contains(others, model) {
		fault := diag.New("model-unknown", "there is no model %q", model).
			Fix("define it in `models`").Suggest(model, slices.Concat(names(grammars), others))
		fault.Path = diag.Below(path, field)
		faults = append(faults, fault)
	}
	for _, param := range params {
		if _, takes := grammar.Params[param]; known && !takes {
			fault := diag.New("model-param", "the model %q has no parameter %q", model, param).
				Fix("remove it").Suggest(param, names(grammar.Params))
			fault.Path = diag.Below(path, "with", param)
			faults = append(faults, fault)
		}
	}
	return faults
}

// Needed returns the grammar of a name and all that it uses, as far as find knows them.
func Needed(name string, find func(name string) (Grammar, bool)) map[string]Grammar {
	needed := map[string]Grammar{}
	for queue := []string{name}; len(queue) > 0; queue = queue[1:] {
		if _, seen := needed[queue[0]]; seen {
			continue
		}
		if grammar, ok := find(queue[0]); ok {
			needed[queue[0]] = grammar
			queue = append(queue, grammar.Uses()...)
		}
	}
	return needed
}

// firstCycle returns a path that ends where it starts, or nil.
func firstCycle(all []string, next func(string) []string) []string {
	const done = -1
	depths := map[string]int{} // 1 more than the place on the path
	var path []string
	var visit func(name string) []string
	visit = func(name string) []string {
		if depth := depths[name]; depth > 0 {
			return append(path[depth-1:], name)
		} else if depth == done || name == "" {
			return nil
		}
		path = append(path, name)
		depths[name] = len(path)
		for _, following := range next(name) {
			if cycle := visit(following); cycle != nil {
				return cycle
			}
		}
		path, depths[name] = path[:len(path)-1], done
		return nil
	}
	for _, name := range all {
		if cycle := visit(name); cycle != nil {
			return cycle
		}
	}
	return nil
}
