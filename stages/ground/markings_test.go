package ground_test

import (
	"slices"
	"testing"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/street"
)

// paintedAt reports whether the ground at a position is white.
func paintedAt(meshes []mesh.Mesh, at geom.Vec) bool {
	for _, m := range meshes {
		for _, p := range m.Primitives {
			for c := range slices.Chunk(p.Indices, 3) {
				corners := [3]geom.Vec3{p.Position(c[0]).Add(m.Origin), p.Position(c[1]).Add(m.Origin), p.Position(c[2]).Add(m.Origin)}
				if len(hits([]triangle{{corners: corners}}, at)) > 0 {
					return p.Material.Name == "road" && p.Colors[4*c[0]] > 180
				}
			}
		}
	}
	return false
}

func TestMainRoadsHaveLaneLinesAndZebras(t *testing.T) {
	s := &scene{extent: geom.Rect{Min: geom.At(10, 10), Max: geom.At(190, 190)}}
	s.plan.Roads = []plan.Road{road("e", "main", 100, 100, 180, 100), road("n", "main", 100, 100, 100, 180), road("w", "main", 20, 100, 100, 100)}
	meshes, crossings := s.prepare().meshes(mesh.Full), street.Crossings(s.plan.Roads)
	// Four lanes of 3.5 m lie between the kerbs.
	want := map[geom.Vec]bool{{X: 150, Y: 100.01}: true, {X: 150, Y: 103.51}: true, {X: 150, Y: 101.7}: false, {X: 101, Y: 100.01}: false}
	for _, crossing := range crossings {
		want[crossing.From.Lerp(crossing.To, 0.37)] = true
	}
	for at, painted := range want {
		if paintedAt(meshes, at) != painted || len(crossings) != 3 {
			t.Errorf("with %d crossings, paint at %v is %v", len(crossings), at, !painted)
		}
	}
}
