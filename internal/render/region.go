package render

import (
	"cmp"
	"image"
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
)

// Box is an upright box in the plan's frame.
type Box struct{ Min, Max geom.Vec3 }

// NoBox holds no point, and is the start value for With.
var NoBox = Box{geom.Vec3{X: 1e30, Y: 1e30, Z: 1e30}, geom.Vec3{X: -1e30, Y: -1e30, Z: -1e30}}

// With returns the least box around b and some points.
func (b Box) With(points ...geom.Vec3) Box {
	for _, p := range points {
		b.Min = geom.Vec3{X: min(b.Min.X, p.X), Y: min(b.Min.Y, p.Y), Z: min(b.Min.Z, p.Z)}
		b.Max = geom.Vec3{X: max(b.Max.X, p.X), Y: max(b.Max.Y, p.Y), Z: max(b.Max.Z, p.Z)}
	}
	return b
}

// Centre returns the middle.
func (b Box) Centre() geom.Vec3 { return b.Min.Lerp(b.Max, 0.5) }

// Corners returns all eight.
func (b Box) Corners() []geom.Vec3 {
	corners := make([]geom.Vec3, 0, 8)
	for _, x := range [2]float64{b.Min.X, b.Max.X} {
		for _, y := range [2]float64{b.Min.Y, b.Max.Y} {
			corners = append(corners, geom.Vec3{X: x, Y: y, Z: b.Min.Z}, geom.Vec3{X: x, Y: y, Z: b.Max.Z})
		}
	}
	return corners
}

// Dist returns the metres from a point to the nearest one in the box.
func (b Box) Dist(p geom.Vec3) float64 {
	return geom.Vec3{
		X: max(b.Min.X-p.X, 0, p.X-b.Max.X), Y: max(b.Min.Y-p.Y, 0, p.Y-b.Max.Y), Z: max(b.Min.Z-p.Z, 0, p.Z-b.Max.Z),
	}.Len()
}

// BoxOf returns the bounds of a packed mesh.
func BoxOf(layout mesh.Layout) Box {
	box := NoBox
	for _, p := range layout.Primitives {
		corners := mesh.Primitive{Positions: slices.Concat(p.Min[:], p.Max[:])}
		box = box.With(corners.Position(0).Add(layout.Origin), corners.Position(1).Add(layout.Origin))
	}
	return box
}

// Regions cuts the picture into parts that are worth drawing and caching apart.
func (s Scene) Regions() []image.Rectangle {
	const side = 300 // pixels: smaller regions read each mesh more often, and larger ones make an edit redraw more
	columns, rows := (s.Width+side-1)/side, (s.Height+side-1)/side
	var regions []image.Rectangle
	for row := range rows {
		for column := range columns {
			regions = append(regions, image.Rect(
				column*s.Width/columns, row*s.Height/rows, (column+1)*s.Width/columns, (row+1)*s.Height/rows))
		}
	}
	return regions
}

// Needs returns the indices of the meshes, given by their boxes, that show in
// a region, shade it or are mirrored in it. The nearest come first.
func (s Scene) Needs(region image.Rectangle, boxes []Box) []int {
	lens := s.lens()
	region = region.Inset(-occlusionBlur)
	shows := func(box Box) bool { return lens.sees(box, region.Inset(-occlusionReach)) }
	reflected := func(box Box) bool {
		if s.SeaLevel == nil {
			return false
		}
		mirrored := lens.mirrored(*s.SeaLevel)
		return mirrored.sees(box, region.Inset(-rippleReach))
	}
	floor := s.Floor.Level
	for _, box := range boxes {
		if shows(box) {
			floor = min(floor, box.Min.Z)
		}
	}
	toSun := s.Sun.direction()
	var needed []int
	for i, box := range boxes {
		fall := toSun.Scale(math.Min(0, floor-box.Max.Z) / toSun.Z).Flat()
		shaded := box.With(box.Min.Flat().Add(fall).Lift(floor), box.Max.Flat().Add(fall).Lift(floor))
		if shows(box) || lens.sees(shaded, region) || reflected(box) {
			needed = append(needed, i)
		}
	}
	// Within a tile the last come first, since the ground is given first and is mostly hidden.
	distance := func(i int) float64 {
		return geom.TileAt(boxes[i].Centre().Flat().Point()).Rect().Centre().Vec().Sub(lens.eye.Flat()).Len()
	}
	slices.SortFunc(needed, func(i, j int) int { return cmp.Or(cmp.Compare(distance(i), distance(j)), j-i) })
	return needed
}

// PixelSpan returns the metres that one pixel spans at the nearest point of a box.
func (s Scene) PixelSpan(box Box) float64 { return box.Dist(s.Camera.Position) * s.lens().perPixel }
