package compiler

import (
	"bytes"
	"cmp"
	"maps"
	"math"
	"runtime"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/cityc/cityc/compiler/internal/graph"
	"github.com/cityc/cityc/compiler/internal/pipeline"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/snapshot"
)

// built is a city whose every part is in the cache, to be described.
type built struct {
	*run
	pipeline.Contents
	jobs int
}

// describe returns the city's snapshot. When it is to be compared with another
// built city, the plans and textures that the two have in common are left out, and all else is kept.
func (b *built) describe(other *built) (*snapshot.Snapshot, error) {
	s := &snapshot.Snapshot{Name: b.city.Name, Origin: b.pipeline.Origin(), KeepAll: other != nil}
	var err error
	if s.Spec, err = snapshot.DescribeSpec(b.spec.loaded.JSON, b.spec.loaded.Wrote); err != nil {
		return nil, err
	}
	totals, _ := graph.Read[plan.Tally](b.Tally)
	s.Totals = snapshot.Totals{
		Buildings: int64(totals.Counts[string(plan.Buildings)]), FloorArea: int64(math.Round(totals.FloorArea)),
		RoadLength: int64(math.Round(totals.RoadLength)), GreenArea: int64(math.Round(totals.GreenArea)),
	}
	b.describePlans(s, other)
	materials := b.describeMeshes(s)
	if other == nil || !sameBlobs(b.Textures, other.Textures) {
		if err := b.describeTextures(s, materials); err != nil {
			return nil, err
		}
	}
	if err := b.describeModels(s); err != nil {
		return nil, err
	}
	b.describeCrowds(s)
	return s, b.wait()
}

// plans returns the plan of each tile, and of the whole city, by name.
func (b *built) plans() map[string][]graph.Ref {
	if b == nil {
		return nil
	}
	plans := map[string][]graph.Ref{snapshot.Wide: b.Wide}
	for _, tile := range b.Tiles {
		plans[tile.Tile.String()] = tile.Plan
	}
	return plans
}

func (b *built) describePlans(s *snapshot.Snapshot, other *built) {
	own, theirs := b.plans(), other.plans()
	tiles := slices.DeleteFunc(slices.Sorted(maps.Keys(own)), func(tile string) bool { return sameBlobs(own[tile], theirs[tile]) })
	// In batches, so that a large city's records are folded as they come.
	for batch := range slices.Chunk(tiles, 8*cmp.Or(b.jobs, runtime.GOMAXPROCS(0))) {
		cells := make([]map[string]snapshot.Cell, len(batch))
		var workers errgroup.Group
		workers.SetLimit(cmp.Or(b.jobs, runtime.GOMAXPROCS(0)))
		for i, tile := range batch {
			workers.Go(func() error {
				cells[i] = snapshot.DescribePlan(tile, readPlan(own[tile]))
				return nil
			})
		}
		_ = workers.Wait() // a failure to read stays in the graph
		for i, tile := range batch {
			for layer, cell := range cells[i] {
				s.Add(layer, tile, cell)
			}
		}
	}
}

func sameBlobs(a, b []graph.Ref) bool {
	return slices.EqualFunc(a, b, func(x, y graph.Ref) bool {
		first, _ := x.Digest()
		second, _ := y.Digest()
		return first == second
	})
}

func readPlan(refs []graph.Ref) plan.Plan {
	var joined plan.Plan
	for _, ref := range refs {
		part, _ := graph.Read[plan.Plan](ref) // an absent part is empty
		joined.Absorb(part)
	}
	return joined
}

// describeMeshes also counts the triangles, and returns the materials in use.
func (b *built) describeMeshes(s *snapshot.Snapshot) map[mesh.Material]bool {
	materials := map[mesh.Material]bool{}
	for _, tile := range b.Tiles {
		var packed []snapshot.PackedMesh
		for _, level := range slices.Sorted(maps.Keys(tile.Meshes)) {
			for _, ref := range tile.Meshes[level] {
				layout, drawn := graph.Read[mesh.Layout](ref.Layout)
				if data, _ := ref.Data.Digest(); drawn {
					packed = append(packed, snapshot.PackedMesh{Level: level, Layout: layout, Data: data.String()})
				}
				if level == mesh.Full {
					s.Totals.Triangles += int64(snapshot.Triangles(layout))
				}
				for _, primitive := range layout.Primitives {
					materials[primitive.Material] = true
				}
			}
		}
		s.Add(snapshot.Meshes, tile.Tile.String(), snapshot.DescribeMeshes(tile.Tile.String(), packed))
	}
	s.Add(snapshot.Materials, snapshot.Wide, snapshot.DescribeMaterials(materials))
	return materials
}

func readTextures(refs []graph.Ref) []mesh.Texture {
	var all []mesh.Texture
	for _, ref := range refs {
		textures, _ := graph.Read[[]mesh.Texture](ref)
		all = append(all, textures...)
	}
	return all
}

func (b *built) describeTextures(s *snapshot.Snapshot, materials map[mesh.Material]bool) error {
	used := map[string]bool{}
	for material := range materials {
		used[material.Texture] = true
	}
	cell, err := snapshot.DescribeTextures(slices.DeleteFunc(readTextures(b.Textures), func(t mesh.Texture) bool { return !used[t.Name] }))
	s.Add(snapshot.Textures, snapshot.Wide, cell)
	return err
}

func (b *built) describeModels(s *snapshot.Snapshot) error {
	var records []snapshot.Record
	for name, ref := range b.Models {
		model, _ := graph.Read[mesh.Model](ref)
		record, err := snapshot.DescribeModel(name, model)
		if err != nil {
			return err
		}
		records = append(records, record)
	}
	s.Add(snapshot.Models, snapshot.Wide, snapshot.NewCell(records))
	return nil
}

func (b *built) describeCrowds(s *snapshot.Snapshot) {
	var records []snapshot.Record
	for name, parts := range b.Crowds {
		var file bytes.Buffer
		for _, part := range parts {
			content, _ := part.Bytes()
			file.Write(content)
		}
		records = append(records, snapshot.DescribeCrowd(name, file.Bytes()))
	}
	s.Add(snapshot.Crowds, snapshot.Wide, snapshot.NewCell(records))
}

// districts returns the city's districts, and none for no city.
func (b *built) districts() []plan.District {
	if b == nil {
		return nil
	}
	return readPlan(b.Wide).Districts
}
