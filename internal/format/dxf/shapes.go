package dxf

import (
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
)

const radiansPerDegree = math.Pi / 180

// shapes reads the types of entity that stand in one record.
var shapes = map[string]func(e *Entity, own record){
	"POINT": func(e *Entity, own record) { e.Form, e.Paths = Mark, [][]geom.Vec3{{own.point(10)}} },
	"LINE":  func(e *Entity, own record) { e.curve(own, own.point(10), own.point(11)) },
	"LWPOLYLINE": func(e *Entity, own record) {
		e.planarCurve(own, bulged(own.split(10), own.number(38, 0), own.integer(70)&1 != 0)...)
	},
	"CIRCLE": func(e *Entity, own record) { e.planarCurve(own, circular(own, 0, 0)...) },
	"ARC": func(e *Entity, own record) {
		e.planarCurve(own, circular(own, own.number(50, 0)*radiansPerDegree, own.number(51, 360)*radiansPerDegree)...)
	},
	"ELLIPSE": func(e *Entity, own record) {
		major := own.point(11)
		minor := objectPlane(own).z.Cross(major).Scale(own.number(40, 1))
		e.curve(own, arc(own.point(10), major, minor, own.number(41, 0), sweep(own.number(41, 0), own.number(42, 0)))...)
	},
	"SPLINE":   func(e *Entity, own record) { e.curve(own, spline(own, own.integer(71), 41, own.integer(70)&1 != 0)...) },
	"SOLID":    (*Entity).solid,
	"TRACE":    (*Entity).solid,
	"HATCH":    (*Entity).hatch,
	"MPOLYGON": (*Entity).hatch,
	"3DFACE": func(e *Entity, own record) {
		e.face(own.point(10), own.point(11), own.point(12), lastCorner(own))
	},
	"MESH": (*Entity).mesh,
}

func (e *Entity) curve(own record, points ...geom.Vec3) {
	if len(points) > 1 {
		e.Paths, e.Thickness = append(e.Paths, points), objectPlane(own).z.Scale(own.number(39, 0))
	}
}

// planarCurve is curve for points in the entity's own coordinate system.
func (e *Entity) planarCurve(own record, points ...geom.Vec3) {
	e.curve(own, objectPlane(own).all(points)...)
}

func lastCorner(own record) geom.Vec3 {
	if own.text(13) == "" {
		return own.point(12)
	}
	return own.point(13)
}

// solid reads a filled quadrilateral, whose corners come in the order of a Z.
func (e *Entity) solid(own record) {
	e.Form = Fill
	e.planarCurve(own, own.point(10), own.point(11), lastCorner(own), own.point(12), own.point(10))
}

func (e *Entity) face(corners ...geom.Vec3) {
	corners = slices.Compact(corners)
	if last := len(corners) - 1; last > 0 && corners[0] == corners[last] {
		corners = corners[:last]
	}
	if e.Form = Faces; len(corners) >= 3 {
		e.Paths = append(e.Paths, corners)
	}
}

// indexedFace leaves out indices that name no vertex.
func (e *Entity) indexedFace(vertices []geom.Vec3, indices ...int) {
	var corners []geom.Vec3
	for _, i := range indices {
		if 0 <= i && i < len(vertices) {
			corners = append(corners, vertices[i])
		}
	}
	e.face(corners...)
}

// mesh reads a list in which each face is its number of corners, then their indices.
func (e *Entity) mesh(own record) {
	vertices := own.from(92).upTo(93).points(10)
	var list []int
	for _, entry := range own.from(93).upTo(94).split(90) {
		list = append(list, entry.integer(90))
	}
	for len(list) > 0 && 0 < list[0] && list[0] < len(list) {
		e.indexedFace(vertices, list[1:1+list[0]]...)
		list = list[1+list[0]:]
	}
}

// Flags of a POLYLINE.
const (
	closedFlag     = 1
	spatialFlag    = 8
	gridFlag       = 16
	closedRowsFlag = 32
	polyfaceFlag   = 64
)

// Flags of a VERTEX.
const (
	splineFrameFlag = 16
	meshVertexFlag  = 64
	polyfacePart    = 128
)

// polyline reads the VERTEX records that follow a POLYLINE.
func (e *Entity) polyline(own record, following []record) {
	var vertices, faces []record
	var points []geom.Vec3
	for _, vertex := range following {
		if vertex.kind() != "VERTEX" {
			break
		}
		if flags := vertex.integer(70); flags&(polyfacePart|meshVertexFlag) == polyfacePart {
			faces = append(faces, vertex)
		} else if flags&splineFrameFlag == 0 {
			vertices, points = append(vertices, vertex), append(points, vertex.point(10))
		}
	}
	switch flags := own.integer(70); {
	case flags&polyfaceFlag != 0:
		for _, face := range faces {
			index := func(code int) int { return max(face.integer(code), -face.integer(code)) - 1 } // negative hides an edge
			e.indexedFace(points, index(71), index(72), index(73), index(74))
		}
	case flags&gridFlag != 0:
		e.grid(points, own.integer(72), flags)
	case flags&spatialFlag != 0 && flags&closedFlag != 0 && len(points) > 0:
		e.curve(own, append(points, points[0])...)
	case flags&spatialFlag != 0:
		e.curve(own, points...)
	default:
		e.planarCurve(own, bulged(vertices, own.number(30, own.number(38, 0)), flags&closedFlag != 0)...)
	}
}

func (e *Entity) grid(points []geom.Vec3, width, flags int) {
	for i := 0; i < len(points) && width > 1; i++ {
		beside := i - i%width + (i+1)%width
		if (beside > i || flags&closedRowsFlag != 0) && (i+width < len(points) || flags&closedFlag != 0) {
			e.indexedFace(points, i, beside, (beside+width)%len(points), (i+width)%len(points))
		}
	}
}
