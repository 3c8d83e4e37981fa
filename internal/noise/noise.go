// Package noise is gradient noise in the plane (Perlin, 2002). It needs no
// table, so it never repeats, and it gives the same bits on every machine.
package noise

import (
	"math"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/rng"
)

// Field is a smooth random function of position.
type Field struct {
	key        uint64
	wavelength float64
}

// New returns the field of one purpose, with bumps about wavelength metres apart.
func New(seed int64, purpose string, wavelength float64) Field {
	return Field{rng.Hash(seed, "noise", purpose), wavelength}
}

// At returns a value from -1 to 1. Three quarters of the plane lie within ±0.37.
func (f Field) At(v geom.Vec) float64 {
	// The lattice is shifted, or every field would be 0 at the origin.
	x := v.X/f.wavelength + float64(f.key&0xffff)/0x10000
	y := v.Y/f.wavelength + float64(f.key>>16&0xffff)/0x10000
	column, row := math.Floor(x), math.Floor(y)
	x, y = x-column, y-row
	slope := func(east, north int64) float64 {
		hash := rng.Mix(f.key + uint64(int64(column)+east)*0xd1342543de82ef95 + uint64(int64(row)+north)*0xaf251af3b0f025b5)
		return gradients[hash>>60].Dot(geom.Vec{X: x - float64(east), Y: y - float64(north)})
	}
	sw, se, nw, ne := slope(0, 0), slope(1, 0), slope(0, 1), slope(1, 1)
	south, north := sw+(se-sw)*fade(x), nw+(ne-nw)*fade(x)
	return (south + (north-south)*fade(y)) * math.Sqrt2
}

// Fractal sums octaves, each half as long and half as strong as the last. It lies from -1 to 1.
func (f Field) Fractal(v geom.Vec, octaves int) float64 {
	sum, total, strength := 0.0, 0.0, 1.0
	for range max(1, octaves) {
		sum, total = sum+strength*f.At(v), total+strength
		f, strength = Field{rng.Mix(f.key), f.wavelength / 2}, strength/2
	}
	return sum / total
}

func fade(t float64) float64 { return t * t * t * (t*(t*6-15) + 10) }

var gradients = func() (directions [16]geom.Vec) {
	for i := range directions {
		directions[i] = geom.Polar((float64(i) + 0.5) * 2 * math.Pi / float64(len(directions)))
	}
	return directions
}()
