package buildings

import (
	"math"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/relief"
	"github.com/cityc/cityc/internal/stage"
)

const (
	gridCell    = 16 * geom.Metre
	streetReach = 14.0 // metres from a road's edge within which a wall faces it
	openReach   = 9.0  // metres of clear ground that stand for a street, where no road is known
	// unknownHeight stands for the metres of a neighbour that states none. It blinds
	// the whole side of a row house, and leaves a tower the windows above it.
	unknownHeight = 24.0
)

// surroundings answers what lies in front of a wall. It knows the neighbours as
// they were laid out, before any edit, so that an edit changes one building only.
type surroundings struct {
	ground     relief.Field
	neighbours []plan.Building
	roads      []plan.Road
	area       geom.Rect
	columns    int64
	cells      []gridEntry // made when first needed
}

type gridEntry struct {
	neighbours []neighbour
	stretches  []stretch
}

type neighbour struct {
	bounds geom.Rect
	*plan.Building
}

// stretch is a straight piece of a road.
type stretch struct {
	from, to  geom.Vec
	halfWidth float64
}

// surroundingsOf reads plans as "draft" and height grids as "relief".
func surroundingsOf(call *stage.Call, tile geom.Tile) *surroundings {
	draft, area := call.Plan("draft"), tile.Rect().Grow(2*plan.Margin)
	return &surroundings{
		ground: call.Relief("relief"), neighbours: draft.Buildings, roads: draft.Roads,
		area: area, columns: (area.Max.X-area.Min.X)/gridCell + 1,
	}
}

func (s *surroundings) cellAt(p geom.Point) gridEntry {
	if s.cells == nil {
		s.index()
	}
	if !s.area.Contains(p) {
		return gridEntry{}
	}
	p = p.Sub(s.area.Min)
	return s.cells[p.Y/gridCell*s.columns+p.X/gridCell]
}

func (s *surroundings) index() {
	s.cells = make([]gridEntry, s.columns*s.columns)
	over := func(bounds geom.Rect, add func(*gridEntry)) {
		if bounds = bounds.Intersect(s.area); bounds.Empty() {
			return
		}
		first, last := bounds.Min.Sub(s.area.Min), bounds.Max.Sub(s.area.Min)
		for row := first.Y / gridCell; row <= last.Y/gridCell; row++ {
			for column := first.X / gridCell; column <= last.X/gridCell; column++ {
				add(&s.cells[row*s.columns+column])
			}
		}
	}
	for i := range s.neighbours {
		if n := (neighbour{s.neighbours[i].Outline.Bounds(), &s.neighbours[i]}); n.MinHeight == 0 {
			over(n.bounds, func(cell *gridEntry) { cell.neighbours = append(cell.neighbours, n) })
		}
	}
	for _, road := range s.roads {
		for i := 1; i < len(road.Line) && !road.Tunnel && !road.Bridge; i++ {
			piece := stretch{road.Line[i-1].Vec(), road.Line[i].Vec(), road.Width / 2}
			over(geom.BoundsOf(road.Line[i-1:i+1]).Grow(geom.MM(piece.halfWidth+streetReach)),
				func(cell *gridEntry) { cell.stretches = append(cell.stretches, piece) })
		}
	}
}

// heightAt returns how high another building stands at a place, or 0 where there is none.
func (s *surroundings) heightAt(place geom.Vec, self string) float64 {
	p := place.Point()
	for _, n := range s.cellAt(p).neighbours {
		if n.bounds.Contains(p) && n.ID != self && n.Outline.Contains(p) {
			if stated := max(n.Height, float64(n.Floors)*usualFloorHeight); stated > 0 {
				return stated
			}
			return unknownHeight
		}
	}
	return 0
}

// streetGap returns the metres from a place on a wall to the street that it
// faces, or infinity. With no road in the tile, open ground counts as a
// street, unless it lies behind the building or beside a short wall.
func (s *surroundings) streetGap(w *wall, place geom.Vec, b *plan.Building) float64 {
	const shortWall = 7 // metres
	outward := w.outward
	gap, open := math.Inf(1), openReach
	if len(s.roads) == 0 {
		if ahead := outward.Dot(b.Front); b.Front == (geom.Vec{}) || ahead > 0.5 || ahead > -0.5 && w.length > shortWall {
			gap = 0
		}
	} else {
		for _, piece := range s.cellAt(place.Point()).stretches {
			way := place.Nearest(piece.from, piece.to).Sub(place)
			if distance := way.Len(); way.Dot(outward) > 0.7*distance && distance-piece.halfWidth < streetReach {
				gap = min(gap, max(0, distance-piece.halfWidth))
			}
		}
		open = gap
	}
	const stride = 3.0
	for ahead := stride; ahead <= min(open, streetReach) && !math.IsInf(gap, 1); ahead += stride {
		if probe := place.Add(outward.Scale(ahead)); s.heightAt(probe, b.ID) > 0 || b.Outline.Contains(probe.Point()) {
			return math.Inf(1)
		}
	}
	return gap
}
