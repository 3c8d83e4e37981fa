package plan

// Tally holds the counts and sums that a reviewer looks at first.
type Tally struct {
	Counts     map[string]int // features by layer
	FloorArea  float64        // square metres: each outline times its floors
	RoadLength float64        // metres
	GreenArea  float64        // square metres of places under grass or wood
}

// Tally sums up a plan's features.
func (p Plan) Tally() Tally {
	t := Tally{Counts: map[string]int{}}
	for layer, list := range layers {
		t.Counts[string(layer)] = list.count(&p)
	}
	for i := range p.Buildings {
		t.FloorArea += p.Buildings[i].Outline.Area() * float64(p.Buildings[i].Floors)
	}
	for i := range p.Roads {
		t.RoadLength += p.Roads[i].Line.Length()
	}
	for _, place := range p.Places {
		if place.Cover == CoverGrass || place.Cover == CoverWood {
			t.GreenArea += place.Area.Area()
		}
	}
	return t
}

// Join adds another tally.
func (t *Tally) Join(other Tally) {
	if t.Counts == nil {
		t.Counts = map[string]int{}
	}
	for layer, count := range other.Counts {
		t.Counts[layer] += count
	}
	t.FloorArea, t.RoadLength, t.GreenArea = t.FloorArea+other.FloorArea, t.RoadLength+other.RoadLength, t.GreenArea+other.GreenArea
}
