package buildings

import (
	"cmp"
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
)

const viewPixels = 128 // across each view of a model

// sighting is what the views of a model showed of one triangle.
type sighting struct {
	corners     [3]geom.Vec3
	faced, seen bool // it covered a pixel while facing the view; it was the nearest there
}

// dropInsides removes the inner side of two-sided faces. Drawings have no outside,
// and Blender marks every material as two-sided, so many buildings have one. A side
// goes only if views from all round show its twin and never itself. Undersides stay.
func (m *model) dropInsides() {
	var all []sighting
	byCorners := map[[3]geom.Vec3]int{}
	for _, node := range m.Nodes {
		for _, p := range node.Mesh.Primitives {
			for t := p.Indices; len(t) >= 3; t = t[3:] {
				corners := [3]geom.Vec3{p.Position(t[0]), p.Position(t[1]), p.Position(t[2])}
				byCorners[fromLeast(corners)], all = len(all), append(all, sighting{corners: corners})
			}
		}
	}
	for _, climb := range []float64{0, 0.7, 3} {
		for turn := range 8 {
			m.view(all, geom.Polar((float64(turn)+0.3+climb)*math.Pi/4).Lift(climb).Unit())
		}
	}
	next := 0
	for n := range m.Nodes {
		kept := mesh.NewBuilder(m.Nodes[n].Name, geom.Vec3{})
		for _, p := range m.Nodes[n].Mesh.Primitives {
			batch, copies := kept.Batch(p.Material), map[uint32]uint32{}
			for t := p.Indices; len(t) >= 3; t, next = t[3:], next+1 {
				own := &all[next]
				twin, twoSided := byCorners[fromLeast([3]geom.Vec3{own.corners[2], own.corners[1], own.corners[0]})]
				if twoSided && all[twin].seen && own.faced && !own.seen && normalOf(own.corners[:]).Z > -0.5 {
					continue
				}
				for _, vertex := range t[:3] {
					if _, copied := copies[vertex]; !copied {
						copies[vertex] = batch.Vertex(p.Position(vertex), p.Normal(vertex), uvOf(&p, vertex), mesh.Color(p.Colors[4*vertex:]))
					}
				}
				batch.Triangle(copies[t[0]], copies[t[1]], copies[t[2]])
			}
		}
		m.Nodes[n].Mesh = kept.Mesh()
	}
}

// fromLeast starts a triangle at its least corner, and keeps its winding.
func fromLeast(corners [3]geom.Vec3) [3]geom.Vec3 {
	first := slices.Index(corners[:], slices.MinFunc(corners[:], func(a, b geom.Vec3) int {
		return cmp.Or(cmp.Compare(a.X, b.X), cmp.Compare(a.Y, b.Y), cmp.Compare(a.Z, b.Z))
	}))
	return [3]geom.Vec3{corners[first], corners[(first+1)%3], corners[(first+2)%3]}
}

// view draws the model from far away in a unit direction, and notes what shows.
func (m *model) view(all []sighting, toward geom.Vec3) {
	right := up.Cross(toward).Unit()
	above, centre, scale := toward.Cross(right), m.low.Lerp(m.high, 0.5), viewPixels/m.high.Sub(m.low).Len()
	nearest, depths := make([]*sighting, viewPixels*viewPixels), make([]float64, viewPixels*viewPixels)
	for i := range all {
		var at [3]geom.Vec
		var depth [3]float64
		for j, corner := range all[i].corners {
			offset := corner.Sub(centre).Scale(scale)
			at[j], depth[j] = geom.Vec{X: offset.Dot(right) + viewPixels/2, Y: offset.Dot(above) + viewPixels/2}, offset.Dot(toward)
		}
		area := at[1].Sub(at[0]).Cross(at[2].Sub(at[0]))
		for y := max(0, int(min(at[0].Y, at[1].Y, at[2].Y))); area > 0 && y < min(viewPixels, int(max(at[0].Y, at[1].Y, at[2].Y))+1); y++ {
			for x := max(0, int(min(at[0].X, at[1].X, at[2].X))); x < min(viewPixels, int(max(at[0].X, at[1].X, at[2].X))+1); x++ {
				offset := geom.Vec{X: float64(x) + 0.5, Y: float64(y) + 0.5}.Sub(at[0])
				s, t := offset.Cross(at[2].Sub(at[0]))/area, at[1].Sub(at[0]).Cross(offset)/area
				if pixel, z := y*viewPixels+x, depth[0]*(1-s-t)+depth[1]*s+depth[2]*t; s >= 0 && t >= 0 && s+t <= 1 {
					if all[i].faced = true; nearest[pixel] == nil || z > depths[pixel] {
						nearest[pixel], depths[pixel] = &all[i], z
					}
				}
			}
		}
	}
	for _, shown := range nearest {
		if shown != nil {
			shown.seen = true
		}
	}
}
