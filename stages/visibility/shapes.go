package visibility

import (
	"cmp"
	"math"
	"slices"

	"github.com/cityc/cityc/internal/format/pvs"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/stage"
)

// shape is a building as visibility sees it: boxes that enclose it, and a prism that it encloses.
type shape struct {
	Axis   geom.Vec // the boxes lie along this and its left
	Whole  box
	Slices []box
	Solid  geom.Region // empty when one may see through or under the building
	Top    float64     // the elevation up to which all of Solid is filled
}

// box is metres along a shape's axis, to the left of it, and up.
type box struct{ Low, High geom.Vec3 }

var nothing = box{geom.Vec3{X: math.MaxFloat32, Y: math.MaxFloat32, Z: math.MaxFloat32}, geom.Vec3{X: -math.MaxFloat32, Y: -math.MaxFloat32, Z: -math.MaxFloat32}}

func (b *box) enclose(v geom.Vec3) {
	b.Low = geom.Vec3{X: min(b.Low.X, v.X), Y: min(b.Low.Y, v.Y), Z: min(b.Low.Z, v.Z)}
	b.High = geom.Vec3{X: max(b.High.X, v.X), Y: max(b.High.Y, v.Y), Z: max(b.High.Z, v.Z)}
}

func (s *shape) aligned(v geom.Vec3) geom.Vec3 {
	return geom.Vec3{X: s.Axis.Dot(v.Flat()), Y: s.Axis.Cross(v.Flat()), Z: v.Z}
}

// corners returns a box on the plan, anticlockwise.
func (s *shape) corners(b *box) [4]geom.Vec {
	at := func(along, left float64) geom.Vec { return s.Axis.Scale(along).Add(s.Axis.Left().Scale(left)) }
	return [4]geom.Vec{at(b.Low.X, b.Low.Y), at(b.High.X, b.Low.Y), at(b.High.X, b.High.Y), at(b.Low.X, b.High.Y)}
}

type triangle [3]geom.Vec3

// Shapes cuts a tile's buildings into slices. It reads their "plan" and "meshes". It puts their
// "shapes", the "buildings" as they stand in the file, and the number of "slices".
var Shapes = stage.Define("visibility-shapes", func(call *stage.Call, p params.Visibility) error {
	triangles := trianglesByFeature(call)
	buildings := slices.DeleteFunc(call.Plan("plan").Buildings, func(b plan.Building) bool {
		return len(b.Outline) == 0 || len(triangles[b.ID]) == 0
	})
	// Neighbours are seen together, so numbering them together makes long runs.
	slices.SortStableFunc(buildings, func(a, b plan.Building) int { return cmp.Compare(curvePlace(a, p.Tile), curvePlace(b, p.Tile)) })
	shapes, listed, count := make([]shape, len(buildings)), make([]pvs.Building, len(buildings)), 0
	for i, building := range buildings {
		shapes[i], listed[i] = cutIntoSlices(building, triangles[building.ID], p.Tile)
		shapes[i].Solid, shapes[i].Top = solidOf(building, triangles[building.ID])
		count += len(shapes[i].Slices)
	}
	call.Put("shapes", shapes)
	call.Put("slices", uint32(count))
	call.PutBytes("buildings", pvs.EncodeBuildings(listed))
	return nil
})

func trianglesByFeature(call *stage.Call) map[string][]triangle {
	found := map[string][]triangle{}
	for m := range call.Meshes("meshes") {
		byIndex := make([][]triangle, len(m.Features))
		for _, p := range m.Primitives {
			for i := 0; i < len(p.Indices) && len(p.Features) > 0; i += 3 {
				corner := func(k int) geom.Vec3 { return m.Origin.Add(p.Position(p.Indices[i+k])) }
				feature := int(p.Features[p.Indices[i]])
				byIndex[feature] = append(byIndex[feature], triangle{corner(0), corner(1), corner(2)})
			}
		}
		for i, id := range m.Features {
			found[id] = append(found[id], byIndex[i]...)
		}
	}
	return found
}

// curvePlace returns where a building lies on a Z-order curve through its tile.
func curvePlace(b plan.Building, tile geom.Tile) (place int64) {
	within := b.Outline.Bounds().Centre().Sub(tile.Rect().Min)
	for bit := range 20 {
		place |= (within.X>>bit&1 | within.Y>>bit&1<<1) << (2 * bit)
	}
	return place
}

// cutIntoSlices divides a building along its main axes. A triangle belongs to the slice
// that holds its centroid, and the slice's box grows to enclose all of the triangle.
func cutIntoSlices(building plan.Building, triangles []triangle, tile geom.Tile) (shape, pvs.Building) {
	const sliceLength, sliceHeight = 16.0, 6.0 // metres, as long as that gives no more than the most layers
	const doubt = 0.05                         // metres within which a client's rounding may choose the next slice
	s := shape{Axis: geom.MinRect(building.Outline[0][0]).Axis, Whole: nothing}
	for _, t := range triangles {
		for _, corner := range t {
			s.Whole.enclose(s.aligned(corner))
		}
	}
	corner, size := tile.Rect().Min.Vec().Lift(0), s.Whole.High.Sub(s.Whole.Low)
	low := s.Whole.Low.Sub(s.aligned(corner))
	axes := [3]geom.Vec3{s.Axis.Lift(0), s.Axis.Left().Lift(0), {Z: 1}}
	listed := pvs.Building{ID: building.ID, Cuts: [3]pvs.Cut{
		cutAlong(axes[0], low.X, size.X, sliceLength), cutAlong(axes[1], low.Y, size.Y, sliceLength), cutAlong(axes[2], low.Z, size.Z, sliceHeight),
	}}
	s.Slices = slices.Repeat([]box{nothing}, listed.Slices())
	for _, t := range triangles {
		centroid := t[0].Add(t[1]).Add(t[2]).Scale(1.0 / 3).Sub(corner)
		var first, last [3]int
		for i, cut := range listed.Cuts {
			first[i], last[i] = cut.Layer(centroid.Sub(axes[i].Scale(doubt))), cut.Layer(centroid.Add(axes[i].Scale(doubt)))
		}
		for length := first[0]; length <= last[0]; length++ {
			for width := first[1]; width <= last[1]; width++ {
				for height := first[2]; height <= last[2]; height++ {
					for _, v := range t {
						s.Slices[listed.Slice(length, width, height)].enclose(s.aligned(v))
					}
				}
			}
		}
	}
	// A slice without triangles follows the one before, which costs nothing to draw and breaks no run.
	before := s.Slices[slices.IndexFunc(s.Slices, func(b box) bool { return b != nothing })]
	for i := range s.Slices {
		if s.Slices[i] == nothing {
			s.Slices[i] = before
		}
		before = s.Slices[i]
	}
	return s, listed
}

func cutAlong(axis geom.Vec3, low, size, usual float64) pvs.Cut {
	count := min(pvs.MostLayers, math.Round(size/usual))
	if count <= 1 {
		return pvs.Cut{Count: 1}
	}
	v := axis.Scale(count / size)
	return pvs.Cut{Count: uint8(count), Plane: [4]float32{float32(v.X), float32(v.Y), float32(v.Z), float32(-low * count / size)}}
}
