package site

import (
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mosaic"
	"github.com/cityc/cityc/internal/plan"
)

// shoreWidths holds the metres of rim on the land, and of bank in the water.
var shoreWidths = map[string]struct{ rim, bank float64 }{
	plan.ShoreQuay:  {rim: 4},
	plan.ShoreBank:  {bank: 3},
	plan.ShoreBeach: {rim: 14, bank: 18},
}

// watersides cuts the shores into tiles, so that a change to one reruns only the tiles that it touches.
func watersides(site plan.Site) map[geom.Tile]*plan.Waterside {
	sides := map[geom.Tile]*plan.Waterside{}
	for _, water := range site.Water {
		shore := shoreline(water, site.Land)
		area, rim, open := mosaic.SplitAtTiles(water.Area), mosaic.SplitAtTiles(shore.Rim), mosaic.SplitAtTiles(shore.Open)
		for _, tile := range geom.TilesOver(water.Area.Bounds().Grow(plan.Margin)) {
			window, part := tile.Rect().Grow(plan.Margin).Region(), shore
			if part.Water.Area = geom.Intersect(area, window); len(part.Water.Area) == 0 {
				continue
			}
			part.Rim, part.Open = geom.Intersect(rim, window), geom.Intersect(open, window)
			if sides[tile] == nil {
				sides[tile] = &plan.Waterside{}
			}
			sides[tile].Waters = append(sides[tile].Waters, part)
		}
	}
	land := mosaic.SplitAtTiles(site.Land)
	for tile, side := range sides {
		side.Land = geom.Intersect(land, tile.Rect().Grow(plan.ShallowsReach+plan.Margin).Region())
	}
	return sides
}

func shoreline(water plan.Water, land geom.Region) plan.Shoreline {
	perimeter := 0.0
	for _, polygon := range water.Area {
		perimeter += geom.Line(polygon[0]).Length()
	}
	// Area over perimeter is half the width of a strip, so a pond or a stream keeps most of its water.
	room, widths := water.Area.Area()/perimeter, shoreWidths[water.Shore]
	shore := plan.Shoreline{Water: water, Bank: min(widths.bank, room/3)}
	if widths.rim > 0 {
		shore.Rim = geom.Offset(water.Area, geom.MM(min(widths.rim, room)), geom.Mitre)
	}
	if shore.Bank > 0 {
		near := geom.Intersect(land, water.Area.Bounds().Grow(plan.Margin).Region())
		shore.Open = geom.Subtract(water.Area, geom.Offset(near, geom.MM(shore.Bank), geom.Mitre))
	}
	return shore
}
