package pipeline

import (
	"maps"
	"slices"
	"strings"

	"github.com/cityc/cityc/compiler/internal/graph"
	"github.com/cityc/cityc/internal/assembly"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/stages/landmarks"
)

// wallReach is how far from its line a wall or its towers may stand, in millimetres.
const wallReach = 60 * geom.Metre

// placements returns an action for each landmark, prop and wall.
func (c *City) placements() []*graph.Node {
	return once(c, "placements", func() (nodes []*graph.Node) {
		if !c.checkPlacements() {
			return nil
		}
		size := func(l spec.Landmark) graph.Ref {
			return c.mergedModel(params.ModelUse{Call: l.Call(), Variant: l.Variant - 1}, mesh.Full).Out("size")
		}
		names := slices.Sorted(maps.Keys(c.spec.Landmarks))
		for _, name := range names {
			size(c.spec.Landmarks[name]) // all are under way before the first is awaited
		}
		for _, name := range names {
			l := c.spec.Landmarks[name]
			room, _ := graph.Read[plan.ModelSize](size(l))
			near := room.OutlineAt(l.Placement(room)).Bounds()
			p := params.Landmarks{Landmarks: map[string]spec.Landmark{name: l}, Roads: c.roadsOver(near)}
			nodes = append(nodes, graph.Add(c.graph, landmarks.Place, name, p, graph.In("size", size(l)), graph.In("site", c.site()), c.reliefOver(near)))
		}
		for _, name := range slices.Sorted(maps.Keys(c.spec.Props)) {
			prop := c.spec.Props[name]
			nodes = append(nodes, graph.Add(c.graph, landmarks.Place, "prop/"+name, params.Landmarks{Props: map[string]spec.Landmark{name: prop}},
				graph.In("size", size(prop)), graph.In("site", c.site()), c.reliefOver(geom.Rect{Min: prop.At.Local, Max: prop.At.Local})))
		}
		for _, name := range slices.Sorted(maps.Keys(c.spec.Walls)) {
			nodes = append(nodes, c.wall(name))
		}
		return nodes
	})
}

// checkPlacements checks what loading a spec cannot: the parameters and variants of the library's models.
func (c *City) checkPlacements() bool {
	grammars := map[string]assembly.Grammar{}
	for _, l := range slices.Concat(slices.Collect(maps.Values(c.spec.Landmarks)), slices.Collect(maps.Values(c.spec.Props))) {
		grammars[l.Model], _ = c.grammar(l.Model)
	}
	faults := c.spec.PlacementFaults(grammars, c.assemblyNames())
	c.refuse(faults)
	return len(faults) == 0
}

func (c *City) wall(name string) *graph.Node {
	wall := c.spec.Walls[name]
	near, pieces := geom.BoundsOf(spec.Locals(wall.Along)).Grow(wallReach), wall.Pieces()
	var sizes []graph.Ref
	for _, piece := range slices.Sorted(maps.Keys(pieces)) {
		sizes = append(sizes, c.modelSize(pieces[piece]).As(piece))
	}
	p := params.Walls{Walls: map[string]spec.Wall{name: wall}, Roads: c.roadsOver(near)}
	gate, _ := c.grammar(pieces["gate"])
	_, p.GateSpans = gate.Params["span"]
	return graph.Add(c.graph, landmarks.Wall, name, p, graph.In("sizes", sizes...), graph.In("site", c.site()), c.reliefOver(near))
}

func (c *City) reliefOver(area geom.Rect) graph.Input { return graph.In("relief", c.relief(area)...) }

func (c *City) roadsOver(area geom.Rect) params.WallRoads {
	routes := maps.Clone(c.spec.Roads.Routes)
	maps.DeleteFunc(routes, func(_ string, route spec.RoadRoute) bool {
		return route.Tunnel || !geom.BoundsOf(route.Line()).Grow(geom.MM(route.FullWidth())).Overlaps(area)
	})
	return params.WallRoads{Routes: routes}
}

