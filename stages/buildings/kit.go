package buildings

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/rng"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/stages/buildings/internal/grammar"
	"github.com/cityc/cityc/stages/buildings/internal/paint"
)

const (
	usualSurface   = "plaster"
	usualImageSize = 2.0
	usualImageMean = 0.4
	surfacePrefix  = "building-"
)

// openings is the material of the pictures of windows and doors.
var openings = mesh.Material{Name: "building-openings", Texture: "building-openings", Roughness: 0.5}

// kit is a look, ready to build with.
type kit struct {
	spec.Style
	grammar  *grammar.Grammar
	sheet    mesh.Material
	slots    int
	variants []variant
}

type variant struct {
	spec.StyleVariant
	slot       int
	finishes   map[string]finish
	attributes []grammar.Attribute
	// palest is the wall's colour on the sheet: the brightest of its colours in
	// each channel, since a vertex colour can only darken.
	palest mesh.Color
}

// finish is a material of a style.
type finish struct {
	material mesh.Material
	size     float64
	mean     float64 // the light that its texture reflects
	colors   []mesh.Color
	image    bool
}

func newKit(l look) *kit {
	k := &kit{Style: l.Style, grammar: grammar.Compile(l.Name, l.Style), sheet: textured(l.Sheet), slots: l.Slots}
	k.sheet.Roughness = float32(l.Style.Roughness)
	for i, stated := range l.Style.Variants {
		v := variant{StyleVariant: stated, slot: l.First + i, finishes: map[string]finish{}, attributes: grammar.Attributes(stated.Set)}
		for name, material := range spec.OverlayMaterials(l.Style.Materials, stated.Materials) {
			v.finishes[name] = newFinish(material)
		}
		v.palest = palestOf(v.finishes["wall"].colors)
		k.variants = append(k.variants, v)
	}
	return k
}

func textured(name string) mesh.Material {
	return mesh.Material{Name: name, Texture: name, Roughness: 0.9}
}

func imageName(file string) string { return fmt.Sprintf("image-%016x", rng.Hash(0, file)) }

func newFinish(m spec.FacadeMaterial) finish {
	f := finish{material: bare, mean: 1}
	switch surface := cmp.Or(m.Surface, usualSurface); {
	case m.Image != "":
		f = finish{material: textured(imageName(string(m.Image))), size: cmp.Or(m.Size, usualImageSize), mean: usualImageMean, image: true}
	case surface != "plain":
		f = finish{material: textured(surfacePrefix + surface), size: cmp.Or(m.Size, paint.Surfaces[surface].Size), mean: paint.Surfaces[surface].Mean}
	}
	for _, text := range m.Colors {
		color, _ := mesh.ParseColor(text) // the schema has checked it
		f.colors = append(f.colors, color)
	}
	if f.colors == nil {
		f.colors = []mesh.Color{mesh.White}
	}
	return f
}

func palestOf(colors []mesh.Color) (palest mesh.Color) {
	for _, color := range colors {
		for channel := range color {
			palest[channel] = max(palest[channel], color[channel], 1)
		}
	}
	return palest
}

func (k *kit) variantNamed(name string) *variant {
	return &k.variants[slices.IndexFunc(k.variants, func(v variant) bool { return v.Name == name })]
}

// tint returns the vertex colour that turns the sheet's wall into a colour.
func (v *variant) tint(wall mesh.Color) mesh.Color {
	for channel := range 3 {
		wall[channel] = uint8(min(255, math.Round(255*float64(wall[channel])/float64(v.palest[channel]))))
	}
	return wall
}
