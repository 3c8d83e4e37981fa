package site

import (
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/relief"
)

const (
	gaugeSpacing = 25.0 // metres
	mostGauges   = 2000 // along one line
	steepestFlow = 0.04
	// stillRange is the metres of fall along a surveyed river that may be mere noise in the elevations.
	stillRange = 6.0
)

// settleLevels gives each body its level. A river meets the bodies before it at theirs.
func settleLevels(bodies []body, terrain relief.Grid, p params.Site) {
	for i := range bodies {
		switch b := &bodies[i]; {
		case b.level != nil:
			b.Level = *b.level
		case b.Kind == plan.WaterSea && p.Surveyed:
			b.Level = p.Base
		case b.Kind == plan.WaterSea:
			b.Level = p.Base - b.Freeboard()
		case b.Kind == plan.WaterRiver && len(b.course) > 1:
			b.setGauges(descend(b, terrain, bodies[:i]))
		default:
			settleByBanks(b, terrain)
		}
	}
}

// setGauges makes the level that of the lowest gauge, and keeps the gauges only if the water falls.
func (b *body) setGauges(gauges []geom.Vec3) {
	low, high := math.Inf(1), math.Inf(-1)
	for _, gauge := range gauges {
		low, high = min(low, gauge.Z), max(high, gauge.Z)
	}
	if b.Level = geom.Metres(geom.MM(low)); high-low > 0.01 {
		b.Gauges = gauges
	}
}

// sound returns evenly spaced points along a line, each a freeboard below the terrain.
func sound(line geom.Line, b *body, terrain relief.Grid) []geom.Vec3 {
	length := line.Length()
	steps := min(mostGauges, max(8, int(length/gaugeSpacing)))
	gauges := make([]geom.Vec3, steps+1)
	for i := range gauges {
		at, _ := line.Along(length * float64(i) / float64(steps))
		gauges[i] = at.Lift(terrain.At(at.Point()) - b.Freeboard())
	}
	return gauges
}

// descend follows a drawn river from its higher end. It never climbs, so it cuts through what is in its way.
func descend(b *body, terrain relief.Grid, earlier []body) []geom.Vec3 {
	gauges := sound(b.course, b, terrain)
	step, joined := b.course.Length()/float64(len(gauges)-1), make([]bool, len(gauges))
	for i, gauge := range gauges {
		for _, other := range earlier {
			if at := gauge.Flat().Point(); other.Area.Contains(at) {
				// The gauges next to the mouth are at its level too.
				for j := max(0, i-3); j <= min(len(gauges)-1, i+3); j++ {
					gauges[j].Z, joined[j] = other.LevelAt(at), true
				}
			}
		}
	}
	if gauges[0].Z < gauges[len(gauges)-1].Z {
		slices.Reverse(gauges)
		slices.Reverse(joined)
	}
	for i := 1; i < len(gauges); i++ {
		if !joined[i] {
			gauges[i].Z = min(gauges[i].Z, gauges[i-1].Z)
		}
	}
	for i := len(gauges) - 2; i >= 0; i-- {
		if !joined[i] {
			gauges[i].Z = min(gauges[i].Z, gauges[i+1].Z+steepestFlow*step)
		}
	}
	return gauges
}

// settleByBanks puts water just below the lower of its banks. A river whose banks fall a long way falls with them.
func settleByBanks(b *body, terrain relief.Grid) {
	var gauges []geom.Vec3
	var heights []float64
	for _, polygon := range b.Area {
		gauges = append(gauges, sound(append(geom.Line(slices.Clip(polygon[0])), polygon[0][0]), b, terrain)...)
	}
	for _, gauge := range gauges {
		heights = append(heights, gauge.Z)
	}
	slices.Sort(heights)
	if b.Level = geom.Metres(geom.MM(heights[len(heights)/5])); b.Pool() {
		b.Level = geom.Metres(geom.MM(heights[0]))
	}
	if b.Kind != plan.WaterRiver || heights[len(heights)/2]-heights[len(heights)/20] < stillRange {
		return
	}
	const neighbourhood = 4 * gaugeSpacing
	lowered := slices.Clone(gauges)
	for i := range lowered {
		for _, other := range gauges {
			if other.Z < lowered[i].Z && other.Flat().Sub(lowered[i].Flat()).Len() < neighbourhood {
				lowered[i].Z = other.Z
			}
		}
	}
	b.setGauges(lowered)
}
