// Package props meshes trees and the built-in props. Each is a copy of a small prototype.
package props

import (
	"maps"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/relief"
	"github.com/cityc/cityc/internal/rng"
	"github.com/cityc/cityc/internal/stage"
	"github.com/cityc/cityc/internal/street"
)

// Stage reads a tile's "plan", "decks" and "relief". It outputs the mesh "props".
var Stage = stage.Define("props", func(call *stage.Call, p params.Props) error {
	field, builder := call.Relief("relief"), mesh.ForTile("props", p.Tile)
	all, batch := arrange(call, p, field), builder.Batch(material)
	vertices, triangles := 0, 0
	for _, instances := range all {
		vertices += len(instances.Copies) * len(instances.Prototype.Primitives[0].Positions) / 3
		triangles += len(instances.Copies) * instances.Prototype.Triangles()
	}
	batch.Reserve(vertices, triangles)
	for _, instances := range all {
		for _, placed := range instances.Copies {
			bake(batch, &instances.Prototype.Primitives[0], placed, field)
		}
	}
	call.PutBuilt("props", builder)
	return nil
})

// Instances reads what Stage reads, and outputs the copies unmerged, as "instances".
var Instances = stage.Define("instances", func(call *stage.Call, p params.Props) error {
	if all := arrange(call, p, call.Relief("relief")); len(all) > 0 {
		call.Put("instances", all)
	}
	return nil
})

const usualTreeHeight = 9

// arrange chooses a prototype and a place for everything that the tile owns.
func arrange(call *stage.Call, p params.Props, field relief.Field) []mesh.Instances {
	near := call.Plan("plan")
	copies := map[*mesh.Mesh][]mesh.Copy{}
	for _, tree := range near.Trees {
		if geom.TileAt(tree.At) != p.Tile {
			continue
		}
		random, height := rng.New(0, "tree shape", tree.ID), tree.Height
		if height <= 0 {
			height = usualTreeHeight
		}
		prototype, width := treePrototype(tree.Kind, random.Intn(treeVariants), detailOf(p)), height*random.Range(0.88, 1.12)
		copies[prototype] = append(copies[prototype], mesh.Copy{
			ID: tree.ID, At: tree.At.Vec().Lift(field.At(tree.At)), Heading: float64(random.Intn(360)), Scale: geom.Vec3{X: width, Y: width, Z: height},
		})
	}
	if len(near.Props) > 0 {
		surface := street.NewSurface(field, near.Roads, stage.Get[[]street.Deck](call, "decks"))
		for _, prop := range near.Props {
			if variants := builtIn()[prop.Kind]; len(variants) > 0 && prop.Model == "" && geom.TileAt(prop.At) == p.Tile {
				prototype := rng.Pick(rng.New(0, "prop shape", prop.ID), variants)
				copies[prototype] = append(copies[prototype], mesh.Copy{
					ID: prop.ID, At: prop.At.Vec().Lift(standingHeight(surface, prop)), Heading: prop.Heading, Scale: geom.Vec3{X: 1, Y: 1, Z: 1},
				})
			}
		}
	}
	byName := map[string]mesh.Instances{}
	for prototype, placed := range copies {
		byName[prototype.Name] = mesh.Instances{Prototype: *prototype, Copies: placed}
	}
	var all []mesh.Instances
	for _, name := range slices.Sorted(maps.Keys(byName)) {
		all = append(all, byName[name])
	}
	return all
}

// standingHeight puts street furniture on a deck where there is one, and all else on the ground.
func standingHeight(surface *street.Surface, prop plan.Prop) float64 {
	if prop.Kind == "lamp" || prop.Kind == "signal" {
		return surface.At(prop.At)
	}
	return surface.On("", prop.At)
}

// bake adds one copy of a prototype. One that is wider than tall leans with the ground, as a car does.
func bake(batch *mesh.Batch, prototype *mesh.Primitive, placed mesh.Copy, field relief.Field) {
	ahead, first := geom.Heading(placed.Heading), uint32(0)
	right := ahead.Left().Scale(-1)
	turn := func(v geom.Vec3) geom.Vec3 { return right.Scale(v.X).Add(ahead.Scale(v.Y)).Lift(v.Z) }
	leans, foot := placed.Scale.Z == 1 && sprawls(prototype), field.At(placed.At.Flat().Point())
	for i := range uint32(len(prototype.Positions) / 3) {
		local, normal := prototype.Position(i), prototype.Normal(i)
		at := turn(geom.Vec3{X: local.X * placed.Scale.X, Y: local.Y * placed.Scale.Y, Z: local.Z * placed.Scale.Z}).Add(placed.At)
		if leans {
			at.Z += field.At(at.Flat().Point()) - foot
		}
		uv := geom.Vec{X: float64(prototype.UVs[2*i]), Y: float64(prototype.UVs[2*i+1])}
		first = batch.Vertex(at, turn(normal), uv, mesh.Color(prototype.Colors[4*i:])) - i
	}
	for corners := range slices.Chunk(prototype.Indices, 3) {
		batch.Triangle(first+corners[0], first+corners[1], first+corners[2])
	}
}

func sprawls(prototype *mesh.Primitive) bool {
	var width, height float64
	for i := range uint32(len(prototype.Positions) / 3) {
		at := prototype.Position(i)
		width, height = max(width, 2*at.Flat().Len()), max(height, at.Z)
	}
	return width > height
}
