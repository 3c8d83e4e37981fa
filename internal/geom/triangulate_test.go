package geom_test

import (
	"math"
	"slices"
	"testing"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/rng"
)

func ringInMetres(coordinates ...float64) (ring geom.Ring) {
	for ; len(coordinates) > 0; coordinates = coordinates[2:] {
		ring = append(ring, geom.At(coordinates[0], coordinates[1]))
	}
	return ring
}

func checkTriangulation(t *testing.T, name string, polygon geom.Polygon) {
	t.Helper()
	points, area := slices.Concat(polygon...), 0.0
	used := map[geom.Point]bool{}
	for corners := range slices.Chunk(geom.Triangulate(polygon), 3) {
		a, b, c := points[corners[0]], points[corners[1]], points[corners[2]]
		if geom.Orient(a, b, c) <= 0 {
			t.Fatalf("%s: triangle %v %v %v is flat or clockwise", name, a, b, c)
		}
		area += geom.Ring{a, b, c}.Area()
		used[a], used[b], used[c] = true, true, true
	}
	if want := math.Abs(polygon.Area()); math.Abs(area-want) > 1e-9*want {
		t.Fatalf("%s: triangles cover %v m², want %v: %v", name, area, want, polygon)
	}
	if i := slices.IndexFunc(points, func(p geom.Point) bool { return !used[p] }); i >= 0 {
		t.Fatalf("%s: point %v is in no triangle", name, points[i])
	}
}

func TestTriangulateAwkwardPolygons(t *testing.T) {
	square := ringInMetres(0, 0, 9, 0, 9, 9, 0, 9)
	for name, polygon := range map[string]geom.Polygon{
		"square":           {square},
		"clockwise":        {square.Reversed()},
		"points in line":   {ringInMetres(0, 0, 1, 0, 2, 0, 3, 0, 3, 3, 2, 2, 1, 1)},
		"repeated point":   {ringInMetres(0, 0, 3, 0, 3, 0, 3, 3, 0, 3, 0, 0)},
		"courtyard":        {square, ringInMetres(3, 3, 3, 6, 6, 6, 6, 3)},
		"hole at a corner": {square, ringInMetres(0, 0, 1, 3, 3, 1)},
		"hole on a side":   {square, ringInMetres(4, 0, 3, 3, 5, 3)},
		"holes that touch": {square, ringInMetres(4, 4, 1, 3, 1, 5), ringInMetres(4, 4, 7, 5, 7, 3), ringInMetres(4, 4, 3, 7, 5, 7)},
		"holes side by side": {
			square, ringInMetres(2, 2, 2, 6, 4, 6, 4, 2), ringInMetres(4, 2, 4, 6, 6, 6, 6, 2),
		},
		"ring that touches itself": {ringInMetres(0, 0, 4, 0, 3, 3, 5, 3, 4, 0, 9, 0, 9, 9, 0, 9)},
		"continent":                {ringInMetres(-9e6, -9e6, 9e6, -9e6, 9e6, 9e6, -9e6, 9e6), ringInMetres(0, 0, 0, 0.001, 0.001, 0)},
	} {
		checkTriangulation(t, name, polygon)
	}
}

func TestTriangulateRandomStars(t *testing.T) {
	for seed := range int64(200) {
		random := rng.New(seed, "star", "")
		star := func(low, high float64) geom.Ring {
			ring := make(geom.Ring, random.Between(8, 70))
			for i := range ring {
				ring[i] = geom.Polar(2 * math.Pi * float64(i) / float64(len(ring))).Scale(random.Range(low, high)).Point()
			}
			return ring
		}
		checkTriangulation(t, "star", geom.Polygon{star(1, 50)})
		checkTriangulation(t, "star with a hole", geom.Polygon{star(20, 50), star(1, 15).Reversed()})
	}
}

func TestTriangulateEndsOnCrossingRings(t *testing.T) {
	for seed := range int64(500) {
		random := rng.New(seed, "tangle", "")
		ring := make(geom.Ring, random.Between(3, 50))
		for i := range ring {
			ring[i] = geom.Point{X: int64(random.Intn(6)), Y: int64(random.Intn(6))}
		}
		for corners := range slices.Chunk(geom.Triangulate(geom.Polygon{ring}), 3) {
			if geom.Orient(ring[corners[0]], ring[corners[1]], ring[corners[2]]) <= 0 {
				t.Fatalf("seed %d: a triangle is flat or clockwise", seed)
			}
		}
	}
}
