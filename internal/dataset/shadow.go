package dataset

import (
	"math"

	"github.com/cityc/cityc/internal/geom"
)

// Shadow returns the outlines of a solid's faces as seen from above, without its walls, and its height.
func Shadow(faces [][]geom.Vec3) (outlines []Path, rise float64) {
	const steepest = 0.01 // the upward part of a unit normal below which a face is a wall
	low, high := math.Inf(1), math.Inf(-1)
	for _, face := range faces {
		var normal geom.Vec3
		flat := make([]geom.Vec, len(face))
		for i, v := range face {
			low, high, flat[i] = min(low, v.Z), max(high, v.Z), v.Flat()
			normal = normal.Add(face[max(0, i-1)].Sub(face[0]).Cross(v.Sub(face[0])))
		}
		if math.Abs(normal.Unit().Z) > steepest {
			outlines = append(outlines, Path{Outline, flat})
		}
	}
	return outlines, max(0, high-low)
}
