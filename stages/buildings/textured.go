package buildings

import (
	"github.com/cityc/cityc/internal/geom"
)

// A sheet is a texture six bays wide that repeats only across. Down it lie the
// slots of variants. Each has a strip of blank wall and two stacks of floors, so
// that a whole wall of a small house is one quad. The door is in the first bay of
// the street's stack. Heights are in rows, one for each floor.
const (
	sheetBays  = 6
	sheetWidth = 576  // pixels
	slotPixels = 1024 // down
	slotRows   = 11
	blankRows  = 1.25
	plinthRows = 0.375
)

// floorStack is the rows of a slot that show one kind of wall.
type floorStack struct {
	ground float64 // the row of its lowest floor, from the bottom of the slot
	floors int
}

var stacks = map[string]floorStack{facesYard: {blankRows + plinthRows, 4}, facesStreet: {blankRows + 2*plinthRows + 4, 5}}

// texturePanel covers a panel with as few quads as the sheet allows.
func (m *mason) texturePanel(p panel) {
	v := p.volume
	if p.faces == facesNeighbour {
		m.coat("wall").upright(p.axis(float64(p.firstBay)), p.axis(float64(p.endBay)), p.footing, v.level(p.endFloor))
		return
	}
	stack := stacks[p.faces]
	if p.oriel {
		stack = stacks[facesYard] // it has no balconies
	}
	for floor, end := p.firstFloor, 0; floor < p.endFloor; floor = end {
		row := min(floor, 1)
		if floor > 1 && p.endFloor-floor <= stack.floors-2 {
			row = 2 // the first floor often has ornament of its own
		}
		end = min(p.endFloor, floor+stack.floors-row)
		bottom, top := v.level(floor), v.level(end)
		low, high := stack.ground+float64(row), stack.ground+float64(row+end-floor)
		if floor == p.firstFloor {
			unseen := 0.001
			if floor == 0 {
				plinth := min(plinthRows, (bottom-p.footing)/v.floorHeight)
				bottom, low, unseen = bottom-plinth*v.floorHeight, low-plinth, footingDepth*0.8 // that much is underground
			}
			if bottom-p.footing > unseen {
				m.coat("base").upright(p.axis(float64(p.firstBay)), p.axis(float64(p.endBay)), p.footing, bottom)
			}
		}
		for first, last := p.firstBay, 0; first < p.endBay; first = last {
			var column int
			column, last = p.columnsFrom(first)
			left, right := float64(column), float64(column+last-first)
			if p.oriel && p.narrow { // the side of an oriel shows the middle of a bay, at true scale
				crop := max(0, 1-p.length/m.kit.Bay) / 2
				left, right = left+crop, right-crop
			}
			m.sheetFace([]geom.Vec3{
				p.axis(float64(first)).Lift(bottom), p.axis(float64(last)).Lift(bottom), p.axis(float64(last)).Lift(top), p.axis(float64(first)).Lift(top),
			}, []geom.Vec{{X: left, Y: low}, {X: right, Y: low}, {X: right, Y: high}, {X: left, Y: high}})
		}
	}
}

// columnsFrom returns the sheet's column for a bay, and the bay before which a
// quad that starts there must end, so that the door shows only where it is.
func (p *panel) columnsFrom(bay int) (column, end int) {
	const doorless = sheetBays - 1 // columns between two doors
	switch {
	case p.faces != facesStreet || p.oriel:
		return int(p.seed%sheetBays) + bay, p.endBay
	case p.door < 0 && len(p.bays) < doorless:
		column = 2 + bay // a short wall starts with a bay like the one over the door, which is the plainer
	case p.door < 0:
		column = 1 + bay%doorless
	case bay > p.door+doorless:
		column = 1 + (bay-p.door-1)%doorless
	case bay < p.door-doorless:
		column = doorless - (p.door-bay-1)%doorless
	default:
		return bay - p.door, min(p.endBay, p.door+sheetBays)
	}
	return column, min(p.endBay, bay+sheetBays-column)
}

// blankFace adds a gable or a parapet: a low, upright polygon of wall. Its first two corners are its foot.
func (m *mason) blankFace(corners ...geom.Vec3) {
	if m.modelled || m.coarse {
		m.coat("wall").face(corners...)
		return
	}
	along, rowHeight := corners[1].Sub(corners[0]).Flat().Unit(), m.kit.FloorHeight
	for _, corner := range corners {
		rowHeight = max(rowHeight, (corner.Z-corners[0].Z)/blankRows)
	}
	places := make([]geom.Vec, 0, 4)
	for _, corner := range corners {
		places = append(places, geom.Vec{X: corner.Sub(m.origin).Flat().Dot(along) / m.kit.Bay, Y: (corner.Z - corners[0].Z) / rowHeight})
	}
	m.sheetFace(corners, places)
}

// sheetFace adds a polygon whose corners lie at places in the variant's slot, in bays and rows.
func (m *mason) sheetFace(corners []geom.Vec3, places []geom.Vec) {
	const guard = 1.5 * slotRows / slotPixels // keeps the next stack out of the face's edges
	for i, place := range places {
		if i < 2 {
			place.Y += guard
		} else {
			place.Y -= guard
		}
		places[i] = geom.Vec{X: place.X / sheetBays, Y: (float64(m.variant.slot+1) - place.Y/slotRows) / float64(m.kit.slots)}
	}
	m.out.Batch(m.kit.sheet).Face(m.variant.tint(m.color("wall")), places, corners...)
}
