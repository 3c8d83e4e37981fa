package pipeline

import (
	"maps"
	"slices"

	"github.com/cityc/cityc/compiler/internal/graph"
	"github.com/cityc/cityc/internal/assembly"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/stages/models"
)

// mostPortraits is how many variants of one family a contact sheet shows.
const mostPortraits = 24

// isAssembly reports whether a building's or prop's model is an assembly grammar, of the spec or the library.
func (c *City) isAssembly(call string) bool {
	name, _ := assembly.ParseCall(call)
	_, own := c.spec.Models[name]
	return own || slices.Contains(spec.LibraryModels, name)
}

func (c *City) assemblyNames() []string {
	return slices.Concat(spec.LibraryModels, slices.Collect(maps.Keys(c.spec.Models)))
}

// grammar finds a model. The library is evaluated only when one of its own is asked for.
func (c *City) grammar(name string) (assembly.Grammar, bool) {
	if own, defined := c.spec.Models[name]; defined || !c.isAssembly(name) {
		return own.Grammar, defined
	}
	grammar, found := once(c, "model library", func() map[string]assembly.Grammar {
		library, _ := graph.Read[map[string]assembly.Grammar](graph.Add(c.graph, models.Library, "", struct{}{}).Out("grammars"))
		return library
	})[name]
	return grammar, found
}

// modelAction returns the id, parameters and input of an action that builds a model.
func (c *City) modelAction(use params.ModelUse, level mesh.Level) (string, params.Model, graph.Input) {
	name, with := assembly.ParseCall(use.Call)
	grammars := assembly.Needed(name, c.grammar)
	own := grammars[name]
	use.Variant %= max(1, own.Variants)
	p := params.Model{Request: assembly.Request{Name: name, Grammars: grammars, Variant: use.Variant, With: with}}
	if own.Seed == nil {
		p.Seed = c.spec.Seed
	}
	var painting graph.Ref
	if file := c.spec.Models[name].Texture; file != "" {
		painting = c.file(file)
	} else if level != mesh.Full && !own.Unwrap && !own.Voxels() { // those have one level
		p.Level = level
		return use.String() + " " + level.String(), p, graph.In("texture")
	}
	return use.String(), p, graph.In("texture", painting)
}

func (c *City) modelTree(use params.ModelUse) *graph.Node {
	id, p, painting := c.modelAction(use, mesh.Full)
	return graph.Add(c.graph, models.Tree, id, p, painting)
}

func (c *City) mergedModel(use params.ModelUse, level mesh.Level) *graph.Node {
	return once(c, "merged "+level.String()+" "+use.String(), func() *graph.Node {
		id, p, painting := c.modelAction(use, level)
		return graph.Add(c.graph, models.Merged, id, p, painting)
	})
}

// model returns an assembly model as a mesh.Model, or the zero Ref if there is none of that name.
func (c *City) model(name string, variant int) graph.Ref {
	if !c.isAssembly(name) {
		return graph.Ref{}
	}
	return c.modelTree(params.ModelUse{Call: name, Variant: variant}).Out("model")
}

// modelSize returns the plan.ModelSize of an assembly model's first variant, or the zero Ref if there is none of that name.
func (c *City) modelSize(name string) graph.Ref {
	if !c.isAssembly(name) {
		return graph.Ref{}
	}
	return c.mergedModel(params.ModelUse{Call: name}, mesh.Full).Out("size")
}

func (c *City) emitModels() []File {
	if len(c.spec.Models) == 0 {
		c.graph.Fail(diag.New("no-models", "the spec has no models to write").Fix("define one under `models`, or leave `models` out of the outputs"))
	}
	var files []File
	for _, name := range slices.Sorted(maps.Keys(c.spec.Models)) {
		model := c.spec.Models[name]
		for variant := range max(1, model.Variants) {
			file := model.FileName(name, variant)
			add := func(suffix string, content graph.Ref) {
				files = append(files, File{Path: "models/" + file + suffix, Parts: []graph.Ref{content}})
			}
			built := graph.In("model", c.model(name, variant))
			add(".glb", graph.Add(c.graph, models.GLB, file, struct{}{}, built).Out("file"))
			if model.FBX {
				add(".fbx", graph.Add(c.graph, models.FBX, file, struct{}{}, built).Out("file"))
			}
			if model.Unwrap || model.Texture != "" {
				add(".template.png", c.modelTree(params.ModelUse{Call: name, Variant: variant}).Out("template"))
			}
		}
	}
	return files
}

// modelsOnly reports whether the spec holds only models, and no city.
func (c *City) modelsOnly() bool { return c.spec.ModelsOnly }

// emitPictures draws a city and its families of models, or else all the models of a spec that holds no city.
func (c *City) emitPictures() []File {
	if c.modelsOnly() {
		return c.contactSheet("preview.png", 1)
	}
	return append(c.emitPreview(), c.contactSheet("models.png", 2)...)
}

func (c *City) contactSheet(path string, leastVariants int) []File {
	var sheet params.ContactSheet
	var portraits []graph.Ref
	for _, name := range slices.Sorted(maps.Keys(c.spec.Models)) {
		model := c.spec.Models[name]
		if max(1, model.Variants) < leastVariants {
			continue
		}
		var captions []string
		for variant := range min(max(1, model.Variants), mostPortraits) {
			captions = append(captions, model.FileName(name, variant))
			portrait := graph.Add(c.graph, models.Portrait, captions[variant], struct{}{}, graph.In("model", c.model(name, variant)))
			portraits = append(portraits, portrait.Out("pixels"))
		}
		sheet.Families = append(sheet.Families, captions)
	}
	if len(portraits) == 0 {
		return nil
	}
	return []File{{Path: path, Parts: []graph.Ref{graph.Add(c.graph, models.Sheet, path, sheet, graph.In("portraits", portraits...)).Out("png")}}}
}
