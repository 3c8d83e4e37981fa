package greenery

import (
	"math"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/network"
	"github.com/cityc/cityc/internal/noise"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/quarter"
	"github.com/cityc/cityc/internal/rng"
)

// scatter plants a yard on a jittered grid that covers the whole city, so a
// tree stays where it is when the yard around it changes.
func (g *planter) scatter(yard quarter.Yard) {
	const densest, edge = 2.5, 1.6 // times the mean; metres from the yard's edge
	c := g.character(yard.Setting)
	if yard.PerTree == 0 {
		yard.PerTree = c.Gardens
	}
	if c.Trees == 0 {
		return
	}
	side, bounds := geom.MM(math.Sqrt(yard.PerTree/densest/max(1, c.Trees))), yard.Area.Bounds()
	clumps := noise.New(g.seed, "clumps", 3*math.Sqrt(yard.PerTree))
	for x := geom.FloorDiv(bounds.Min.X, side); x*side <= bounds.Max.X; x++ {
		for y := geom.FloorDiv(bounds.Min.Y, side); y*side <= bounds.Max.Y; y++ {
			random := rng.New(g.seed+x<<28+y, "tree", "")
			at := geom.Point{X: x*side + int64(random.Intn(int(side))), Y: y*side + int64(random.Intn(int(side)))}
			if !bounds.Contains(at) || !random.Chance(g.thickness(yard, at.Vec(), clumps)/densest*min(1, c.Trees)) {
				continue
			}
			if yard.Area.Contains(at) && within(yard.Area, at, edge) {
				g.plant(at, 1.8, kindsFor(c, yard.Kind), random)
			}
		}
	}
}

// thickness returns how many times the mean number of trees stand at a position.
// Parks have clumps. Free ground goes by the score (Vare, 2020): dense below 3,
// sparse up to 10, and bare above.
func (g *planter) thickness(yard quarter.Yard, at geom.Vec, clumps noise.Field) float64 {
	private := yard.Kind == "" || yard.Kind == "courtyard"
	switch {
	case private && !g.q.Zoning.ByParcel, yard.Kind == "wood", yard.Kind == "cemetery", yard.Kind == "waterfront", yard.Kind == "square":
		return 1
	case !private && yard.Kind != "wild":
		return max(0.1, 1+4*clumps.At(at))
	}
	switch score := g.score(at); {
	case score < 3:
		return 2.5
	case score <= 10:
		return 0.8
	}
	return 0
}

func within(area geom.Polygon, at geom.Point, metres float64) bool {
	for _, ring := range area {
		for a, b := range ring.Edges() {
			if at.Vec().Nearest(a.Vec(), b.Vec()).Sub(at.Vec()).Len() < metres {
				return false
			}
		}
	}
	return true
}

// avenues lines the quarter's side of each main road, clear of junctions and their crossings.
func (g *planter) avenues(streets []plan.Road) {
	const gap, fromKerb, fromEnd, fromStreet, leastPavement = 17.0, 0.9, 26.0, 7.0, 2.5
	mouths := network.NewIndex(network.Settled(streets))
	for _, road := range g.q.Roads {
		length := road.Line.Length() - 2*fromEnd
		if road.Class != "main" || road.Pavement < leastPavement || road.Bridge || road.Tunnel || length < gap {
			continue
		}
		count := math.Round(length / gap)
		for i := 0.0; i <= count; i++ {
			middle, along := road.Line.Along(fromEnd + length*i/count)
			for _, side := range [...]float64{-1, 1} {
				at := middle.Add(along.Left().Scale(side * (road.Width/2 - road.Pavement + fromKerb)))
				if !g.q.Area.Contains(at.Point()) {
					continue
				}
				setting := g.q.At(at.Point())
				if _, near := mouths.Beside(at, fromStreet); !near && g.character(setting).Avenues && g.character(setting).Built() {
					g.row(quarter.Row{Setting: setting, Spots: []geom.Point{at.Point()}}, road.ID)
				}
			}
		}
	}
}

// row plants spots with one kind of tree, chosen by a name.
func (g *planter) row(row quarter.Row, name string) {
	c := g.character(row.Setting)
	kind := rng.Pick(rng.New(g.seed, "row", name), kindsFor(c, "avenue"))
	for _, spot := range row.Spots {
		if random := rng.New(g.seed, "tree", quarter.Where(spot)); random.Chance(c.Trees) {
			g.plant(spot, 1, []string{kind}, random)
		}
	}
}
