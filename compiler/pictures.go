package compiler

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"image"
	"io"
	"slices"

	"github.com/cityc/cityc/compiler/internal/graph"
	"github.com/cityc/cityc/internal/format/picture"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/outdir"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/relief"
	"github.com/cityc/cityc/internal/render"
	"github.com/cityc/cityc/internal/review"
)

// drawDiff writes map.png, and before.png and after.png for the sides that were built.
func drawDiff(folder string, diff *review.Diff, cities [2]*built) error {
	latest := cmp.Or(cities[1], cities[0])
	pictures := map[string]*image.RGBA{}
	if latest.Tiles != nil {
		ground, _ := graph.Read[relief.Grid](latest.pipeline.Relief())
		pictures["map.png"] = diff.Map(ground.Bounds(), latest.planWithin)
		scene := diff.Scene(ground)
		for i, name := range []string{"before.png", "after.png"} {
			if cities[i] != nil {
				var err error
				if pictures[name], err = cities[i].view(scene); err != nil {
					return err
				}
			}
		}
	}
	var files []outdir.File
	for name, drawn := range pictures {
		content, err := picture.PNG(drawn)
		if err != nil {
			return err
		}
		files = append(files, outdir.File{Path: name, Recipe: fmt.Sprintf("%x", sha256.Sum256(content)), Write: func(w io.Writer) error {
			_, err := w.Write(content)
			return err
		}})
	}
	return outdir.Write(folder, outdir.Manifest{Name: latest.city.Name, Origin: latest.pipeline.Origin(),
		Counts: map[string]int{}, Attribution: latest.pipeline.Attribution()}, files)
}

// planWithin returns the features that may show in an area.
func (b *built) planWithin(area geom.Rect) plan.Plan {
	refs := slices.Clone(b.Wide)
	for _, tile := range b.Tiles {
		if tile.Tile.Rect().Overlaps(area.Grow(geom.TileSize)) { // a feature reaches beyond the tile that owns it
			refs = append(refs, tile.Plan...)
		}
	}
	return readPlan(refs).Filter(func(f plan.Feature) bool { return f.Shape().Bounds().Overlaps(area) })
}

// view draws the city, with coarse meshes where a pixel spans more than a window.
func (b *built) view(scene render.Scene) (*image.RGBA, error) {
	const coarseBeyond = 2.0 // metres to a pixel
	var refs []graph.MeshRef
	var layouts []mesh.Layout
	var boxes []render.Box
	for _, tile := range b.Tiles {
		level, corner := mesh.Full, tile.Tile.Rect()
		if scene.PixelSpan(render.NoBox.With(corner.Min.Vec().Lift(0), corner.Max.Vec().Lift(scene.Camera.Target.Z))) > coarseBeyond {
			level = mesh.Coarse
		}
		for _, ref := range b.pipeline.Meshes(tile.Tile, level) {
			if layout, drawn := graph.Read[mesh.Layout](ref.Layout); drawn {
				refs, layouts, boxes = append(refs, ref), append(layouts, layout), append(boxes, render.BoxOf(layout))
			}
		}
	}
	var meshes []mesh.Mesh
	for _, i := range scene.Needs(scene.Bounds(), boxes) {
		data, _ := refs[i].Data.Bytes()
		unpacked, err := mesh.Unpack(layouts[i], data)
		if err != nil {
			return nil, cmp.Or(b.wait(), err)
		}
		meshes = append(meshes, unpacked)
	}
	return scene.Picture(meshes, readTextures(b.Textures))
}
