package spec

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"sync"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/schema"
)

// rootStyle is the built-in style that states every field.
const rootStyle = "plain"

// StyleLibrary returns the built-in styles, with nothing left to inherit. They must not be changed.
var StyleLibrary = sync.OnceValues(func() (map[string]Style, error) {
	library, err := schema.Library[Style]("styles")
	for name, style := range library {
		if name != rootStyle {
			library[name] = style.over(library[rootStyle])
		}
	}
	return library, err
})

// ResolveStyles returns a spec's own styles, with nothing left to inherit.
func ResolveStyles(own map[string]Style) (map[string]Style, error) {
	library, err := StyleLibrary()
	if err != nil {
		return nil, err
	}
	resolved := map[string]Style{}
	for _, name := range slices.Sorted(maps.Keys(own)) {
		chain := []string{name}
		for {
			last := chain[len(chain)-1]
			parent := own[last].Extends
			if parent == "" || parent == last {
				parent = rootStyle
				if _, builtIn := library[last]; builtIn {
					parent = last
				}
			}
			_, isOwn := own[parent]
			if isOwn = isOwn && parent != last; isOwn && slices.Contains(chain, parent) {
				return nil, diag.New("style-cycle", "styles extend each other in a circle: %q", append(chain, parent)).
					At("styles", name, "extends").Fix("let one of them extend a built-in style")
			} else if isOwn {
				chain = append(chain, parent)
				continue
			}
			style, builtIn := library[parent]
			if !builtIn {
				return nil, unknownStyle(parent, slices.Concat(slices.Collect(maps.Keys(own)), slices.Collect(maps.Keys(library)))).
					At("styles", last, "extends")
			}
			for _, link := range slices.Backward(chain) {
				style = own[link].over(style)
			}
			resolved[name] = style
			break
		}
	}
	return resolved, nil
}

func unknownStyle(name string, known []string) diag.Diagnostic {
	return diag.New("unknown-style", "there is no style named %q", name).Fix("add it to `styles`").Suggest(name, known)
}

// over fills in what a style leaves out from its parent.
func (s Style) over(parent Style) Style {
	s.FloorHeight, s.Bay = cmp.Or(s.FloorHeight, parent.FloorHeight), cmp.Or(s.Bay, parent.Bay)
	s.Pitch, s.MaxRise = cmp.Or(s.Pitch, parent.Pitch), cmp.Or(s.MaxRise, parent.MaxRise)
	s.Eaves, s.Parapet = cmp.Or(s.Eaves, parent.Eaves), cmp.Or(s.Parapet, parent.Parapet)
	s.Chimneys, s.Setback = cmp.Or(s.Chimneys, parent.Chimneys), cmp.Or(s.Setback, parent.Setback)
	s.TowerFrom, s.Oriel = cmp.Or(s.TowerFrom, parent.TowerFrom), cmp.Or(s.Oriel, parent.Oriel)
	s.Roughness = cmp.Or(s.Roughness, parent.Roughness)
	if len(s.Roofs) == 0 {
		s.Roofs = parent.Roofs
	}
	if len(s.Towers) == 0 {
		s.Towers = parent.Towers
	}
	if s.Models == nil {
		s.Models = parent.Models
	}
	if len(s.Variants) == 0 {
		// What the style says of a material must show, so it also wins over inherited variants.
		s.Variants = slices.Clone(parent.Variants)
		for i, variant := range s.Variants {
			s.Variants[i].Materials = OverlayMaterials(variant.Materials, s.Materials)
		}
	} else {
		s.Variants = slices.Clone(s.Variants)
		for i, variant := range s.Variants {
			s.Variants[i].Name = cmp.Or(variant.Name, strconv.Itoa(i+1))
		}
	}
	s.Materials = OverlayMaterials(parent.Materials, s.Materials)
	s.Rules, s.Terminals = overlay(parent.Rules, s.Rules), overlay(parent.Terminals, s.Terminals)
	return s
}

func overlay[V any](below, above map[string]V) map[string]V {
	both := make(map[string]V, len(below)+len(above))
	maps.Copy(both, below)
	maps.Copy(both, above)
	return both
}

// OverlayMaterials returns both sets of materials; each field that is stated above wins.
func OverlayMaterials(below, above map[string]FacadeMaterial) map[string]FacadeMaterial {
	both := overlay(below, nil)
	for name, m := range above {
		merged := both[name]
		switch {
		case m.Image != "":
			merged = FacadeMaterial{Image: m.Image, Colors: []string{"#ffffff"}}
		case m.Surface != "":
			merged = FacadeMaterial{Surface: m.Surface, Colors: merged.Colors}
		}
		if merged.Size = cmp.Or(m.Size, merged.Size); len(m.Colors) > 0 {
			merged.Colors = m.Colors
		}
		both[name] = merged
	}
	return both
}
