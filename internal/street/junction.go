// Package street is the shape of roads as one sees them and walks on them:
// kerbs, corners, crossings and the decks of bridges.
package street

import (
	"cmp"
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
)

// KerbHeight is the metres by which a carriageway lies below the ground.
const KerbHeight = 0.12

// JunctionReach is the metres along a road beyond which a junction changes
// nothing. It is under plan.Margin, so tiles agree about the roads that they share.
const JunctionReach = 30.0

const mostSetback = 22.0

// Kerbed reports whether a road has a sunk carriageway between pavements.
func Kerbed(road *plan.Road) bool { return road.Pavement > 0 && road.Width > 2*road.Pavement }

// Kerb returns the metres from the middle of a road to its kerb, or to its edge if it has none.
func Kerb(road *plan.Road) float64 {
	if Kerbed(road) {
		return road.Width/2 - road.Pavement
	}
	return road.Width / 2
}

// Arm is one end of a road.
type Arm struct {
	Road    *plan.Road
	Index   int     // of the road
	End     int     // 0 at the road's start, 1 at its end
	Path    Path    // leads away from the junction
	Setback float64 // metres along the path to where both its corners have ended
	angle   float64
}

// Junction is a point where one or more roads end.
type Junction struct {
	At      geom.Point
	Arms    []*Arm      // anticlockwise
	Kerbed  []*Arm      // those that have kerbs
	Corners []geom.Ring // what rounding the kerbs adds to the carriageway
}

// Network is the roads on the surface, with their junctions.
type Network struct {
	Roads     []plan.Road
	Ends      [][2]Arm // of each road
	Junctions []Junction
}

// NewNetwork joins roads at their ends. It leaves out tunnels.
func NewNetwork(roads []plan.Road) *Network {
	n := &Network{Roads: make([]plan.Road, 0, len(roads)), Ends: make([][2]Arm, len(roads))}
	var arms []*Arm
	for _, road := range roads {
		path := NewPath(road.Line)
		if road.Tunnel || road.Width <= 0 || len(path.Points) < 2 {
			continue
		}
		i := len(n.Roads)
		n.Roads = append(n.Roads, road)
		for end, away := range [...]Path{path, path.Reversed()} {
			ahead := away.direction(0)
			n.Ends[i][end] = Arm{Road: &n.Roads[i], Index: i, End: end, Path: away, angle: math.Atan2(ahead.Y, ahead.X)}
			arms = append(arms, &n.Ends[i][end])
		}
	}
	n.Ends = n.Ends[:len(n.Roads)]
	slices.SortFunc(arms, func(a, b *Arm) int {
		if order := a.At().Compare(b.At()); order != 0 {
			return order
		}
		return cmp.Or(cmp.Compare(a.angle, b.angle), cmp.Compare(a.Road.ID, b.Road.ID), a.End-b.End)
	})
	for len(arms) > 0 {
		count := 1
		for count < len(arms) && arms[count].At() == arms[0].At() {
			count++
		}
		n.Junctions, arms = append(n.Junctions, newJunction(arms[:count:count])), arms[count:]
	}
	return n
}

// At returns the junction's point.
func (a *Arm) At() geom.Point { return a.Road.Line[a.End*(len(a.Road.Line)-1)] }

// Ahead returns the direction in which the arm leaves its junction.
func (a *Arm) Ahead() geom.Vec { return a.Path.direction(0) }

// Turn returns the angle from one arm anticlockwise to the next, above 0 and up to a full turn.
func (a *Arm) Turn(next *Arm) float64 {
	if next.angle > a.angle || next.angle == a.angle && next != a {
		return next.angle - a.angle
	}
	return next.angle - a.angle + 2*math.Pi
}

func newJunction(arms []*Arm) Junction {
	j := Junction{At: arms[0].At(), Arms: arms}
	widest := 0.0
	for _, arm := range arms {
		if widest = max(widest, arm.Road.Width/2); Kerbed(arm.Road) {
			j.Kerbed = append(j.Kerbed, arm)
		}
	}
	for i, arm := range j.Kerbed {
		if corner := roundCorner(arm, j.Kerbed[(i+1)%len(j.Kerbed)]); corner != nil {
			j.Corners = append(j.Corners, corner)
		}
	}
	for _, arm := range arms {
		if len(arms) > 2 && !Kerbed(arm.Road) {
			arm.Setback = min(widest, mostSetback)
		}
	}
	return j
}

// Signalled reports whether main roads meet here, so that it has traffic lights.
func (j *Junction) Signalled() bool { return j.mainArms() >= 3 }

func (j *Junction) mainArms() (count int) {
	for _, arm := range j.Kerbed {
		if arm.Road.Class == "main" {
			count++
		}
	}
	return count
}
