package gltf

import (
	"encoding/binary"
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
)

// finestStep is the metres between quantized positions. All meshes share its
// grid, so a vertex on the border of two tiles lands on one spot in both.
const finestStep = 1.0 / 64

// Quantize packs a mesh with positions in 16 bits and normals in 8. It drops
// the triangles that this leaves without area, or turns over.
func Quantize(m mesh.Mesh) (Packed, []byte) {
	origin, step := quantizationGrid(m)
	snapped := mesh.Mesh{Name: m.Name, Origin: origin, Features: m.Features}
	for _, p := range m.Primitives {
		if p = snap(p, axes(m.Origin.Sub(origin)), step); len(p.Indices) > 0 {
			snapped.Primitives = append(snapped.Primitives, p)
		}
	}
	layout, floats := mesh.Pack(snapped)
	var data []byte
	add := func(bytes []byte) mesh.Span {
		span := mesh.Span{Offset: len(data), Length: len(bytes)}
		data = append(append(data, bytes...), make([]byte, -len(bytes)&3)...)
		return span
	}
	for i, p := range snapped.Primitives {
		// Each vertex's attribute must start at a multiple of 4 bytes, so both get a fourth number.
		var positions, normals []byte
		for v := 0; v < len(p.Positions); v += 3 {
			for axis := range 3 {
				positions = binary.LittleEndian.AppendUint16(positions, uint16(int16(p.Positions[v+axis])))
				normals = append(normals, byte(int8(p.Normals[v+axis])))
			}
			positions, normals = append(positions, 0, 0), append(normals, 0)
		}
		packed := &layout.Primitives[i]
		packed.Positions, packed.Normals = add(positions), add(normals)
		for _, kept := range []*mesh.Span{&packed.UVs, &packed.Colors, &packed.Features, &packed.Indices} {
			*kept = add(floats[kept.Offset:][:kept.Length])
		}
	}
	layout.Size = len(data)
	return Packed{layout, step}, data
}

// quantizationGrid returns a point of the shared grid amid a mesh, and the finest step that spans the mesh from there.
func quantizationGrid(m mesh.Mesh) (origin geom.Vec3, step float64) {
	low, high := math.Inf(1), math.Inf(-1)
	reach := 0.0
	for _, p := range m.Primitives {
		for vertex := range uint32(len(p.Positions) / 3) {
			at := p.Position(vertex)
			low, high, reach = min(low, at.Z), max(high, at.Z), max(reach, math.Abs(at.X), math.Abs(at.Y))
		}
	}
	if low > high {
		return m.Origin, finestStep
	}
	for step = finestStep; max(reach, (high-low)/2)/step > math.MaxInt16-2; {
		step *= 2
	}
	onGrid := func(metres float64) float64 { return math.Round(metres/step) * step }
	return geom.Vec3{X: onGrid(m.Origin.X), Y: onGrid(m.Origin.Y), Z: onGrid(m.Origin.Z + (low+high)/2)}, step
}

// snap returns a primitive whose positions count steps, and whose normals count 127ths.
func snap(p mesh.Primitive, moved [3]float64, step float64) mesh.Primitive {
	p.Positions, p.Normals = slices.Clone(p.Positions), slices.Clone(p.Normals)
	for i := range p.Positions {
		p.Positions[i] = float32(math.Floor((float64(p.Positions[i])+moved[i%3])/step + 0.5))
		p.Normals[i] = float32(math.Round(float64(p.Normals[i]) * math.MaxInt8))
	}
	var kept []uint32
	for corners := range slices.Chunk(p.Indices, 3) {
		a, b, c := corners[0], corners[1], corners[2]
		facing := p.Position(b).Sub(p.Position(a)).Cross(p.Position(c).Sub(p.Position(a)))
		if facing.Dot(p.Normal(a).Add(p.Normal(b)).Add(p.Normal(c))) > 0 {
			kept = append(kept, corners...)
		}
	}
	p.Indices = kept
	return p
}
