package solid

import (
	"strings"

	"github.com/cityc/cityc/internal/geom"
)

// Centre names the socket at a solid's origin.
const Centre = "centre"

// Sockets lists the sockets of every part. Two or three of the last six, joined by
// hyphens as in "top-front", name an edge or a corner of its bounds.
var Sockets = []string{Centre, "front", "back", "left", "right", "top", "bottom"}

var directions = map[string]geom.Vec3{
	"front": {Y: 1}, "back": {Y: -1}, "left": {X: -1}, "right": {X: 1}, "top": {Z: 1}, "bottom": {Z: -1},
}

var opposites = map[string]string{"front": "back", "back": "front", "left": "right", "right": "left", "top": "bottom", "bottom": "top"}

// Toward returns the direction that a socket's name spells, with -1, 0 or 1 on each axis.
func Toward(socket string) (toward geom.Vec3, ok bool) {
	if socket == Centre {
		return toward, true
	}
	for word := range strings.SplitSeq(socket, "-") {
		step, known := directions[word]
		if !known || toward.Dot(step) != 0 {
			return toward, false
		}
		toward = toward.Add(step)
	}
	return toward, true
}

// Opposite returns the socket that faces another. Only the first word turns, so a
// part on "top-front" stands on top, flush with the front. That of a numbered side is the centre.
func Opposite(socket string) string {
	first, _, _ := strings.Cut(socket, "-")
	if opposites[first] == "" {
		return Centre
	}
	return opposites[first] + socket[len(first):]
}

// Socket returns the point of the box that lies in a direction from the origin.
func (b Bounds) Socket(toward geom.Vec3) geom.Vec3 {
	if b == Nowhere {
		return geom.Vec3{}
	}
	reach := func(sign, low, high float64) float64 { return max(0, sign)*high - min(0, sign)*low }
	return geom.Vec3{
		X: reach(toward.X, b.Min.X, b.Max.X), Y: reach(toward.Y, b.Min.Y, b.Max.Y), Z: reach(toward.Z, b.Min.Z, b.Max.Z),
	}
}

// Socket returns where a socket lies. The six plain ones lie where a line from
// the centre last leaves the surface, or on the bounds when it meets none.
func (s Solid) Socket(name string) geom.Vec3 {
	if named, ok := s.Named[name]; ok {
		return named
	}
	toward, _ := Toward(name)
	if toward.Dot(toward) == 1 {
		farthest := 0.0
		for _, face := range s.Faces {
			farthest = max(farthest, face.exit(toward))
		}
		if farthest > 0 {
			return toward.Scale(farthest)
		}
	}
	return BoundsOf(s.Faces...).Socket(toward)
}

// exit returns how far from the origin a ray passes outward through the face, or 0.
func (f Face) exit(ray geom.Vec3) float64 {
	normal := f.Span().Unit()
	if normal.Dot(ray) < onPlane {
		return 0
	}
	distance := normal.Dot(f.Corners[0]) / normal.Dot(ray)
	for i, corner := range f.Corners {
		edge := f.Corners[(i+1)%len(f.Corners)].Sub(corner).Unit()
		if edge.Cross(ray.Scale(distance).Sub(corner)).Dot(normal) < -onPlane {
			return 0
		}
	}
	return distance
}
