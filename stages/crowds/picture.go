package crowds

import (
	"image/color"
	"math"

	"github.com/cityc/cityc/internal/format/picture"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/planmap"
	"github.com/cityc/cityc/internal/stage"
	"github.com/cityc/cityc/stages/crowds/internal/legs"
	"github.com/cityc/cityc/stages/crowds/internal/tubes"
)

// compass colours a path by where it leads: east, north, west or south.
var compass = [...]color.NRGBA{{214, 69, 42, 0}, {32, 134, 76, 0}, {38, 92, 196, 0}, {158, 60, 176, 0}}

// Picture draws the "legs" of a crowd over the map of a "plan", with the agents halfway through the duration, as a "png".
var Picture = stage.Define("crowd-picture", func(call *stage.Call, p params.CrowdPicture) error {
	const pixels, mostPaths = 1200, 20000
	crowd, clock := stage.Get[legs.Set](call, "legs"), clockOf(p.Crowd)
	view := planmap.Fit(p.Frame, pixels)
	canvas := view.Draw(distinct(call.Plan("plan")))
	canvas.Wash(color.NRGBA{255, 255, 255, 130})
	for _, obstacle := range p.Obstacles {
		if len(obstacle.Area) == 0 {
			obstacle.Area = geom.Circle(obstacle.At.Vec(), obstacle.Radius)
		}
		canvas.Fill(geom.Repair(obstacle.Area), color.Gray{140})
	}
	tubes.Shuffle(crowd.Paths)
	drawn, ink := crowd.Paths[:min(len(crowd.Paths), mostPaths)], 0.0
	for _, path := range drawn {
		ink += path.Line().Length() * view.Scale()
	}
	// The more the lines overlap, the fainter each is drawn.
	opacity := uint8(min(130, max(24, 50*pixels*pixels/(ink+1))))
	for _, path := range drawn {
		way := path[len(path)-1].At.Sub(path[0].At).Vec()
		paint := compass[int(math.Round(math.Atan2(way.Y, way.X)/(math.Pi/2))+4)%4]
		paint.A = opacity
		canvas.Stroke(path.Line(), 1, paint)
	}
	for _, path := range crowd.Paths {
		for now := range clock.Ahead(path, clock.Duration/2) {
			drawAgent(canvas, view.Scale(), crowd.Body, now)
		}
	}
	file, err := picture.PNG(canvas.Image())
	call.PutBytes("png", file)
	return err
})

// drawAgent draws a body at the start of a path.
func drawAgent(canvas *planmap.Canvas, scale float64, body tubes.Body, path tubes.Path) {
	at, radius, paint := path[0].At, max(1, body.Radius*scale), color.Gray{25}
	if body.Length == 0 {
		canvas.Dot(at, radius, paint)
		return
	}
	half := path[1].At.Sub(at).Vec().Unit().Scale(body.Length/2 - body.Radius).Point()
	canvas.Stroke(geom.Line{at.Sub(half), at.Add(half)}, 2*radius, paint)
}
