package ground_test

import (
	"math"
	"reflect"
	"slices"
	"testing"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/rng"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/internal/street"
)

// openEdges returns the edges that no other triangle shares, but for the foot of the skirt and the upright sides of walls.
func openEdges(all []triangle, extent geom.Rect) (open [][2]geom.Vec3) {
	bottom := math.Inf(1)
	unmatched := map[[2]geom.Point][][2]geom.Vec3{}
	for _, t := range all {
		for i, a := range t.corners {
			b := t.corners[(i+1)%3]
			from, to := a.Flat().Point(), b.Flat().Point()
			if bottom = min(bottom, a.Z); from == to {
				continue
			}
			back := [2]geom.Point{to, from}
			match := slices.IndexFunc(unmatched[back], func(e [2]geom.Vec3) bool { return math.Abs(e[0].Z-b.Z)+math.Abs(e[1].Z-a.Z) < 0.002 })
			if match >= 0 {
				unmatched[back] = slices.Delete(unmatched[back], match, match+1)
			} else {
				unmatched[[2]geom.Point{from, to}] = append(unmatched[[2]geom.Point{from, to}], [2]geom.Vec3{a, b})
			}
		}
	}
	for _, edges := range unmatched {
		open = append(open, slices.DeleteFunc(edges, func(e [2]geom.Vec3) bool {
			return e[0].Z == bottom && e[1].Z == bottom && !extent.Grow(-1).Contains(e[0].Lerp(e[1], 0.5).Flat().Point())
		})...)
	}
	return open
}

// The second place is 900 km from the origin, where float32 has steps of 6 cm.
var middles = [...]geom.Point{{}, {X: 1760 * geom.TileSize, Y: -900 * geom.TileSize}}

func TestGroundIsOneSheetWithoutCracksOrOverlaps(t *testing.T) {
	for seed := range seeds() {
		s := town(seed, middles[seed%2], 400)
		for _, level := range [...]mesh.Level{mesh.Full, mesh.Coarse} {
			all, covered := triangles(s.meshes(level)), 0.0
			for _, tri := range all {
				facing := tri.corners[1].Sub(tri.corners[0]).Cross(tri.corners[2].Sub(tri.corners[0]))
				if covered += math.Abs(facing.Z) / 2; facing.Z < 0 || facing == (geom.Vec3{}) {
					t.Fatalf("seed %d, %s: triangle %v faces down or has no area", seed, level, tri.corners)
				}
			}
			if want := 400.0 * 400; math.Abs(covered-want) > 0.01 {
				t.Errorf("seed %d, %s: the ground covers %.3f m², want %v", seed, level, covered, want)
			}
			if open := openEdges(all, s.extent); len(open) > 0 {
				t.Errorf("seed %d, %s: %d edges are open, such as %v", seed, level, len(open), open[0])
			}
		}
	}
}

func TestGroundLiesWhereOtherStagesExpectIt(t *testing.T) {
	for seed := range seeds() / 2 {
		s, random := town(seed, middles[seed%2], 400), rng.New(seed, "probes", "")
		all, surface := triangles(s.meshes(mesh.Full)), street.NewSurface(s.field, s.plan.Roads, nil)
		sunk := 0
		for range 300 {
			at := s.extent.Min.Vec().Add(geom.Vec{X: random.Range(0, 400), Y: random.Range(0, 400)})
			heights := hits(all, at)
			if len(heights) != 1 {
				t.Fatalf("seed %d: the ground at %v is at %v, want one height", seed, at, heights)
			}
			if want := surface.At(at.Point()); s.site.Land.Contains(at.Point()) && math.Abs(heights[0]-want) > 0.003 {
				t.Errorf("seed %d: the land at %v is at %.3f, want %.3f", seed, at, heights[0], want)
			} else if heights[0] > s.field.At(at.Point())+0.003 {
				t.Errorf("seed %d: the water at %v is at %.3f, above its banks", seed, at, heights[0])
			}
			if surface.Sunk(at.Point()) {
				sunk++
			}
		}
		if sunk < 10 {
			t.Errorf("seed %d: only %d probes met a carriageway", seed, sunk)
		}
	}
}

func TestBareGroundIsTwoTrianglesATile(t *testing.T) {
	s := (&scene{extent: geom.Rect{Min: geom.At(-600, -600), Max: geom.At(1100, 1100)}}).prepare()
	for _, m := range s.meshes(mesh.Full) {
		if m.Origin.Flat().Len() < 400 && m.Triangles() != 2 {
			t.Errorf("the tile at %v has %d triangles, want 2", m.Origin, m.Triangles())
		}
	}
	if got := hits(triangles(s.meshes(mesh.Full)), geom.Vec{X: 3, Y: 5}); !slices.Equal(got, []float64{0}) {
		t.Errorf("flat ground is at %v, want 0", got)
	}
}

