package landmarks

import (
	"maps"
	"math"
	"slices"

	"github.com/cityc/cityc/internal/assembly/solid"
	"github.com/cityc/cityc/internal/assembly/surface"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/relief"
	"github.com/cityc/cityc/internal/stage"
)

// Mesh draws a tile's "stands" on its "relief", as "mesh". Each of the "models"
// comes with one of the "sizes" and "footings", named after its use. A stand
// whose model is not among them is another stage's to draw.
var Mesh = stage.Define("model-mesh", func(call *stage.Call, p params.ModelTile) error {
	sizes := maps.Collect(stage.Each[plan.ModelSize](call, "sizes"))
	footings := maps.Collect(stage.Each[mesh.Color](call, "footings"))
	models, named := map[string]mesh.Mesh{}, call.Inputs("models"+stage.LayoutSuffix)
	for i, model := range slices.Collect(call.Meshes("models")) {
		models[named[i].Name] = model
	}
	builder, ground, feature := mesh.ForTile("models", p.Tile), call.Relief("relief"), ""
	for _, stand := range stage.Get[[]params.ModelStand](call, "stands") {
		use := stand.String()
		model, ours := models[use]
		if !ours {
			continue
		}
		if stand.Feature != feature {
			feature = stand.Feature
			builder.Feature(feature)
		}
		if stand.Grounded {
			stand.Frame.At.Z = ground.At(stand.Frame.At.Flat().Point())
		}
		copyMesh(builder, model, stand.Frame)
		if stand.Founded {
			found(builder.Batch(surface.Plain), sizes[use].Outline, stand.Frame, ground, footings[use].Shade(0.8))
		}
	}
	call.PutBuilt("mesh", builder)
	return nil
})

func copyMesh(builder *mesh.Builder, model mesh.Mesh, frame solid.Frame) {
	normals := frame.Normals()
	for _, p := range model.Primitives {
		batch, first := builder.Batch(p.Material), uint32(0)
		for i := range uint32(len(p.Positions) / 3) {
			var uv geom.Vec
			if len(p.UVs) > 0 {
				uv = geom.Vec{X: float64(p.UVs[2*i]), Y: float64(p.UVs[2*i+1])}
			}
			first = batch.Vertex(frame.Point(p.Position(i)), normals.Direction(p.Normal(i)).Unit(), uv, mesh.Color(p.Colors[4*i:])) - i
		}
		for t := range slices.Chunk(p.Indices, 3) {
			batch.Triangle(first+t[0], first+t[1], first+t[2])
		}
	}
}

const (
	footingDepth = 0.5  // metres below the lowest ground, which reaches past kerbs
	footingGap   = 0.02 // metres between its top and the model's floors, so that the two never flicker
	groundStep   = 4    // metres between the points at which the ground is sounded
)

// found fills the space between a model's outline and the ground below it, if there is any.
func found(batch *mesh.Batch, outline geom.Region, frame solid.Frame, ground relief.Field, color mesh.Color) {
	placed := func(p geom.Point) geom.Vec3 { return frame.Point(p.Vec().Lift(0)) }
	for _, polygon := range outline {
		low, hangs := math.Inf(1), false
		for a, b := range polygon[0].Edges() {
			steps := math.Ceil(placed(a).Sub(placed(b)).Len() / groundStep)
			for step := 0.0; step < steps; step++ {
				p := placed(a).Lerp(placed(b), step/steps)
				z := ground.At(p.Flat().Point())
				low, hangs = min(low, z), hangs || z < p.Z-footingGap
			}
		}
		if !hangs {
			continue
		}
		var tops []geom.Vec3
		for _, ring := range polygon {
			for a, b := range ring.Edges() {
				from, to := placed(a), placed(b)
				below := min(low, from.Z, to.Z) - footingDepth
				batch.Face(color, nil, from.Flat().Lift(below), to.Flat().Lift(below), to, from)
				tops = append(tops, from.Sub(geom.Vec3{Z: footingGap}))
			}
		}
		for t := range slices.Chunk(geom.Triangulate(polygon), 3) {
			batch.Face(color, nil, tops[t[0]], tops[t[1]], tops[t[2]])
		}
	}
}
