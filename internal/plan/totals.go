package plan

// Totals are the sums that a reviewer looks at first.
type Totals struct {
	Buildings  int
	FloorArea  float64 // square metres: each outline times its floors
	RoadLength float64 // metres
	GreenArea  float64 // square metres of places under grass or wood
}

// Join adds other totals.
func (t *Totals) Join(other Totals) {
	*t = Totals{t.Buildings + other.Buildings, t.FloorArea + other.FloorArea, t.RoadLength + other.RoadLength, t.GreenArea + other.GreenArea}
}

// Add sums up a plan's features.
func (t *Totals) Add(p Plan) {
	t.Buildings += len(p.Buildings)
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
}
