package skeleton

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/cityc/cityc/internal/geom"
)

func rectangle(west, south, east, north float64) geom.Region {
	return geom.Rect{Min: geom.At(west, south), Max: geom.At(east, north)}.Region()
}

// check holds when each face rises from its own edge at slope 1, and the faces add up to the polygon. It returns the height.
func check(t rapid.TB, polygon geom.Polygon) (height float64) {
	faces := Of(polygon)
	if len(faces) != len(slices.Concat(polygon...)) {
		t.Fatalf("%d faces for %v", len(faces), polygon)
	}
	area, next := 0.0, 0
	for _, ring := range polygon {
		for a, b := range ring.Edges() {
			face := faces[next]
			if next++; face[0] != a.Vec().Lift(0) || face[1] != b.Vec().Lift(0) {
				t.Fatalf("the face of %v to %v is %v", a, b, face)
			}
			for i, node := range face {
				if distance := b.Sub(a).Vec().Unit().Cross(node.Flat().Sub(a.Vec())); math.Abs(distance-node.Z) > 0.05 {
					t.Fatalf("%v is %g m from its edge in %v", node, distance, polygon)
				}
				area, height = area+node.Flat().Cross(face[(i+1)%len(face)].Flat())/2, max(height, node.Z)
			}
		}
	}
	if math.Abs(area-polygon.Area()) > 0.001*area {
		t.Fatalf("the faces cover %g of %g m² in %v", area, polygon.Area(), polygon)
	}
	return height
}

func TestKnownShapesRiseToHalfTheirWidth(t *testing.T) {
	for name, c := range map[string]struct {
		outline geom.Region
		height  float64
	}{
		"square":    {rectangle(0, 0, 10, 10), 5},
		"L":         {geom.Subtract(rectangle(0, 0, 20, 20), rectangle(6, 6, 20, 20)), 3},
		"courtyard": {geom.Subtract(rectangle(0, 0, 30, 20), rectangle(4, 4, 26, 16)), 2},
		"H":         {geom.Subtract(rectangle(0, 0, 24, 24), slices.Concat(rectangle(8, 0, 16, 8), rectangle(8, 16, 16, 24))), 4},
	} {
		if height := check(t, c.outline[0]); math.Abs(height-c.height) > 0.01 {
			t.Errorf("%s is %g m high, want %g", name, height, c.height)
		}
	}
}

// Whole metres make many events fall together, as they do in real buildings.
func TestBlocksWithNotchesAndCourtyards(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var cuts geom.Region
		for i := range rapid.IntRange(1, 9).Draw(t, "cuts") {
			metres := func(most int) float64 { return float64(rapid.IntRange(0, most).Draw(t, "metres")) }
			west, south := 12*float64(i%3)+metres(3), 12*float64(i/3)+metres(3)
			cuts = append(cuts, rectangle(west, south, west+1+metres(7), south+1+metres(7))...)
		}
		check(t, geom.Subtract(rectangle(0, 0, 33, 33), cuts).Largest())
	})
}

func TestStars(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		radii := rapid.SliceOfN(rapid.IntRange(8, 30), 4, 16).Draw(t, "radii")
		ring := make(geom.Ring, len(radii))
		for i, radius := range radii {
			ring[i] = geom.Polar(2 * math.Pi * float64(i) / float64(len(radii))).Scale(float64(radius)).Point()
		}
		check(t, geom.Polygon{ring})
	})
}

func TestTooManyCornersGiveNothing(t *testing.T) {
	ring := make(geom.Ring, MaxCorners+1)
	for i := range ring {
		ring[i] = geom.Polar(2 * math.Pi * float64(i) / float64(len(ring))).Scale(500).Point()
	}
	if Of(geom.Polygon{ring}) != nil {
		t.Error("got faces")
	}
}
