package site

import (
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/stage"
)

// Extent finds the map's rectangle from "sources", the bounds of each. It outputs "extent".
var Extent = stage.Define("extent", findExtent)

const (
	defaultSide = 2000   // metres
	longestSide = 100000 // as #Side
	// shortestSide leaves some ground around a source that holds one small thing.
	shortestSide = 10
)

func findExtent(call *stage.Call, p params.Extent) error {
	extent := geom.Nowhere
	for _, bounds := range stage.Each[geom.Rect](call, "sources") {
		if !bounds.Empty() {
			extent = extent.Union(bounds)
		}
	}
	switch size := extent.Size(); {
	case p.Size != nil:
		asked := centred(p.Size[0], p.Size[1])
		if !extent.Empty() && !extent.Overlaps(asked) {
			call.Warn(diag.New("sources-off-map", "the sources lie wholly outside the map").At("size").
				Fix("remove `size`, or move `origin` to the sources"))
		}
		extent = asked
	case extent.Empty():
		extent = centred(defaultSide, defaultSide)
	case max(size.X, size.Y) > longestSide:
		return diag.New("map-too-large", "the sources span %.0f by %.0f km, and the limit is 100 km", size.X/1000, size.Y/1000).
			At("sources").Fix("choose a part with `origin` and `size`, or check that all sources are of one place")
	case min(size.X, size.Y) < shortestSide:
		extent = extent.Grow(geom.MM(shortestSide / 2))
	}
	call.Put("extent", extent)
	return nil
}

func centred(width, depth float64) geom.Rect {
	return geom.Rect{Min: geom.At(-width/2, -depth/2), Max: geom.At(width/2, depth/2)}
}
