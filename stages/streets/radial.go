package streets

import (
	"math"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/network"
)

// radial lays rings and spokes around the district's middle, or else the nearest
// centre. The spokes double in number wherever they grow too far apart.
func (s *planner) radial(w ward) (streets []network.Way) {
	const firstSpokes = 8
	if !w.Built() {
		return nil
	}
	area, street := w.Area(), network.Local(w.Width, w.Pavement, network.Street)
	centre, _ := s.q.Zoning.Nearest(w.Walls.Inside().Vec())
	for _, district := range s.q.Districts {
		if district.Name == w.District && s.Pattern != w.Pattern {
			centre = district.Area.Largest().Inside().Vec()
		}
	}
	inner, outer := w.Walls[0].Loop().Dist(centre), 0.0
	for _, p := range w.Walls[0] {
		outer = max(outer, p.Vec().Sub(centre).Len())
	}
	if w.Walls.Contains(centre.Point()) {
		inner = 0
	}
	radii := []float64{inner}
	for i, count := 1.0, math.Round((outer-inner)/w.Spacing); i < count; i++ {
		radii = append(radii, inner+(outer-inner)*i/count)
	}
	lay := func(line geom.Line) {
		for _, piece := range geom.ClipLine(line, area) {
			for _, way := range s.roads.Weave(street.Along(piece), w.Spacing/4) {
				streets = append(streets, way.Along(s.roads.Dock(way.Line)))
			}
		}
	}
	for _, radius := range radii[1:] {
		steps := 4 * firstSpokes * math.Ceil(math.Sqrt(radius)/7)
		var ring geom.Ring
		for i := 0.0; i < steps; i++ {
			ring = append(ring, centre.Add(geom.Polar(2*math.Pi*i/steps).Scale(radius)).Point())
		}
		lay(ring.Loop())
	}
	for count, ring := firstSpokes, 0; ring < len(radii); count *= 2 {
		if radii[ring] == 0 && len(radii) > 1 {
			ring++
		}
		for i := range count {
			if direction := geom.Polar(2 * math.Pi * float64(i) / float64(count)); count == firstSpokes || i%2 == 1 {
				lay(geom.Line{centre.Add(direction.Scale(radii[ring] - 2)).Point(), centre.Add(direction.Scale(outer + 1)).Point()})
			}
		}
		for ring < len(radii) && 2*math.Pi*(radii[ring]+w.Spacing/2)/float64(count) < 1.4*w.Length {
			ring++
		}
	}
	return streets
}
