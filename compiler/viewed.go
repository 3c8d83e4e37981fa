package compiler

import (
	"cmp"
	"context"
	"slices"

	"github.com/cityc/cityc/compiler/internal/graph"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/relief"
	"github.com/cityc/cityc/internal/render"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/internal/viewer"
)

// viewed is one build for the viewer. Its runs stay open, so that pages can read their meshes.
type viewed struct {
	viewer.Build
	*session
	compiler *Compiler
	ctx      context.Context
	runs     []*run
	warnings []Diagnostic
}

func (v *viewed) endRuns() {
	for _, r := range v.runs {
		_ = r.graph.Close() // nothing more is wanted of it
	}
}

func (v *viewed) build() error {
	if v.Before != "" {
		return v.buildComparison()
	}
	s, err := v.compiler.Load(v.ctx, v.path, v.Sets...)
	if err != nil {
		return err
	}
	v.announce()
	return v.addCity(s, nil)
}

func (v *viewed) buildComparison() error {
	sides, err := v.compiler.openSides(v.ctx, v.Before, v.path, v.Sets)
	if err != nil {
		return err
	} else if sides[0].spec == nil && sides[1].spec == nil {
		return diag.New("no-pictures", "snapshots hold no geometry to draw").Fix("make one side a spec")
	}
	v.announce()
	comparison, err := v.compiler.Diff(v.ctx, v.Before, v.path, DiffOptions{Sets: v.Sets})
	if err != nil {
		return err
	}
	var frame *spec.LatLon
	if v.Diff = comparison.diff; !v.Diff.A.Absent {
		frame = &v.Diff.A.Origin
	}
	for _, side := range sides {
		if side.spec != nil && err == nil {
			err = v.addCity(side.spec, frame)
		}
	}
	return err
}

func (v *viewed) addCity(s *Spec, frame *spec.LatLon) error {
	r, err := v.compiler.start(v.ctx, s, graph.Options{}, inFrame(frame))
	if err != nil {
		return err
	}
	if v.runs, v.Name = append(v.runs, r), s.Name(); r.city.ModelsOnly {
		return r.wait()
	}
	scene := r.pipeline.Scene()
	if err := r.wait(); err != nil {
		return err
	}
	later := afterwards{v, s, frame}
	city := &viewer.City{
		Extent: scene.Extent, Zones: readPlan([]graph.Ref{scene.Zones}).Zones, Textures: readTextures(scene.Textures),
		Viewpoints: map[string]render.Scene{}, FirstView: r.city.Preview.Camera, Haze: r.city.Preview.Haze,
		Surroundings: r.viewedMeshes(scene.Surroundings), Visibility: later.visibility,
	}
	city.Relief, _ = graph.Read[relief.Grid](r.pipeline.Relief())
	for name, ref := range scene.Viewpoints {
		city.Viewpoints[name], _ = graph.Read[render.Scene](ref)
	}
	for _, tile := range scene.Tiles {
		city.Tiles = append(city.Tiles, viewer.Tile{
			Tile: tile.Tile, Full: r.viewedMeshes(tile.Full...), Coarse: r.viewedMeshes(tile.Coarse...),
			Buildings: func() ([]plan.Building, error) { return readPlan([]graph.Ref{tile.Buildings}).Buildings, r.wait() },
		})
	}
	if len(r.city.Crowds) > 0 {
		city.Crowds = later.crowds
	}
	v.Cities, v.warnings = append(v.Cities, city), r.warnings()
	return r.wait()
}

func (r *run) viewedMeshes(refs ...graph.MeshRef) (meshes []viewer.Mesh) {
	for _, ref := range refs {
		if layout, drawn := graph.Read[mesh.Layout](ref.Layout); drawn {
			described, _ := ref.Layout.Digest()
			packed, _ := ref.Data.Digest()
			meshes = append(meshes, viewer.Mesh{Layout: layout, Digest: described.String() + packed.String(), Data: func() ([]byte, error) {
				if data, read := ref.Data.Bytes(); read {
					return data, nil
				}
				return nil, r.wait()
			}})
		}
	}
	return meshes
}

// afterwards makes what is too slow to wait for. Each request is a run of its
// own, which finds the city in the cache, and whose failure leaves the city whole.
type afterwards struct {
	viewed *viewed
	spec   *Spec
	frame  *spec.LatLon
}

func (a afterwards) run(ctx context.Context, read func(*run)) (err error) {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	defer context.AfterFunc(a.viewed.ctx, cancel)()
	r, err := a.viewed.compiler.start(ctx, a.spec, graph.Options{}, inFrame(a.frame))
	if err != nil {
		return err
	}
	defer r.end(&err)
	read(r)
	if err = r.wait(); err == nil {
		a.viewed.warn(r.warnings())
	} else if ctx.Err() == nil {
		a.viewed.Report(nil, err)
	}
	return cmp.Or(ctx.Err(), err)
}

func (a afterwards) crowds(ctx context.Context) (crowds []viewer.Crowd, err error) {
	err = a.run(ctx, func(r *run) {
		for _, crowd := range r.pipeline.MovingCrowds() {
			file, _ := crowd.File.Bytes()
			figures, _ := graph.Read[[][2]mesh.Primitive](crowd.Figures)
			crowds = append(crowds, viewer.Crowd{File: file, Figures: figures})
		}
	})
	return crowds, err
}

func (a afterwards) visibility(ctx context.Context, tile geom.Tile) ([]byte, error) {
	var parts [][]byte
	err := a.run(ctx, func(r *run) {
		for _, ref := range r.pipeline.VisibilityFrom(tile) {
			part, _ := ref.Bytes()
			parts = append(parts, part)
		}
	})
	return slices.Concat(parts...), err
}
