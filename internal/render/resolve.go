package render

import (
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
)

// resolve fills in the surfels of the samples that a mesh has just won.
func (f *frame) resolve(m mesh.Mesh, textures Textures) {
	placed := f.lens.place(m.Origin.Sub(f.lens.eye))
	left, right := max(f.touched.Min.X, f.inner.Min.X), min(f.touched.Max.X, f.inner.Max.X)
	top, bottom := max(f.touched.Min.Y, f.inner.Min.Y*f.samples), min(f.touched.Max.Y, f.inner.Max.Y*f.samples)
	mipmaps := make([]*Mipmap, len(m.Primitives))
	var recent [256]face // by triangle number: the next row mostly meets the same ones
	for row := top; row < bottom && left < right; row++ {
		ray, surfels := f.rowRay(row), f.surfels[f.surfelIndex(left, row):]
		triangles := f.triangles[f.index(left, row):f.index(right, row)]
		for i, number := range triangles {
			if number == 0 {
				continue
			}
			face := &recent[number%uint32(len(recent))]
			if face.number != number {
				primitive, corners := findTriangle(m, number)
				p := &m.Primitives[primitive]
				if mipmaps[primitive] == nil && len(p.UVs) > 0 {
					mipmaps[primitive] = textures(p.Material.Texture)
				}
				face.set(number, p, corners, &placed, mipmaps[primitive])
			}
			surfels[i] = face.at(geom.Vec3{X: ray.X + float64(left+i)*f.lens.perPixel, Y: ray.Y, Z: 1}, f.lens.perPixel)
		}
		clear(triangles)
	}
}

// findTriangle returns the primitive and the vertices of a triangle, numbered from 1 through a mesh.
func findTriangle(m mesh.Mesh, number uint32) (primitive int, corners []uint32) {
	start := 3 * int(number-1)
	for start >= len(m.Primitives[primitive].Indices) {
		start -= len(m.Primitives[primitive].Indices)
		primitive++
	}
	return primitive, m.Primitives[primitive].Indices[start : start+3]
}

// face is a triangle, made ready to say what a ray finds on it.
type face struct {
	number uint32
	first  surfel // at its first corner
	varies bool   // in colour or normal
	// The dot products of a ray with these, over that with their sum, are the corners' weights.
	weights [3]geom.Vec3
	sum     geom.Vec3
	colors  [3]rgb
	normals [3]geom.Vec3
	texture *Mipmap
	u, v    geom.Vec3 // like weights, for the texture's coordinates
}

func (t *face) set(number uint32, p *mesh.Primitive, corners []uint32, placed *placement, texture *Mipmap) {
	t.number, t.texture = number, texture
	for i, corner := range corners {
		t.colors[i], t.normals[i] = vertexColor(p.Colors[4*corner:]), p.Normal(corner)
	}
	t.varies = t.colors[0] != t.colors[1] || t.colors[0] != t.colors[2] || t.normals[0] != t.normals[1] || t.normals[0] != t.normals[2]
	t.first = surfel{
		albedo: t.colors[0], nx: float32(t.normals[0].X), ny: float32(t.normals[0].Y), nz: float32(t.normals[0].Z), finish: solid,
		gloss: uint8(255 * clamp(1-p.Material.Roughness, 0, 1)), metallic: uint8(255 * clamp(p.Material.Metallic, 0, 1)),
	}
	if p.Material.Name == WaterMaterial {
		t.first.finish = water
	}
	if !t.varies && texture == nil {
		return
	}
	a, b, c := placed.apply(p.Positions[3*corners[0]:]), placed.apply(p.Positions[3*corners[1]:]), placed.apply(p.Positions[3*corners[2]:])
	t.weights = [3]geom.Vec3{b.Cross(c), c.Cross(a), a.Cross(b)}
	t.sum, t.u, t.v = t.weights[0].Add(t.weights[1]).Add(t.weights[2]), geom.Vec3{}, geom.Vec3{}
	if texture != nil {
		for i, corner := range corners {
			t.u = t.u.Add(t.weights[i].Scale(float64(p.UVs[2*corner])))
			t.v = t.v.Add(t.weights[i].Scale(float64(p.UVs[2*corner+1])))
		}
	}
}

// at returns the surface on a ray of the lens's space. The next pixel's ray differs by perPixel.
func (t *face) at(ray geom.Vec3, perPixel float64) surfel {
	found := t.first
	if !t.varies && t.texture == nil {
		return found
	}
	share := 1 / ray.Dot(t.sum)
	if t.varies {
		b, c := clamp(ray.Dot(t.weights[1])*share, 0, 1), clamp(ray.Dot(t.weights[2])*share, 0, 1)
		a := clamp(1-b-c, 0, 1)
		found.albedo = t.colors[0].scale(float32(a)).add(t.colors[1].scale(float32(b))).add(t.colors[2].scale(float32(c)))
		normal := t.normals[0].Scale(a).Add(t.normals[1].Scale(b)).Add(t.normals[2].Scale(c))
		normal = normal.Scale(1 / (normal.Len() + 1e-9))
		found.nx, found.ny, found.nz = float32(normal.X), float32(normal.Y), float32(normal.Z)
	}
	if t.texture != nil {
		uv := geom.Vec{X: ray.Dot(t.u) * share, Y: ray.Dot(t.v) * share}
		across := geom.Vec{X: t.u.X - uv.X*t.sum.X, Y: t.v.X - uv.Y*t.sum.X}.Scale(share * perPixel)
		down := geom.Vec{X: t.u.Y - uv.X*t.sum.Y, Y: t.v.Y - uv.Y*t.sum.Y}.Scale(share * perPixel)
		found.albedo = found.albedo.times(t.texture.sample(uv, across, down))
	}
	return found
}
