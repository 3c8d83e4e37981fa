package buildings

import (
	"math"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/stage"
)

// model is a model with its bounds.
type model struct {
	mesh.Model
	low, high geom.Vec3
}

func modelsOf(call *stage.Call, role string) map[string]*model {
	models := map[string]*model{}
	for name, read := range stage.Each[mesh.Model](call, role) {
		models[name] = measured(read)
	}
	return models
}

func measured(read mesh.Model) *model {
	far := geom.Vec3{X: math.Inf(1), Y: math.Inf(1), Z: math.Inf(1)}
	m := &model{read, far, far.Scale(-1)}
	for _, node := range read.Nodes {
		for _, p := range node.Mesh.Primitives {
			for _, vertex := range p.Indices {
				at := p.Position(vertex).Add(node.Mesh.Origin)
				m.low = geom.Vec3{X: min(m.low.X, at.X), Y: min(m.low.Y, at.Y), Z: min(m.low.Z, at.Z)}
				m.high = geom.Vec3{X: max(m.high.X, at.X), Y: max(m.high.Y, at.Y), Z: max(m.high.Z, at.Z)}
			}
		}
	}
	return m
}

// transform takes a model's origin and axes to new ones, which stay at right angles and right-handed.
type transform struct{ origin, x, y, z geom.Vec3 }

// standing returns the transform of a model whose front faces a unit direction.
func standing(at geom.Vec3, front geom.Vec, scale float64) transform {
	return transform{at, front.Left().Scale(-scale).Lift(0), front.Scale(scale).Lift(0), up.Scale(scale)}
}

func (t transform) vector(v geom.Vec3) geom.Vec3 {
	return t.x.Scale(v.X).Add(t.y.Scale(v.Y)).Add(t.z.Scale(v.Z))
}

func (t transform) normal(n geom.Vec3) geom.Vec3 {
	return t.vector(geom.Vec3{X: n.X / t.x.Dot(t.x), Y: n.Y / t.y.Dot(t.y), Z: n.Z / t.z.Dot(t.z)}).Unit()
}

// add copies the model into a mesh. A node that recoat knows by name takes that coat in place of its own material.
func (m *model) add(out *mesh.Builder, t transform, recoat func(name string) (coat, bool)) {
	for _, node := range m.Nodes {
		var other coat
		recoated := false
		if recoat != nil {
			other, recoated = recoat(node.Name)
		}
		for _, p := range node.Mesh.Primitives {
			batch, first := other.batch, uint32(0)
			if !recoated {
				batch = out.Batch(p.Material)
			}
			for i := range uint32(len(p.Positions) / 3) {
				at, normal := t.origin.Add(t.vector(p.Position(i).Add(node.Mesh.Origin))), t.normal(p.Normal(i))
				if recoated {
					first = other.vertex(at, normal) - i
				} else {
					first = batch.Vertex(at, normal, uvOf(&p, i), mesh.Color(p.Colors[4*i:])) - i
				}
			}
			for corners := p.Indices; len(corners) >= 3; corners = corners[3:] {
				batch.Triangle(first+corners[0], first+corners[1], first+corners[2])
			}
		}
	}
}

func uvOf(p *mesh.Primitive, vertex uint32) geom.Vec {
	if len(p.UVs) == 0 {
		return geom.Vec{}
	}
	return geom.Vec{X: float64(p.UVs[2*vertex]), Y: float64(p.UVs[2*vertex+1])}
}
