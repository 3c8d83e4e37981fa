package crowds

import (
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/stage"
	"github.com/cityc/cityc/stages/crowds/internal/across"
	"github.com/cityc/cityc/stages/crowds/internal/legs"
	"github.com/cityc/cityc/stages/crowds/internal/tubes"
	"github.com/cityc/cityc/stages/crowds/internal/ways"
)

// Obstacles finds what stands in an area, so that nothing else replans its crowd.
// It reads "site" and "plan", and puts "obstacles".
var Obstacles = stage.Define("crowd-obstacles", func(call *stage.Call, p params.CrowdObstacles) error {
	const widestAgent = 2 * geom.Metre
	near := geom.BoundsOf(p.Area).Grow(widestAgent)
	city := surroundings(call)
	obstacles := across.Obstacles{Polygons: append(city.OpenWater(near, 0), city.Beds(near)...)}
	for _, building := range city.Buildings {
		if building.Outline.Bounds().Overlaps(near) {
			obstacles.Polygons = append(obstacles.Polygons, building.Outline...)
		}
	}
	for _, post := range ways.Posts(city.Plan) {
		if near.Grow(geom.MM(post.Radius)).Contains(post.At.Point()) {
			obstacles.Discs = append(obstacles.Discs, across.Disc(post))
		}
	}
	obstacles.Polygons = append(obstacles.Polygons, geom.Subtract(near.Region(), city.Extent.Grow(widestAgent+1).Region())...)
	call.Put("obstacles", obstacles)
	return nil
})

// Area plans a crowd across an area. It reads "obstacles" and the legs of "others", and puts "legs".
var Area = stage.Define("crowd-area", func(call *stage.Call, p params.AreaCrowd) error {
	const roomEach = 30 // square metres
	place := across.Place{Area: geom.Repair(p.Area), Obstacles: stage.Get[across.Obstacles](call, "obstacles"), Others: others(call)}
	for _, obstacle := range p.Obstacles {
		if len(obstacle.Area) > 0 {
			place.Obstacles.Polygons = append(place.Obstacles.Polygons, geom.Repair(obstacle.Area)...)
		} else {
			place.Obstacles.Discs = append(place.Obstacles.Discs, across.Disc{At: obstacle.At.Vec(), Radius: obstacle.Radius})
		}
	}
	set := legs.Set{Group: tubes.Group{Body: tubes.Body{Radius: p.Radius}}}
	if len(place.Area) > 0 {
		set.Paths = across.Plan(p, place, wanted(p.Headcount, place.Area.Area()/roomEach))
	}
	warnOfShortfall(call, p.Crowd, p.Headcount, clockOf(p.Crowd).Mean(set.Paths),
		"there is no way across", "leave two opposite sides open, with room to walk between them")
	set.Joints = make([]legs.Joints, len(set.Paths))
	call.Put("legs", set)
	return nil
})
