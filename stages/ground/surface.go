package ground

import (
	"math"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/mosaic"
	"github.com/cityc/cityc/internal/noise"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/relief"
)

// shallowsWidth is the metres from land over which water darkens. With a lattice step it is within plan.ShallowsReach.
const shallowsWidth = 90

// dryness breaks up wide stretches of green.
var dryness = noise.New(0, "dry ground", 330)

// surface is how one class of the mosaic looks, and how high it lies.
type surface struct {
	material *mesh.Material
	color    mesh.Color
	depth    float64         // below the terrain
	shore    *plan.Shoreline // for water, and for the bank that slopes into it
	stripes  stripes
}

// stripes lay the road texture so that u, which is paint from 0 to ½, is Step·position + Start.
type stripes struct {
	step  geom.Vec
	start float64
}

func (s surface) sunk(depth float64) surface {
	s.depth = depth
	return s
}

func (s *surface) isWater() bool { return s.material == &waterMaterial }

// layer starts a layer of the canvas.
func (t *tile) layer(s surface) {
	class, known := t.classes[s]
	if !known {
		class = mosaic.Class(len(t.surfaces))
		t.classes[s], t.surfaces = class, append(t.surfaces, s)
	}
	t.canvas.Layer(class)
}

// height returns the elevation of a surface.
func (t *tile) height(s *surface, p geom.Point) float64 {
	switch {
	case s.shore == nil:
		return t.field.At(p) - s.depth
	case s.isWater():
		return s.shore.Water.LevelAt(p)
	}
	// Both edges of a bank are exact, although rounding has moved their points a little.
	const margin = 0.05
	share := min(1, max(0, (t.offshore(p)/s.shore.Bank-margin)/(1-2*margin)))
	return t.field.At(p)*(1-share) + s.shore.Water.LevelAt(p)*share
}

// offshore returns the metres to the nearest land, for a point in the water.
func (t *tile) offshore(p geom.Point) float64 {
	return math.Sqrt(t.coast.nearest(p.Vec(), math.Inf(1)))
}

// shade returns the normal and the colour of a surface.
func (t *tile) shade(s *surface, p geom.Point) (geom.Vec3, mesh.Color) {
	up := geom.Vec3{Z: 1}
	switch {
	case s.isWater():
		colors := waterColors[s.shore.Water.Kind]
		return up, blend(colors[0], colors[1], relief.Ease(t.offshore(p)/shallowsWidth))
	case s.shore != nil:
		const wetness = 0.35
		return up, s.color.Shade(1 - wetness*min(1, t.offshore(p)/s.shore.Bank))
	}
	normal := t.field.Normal(p)
	if s.material != &landMaterial {
		return normal, s.color
	}
	color := s.color
	if green := color[1] > color[0]; green && t.field.Cell() > 0 { // flat ground has too few vertices to vary
		const driest = 0.4
		color = blend(color, parchedColor, driest*relief.Ease(dryness.Fractal(p.Vec(), 2)*2)).Shade(1 + dryness.At(p.Vec().Scale(2.7))/5)
	}
	const bareFrom, bareAt = 0.88, 0.66 // cosines of the slope: rock shows from 28°, and is bare at 49°
	return normal, blend(color, rockColor, relief.Ease((bareFrom-normal.Z)/(bareFrom-bareAt)))
}

// texel returns where on its material's texture a position lies.
func (t *tile) texel(s *surface, at geom.Vec) geom.Vec {
	switch {
	case s.stripes != stripes{}:
		return geom.Vec{X: s.stripes.step.Dot(at) + s.stripes.start}
	case s.material == &roadMaterial:
		return geom.Vec{X: 0.25} // the middle of the white stripe
	}
	at = at.Sub(t.Tile.Rect().Centre().Vec())
	if s.material == &pavingMaterial {
		return at.Scale(1.0 / pavingRepeat)
	}
	return at.Scale(1.0 / landRepeat)
}
