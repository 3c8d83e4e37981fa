package network

import "github.com/cityc/cityc/internal/geom"

// sharpForks returns the pairs of roads that leave a junction at under 23° to each other.
func (g *Graph) sharpForks() (forks [][2]Arm) {
	const reach, cosine = 20, 0.92 // metres
	for _, node := range g.Nodes {
		direction := func(arm Arm) geom.Vec {
			if link := g.Links[arm.Link]; !IsRoad(link) || link.Apart() {
				return geom.Vec{}
			}
			ahead, _ := g.Line(arm).Along(reach)
			return ahead.Sub(node.At.Vec()).Unit()
		}
		last := node.Arms[len(node.Arms)-1]
		before := direction(last)
		for _, arm := range node.Arms {
			own := direction(arm)
			if arm != last && own.Dot(before) > cosine {
				forks = append(forks, [2]Arm{last, arm})
			}
			last, before = arm, own
		}
	}
	return forks
}

// splayForks saves a long road from being removed for a sharp fork: it now
// leaves the other road square, from where the two have parted.
func (g *Graph) splayForks() (ways []Way, moved bool) {
	const stride, between, leastKept = 10.0, 14, 70 // metres
	ways = g.Ways(Any)
	busy := make([]bool, len(g.Links))
	for _, fork := range g.sharpForks() {
		weak, strong := fork[0], fork[1]
		if g.Links[strong.Link].weaker(g.Links[weak.Link]) {
			weak, strong = strong, weak
		}
		if link := g.Links[weak.Link]; !link.Movable() || link.Rank < Collector || busy[weak.Link] || busy[strong.Link] {
			continue
		}
		line, other := g.Line(weak), g.Line(strong)
		apart := between + (ways[weak.Link].Width+ways[strong.Link].Width)/2
		for distance, length := stride, line.Length(); distance < length-leastKept; distance += stride {
			if at, _ := line.Along(distance); other.Dist(at) > apart {
				foot, _ := other.Along(other.Locate(at))
				ways[weak.Link].Line = append(geom.Line{Overshot(geom.Line{foot.Point(), at.Point()})[0]}, line.Between(distance, length)...)
				busy[weak.Link], busy[strong.Link], moved = true, true, true
				break
			}
		}
	}
	return ways, moved
}
