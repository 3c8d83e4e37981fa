package shapefile

import (
	"encoding/binary"
	"math"

	"github.com/cityc/cityc/internal/dataset"
	"github.com/cityc/cityc/internal/geom"
)

// Types of shape. Adding 10 or 20 gives those with heights or measures, which follow the same points.
const (
	point      = 1
	polyline   = 3
	polygon    = 5
	multipoint = 8
	multipatch = 31
)

// Types of a multipatch's parts.
const (
	triangleStrip = 0
	triangleFan   = 1
	innerRing     = 3
	firstRing     = 4
	furtherRing   = 5
)

// cursor reads a record. Asked for more than is left, it gives nothing from then on.
type cursor struct{ rest []byte }

func (c *cursor) take(count, size int) []byte {
	if count < 0 || count > len(c.rest)/size {
		c.rest = nil
		return nil
	}
	taken := c.rest[:count*size]
	c.rest = c.rest[count*size:]
	return taken
}

func (c *cursor) integers(count int) (values []int) {
	for data := c.take(count, 4); len(data) > 0; data = data[4:] {
		values = append(values, int(int32(binary.LittleEndian.Uint32(data))))
	}
	return values
}

func (c *cursor) integer() int { return append(c.integers(1), 0)[0] }

func (c *cursor) points(count int) []geom.Vec {
	data := c.take(count, 16)
	points := make([]geom.Vec, len(data)/16)
	for i := range points {
		points[i] = geom.Vec{X: double(data[16*i:]), Y: double(data[16*i+8:])}
	}
	return points
}

func double(data []byte) float64 { return math.Float64frombits(binary.LittleEndian.Uint64(data)) }

// readShape gives no paths for a shape that is null or malformed.
func readShape(record []byte) (feature dataset.Feature) {
	c := &cursor{record}
	shape := c.integer()
	add := func(kind dataset.Kind, points []geom.Vec) {
		if len(points) > 0 {
			feature.Paths = append(feature.Paths, dataset.Path{Kind: kind, Points: points})
		}
	}
	if shape != multipatch {
		shape %= 10
	}
	if shape == point {
		add(dataset.Points, c.points(1))
		return feature
	}
	c.take(4, 8) // the bounds
	if shape == multipoint {
		add(dataset.Points, c.points(c.integer()))
		return feature
	}
	partCount, pointCount := c.integer(), c.integer()
	starts := append(c.integers(partCount), pointCount)
	var partTypes []int
	if shape == multipatch {
		partTypes = c.integers(partCount)
	}
	points := c.points(pointCount)
	for i := 1; i < len(starts); i++ {
		if starts[i-1] < 0 || starts[i-1] > starts[i] || starts[i] > len(points) {
			return dataset.Feature{}
		}
		switch part := points[starts[i-1]:starts[i]]; {
		case shape == polyline:
			add(dataset.Line, part)
		case shape == polygon && feature.Paths == nil:
			add(dataset.Outline, part)
		case shape == polygon: // by the even-odd rule, since not every program winds rings as it should
			add(dataset.Inner, part)
		}
	}
	c.take(2, 8) // the range of heights
	if heights := c.take(pointCount, 8); shape == multipatch && len(heights) > 0 {
		return patchShadow(points, heights, starts, partTypes)
	}
	return feature
}

// patchShadow returns a 3D shape's footprint and height.
func patchShadow(points []geom.Vec, heights []byte, starts, partTypes []int) (feature dataset.Feature) {
	var all [][]geom.Vec3
	for i, partType := range partTypes {
		var part []geom.Vec3
		for j := starts[i]; j < starts[i+1]; j++ {
			part = append(part, points[j].Lift(double(heights[8*j:])))
		}
		outlines, _ := dataset.Shadow(patchFaces(part, partType))
		if len(outlines) > 0 && len(feature.Paths) > 0 && (partType == innerRing || partType == furtherRing && i > 0 && partTypes[i-1] == firstRing) {
			outlines[0].Kind = dataset.Inner
		}
		feature.Paths, all = append(feature.Paths, outlines...), append(all, part)
	}
	_, feature.Rise = dataset.Shadow(all)
	return feature
}

func patchFaces(part []geom.Vec3, partType int) (faces [][]geom.Vec3) {
	if partType != triangleStrip && partType != triangleFan {
		return [][]geom.Vec3{part}
	}
	for j := 2; j < len(part); j++ {
		if partType == triangleStrip {
			faces = append(faces, part[j-2:j+1])
		} else {
			faces = append(faces, []geom.Vec3{part[0], part[j-1], part[j]})
		}
	}
	return faces
}
