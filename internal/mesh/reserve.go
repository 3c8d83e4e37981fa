package mesh

import "slices"

// Reserve makes room for about this many more vertices and triangles, which saves copying as they come.
func (b *Batch) Reserve(vertices, triangles int) {
	p := &b.primitive
	p.Positions, p.Normals = slices.Grow(p.Positions, 3*vertices), slices.Grow(p.Normals, 3*vertices)
	p.Colors, p.Indices = slices.Grow(p.Colors, 4*vertices), slices.Grow(p.Indices, 3*triangles)
	if p.Material.Texture != "" {
		p.UVs = slices.Grow(p.UVs, 2*vertices)
	}
}
