package compiler

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"image"
	"io"
	"slices"

	"github.com/cityc/cityc/compiler/internal/graph"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/format/picture"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/outdir"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/relief"
	"github.com/cityc/cityc/internal/render"
	"github.com/cityc/cityc/internal/review"
	"github.com/cityc/cityc/internal/snapshot"
	"github.com/cityc/cityc/internal/tree"
)

const diffMap = "map.png"

var diffViews = [2]string{"before.png", "after.png"}

// checkPictureFolder refuses a folder whose files a diff's pictures would replace or remove.
func checkPictureFolder(folder string) error {
	if folder == "" {
		return nil
	}
	built := slices.ContainsFunc(outdir.Listed(folder), func(path string) bool { return path != diffMap && !slices.Contains(diffViews[:], path) })
	if built || snapshot.Exists(tree.Disk{}, folder) {
		return diag.New("folder-taken", "%s holds a build or a snapshot, whose files the pictures would replace", folder).Fix("give -o another folder")
	}
	return nil
}

// diffPictures returns the map, and a view of each side that was built, as PNGs by name. The view of models alone is their contact sheet.
func diffPictures(diff *review.Diff, cities [2]*built) (files map[string][]byte, err error) {
	files = map[string][]byte{}
	var scene render.Scene
	for _, city := range []*built{cities[1], cities[0]} {
		if city != nil && city.Tiles != nil {
			ground, _ := graph.Read[relief.Grid](city.pipeline.Relief())
			scene = diff.Scene(ground)
			if files[diffMap], err = picture.PNG(diff.Map(ground.Bounds(), city.planWithin)); err != nil {
				return nil, err
			}
			break
		}
	}
	for i, city := range cities {
		switch {
		case city == nil:
		case city.Tiles == nil:
			if sheet, drawn := city.pipeline.ContactSheet().Bytes(); drawn {
				files[diffViews[i]] = sheet
			}
			err = city.wait()
		default:
			var view *image.RGBA
			if view, err = city.view(scene); err == nil {
				files[diffViews[i]], err = picture.PNG(view)
			}
		}
		if err != nil {
			return nil, err
		}
	}
	return files, nil
}

// drawDiff writes the pictures of a diff.
func drawDiff(folder string, diff *review.Diff, cities [2]*built) error {
	pictures, err := diffPictures(diff, cities)
	if err != nil {
		return err
	}
	latest := cmp.Or(cities[1], cities[0])
	var files []outdir.File
	for name, content := range pictures {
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
