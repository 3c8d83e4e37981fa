package planmap

import (
	"image/color"

	"github.com/cityc/cityc/internal/plan"
)

func opaque(hex uint32) color.NRGBA { return translucent(hex, 255) }

func translucent(hex uint32, alpha uint8) color.NRGBA {
	return color.NRGBA{uint8(hex >> 16), uint8(hex >> 8), uint8(hex), alpha}
}

var (
	paperColor    = opaque(0xfbf8f1)
	inkColor      = opaque(0x3b3631)
	landColor     = opaque(0xeceadb)
	waterColor    = opaque(0x9fc6da)
	shallowsColor = translucent(0xe4f3f6, 26)
	shoreColor    = opaque(0x6d9db8)
	blockColor    = opaque(0xeee6d8)
	parcelColor   = translucent(0x8c7b68, 60)
	districtColor = translucent(0x7d5a86, 110)
	treeColor     = translucent(0x5d9558, 170)
	propColor     = opaque(0x5d6670)
	shadowColor   = translucent(0x3d3229, 70)
	wallColor     = translucent(0x4d3a2e, 110)
	tunnelColor   = translucent(0x8a8074, 70)
	bridgeColor   = opaque(0x5a524a)
)

var coverColors = map[string]color.NRGBA{
	plan.CoverMeadow:  opaque(0xdce6c2),
	plan.CoverGrass:   opaque(0xc3dcaa),
	plan.CoverWood:    opaque(0xa5c993),
	plan.CoverField:   opaque(0xe3e4b8),
	plan.CoverEarth:   opaque(0xe0d3b9),
	plan.CoverSand:    opaque(0xf3e7c0),
	plan.CoverYard:    opaque(0xe9e1d3),
	plan.CoverPaving:  opaque(0xf7f1e6),
	plan.CoverPath:    opaque(0xf6efdc),
	plan.CoverAsphalt: opaque(0xd9d6d2),
	plan.CoverPitch:   opaque(0x9fd0a0),
	plan.CoverCourt:   opaque(0xdfae93),
	plan.CoverPaint:   opaque(0xffffff),
}

// gardenColor is paler than a park, so that public green stands out.
var gardenColor = opaque(0xe0e7cb)

func isGreen(cover string) bool { return cover == plan.CoverGrass || cover == plan.CoverMeadow }

// useColors lists the colours of buildings, in the legend's order. The first serves any other use.
var useColors = []struct {
	use   string
	paint color.NRGBA
}{
	{"house", opaque(0xd9ae93)},
	{"apartments", opaque(0xc99478)},
	{"commerce", opaque(0xc4796b)},
	{"office", opaque(0x8f9bb0)},
	{"industry", opaque(0xaaa39f)},
	{"civic", opaque(0xa57f9c)},
	{"landmark", opaque(0x6b3f45)},
}

func useColor(use string) color.NRGBA {
	for _, entry := range useColors {
		if entry.use == use {
			return entry.paint
		}
	}
	return useColors[0].paint
}

// roadStyles lists the classes of road in the order in which they are drawn.
var roadStyles = []struct {
	class        string
	fill, casing color.NRGBA
	least        float64 // pixels of width, however small the scale
}{
	{"path", opaque(0xf8f2e4), opaque(0xd6ccb8), 0.6},
	{"lane", opaque(0xfffdf8), opaque(0xcfc5b5), 0.7},
	{"street", opaque(0xffffff), opaque(0xc2b8a8), 1},
	{"main", opaque(0xfbdf9d), opaque(0xc39f5c), 2},
}
