package tiles3d

import (
	"testing"

	"github.com/cityc/cityc/internal/geom"
)

func TestOriginsOnTheAxesOfTheEarth(t *testing.T) {
	for want, globe := range map[geom.Vec3]Globe{
		{X: 6378137}: NewGlobe(0, 0, 0), {Y: -6378137 - 37}: NewGlobe(0, -90, 37), {Z: 6356752.314}: NewGlobe(90, 0, 0),
	} {
		if globe.root.Origin.Sub(want).Len() > 0.01 {
			t.Errorf("got %v, want %v", globe.root.Origin, want)
		}
	}
}

func TestFarTilesFollowTheCurveAndMeet(t *testing.T) {
	globe := NewGlobe(41, 29, 37)
	centre := geom.Vec3{X: 40_000, Y: -30_000, Z: 1500}
	// At 50 km the ground has fallen 196 m below the plane at the origin.
	if fall := centre.Z - globe.Local(centre).Z; fall < 195 || fall > 197 {
		t.Errorf("the ground falls by %g m", fall)
	}
	corner := centre.Add(geom.Vec3{X: 256, Y: 256})
	own, neighbour := globe.Touching(centre).Apply(corner), globe.Touching(centre.Add(geom.Vec3{X: 512})).Apply(corner)
	if off, gap := own.Sub(globe.Local(corner)).Len(), own.Sub(neighbour).Len(); off > 0.011 || gap > 0.001 {
		t.Errorf("a tile's corner is %g m from its place, and %g m from its neighbour's", off, gap)
	}
}
