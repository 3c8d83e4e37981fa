package paint

import (
	"image"
	"math"
	"testing"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
)

// Far buildings and party walls take their brightness from Mean.
func TestASurfacesMeanIsTrue(t *testing.T) {
	for name, surface := range Surfaces {
		mean := lightOf(Shrink(surface.Image(3), side).RGBAAt(0, 0))
		if level := float64(mean[0]+mean[1]+mean[2]) / 3; math.Abs(level-surface.Mean) > 0.015 {
			t.Errorf("%s reflects %.3f, not %g", name, level, surface.Mean)
		}
	}
}

func TestEveryPictureFillsItsOwnSquare(t *testing.T) {
	const side = 24
	atlas := Atlas(side)
	for i, p := range pictures {
		for variant := range p.variants {
			found, _ := PictureOf(p.name, uint64(variant))
			for _, uv := range []geom.Vec{found.TopLeft, found.BottomRight} {
				at := image.Pt(int(uv.X*float64(atlas.Rect.Dx())), int(uv.Y*float64(atlas.Rect.Dy())))
				if at.Div(side) != squareOf(i, variant) || atlas.RGBAAt(at.X, at.Y).A != 255 {
					t.Errorf("%s %d has a corner at %v, which is %v", p.name, variant, at, atlas.At(at.X, at.Y))
				}
			}
		}
	}
}

func TestAnElevationIsToScaleAndALedgeShadesTheWallBelow(t *testing.T) {
	out := mesh.NewBuilder("facade", geom.Vec3{})
	add := func(color uint32, bottom, top, depth float64) {
		at := func(x, z float64) geom.Vec3 { return geom.Vec3{X: x, Y: -depth, Z: z} }
		out.Batch(mesh.Material{}).Face(mesh.RGB(color), nil, at(0, bottom), at(4, bottom), at(4, top), at(0, top))
	}
	add(0xff0000, 2, 2.5, 0.3)
	add(0xffffff, 0, 4, 0)
	sheet := image.NewRGBA(image.Rect(0, 0, 40, 40))
	Elevation(sheet, sheet.Rect, geom.Vec{X: 4, Y: 4}, out.Mesh(), nil, func(string) *image.RGBA { return nil })
	for y := range 40 {
		for x := range 40 {
			c := sheet.RGBAAt(x, y)
			if onLedge := y >= 15 && y < 20; onLedge != (c.G == 0) || c.R == 0 || y == 20 && c.G > 220 || y < 10 && c.G < 250 {
				t.Fatalf("pixel %d, %d is %v", x, y, c)
			}
		}
	}
}
