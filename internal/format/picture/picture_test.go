package picture

import (
	"bytes"
	"image"
	"image/color"
	"image/png"
	"maps"
	"testing"
)

func TestJoinedRegionsDecodeAsTheyWere(t *testing.T) {
	paint := func(x, y int) color.RGBA { return color.RGBA{uint8(x * 37), uint8(y * 91), uint8(x * y), 255} }
	regions := map[string]image.RGBA{"left": *image.NewRGBA(image.Rect(0, 0, 7, 9)), "right": *image.NewRGBA(image.Rect(7, 0, 12, 9))}
	for _, region := range regions {
		for i := range 12 * 9 {
			region.SetRGBA(i%12, i/12, paint(i%12, i/12))
		}
	}
	file, err := PNG(Join(image.Rect(0, 0, 12, 9), maps.All(regions)))
	if err != nil {
		t.Fatal(err)
	}
	decoded, err := png.Decode(bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	for i := range 12 * 9 {
		if got := decoded.At(i%12, i/12); got != paint(i%12, i/12) {
			t.Fatalf("pixel %d is %v", i, got)
		}
	}
}
