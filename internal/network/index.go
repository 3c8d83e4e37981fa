package network

import (
	"iter"
	"slices"

	"github.com/cityc/cityc/internal/geom"
)

// grid files numbers under the squares that their bounds touch.
type grid struct {
	side  int64
	cells map[geom.Point][]int32
}

func (g grid) over(bounds geom.Rect) iter.Seq[geom.Point] {
	return func(yield func(geom.Point) bool) {
		for x := geom.FloorDiv(bounds.Min.X, g.side); x*g.side <= bounds.Max.X; x++ {
			for y := geom.FloorDiv(bounds.Min.Y, g.side); y*g.side <= bounds.Max.Y; y++ {
				if !yield(geom.Point{X: x, Y: y}) {
					return
				}
			}
		}
	}
}

// find returns the numbers filed near the bounds, in order.
func (g grid) find(bounds geom.Rect) []int32 {
	var found []int32
	for cell := range g.over(bounds) {
		found = append(found, g.cells[cell]...)
	}
	slices.Sort(found)
	return slices.Compact(found)
}

// Index finds the ways near a position. More can be added at any time.
type Index struct {
	Ways  []Way
	steps []step
	grid  grid
}

// step is the segment of a way that ends at one of its points.
type step struct{ way, point int }

// Hit is a position on a way.
type Hit struct {
	Way, Point int // the position lies on the segment that ends at this point
	At         geom.Vec
	Direction  geom.Vec
	Distance   float64
}

// NewIndex returns an index of the ways that lie on the ground.
func NewIndex(ways []Way) *Index {
	x := &Index{grid: grid{48 * geom.Metre, map[geom.Point][]int32{}}}
	x.Add(ways...)
	return x
}

// Add enters more ways.
func (x *Index) Add(ways ...Way) {
	for _, way := range ways {
		for i := 1; i < len(way.Line) && !way.Apart(); i++ {
			a, b, id := way.Line[i-1].Vec(), way.Line[i].Vec(), int32(len(x.steps))
			x.steps = append(x.steps, step{len(x.Ways), i})
			parts := 1 + float64(geom.MM(b.Sub(a).Len())/x.grid.side)
			for k := 0.0; k < parts; k++ {
				for cell := range x.grid.over(geom.BoundsOf([]geom.Point{a.Lerp(b, k/parts).Point(), a.Lerp(b, (k+1)/parts).Point()})) {
					if filed := x.grid.cells[cell]; len(filed) == 0 || filed[len(filed)-1] != id {
						x.grid.cells[cell] = append(filed, id)
					}
				}
			}
		}
		x.Ways = append(x.Ways, way)
	}
}

// best returns the hit of least distance among the segments near the bounds.
func (x *Index) best(bounds geom.Rect, measure func(way *Way, a, b geom.Point) (geom.Vec, float64, bool)) (hit Hit, found bool) {
	for cell := range x.grid.over(bounds) {
		for _, id := range x.grid.cells[cell] {
			s := x.steps[id]
			a, b := x.Ways[s.way].Line[s.point-1], x.Ways[s.way].Line[s.point]
			if at, distance, ok := measure(&x.Ways[s.way], a, b); ok && (!found || distance < hit.Distance) {
				hit, found = Hit{s.way, s.point, at, b.Sub(a).Vec(), distance}, true
			}
		}
	}
	hit.Direction = hit.Direction.Unit()
	return hit, found
}

func around(v geom.Vec, metres float64) geom.Rect {
	return geom.Rect{Min: v.Point(), Max: v.Point()}.Grow(geom.MM(metres))
}

// Nearest finds the closest centre line within reach metres.
func (x *Index) Nearest(v geom.Vec, reach float64) (Hit, bool) {
	return x.best(around(v, reach), func(_ *Way, a, b geom.Point) (geom.Vec, float64, bool) {
		at := v.Nearest(a.Vec(), b.Vec())
		distance := at.Sub(v).Len()
		return at, distance, distance <= reach
	})
}

// Beside finds the road whose edge is closest, within reach metres. The distance is negative on the road.
func (x *Index) Beside(v geom.Vec, reach float64) (Hit, bool) {
	const widestHalf = 40
	return x.best(around(v, reach+widestHalf), func(way *Way, a, b geom.Point) (geom.Vec, float64, bool) {
		at := v.Nearest(a.Vec(), b.Vec())
		distance := at.Sub(v).Len() - way.Width/2
		return at, distance, distance <= reach
	})
}

// Cast finds the first way that the segment between two positions meets, past its first decimetre.
func (x *Index) Cast(from, to geom.Vec) (Hit, bool) {
	ray := to.Sub(from)
	return x.best(geom.BoundsOf([]geom.Point{from.Point(), to.Point()}), func(_ *Way, a, b geom.Point) (geom.Vec, float64, bool) {
		share, meets := meet(from, ray, a.Vec(), b.Vec())
		return from.Lerp(to, share), share * ray.Len(), meets && share*ray.Len() > 0.1
	})
}

// meet returns the share of a ray at which it meets the segment ab.
func meet(from, ray, a, b geom.Vec) (share float64, meets bool) {
	across := ray.Cross(b.Sub(a))
	if across == 0 {
		return 0, false
	}
	share, along := a.Sub(from).Cross(b.Sub(a))/across, a.Sub(from).Cross(ray)/across
	return share, share >= 0 && share <= 1 && along >= -1e-9 && along <= 1+1e-9
}

// Shapes finds the polygons near a rectangle.
type Shapes struct {
	region geom.Region
	bounds []geom.Rect
	grid   grid
}

// NewShapes indexes polygons, which may overlap.
func NewShapes(region geom.Region) *Shapes {
	const finest, mostAcross = 64 * geom.Metre, 128
	all := region.Bounds()
	side := max(finest, (all.Max.X-all.Min.X)/mostAcross, (all.Max.Y-all.Min.Y)/mostAcross)
	s := &Shapes{region: region, grid: grid{side, map[geom.Point][]int32{}}}
	for i, polygon := range region {
		s.bounds = append(s.bounds, polygon.Bounds())
		for cell := range s.grid.over(s.bounds[i]) {
			s.grid.cells[cell] = append(s.grid.cells[cell], int32(i))
		}
	}
	return s
}

// Among returns the numbers of the polygons whose bounds meet a rectangle, in order.
func (s *Shapes) Among(bounds geom.Rect) []int32 {
	if len(s.region) == 0 {
		return nil
	}
	return slices.DeleteFunc(s.grid.find(bounds), func(i int32) bool { return !s.bounds[i].Overlaps(bounds) })
}

// Near returns the polygons whose bounds meet a rectangle.
func (s *Shapes) Near(bounds geom.Rect) (near geom.Region) {
	for _, i := range s.Among(bounds) {
		near = append(near, s.region[i])
	}
	return near
}

// Contains reports whether a polygon holds p.
func (s *Shapes) Contains(p geom.Point) bool {
	cell := geom.Point{X: geom.FloorDiv(p.X, s.grid.side), Y: geom.FloorDiv(p.Y, s.grid.side)}
	return slices.ContainsFunc(s.grid.cells[cell], func(i int32) bool { return s.bounds[i].Contains(p) && s.region[i].Contains(p) })
}
