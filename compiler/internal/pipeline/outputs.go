package pipeline

import (
	"slices"
	"strings"

	"github.com/cityc/cityc/compiler/internal/graph"
	"github.com/cityc/cityc/internal/format/geojson"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/stages/glb"
	"github.com/cityc/cityc/stages/planfiles"
)

func (c *City) masthead() params.Masthead {
	return params.Masthead{Name: c.spec.Name, Attribution: strings.Join(c.attribution(), "; ")}
}

// glbMeshes returns the meshes of city.glb, in the order of its buffer.
func (c *City) glbMeshes() []graph.MeshRef {
	return once(c, "glb meshes", func() (meshes []graph.MeshRef) {
		for _, tile := range c.tiles() {
			meshes = append(meshes, c.meshes(tile, mesh.Full)...)
		}
		return meshes
	})
}

func (c *City) glbHeader() *graph.Node {
	var layouts []graph.Ref
	for _, m := range c.glbMeshes() {
		layouts = append(layouts, m.Layout)
	}
	return graph.Add(c.graph, glb.Stage, "city", c.masthead(), graph.In("layouts", layouts...), graph.In("textures", c.textures()...))
}

// glbStats returns the gltf.Stats of city.glb.
func (c *City) glbStats() graph.Ref { return c.glbHeader().Out("stats") }

func (c *City) emitGLB() []File {
	file := File{Path: "city.glb", Parts: []graph.Ref{c.glbHeader().Out("header")}}
	for _, m := range c.glbMeshes() {
		file.Parts = append(file.Parts, m.Data)
	}
	return []File{file}
}

func (c *City) emitPlan() []File {
	written := params.PlanFile{Origin: c.origin(), Layers: plan.Layers}
	runs := []*graph.Node{graph.Add(c.graph, planfiles.Stage, "city", written, graph.In("plan", c.widePlan()...))}
	for _, tile := range c.tiles() {
		runs = append(runs, graph.Add(c.graph, planfiles.Stage, tile.String(), written, graph.In("plan", c.tilePlan(tile)...)))
	}
	text := func(text string) graph.Ref { return c.graph.File("punctuation", []byte(text)) }
	opening, separator, closing := text(geojson.CollectionOpening), text(geojson.CollectionSeparator), text(geojson.CollectionClosing)
	var files []File
	for _, layer := range plan.Layers {
		parts := []graph.Ref{opening}
		for _, run := range runs {
			if !slices.Contains(run.Outputs(), string(layer)) {
				continue
			}
			if len(parts) > 1 {
				parts = append(parts, separator)
			}
			parts = append(parts, run.Out(string(layer)))
		}
		files = append(files, File{Path: "plan/" + string(layer) + ".geojson", Parts: append(parts, closing)})
	}
	return files
}

func (c *City) emitTiles() []File { return nil }
func (c *City) emitDXF() []File   { return nil }
func (c *City) emitFBX() []File   { return nil }
func (c *City) emitOBJ() []File   { return nil }
