package ground

import (
	"math"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/street"
)

// Lengths in metres. Dashes and stripes come from the road texture, so a whole row of them is one quadrangle.
const (
	lineWidth      = 0.15
	dashPeriod     = 7.0
	stripePeriod   = 1.0
	stopLineWidth  = 0.4
	stopLineGap    = 1.0
	narrowestLanes = 5.0 // a narrower carriageway has no lines
)

// laneLine is a line along a road.
type laneLine struct {
	left, half float64 // metres left of the middle, and half its width
	dashed     bool
}

func laneLines(road *plan.Road) (lines []laneLine) {
	kerb := street.Kerb(road)
	if !street.Kerbed(road) || 2*kerb < narrowestLanes {
		return nil
	}
	lanes := min(road.Lanes, int(kerb)) // no lane is under 2 m wide
	for lane := 1; lane < lanes; lane++ {
		line := laneLine{kerb * (2*float64(lane)/float64(lanes) - 1), lineWidth / 2, true}
		if lanes > 2 && !road.OneWay && lane == (lanes+1)/2 {
			line.half, line.dashed = lineWidth, false
		}
		lines = append(lines, line)
	}
	return lines
}

// painted returns the surface of a line on one segment of a path.
func (l laneLine) painted(from, to geom.Vec, mark float64) surface {
	s := roadPaint
	if l.dashed {
		step := to.Sub(from).Unit().Scale(1 / dashPeriod)
		s.stripes = stripes{step, math.Mod(mark/dashPeriod, 1) - step.Dot(from)}
	}
	return s
}

func (t *tile) paintMarkings(network *street.Network) {
	for i := range network.Roads {
		t.paintLanes(&network.Roads[i], &network.Ends[i])
	}
	for i := range network.Junctions {
		if j := &network.Junctions[i]; !j.Aloft(t.decks) {
			for _, arm := range j.Kerbed {
				if crossing, has := j.Crossing(arm); has && crossing.Zebra && t.groundedTo(arm, arm.Clear()+stopLineGap+stopLineWidth) {
					t.paintCrossing(arm, crossing)
				}
			}
		}
	}
}

// groundedTo reports whether an arm lies on the ground for some metres.
func (t *tile) groundedTo(arm *street.Arm, metres float64) bool {
	path := arm.Path
	for _, stub := range street.Grounded(arm.Road, path, t.decks) {
		from, to := stub.Marks[0], stub.Length()
		if arm.End == 0 && from == 0 && to >= metres || arm.End == 1 && to == path.Length() && to-from >= metres {
			return true
		}
	}
	return false
}

func (t *tile) paintLanes(road *plan.Road, ends *[2]street.Arm) {
	lines, whole := laneLines(road), ends[0].Path
	if len(lines) == 0 {
		return
	}
	first, last := ends[0].Clear(), whole.Length()-ends[1].Clear()
	if first > 0 {
		first += stopLineGap
	}
	if last < whole.Length() {
		last -= stopLineGap
	}
	for _, stub := range street.Grounded(road, whole, t.decks) {
		from, to := max(first, stub.Marks[0]), min(last, stub.Length())
		if to-from < 2 {
			continue
		}
		// A tile may not know a far junction. These points keep that from moving the line at its border.
		path := whole.Between(from, to).With(0.01, street.JunctionReach, whole.Length()-street.JunctionReach)
		for i := 1; i < len(path.Points); i++ {
			a, b, acrossA, acrossB := path.Points[i-1], path.Points[i], path.Across(i-1), path.Across(i)
			for _, line := range lines {
				ring := geom.Ring{
					a.Add(acrossA.Scale(line.left - line.half)).Point(), b.Add(acrossB.Scale(line.left - line.half)).Point(),
					b.Add(acrossB.Scale(line.left + line.half)).Point(), a.Add(acrossA.Scale(line.left + line.half)).Point(),
				}
				if segment := whole.Segment((path.Marks[i-1] + path.Marks[i]) / 2); ring.Convex() && t.canvas.Sees(geom.BoundsOf(ring)) {
					t.layer(line.painted(whole.Points[segment], whole.Points[segment+1], whole.Marks[segment]))
					t.canvas.FillRing(ring)
				}
			}
		}
	}
}

// paintCrossing paints a zebra and, at traffic lights, the line where traffic that keeps right stops.
func (t *tile) paintCrossing(arm *street.Arm, crossing street.Crossing) {
	const fromKerb = 0.35
	across, middle := crossing.To.Sub(crossing.From).Unit(), crossing.From.Lerp(crossing.To, 0.5)
	away, half := across.Left().Scale(-1), street.Kerb(arm.Road)-fromKerb
	quadrangle := func(near, far, right, left float64) {
		corner := func(along, aside float64) geom.Point {
			return middle.Add(away.Scale(along)).Add(across.Scale(aside)).Point()
		}
		t.canvas.FillRing(geom.Ring{corner(near, right), corner(far, right), corner(far, left), corner(near, left)})
	}
	if half < stripePeriod {
		return
	}
	zebra, periods := roadPaint, math.Floor(2*half/stripePeriod)+0.5 // it starts and ends with a stripe
	zebra.stripes.step = across.Scale(periods / (2 * half))
	zebra.stripes.start = periods/2 - zebra.stripes.step.Dot(middle)
	t.layer(zebra)
	quadrangle(-crossing.Width/2, crossing.Width/2, -half, half)

	if right := 0.0; crossing.Signals && (!arm.Road.OneWay || arm.End == 1) {
		if arm.Road.OneWay {
			right = -half
		}
		t.layer(roadPaint)
		quadrangle(crossing.Width/2+stopLineGap, crossing.Width/2+stopLineGap+stopLineWidth, right, half)
	}
}
