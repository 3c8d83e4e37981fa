package pipeline

import (
	"maps"
	"slices"

	"github.com/cityc/cityc/compiler/internal/graph"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/stages/crowds"
)

// Scene is what the viewer needs before it can show a city.
type Scene struct {
	Extent       geom.Rect
	Tiles        []SceneTile
	Surroundings graph.MeshRef
	Textures     []graph.Ref          // each a []mesh.Texture
	Zones        graph.Ref            // a plan.Plan
	Viewpoints   map[string]graph.Ref // each a render.Scene, by camera; the overview's name is empty
}

// SceneTile is one tile of a scene.
type SceneTile struct {
	Tile         geom.Tile
	Buildings    graph.Ref // a plan.Plan
	Full, Coarse []graph.MeshRef
}

// Scene adds the actions for the city's meshes, and none for its crowds or visibility.
func (c *City) Scene() Scene {
	scene := Scene{Extent: c.extent(), Zones: c.zones(), Viewpoints: map[string]graph.Ref{}}
	for _, tile := range c.tiles() {
		scene.Tiles = append(scene.Tiles, SceneTile{tile, c.buildings(tile), c.meshes(tile, mesh.Full), c.meshes(tile, mesh.Coarse)})
	}
	scene.Textures = c.textures()
	for _, camera := range append(slices.Sorted(maps.Keys(c.spec.Cameras)), "") {
		scene.Viewpoints[camera] = c.viewpoint(camera).Out("scene")
	}
	if c.spec.Preview.Surroundings {
		scene.Surroundings = c.surroundings().Mesh("mesh")
	}
	return scene
}

// MovingCrowd is a crowd's file, and the figures that play it.
type MovingCrowd struct {
	File    graph.Ref
	Figures graph.Ref // for each look, two mesh.Primitive
}

// MovingCrowds plans every crowd.
func (c *City) MovingCrowds() (all []MovingCrowd) {
	for _, each := range c.crowds() {
		all = append(all, MovingCrowd{c.crowdFile(each), graph.Add(c.graph, crowds.Figures, each.params.Name, each.params).Out("figures")})
	}
	return all
}
