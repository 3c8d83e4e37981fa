package pipeline

import (
	"maps"
	"slices"

	"github.com/cityc/cityc/compiler/internal/graph"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
)

// Contents is all that a city is made of, for snapshots and diffs. A spec of models alone has only Models.
type Contents struct {
	Wide     []graph.Ref // plans of the layers that are not kept by tile
	Tiles    []TileContents
	Textures []graph.Ref            // each a []mesh.Texture
	Models   map[string]graph.Ref   // each a mesh.Model
	Crowds   map[string][]graph.Ref // the parts of each crowd's file
	Tally    graph.Ref              // a plan.Tally
}

// TileContents is what one tile owns.
type TileContents struct {
	Tile   geom.Tile
	Plan   []graph.Ref
	Meshes map[mesh.Level][]graph.MeshRef
}

// Contents adds the actions for the whole city, whatever its outputs, with its meshes at some levels.
func (c *City) Contents(levels ...mesh.Level) Contents {
	contents := Contents{Models: map[string]graph.Ref{}, Crowds: map[string][]graph.Ref{}}
	for _, name := range slices.Sorted(maps.Keys(c.spec.Models)) {
		for variant := range max(1, c.spec.Models[name].Variants) {
			contents.Models[c.spec.Models[name].FileName(name, variant)] = c.model(name, variant)
		}
	}
	if c.spec.ModelsOnly {
		return contents
	}
	for _, tile := range c.tiles() {
		meshes := map[mesh.Level][]graph.MeshRef{}
		for _, level := range levels {
			meshes[level] = c.meshes(tile, level)
		}
		contents.Tiles = append(contents.Tiles, TileContents{tile, c.tilePlan(tile), meshes})
	}
	contents.Wide, contents.Textures, contents.Tally = c.widePlan(), c.textures(), c.census()
	for _, each := range c.crowds() {
		contents.Crowds[each.params.Name] = []graph.Ref{c.crowdFile(each)}
	}
	return contents
}

// SmallMap returns a PNG of the plan, without labels, or the zero Ref for a spec of models alone.
func (c *City) SmallMap() graph.Ref {
	if c.spec.ModelsOnly {
		return graph.Ref{}
	}
	c.spec.Map.Size, c.spec.Map.Labels = 360, false
	return c.mapPicture()
}

// ContactSheet returns a PNG of every model of the spec, or the zero Ref if it has none.
func (c *City) ContactSheet() graph.Ref {
	if sheet := c.contactSheet("preview.png", 1); sheet != nil {
		return sheet[0].Parts[0]
	}
	return graph.Ref{}
}

// Relief returns the ground of the whole city, as one coarse relief.Grid.
func (c *City) Relief() graph.Ref { return c.coarseRelief() }

// Meshes returns everything that is drawn in a tile.
func (c *City) Meshes(tile geom.Tile, level mesh.Level) []graph.MeshRef { return c.meshes(tile, level) }
