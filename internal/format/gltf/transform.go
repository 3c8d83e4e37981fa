package gltf

import (
	"math"

	"github.com/cityc/cityc/internal/geom"
)

// affine is a transform in glTF's axes: where it takes each axis, and the origin.
type affine struct{ x, y, z, origin geom.Vec3 }

// toPlan takes glTF's axes to the plan's.
var toPlan = affine{x: geom.Vec3{X: 1}, y: geom.Vec3{Z: 1}, z: geom.Vec3{Y: -1}}

func vec3(v []float64) geom.Vec3 { return geom.Vec3{X: v[0], Y: v[1], Z: v[2]} }

func (a affine) direction(v geom.Vec3) geom.Vec3 {
	return a.x.Scale(v.X).Add(a.y.Scale(v.Y)).Add(a.z.Scale(v.Z))
}

func (a affine) point(v geom.Vec3) geom.Vec3 { return a.direction(v).Add(a.origin) }

// after returns the transform that applies b, and then a.
func (a affine) after(b affine) affine {
	return affine{a.direction(b.x), a.direction(b.y), a.direction(b.z), a.point(b.origin)}
}

func (a affine) mirrors() bool { return a.x.Cross(a.y).Dot(a.z) < 0 }

// forNormals returns the transform that keeps normals upright on their surfaces, though not their length.
func (a affine) forNormals() affine {
	sign := 1.0
	if a.mirrors() {
		sign = -1
	}
	return affine{x: a.y.Cross(a.z).Scale(sign), y: a.z.Cross(a.x).Scale(sign), z: a.x.Cross(a.y).Scale(sign)}
}

// compose scales, then turns by a quaternion, then moves.
func compose(translation, rotation, scale []float64) affine {
	axis, cos := vec3(rotation), rotation[3]
	norm := math.Max(axis.Dot(axis)+cos*cos, 1e-12)
	turn := func(v geom.Vec3) geom.Vec3 { return v.Add(axis.Cross(axis.Cross(v).Add(v.Scale(cos))).Scale(2 / norm)) }
	return affine{turn(geom.Vec3{X: scale[0]}), turn(geom.Vec3{Y: scale[1]}), turn(geom.Vec3{Z: scale[2]}), vec3(translation)}
}

var (
	noTranslation = []float64{0, 0, 0}
	noRotation    = []float64{0, 0, 0, 1}
	noScale       = []float64{1, 1, 1}
)

func (n *node) transform() affine {
	if m := n.Matrix; m != nil {
		return affine{vec3(m[0:]), vec3(m[4:]), vec3(m[8:]), vec3(m[12:])}
	}
	rotation, scale := noRotation, noScale
	if n.Rotation != nil {
		rotation = n.Rotation[:]
	}
	if n.Scale != nil {
		scale = n.Scale[:]
	}
	return compose(n.Translation[:], rotation, scale)
}

// apply returns where a texture transform, which may be nil, takes a coordinate.
func (t *textureTransform) apply(uv geom.Vec) geom.Vec {
	if t == nil {
		return uv
	}
	if t.Scale != nil {
		uv = geom.Vec{X: uv.X * t.Scale[0], Y: uv.Y * t.Scale[1]}
	}
	return uv.Rotate(-t.Rotation).Add(geom.Vec{X: t.Offset[0], Y: t.Offset[1]})
}
