package mesh

import (
	"slices"
	"sync"
)

// spare holds primitives whose lists are empty but have room. Growing them anew for each tile took a fifth of a build's allocations.
var spare = sync.Pool{New: func() any { return new(Primitive) }}

// Recycle gives up the builder's memory. Neither it nor its Mesh may be used afterwards.
func (b *Builder) Recycle() {
	for _, batch := range slices.Backward(b.batches) { // so that the next builder's first batch gets this one's
		p := batch.primitive
		spare.Put(&Primitive{
			Positions: p.Positions[:0], Normals: p.Normals[:0], UVs: p.UVs[:0], Colors: p.Colors[:0], Features: p.Features[:0], Indices: p.Indices[:0],
		})
	}
	*b = Builder{}
}

// Reserve makes room for about this many more vertices and triangles, which saves copying as they come.
func (b *Batch) Reserve(vertices, triangles int) {
	p := &b.primitive
	p.Positions, p.Normals = slices.Grow(p.Positions, 3*vertices), slices.Grow(p.Normals, 3*vertices)
	p.Colors, p.Indices = slices.Grow(p.Colors, 4*vertices), slices.Grow(p.Indices, 3*triangles)
	if p.Material.Texture != "" {
		p.UVs = slices.Grow(p.UVs, 2*vertices)
	}
}
