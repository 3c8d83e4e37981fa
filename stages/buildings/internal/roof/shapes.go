package roof

import (
	"math"

	"github.com/cityc/cityc/internal/geom"
)

// Shed is one slope that climbs in a unit direction.
func Shed(outline geom.Polygon, uphill geom.Vec) Roof {
	lowest := math.Inf(1)
	for _, corner := range outline[0] {
		lowest = min(lowest, corner.Vec().Dot(uphill))
	}
	face := Face{Triangles: append([]uint32{}, geom.Triangulate(outline)...)}
	for _, ring := range outline {
		for _, corner := range ring {
			face.Corners = append(face.Corners, corner.Vec().Lift(corner.Vec().Dot(uphill)-lowest))
		}
	}
	return Roof{face}
}

// Pyramid rises to a point over the centroid. Where that cannot see every edge, it is a hip roof.
func Pyramid(outline geom.Polygon) Roof {
	apex := outline.Centroid()
	var roof Roof
	for a, b := range outline[0].Edges() {
		if len(outline) > 1 || geom.Orient(a, b, apex) <= 0 {
			return Hip(outline)
		}
		roof = append(roof, Face{Corners: []geom.Vec3{a.Vec().Lift(0), b.Vec().Lift(0), apex.Vec().Lift(1)}})
	}
	return roof
}

// Mansard is a gable roof with a knee: steep below it and gentle above.
func Mansard(outline geom.Polygon, ends []bool) Roof {
	const kneeInset, kneeShare = 1.1, 0.78 // metres from the eaves; share of the rise
	even := Gable(outline, ends)
	peak := even.Peak().Z
	knee := min(kneeInset, peak/2)
	var roof Roof
	add := func(corners []geom.Vec3, lift func(z float64) float64) {
		for i := range corners {
			corners[i].Z = lift(corners[i].Z)
		}
		if len(corners) >= 3 {
			roof = append(roof, Face{Corners: corners})
		}
	}
	for _, face := range even {
		for _, piece := range face.convexPieces() {
			add(clip(piece, func(v geom.Vec3) float64 { return knee - v.Z }),
				func(z float64) float64 { return kneeShare * z / knee })
			add(clip(piece, func(v geom.Vec3) float64 { return v.Z - knee }),
				func(z float64) float64 { return kneeShare + (1-kneeShare)*(z-knee)/(peak-knee) })
		}
	}
	return roof
}

func (f Face) convexPieces() [][]geom.Vec3 {
	if f.Triangles == nil {
		return [][]geom.Vec3{f.Corners}
	}
	var pieces [][]geom.Vec3
	for t := f.Triangles; len(t) >= 3; t = t[3:] {
		pieces = append(pieces, []geom.Vec3{f.Corners[t[0]], f.Corners[t[1]], f.Corners[t[2]]})
	}
	return pieces
}

// Peak returns the highest corner. That of a hip roof is the centre and radius
// of a circle within the outline.
func (r Roof) Peak() (peak geom.Vec3) {
	for _, face := range r {
		for _, corner := range face.Corners {
			if corner.Z > peak.Z {
				peak = corner
			}
		}
	}
	return peak
}

// Raise stretches the roof to run from one elevation to another. It reports
// false for a roof that has no height.
func (r Roof) Raise(eaves, ridge float64) bool {
	peak := r.Peak().Z
	if peak < 0.01 {
		return false
	}
	for _, face := range r {
		for i, corner := range face.Corners {
			face.Corners[i].Z = eaves + (ridge-eaves)*max(0, corner.Z)/peak
		}
	}
	return true
}

// Verges returns the stretches where a slope meets the outline above the eaves,
// each in the outline's direction. A wall must close the gap beneath them.
func (r Roof) Verges(outline geom.Polygon, eaves float64) (verges [][2]geom.Vec3) {
	const near = 0.003
	check := func(p, q geom.Vec3) {
		if max(p.Z, q.Z) < eaves+near {
			return
		}
		for _, ring := range outline {
			for a, b := range ring.Edges() {
				off := func(v geom.Vec3) float64 { return v.Flat().Nearest(a.Vec(), b.Vec()).Sub(v.Flat()).Len() }
				if off(p) < near && off(q) < near && q.Sub(p).Flat().Dot(b.Sub(a).Vec()) > 0 {
					verges = append(verges, [2]geom.Vec3{p, q})
					return
				}
			}
		}
	}
	for _, face := range r {
		for _, piece := range face.convexPieces() {
			for i, p := range piece {
				check(p, piece[(i+1)%len(piece)])
			}
		}
	}
	return verges
}

// Ridges returns the ridges and hips: the edges at which two faces meet and fall away from each other.
func (r Roof) Ridges() (ridges [][2]geom.Vec3) {
	const near, leastFold = 0.02, 0.1
	type edge struct{ from, to, normal geom.Vec3 }
	var earlier []edge
	for _, face := range r {
		var normal geom.Vec3
		for _, piece := range face.convexPieces() {
			for i := 2; i < len(piece); i++ {
				normal = normal.Add(piece[i-1].Sub(piece[0]).Cross(piece[i].Sub(piece[0])))
			}
		}
		for i, from := range face.Corners {
			own := edge{from, face.Corners[(i+1)%len(face.Corners)], normal.Unit()}
			for _, other := range earlier {
				if other.to.Sub(own.from).Len() < near && other.from.Sub(own.to).Len() < near &&
					own.normal.Cross(other.normal).Dot(own.to.Sub(own.from).Unit()) > leastFold {
					ridges = append(ridges, [2]geom.Vec3{own.from, own.to})
				}
			}
			earlier = append(earlier, own)
		}
	}
	return ridges
}
