// Package preview draws the lit pictures of a city. Each is cut into regions
// that read only the meshes they need, so that an edit redraws little of it.
package preview

import (
	"image"
	"iter"
	"slices"

	"github.com/cityc/cityc/internal/format/picture"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/render"
	"github.com/cityc/cityc/internal/stage"
	"github.com/cityc/cityc/internal/stage/scenery"
)

// Mipmaps reads a list of "textures", and outputs each under its name, ready to be drawn.
var Mipmaps = stage.Define("mipmaps", func(call *stage.Call, p params.Mipmaps) error {
	for _, texture := range stage.Get[[]mesh.Texture](call, "textures") {
		mipmap, err := render.NewMipmap(texture)
		if err != nil {
			return err
		}
		if !p.Close {
			mipmap = mipmap.Distant()
		}
		call.Put(texture.Name, *mipmap)
	}
	return nil
})

// Cull reads the "scene" and named mesh "layouts". It outputs the "needs" of
// each of the scene's regions: the names of its meshes, in the order of drawing.
var Cull = stage.Define("cull", func(call *stage.Call, _ struct{}) error {
	var names []string
	var boxes []render.Box
	for name, layout := range stage.Each[mesh.Layout](call, "layouts") {
		names, boxes = append(names, name), append(boxes, render.BoxOf(layout))
	}
	scene := stage.Get[render.Scene](call, "scene")
	var needs [][]string
	for _, region := range scene.Regions() {
		var needed []string
		for _, index := range scene.Needs(region, boxes) {
			needed = append(needed, names[index])
		}
		needs = append(needs, needed)
	}
	call.Put("needs", needs)
	return nil
})

// Region reads the "scene", "meshes" and named "mipmaps", and outputs its "pixels".
var Region = stage.Define("picture-region", func(call *stage.Call, p params.Region) error {
	scene := stage.Get[render.Scene](call, "scene")
	call.Put("pixels", *scene.Draw(p.Pixels, keepIfFew(call.Meshes("meshes")), scenery.Mipmaps(call)))
	return nil
})

// keepIfFew spares a second reading of the meshes, unless they would take much memory.
func keepIfFew(meshes iter.Seq[mesh.Mesh]) iter.Seq[mesh.Mesh] {
	const mostTriangles = 1_500_000
	var kept []mesh.Mesh
	complete := false
	return func(yield func(mesh.Mesh) bool) {
		if complete {
			slices.Values(kept)(yield)
			return
		}
		kept = nil
		triangles := 0
		for m := range meshes {
			if triangles += m.Triangles(); triangles <= mostTriangles {
				kept = append(kept, m)
			} else {
				kept = nil
			}
			if !yield(m) {
				return
			}
		}
		complete = triangles <= mostTriangles
	}
}

// Picture reads the "scene" and the "pixels" of every region, and outputs the "png".
var Picture = stage.Define("picture", func(call *stage.Call, _ struct{}) error {
	file, err := picture.PNG(picture.Join(stage.Get[render.Scene](call, "scene").Bounds(), stage.Each[image.RGBA](call, "pixels")))
	call.PutBytes("png", file)
	return err
})
