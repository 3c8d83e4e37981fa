// Package tileset writes 3D Tiles. Each tile of the city has its full meshes
// under its coarse ones, and above those stands a quadtree of draped reliefs.
package tileset

import (
	"fmt"
	"math"

	"github.com/cityc/cityc/internal/format/gltf"
	"github.com/cityc/cityc/internal/format/tiles3d"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/render"
	"github.com/cityc/cityc/internal/stage"
	"github.com/cityc/cityc/internal/stage/scenery"
)

// Content reads one tile's "plan", its meshes' "data", and what scenery.City does, with textures
// that have no data. Unless the tile is empty, it outputs its "summary", and the "header"
// of its GLB, which the meshes' data completes.
var Content = stage.Define("tile-content", func(call *stage.Call, p params.TileContent) error {
	city := scenery.City(call, gltf.About{Name: p.Node.String(), Copyright: p.Attribution})
	city.TextureFolder, city.Metadata = "../"+params.TextureFolder, describe(call.Plan("plan"))
	city.Metadata.MeshData = func(mesh int) []byte { return call.Inputs("data")[mesh].Bytes() }
	return putContent(call, p, city, nil)
})

// summary is what the tree needs to know of a node's content.
type summary struct {
	Node      params.TileNode
	Bounds    render.Box // in the tileset's frame
	Materials []mesh.Material
}

// putContent outputs a GLB's "header", followed by any data that is given, and the "summary".
func putContent(call *stage.Call, p params.TileContent, city gltf.City, data []byte) error {
	box, materials := survey(city)
	if len(materials) == 0 {
		return nil
	}
	// Neighbours touch the globe at nearly one height, or a gap would open between them.
	const storey = 64
	globe := tiles3d.NewGlobe(p.Origin.Lat, p.Origin.Lon, p.Geoid)
	placement := globe.Touching(p.Node.Rect().Centre().Vec().Lift(math.Round(box.Min.Z/storey) * storey))
	city.Placement = &placement
	header, _, err := gltf.Header(city)
	if err != nil {
		return fmt.Errorf("tile %s: %w", p.Node, err)
	}
	placed := render.NoBox
	for _, corner := range box.Corners() {
		placed = placed.With(placement.Apply(corner))
	}
	call.PutBytes("header", append(header, data...))
	call.Put("summary", summary{p.Node, placed, materials})
	return nil
}

// survey returns the bounds and the materials of all that a GLB shows.
func survey(city gltf.City) (box render.Box, materials []mesh.Material) {
	box = render.NoBox
	note := func(layout mesh.Layout) {
		for _, p := range layout.Primitives {
			materials = append(materials, p.Material)
		}
	}
	for _, packed := range city.Meshes {
		note(packed.Layout)
		for _, corner := range render.BoxOf(packed.Layout).Corners() {
			if packed.Step > 0 {
				corner = packed.Layout.Origin.Lerp(corner, packed.Step)
			}
			box = box.With(corner)
		}
	}
	for _, instances := range city.Instances {
		layout, _ := mesh.Pack(instances.Prototype)
		if len(layout.Primitives) == 0 || len(instances.Copies) == 0 {
			continue
		}
		note(layout)
		corners := render.BoxOf(layout).Corners()
		for _, c := range instances.Copies {
			north := geom.Heading(c.Heading)
			for _, corner := range corners {
				flat := north.Scale(corner.Y * c.Scale.Y).Sub(north.Left().Scale(corner.X * c.Scale.X))
				box = box.With(c.At.Add(flat.Lift(corner.Z * c.Scale.Z)))
			}
		}
	}
	return box, materials
}

// describe gives features the attributes that they have in the plan.
func describe(owned plan.Plan) *gltf.Metadata {
	type entry struct {
		layer   plan.Layer
		feature plan.Feature
	}
	byID := map[string]entry{}
	for _, layer := range plan.Layers {
		for _, feature := range owned.Features(layer) {
			if byID[feature.Key()].layer != plan.Buildings {
				byID[feature.Key()] = entry{layer, feature}
			}
		}
	}
	return &gltf.Metadata{
		Texts:   []string{"layer", "name", "use", "style", "roof", "zone", "district", "parcel", "model", "kind", "class"},
		Numbers: []string{"base", "height", "floors"},
		Of: func(id string) map[string]any {
			found, known := byID[id]
			if !known {
				return nil
			}
			values := map[string]any{"layer": string(found.layer)}
			for _, attribute := range plan.Attributes(found.feature) {
				values[attribute.Name] = attribute.Value
				if whole, isWhole := attribute.Value.(int64); isWhole {
					values[attribute.Name] = float64(whole)
				}
			}
			return values
		},
	}
}
