package ground

import (
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/mosaic"
)

// sheet lifts a mosaic into space. Triangles of one class share their vertices, and so do walls that bend gently.
type sheet struct {
	*tile
	mosaic.Mosaic
	batches []*mesh.Batch // by class
	first   []int32       // for each point, 1 + the index of its latest corner
	corners []corner
	posts   []post // by point: the latest one there
}

// corner is a point of the mosaic as one class has it.
type corner struct {
	class   mosaic.Class
	z       float64
	vertex  uint32
	made    bool
	earlier int32 // as in sheet.first
}

func (t *tile) drape(m mosaic.Mosaic) {
	s := &sheet{
		tile: t, Mosaic: m, first: make([]int32, len(m.Points)),
		corners: make([]corner, 0, 2*len(m.Points)), posts: make([]post, len(m.Points)),
	}
	for i := range t.surfaces {
		s.batches = append(s.batches, t.builder.Batch(*t.surfaces[i].material))
	}
	inside := make([]int32, 0, len(m.From)/3)
	counts := make([]int, len(t.surfaces))
	for first := int32(0); int(first) < len(m.From); first += 3 {
		if m.Within(first, t.area) {
			inside = append(inside, first)
			counts[m.Class(first)]++
		}
	}
	s.reserve(counts)
	for _, first := range inside {
		class := m.Class(first)
		s.batches[class].Triangle(s.vertex(first, class), s.vertex(first+1, class), s.vertex(first+2, class))
		for edge := first; edge < first+3; edge++ {
			switch twin := m.Twin[edge]; {
			case m.Tag[edge] == 0:
			case onBorder(m.Points[m.From[edge]], m.Points[m.From[twin]], t.Extent):
				s.skirt(edge)
			case m.Class(twin) != class:
				s.step(edge)
			}
		}
	}
}

// reserve makes room for the triangles of each class. They have about a vertex each, and kerbs double that.
func (s *sheet) reserve(counts []int) {
	room := map[*mesh.Batch]int{}
	for class, count := range counts {
		if room[s.batches[class]] += count + count/8; s.surfaces[class].depth > 0 {
			room[s.batches[class]] += count
		}
	}
	for batch, count := range room {
		batch.Reserve(count, count)
	}
}

func onBorder(a, b geom.Point, r geom.Rect) bool {
	return a.X == b.X && (a.X == r.Min.X || a.X == r.Max.X) || a.Y == b.Y && (a.Y == r.Min.Y || a.Y == r.Max.Y)
}

// corner returns the start of a half-edge as a class has it.
func (s *sheet) corner(edge int32, class mosaic.Class) *corner {
	point := s.From[edge]
	for i := s.first[point]; i > 0; i = s.corners[i-1].earlier {
		if s.corners[i-1].class == class {
			return &s.corners[i-1]
		}
	}
	s.corners = append(s.corners, corner{class: class, z: s.height(&s.surfaces[class], s.Points[point]), earlier: s.first[point]})
	s.first[point] = int32(len(s.corners))
	return &s.corners[len(s.corners)-1]
}

func (s *sheet) vertex(edge int32, class mosaic.Class) uint32 {
	c := s.corner(edge, class)
	if !c.made {
		p, surface := s.Points[s.From[edge]], &s.surfaces[class]
		normal, color := s.shade(surface, p)
		c.vertex, c.made = s.batches[class].Vertex(p.Vec().Lift(c.z), normal, s.texel(surface, p.Vec()), color), true
	}
	return c.vertex
}

// wall is how an upright face looks.
type wall struct {
	material    *mesh.Material
	top, bottom mesh.Color
}

// post is an upright edge of a wall.
type post struct {
	upper, lower mosaic.Class
	facing       geom.Vec
	top, bottom  uint32
}

// offMap is the class beyond the map's edge.
const offMap = -1

// step closes the gap where the surface on the left of a half-edge is higher than that on its right.
func (s *sheet) step(edge int32) {
	upper, lower := &s.surfaces[s.Class(edge)], &s.surfaces[s.Class(s.Twin[edge])]
	look := wall{&roadMaterial, kerbColor, kerbColor}
	switch {
	case upper.shore == nil && lower.shore == nil && upper.depth >= lower.depth:
		return
	case upper.isWater():
		shallow := waterColors[upper.shore.Water.Kind][0]
		look = wall{&waterMaterial, shallow, shallow}
	case lower.shore != nil:
		look = wall{&landMaterial, stoneColor, tideColor}
	}
	s.raise(edge, s.Class(s.Twin[edge]), look)
}

// skirt shows the map's edge as a cut through the ground.
func (s *sheet) skirt(edge int32) {
	look := wall{&landMaterial, soilColor, soilColor.Shade(0.5)}
	if upper := &s.surfaces[s.Class(edge)]; upper.isWater() {
		deep := waterColors[upper.shore.Water.Kind][1]
		look = wall{&waterMaterial, deep, deep.Shade(0.5)}
	}
	s.raise(edge, offMap, look)
}

// raise builds a wall beneath a half-edge, down to the lower class.
func (s *sheet) raise(edge int32, lower mosaic.Class, look wall) {
	const least = 0.0005
	ends, upper := [2]int32{edge, geom.NextEdge(edge)}, s.Class(edge)
	var tops, bottoms [2]float64
	for i, end := range ends {
		if tops[i], bottoms[i] = s.corner(end, upper).z, s.bottom; lower != offMap {
			bottoms[i] = s.corner(end, lower).z
		}
		bottoms[i] = min(tops[i], bottoms[i])
	}
	if tops[0]-bottoms[0] < least && tops[1]-bottoms[1] < least {
		return
	}
	facing := s.Points[s.From[edge]].Sub(s.Points[s.From[ends[1]]]).Vec().Unit().Left()
	batch := s.builder.Batch(*look.material)
	var posts [2]post
	for i, end := range ends {
		const gentle = 0.8 // the cosine of the sharpest bend that is shaded as a curve
		point := s.From[end]
		if posts[i] = s.posts[point]; posts[i].upper != upper || posts[i].lower != lower || posts[i].facing.Dot(facing) < gentle {
			at, texture := s.Points[point].Vec(), &surface{material: look.material}
			vertex := func(z float64, color mesh.Color) uint32 {
				return batch.Vertex(at.Lift(z), facing.Lift(0), s.texel(texture, at.Add(facing.Scale(-z))), color)
			}
			posts[i] = post{upper, lower, facing, vertex(tops[i], look.top), vertex(bottoms[i], look.bottom)}
			s.posts[point] = posts[i]
		}
	}
	batch.Triangle(posts[0].top, posts[0].bottom, posts[1].bottom)
	batch.Triangle(posts[0].top, posts[1].bottom, posts[1].top)
}
