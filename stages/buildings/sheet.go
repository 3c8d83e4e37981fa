package buildings

import (
	"image"
	"maps"
	"math"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/rng"
	"github.com/cityc/cityc/internal/stage"
	"github.com/cityc/cityc/stages/buildings/internal/paint"
)

// Sheet paints the facades of the textured level by modelling sample walls with
// the grammar and drawing them flat, so both levels show the same building.
// It reads a sheet of Styles as "sheet", and "images" and "terminals" by name.
var Sheet = stage.Define("sheet", func(call *stage.Call, _ struct{}) error {
	looks, terminals := stage.Get[[]look](call, "sheet"), modelsOf(call, "terminals")
	pictures, err := picturesOf(call, terminals)
	if err != nil {
		return err
	}
	texture := func(name string) *image.RGBA {
		if swatch, generated := swatches[name]; generated {
			return swatch()
		}
		return pictures[name]
	}
	sheet := image.NewRGBA(image.Rect(0, 0, sheetWidth, looks[0].Slots*slotPixels))
	for _, l := range looks {
		k := newKit(l)
		grounds := []float64{stacks[facesYard].ground * k.FloorHeight, stacks[facesStreet].ground * k.FloorHeight}
		for _, v := range k.variants {
			walls, err := sampleWalls(k, v, terminals)
			if err != nil {
				return err
			}
			slot := image.Rect(0, v.slot*slotPixels, sheetWidth, (v.slot+1)*slotPixels)
			paint.Elevation(sheet, slot, geom.Vec{X: sheetBays * k.Bay, Y: slotRows * k.FloorHeight}, walls, grounds, texture)
		}
	}
	encoded, err := paint.Texture(looks[0].Sheet, sheet)
	call.Put(params.Textures, []mesh.Texture{encoded})
	return err
})

// picturesOf decodes users' images and the textures of terminals, about as fine as a sheet.
func picturesOf(call *stage.Call, terminals map[string]*model) (map[string]*image.RGBA, error) {
	const side = 128
	pictures := map[string]*image.RGBA{}
	for _, in := range call.Inputs("images") {
		picture, _, err := readImage(in.Name, in.Bytes())
		if err != nil {
			return nil, err
		}
		pictures[imageName(in.Name)] = paint.Shrink(picture, picture.Rect.Dx()/side)
	}
	for _, terminal := range terminals {
		for _, texture := range terminal.Textures {
			if picture, _, err := readImage(texture.Name, texture.Data); err == nil { // without it, the terminal is one colour
				pictures[texture.Name] = picture
			}
		}
	}
	return pictures, nil
}

// sampleWalls models the stacks of one slot, one above the other.
func sampleWalls(k *kit, v variant, terminals map[string]*model) (mesh.Mesh, error) {
	width := sheetBays * k.Bay
	v.finishes = maps.Clone(v.finishes)
	for name, f := range v.finishes {
		if f.colors = f.colors[:1]; f.size > 0 {
			f.size = width / max(1, math.Round(width/f.size)) // a whole number of repeats leaves no seam
		}
		v.finishes[name] = f
	}
	sample := plan.Building{Use: "apartments"}
	if len(v.Uses) > 0 {
		sample.Use = v.Uses[0]
	}
	m := mason{
		out: mesh.NewBuilder("sample", geom.Vec3{}), terminals: terminals, building: &sample, kit: k, variant: &v,
		seed:     rng.Hash(0, "sample", v.Name) / sheetBays * sheetBays, // a yard then starts in the first column
		modelled: true, colors: map[string]mesh.Color{"wall": v.palest},
	}
	m.coat("wall").upright(geom.Vec{}, geom.Vec{X: width}, 0, blankRows*k.FloorHeight)
	for _, faces := range []string{facesYard, facesStreet} {
		stack, w := stacks[faces], newWall(geom.Vec{}, geom.Vec{X: width}, sheetBays)
		if faces == facesStreet {
			w.door = 0
		}
		// The volume goes on upward, since any row may stand for a floor in the middle.
		floors := volume{bottom: stack.ground * k.FloorHeight, floorHeight: k.FloorHeight, end: stack.floors + 1}
		footing := floors.bottom - plinthRows*k.FloorHeight
		m.modelPanel(panel{&w, &floors, 0, sheetBays, 0, stack.floors, faces, false, footing, m.seed})
	}
	return m.out.Mesh(), m.err
}
