package mesh

import (
	"cmp"
	"fmt"
	"slices"
	"sort"
	"strings"

	"github.com/cityc/cityc/internal/rng"
)

// srgb maps each level of linear light to the nearest sRGB level.
var srgb = func() (table [256]uint8) {
	for light := range table {
		table[light] = uint8(sort.Search(255, func(level int) bool { return (linear[level]+linear[level+1])/2 >= float64(light)/255 }))
	}
	return table
}()

// SRGB returns the sRGB level of one channel of a Color.
func SRGB(channel uint8) uint8 { return srgb[channel] }

// PlainName returns a name that any file format takes as a word: at most a
// length of lower-case ASCII letters, digits, hyphens and underscores.
func PlainName(name string, length int) string {
	plain := strings.Map(func(r rune) rune {
		if r >= 'a' && r <= 'z' || r >= '0' && r <= '9' || r == '-' {
			return r
		}
		return '_'
	}, strings.ToLower(name))
	return cmp.Or(plain[:min(len(plain), length)], "_")
}

// FileName returns a name for the texture's file that no other texture's name gives.
func (t Texture) FileName() string {
	const longest = 48
	name := PlainName(t.Name, longest)
	if name != t.Name {
		name += fmt.Sprintf(".%012x", rng.Hash(0, t.Name)>>16)
	}
	if t.MIME == "image/jpeg" {
		return name + ".jpg"
	}
	return name + ".png"
}

// Palette is a set of materials, for the formats that know each by a name of its own.
type Palette []Swatch

// Swatch is one material of a palette.
type Swatch struct {
	Material Material
	Name     string // plain, and unique in its palette
}

// NewPalette names the distinct ones among some materials.
func NewPalette(materials []Material) Palette {
	const longest = 26 // leaves room for a number within DXF's 31 characters
	materials = slices.Compact(slices.SortedFunc(slices.Values(materials), func(a, b Material) int {
		return cmp.Or(cmp.Compare(a.Name, b.Name), cmp.Compare(a.Texture, b.Texture),
			cmp.Compare(a.Roughness, b.Roughness), cmp.Compare(a.Metallic, b.Metallic))
	}))
	var palette Palette
	taken := map[string]bool{}
	for _, material := range materials {
		name := PlainName(material.Name, longest)
		for n := 2; taken[name]; n++ {
			name = fmt.Sprintf("%s-%d", PlainName(material.Name, longest), n)
		}
		taken[name], palette = true, append(palette, Swatch{material, name})
	}
	return palette
}

// Index returns the place of a material in the palette, or -1.
func (p Palette) Index(material Material) int {
	return slices.IndexFunc(p, func(s Swatch) bool { return s.Material == material })
}

// Textures returns, by name, those of some textures that the palette uses.
func (p Palette) Textures(offered []Texture) map[string]Texture {
	used := map[string]Texture{}
	for _, texture := range offered {
		if slices.ContainsFunc(p, func(s Swatch) bool { return s.Material.Texture == texture.Name }) {
			used[texture.Name] = texture
		}
	}
	return used
}
