package solid

import (
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
)

// Frame is an affine map: where it puts the three unit axes, and the origin.
type Frame struct{ X, Y, Z, At geom.Vec3 }

// Identity leaves everything where it is.
var Identity = Scaling(geom.Vec3{X: 1, Y: 1, Z: 1})

// Shift moves by a step.
func Shift(step geom.Vec3) Frame { return Frame{Identity.X, Identity.Y, Identity.Z, step} }

// Scaling stretches each axis. A negative factor mirrors.
func Scaling(by geom.Vec3) Frame {
	return Frame{X: geom.Vec3{X: by.X}, Y: geom.Vec3{Y: by.Y}, Z: geom.Vec3{Z: by.Z}}
}

// Turn rotates about the axis "x", "y" or "z", anticlockwise as seen from its
// positive end. Quarter turns are exact.
func Turn(axis string, degrees float64) Frame {
	sin, cos := math.Sincos(math.Mod(degrees, 360) * math.Pi / 180)
	if math.Mod(degrees, 90) == 0 {
		sin, cos = math.Round(sin), math.Round(cos)
	}
	turn := Identity
	switch axis {
	case "x":
		turn.Y, turn.Z = geom.Vec3{Y: cos, Z: sin}, geom.Vec3{Y: -sin, Z: cos}
	case "y":
		turn.Z, turn.X = geom.Vec3{Z: cos, X: sin}, geom.Vec3{Z: -sin, X: cos}
	default:
		turn.X, turn.Y = geom.Vec3{X: cos, Y: sin}, geom.Vec3{X: -sin, Y: cos}
	}
	return turn
}

// Laid turns what stands along z to lie along another axis.
func Laid(axis string) Frame {
	switch axis {
	case "x":
		return Turn("y", 90)
	case "y":
		return Turn("x", -90)
	}
	return Identity
}

// Direction maps a step, which the origin does not move.
func (f Frame) Direction(v geom.Vec3) geom.Vec3 {
	return f.X.Scale(v.X).Add(f.Y.Scale(v.Y)).Add(f.Z.Scale(v.Z))
}

// Point maps a position.
func (f Frame) Point(p geom.Vec3) geom.Vec3 { return f.Direction(p).Add(f.At) }

// Of returns the map that applies inner first, and then f.
func (f Frame) Of(inner Frame) Frame {
	return Frame{f.Direction(inner.X), f.Direction(inner.Y), f.Direction(inner.Z), f.Point(inner.At)}
}

// Mirrors reports whether the frame turns left into right.
func (f Frame) Mirrors() bool { return f.X.Cross(f.Y).Dot(f.Z) < 0 }

// Normals returns the map for normals, whose results need scaling to length 1.
func (f Frame) Normals() Frame {
	if f.Mirrors() {
		return Frame{X: f.Z.Cross(f.Y), Y: f.X.Cross(f.Z), Z: f.Y.Cross(f.X)}
	}
	return Frame{X: f.Y.Cross(f.Z), Y: f.Z.Cross(f.X), Z: f.X.Cross(f.Y)}
}

// Faces maps faces, and keeps them facing outward.
func (f Frame) Faces(faces []Face) []Face {
	count := 0
	for _, face := range faces {
		count += len(face.Corners) + len(face.Normals)
	}
	store, moved := make([]geom.Vec3, 0, count), make([]Face, len(faces))
	normals, mirrors := f.Normals(), f.Mirrors()
	for i, face := range faces {
		start := len(store)
		for _, corner := range face.Corners {
			store = append(store, f.Point(corner))
		}
		middle := len(store)
		for _, normal := range face.Normals {
			store = append(store, normals.Direction(normal).Unit())
		}
		moved[i].Corners = store[start:middle:middle]
		if face.Normals != nil {
			moved[i].Normals = store[middle:len(store):len(store)]
		}
		if mirrors {
			slices.Reverse(moved[i].Corners)
			slices.Reverse(moved[i].Normals)
		}
	}
	return moved
}
