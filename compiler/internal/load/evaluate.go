package load

import (
	"path"

	"cuelang.org/go/cue"
	"cuelang.org/go/cue/ast"
	"cuelang.org/go/cue/build"
	"cuelang.org/go/cue/cuecontext"
	"cuelang.org/go/cue/parser"
	"cuelang.org/go/cue/token"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/schema"
)

// request is all that an evaluation depends on, so its hash keys the result.
type request struct {
	Main     source
	Packages map[string][]source // by import path
	Sets     []string
}

// evaluation is a spec after CUE has had its say.
type evaluation struct {
	JSON   []byte           // with every default filled in
	Places map[string]place // by CUE path
	Faults diag.List
}

func evaluate(r request) evaluation {
	cues := cuecontext.New()
	written, err := r.value(cues)
	if err != nil {
		return evaluation{Faults: diag.From(err)}
	}
	definitions := cues.BuildInstance(schema.Instance(build.NewContext(), schema.ImportPath))
	result := evaluation{Places: placesOf(written)}
	// As plain data first, so that the user's defaults win over the schema's, and the user's definitions close nothing.
	if data, err := written.MarshalJSON(); err == nil {
		if result.JSON, err = complete(cues.CompileBytes(data), definitions); err == nil {
			return result
		}
	}
	if result.JSON, err = complete(written, definitions); err != nil {
		result.Faults = explain(cues, written, definitions, err)
	}
	return result
}

// complete validates a spec, and returns it as JSON with the defaults filled in.
func complete(spec, definitions cue.Value) ([]byte, error) {
	city := definitions.LookupPath(cue.ParsePath("#City")).Unify(spec)
	if err := city.Validate(cue.Concrete(true)); err != nil {
		return nil, err
	}
	return city.MarshalJSON()
}

// value evaluates what the user wrote, with the values of --set in place.
func (r request) value(cues *cue.Context) (cue.Value, error) {
	sets, err := parseSets(r.Sets)
	if err != nil {
		return cue.Value{}, err
	}
	main, err := parse(r.Main)
	if err != nil {
		return cue.Value{}, err
	}
	for _, set := range sets {
		set.rewrite(main)
	}

	instances, loaded := build.NewContext(), map[string]*build.Instance{}
	var broken error
	var load build.LoadFunc
	load = func(_ token.Pos, imported string) *build.Instance {
		if loaded[imported] == nil && r.Packages[imported] == nil {
			loaded[imported] = schema.Instance(instances, imported)
		} else if loaded[imported] == nil {
			instance := instances.NewInstance(path.Dir(r.Packages[imported][0].Name), load)
			instance.ImportPath, loaded[imported] = imported, instance
			for _, member := range r.Packages[imported] {
				if file, err := parse(member); err != nil {
					broken = err
				} else {
					_ = instance.AddSyntax(file) // a fault stays in instance.Err
				}
			}
		}
		return loaded[imported]
	}
	instance := instances.NewInstance(".", load)
	_ = instance.AddSyntax(main)
	if err := instance.Complete(); broken != nil {
		return cue.Value{}, broken
	} else if err != nil {
		return cue.Value{}, condense(err)
	}

	written := cues.BuildInstance(instance)
	for _, set := range sets {
		if written, err = set.replace(written); err != nil {
			return cue.Value{}, err
		}
	}
	return written, nil
}

func parse(s source) (*ast.File, error) {
	file, err := parser.ParseFile(s.Name, s.Text)
	if err != nil {
		return nil, syntaxError(err)
	}
	for _, declaration := range file.Decls {
		// @extern(embed) would read files behind the cache's back, and past --confine.
		if attribute, ok := declaration.(*ast.Attribute); ok && attribute.Name() == "extern" {
			return nil, placed(diag.New("extern", "@extern is not supported").Fix("name data files under `sources`"), attribute.Pos())
		}
	}
	return file, nil
}
