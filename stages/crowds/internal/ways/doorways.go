package ways

import (
	"math"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/street"
	"github.com/cityc/cityc/stages/crowds/internal/tubes"
)

// doorWeights says how many people a use draws for its ground floor, against a house's 1.
var doorWeights = map[string]float64{"apartments": 2, "commerce": 4, "office": 3, "civic": 5, "landmark": 10}

// doorways returns the doors within a rectangle that have clear ground before them.
func (s Surroundings) doorways(within geom.Rect) []Doorway {
	const longestWalk, threshold = 30.0, 0.05 // metres
	solid, posts := s.solidsIn(within.Grow(geom.MM(longestWalk))), Posts(s.Plan)
	street.NewNetwork(s.Roads).Carriageways(nil, func(ring geom.Ring) { solid.add(geom.Polygon{ring}) })
	const house = 150 // square metres
	var doorways []Doorway
	for _, building := range s.Buildings {
		out, onWall := outward(building)
		if !onWall || !within.Contains(building.Door) {
			continue
		}
		door, reach := building.Door.Vec(), longestWalk
		for _, post := range posts {
			if depth, touches := tubes.DiscsTouch(door.Sub(post.At), out, post.Radius+s.Radius+threshold); touches {
				reach = min(reach, depth)
			}
		}
		from, to := door.Add(out.Scale(threshold)).Point(), door.Add(out.Scale(reach+s.Radius)).Point()
		if at, hit := solid.firstHit(from, to); hit {
			reach = at.Dist(building.Door) - s.Radius
		}
		if reach > 0 {
			doorways = append(doorways, Doorway{building.Door, out, reach, max(1, doorWeights[building.Use]) * min(4, max(1, building.Outline.Area()/house))})
		}
	}
	return doorways
}

// outward returns the direction in which a building's door opens, if it has one.
func outward(building plan.Building) (out geom.Vec, onWall bool) {
	const onOutline = 0.03 // metres
	door, least := building.Door.Vec(), math.Inf(1)
	for _, polygon := range building.Outline {
		for a, b := range polygon[0].Edges() {
			if gap := door.Nearest(a.Vec(), b.Vec()).Sub(door).Len(); gap < least {
				out, least = a.Sub(b).Vec().Unit().Left(), gap
			}
		}
	}
	return out, least <= onOutline
}

// Post is a round obstacle.
type Post struct {
	At     geom.Vec
	Radius float64
}

// Posts returns the trunks of a plan's trees, and the props that block the ground.
func Posts(p plan.Plan) []Post {
	const trunkShare, thinnest = 0.025, 0.15 // a trunk's radius: of the tree's height, and at least in metres
	var posts []Post
	for _, tree := range p.Trees {
		posts = append(posts, Post{tree.At.Vec(), max(thinnest, tree.Height*trunkShare)})
	}
	for _, prop := range p.Props {
		if prop.Radius > 0 {
			posts = append(posts, Post{prop.At.Vec(), prop.Radius})
		}
	}
	return posts
}
