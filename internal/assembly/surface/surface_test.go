package surface_test

import (
	"bytes"
	"image/png"
	"math"
	"testing"

	"github.com/cityc/cityc/internal/assembly/surface"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
)

func TestVoxelsDropHiddenFacesAndMergeTheRest(t *testing.T) {
	s := build(t, request(t, `{"surface": "voxel", "voxel": 0.5, "parts": {
		"a": {"shape": "box", "width": 5, "length": 4, "height": 3},
		"b": {"shape": "box", "parent": "a", "width": 5, "length": 4, "height": 1}}}`))
	if got := len(trianglesIn(s)); got != 2*2*5 || s.Voxels != 10*8*8 {
		t.Errorf("%d triangles and %d voxels", got, s.Voxels)
	}
}

func TestMirroredVoxelsAreSymmetric(t *testing.T) {
	r := request(t, `{"surface": "voxel", "parts": {
		"a": {"shape": "box", "width": [4, 9], "length": 10, "height": 4},
		"wing": {"shape": "triangle", "parent": "a", "on": "right", "mirror": "x", "length": 8, "tipX": [6, 12], "tipY": 0}}}`)
	for r.Seed = range int64(20) {
		moment := 0.0 // twice the integral of x over the volume
		for _, triangle := range trianglesIn(build(t, r)) {
			moment += triangle.corners[0].X * triangle.corners[0].X * triangle.span().X
		}
		if math.Abs(moment) > 1e-3 {
			t.Errorf("seed %d: lopsided by %g", r.Seed, moment)
		}
	}
}

func TestAPartThinnerThanAVoxelStays(t *testing.T) {
	s := build(t, request(t, `{"surface": "voxel", "parts": {"wire": {"shape": "cylinder", "length": 30, "radius": 0.1, "rotate": [0, 0, 30]}}}`))
	if s.Voxels < 26 || s.Voxels > 120 {
		t.Errorf("%d voxels", s.Voxels)
	}
}

func TestUnwrappedFacesShareNoPixelAndKeepTheirColours(t *testing.T) {
	for _, kind := range []string{"smooth", "voxel"} {
		s := build(t, request(t, `{"surface": "`+kind+`", "unwrap": true, "tolerance": 0.3, "parts": {
			"ring": {"shape": "torus", "hole": 4, "tube": 2, "color": "#ff0000"},
			"fin": {"shape": "box", "parent": "ring", "on": "right", "mirror": "x", "width": 3, "length": 2, "height": 5, "color": "#0000ff"}}}`))
		texture, err := png.Decode(bytes.NewReader(s.Textures[0].Data))
		if err != nil {
			t.Fatal(err)
		}
		side, owners := texture.Bounds().Dx(), map[[2]int]int{}
		for i, triangle := range trianglesIn(s) {
			a, b, c := triangle.uvs[0], triangle.uvs[1], triangle.uvs[2]
			if b.Sub(a).Cross(c.Sub(a)) >= 0 {
				t.Fatalf("%s: triangle %d is mirrored or flat in the texture", kind, i)
			}
			for y := int(min(a.Y, b.Y, c.Y) * 200); y <= int(max(a.Y, b.Y, c.Y)*200); y++ {
				for x := int(min(a.X, b.X, c.X) * 200); x <= int(max(a.X, b.X, c.X)*200); x++ {
					p := geom.Vec{X: (float64(x) + 0.37) / 200, Y: (float64(y) + 0.41) / 200}
					if max(b.Sub(a).Cross(p.Sub(a)), c.Sub(b).Cross(p.Sub(b)), a.Sub(c).Cross(p.Sub(c))) >= -1e-9 {
						continue
					}
					if owners[[2]int{x, y}]++; owners[[2]int{x, y}] > 1 || x >= 200 || y >= 200 {
						t.Fatalf("%s: %v is shared or outside", kind, p)
					}
					red, _, blue, _ := texture.At(int(p.X*float64(side)), int(p.Y*float64(side))).RGBA()
					if onFin := math.Abs(triangle.corners[0].X) > 8.6; red+blue > 0x10000 || onFin && red > 0 {
						t.Fatalf("%s: the texture has the wrong colour at %v", kind, p)
					}
				}
			}
		}
		if len(owners) < 200*200/5 {
			t.Errorf("%s: the charts cover %d of 40000 samples", kind, len(owners))
		}
	}
}

func TestMergedLeavesOutWhatIsHidden(t *testing.T) {
	r := request(t, `{"parts": {"hall": {"shape": "box", "width": 40, "length": 40, "height": 10},
		"buried": {"shape": "ellipsoid", "parent": "hall", "on": "centre", "radius": 3},
		"block": {"shape": "box", "parent": "hall", "width": 8, "length": 8, "height": 8},
		"window": {"shape": "panel", "parent": "hall", "on": "left", "width": 1, "height": 1}}}`)
	for level, want := range map[mesh.Level]int{mesh.Full: 12 + 10 + 2, mesh.Coarse: 12 + 10} {
		s, err := surface.Of(r, level, nil)
		if err != nil || s.Merged().Triangles() != want {
			t.Errorf("%s: %d triangles, want %d (%v)", level, s.Merged().Triangles(), want, err)
		}
	}
}

func TestTheOutlineIsWhatStandsOnTheGround(t *testing.T) {
	size := build(t, request(t, `{"parts": {"hall": {"shape": "box", "width": 10, "length": 10, "height": 4},
		"yard": {"shape": "box", "parent": "hall", "cut": true, "width": 4, "length": 4, "height": 9},
		"eaves": {"shape": "box", "parent": "hall", "width": 14, "length": 14, "height": 1}}}`)).Size()
	if !near(size.Outline.Area(), 100-16, 1e-6) || size.Max != (geom.Vec3{X: 7, Y: 7, Z: 5}) {
		t.Errorf("%g m², up to %v", size.Outline.Area(), size.Max)
	}
}

func TestAFoundationTakesTheColourOfTheWidestPartOnTheGround(t *testing.T) {
	s := build(t, request(t, `{"parts": {"a": {"shape": "box", "width": 2, "length": 2, "height": 9, "color": "#ff0000"},
		"eaves": {"shape": "box", "parent": "a", "width": 30, "length": 30, "height": 1, "color": "#00ff00"},
		"hall": {"shape": "box", "width": 10, "length": 10, "height": 4, "color": "#0000ff"}}}`))
	if want, _ := mesh.ParseColor("#0000ff"); s.Footing() != want {
		t.Errorf("it is %v", s.Footing())
	}
}
