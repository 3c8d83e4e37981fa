package mesh

import (
	"math"
	"reflect"
	"slices"
	"testing"

	"github.com/cityc/cityc/internal/geom"
)

func TestAFaceFarAwayIsExactInGLTFAxes(t *testing.T) {
	origin := geom.Vec3{X: 900000, Y: -900000}
	b := NewBuilder("test", origin)
	batch := b.Batch(Material{Name: "plain"})
	batch.Face(White, nil, origin, origin.Add(geom.Vec3{X: 0.125}), origin.Add(geom.Vec3{Y: 2}))
	batch.Face(White, nil, origin, origin.Add(geom.Vec3{X: 1}), origin.Add(geom.Vec3{X: 2})) // has no area
	p := b.Mesh().Primitives[0]
	if !slices.Equal(p.Positions, []float32{0, 0, 0, 0.125, 0, 0, 0, 0, -2}) || !slices.Equal(p.Normals[:3], []float32{0, 1, 0}) || len(p.Indices) != 3 {
		t.Errorf("got %+v", p)
	}
}

func TestPackRoundTripsWithShortAndLongIndices(t *testing.T) {
	for _, triangles := range []int{1, 22000} {
		b := NewBuilder("test", geom.Vec3{})
		b.Feature("a")
		for i := range triangles {
			b.Batch(Material{Texture: "t"}).Face(RGB(0x804020), []geom.Vec{{}, {X: 1}, {Y: 1}}, geom.Vec3{Z: float64(i)}, geom.Vec3{X: 1}, geom.Vec3{Y: 1})
		}
		layout, data := Pack(b.Mesh())
		unpacked, err := Unpack(layout, data)
		if err != nil || !reflect.DeepEqual(unpacked, b.Mesh()) || len(data)%4 != 0 {
			t.Errorf("%d triangles did not come back: %v", triangles, err)
		}
		if packed := layout.Primitives[0]; packed.ShortIndices != (triangles == 1) || packed.Max != [3]float32{1, float32(triangles - 1), 0} {
			t.Errorf("%d triangles are laid out as %+v", triangles, packed)
		}
	}
}

func TestLinearFollowsSRGB(t *testing.T) {
	for level := 11; level < 256; level++ {
		if want := math.Pow((float64(level)/255+0.055)/1.055, 2.4); math.Abs(Linear(uint8(level))-want) > 1e-12 {
			t.Errorf("level %d is %v, want %v", level, Linear(uint8(level)), want)
		}
	}
}
