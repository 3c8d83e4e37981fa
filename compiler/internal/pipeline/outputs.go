package pipeline

import (
	"slices"
	"strconv"
	"strings"

	"github.com/cityc/cityc/compiler/internal/graph"
	"github.com/cityc/cityc/internal/format/geojson"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/stages/glb"
	"github.com/cityc/cityc/stages/planfiles"
)

func (c *City) masthead() params.Masthead {
	return params.Masthead{Name: c.spec.Name, Attribution: strings.Join(c.attribution(), "; ")}
}

// packing is what a GLB shows: the inputs that describe it, and the mesh data that follows its header.
type packing struct{ layouts, quantized, instances, data []graph.Ref }

func (p packing) inputs() []graph.Input {
	return []graph.Input{graph.In("layouts", p.layouts...), graph.In("quantized", p.quantized...), graph.In("instances", p.instances...)}
}

// packed returns a tile's meshes in the form that the spec's `gltf` asks for.
func (c *City) packed(tile geom.Tile, level mesh.Level) (p packing) {
	var meshes []graph.MeshRef
	if c.spec.GLTF.Instancing && level == mesh.Full {
		meshes = slices.Concat(c.bareGroundMeshes(tile), c.buildingMeshes(tile, level), c.modelMeshes(tile, level))
		p.instances = []graph.Ref{c.groundInstances(tile)}
	} else {
		meshes = c.meshes(tile, level)
	}
	if !c.spec.GLTF.Quantization {
		for _, m := range meshes {
			p.layouts, p.data = append(p.layouts, m.Layout), append(p.data, m.Data)
		}
		return p
	}
	quantize := graph.Add(c.graph, glb.Quantize, tile.String()+" "+level.String(), struct{}{}, graph.Meshes("meshes", meshes...))
	for i := range meshes {
		m := quantize.Mesh(strconv.Itoa(i))
		p.quantized, p.data = append(p.quantized, m.Layout), append(p.data, m.Data)
	}
	return p
}

// glb returns city.glb, and the action that makes its header.
func (c *City) glb() (File, *graph.Node) {
	var all packing
	for _, tile := range c.tiles() {
		p := c.packed(tile, mesh.Full)
		all.layouts, all.quantized = append(all.layouts, p.layouts...), append(all.quantized, p.quantized...)
		all.instances, all.data = append(all.instances, p.instances...), append(all.data, p.data...)
	}
	header := graph.Add(c.graph, glb.Stage, "city", c.masthead(), append(all.inputs(), graph.In("textures", c.textures()...))...)
	return File{Path: "city.glb", Parts: append([]graph.Ref{header.Out("header")}, all.data...)}, header
}

// glbStats returns the gltf.Stats of city.glb.
func (c *City) glbStats() graph.Ref {
	_, header := c.glb()
	return header.Out("stats")
}

func (c *City) emitGLB() []File {
	file, _ := c.glb()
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
