// Package mainroads proposes the main roads: those that the user drew, the
// shore road, and those of one generating method.
package mainroads

import (
	"maps"
	"slices"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/network"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/quarter"
	"github.com/cityc/cityc/internal/relief"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/internal/stage"
)

// Stage reads the "site", "zoning", "relief" and population "image", and puts the "ways".
var Stage = stage.Define("mainroads", run)

// land is what the methods know of the city.
type land struct {
	params.MainRoads
	site       plan.Site
	dry        *network.Shapes
	zoning     quarter.Zoning
	relief     relief.Grid
	population func(geom.Vec) float64 // from 0 to 1; nil without an image
	bridges    []geom.Point           // the middle of each generated one so far
	standIns   []network.Way          // square bridges, proposed in place of skew ones
}

var methods = map[string]func(*land) []network.Way{
	"grid":       (*land).thinningGrid,
	"peaks":      (*land).linkHubs,
	"population": (*land).linkHubs,
	"radial":     (*land).spokesAndRings,
	"none":       func(*land) []network.Way { return nil },
}

func run(call *stage.Call, p params.MainRoads) (err error) {
	l := &land{MainRoads: p, site: stage.Get[plan.Site](call, "site"),
		zoning: stage.Get[quarter.Zoning](call, "zoning"), relief: stage.Get[relief.Grid](call, "relief")}
	l.dry = network.NewShapes(l.site.Land)
	if p.Roads.Method == "population" {
		if l.population, err = readPopulation(call.Inputs("image"), l.site.Extent); err != nil {
			return err
		}
	}
	var ways quarter.MainWays
	if ways.Drawn, err = l.drawn(); err != nil {
		return err
	}
	if p.Roads.Shore {
		ways.Shore = l.shoreRoads()
	}
	for _, way := range methods[p.Roads.Method](l) {
		for _, line := range geom.ClipLine(way.Line, l.site.Extent.Region()) {
			ways.Generated = append(ways.Generated, l.bridgeOrStop(way.Along(line))...)
		}
	}
	ways.Generated = append(ways.Generated, l.spareBridges()...)
	call.Put("ways", ways)
	return nil
}

// drawn returns the user's routes, the widest first.
func (l *land) drawn() ([]network.Way, error) {
	var ways []network.Way
	var faults diag.List
	for _, name := range slices.Sorted(maps.Keys(l.Roads.Routes)) {
		route := l.Roads.Routes[name]
		lines := geom.ClipLine(route.Line(), l.site.Extent.Region())
		if len(lines) == 0 {
			size := l.site.Extent.Size()
			faults = append(faults, diag.New("off-the-map", "no stretch of the road lies on the map, which is %.0f by %.0f m", size.X, size.Y).
				At("roads", "routes", name, "through").Fix("move its points, or enlarge `size`; the map is centred on [0, 0]"))
		}
		for _, line := range lines {
			ways = append(ways, routeWays(name, route, line)...)
		}
	}
	if faults != nil {
		return nil, faults
	}
	return ways, nil
}

func routeWays(name string, route spec.RoadRoute, line geom.Line) []network.Way {
	const portal = 40.0 // metres of open road at each end of a tunnel
	way := network.MainRoad(route.Lanes)
	way.Name, way.Rank, way.Width = name, network.Drawn, route.FullWidth()
	way.Pavement = min(spec.MainPavement+1.5, max(0, way.Width-float64(way.Lanes)*spec.LaneWidth)/2)
	if way.Lanes == 0 {
		way.Class, way.Pavement = "lane", 0
	}
	length := line.Length()
	if !route.Tunnel || length < 3*portal {
		return []network.Way{way.Along(line)}
	}
	tunnel := way.Along(line.Between(portal, length-portal))
	tunnel.Tunnel = true
	return []network.Way{way.Along(line.Between(0, portal)), tunnel, way.Along(line.Between(length-portal, length))}
}
