package props

import (
	"math"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
)

// fountain is a round basin, 10 m across, with two bowls and a jet.
func fountain(s shape) {
	pool, spray := mesh.RGB(0x5fa3b5), mesh.RGB(0xdcecf2)
	s.turned(marble, 16, [][2]float64{{5, foot}, {5, 0.55}, {4.55, 0.55}, {4.55, 0.38}})
	s.turned(pool, 16, [][2]float64{{4.55, 0.38}, {0, 0.38}})
	s.turned(marble, 10, [][2]float64{{0.8, 0.38}, {0.4, 1.3}, {1.9, 1.8}, {1.7, 1.8}})
	s.turned(pool, 10, [][2]float64{{1.7, 1.8}, {0, 1.8}})
	s.turned(marble, 8, [][2]float64{{0.35, 1.8}, {0.2, 2.6}, {0.9, 2.9}, {0, 2.9}})
	s.rod(spray, 5, xyz(0, 0, 2.9), xyz(0, 0, 4.6), 0.16, 0)
	for i := range 8 {
		out := geom.Polar(float64(i) * math.Pi / 4)
		s.rod(spray, 3, out.Scale(4.1).Lift(0.38), out.Scale(3.3).Lift(1.7), 0.04, 0.07)
		s.rod(spray, 3, out.Scale(3.3).Lift(1.7), out.Scale(2.4).Lift(0.38), 0.07, 0.12)
	}
}

// turned revolves a profile of radii and heights, which runs up the outside and inward over the top.
func (s shape) turned(color mesh.Color, sides int, profile [][2]float64) {
	at := func(step, side int) geom.Vec3 {
		return geom.Polar(2 * math.Pi * float64(side%sides) / float64(sides)).Scale(profile[step][0]).Lift(profile[step][1])
	}
	for step := 1; step < len(profile); step++ {
		for side := range sides {
			corners := []geom.Vec3{at(step-1, side), at(step-1, side+1), at(step, side+1), at(step, side)}
			if profile[step][0] == 0 {
				corners = corners[:3]
			}
			s.face(color, corners...)
		}
	}
}
