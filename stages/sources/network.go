package sources

import (
	"fmt"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/rng"
)

// nearMiss is the millimetres by which a drawn road may stop short of another and still meet it.
const nearMiss = 500

// connect gives roads that were drawn without shared points one wherever they
// meet, or cross on the ground.
func connect(roads []plan.Road) {
	neighbours := newIndex(len(roads), func(i int) geom.Rect { return geom.BoundsOf(roads[i].Line).Grow(nearMiss) })
	for i := range roads {
		for _, last := range []bool{false, true} {
			reachOut(roads, i, last, neighbours)
		}
	}
	var lines []geom.Line
	for _, road := range roads {
		if !road.Bridge && !road.Tunnel {
			lines = append(lines, road.Line)
		}
	}
	lines = geom.Node(lines)
	for i, road := range roads {
		if !road.Bridge && !road.Tunnel {
			roads[i].Line, lines = lines[0], lines[1:]
		}
	}
}

// reachOut moves one end of a road onto the nearest other road, preferring a point that it already has.
func reachOut(roads []plan.Road, i int, last bool, neighbours index) {
	end := &roads[i].Line[0]
	if last {
		end = &roads[i].Line[len(roads[i].Line)-1]
	}
	best, onto, after, to := geom.Metres(nearMiss), -1, 0, *end
	for _, j := range neighbours.at(*end) {
		line := roads[j].Line
		for k := 1; k < len(line) && j != i; k++ {
			foot := end.Vec().Nearest(line[k-1].Vec(), line[k].Vec()).Point()
			if distance := foot.Dist(*end); distance < best {
				best, onto, after, to = distance, j, k, foot
			}
		}
	}
	if onto < 0 {
		return
	}
	other := &roads[onto]
	for _, corner := range other.Line[after-1 : after+1] {
		if corner.Dist(to) < geom.Metres(nearMiss) {
			*end = corner
			return
		}
	}
	if !other.Bridge && !other.Tunnel {
		*end, other.Line = to, slices.Insert(other.Line, after, to)
	}
}

func clipRoads(roads []plan.Road, extent geom.Rect) (clipped []plan.Road) {
	for _, road := range roads {
		lines := []geom.Line{slices.Compact(road.Line)}
		if bounds := geom.BoundsOf(road.Line); extent.Intersect(bounds) != bounds {
			lines = geom.ClipLine(road.Line, extent.Region())
		}
		for _, road.Line = range lines {
			if len(road.Line) > 1 {
				clipped = append(clipped, road)
			}
		}
	}
	return clipped
}

// splitAtJunctions cuts roads at each point that they share. A road that stays in one piece keeps its id.
func splitAtJunctions(roads []plan.Road) (pieces []plan.Road) {
	visits := map[geom.Point]int{}
	for _, road := range roads {
		for _, p := range road.Line {
			visits[p]++
		}
	}
	counts, drawn := map[string]int{}, map[[2]geom.Point][]geom.Line{}
	add := func(road plan.Road, line geom.Line) {
		canonical := line
		if line[0].Compare(line[len(line)-1]) > 0 {
			canonical = geom.Line(geom.Ring(line).Reversed())
		}
		ends := [2]geom.Point{canonical[0], canonical[len(line)-1]}
		if !slices.ContainsFunc(drawn[ends], func(other geom.Line) bool { return slices.Equal(other, canonical) }) {
			road.Line, drawn[ends] = line, append(drawn[ends], canonical)
			pieces = append(pieces, road)
			counts[road.ID]++
		}
	}
	for _, road := range roads {
		for start, i := 0, 1; i < len(road.Line); i++ {
			if visits[road.Line[i]] == 1 && i < len(road.Line)-1 {
				continue
			}
			if middle := (start + i) / 2; road.Line[start] == road.Line[i] { // a loop needs two ends
				add(road, road.Line[start:middle+1])
				start = middle
			}
			add(road, road.Line[start:i+1])
			start = i
		}
	}
	for i, piece := range pieces {
		if counts[piece.ID] > 1 {
			pieces[i].ID = pieceID(piece.ID, piece.Line[:2]...)
		}
	}
	return pieces
}

// pieceID names a piece of a feature by where it lies.
func pieceID(id string, at ...geom.Point) string {
	hash := uint64(0)
	for _, p := range at {
		hash = rng.Mix(rng.Mix(hash^uint64(p.X)) ^ uint64(p.Y))
	}
	return fmt.Sprintf("%s/%010x", id, hash>>24)
}
