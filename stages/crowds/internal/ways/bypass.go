package ways

import (
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/street"
)

// bypasses passes on a piece of gutter beside each post that blocks a narrow pavement, since people step off the kerb there.
func (s Surroundings) bypasses(posts []Post, fill func(geom.Ring)) {
	const leastBand, band, lead = 0.4, 0.9, 3.0 // metres: of floor that one can follow, of the bypass, and of each way into it
	clearance := geom.Metres(s.clearance())
	for i := range s.Roads {
		road := &s.Roads[i]
		if road.Tunnel || !street.Kerbed(road) {
			continue
		}
		bounds, kerb := road.Shape().Bounds().Grow(geom.MM(road.Width/2)), street.Kerb(road)
		for _, post := range posts {
			if !bounds.Contains(post.At.Point()) {
				continue
			}
			middle, _ := road.Line.Along(road.Line.Locate(post.At))
			out := post.At.Sub(middle)
			front, back := out.Len()-post.Radius-clearance, out.Len()+post.Radius+clearance
			if out.Len() < kerb || out.Len() > road.Width/2 || max(front-kerb-kerbGap, road.Width/2-clearance-back) >= leastBand {
				continue
			}
			at := func(along, across float64) geom.Point {
				return middle.Add(out.Unit().Scale(across)).Add(out.Unit().Left().Scale(along)).Point()
			}
			beside, inner, outer := post.Radius+clearance, max(0, front-band), kerb+2*kerbGap
			fill(geom.Ring{at(-beside-lead, outer), at(beside+lead, outer), at(beside+1, inner), at(-beside-1, inner)})
		}
	}
}
