package landmarks

import (
	"math"
	"testing"

	"github.com/cityc/cityc/internal/assembly/surface"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/relief"
)

func TestAFoundationFacesOutAndReachesBelowTheGround(t *testing.T) {
	ground := relief.Field{Tiles: map[geom.Tile]relief.Grid{}}
	ground.Add(slope)
	build := func(elevation float64) mesh.Mesh {
		builder := mesh.NewBuilder("foundation", geom.Vec3{})
		frame := frameOf(plan.Placement{At: geom.At(100, 100), Heading: 90, Scale: 2}, elevation)
		found(builder.Batch(surface.Plain), rectangle(-2, -5, 2, 5), frame, ground, mesh.White)
		return builder.Mesh()
	}
	if buried := build(9); buried.Triangles() > 0 {
		t.Errorf("a model that hangs nowhere has a foundation of %d triangles", buried.Triangles())
	}
	p, low, high := build(11).Primitives[0], math.Inf(1), math.Inf(-1)
	for _, i := range p.Indices {
		low, high = min(low, p.Position(i).Z), max(high, p.Position(i).Z)
		if p.Normal(i).Dot(p.Position(i).Sub(geom.Vec3{X: 100, Y: 100, Z: 10})) <= 0 {
			t.Errorf("the face at %v looks inward", p.Position(i))
		}
	}
	if !near(low, 9-footingDepth, 0.001) || !near(high, 11, 0.001) || len(p.Indices) != 3*10 {
		t.Errorf("%d triangles from %g m to %g m, on ground from 9 m to 11 m", len(p.Indices)/3, low, high)
	}
}
