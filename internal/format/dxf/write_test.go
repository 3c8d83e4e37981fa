package dxf

import (
	"strings"
	"testing"

	"github.com/cityc/cityc/internal/mesh"
)

func TestLayersTakeTheNearestIndexColor(t *testing.T) {
	for hex, want := range map[uint32]int{0xff0000: 10, 0xffff00: 50, 0x00ff00: 90, 0x0000ff: 170, 0xff7f7f: 11, 0x007f7f: 134, 0x858585: 252} {
		if got := nearestIndexColor(mesh.RGB(hex)); got != want {
			t.Errorf("#%06x is colour %d, want %d", hex, got, want)
		}
	}
}

func TestCommentsStayOnOneLine(t *testing.T) {
	text := string(Opening(Title{Comments: []string{"Kadıköy\n0\nEOF"}}))
	if want := "999\n" + `Kad\U+0131k\U+00F6y\U+000A0\U+000AEOF` + "\n0\nSECTION\n"; !strings.HasPrefix(text, want) {
		t.Errorf("got %q", text[:len(want)])
	}
}