// joinedLandmarks returns nil for a spec that places nothing.
func (c *City) joinedLandmarks() *graph.Node {
	var plans []graph.Ref
	for _, node := range c.placements() {
		plans = append(plans, node.Out("plan"))
	}
	if plans == nil {
		return nil
	}
	return graph.Add(c.graph, landmarks.Join, "", struct{}{}, graph.In("plans", plans...))
}

// landmarks returns a plan of the outlines of the buildings that the spec places.
func (c *City) landmarks() graph.Ref {
	if joined := c.joinedLandmarks(); joined != nil {
		return joined.Out("outlines")
	}
	return graph.Ref{}
}

func (c *City) landmarkParts() parts {
	if joined := c.joinedLandmarks(); joined != nil {
		return partsOf(joined)
	}
	return nil
}

// modelStands returns, for each tile that may hold a model, the list of where they stand.
func (c *City) modelStands() map[geom.Tile]graph.Ref {
	return once(c, "model stands", func() map[geom.Tile]graph.Ref {
		fixed := map[string][]graph.Ref{}
		for _, node := range c.placements() {
			for _, output := range node.Outputs() {
				if tile, ok := strings.CutPrefix(output, params.ModelStandsPrefix); ok {
					fixed[tile] = append(fixed[tile], node.Out(output))
				}
			}
		}
		placed, generated, stands := c.landmarkParts(), c.layoutParts(), map[geom.Tile]graph.Ref{}
		for _, tile := range c.tiles() {
			if placed[tile] != nil || generated[tile] != nil {
				stands[tile] = graph.Add(c.graph, landmarks.Stands, tile.String(), params.ModelTile{Tile: tile},
					graph.In("plan", append(c.draft(tile, plan.Props), c.buildings(tile))...), graph.In("fixed", fixed[tile.String()]...)).Out("stands")
			}
		}
		return stands
	})
}

// modelUses waits for a tile's stands, and returns each assembly model among them once.
func (c *City) modelUses(tile geom.Tile) []params.ModelUse {
	return once(c, "model uses "+tile.String(), func() (uses []params.ModelUse) {
		stands, _ := graph.Read[[]params.ModelStand](c.modelStands()[tile])
		for _, stand := range stands {
			if !slices.Contains(uses, stand.ModelUse) && c.isAssembly(stand.Call) {
				uses = append(uses, stand.ModelUse)
			}
		}
		return uses
	})
}

// modelMeshes draws the buildings and props of a tile whose model is an assembly grammar.
func (c *City) modelMeshes(tile geom.Tile, level mesh.Level) []graph.MeshRef {
	var meshes []graph.MeshRef
	var sizes, footings []graph.Ref
	for _, use := range c.modelUses(tile) {
		m, full := c.mergedModel(use, level).Mesh("mesh"), c.mergedModel(use, mesh.Full)
		meshes = append(meshes, graph.MeshRef{Layout: m.Layout.As(use.String()), Data: m.Data})
		sizes, footings = append(sizes, full.Out("size").As(use.String())), append(footings, full.Out("footing").As(use.String()))
	}
	if meshes == nil {
		return nil
	}
	const overhang = 256 * geom.Metre // of a landmark beyond the tile that owns it
	node := graph.Add(c.graph, landmarks.Mesh, tile.String()+" "+level.String(), params.ModelTile{Tile: tile},
		graph.In("stands", c.modelStands()[tile]), graph.Meshes("models", meshes...), graph.In("sizes", sizes...),
		graph.In("footings", footings...), c.reliefOver(tile.Rect().Grow(overhang)))
	return []graph.MeshRef{node.Mesh("mesh")}
}

// modelTextures returns the textures of the unwrapped models that stand in the city.
func (c *City) modelTextures() (textures []graph.Ref) {
	for _, tile := range c.tiles() {
		for _, use := range c.modelUses(tile) {
			name, _ := assembly.ParseCall(use.Call)
			if model := c.spec.Models[name]; model.Unwrap || model.Texture != "" {
				if texture := c.mergedModel(use, mesh.Full).Out("textures"); !slices.Contains(textures, texture) {
					textures = append(textures, texture)
				}
			}
		}
	}
	return textures
}
