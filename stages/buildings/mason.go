package buildings

import (
	"math"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/rng"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/stages/buildings/internal/grammar"
	"github.com/cityc/cityc/stages/buildings/internal/paint"
)

const (
	coarseTolerance = 0.6  // metres by which a far wall may leave its outline
	sillHeight      = 0.9  // metres of a floor that may be hidden before it loses its windows
	thinnestRoom    = 2.4  // metres; a thinner part is a pillar or a wall, and has no windows
	windowShade     = 0.78 // how much darker windows make a far wall
)

// mason builds styled buildings, one after another.
type mason struct {
	*surroundings
	out       *mesh.Builder
	coarse    bool
	terminals map[string]*model
	leaves    []grammar.Leaf // scratch
	warnings  []diag.Diagnostic
	err       error

	// The building in hand.
	building *plan.Building
	kit      *kit
	variant  *variant
	seed     uint64
	modelled bool
	colors   map[string]mesh.Color // by material, where they are stated
	origin   geom.Vec3
}

// volume is one polygon of a part, with its floors.
type volume struct {
	plan.Part
	outline         geom.Polygon
	walls           []wall
	bottom, eaves   float64 // elevations of the lowest floor and of the walls' top
	first, end      int     // its floors, the end not included
	floorHeight     float64
	raised, topmost bool
}

// level returns the elevation of a floor.
func (v *volume) level(floor int) float64 { return v.bottom + float64(floor-v.first)*v.floorHeight }

func (m *mason) build(seed int64, b *plan.Building, k *kit) {
	m.building, m.kit, m.variant, m.seed = b, k, k.variantNamed(b.Variant), rng.Hash(seed, "building", b.ID)+uint64(b.Seed)
	m.modelled, m.origin = b.Detail == spec.DetailModelled && !m.coarse, b.Door.Vec().Lift(b.Base)
	volumes := m.volumes()
	markDoor(volumes, b.Door.Vec())
	for i := range volumes {
		v := &volumes[i]
		m.stateColors(v)
		if v.raised {
			m.coat("wall").level(v.outline, v.bottom, down)
		}
		for j := range v.walls {
			m.addWall(v, &v.walls[j], rng.Mix(m.seed+uint64(i<<16+j)))
		}
		m.addRoof(v)
	}
}

func (m *mason) volumes() (volumes []volume) {
	b, tolerance := m.building, wallTolerance
	if m.coarse {
		tolerance = coarseTolerance
	}
	for _, part := range partsOf(b) {
		v := volume{
			Part: part, bottom: b.Base + part.MinHeight, eaves: b.Base + part.Height - part.RoofHeight,
			first: part.MinFloor, end: part.Floors, raised: part.MinHeight > 0, topmost: part.Height >= b.Height,
		}
		if v.raised && v.first == 0 {
			v.first = max(1, int(math.Round(part.MinHeight/m.kit.FloorHeight)))
		}
		// Stated figures may give floors of absurd height, as in a church or a mast.
		if height := (v.eaves - v.bottom) / float64(max(1, v.end-v.first)); v.end <= v.first || height < 2 || height > 2*m.kit.FloorHeight {
			v.end = v.first + grammar.Count(v.eaves-v.bottom, m.kit.FloorHeight)
		}
		v.floorHeight = (v.eaves - v.bottom) / float64(v.end-v.first)
		for _, polygon := range part.Outline {
			half := halfSpan(geom.Region{polygon})
			v.outline = straightened(polygon, min(tolerance, half/12))
			v.walls = m.wallsOf(v.outline, b, m.kit.Bay)
			for i := 0; i < len(v.walls) && half < thinnestRoom/2; i++ {
				v.walls[i].narrow = true
			}
			volumes = append(volumes, v)
		}
	}
	return volumes
}

// markDoor gives the door to the nearest bay on the ground.
func markDoor(volumes []volume, door geom.Vec) {
	var nearest *wall
	least := math.Inf(1)
	for _, v := range volumes {
		for i := range v.walls {
			w := &v.walls[i]
			if distance := door.Nearest(w.from, w.at(w.length)).Sub(door).Len(); distance < least && !v.raised {
				nearest, least = w, distance
			}
		}
	}
	if nearest != nil {
		nearest.door = min(len(nearest.bays)-1, max(0, int(door.Sub(nearest.from).Dot(nearest.along)/nearest.bayWidth())))
	}
}

func (m *mason) stateColors(v *volume) {
	if m.colors = nil; v.WallColor == "" && v.RoofColor == "" {
		return
	}
	m.colors = map[string]mesh.Color{}
	for name, text := range map[string]string{"wall": v.WallColor, "roof": v.RoofColor, "deck": v.RoofColor} {
		if color, stated := mesh.ParseColor(text); stated {
			m.colors[name] = color
		}
	}
}

// color returns the building's colour of a material. Each is a little lighter or darker than the next building's.
func (m *mason) color(material string) mesh.Color {
	if color, stated := m.colors[material]; stated {
		return color
	}
	colors, draw := m.variant.finishes[material].colors, rng.Hash(int64(m.seed), material)
	if len(colors) == 1 {
		return colors[0]
	}
	return colors[draw%uint64(len(colors))].Shade(1 - 0.16*float64(draw>>56)/255)
}

// coat returns a material of the style. To keep materials few, a textured
// building has only its roof's surface and plaster, and a far one has none.
func (m *mason) coat(material string) coat {
	f, known := m.variant.finishes[material]
	if !known { // only another variant has it
		return m.coat("wall")
	}
	color := m.color(material)
	switch {
	case m.coarse:
		f.material, f.size, color = bare, 0, color.Shade(f.mean)
	case !m.modelled && material != "roof" && !f.image && f.material != plaster:
		usual := paint.Surfaces[usualSurface]
		f.material, f.size, color = plaster, usual.Size, color.Shade(f.mean/usual.Mean)
	}
	return coat{batch: m.out.Batch(f.material), color: color, size: f.size, origin: m.origin}
}

var plaster = textured(surfacePrefix + usualSurface)

// flatCoat returns a material for faces too small to show a texture.
func (m *mason) flatCoat(material string) coat {
	c := m.coat(material)
	if m.modelled {
		c.batch, c.size = m.out.Batch(bare), 0
	}
	return c
}

func (m *mason) chance(purpose string) *rng.Stream { return rng.New(int64(m.seed), purpose, "") }
