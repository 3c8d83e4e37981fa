package pipeline

import (
	"maps"
	"slices"

	"github.com/cityc/cityc/compiler/internal/graph"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/stages/buildings"
)

func (c *City) styles() *graph.Node {
	return once(c, "styles", func() *graph.Node {
		return graph.Add(c.graph, buildings.Styles, "", params.Styles{Styles: c.spec.Styles})
	})
}

func (c *City) styleNeeds(style string) params.StyleNeeds {
	return once(c, "style index", func() map[string]params.StyleNeeds {
		index, _ := graph.Read[map[string]params.StyleNeeds](c.styles().Out(params.StylesIndex))
		return index
	})[style]
}

func (c *City) styleRefs(names []string) []graph.Ref {
	refs := make([]graph.Ref, len(names))
	for i, name := range names {
		refs[i] = c.styles().Out(params.StylePrefix + name).As(name)
	}
	return refs
}

// modelsNeeded names the models that may stand in for a tile's buildings.
func (c *City) modelsNeeded(needs params.BuildingNeeds) []string {
	names := slices.Clone(needs.Models)
	for _, style := range needs.Styles {
		names = append(names, c.styleNeeds(style).Models...)
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// terminalRefs returns the models that styles use as terminals.
func (c *City) terminalRefs(styles ...string) (refs []graph.Ref) {
	for _, style := range styles {
		terminals := c.styleNeeds(style).Terminals
		for _, symbol := range slices.Sorted(maps.Keys(terminals)) {
			name := terminals[symbol]
			if _, isAsset := c.spec.Assets[name]; isAsset {
				refs = append(refs, c.asset(name).Out(params.AssetModel).As(name))
			} else if faults := c.modelFaults(name, "styles", style, "terminals", symbol); faults != nil {
				c.refuse(faults)
			} else {
				refs = append(refs, c.model(name, 0).As(name))
			}
		}
	}
	return refs
}

// buildingTextures returns the textures of the styles and assets in use, and paints no other.
func (c *City) buildingTextures() []graph.Ref {
	return once(c, "building textures", func() []graph.Ref {
		textured, modelled, models := map[string]bool{}, map[string]bool{}, map[string]bool{}
		for _, tile := range c.builtTiles() {
			needs := c.designs()[tile].needs
			note(textured, needs.Textured)
			note(modelled, needs.Modelled)
			note(models, c.modelsNeeded(needs))
		}
		made := map[string]*graph.Node{}
		surfaces := func(needs params.StyleNeeds, names []string) {
			for _, name := range names {
				made[name] = graph.Add(c.graph, buildings.Surface, name, params.Surface{Name: name})
			}
			for _, file := range needs.Images {
				id := "image/" + string(file)
				made[id] = graph.Add(c.graph, buildings.Surface, id, params.Surface{Name: string(file)}, graph.In("image", c.file(file)))
			}
		}
		for _, style := range slices.Sorted(maps.Keys(textured)) {
			needs := c.styleNeeds(style)
			made[needs.Sheet] = c.sheet(style)
			surfaces(needs, needs.Textured)
		}
		for _, style := range slices.Sorted(maps.Keys(modelled)) {
			needs := c.styleNeeds(style)
			surfaces(needs, needs.Modelled)
			note(models, slices.Collect(maps.Values(needs.Terminals)))
		}
		for _, name := range slices.Sorted(maps.Keys(c.spec.Assets)) {
			if models[name] || len(c.spec.Assets[name].Props) > 0 {
				made["asset/"+name] = c.asset(name)
			}
		}
		var refs []graph.Ref
		for _, name := range slices.Sorted(maps.Keys(made)) {
			refs = append(refs, made[name].Out(params.Textures))
		}
		return refs
	})
}

func note(set map[string]bool, names []string) {
	for _, name := range names {
		set[name] = true
	}
}

// startSheets paints the styles that the spec gives the whole city, before the tiles say that they use them.
func (c *City) startSheets() {
	if !c.needsTextures() || c.spec.Buildings.Detail != spec.DetailTextured {
		return
	}
	for _, style := range slices.Sorted(maps.Keys(c.spec.Buildings.Style)) {
		if c.spec.Buildings.Style[style] > 0 && c.styleNeeds(style).Sheet != "" {
			c.sheet(style)
		}
	}
}

// sheet returns the action that paints a style's facades. Styles that share a sheet have no files.
func (c *City) sheet(style string) *graph.Node {
	needs := c.styleNeeds(style)
	var images []graph.Ref
	for _, file := range needs.Images {
		images = append(images, c.file(file).As(string(file)))
	}
	return graph.Add(c.graph, buildings.Sheet, needs.Sheet, struct{}{}, graph.In("sheet", c.styles().Out(params.SheetPrefix+needs.Sheet)),
		graph.In("images", images...), graph.In("terminals", c.terminalRefs(style)...))
}
