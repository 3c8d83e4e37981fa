package mainroads

import (
	"math"
	"slices"
	"strconv"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/network"
	"github.com/cityc/cityc/internal/rng"
)

// avenue is one line of the grid.
type avenue struct {
	at    float64
	lanes int
}

// thinningGrid lays roads along both axes, further apart and wider in each
// band away from the centre (Şahinoğlu, 2019).
func (l *land) thinningGrid() (ways []network.Way) {
	low, high, centre := l.site.Extent.Min.Vec(), l.site.Extent.Max.Vec(), l.zoning.Centres[0].At.Local.Vec()
	columns, rows := l.avenues("x", low.X, centre.X, high.X), l.avenues("y", low.Y, centre.Y, high.Y)
	lay := func(lanes int, crossing []avenue, first, last float64, at func(float64) geom.Vec) {
		stops := []geom.Vec{at(first)}
		for _, other := range crossing {
			stops = append(stops, at(other.at))
		}
		ways = append(ways, l.route(network.MainRoad(lanes), append(stops, at(last)), 0)...)
	}
	for _, column := range columns {
		lay(column.lanes, rows, low.Y, high.Y, func(y float64) geom.Vec { return geom.Vec{X: column.at, Y: y} })
	}
	for _, row := range rows {
		lay(row.lanes, columns, low.X, high.X, func(x float64) geom.Vec { return geom.Vec{X: x, Y: row.at} })
	}
	return ways
}

// avenues steps outward from the centre along one axis.
func (l *land) avenues(axis string, low, centre, high float64) (avenues []avenue) {
	const bands, margin = 6, 70 // metres that the outermost road keeps from the edge
	band := (high - low) / bands
	centre = min(high, max(low, centre))
	for _, side := range [...]float64{-1, 1} {
		slices.Reverse(avenues)
		for i, distance := 0, 0.0; ; i++ {
			random := rng.New(l.Seed, "avenue "+axis, strconv.Itoa(int(side)*(i+1)))
			factor := min(3, 1+math.Floor(distance/band))
			step := l.Roads.Spacing * random.Range(40, 70) / 55 * factor
			if i == 0 {
				step /= 2
			}
			distance += step
			at := math.Round(centre + side*distance)
			if at < low+margin || at > high-margin {
				break
			}
			avenues = append(avenues, avenue{at, min(l.Roads.Lanes, 2*int(math.Round(random.Range(1, 2)*factor)))})
		}
	}
	return avenues
}

// spokesAndRings lays a small ring around each centre, spokes from it, and rings further and further apart.
func (l *land) spokesAndRings() (ways []network.Way) {
	const plaza, spokes, stride = 62.0, 8, 25.0
	for _, c := range l.zoning.Centres {
		centre := c.At.Local.Vec()
		furthest := l.site.Extent.Size().Len()/2 + l.site.Extent.Centre().Dist(c.At.Local)
		var radii []float64
		for radius := plaza; radius < furthest; radius += l.Roads.Spacing * min(2, 1+radius/l.zoning.Reach) {
			radii = append(radii, radius)
		}
		var own []network.Way
		for count, first := spokes, 0; first < len(radii); count *= 2 {
			for i := range count {
				var stops []geom.Vec
				for _, radius := range append(slices.Clone(radii[first:]), furthest) {
					stops = append(stops, centre.Add(geom.Polar(2*math.Pi*float64(i)/float64(count)).Scale(radius)))
				}
				if stops[0] = stops[0].Add(centre.Sub(stops[0]).Unit()); count == spokes || i%2 == 1 {
					own = append(own, l.route(network.MainRoad(max(2, l.Roads.Lanes*spokes/count/2*2)), stops, 0)...)
				}
			}
			for first < len(radii) && 2*math.Pi*radii[first]/float64(count) < 1.6*l.Roads.Spacing {
				first++
			}
		}
		for _, radius := range radii {
			steps := spokes * math.Ceil(2*math.Pi*radius/spokes/min(stride+radius/50, radius/4))
			var ring geom.Ring
			for i := 0.0; i < steps; i++ {
				ring = append(ring, centre.Add(geom.Polar(2*math.Pi*i/steps).Scale(radius)).Point())
			}
			own = append(own, network.MainRoad(2).Along(ring.Loop()))
		}
		ways = append(ways, l.nearest(c.At.Local, own)...)
	}
	return ways
}

// nearest keeps the stretches of ways that lie closer to one centre than to any other.
func (l *land) nearest(centre geom.Point, ways []network.Way) (kept []network.Way) {
	const overlap = 20 // metres, so that neighbouring systems cross
	cell := l.site.Extent.Region()
	for _, other := range l.zoning.Centres {
		if away := other.At.Local.Sub(centre).Vec(); len(cell) > 0 && other.At.Local != centre {
			cell = cell[0].LeftOf(centre.Vec().Add(away.Scale(0.5)).Add(away.Unit().Scale(overlap)), away.Left())
		}
	}
	for _, way := range ways {
		for _, line := range geom.ClipLine(way.Line, cell) {
			kept = append(kept, way.Along(line))
		}
	}
	return kept
}
