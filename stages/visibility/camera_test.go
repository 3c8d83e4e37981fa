package visibility_test

import (
	"encoding/binary"
	"encoding/json"
	"math"
	"strings"
	"testing"

	"github.com/cityc/cityc/internal/geom"
)

// face is a triangle of city.glb, in the plan's frame.
type face struct {
	corners  [3]geom.Vec3
	feature  string
	building bool
}

// facesOf reads a GLB as a client would, with nothing of the project's.
func facesOf(t testing.TB, glb []byte) []face {
	var doc struct {
		Nodes []struct {
			Name        string
			Mesh        *int
			Translation [3]float64
			Extras      struct{ Features []string }
		}
		Meshes []struct {
			Primitives []struct {
				Attributes map[string]int
				Indices    int
			}
		}
		Accessors   []struct{ BufferView, ComponentType, Count int }
		BufferViews []struct{ ByteOffset int }
	}
	size := int(binary.LittleEndian.Uint32(glb[12:]))
	if err := json.Unmarshal(glb[20:20+size], &doc); err != nil {
		t.Fatal(err)
	}
	number := func(accessor, index int) float64 {
		const short, whole = 5123, 5125
		data := glb[28+size+doc.BufferViews[doc.Accessors[accessor].BufferView].ByteOffset:]
		switch doc.Accessors[accessor].ComponentType {
		case short:
			return float64(binary.LittleEndian.Uint16(data[2*index:]))
		case whole:
			return float64(binary.LittleEndian.Uint32(data[4*index:]))
		}
		return float64(math.Float32frombits(binary.LittleEndian.Uint32(data[4*index:])))
	}
	var faces []face
	for _, node := range doc.Nodes {
		kind, _, _ := strings.Cut(node.Name, " ")
		// Trees and props are left out, so that none can cover a mistake.
		if node.Mesh == nil || kind != "ground" && kind != "buildings" && kind != "models" {
			continue
		}
		for _, p := range doc.Meshes[*node.Mesh].Primitives {
			positions := p.Attributes["POSITION"]
			for i := 0; i < doc.Accessors[p.Indices].Count; i += 3 {
				f := face{building: kind != "ground"}
				for k := range f.corners {
					vertex := int(number(p.Indices, i+k))
					along := func(axis int) float64 { return node.Translation[axis] + number(positions, 3*vertex+axis) }
					if f.corners[k] = (geom.Vec3{X: along(0), Y: -along(2), Z: along(1)}); f.building {
						f.feature = node.Extras.Features[int(number(p.Attributes["_FEATURE_ID_0"], vertex))]
					}
				}
				faces = append(faces, f)
			}
		}
	}
	return faces
}

// standOn returns the elevation of the ground at a position, unless a building is over it.
func standOn(faces []face, at geom.Vec) (z float64, open bool) {
	z = math.Inf(-1)
	for i := range faces {
		c := &faces[i].corners
		p, q, r := c[0].Flat().Sub(at), c[1].Flat().Sub(at), c[2].Flat().Sub(at)
		if u, v, w := q.Cross(r), r.Cross(p), p.Cross(q); u > 0 && v > 0 && w > 0 {
			if faces[i].building {
				return 0, false
			}
			z = max(z, (u*c[0].Z+v*c[1].Z+w*c[2].Z)/(u+v+w))
		}
	}
	return z, !math.IsInf(z, 0)
}

// camera looks level, and sees 90° across.
type camera struct {
	eye           geom.Vec3
	ahead         geom.Vec
	width, height int
}

// shoot returns the face that each pixel shows, from 1, or 0 for the sky. It rasterises in
// homogeneous coordinates (Olano and Greer, 1997), so it needs no near plane.
func (c camera) shoot(faces []face, drawn func(*face) bool) []int32 {
	shown, nearness := make([]int32, c.width*c.height), make([]float64, c.width*c.height)
	half := geom.Vec{X: float64(c.width) / 2, Y: float64(c.height) / 2}
	for i := range faces {
		var v [3]geom.Vec3 // right, up and ahead
		for k, corner := range faces[i].corners {
			step := corner.Sub(c.eye)
			v[k] = geom.Vec3{X: step.Flat().Cross(c.ahead), Y: step.Z, Z: step.Flat().Dot(c.ahead)}
		}
		if v[0].X > v[0].Z && v[1].X > v[1].Z && v[2].X > v[2].Z || -v[0].X > v[0].Z && -v[1].X > v[1].Z && -v[2].X > v[2].Z {
			continue
		}
		edges := [3]geom.Vec3{v[1].Cross(v[2]), v[2].Cross(v[0]), v[0].Cross(v[1])}
		volume := edges[0].Dot(v[0])
		if volume <= 0 {
			continue
		}
		low, high := geom.Vec{}, half.Scale(2)
		if v[0].Z > 0 && v[1].Z > 0 && v[2].Z > 0 {
			p, q, r := v[0].Flat().Scale(half.X/v[0].Z), v[1].Flat().Scale(half.X/v[1].Z), v[2].Flat().Scale(half.X/v[2].Z)
			low = geom.Vec{X: max(0, half.X+min(p.X, q.X, r.X)), Y: max(0, half.Y+min(p.Y, q.Y, r.Y))}
			high = geom.Vec{X: min(high.X, half.X+max(p.X, q.X, r.X)), Y: min(high.Y, half.Y+max(p.Y, q.Y, r.Y))}
		}
		asked := false
	pixels:
		for y := math.Round(low.Y); y+0.5 < high.Y; y++ {
			for x := math.Round(low.X); x+0.5 < high.X; x++ {
				ray, pixel := geom.Vec3{X: x + 0.5 - half.X, Y: y + 0.5 - half.Y, Z: half.X}, int(y)*c.width+int(x)
				a, b, d := edges[0].Dot(ray), edges[1].Dot(ray), edges[2].Dot(ray)
				if a < 0 || b < 0 || d < 0 || a+b+d <= nearness[pixel]*volume {
					continue
				}
				if !asked && !drawn(&faces[i]) {
					break pixels
				}
				shown[pixel], nearness[pixel], asked = int32(i+1), (a+b+d)/volume, true
			}
		}
	}
	return shown
}