func TestATileHasAtMostFourMaterials(t *testing.T) {
	for _, m := range town(1, geom.Point{}, 400).meshes(mesh.Full) {
		if len(m.Primitives) > 4 {
			t.Errorf("the tile at %v has %d", m.Origin, len(m.Primitives))
		}
	}
}

func TestTunnelsLeaveTheGroundAlone(t *testing.T) {
	bare := scene{extent: geom.Rect{Min: geom.At(10, 10), Max: geom.At(200, 200)}}
	bored := bare
	bored.plan.Roads = []plan.Road{road("tunnel", "main", 20, 100, 190, 100)}
	bored.plan.Roads[0].Tunnel = true
	if !reflect.DeepEqual(bare.prepare().meshes(mesh.Full), bored.prepare().meshes(mesh.Full)) {
		t.Error("a tunnel changed the ground")
	}
}

func TestCornersOfPavementsAreRounded(t *testing.T) {
	s := &scene{extent: geom.Rect{Min: geom.At(-80, -80), Max: geom.At(80, 80)}}
	s.plan.Roads = []plan.Road{road("e", "street", 0, 0, 70, 0), road("n", "street", 0, 0, 0, 70), road("w", "street", -70, 0, 0, 0)}
	all := triangles(s.prepare().meshes(mesh.Full))
	// The kerbs are 3.5 m from the middle, and the blocks 5.5 m.
	for at, want := range map[geom.Vec]float64{{X: 3.9, Y: 3.8}: -street.KerbHeight, {X: 5.2, Y: 5.1}: 0, {X: 30, Y: 3.6}: 0, {X: 30, Y: 3.4}: -street.KerbHeight} {
		if got := hits(all, at); len(got) != 1 || math.Abs(got[0]-want) > 1e-6 {
			t.Errorf("the ground at %v is at %v, want %v", at, got, want)
		}
	}
}

func TestOneCanDriveOverABridge(t *testing.T) {
	s := &scene{
		extent: geom.Rect{Min: geom.At(-300, -100), Max: geom.At(300, 100)},
		hills:  []spec.Hill{{At: points(-280, 60)[0], Height: 14, Radius: 300}},
		water:  map[string]spec.Water{"strait": {Area: points(-90, -200, 110, -200, 110, 200, -90, 200)}},
	}
	s.plan.Roads = []plan.Road{road("west", "main", -280, 0, -160, 0), road("bridge", "main", -160, 0, 170, 0), road("east", "main", 170, 0, 280, 0)}
	s.plan.Roads[1].Bridge = true
	all := triangles(s.prepare().meshes(mesh.Full))
	surface, last := street.NewSurface(s.field, s.plan.Roads, s.decks), math.NaN()
	for x := -200.13; x < 220; x += 0.5 {
		at := geom.Vec{X: x, Y: 2.01}
		heights := hits(all, at)
		top := heights[len(heights)-1]
		if math.Abs(top-last) > 0.1 || math.Abs(top-surface.At(at.Point())) > 0.03 {
			t.Fatalf("at %v the road is at %.2f after %.2f, and walkers are at %.2f", at, top, last, surface.At(at.Point()))
		}
		if len(heights) > 1 && top-heights[len(heights)-2] < 0.1 {
			t.Fatalf("at %v the deck would flicker with what is beneath it: %v", at, heights)
		}
		last = top
	}
	if middle := hits(all, geom.Vec{X: 10.1, Y: 2.01}); len(middle) != 2 || middle[0] != -2 || middle[1] < 3 {
		t.Errorf("in midstream there are surfaces at %v, want the sea at -2 and a deck that boats pass under", middle)
	}
	if !slices.ContainsFunc(all, func(tri triangle) bool {
		return slices.ContainsFunc(tri.corners[:], func(c geom.Vec3) bool { return c.Z < -2.5 && math.Abs(c.X) < 80 && math.Abs(c.Y) < 15 })
	}) {
		t.Error("no pier stands in the water")
	}
}

func BenchmarkTileOfHillyTown(b *testing.B) {
	s := town(1, geom.At(256, 256), 512)
	for b.Loop() {
		s.meshes(mesh.Full)
	}
}
