// Package roof shapes pitched roofs over outlines.
package roof

import (
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/skeleton"
)

// Face is a flat piece of a roof, anticlockwise from outside. Z is 0 at the eaves.
type Face struct {
	Corners   []geom.Vec3
	Triangles []uint32 // nil for a convex face
}

// Roof is the slopes of a roof. It is nil where none could be made.
type Roof []Face

// Hip slopes up from every edge.
func Hip(outline geom.Polygon) Roof { return Gable(outline, nil) }

// Gable slopes up from every edge but the ends, which are marked in the order of the rings.
func Gable(outline geom.Polygon, ends []bool) Roof {
	if isConvex(outline) {
		return envelope(outline[0], ends)
	}
	faces := skeleton.Of(outline)
	for i, face := range faces {
		if ends != nil && ends[i] && isEnd(faces, i) {
			moveNode(faces, face[2], face[0].Flat().Lerp(face[1].Flat(), 0.5).Lift(face[2].Z))
			faces[i] = nil
		}
	}
	var roof Roof
	for _, face := range faces {
		if len(face) >= 3 {
			roof = append(roof, triangulated(face))
		}
	}
	return roof
}

// Ends marks the edges that stand upright under a gable roof. On a convex outline
// they lie across the ridge; on any other they close its wings.
func Ends(outline geom.Polygon, ridge geom.Vec) []bool {
	var ends []bool
	if isConvex(outline) {
		for a, b := range outline[0].Edges() {
			ends = append(ends, math.Abs(b.Sub(a).Vec().Unit().Dot(ridge)) < 0.5)
		}
		if !slices.Contains(ends, false) {
			clear(ends)
		}
		return ends
	}
	faces := skeleton.Of(outline)
	for i := range faces {
		ends = append(ends, isEnd(faces, i))
	}
	return ends
}

func isConvex(outline geom.Polygon) bool { return len(outline) == 1 && outline[0].Convex() }

// isEnd reports whether a face is a triangle whose apex lies over the middle of
// its edge, and on a ridge that only its two neighbours share.
func isEnd(faces []skeleton.Face, i int) bool {
	face := faces[i]
	if len(face) != 3 {
		return false
	}
	sharing, width := 0, face[1].Sub(face[0]).Len()
	for _, other := range faces {
		if slices.Contains(other, face[2]) {
			sharing++
		}
	}
	aside := face[2].Flat().Sub(face[0].Flat().Lerp(face[1].Flat(), 0.5)).Dot(face[1].Sub(face[0]).Flat()) / width
	return sharing == 3 && math.Abs(aside) < 0.1*width && math.Abs(face[2].Z-width/2) < 0.15*width
}

func moveNode(faces []skeleton.Face, from, to geom.Vec3) {
	for _, face := range faces {
		if i := slices.Index(face, from); i >= 0 {
			face[i] = to
		}
	}
}

func triangulated(corners []geom.Vec3) Face {
	ring := make(geom.Ring, len(corners))
	for i, corner := range corners {
		ring[i] = corner.Flat().Point()
	}
	if len(ring) == 3 || ring.Convex() {
		return Face{Corners: corners}
	}
	return Face{corners, append([]uint32{}, geom.Triangulate(geom.Polygon{ring})...)}
}

// envelope gives each sloping edge of a convex ring the part that is nearer to it than to any other.
func envelope(ring geom.Ring, ends []bool) Roof {
	type line struct{ start, along geom.Vec }
	var lines []line
	for i, a := range ring {
		if ends == nil || !ends[i] {
			lines = append(lines, line{a.Vec(), ring[(i+1)%len(ring)].Sub(a).Vec().Unit()})
		}
	}
	height := func(l line, v geom.Vec) float64 { return l.along.Cross(v.Sub(l.start)) }
	var roof Roof
	for i, own := range lines {
		corners := make([]geom.Vec3, len(ring))
		for j, corner := range ring {
			corners[j] = corner.Vec().Lift(height(own, corner.Vec()))
		}
		for j, other := range lines {
			if j != i {
				corners = clip(corners, func(v geom.Vec3) float64 { return height(other, v.Flat()) - v.Z })
			}
		}
		if len(corners) >= 3 {
			roof = append(roof, Face{Corners: corners})
		}
	}
	return roof
}

// clip keeps the part of a convex polygon where a linear function is not negative.
func clip(corners []geom.Vec3, side func(geom.Vec3) float64) []geom.Vec3 {
	const near = 1e-5
	kept := make([]geom.Vec3, 0, len(corners)+1)
	for i, a := range corners {
		b := corners[(i+1)%len(corners)]
		from, to := side(a), side(b)
		if from >= -near {
			kept = append(kept, a)
		}
		if from > near && to < -near || from < -near && to > near {
			kept = append(kept, a.Lerp(b, from/(from-to)))
		}
	}
	return kept
}
