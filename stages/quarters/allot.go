package quarters

import (
	"cmp"
	"maps"
	"slices"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/quarter"
	"github.com/cityc/cityc/internal/rng"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/internal/stage"
)

// standardPlaces begins with the list of Şahinoğlu (2019). The rest grow in number with the city.
var standardPlaces = []request{
	{name: "central park", Place: spec.Place{Kind: "garden", Zone: quarter.Centre, Central: true, Size: &[2]float64{80, 62}}},
	{name: "police headquarters", Place: spec.Place{Kind: "civic", Zone: quarter.Centre}},
	{name: "central school", Place: spec.Place{Kind: "school", Zone: quarter.Centre}},
	{name: "school", Place: spec.Place{Kind: "school", Zone: quarter.Apartments}},
	{name: "hospital", Place: spec.Place{Kind: "hospital", Zone: quarter.Apartments}},
	{name: "police station", Place: spec.Place{Kind: "civic", Zone: quarter.Apartments}},
	{name: "park", Place: spec.Place{Kind: "park", Zone: quarter.Apartments}},
	{name: "suburban police station", Place: spec.Place{Kind: "civic", Zone: quarter.Suburb}},
	{name: "suburban school", Place: spec.Place{Kind: "school", Zone: quarter.Suburb}},
	{name: "suburban park", Place: spec.Place{Kind: "park", Zone: quarter.Suburb, Count: new(2)}},
	{name: "square", Place: spec.Place{Kind: "square", Zone: quarter.Centre, PerQuarter: 0.45}},
	{name: "market square", Place: spec.Place{Kind: "square", Zone: quarter.OldTown, PerQuarter: 0.7}},
	{name: "car park", Place: spec.Place{Kind: "parking", Zone: quarter.Apartments, PerQuarter: 0.25}},
	{name: "neighbourhood park", Place: spec.Place{Kind: "park", PerQuarter: 0.25}},
	{name: "sports ground", Place: spec.Place{Kind: "sports", Zone: quarter.Suburb, PerQuarter: 0.2}},
}

// sizes is the least length and width of each kind of place, in metres.
var sizes = map[string][2]float64{
	"park": {55, 42}, "garden": {50, 42}, "square": {30, 24}, "parking": {38, 30}, "sports": {72, 48},
	"school": {58, 50}, "hospital": {72, 54}, "civic": {38, 34}, "wood": {70, 50}, "cemetery": {60, 42},
}

// allot gives each public place to the fitting quarters of lowest hash.
func (c *city) allot(quarters []*quarter.Quarter) error {
	models, requests := maps.Collect(stage.Each[plan.ModelSize](c.call, "models")), c.requests()
	for _, standard := range standardPlaces {
		if _, replaced := c.Places[standard.name]; c.StandardPlaces && c.invents() && !replaced {
			requests = append(requests, standard)
		}
	}
	for _, r := range requests {
		a := quarter.Allotment{Place: r.Place, Name: r.name, Path: r.path, District: r.district, Standard: r.path == "",
			Need: sizes[r.Kind], Measure: models[r.Model]}
		if r.Model != "" {
			if len(a.Measure.Outline) == 0 {
				return r.fault(diag.New("unknown-model", "the model %q does not stand on the ground", r.Model).
					Fix("give it a part that reaches down to its origin"), "model")
			}
			const apron = 3.5 // metres on each side
			side := 2*a.Reach() + 2*apron
			a.Need = [2]float64{side, side}
		}
		if r.Size != nil {
			a.Need = [2]float64{max(r.Size[0], r.Size[1]), min(r.Size[0], r.Size[1])}
		}
		if r.Area == nil {
			c.spread(a, quarters)
		} else if r.Model != "" {
			c.pin(a, quarters)
		}
	}
	return nil
}

// pin hands a drawn place's model to the quarter that holds the place's middle.
func (c *city) pin(a quarter.Allotment, quarters []*quarter.Quarter) {
	a.Spot = new(geom.Repair(spec.Locals(a.Area)).Largest().Inside())
	if i := slices.IndexFunc(quarters, func(q *quarter.Quarter) bool { return q.Area.Contains(*a.Spot) }); i >= 0 {
		quarters[i].Allotted = append(quarters[i].Allotted, a)
	}
}

func (c *city) spread(a quarter.Allotment, quarters []*quarter.Quarter) {
	const ample = 9 // times its area; in a quarter with less, the streets may leave it no block
	fitting := slices.DeleteFunc(slices.Clone(quarters), func(q *quarter.Quarter) bool { return !c.fits(q, a) })
	rank := func(q *quarter.Quarter) float64 {
		if centre := c.zoning.Centres[0].At.Local; a.Central {
			if q.Area.Contains(centre) {
				return 0
			}
			return q.Area.Largest()[0].Loop().Dist(centre.Vec()) + q.Area.Largest().Inside().Dist(centre)/4
		}
		draw := rng.New(c.Seed, "allot "+a.Name, q.ID).Float()
		if c.room(q, a) < ample*a.Need[0]*a.Need[1] {
			return 1 + draw
		}
		return draw
	}
	slices.SortStableFunc(fitting, func(p, q *quarter.Quarter) int { return cmp.Compare(rank(p), rank(q)) })
	count := 0
	if a.Count != nil {
		count = *a.Count
	} else if a.PerQuarter == 0 {
		count = 1
	}
	if len(fitting) == 0 && a.Path != "" && float64(count)+a.PerQuarter > 0 {
		c.call.Warn(a.Homeless())
	}
	for i := 0; i < count && len(fitting) > 0; i++ {
		fitting[i%len(fitting)].Allotted = append(fitting[i%len(fitting)].Allotted, a)
	}
	a.Path = "" // a quarter that cannot fit its share goes without
	for _, q := range fitting {
		for range int(a.PerQuarter + rng.New(c.Seed, "share "+a.Name, q.ID).Float()) {
			q.Allotted = append(q.Allotted, a)
		}
	}
}

// fits reports whether a quarter has room for a place. The standard places
// together take only a share of it, so that a small town is not all parks and schools.
func (c *city) fits(q *quarter.Quarter, a quarter.Allotment) bool {
	const roomy, share = 2, 0.16 // times its area that a quarter must offer
	need := a.Need[0] * a.Need[1]
	taken := need
	for _, other := range q.Allotted {
		if other.Standard {
			taken += other.Need[0] * other.Need[1]
		}
	}
	return c.room(q, a) >= roomy*need && (!a.Standard || a.Central || taken <= share*q.Area.Area())
}

// room estimates the square metres of a quarter that suit a place. Only a
// district's own places, and those that ask for its zone, heed districts.
func (c *city) room(q *quarter.Quarter, a quarter.Allotment) float64 {
	if q.Open {
		return 0
	}
	found, known := c.surveys[q.ID]
	if !known {
		closed, points := slices.Concat(q.Reserved(), q.Waterfront), quarter.Samples(q.Area.Largest())
		for _, p := range points {
			if !closed.Contains(p) {
				found.free = append(found.free, q.At(p))
			}
		}
		found.each = q.Area.Area() / float64(len(points))
		c.surveys[q.ID] = found
	}
	suitable := 0.0
	for _, setting := range found.free {
		if a.Standard {
			setting.District = ""
		}
		if a.Suits(c.Quarter, setting, c.character(setting)) {
			suitable += found.each
		}
	}
	return suitable
}

// survey is a quarter's free ground, as points that each stand for some square metres.
type survey struct {
	free []quarter.Setting
	each float64
}
