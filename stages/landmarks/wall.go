package landmarks

import (
	"fmt"
	"maps"
	"math"
	"slices"

	"github.com/cityc/cityc/internal/assembly"
	"github.com/cityc/cityc/internal/assembly/solid"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/relief"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/internal/stage"
)

const (
	wallPrefix = "wall/"
	widestGate = 70 // metres; a wider gap stays open
	mostBays   = 100_000
)

// Wall lays one wall over the "site" and its "relief", from the "sizes" of its
// models by field. It puts a "plan", in which each stretch from tower to tower
// is a building, and the stands of each tile.
var Wall = stage.Define("wall", func(call *stage.Call, p params.Walls) error {
	for name, line := range p.Walls {
		w := newWall(call, name, line, p)
		if bays := geom.Line(spec.Locals(line.Along)).Length() / w.length("model"); !(bays <= mostBays) {
			return diag.New("wall-limit", "the wall has more than %d bays", mostBays).Fix("use a longer model").At("walls", name)
		}
		for _, r := range w.runs() {
			w.build(r)
		}
		if len(w.plan.Buildings) == 0 {
			call.Warn(diag.New("landmark-off-land", "none of it stands on free land").Fix("move it").At("walls", name, "along"))
		}
		call.Put("plan", w.plan)
		for tile, stands := range w.stands {
			call.Put(params.ModelStandsPrefix+tile.String(), stands)
		}
	}
	return nil
})

type wall struct {
	spec.Wall
	name      string
	models    map[string]string
	sizes     map[string]plan.ModelSize
	gateSpans bool
	scale     float64
	foot      float64 // the elevation of a level wall
	ground    relief.Field
	land      geom.Region
	roads     geom.Region

	plan   plan.Plan
	stands map[geom.Tile][]params.ModelStand
}

func newWall(call *stage.Call, name string, line spec.Wall, p params.Walls) *wall {
	w := &wall{
		Wall: line, name: name, models: line.Pieces(), sizes: maps.Collect(stage.Each[plan.ModelSize](call, "sizes")),
		gateSpans: p.GateSpans, scale: 1, ground: call.Relief("relief"), land: stage.Get[plan.Site](call, "site").Land,
		stands: map[geom.Tile][]params.ModelStand{},
	}
	if top := w.sizes["model"].Max.Z; line.Height > 0 && top > 0 {
		w.scale = line.Height / top
	}
	for _, road := range slices.Sorted(maps.Keys(p.Roads.Routes)) {
		w.roads = append(w.roads, roadway(p.Roads.Routes[road])...)
	}
	if dry := geom.Intersect(geom.Buffer(spec.Locals(line.Along), geom.Metre, geom.Flat), w.land); w.Level() && len(dry) > 0 {
		w.foot, _ = w.ground.Range(dry)
	}
	return w
}

// length returns the metres that a piece takes along the wall.
func (w *wall) length(piece string) float64 {
	return (w.sizes[piece].Max.Y - w.sizes[piece].Min.Y) * w.scale
}

// footAt returns the point on which the wall stands.
func (w *wall) footAt(v geom.Vec) geom.Vec3 {
	if w.Level() {
		return v.Lift(w.foot)
	}
	return v.Lift(w.ground.At(v.Point()))
}

// build cuts a run into stretches, with a tower where each starts.
func (w *wall) build(r run) {
	count := max(1, math.Round((r.to-r.from)/w.Spacing))
	for i := 0.0; i < count; i++ {
		from, to := r.from+(r.to-r.from)*i/count, r.from+(r.to-r.from)*(i+1)/count
		s := stretch{outline: w.strip(r.at(from), r.at(to))}
		bays := max(1, math.Round((to-from)/w.length("model")))
		for bay := 0.0; bay < bays; bay++ {
			w.span(&s, "model", r.at(from+(to-from)*bay/bays), r.at(from+(to-from)*(bay+1)/bays))
		}
		inset := min(w.length("tower")/2+towerSetback, (to-from)/2)
		if i == 0 && r.from > 0 {
			from += inset
		}
		w.tower(&s, r, from)
		if i == count-1 && !r.continues {
			w.tower(&s, r, to-inset)
		}
		for _, gate := range r.gates {
			if i == 0 && gate.to == r.from || i == count-1 && gate.from == r.to {
				w.span(&s, "gate", r.at(gate.from), r.at(gate.to))
			}
		}
		w.finish(s, r.at((from+to)/2))
	}
}

