package ground

import (
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/street"
)

var (
	landMaterial   = mesh.Material{Name: "land", Texture: "land", Roughness: 1}
	pavingMaterial = mesh.Material{Name: "paving", Texture: "paving", Roughness: 0.9}
	roadMaterial   = mesh.Material{Name: "road", Texture: "road", Roughness: 0.85}
	waterMaterial  = mesh.Material{Name: "water", Roughness: 0.12}
)

func soft(hex uint32) surface  { return surface{material: &landMaterial, color: mesh.RGB(hex)} }
func paved(hex uint32) surface { return surface{material: &pavingMaterial, color: mesh.RGB(hex)} }
func plain(hex uint32) surface { return surface{material: &roadMaterial, color: mesh.RGB(hex)} }

const (
	asphaltColor = 0x595b5f
	paintColor   = 0xe9e7df
)

var covers = map[string]surface{
	plan.CoverMeadow:  soft(0x98a176),
	plan.CoverGrass:   soft(0x88a064),
	plan.CoverWood:    soft(0x617a4c),
	plan.CoverField:   soft(0xc2b878),
	plan.CoverEarth:   soft(0xa89272),
	plan.CoverSand:    soft(0xe6d6a8),
	plan.CoverYard:    soft(0xb0ab98),
	plan.CoverPaving:  paved(0xd3c8b3),
	plan.CoverPath:    soft(0xd9c8a0),
	plan.CoverAsphalt: plain(asphaltColor),
	plan.CoverPitch:   soft(0x689c56),
	plan.CoverCourt:   plain(0xb5674a),
	plan.CoverPaint:   plain(paintColor),
}

var (
	pavement    = paved(0xc0bab0)
	setts       = paved(0x9f988d)
	carriageway = plain(asphaltColor).sunk(street.KerbHeight)
	roadPaint   = plain(paintColor).sunk(street.KerbHeight)
	// abutment lies under the low end of a deck, which would else share a plane with the ground.
	abutment = soft(0x8d867a).sunk(0.5)

	parapetStone = plain(0xcfc8ba)
	girderStone  = plain(0xb3ab9c)
	tunnelDark   = plain(0x121315)
	pierStone    = plain(0xaaa191)

	kerbColor    = mesh.RGB(0xd6d2c8)
	stoneColor   = mesh.RGB(0xb9ae9a)
	tideColor    = mesh.RGB(0x5f6353)
	soilColor    = mesh.RGB(0x8a7358)
	parchedColor = mesh.RGB(0xb0a878)
	rockColor    = mesh.RGB(0xaba291)
)

// rims holds what lies on the land beside each kind of shore, and banks what slopes into the water.
var (
	rims  = map[string]surface{plan.ShoreQuay: covers[plan.CoverPaving], plan.ShoreBeach: covers[plan.CoverSand]}
	banks = map[string]surface{plan.ShoreBank: soft(0x8d9566), plan.ShoreBeach: covers[plan.CoverSand]}
)

// waterColors holds the colour at the shore, and that of deep water.
var waterColors = map[string][2]mesh.Color{
	plan.WaterSea:   {mesh.RGB(0x3f929c), mesh.RGB(0x1f5a7d)},
	plan.WaterLake:  {mesh.RGB(0x4d8d8a), mesh.RGB(0x2a627a)},
	plan.WaterRiver: {mesh.RGB(0x468589), mesh.RGB(0x29607a)},
}

func blend(a, b mesh.Color, share float64) mesh.Color {
	for i := range a {
		a[i] = uint8(float64(a[i]) + (float64(b[i])-float64(a[i]))*share + 0.5)
	}
	return a
}
