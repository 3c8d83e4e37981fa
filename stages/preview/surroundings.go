package preview

import (
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/noise"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/relief"
	"github.com/cityc/cityc/internal/render"
	"github.com/cityc/cityc/internal/stage"
)

// Surroundings reads the "site" and its "relief". It outputs the "mesh" that carries
// the land and water at the map's edge on to the horizon, and the "mipmap" of its land.
var Surroundings = stage.Define("surroundings", func(call *stage.Call, p params.Surroundings) error {
	site := stage.Get[plan.Site](call, "site")
	size := site.Extent.Size().Len()
	s := surroundings{
		site: site, heights: stage.Get[relief.Grid](call, "relief"), size: size, land: coverColor(p.Cover),
		east: noise.New(0, "drift east", size/2), north: noise.New(0, "drift north", size/2), hills: noise.New(0, "far hills", size),
		builder: mesh.NewBuilder("surroundings", site.Extent.Centre().Vec().Lift(0)), vertices: map[gridVertex]uint32{},
	}
	s.build()
	call.PutMesh("mesh", s.builder.Mesh())
	call.Put("mipmap", *mottling())
	return nil
})

var (
	farLand  = mesh.Material{Name: "surroundings", Texture: params.SurroundingsTexture, Roughness: 1}
	farWater = mesh.Material{Name: render.WaterMaterial}
)

// surroundings is a grid around the map. Each cell is land or water as the nearest
// point of the map is, and the grid drifts with distance, so that shores wind.
type surroundings struct {
	site               plan.Site
	heights            relief.Grid
	size               float64 // the map's diagonal
	land               mesh.Color
	east, north, hills noise.Field

	xs, ys   []float64
	waters   []*plan.Water // of each cell, row by row; nil on land and within the map
	level    float64       // toward which far land sinks
	rise     float64       // of its hills
	builder  *mesh.Builder
	vertices map[gridVertex]uint32
}

type gridVertex struct {
	column, row int
	water       *plan.Water
}

func (s *surroundings) build() {
	s.xs, s.ys = s.gridLines(func(v geom.Vec) float64 { return v.X }), s.gridLines(func(v geom.Vec) float64 { return v.Y })
	s.level, s.rise = edgeRange(s.site, s.heights)
	known := map[geom.Point]*plan.Water{}
	s.waters = make([]*plan.Water, len(s.xs)*len(s.ys))
	s.eachCell(func(column, row int, middle geom.Point) {
		edge := onMap(s.site, middle)
		if _, found := known[edge]; !found {
			known[edge] = waterAt(s.site, edge)
		}
		s.waters[row*len(s.xs)+column] = known[edge]
	})
	s.eachCell(func(column, row int, _ geom.Point) {
		water, material := s.waters[row*len(s.xs)+column], farLand
		if water != nil {
			material = farWater
		}
		batch := s.builder.Batch(material)
		corner := func(dx, dy int) uint32 { return s.vertex(batch, gridVertex{column + dx, row + dy, water}) }
		batch.Triangle(corner(0, 0), corner(1, 0), corner(1, 1))
		batch.Triangle(corner(0, 0), corner(1, 1), corner(0, 1))
	})
}

// gridLines are even along the map, with one more at each shore on its edge, and ever further apart beyond it.
func (s *surroundings) gridLines(axis func(geom.Vec) float64) []float64 {
	const steps, growth, horizon = 64, 1.22, 300_000
	low, high := axis(s.site.Extent.Min.Vec()), axis(s.site.Extent.Max.Vec())
	lines := []float64{high}
	for step := range steps {
		lines = append(lines, low+(high-low)*float64(step)/steps)
	}
	within := s.site.Extent.Grow(-1)
	for _, polygon := range s.site.Land {
		for _, p := range polygon[0] {
			if !within.Contains(p) {
				lines = append(lines, axis(p.Vec()))
			}
		}
	}
	for beyond, step := 0.0, s.size/(4*steps); beyond < horizon; step *= growth {
		beyond += step
		lines = append(lines, low-beyond, high+beyond)
	}
	slices.Sort(lines)
	return slices.Compact(lines)
}

func (s *surroundings) eachCell(visit func(column, row int, middle geom.Point)) {
	for row := range len(s.ys) - 1 {
		for column := range len(s.xs) - 1 {
			if middle := geom.At((s.xs[column]+s.xs[column+1])/2, (s.ys[row]+s.ys[row+1])/2); !s.site.Extent.Contains(middle) {
				visit(column, row, middle)
			}
		}
	}
}

// waterBeside returns the water of one of the four cells around a vertex, or nil.
func (s *surroundings) waterBeside(column, row int) *plan.Water {
	for _, cell := range [4][2]int{{column, row}, {column - 1, row}, {column, row - 1}, {column - 1, row - 1}} {
		if water := s.waters[max(cell[1], 0)*len(s.xs)+max(cell[0], 0)]; water != nil {
			return water
		}
	}
	return nil
}

func (s *surroundings) position(column, row int) geom.Vec3 {
	column, row = min(max(column, 0), len(s.xs)-1), min(max(row, 0), len(s.ys)-1)
	at := geom.Vec{X: s.xs[column], Y: s.ys[row]}
	edge := onMap(s.site, at.Point())
	beyond := at.Sub(edge.Vec()).Len()
	far := beyond / (beyond + s.size/4)
	moved := at.Add(geom.Vec{X: s.east.Fractal(at, 3), Y: s.north.Fractal(at, 3)}.Scale(0.11 * s.size * far))
	if water := s.waterBeside(column, row); water != nil {
		return moved.Lift(water.LevelAt(edge))
	}
	hills := s.level + s.rise*(0.5+0.5*s.hills.Fractal(moved, 2))
	return moved.Lift(hills + (s.heights.At(edge)-hills)*(1-far)*(1-far)*(1-far))
}

func (s *surroundings) vertex(batch *mesh.Batch, v gridVertex) uint32 {
	if index, added := s.vertices[v]; added {
		return index
	}
	const textureMetres = 2600
	at, normal, color := s.position(v.column, v.row), geom.Vec3{Z: 1}, s.land
	if v.water != nil {
		color = waterColor(v.water.Kind)
	} else if s.waterBeside(v.column, v.row) == nil {
		eastward := s.position(v.column+1, v.row).Sub(s.position(v.column-1, v.row))
		northward := s.position(v.column, v.row+1).Sub(s.position(v.column, v.row-1))
		normal = eastward.Cross(northward).Unit().Add(normal).Unit()
	}
	s.vertices[v] = batch.Vertex(at, normal, at.Flat().Scale(1.0/textureMetres), color)
	return s.vertices[v]
}
