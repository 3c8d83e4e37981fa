package places

import (
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/quarter"
	"github.com/cityc/cityc/internal/rng"
	"github.com/cityc/cityc/internal/street"
)

// design is how one kind of place is laid out.
type design struct {
	cover   string
	perTree float64 // square metres; 0 for none
	lay     func(*site)
}

var designs = map[string]design{
	"park":       {plan.CoverGrass, 170, (*site).park},
	"garden":     {plan.CoverGrass, 190, (*site).garden},
	"grounds":    {plan.CoverGrass, 420, (*site).grounds},
	"square":     {plan.CoverPaving, 0, (*site).square},
	"parking":    {plan.CoverAsphalt, 0, func(s *site) { s.bays(s.free()) }},
	"sports":     {plan.CoverGrass, 400, func(s *site) { s.pitch(s.free()) }},
	"school":     {plan.CoverGrass, 350, func(s *site) { s.pitch(s.institution("U", 13, [2]int{2, 3})) }},
	"hospital":   {plan.CoverGrass, 350, func(s *site) { s.bays(s.institution("U", 16, [2]int{5, 8})) }},
	"civic":      {plan.CoverPaving, 700, func(s *site) { s.bays(s.institution("box", 15, [2]int{3, 5})) }},
	"wood":       {plan.CoverWood, 110, func(s *site) { s.trails(110) }},
	"cemetery":   {plan.CoverGrass, 130, (*site).cemetery},
	"waterfront": {plan.CoverGrass, 450, (*site).promenade},
}

// site is one place while it is laid out.
type site struct {
	*planner
	quarter.Allotment
	lot    quarter.Lot
	area   geom.Polygon
	cover  string
	front  quarter.Front
	random *rng.Stream
	solid  geom.Region // buildings in it
	laid   geom.Region // its surfaces
}

func (s *planner) lay(lot quarter.Lot, area geom.Polygon, a quarter.Allotment) {
	d := designs[a.Kind]
	place := &site{planner: s, Allotment: a, lot: lot, area: area, cover: d.cover, front: quarter.FrontsOf(area, s.roads, 0.25).Chief(),
		random: rng.New(s.Seed, "place", quarter.Where(area.Inside())), solid: geom.Intersect(s.q.Obstacles, geom.Region{area})}
	s.addPlace(area, a.Name, a.Kind, d.cover)
	if a.Model != "" {
		place.standModel()
	}
	if area.Girth() > 12 || a.Kind == "waterfront" {
		d.lay(place)
	}
	if d.perTree > 0 {
		s.draft.Yards = append(s.draft.Yards, quarter.Yard{Setting: lot.Setting, Area: area, Kind: a.Kind, PerTree: d.perTree})
	}
}

// along returns the direction of the place's street, with the place on its left.
func (s *site) along() geom.Vec {
	if s.front.Length() > 0 {
		return s.front.Along()
	}
	return geom.MinRect(s.area[0]).Axis
}

// free returns the place less its buildings.
func (s *site) free() geom.Polygon {
	return geom.Subtract(geom.Region{s.area}, geom.Offset(s.solid, 2*geom.Metre, geom.Mitre)).Largest()
}

// surface covers the part of some shapes that lies in the place and is not yet covered.
func (s *site) surface(cover string, shapes ...geom.Region) {
	area := geom.Subtract(geom.Intersect(slices.Concat(shapes...), geom.Region{s.area}), s.laid)
	if len(area) > 0 {
		s.laid = append(s.laid, area...)
		s.draft.Plan.Surfaces = append(s.draft.Plan.Surfaces, plan.Surface{ID: s.ids.At(cover, area.Largest().Inside()), Area: area, Cover: cover})
	}
}

// propRadii is the metres of ground that each kind of prop blocks.
var propRadii = map[string]float64{"bench": 0.9, "lamp": 0.15, "grave": 0.5, "statue": 1.6, "fountain": 5, "swing": 2, "slide": 2, "goal": 1.5, "car": 1.1}

// prop stands something in the place, if there is room.
func (s *site) prop(kind string, at, facing geom.Vec) {
	radius := propRadii[kind]
	for _, p := range (geom.Box{Centre: at, Axis: facing, Length: 2 * radius, Width: 2 * radius}).Ring() {
		if !s.area.Contains(p) || s.solid.Contains(p) {
			return
		}
	}
	if !slices.ContainsFunc(s.draft.Plan.Props, func(other plan.Prop) bool { return other.At.Dist(at.Point()) < other.Radius+radius }) {
		prop := plan.Prop{ID: s.ids.At(kind, at.Point()), At: at.Point(), Kind: kind, Heading: street.HeadingOf(facing), Radius: radius}
		s.draft.Plan.Props = append(s.draft.Plan.Props, prop)
	}
}

// build adds a building, as often as the density says, with the place as its parcel where it has a side on a road.
func (s *site) build(b plan.Building) {
	middle := b.Outline.Largest().Inside()
	if !rng.New(s.Seed, "exists", quarter.Where(middle)).Chance(s.character(s.lot.Setting).Density) {
		return
	}
	b.ID, b.Name, b.Front = s.ids.At("building", middle), s.Name, s.along().Left().Scale(-1)
	b.Zone, b.District = quarter.ZoneOf(s.Quarter, s.lot.Setting).Name, s.q.At(middle).District
	if s.front.Length() > 0 {
		b.Parcel = s.ids.At("parcel", middle)
		s.draft.Plan.Parcels = append(s.draft.Plan.Parcels,
			plan.Parcel{ID: b.Parcel, Area: geom.Region{s.area}, Block: s.lot.Block, Cover: s.cover})
	}
	s.draft.Plan.Buildings, s.solid = append(s.draft.Plan.Buildings, b), append(s.solid, b.Outline...)
}

// standModel puts the place's model at its spot, or else at its middle.
func (s *site) standModel() {
	const variants = 1 << 10
	placement := plan.Placement{Heading: street.HeadingOf(s.along().Left().Scale(-1)), Scale: 1, Variant: s.random.Intn(variants)}
	if s.Heading != nil {
		placement.Heading = *s.Heading
	}
	room := geom.Subtract(geom.Region{s.area}, s.solid)
	for _, at := range [...]geom.Point{s.area.Inside(), *s.Spot} {
		placement.At = geom.Point{}
		placement.At = at.Sub(s.Measure.OutlineAt(placement).Bounds().Centre())
		if outline := geom.Union(s.Measure.OutlineAt(placement)); len(outline) > 0 && len(geom.Subtract(geom.Offset(outline, geom.Metre, geom.Bevel), room)) == 0 {
			s.build(plan.Building{Outline: outline, Use: "landmark", Model: s.Model, Placement: placement, Height: s.Measure.Max.Z})
			return
		}
	}
	if s.Path != "" {
		s.call.Warn(s.Homeless())
	}
}
