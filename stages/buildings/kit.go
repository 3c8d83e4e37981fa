package buildings

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/rng"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/stages/buildings/internal/grammar"
	"github.com/cityc/cityc/stages/buildings/internal/paint"
)

const (
	usualSurface   = "plaster"
	usualImageSize = 2.0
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
	colors   []mesh.Color
	image    bool
}

func newKit(l look) *kit {
	k := &kit{Style: l.Style, grammar: grammar.Compile(l.Name, l.Style), sheet: textured(l.Sheet), slots: l.Slots}
	for i, stated := range l.Style.Variants {
		v := variant{StyleVariant: stated, slot: l.First + i, finishes: map[string]finish{}, attributes: grammar.Attributes(stated.Set)}
		for name, material := range spec.OverlayMaterials(l.Style.Materials, stated.Materials) {
			v.finishes[name] = newFinish(material)
		}
		for _, color := range v.finishes["wall"].colors {
			for channel := range color {
				v.palest[channel] = max(v.palest[channel], color[channel], 1)
			}
		}
		k.variants = append(k.variants, v)
	}
	return k
}

func textured(name string) mesh.Material {
	return mesh.Material{Name: name, Texture: name, Roughness: 0.9}
}

func imageName(file string) string { return fmt.Sprintf("image-%016x", rng.Hash(0, file)) }

func newFinish(m spec.FacadeMaterial) finish {
	f := finish{material: bare, size: 1}
	switch surface := cmp.Or(m.Surface, usualSurface); {
	case m.Image != "":
		f = finish{material: textured(imageName(string(m.Image))), size: cmp.Or(m.Size, usualImageSize), image: true}
	case surface != "plain":
		f = finish{material: textured(surfacePrefix + surface), size: cmp.Or(m.Size, paint.Surfaces[surface].Size)}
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

// variantFor draws among the variants that suit a building's use. A building
// with a colour of its own takes the one whose sheet can come nearest to it.
func (k *kit) variantFor(seed int64, b *plan.Building) *variant {
	if wanted, stated := mesh.ParseColor(b.WallColor); stated {
		shortfall := func(v variant) (sum int) {
			for channel := range wanted {
				sum += max(0, int(wanted[channel])-int(v.palest[channel]))
			}
			return sum
		}
		nearest := slices.MinFunc(k.variants, func(p, q variant) int { return shortfall(p) - shortfall(q) })
		return &k.variants[nearest.slot-k.variants[0].slot]
	}
	var all, suited [spec.MaxVariants]float64
	for i, v := range k.variants {
		if all[i] = v.Weight; len(v.Uses) == 0 || slices.Contains(v.Uses, b.Use) {
			suited[i] = v.Weight
		}
	}
	if slices.Max(suited[:]) == 0 {
		suited = all
	}
	return &k.variants[rng.New(seed, "variant", b.ID).Weighted(suited[:])]
}

// tint returns the vertex colour that turns the sheet's wall into a colour.
func (v *variant) tint(wall mesh.Color) mesh.Color {
	for channel := range 3 {
		wall[channel] = uint8(min(255, math.Round(255*float64(wall[channel])/float64(v.palest[channel]))))
	}
	return wall
}
