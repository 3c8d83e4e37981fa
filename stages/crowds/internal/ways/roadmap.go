package ways

import (
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/params"
)

// A roadmap has at most one node in each square of this many cells a side.
const (
	squareCells = 8
	squares     = params.PatchSize / floorCell / squareCells
)

// roadmap is a graph over a floor that is coarse enough to search quickly.
type roadmap struct {
	Network
	patch    params.Patch
	floor    *Floor
	inSquare []int32 // the node of each square, or -1
}

// Walkways returns the network and floor of a patch, for walkers of a radius in metres.
func (p Pavements) Walkways(patch params.Patch, radius float64) (Network, *Floor) {
	m := roadmap{patch: patch, floor: newFloor(patch, p.Coats)}
	// Walkers keep their whole bodies within the patch, except in a gate.
	inset := geom.MM(radius) + cellReach
	gates := findGates(m.floor, patch, inset)
	m.floor.keepWithin(patch.Rect().Grow(-inset))
	m.placeNodes()
	m.linkNeighbours()
	for _, gate := range gates {
		end := gate.From
		if gate.Entering {
			end = gate.To
		}
		if node, joined := m.attach(end); joined {
			gate.Node = node
			m.Gates = append(m.Gates, gate)
		}
	}
	m.addDoors(p.Doorways)
	m.addExits(p.Extent)
	return m.Network, m.floor
}

// placeNodes takes the roomiest cell of each square, and of those the most central.
func (m *roadmap) placeNodes() {
	const first = floorMargin / floorCell
	m.inSquare = make([]int32, squares*squares)
	for square := range m.inSquare {
		west, south := first+square%squares*squareCells, first+square/squares*squareCells
		best, at := 0, geom.Point{}
		for y := range squareCells {
			for x, room := range m.floor.room[(south+y)*floorSide+west:][:squareCells] {
				if room == 0 {
					continue
				}
				if score := int(room)*squareCells*squareCells + x*(squareCells-1-x) + y*(squareCells-1-y); score > best {
					best, at = score, geom.Point{X: int64(west+x)*floorCell + floorCell/2, Y: int64(south+y)*floorCell + floorCell/2}
				}
			}
		}
		if m.inSquare[square] = -1; best > 0 {
			m.inSquare[square] = m.addNode(m.floor.corner.Add(at), 1)
		}
	}
}

func (m *roadmap) nodeIn(column, row int) int32 {
	if column < 0 || row < 0 || column >= squares || row >= squares {
		return -1
	}
	return m.inSquare[row*squares+column]
}

func (m *roadmap) linkNeighbours() {
	for square, node := range m.inSquare {
		if node >= 0 {
			for _, step := range [...][2]int{{1, 0}, {-1, 1}, {0, 1}, {1, 1}} {
				m.linkInSight(node, m.nodeIn(square%squares+step[0], square/squares+step[1]))
			}
		}
	}
}

// linkInSight joins two nodes both ways if one can walk straight between them. A squeeze costs more.
func (m *roadmap) linkInSight(a, b int32) bool {
	if b < 0 {
		return false
	}
	room := m.floor.Room(m.Nodes[a].At, m.Nodes[b].At)
	if room > 0 {
		toll := 1 + 0.6/float64(room)
		m.link(a, b, toll)
		m.link(b, a, toll)
	}
	return room > 0
}

// attach adds a node and links it to those that it sees in the squares around.
func (m *roadmap) attach(at geom.Point) (node int32, joined bool) {
	offset := at.Sub(m.patch.Rect().Min)
	column, row := int(offset.X/(floorCell*squareCells)), int(offset.Y/(floorCell*squareCells))
	node = m.addNode(at, 1)
	for i := range 9 {
		joined = m.linkInSight(node, m.nodeIn(column+i%3-1, row+i/3-1)) || joined
	}
	return node, joined
}

// addDoor adds a door that is reached in a straight line from a step on the floor.
func (m *roadmap) addDoor(at, step geom.Point, weight float64) {
	if inside, joined := m.attach(step); joined {
		door := m.addNode(at, 1)
		m.link(door, inside, 1)
		m.link(inside, door, 1)
		m.Doors = append(m.Doors, Door{door, weight, true, true})
	}
}

// addDoors follows each doorway out until it is well on the floor.
func (m *roadmap) addDoors(doorways []Doorway) {
	const leastStep, stride = 0.5, 0.2 // metres
	for _, doorway := range doorways {
		best, step := 0, geom.Point{}
		for distance := leastStep; distance <= doorway.Reach; distance += stride {
			at := doorway.At.Add(doorway.Out.Scale(distance).Point())
			room := m.floor.Room(at, at)
			if room < best || best > 2 {
				break
			}
			if room > best {
				best, step = room, at
			}
		}
		if best > 0 {
			m.addDoor(doorway.At, step, doorway.Weight)
		}
	}
}

// addExits lets people leave where the floor runs off the map.
func (m *roadmap) addExits(extent geom.Rect) {
	const near, far, weight = 1000, 2600, 3 // millimetres from the edge, and as many doors as one exit counts for
	for _, node := range m.inSquare {
		if node < 0 {
			continue
		}
		at := m.Nodes[node].At
		for _, edge := range [...]geom.Point{{X: extent.Min.X, Y: at.Y}, {X: extent.Max.X, Y: at.Y}, {X: at.X, Y: extent.Min.Y}, {X: at.X, Y: extent.Max.Y}} {
			if gap := geom.MM(at.Dist(edge)); near <= gap && gap < far && m.floor.Room(at, edge.Add(at.Sub(edge).Vec().Unit().Scale(0.5).Point())) > 0 {
				m.addDoor(edge, at, weight)
			}
		}
	}
}
