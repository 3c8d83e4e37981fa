package buildings

import (
	"math"

	"github.com/cityc/cityc/internal/geom"
)

// panel is a range of a wall's bays and floors that face one thing. The ends are not included.
type panel struct {
	*wall
	volume               *volume
	firstBay, endBay     int
	firstFloor, endFloor int
	faces                string
	oriel                bool
	footing              float64 // how far down the foundation goes; the lowest floor's level when there is none
	seed                 uint64
}

// addWall cuts a wall into panels: blind ones up to the top of a neighbour or of the hillside, and open ones above.
func (m *mason) addWall(v *volume, w *wall, seed uint64) {
	if m.coarse {
		c, bottom := m.coat("wall"), m.building.Footing
		if c.color = c.color.Shade(windowShade); v.raised {
			bottom = v.bottom
		}
		c.upright(w.from, w.at(w.length), bottom, v.eaves)
		return
	}
	for first, end := 0, 0; first < len(w.bays); first = end {
		open, below := m.firstOpenFloor(v, w, first), floorsBelow(v, w, first)
		for end = first + 1; end < len(w.bays) && m.firstOpenFloor(v, w, end) == open && floorsBelow(v, w, end) == below; {
			end++
		}
		p := panel{w, v, first, end, v.first, open, facesNeighbour, false, m.footing(v, w, first, end), seed}
		if below > 0 { // the ground floor steps down with the ground
			lowered := volume{bottom: v.level(v.first - below), floorHeight: v.floorHeight, end: v.end + below}
			m.addPanel(panel{w, &lowered, first, end, 0, lowered.end, w.faces(), false, min(p.footing, lowered.bottom), seed})
			continue
		}
		if open > v.first {
			m.addPanel(p)
			p.footing = v.level(open)
		}
		if p.firstFloor, p.endFloor, p.faces = open, v.end, w.faces(); open < v.end {
			m.addPanel(p)
		}
	}
	if w.door >= 0 {
		m.addOriels(v, w, seed)
	}
}

func (m *mason) addPanel(p panel) {
	switch {
	case p.volume.floorHeight < 0.001:
	case m.modelled:
		m.modelPanel(p)
	default:
		m.texturePanel(p)
	}
}

// firstOpenFloor returns the lowest floor of a bay that can have a window.
func (m *mason) firstOpenFloor(v *volume, w *wall, index int) int {
	if index == w.door {
		return v.first
	}
	b := w.bays[index]
	if w.narrow || v.floorHeight < 2 {
		return v.end
	}
	hidden := math.Ceil((b.ground + b.neighbour - v.bottom - sillHeight) / v.floorHeight)
	return v.first + int(min(max(0, hidden), float64(v.end-v.first)))
}

// floorsBelow returns how many whole floors a bay has room for under the entrance, where the ground falls away.
func floorsBelow(v *volume, w *wall, index int) int {
	if b := w.bays[index]; !v.raised && index != w.door && !w.narrow && b.neighbour == 0 && v.floorHeight >= 2 {
		return max(0, int((v.bottom-b.ground)/v.floorHeight))
	}
	return 0
}

func (m *mason) footing(v *volume, w *wall, first, end int) float64 {
	if v.raised {
		return v.bottom
	}
	lowest := min(m.ground.At(w.axis(float64(first)).Point()), m.ground.At(w.axis(float64(end)).Point()))
	for _, b := range w.bays[first:end] {
		lowest = min(lowest, b.ground)
	}
	const between = 0.2 // metres that the ground may dip between those samples
	return min(v.bottom, max(m.building.Footing, lowest-footingDepth-between))
}

// addOriels projects the upper floors of the front: once on a short wall, and evenly along a long one.
func (m *mason) addOriels(v *volume, w *wall, seed uint64) {
	const gap = 3 // bays between oriels
	oriel, chance := m.kit.Oriel, m.chance("oriel")
	if oriel == nil || !chance.Chance(oriel.Chance) || v.end-v.first < 2 || w.narrow {
		return
	}
	count := max(1, len(w.bays)/(oriel.Bays+gap))
	room := len(w.bays) / count
	bays := min(oriel.Bays, room)
	if (room-bays)%2 == 1 && room-bays >= 3 {
		bays++
	}
	for i := range count {
		first := len(w.bays)%count/2 + i*room + (room-bays+chance.Intn(2))/2
		free := true
		for j := first; j < first+bays; j++ {
			free = free && m.firstOpenFloor(v, w, j) == v.first && m.heightAt(w.axis(float64(j)+0.5).Add(w.outward.Scale(3*oriel.Depth)), m.building.ID) == 0
		}
		if free {
			m.addOriel(v, w, first, bays, seed)
		}
	}
}

func (m *mason) addOriel(v *volume, w *wall, first, bays int, seed uint64) {
	const inset = 0.04 // metres; keeps its sides out of the plane of the next wall
	left, right := w.at(float64(first)*w.bayWidth()+inset), w.at(float64(first+bays)*w.bayWidth()-inset)
	out := w.outward.Scale(m.kit.Oriel.Depth)
	corners := [4]geom.Vec{left, left.Add(out), right.Add(out), right}
	sides := []wall{newWall(corners[0], corners[1], 1), newWall(corners[1], corners[2], bays), newWall(corners[2], corners[3], 1)}
	sides[0].mitres[1], sides[1].mitres, sides[2].mitres[0] = 1, [2]float64{1, 1}, 1
	floor := v.level(v.first + 1)
	for i := range sides {
		sides[i].narrow = i != 1
		m.addPanel(panel{&sides[i], v, 0, len(sides[i].bays), v.first + 1, v.end, facesStreet, true, floor, seed + uint64(i) + 1})
	}
	m.flatCoat("trim").face(corners[3].Lift(floor), corners[2].Lift(floor), corners[1].Lift(floor), corners[0].Lift(floor))
	if !m.overhangs(v) || *m.kit.Eaves < m.kit.Oriel.Depth || w.touchesNeighbour() {
		m.coat("deck").face(corners[0].Lift(v.eaves), corners[1].Lift(v.eaves), corners[2].Lift(v.eaves), corners[3].Lift(v.eaves))
	}
	if m.modelled {
		m.addCorbels(w, left, right, floor, bays)
	}
}
