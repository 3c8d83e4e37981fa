package geom_test

import (
	"math"
	"reflect"
	"testing"

	clipper "github.com/ctessum/go.clipper"
	simple "github.com/peterstace/simplefeatures/geom"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/rng"
)

// scribble is a ring of random points. A coarse grid makes it full of overlaps and touches.
func scribble(random *rng.Stream, points, cells int, cell int64) geom.Ring {
	ring := make(geom.Ring, points)
	for i := range ring {
		ring[i] = geom.Point{X: int64(random.Intn(cells)) * cell, Y: int64(random.Intn(cells)) * cell}
	}
	return ring
}

// eachScribble runs a property on grids from a few millimetres to thousands of kilometres.
func eachScribble(property func(a, b geom.Region, cell int64)) {
	random, rounds := rng.New(1, "scribbles", ""), 120
	if testing.Short() {
		rounds = 10
	}
	for range rounds {
		for _, grid := range [][2]int64{{5, 1}, {12, 1}, {6, 10_000}, {60_000, 1}, {9, 1 << 29}} {
			cells, cell := int(grid[0]), grid[1]
			property(geom.Repair(scribble(random, random.Between(3, 12), cells, cell)),
				geom.Repair(scribble(random, random.Between(3, 30), cells, cell)), grid[0]*cell)
		}
	}
}

// requireValidRegion asks another library whether the region is a valid multipolygon.
func requireValidRegion(t *testing.T, region geom.Region) {
	t.Helper()
	var polygons []simple.Polygon
	for _, polygon := range region {
		var rings []simple.LineString
		for i, ring := range polygon {
			if !ring.Simple() || (ring.Area() > 0) != (i == 0) {
				t.Fatalf("ring %d of %v is not simple, or runs the wrong way", i, polygon)
			}
			var coordinates []float64
			for j := range len(ring) + 1 {
				coordinates = append(coordinates, float64(ring[j%len(ring)].X), float64(ring[j%len(ring)].Y))
			}
			rings = append(rings, simple.NewLineString(simple.NewSequence(coordinates, simple.DimXY)))
		}
		polygons = append(polygons, simple.NewPolygon(rings))
	}
	if err := simple.NewMultiPolygon(polygons).Validate(); err != nil {
		t.Fatalf("%v: %v", region, err)
	}
}

func TestBooleansAreValidAndAddUp(t *testing.T) {
	eachScribble(func(a, b geom.Region, span int64) {
		both, either, only := geom.Intersect(a, b), geom.Union(a, b), geom.Subtract(a, b)
		if span < 1<<26 { // beyond this the other library's floats are inexact
			for _, region := range []geom.Region{a, b, both, either, only} {
				requireValidRegion(t, region)
			}
		}
		slack := 20 * geom.Metres(span) * 0.001
		if math.Abs(both.Area()+only.Area()-a.Area()) > slack || math.Abs(either.Area()-only.Area()-b.Area()) > slack {
			t.Fatalf("areas of %v and %v do not add up", a, b)
		}
		if !reflect.DeepEqual(either, geom.Union(b, a)) {
			t.Fatalf("the union of %v and %v depends on their order", a, b)
		}
	})
}

func TestIntersectAgreesWithClipper(t *testing.T) {
	random := rng.New(2, "clipper", "")
	path := func(ring geom.Ring) (path clipper.Path) {
		for _, p := range ring {
			path = append(path, &clipper.IntPoint{X: clipper.CInt(p.X), Y: clipper.CInt(p.Y)})
		}
		return path
	}
	for range 100 {
		a, b := scribble(random, 8, 100_000, 1), scribble(random, 8, 100_000, 1)
		other := clipper.NewClipper(clipper.IoNone)
		other.AddPath(path(a), clipper.PtSubject, true)
		other.AddPath(path(b), clipper.PtClip, true)
		paths, _ := other.Execute1(clipper.CtIntersection, clipper.PftEvenOdd, clipper.PftEvenOdd)
		want := 0.0
		for _, path := range paths {
			want += clipper.Area(path) / 1e6
		}
		if got := geom.Intersect(geom.Repair(a), geom.Repair(b)).Area(); math.Abs(got-want) > 0.3 {
			t.Fatalf("%v and %v share %.2f m², want %.2f", a, b, got, want)
		}
	}
}

