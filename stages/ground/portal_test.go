package ground_test

import (
	"testing"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/plan"
)

func TestATunnelHasAPortalWhereItBlocksNoRoad(t *testing.T) {
	s := &scene{extent: geom.Rect{Min: geom.At(10, 10), Max: geom.At(300, 200)}}
	s.plan.Roads = []plan.Road{
		road("tunnel", "street", 100, 100, 200, 100), road("west", "street", 20, 100, 100, 100), road("east", "street", 200, 100, 290, 100),
		road("above", "street", 192, 20, 192, 190),
	}
	s.plan.Roads[0].Tunnel = true
	all := triangles(s.prepare().meshes(mesh.Full))
	if west := hits(all, geom.Vec{X: 100.5, Y: 100.3}); len(west) != 2 || west[1] < 5 {
		t.Errorf("behind the west mouth there are surfaces at %v, want the ground and a hood", west)
	}
	if east := hits(all, geom.Vec{X: 199.5, Y: 100.3}); len(east) != 1 {
		t.Errorf("behind the east mouth there are surfaces at %v, want only the ground", east)
	}
	for _, tri := range all {
		middle := tri.corners[0].Add(tri.corners[1]).Add(tri.corners[2]).Scale(1.0 / 3)
		facing := tri.corners[1].Sub(tri.corners[0]).Cross(tri.corners[2].Sub(tri.corners[0]))
		if middle.Z > 0.1 && facing.Dot(middle.Sub(geom.Vec3{X: 103, Y: 100})) <= 0 {
			t.Errorf("the portal faces inward at %v", middle)
		}
	}
}
