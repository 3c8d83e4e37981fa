// Package mesh holds triangles, ready for glTF.
package mesh

import "github.com/cityc/cityc/internal/geom"

// Level is how closely a mesh is seen.
type Level uint8

// The levels of detail.
const (
	Full   Level = iota
	Coarse       // for a tile seen from a kilometre or more
)

// String names the level in action ids.
func (l Level) String() string { return [...]string{"full", "coarse"}[l] }

// Color is a vertex colour as glTF wants it: linear red, green, blue and alpha.
type Color [4]uint8

// White leaves a material's colour as it is.
var White = Color{255, 255, 255, 255}

// Material is an opaque, single-sided PBR material. Equal materials are one material.
// Its colour is its texture times the vertex colour.
type Material struct {
	Name                string
	Texture             string // the name of a Texture, or empty
	Roughness, Metallic float32
}

// Texture is an image that repeats.
type Texture struct {
	Name string
	MIME string // image/png or image/jpeg
	Data []byte // the image file
}

// Mesh is the triangles of one tile or model part, merged by material.
type Mesh struct {
	Name       string    // such as "buildings"
	Origin     geom.Vec3 // in the plan's frame; positions are relative to it
	Features   []string  // ids for picking
	Primitives []Primitive
}

// Primitive is the triangles of one material. Positions and normals are in
// glTF's axes: east, up, south. Triangles wind anticlockwise from outside.
type Primitive struct {
	Material  Material
	Positions []float32 // 3 a vertex
	Normals   []float32 // 3 a vertex
	UVs       []float32 // 2 a vertex, with v downward; empty without a texture
	Colors    []uint8   // 4 a vertex
	Features  []float32 // 1 a vertex: an index into Mesh.Features; empty when that is
	Indices   []uint32
}

// Position returns a vertex in the plan's axes, relative to the mesh's origin.
func (p *Primitive) Position(vertex uint32) geom.Vec3 { return toPlan(p.Positions[3*vertex:]) }

// Normal returns a vertex's normal in the plan's axes.
func (p *Primitive) Normal(vertex uint32) geom.Vec3 { return toPlan(p.Normals[3*vertex:]) }

func toPlan(v []float32) geom.Vec3 {
	return geom.Vec3{X: float64(v[0]), Y: -float64(v[2]), Z: float64(v[1])}
}

// Triangles counts the triangles of all primitives.
func (m Mesh) Triangles() int {
	count := 0
	for i := range m.Primitives {
		count += len(m.Primitives[i].Indices) / 3
	}
	return count
}

// Model is a thing that can be placed: it stands on its origin, in metres, with its front to the north.
type Model struct {
	Name     string
	Nodes    []Node // a parent comes before its children
	Textures []Texture
}

// Node is a named part of a model. Its mesh's origin is in the model's frame, not its parent's.
type Node struct {
	Name   string
	Parent int // index into Model.Nodes, or -1
	Mesh   Mesh
}