// towerSetback keeps a tower from the road or water that ends its run, in metres.
const towerSetback = 2

// stretch is one building of a wall.
type stretch struct {
	outline geom.Region
	stands  []params.ModelStand
	top     float64 // elevation
}

func (s *stretch) add(call string, frame solid.Frame, size plan.ModelSize, founded bool) {
	top := max(frame.Point(size.Max).Z, frame.Point(geom.Vec3{Y: size.Min.Y, Z: size.Max.Z}).Z)
	if len(s.stands) == 0 || top > s.top {
		s.top = top
	}
	s.stands = append(s.stands, params.ModelStand{ModelUse: params.ModelUse{Call: call}, Frame: frame, Founded: founded})
}

// span fits a bay or a gate between two points. It is sheared to the slope, so its uprights stay upright.
func (w *wall) span(s *stretch, piece string, a, b geom.Vec) {
	model, size := w.models[piece], w.sizes[piece]
	if model == "" {
		return
	}
	if piece == "gate" && w.gateSpans {
		span := math.Round(b.Sub(a).Len() / w.scale)
		model, size.Min.Y, size.Max.Y = assembly.Call(model, map[string]float64{"span": max(1, span)}), -max(1, span)/2, max(1, span)/2
	}
	along := w.footAt(b).Sub(w.footAt(a)).Scale(1 / (size.Max.Y - size.Min.Y))
	frame := solid.Frame{
		X: b.Sub(a).Unit().Left().Scale(-w.scale).Lift(0), Y: along, Z: geom.Vec3{Z: w.scale}, At: w.footAt(a).Sub(along.Scale(size.Min.Y)),
	}
	s.add(model, frame, size, piece == "model")
}

// tower stands one on the line, unless a road or the shore leaves no room.
func (w *wall) tower(s *stretch, r run, distance float64) {
	if w.models["tower"] == "" {
		return
	}
	heading := math.Atan2(r.direction.X, r.direction.Y) * 180 / math.Pi
	placement := plan.Placement{At: r.at(distance).Point(), Heading: heading, Scale: w.scale}
	outline := w.sizes["tower"].OutlineAt(placement)
	if len(geom.Intersect(outline, w.roads)) == 0 && len(geom.Subtract(outline, w.land)) == 0 {
		s.outline = geom.Union(s.outline, outline)
		s.add(w.models["tower"], frameOf(placement, w.footAt(r.at(distance)).Z), w.sizes["tower"], true)
	}
}

// finish makes a building of a stretch, unless the ground buries it.
func (w *wall) finish(s stretch, middle geom.Vec) {
	if len(s.outline) == 0 {
		return
	}
	low, _ := w.ground.Range(s.outline)
	if s.top < low+1 {
		return
	}
	id := fmt.Sprintf("%s%s/%d_%d", wallPrefix, w.name, middle.Point().X/geom.Metre, middle.Point().Y/geom.Metre)
	if slices.ContainsFunc(w.plan.Buildings, func(b plan.Building) bool { return b.ID == id }) {
		return // the line passes here twice
	}
	b := finished(id, w.name, w.models["model"], s.outline, low, s.top-low)
	w.plan.Buildings = append(w.plan.Buildings, b)
	for _, stand := range s.stands {
		stand.Feature = id
		// Where stretches overlap one is trimmed, which may hand it to another tile.
		for _, tile := range geom.TilesOver(s.outline.Bounds()) {
			w.stands[tile] = append(w.stands[tile], stand)
		}
	}
}