func TestBothSidesOfACutMakeTheWhole(t *testing.T) {
	random := rng.New(3, "cuts", "")
	for range 200 {
		for _, polygon := range geom.Subtract(geom.Rect{Max: geom.At(60, 60)}.Region(), geom.Repair(scribble(random, 6, 70_000, 1))) {
			through, direction := geom.Vec{X: random.Range(0, 60), Y: 30}, geom.Polar(random.Range(0, 7))
			left, right := polygon.LeftOf(through, direction), polygon.LeftOf(through, direction.Scale(-1))
			requireValidRegion(t, left)
			if math.Abs(left.Area()+right.Area()-polygon.Area()) > 0.2 || geom.Intersect(left, right).Area() > 0.01 {
				t.Fatalf("%v is cut into %v and %v", polygon, left, right)
			}
		}
	}
}

func TestOffsetHoldsThePointsWithinReach(t *testing.T) {
	random := rng.New(4, "offsets", "")
	for range 150 {
		region, reach := geom.Repair(scribble(random, 7, 60_000, 1)), random.Range(-6, 6)
		offset := geom.Offset(region, geom.MM(reach), geom.Round)
		requireValidRegion(t, offset)
		requireValidRegion(t, geom.Offset(region, geom.MM(reach), geom.Mitre))
		for range 40 {
			p, distance := geom.At(random.Range(-8, 68), random.Range(-8, 68)), math.Inf(1)
			for _, polygon := range region {
				for _, ring := range polygon {
					distance = min(distance, geom.Line(append(ring[:len(ring):len(ring)], ring[0])).Dist(p.Vec()))
				}
			}
			if region.Contains(p) {
				distance = -distance
			}
			if math.Abs(distance-reach) > 0.1 && offset.Contains(p) != (distance < reach) {
				t.Fatalf("%v grown by %.2f is wrong at %v, %.2f away", region, reach, p, distance)
			}
		}
	}
}

func TestBufferCaps(t *testing.T) {
	line := geom.Line{geom.At(0, 0), geom.At(0, 0), geom.At(30, 40)}
	for ends, want := range map[geom.Cap]float64{geom.Flat: 500, geom.Square: 600, geom.RoundCap: 500 + 25*math.Pi} {
		if got := geom.Buffer(line, 5*geom.Metre, ends).Area(); math.Abs(got-want) > 1.5 {
			t.Errorf("cap %d covers %.1f m², want %.1f", ends, got, want)
		}
	}
}

func TestSplitLineCutsAtAHole(t *testing.T) {
	frame := geom.Subtract(geom.Rect{Max: geom.At(30, 30)}.Region(), geom.Rect{Min: geom.At(10, 10), Max: geom.At(20, 20)}.Region())
	inside, outside := geom.SplitLine(geom.Line{geom.At(-5, 15), geom.At(25, 15), geom.At(25, 25)}, frame)
	want := []geom.Line{{geom.At(0, 15), geom.At(10, 15)}, {geom.At(20, 15), geom.At(25, 15), geom.At(25, 25)}}
	if !reflect.DeepEqual(inside, want) || len(outside) != 2 {
		t.Errorf("inside %v, outside %v", inside, outside)
	}
}

func TestMinRectFindsATurnedBox(t *testing.T) {
	want := geom.Box{Centre: geom.Vec{X: 7, Y: -3}, Axis: geom.Polar(0.4), Length: 30, Width: 12}
	got := geom.MinRect(append(want.Ring(), want.Centre.Point()))
	if math.Abs(got.Length-30)+math.Abs(got.Width-12)+math.Abs(got.Axis.Cross(want.Axis))+got.Centre.Sub(want.Centre).Len() > 0.01 {
		t.Errorf("got %v, want %v", got, want)
	}
}

func BenchmarkIntersectBoxes(b *testing.B) {
	first := geom.Box{Axis: geom.Polar(0.4), Length: 30, Width: 12}.Region()
	second := geom.Box{Axis: geom.Polar(1.4), Length: 30, Width: 12}.Region()
	for b.Loop() {
		geom.Intersect(first, second)
	}
}
