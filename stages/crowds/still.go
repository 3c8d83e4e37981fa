package crowds

import (
	"math"

	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/render"
	"github.com/cityc/cityc/internal/stage"
	"github.com/cityc/cityc/stages/crowds/internal/legs"
)

// Still stops the "legs" of a crowd halfway through the duration. It puts the "mesh" of
// the agents that the camera of a "scene" can make out, but for those who would block its view.
var Still = stage.Define("crowd-still", func(call *stage.Call, p params.Crowd) error {
	const elbowRoom = 3 // metres
	scene, clock := stage.Get[render.Scene](call, "scene"), clockOf(p)
	builder := mesh.NewBuilder("crowd", scene.Camera.Position)
	for _, path := range stage.Get[legs.Set](call, "legs").Paths {
		for now := range clock.Ahead(path, clock.Duration/2) {
			at := now[0].Position()
			if !p.Shows(scene.PixelSpan(render.Box{Min: at, Max: at})) || at.Sub(scene.Camera.Position).Len() < elbowRoom+p.Length/2 {
				continue
			}
			step := now[1].Position().Sub(at)
			f := figure{Crowd: p, look: lookOf(path), at: at, ahead: step.Flat().Unit(), stride: math.Sin(float64(now.Hash() % 1024))}
			if run := step.Flat().Len(); p.Length > 0 && run > p.Length/2 { // over a shorter run, a kerb would pass for a slope
				f.climb = step.Z / run
			}
			f.draw(builder)
		}
	}
	call.PutMesh("mesh", builder.Mesh())
	return nil
})
