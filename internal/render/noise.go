package render

import (
	"math"
	"sync"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/rng"
)

const noiseSide = 256

// bump is the height of a rolling surface, from about -1 to 1, and its slopes.
type bump struct{ height, east, north float32 }

// noiseTable is a square of fractal noise that repeats. Clouds and ripples read
// it millions of times, which is too often to work noise out afresh.
type noiseTable [noiseSide * noiseSide]bump

var noise = sync.OnceValue(func() *noiseTable {
	table := &noiseTable{}
	for cell, weight := 32, 1.0; cell >= 4; cell, weight = cell/2, weight*0.52 {
		table.addOctave(cell, weight)
	}
	for y := range noiseSide {
		for x := range noiseSide {
			table.cell(x, y).east = 5 * (table.cell(x+1, y).height - table.cell(x-1, y).height)
			table.cell(x, y).north = 5 * (table.cell(x, y+1).height - table.cell(x, y-1).height)
		}
	}
	return table
})

// addOctave adds gradient noise (Perlin, 2002) on a lattice of some spacing.
func (t *noiseTable) addOctave(spacing int, weight float64) {
	side, random := noiseSide/spacing, rng.New(int64(spacing), "render", "noise")
	gradients := make([]geom.Vec, side*side)
	for i := range gradients {
		gradients[i] = geom.Polar(random.Range(0, 2*math.Pi))
	}
	for y := range noiseSide {
		for x := range noiseSide {
			within := geom.Vec{X: float64(x % spacing), Y: float64(y % spacing)}.Scale(1 / float64(spacing))
			from := func(dx, dy int) float64 {
				gradient := gradients[(y/spacing+dy)%side*side+(x/spacing+dx)%side]
				return gradient.Dot(within.Sub(geom.Vec{X: float64(dx), Y: float64(dy)}))
			}
			east, north := smoothstep(0, 1, within.X), smoothstep(0, 1, within.Y)
			height := (from(0, 0)*(1-east)+from(1, 0)*east)*(1-north) + (from(0, 1)*(1-east)+from(1, 1)*east)*north
			t.cell(x, y).height += float32(weight * height)
		}
	}
}

func (t *noiseTable) cell(x, y int) *bump { return &t[y&(noiseSide-1)*noiseSide+x&(noiseSide-1)] }

// at interpolates the table at a position in cells.
func (t *noiseTable) at(p geom.Vec) bump {
	const limit = 1 << 40
	p = geom.Vec{X: clamp(p.X, -limit, limit), Y: clamp(p.Y, -limit, limit)}
	west, south := math.Floor(p.X), math.Floor(p.Y)
	x, y, east, north := int(west), int(south), float32(p.X-west), float32(p.Y-south)
	return t.cell(x, y).mix(*t.cell(x+1, y), east).mix(t.cell(x, y+1).mix(*t.cell(x+1, y+1), east), north)
}

func (b bump) mix(c bump, share float32) bump {
	return bump{b.height + (c.height-b.height)*share, b.east + (c.east-b.east)*share, b.north + (c.north-b.north)*share}
}
