package quarters

import (
	"maps"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/network"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/quarter"
	"github.com/cityc/cityc/internal/relief"
	"github.com/cityc/cityc/internal/spec"
)

// partition makes a quarter of each face on land. Open land, which can be of any size, is taken tile by tile.
func (c *city) partition(graph *network.Graph, roads []plan.Road) (quarters []*quarter.Quarter) {
	const smallest = 150 // m² behind the waterfront
	land, ids := network.NewShapes(c.site.Land), quarter.IDs{}
	byTile := map[geom.Tile]*quarter.Quarter{}
	open := func(tile geom.Tile) *quarter.Quarter {
		if byTile[tile] == nil {
			byTile[tile] = &quarter.Quarter{ID: "open/" + tile.String(), Open: true}
		}
		return byTile[tile]
	}
	for _, face := range graph.Faces() {
		area := face.Area()
		if len(area) == 0 || !land.Contains(area.Largest().Inside()) {
			continue
		}
		q := &quarter.Quarter{Area: area}
		for _, arm := range face.Arms {
			if link := graph.Links[arm.Link]; !network.IsRoad(link) {
				q.Limits = append(q.Limits, link.Line)
			}
		}
		wanted := !c.bare() || geom.Intersect(area, c.within).Area() > smallest
		surveyed := c.Pattern == spec.ImportedStreets && len(c.imported.Parcels) > 0
		if wanted && !surveyed && len(q.Limits) < len(face.Arms) && geom.Subtract(area, c.waterfront).Area() > smallest {
			q.ID = ids.At("quarter", area.Largest().Inside())
			quarters = append(quarters, q)
			continue
		}
		if !c.invents() {
			area = c.precinctsWithin(area)
		}
		for _, tile := range geom.TilesOver(area.Bounds()) {
			if part := geom.Intersect(area, tile.Rect().Region()); len(part) > 0 {
				open(tile).Area = append(open(tile).Area, part...)
			}
		}
	}
	for _, parcel := range c.imported.Parcels {
		if shape := parcel.Shape(); len(parcel.Area) > 0 && (!c.bare() || c.within.Contains(parcel.Area.Largest().Inside())) {
			open(shape.Tile()).Surveyed = append(open(shape.Tile()).Surveyed, parcel)
		}
	}
	for _, tile := range slices.SortedFunc(maps.Keys(byTile), geom.Tile.Compare) {
		quarters = append(quarters, byTile[tile])
	}
	c.supply(quarters, roads)
	return quarters
}

func (c *city) precinctsWithin(area geom.Region) (within geom.Region) {
	for _, precinct := range c.precincts {
		within = append(within, geom.Intersect(precinct.Area, area)...)
	}
	return within
}

// supply gives each quarter its own slice of the city.
func (c *city) supply(quarters []*quarter.Quarter, roads []plan.Road) {
	const margin = 20 * geom.Metre
	strips := make(geom.Region, len(roads))
	for i, road := range roads {
		strips[i] = geom.Polygon{geom.BoundsOf(road.Line).Grow(geom.MM(road.Width / 2)).Ring()}
	}
	nearRoads, obstacles, taken := network.NewShapes(strips), network.NewShapes(c.obstacles), network.NewShapes(c.taken)
	for _, q := range quarters {
		bounds := q.Area.Bounds()
		for _, parcel := range q.Surveyed {
			bounds = bounds.Union(parcel.Area.Bounds())
		}
		bounds = bounds.Grow(margin)
		for _, i := range nearRoads.Among(bounds) {
			q.Roads = append(q.Roads, roads[i])
		}
		q.Obstacles, q.Taken = obstacles.Near(bounds), taken.Near(bounds)
		q.Waterfront, q.Relief = geom.Intersect(c.waterfront, bounds.Region()), crop(c.relief, bounds.Grow(2*margin))
		if c.thinSeafront(q) {
			q.Waterfront = geom.Union(q.Waterfront, q.Area)
		}
		q.Promenade, q.Zoning = geom.Intersect(c.promenade, bounds.Region()), c.zoning
		q.Zoning.Zones = nil
		for _, zone := range c.zoning.Zones {
			if zone.Area = geom.Intersect(zone.Area, bounds.Region()); len(zone.Area) > 0 {
				q.Zoning.Zones = append(q.Zoning.Zones, zone)
			}
		}
		for _, district := range c.districts {
			if len(geom.Intersect(district.Area, q.Area)) > 0 || q.Surveyed != nil && district.Area.Bounds().Overlaps(bounds) {
				q.Districts = append(q.Districts, district)
			}
		}
		for _, precinct := range c.precincts {
			if len(geom.Intersect(precinct.Area, q.Area)) > 0 {
				q.Precincts = append(q.Precincts, precinct)
			}
		}
	}
}

// thinSeafront reports whether a quarter lies between a road and the water, with room for only a row of houses.
func (c *city) thinSeafront(q *quarter.Quarter) bool {
	const depth = 55 * geom.Metre
	if q.Open || !c.invents() || len(q.Limits) == 0 || len(geom.Intersect(q.Area, q.Waterfront)) == 0 {
		return false
	}
	return len(geom.Offset(geom.Subtract(q.Area, q.Waterfront), -depth/2, geom.Bevel)) == 0 && q.Area.Area() < c.site.Land.Area()/4
}

// crop returns the samples of a grid that cover some bounds.
func crop(grid relief.Grid, bounds geom.Rect) relief.Grid {
	if len(grid.Heights) == 0 {
		return grid
	}
	span := func(low, high int64, samples int) (first, count int) {
		first = min(max(0, int(geom.FloorDiv(low, grid.Cell))), samples-2)
		return first, min(max(first+1, int(geom.FloorDiv(high, grid.Cell))+1), samples-1) - first + 1
	}
	west, columns := span(bounds.Min.X-grid.Corner.X, bounds.Max.X-grid.Corner.X, grid.Columns)
	south, rows := span(bounds.Min.Y-grid.Corner.Y, bounds.Max.Y-grid.Corner.Y, grid.Rows)
	corner := grid.Corner.Add(geom.Point{X: int64(west) * grid.Cell, Y: int64(south) * grid.Cell})
	cropped := relief.Grid{Corner: corner, Cell: grid.Cell, Columns: columns, Rows: rows}
	for row := south; row < south+rows; row++ {
		cropped.Heights = append(cropped.Heights, grid.Heights[row*grid.Columns+west:][:columns]...)
	}
	return cropped
}
