package zones

import (
	"math"
	"strconv"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/rng"
	"github.com/cityc/cityc/internal/spec"
)

// ringRadii returns the range of each border's radius in metres. The last zone has no border.
func ringRadii(list []spec.Zone, reach float64) ([][2]float64, error) {
	const outermost = 1.2 // share of the reach that unstated borders are spread over
	radii, before := make([][2]float64, len(list)-1), 0.0
	for i, zone := range list[:len(radii)] {
		switch {
		case zone.Radius != nil:
			radii[i] = *zone.Radius
		case zone.Share != nil:
			radii[i] = [2]float64{zone.Share[0] * reach, zone.Share[1] * reach}
		default:
			step := max(outermost*reach-before, 0.2*reach) / float64(len(list)-i)
			radii[i] = [2]float64{before + 0.8*step, before + 1.2*step}
		}
		mean := (radii[i][0] + radii[i][1]) / 2
		if mean <= before {
			return nil, diag.New("zone-order", "%q ends %.0f m from the centre, which is not beyond the %.0f m of %q before it",
				zone.Name, mean, before, list[i-1].Name).At("zones", "rings", i).Fix("list the rings from the inside out")
		}
		before = mean
	}
	return radii, nil
}

// blendRings joins one border's rings around all centres, and rounds the necks between them.
func blendRings(seed int64, zone string, centres []spec.Centre, radius [2]float64) geom.Region {
	var rings geom.Region
	for i, centre := range centres {
		random := rng.New(seed, "ring "+zone, strconv.Itoa(i))
		rings = append(rings, geom.Repair(splineRing(random, centre.At.Local.Vec(), radius[0]*centre.Scale, radius[1]*centre.Scale))...)
	}
	if len(centres) == 1 {
		return rings
	}
	neck := geom.MM(radius[0] / 2)
	return geom.Offset(geom.Offset(geom.Union(rings), neck, geom.Round), -neck, geom.Round)
}

// splineRing is a closed Catmull-Rom spline through twelve points at random
// radii, each with a random tension (Şahinoğlu, 2019).
func splineRing(random *rng.Stream, centre geom.Vec, least, most float64) (ring geom.Ring) {
	const count, steps = 12, 8
	var points, tangents [count]geom.Vec
	for i := range points {
		points[i] = centre.Add(geom.Polar(2 * math.Pi * float64(i) / count).Scale(random.Range(least, most)))
	}
	for i := range points {
		tangents[i] = points[(i+1)%count].Sub(points[(i+count-1)%count]).Scale(random.Range(0.2, 0.8))
	}
	for i := range count * steps {
		from, to := i/steps, (i/steps+1)%count
		ring = append(ring, geom.Hermite(points[from], tangents[from], points[to], tangents[to], float64(i%steps)/steps).Point())
	}
	return ring
}
