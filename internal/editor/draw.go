package editor

import (
	"context"
	"encoding/json"
	"strconv"
	"sync"

	"cuelang.org/go/cue"
	"cuelang.org/go/cue/build"
	"cuelang.org/go/cue/cuecontext"
	"cuelang.org/go/cue/errors"

	"github.com/cityc/cityc/internal/assembly"
	"github.com/cityc/cityc/internal/assembly/surface"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/format/fbx"
	"github.com/cityc/cityc/internal/format/gltf"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/schema"
)

// drawRequest asks for a model as it stands in the page, saved or not.
type drawRequest struct {
	Name    string     `json:"name"`
	Model   spec.Model `json:"model"`
	Variant int        `json:"variant"` // counted from 0
	FBX     bool       `json:"fbx"`     // and not GLB
}

type drawn struct {
	File      []byte   `json:"file"`
	Voxels    int      `json:"voxels"`
	Triangles int      `json:"triangles"`
	Present   []string `json:"present"` // the parts that their chances let exist
}

func (e *editor) draw(ctx context.Context, r drawRequest) (out drawn, err error) {
	if err := conform(r.Name, r.Model); err != nil {
		return out, err
	}
	loaded, city, err := e.read(ctx, e.disk)
	if err != nil {
		return out, err
	}
	builtIn, err := library()
	if err != nil {
		return out, err
	}
	grammars := assembly.Needed(r.Name, func(name string) (assembly.Grammar, bool) {
		if name == r.Name {
			return r.Model.Grammar, true
		} else if own, defined := city.Models[name]; defined {
			return own.Grammar, true
		}
		grammar, found := builtIn[name]
		return grammar, found
	})
	var painting []byte
	if file := city.Models[r.Name].Texture; file != "" { // the spec names files; the page never does
		if painting, err = loaded.ReadFile(file); err != nil {
			return out, err
		}
	}
	s, err := surface.Of(assembly.Request{Name: r.Name, Grammars: grammars, Seed: city.Seed, Variant: r.Variant}, mesh.Full, painting)
	if err != nil {
		return out, err
	}
	model := s.Model()
	out.Voxels = s.Voxels
	for _, node := range model.Nodes {
		out.Triangles, out.Present = out.Triangles+node.Mesh.Triangles(), append(out.Present, node.Name)
	}
	if r.FBX {
		out.File = fbx.WriteModel(model)
		return out, nil
	}
	out.File, err = gltf.WriteModel(model)
	return out, err
}

// conforming guards modelSchema, since CUE values are not safe to share between goroutines.
var conforming sync.Mutex

var modelSchema = sync.OnceValue(func() cue.Value {
	return cuecontext.New().BuildInstance(schema.Instance(build.NewContext(), schema.ImportPath)).LookupPath(cue.ParsePath("#Model"))
})

// conform holds a model to the schema, as loading a spec would.
func conform(name string, model spec.Model) error {
	text, err := json.Marshal(model)
	if err != nil {
		return err
	}
	conforming.Lock()
	defer conforming.Unlock()
	faults := errors.Errors(modelSchema().Unify(cuecontext.New().CompileBytes(text)).Validate(cue.Concrete(true)))
	if len(faults) == 0 {
		return nil
	}
	steps := []any{"models", name}
	for _, step := range faults[0].Path() {
		if unquoted, err := strconv.Unquote(step); err == nil {
			steps = append(steps, unquoted)
		} else if step != "#Model" {
			steps = append(steps, step)
		}
	}
	return diag.New("wrong-value", "this value is not allowed").Fix("docs/spec.md gives its range").At(steps...)
}
