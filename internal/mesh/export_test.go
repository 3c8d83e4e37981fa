package mesh

import (
	"slices"
	"strings"
	"testing"
)

func TestPaletteNamesAreUniqueAndPlain(t *testing.T) {
	palette := NewPalette([]Material{{Name: "Wall"}, {Name: "wall"}, {Name: "wall-2"}, {Name: "wall"}, {Name: "a b/ç"}, {}})
	var names []string
	for _, swatch := range palette {
		names = append(names, swatch.Name)
	}
	if want := []string{"_", "wall", "a_b__", "wall-2", "wall-2-2"}; !slices.Equal(names, want) {
		t.Errorf("got %q, want %q", names, want)
	}
}

func TestTextureFilesAreDistinctAndStayInTheirFolder(t *testing.T) {
	taken := map[string]bool{}
	for _, name := range []string{"brick", "Brick", "../brick", "___brick", `..\brick`, ""} {
		file := Texture{Name: name}.FileName()
		if taken[strings.ToLower(file)] || strings.ContainsAny(file, `/\`) || file[0] == '.' {
			t.Errorf("%q gave %q", name, file)
		}
		taken[strings.ToLower(file)] = true
	}
}

func TestSRGBReversesRGB(t *testing.T) {
	for channel := range 256 {
		if back := RGB(uint32(SRGB(uint8(channel))))[2]; max(int(back)-channel, channel-int(back)) > 1 {
			t.Errorf("%d came back as %d", channel, back)
		}
	}
}
