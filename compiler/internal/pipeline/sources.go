package pipeline

import (
	"maps"
	"slices"

	"github.com/cityc/cityc/compiler/internal/graph"
	"github.com/cityc/cityc/internal/dataset"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/stages/sources"
)

func (c *City) sourceNames() []string { return slices.Sorted(maps.Keys(c.spec.Sources)) }

// groundSources returns the sources that say where the city is: all but water,
// which may be a whole sea, unless there is nothing else.
func (c *City) groundSources() []string {
	dry := slices.DeleteFunc(c.sourceNames(), func(name string) bool { return c.spec.Sources[name].As == string(plan.Waters) })
	if len(dry) == 0 {
		return c.sourceNames()
	}
	return dry
}

// sourceFiles returns a source's file and those that belong with it, such as a shapefile's .dbf.
func (c *City) sourceFiles(name string) []graph.Input {
	file := c.spec.Sources[name].File
	data, _ := c.file(file).Bytes()
	var companions []graph.Ref
	for _, companion := range dataset.Companions(string(file), data) {
		companions = append(companions, c.fileBeside(file, companion).As(companion))
	}
	return []graph.Input{graph.In("file", c.file(file)), graph.In("companions", companions...)}
}

// imports returns the import of each source, by name. A lone source anchors
// itself, and so is read only once; several are surveyed first.
func (c *City) imports() map[string]*graph.Node {
	return once(c, "imports", func() map[string]*graph.Node {
		p := params.Import{Origin: c.spec.Origin, Size: c.spec.Size, Woods: c.woodDensity()}
		if len(c.spec.Sources) > 1 {
			place, zero := dataset.Anchor(c.surveys()...)
			if p.Zero = &zero; p.Origin == nil {
				p.Origin = &spec.LatLon{Lat: place.Y, Lon: place.X}
			}
		}
		nodes := map[string]*graph.Node{}
		for _, name := range c.sourceNames() {
			p.Sources = spec.Sources{name: c.spec.Sources[name]}
			nodes[name] = graph.Add(c.graph, sources.Import, name, p, c.sourceFiles(name)...)
		}
		return nodes
	})
}

func (c *City) surveys() []dataset.Survey {
	var refs []graph.Ref
	for _, name := range c.groundSources() {
		p := params.Survey{Sources: spec.Sources{name: c.spec.Sources[name]}}
		refs = append(refs, graph.Add(c.graph, sources.Survey, name, p, c.sourceFiles(name)...).Out("survey"))
	}
	var surveys []dataset.Survey
	for _, ref := range refs {
		if survey, ok := graph.Read[dataset.Survey](ref); ok {
			surveys = append(surveys, survey)
		}
	}
	return surveys
}

// importOutputs returns one output of each of the named sources.
func (c *City) importOutputs(names []string, output string) (refs []graph.Ref) {
	for _, name := range names {
		refs = append(refs, c.imports()[name].Out(output))
	}
	return refs
}

func (c *City) origin() spec.LatLon {
	if c.spec.Origin != nil {
		return *c.spec.Origin
	}
	return once(c, "origin", func() (origin spec.LatLon) {
		if refs := c.importOutputs(c.sourceNames(), params.ImportOrigin); refs != nil {
			origin, _ = graph.Read[spec.LatLon](refs[0])
		}
		return origin
	})
}

// sourceExtents returns a geom.Rect for each source that the ground must cover.
func (c *City) sourceExtents() []graph.Ref {
	return c.importOutputs(c.groundSources(), params.ImportExtent)
}

// imported returns city-wide plans of one layer.
func (c *City) imported(layer plan.Layer) []graph.Ref {
	if layer != plan.Buildings || len(c.spec.Sources) == 0 {
		return c.importOutputs(c.sourceNames(), string(layer))
	}
	byTile := c.importedBuildings()
	var named []graph.Ref
	for _, tile := range slices.SortedFunc(maps.Keys(byTile), geom.Tile.Compare) {
		for _, part := range byTile[tile] {
			named = append(named, part.As(tile.String()))
		}
	}
	return []graph.Ref{graph.Add(c.graph, sources.Collect, "all", struct{}{}, graph.In("parts", named...)).Out("plan")}
}

func (c *City) importNodes() (nodes []*graph.Node) {
	for _, name := range c.sourceNames() {
		nodes = append(nodes, c.imports()[name])
	}
	return nodes
}

// importedBuildings need no gathering, since an import puts them apart from its other layers.
func (c *City) importedBuildings() parts {
	return once(c, "imported buildings", func() parts { return outputsByTile(params.ImportBuildings, c.importNodes()) })
}

// importedParts returns the other imported features that are kept by tile.
func (c *City) importedParts() parts {
	nodes := c.importNodes()
	if !c.plansStreets() && c.sourcesGive(string(plan.Roads)) {
		nodes = append(nodes, graph.Add(c.graph, sources.Slice, "roads", struct{}{}, graph.In("plan", c.imported(plan.Roads)...)))
	}
	return partsOf(nodes...)
}

// builtUp returns the paving between a tile's imported buildings. Bare prisms get none, nor does ground whose cover the spec chooses.
func (c *City) builtUp(tile geom.Tile) graph.Ref {
	if len(c.spec.Sources) == 0 || c.spec.Buildings.Detail == spec.DetailBlock || c.spec.Terrain.Cover != plan.CoverMeadow || !c.has(tile, plan.Buildings) {
		return graph.Ref{}
	}
	return graph.Add(c.graph, sources.BuiltUp, tile.String(), struct{}{}, graph.In("buildings", c.draft(tile, plan.Buildings)...)).Out("plan")
}

func (c *City) attribution() (credits []string) {
	for _, ref := range c.importOutputs(c.sourceNames(), params.ImportAttribution) {
		own, _ := graph.Read[[]string](ref)
		credits = append(credits, own...)
	}
	slices.Sort(credits)
	return slices.Compact(credits)
}

// woodDensity returns the share of the usual number of trees that imported woods get.
func (c *City) woodDensity() float64 {
	if c.spec.Streets != nil && c.spec.Streets.Pattern == spec.NoStreets {
		return 0
	}
	if density := c.spec.Trees.Density; density != nil {
		return *density / 100
	}
	return 1
}
