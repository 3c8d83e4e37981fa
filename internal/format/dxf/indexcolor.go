package dxf

import (
	"math"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
)

// nearestIndexColor returns the number of the AutoCAD colour that looks most like a colour.
func nearestIndexColor(c mesh.Color) int {
	wanted := geom.Vec3{X: float64(mesh.SRGB(c[0])), Y: float64(mesh.SRGB(c[1])), Z: float64(mesh.SRGB(c[2]))}
	nearest := 10
	for index := nearest; index <= 255; index++ {
		if indexColor(index).Sub(wanted).Len() < indexColor(nearest).Sub(wanted).Len() {
			nearest = index
		}
	}
	return nearest
}

// indexColor returns a colour from 10 up in sRGB levels. Each ten is one hue, in
// five values that each come pure and pale; the last six are greys.
func indexColor(index int) geom.Vec3 {
	if index >= 250 {
		grey := [...]float64{51, 91, 132, 173, 214, 255}[index-250]
		return geom.Vec3{X: grey, Y: grey, Z: grey}
	}
	sixths, value := float64(index/10-1)/4, [...]float64{255, 165, 127, 76, 38}[index%10/2]
	saturation := 1 - 0.5*float64(index%2)
	channel := func(phase float64) float64 {
		around := math.Mod(phase+sixths, 6)
		return value * (1 - saturation*max(0, min(around, 4-around, 1)))
	}
	return geom.Vec3{X: channel(5), Y: channel(3), Z: channel(1)}
}
