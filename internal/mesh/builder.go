package mesh

import (
	"cmp"
	"slices"

	"github.com/cityc/cityc/internal/geom"
)

// Builder gathers triangles, given in the plan's frame, into a mesh.
type Builder struct {
	mesh    Mesh
	batches []*Batch
	thrifty bool // its batches start with lists that another builder has grown
}

// NewBuilder starts a mesh whose positions are relative to an origin.
func NewBuilder(name string, origin geom.Vec3) *Builder {
	return &Builder{mesh: Mesh{Name: name, Origin: origin}}
}

// ForTile starts a mesh whose origin is the middle of a tile.
func ForTile(name string, tile geom.Tile) *Builder {
	return &Builder{mesh: Mesh{Name: name, Origin: tile.Rect().Centre().Vec().Lift(0)}, thrifty: true}
}

// Feature marks the vertices that follow as those of one feature. A mesh marks
// all of its vertices or none.
func (b *Builder) Feature(id string) { b.mesh.Features = append(b.mesh.Features, id) }

// Batch returns where the triangles of a material go.
func (b *Builder) Batch(material Material) *Batch {
	for _, batch := range b.batches {
		if batch.primitive.Material == material {
			return batch
		}
	}
	batch := &Batch{mesh: &b.mesh}
	if b.thrifty {
		batch.primitive = *spare.Get().(*Primitive)
	}
	batch.primitive.Material, b.batches = material, append(b.batches, batch)
	return batch
}

// Mesh returns what was built, with its primitives in the order of their materials' names.
func (b *Builder) Mesh() Mesh {
	built := b.mesh
	for _, batch := range b.batches {
		if len(batch.primitive.Indices) > 0 {
			built.Primitives = append(built.Primitives, batch.primitive)
		}
	}
	slices.SortStableFunc(built.Primitives, func(p, q Primitive) int {
		return cmp.Compare(p.Material.Name, q.Material.Name)
	})
	return built
}

// Batch takes the triangles of one material.
type Batch struct {
	mesh      *Mesh
	primitive Primitive
}

// Vertex adds a vertex and returns its index. The normal has length 1. The uv
// has v downward, and is dropped when the material has no texture.
func (b *Batch) Vertex(position, normal geom.Vec3, uv geom.Vec, color Color) uint32 {
	p := &b.primitive
	p.Positions = appendAxes(p.Positions, position.Sub(b.mesh.Origin))
	p.Normals = appendAxes(p.Normals, normal)
	p.Colors = append(p.Colors, color[:]...)
	if p.Material.Texture != "" {
		p.UVs = append(p.UVs, float32(uv.X), float32(uv.Y))
	}
	if features := len(b.mesh.Features); features > 0 {
		p.Features = append(p.Features, float32(features-1))
	}
	return uint32(len(p.Positions)/3 - 1)
}

// appendAxes turns plan axes into glTF's. Adding 0 turns -0 into 0.
func appendAxes(list []float32, v geom.Vec3) []float32 {
	return append(list, float32(v.X)+0, float32(v.Z)+0, float32(-v.Y)+0)
}

// Triangle joins three vertices, anticlockwise from outside. It drops a
// triangle that rounding to float32 has left without area or turned over.
func (b *Batch) Triangle(i, j, k uint32) {
	p := &b.primitive
	first := p.Position(i)
	facing := p.Position(j).Sub(first).Cross(p.Position(k).Sub(first))
	if facing.Dot(p.Normal(i).Add(p.Normal(j)).Add(p.Normal(k))) > 0 {
		p.Indices = append(p.Indices, i, j, k)
	}
}

// Face adds a flat convex polygon, anticlockwise from outside. uvs is nil, or has one for each corner.
func (b *Batch) Face(color Color, uvs []geom.Vec, corners ...geom.Vec3) {
	var normal geom.Vec3
	for i := 2; i < len(corners); i++ {
		normal = normal.Add(corners[i-1].Sub(corners[0]).Cross(corners[i].Sub(corners[0])))
	}
	if normal = normal.Unit(); normal == (geom.Vec3{}) {
		return
	}
	first := uint32(len(b.primitive.Positions) / 3)
	for i, corner := range corners {
		var uv geom.Vec
		if uvs != nil {
			uv = uvs[i]
		}
		if vertex := b.Vertex(corner, normal, uv, color); i >= 2 {
			b.Triangle(first, vertex-1, vertex)
		}
	}
}
