package pipeline

import (
	"path"

	"github.com/cityc/cityc/compiler/internal/graph"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/raster"
	"github.com/cityc/cityc/internal/relief"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/internal/stage"
	"github.com/cityc/cityc/stages/site"
	"github.com/cityc/cityc/stages/terrain"
)

func tileOutput(tile geom.Tile) string { return stage.TilePrefix + tile.String() }

func (c *City) extentRef() graph.Ref {
	return once(c, "extent", func() graph.Ref {
		return graph.Add(c.graph, site.Extent, "", params.Extent{Size: c.spec.Size}, graph.In("sources", c.sourceExtents()...)).Out("extent")
	})
}

// extent waits for the map's rectangle. After a failure it is empty.
func (c *City) extent() geom.Rect {
	return once(c, "extent read", func() geom.Rect {
		if extent, ok := graph.Read[geom.Rect](c.extentRef()); ok {
			return extent
		}
		return geom.Nowhere
	})
}

// tiles returns the tiles of the map, in the order of Tile.Compare.
func (c *City) tiles() []geom.Tile {
	return once(c, "tiles", func() []geom.Tile { return relief.TilesOf(c.extent()) })
}

// terrain returns the heights before water changes them.
func (c *City) terrain() graph.Ref {
	return once(c, "terrain", func() graph.Ref {
		p := params.Terrain{Terrain: c.spec.Terrain}
		if p.Terrain.Cover = ""; p.Terrain.Noise.Height > 0 {
			p.Seed = c.spec.Seed
		}
		var files, companions []graph.Ref
		if p.Terrain.File != "" {
			p.Origin = c.origin()
			for _, file := range append([]spec.File{p.Terrain.File}, p.Terrain.MoreFiles...) {
				files = append(files, c.file(file).As(path.Base(string(file))))
				for _, name := range raster.Companions(string(file)) {
					companions = append(companions, c.fileBeside(file, name).As(name))
				}
			}
		}
		return graph.Add(c.graph, terrain.Stage, "", p,
			graph.In("extent", c.extentRef()), graph.In("files", files...), graph.In("companions", companions...)).Out("terrain")
	})
}

func (c *City) siteNode() *graph.Node {
	return once(c, "site", func() *graph.Node {
		p := params.Site{Water: c.spec.Water, Land: c.spec.Land, Base: c.spec.Terrain.Base, Surveyed: c.spec.Terrain.File != ""}
		return graph.Add(c.graph, site.Stage, "", p, graph.In("extent", c.extentRef()), graph.In("terrain", c.terrain()),
			graph.In("imported", c.imported(plan.Land)...), graph.In("imported", c.imported(plan.Waters)...))
	})
}

// site returns the plan.Site.
func (c *City) site() graph.Ref { return c.siteNode().Out("site") }

// sitePlan returns the layers land and water.
func (c *City) sitePlan() graph.Ref { return c.siteNode().Out("plan") }

func (c *City) reliefNode() *graph.Node {
	return once(c, "relief", func() *graph.Node {
		return graph.Add(c.graph, terrain.Relief, "", params.Relief{Surveyed: c.spec.Terrain.File != ""},
			graph.In("site", c.site()), graph.In("terrain", c.terrain()))
	})
}

// relief returns a relief.Grid for each tile under an area, or for the nearest tiles if it is off the map.
// Ground that is flat at 0 has none.
func (c *City) relief(area geom.Rect) []graph.Ref {
	extent := c.extent()
	onMap := func(p geom.Point) geom.Point {
		return geom.Point{X: min(extent.Max.X-1, max(extent.Min.X, p.X)), Y: min(extent.Max.Y-1, max(extent.Min.Y, p.Y))}
	}
	if extent.Empty() || area.Empty() {
		return nil
	}
	sloping := once(c, "sloping", func() bool { return len(c.reliefNode().Outputs()) > 1 })
	if !sloping {
		return nil
	}
	var grids []graph.Ref
	for _, tile := range geom.TilesOver(geom.Rect{Min: onMap(area.Min), Max: onMap(area.Max)}) {
		grids = append(grids, c.reliefNode().Out(tileOutput(tile)))
	}
	return grids
}

// coarseRelief returns one relief.Grid for the whole map.
func (c *City) coarseRelief() graph.Ref { return c.reliefNode().Out("coarse") }
