package gltf

import (
	"errors"
	"fmt"
	"math"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
)

// The modes of a primitive that make triangles.
const (
	modeTriangles = 4
	modeStrip     = 5
	modeFan       = 6
)

// surface is a primitive as it was read.
type surface struct {
	look
	positions, normals, uvs, colors table
	corners                         []int // three for each triangle
}

func (r *reader) readPrimitive(p primitive) (s surface, err error) {
	mode := modeTriangles
	if p.Mode != nil {
		mode = *p.Mode
	}
	if mode < modeTriangles || mode > modeFan {
		r.dropped["points and lines"] = true
		return s, nil
	}
	if s.look, err = r.readMaterial(p.Material); err != nil {
		return s, err
	}
	var errs [4]error
	s.positions, errs[0] = r.attribute(p.Attributes, "POSITION", 3)
	s.normals, errs[1] = r.attribute(p.Attributes, "NORMAL", 3)
	s.uvs, errs[2] = r.attribute(p.Attributes, fmt.Sprintf("TEXCOORD_%d", s.uvSet), 2)
	s.colors, errs[3] = r.attribute(p.Attributes, "COLOR_0", 3, 4)
	if err := errors.Join(errs[:]...); err != nil || s.positions.rows() == 0 {
		return s, err
	}
	if s.positions.broken {
		return s, errors.New("a position is not a number")
	}
	for _, other := range []table{s.normals, s.uvs, s.colors} {
		if other.rows() > 0 && other.rows() < s.positions.rows() {
			return s, errors.New("an attribute has fewer values than there are vertices")
		}
	}
	order, err := r.vertexOrder(p.Indices, s.positions.rows())
	s.corners = triangulate(order, mode)
	return s, err
}

func (r *reader) vertexOrder(indices *int, vertices int) ([]int, error) {
	var order []int
	if indices == nil {
		for vertex := range min(vertices, 3*maxTriangles+3) {
			order = append(order, vertex)
		}
		return order, nil
	}
	read, err := r.accessor(*indices, 1)
	if read.rows() > 3*maxTriangles {
		return nil, errTooDetailed
	}
	for _, index := range read.values {
		if index < 0 || index >= float64(vertices) {
			return nil, fmt.Errorf("a triangle uses vertex %.0f of %d", index, vertices)
		}
		order = append(order, int(index))
	}
	return order, err
}

func triangulate(order []int, mode int) []int {
	if mode == modeTriangles {
		return order[:len(order)/3*3]
	}
	var corners []int
	for i := 2; i < len(order); i++ {
		if mode == modeFan {
			corners = append(corners, order[0], order[i-1], order[i])
		} else {
			corners = append(corners, order[i-2], order[i-1+i%2], order[i-i%2])
		}
	}
	return corners
}

// addTo adds the triangles at one place. One whose normals are missing, or face
// against it, is shaded flat. A double-sided one is added once for each side.
func (s *surface) addTo(builder *mesh.Builder, place affine) error {
	sides := []float64{1}
	if s.doubleSided {
		sides = append(sides, -1)
	}
	batch, turn := builder.Batch(s.material), place.forNormals()
	for _, side := range sides {
		added := map[int]uint32{}
		for i := 0; i < len(s.corners); i += 3 {
			corners := [3]int(s.corners[i:])
			if place.mirrors() != (side < 0) {
				corners[1], corners[2] = corners[2], corners[1]
			}
			var at, normals [3]geom.Vec3
			smooth := s.normals.rows() > 0
			for k, corner := range corners {
				if at[k] = place.point(vec3(s.positions.row(corner))); !(at[k].Len() < maxMetres) {
					return fmt.Errorf("a vertex lies more than %.0f km from the origin", maxMetres/1000)
				}
				if smooth {
					normals[k] = turn.direction(vec3(s.normals.row(corner))).Unit().Scale(side)
					smooth = normals[k].Len() > 0.5
				}
			}
			facing := at[1].Sub(at[0]).Cross(at[2].Sub(at[0])).Unit()
			if facing == (geom.Vec3{}) {
				continue
			}
			smooth = smooth && facing.Dot(normals[0].Add(normals[1]).Add(normals[2])) > 0.01
			var vertices [3]uint32
			for k, corner := range corners {
				vertex, shared := added[corner]
				if !smooth {
					vertex = batch.Vertex(at[k], facing, s.uv(corner), s.color(corner))
				} else if !shared {
					vertex = batch.Vertex(at[k], normals[k], s.uv(corner), s.color(corner))
					added[corner] = vertex
				}
				vertices[k] = vertex
			}
			batch.Triangle(vertices[0], vertices[1], vertices[2])
		}
	}
	return nil
}

func (s *surface) uv(vertex int) geom.Vec {
	if s.uvs.rows() == 0 {
		return geom.Vec{}
	}
	if uv := s.uvTransform.apply(geom.Vec{X: s.uvs.row(vertex)[0], Y: s.uvs.row(vertex)[1]}); uv.Len() < math.MaxFloat32 {
		return uv
	}
	return geom.Vec{}
}

func (s *surface) color(vertex int) mesh.Color {
	color := mesh.White
	for channel := range 3 {
		light := min(max(s.tint[channel], 0), 1)
		if s.colors.rows() > 0 {
			light *= min(max(s.colors.row(vertex)[channel], 0), 1)
		}
		color[channel] = uint8(math.Round(255 * light))
	}
	return color
}
