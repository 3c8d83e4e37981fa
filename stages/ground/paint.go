package ground

import (
	"cmp"
	"maps"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/street"
)

// paint covers the canvas from the bottom up.
func (t *tile) paint(near plan.Plan) {
	t.layer(covers[t.Cover]) // the first class, which bare canvas has
	t.paintPlots(near.Blocks, near.Parcels)
	for _, shore := range t.side.Waters {
		if rim, has := rims[shore.Water.Shore]; has {
			t.layer(rim)
			t.canvas.Fill(shore.Rim)
		}
	}
	slices.SortStableFunc(near.Places, func(a, b plan.Place) int { return cmp.Compare(b.Area.Area(), a.Area.Area()) })
	for _, place := range near.Places {
		t.cover(place.Cover, place.Area)
	}
	for _, paint := range [...]bool{false, true} {
		for _, patch := range near.Surfaces {
			if (patch.Cover == plan.CoverPaint) == paint && (!paint || t.Level == mesh.Full) {
				t.cover(patch.Cover, patch.Area)
			}
		}
	}
	t.paintAbutments()
	t.paintWater()
	for _, place := range near.Places {
		if place.Kind == "pier" {
			t.cover(place.Cover, place.Area)
		}
	}
	t.paintRoads(street.NewNetwork(near.Roads))
}

func (t *tile) cover(name string, area geom.Region) {
	if s, known := covers[name]; known {
		t.layer(s)
		t.canvas.Fill(area)
	}
}

// paintPlots paints the blocks, and then the parcels that differ from their blocks.
func (t *tile) paintPlots(blocks []plan.Block, parcels []plan.Parcel) {
	coverOf, byCover := map[string]string{}, map[string]geom.Region{}
	flush := func() { // neither blocks nor parcels overlap each other, so a cover needs one layer
		for _, name := range slices.Sorted(maps.Keys(byCover)) {
			t.cover(name, byCover[name])
		}
		clear(byCover)
	}
	for _, block := range blocks {
		coverOf[block.ID], byCover[block.Cover] = block.Cover, append(byCover[block.Cover], block.Area...)
	}
	flush()
	for _, parcel := range parcels {
		if parcel.Cover != coverOf[parcel.Block] {
			byCover[parcel.Cover] = append(byCover[parcel.Cover], parcel.Area...)
		}
	}
	flush()
}

func (t *tile) paintWater() {
	for i := range t.side.Waters {
		shore := &t.side.Waters[i]
		open := shore.Water.Area
		if bank, has := banks[shore.Water.Shore]; has {
			bank.shore, open = shore, shore.Open
			t.layer(bank)
			t.canvas.Fill(shore.Water.Area)
		}
		t.layer(surface{material: &waterMaterial, shore: shore})
		t.canvas.Fill(open)
	}
}

// paintAbutments lowers the ground wherever a deck is close above it.
func (t *tile) paintAbutments() {
	const low = 0.6
	t.layer(abutment)
	for _, deck := range t.decks {
		for i := 1; i < len(deck.Stations); i++ {
			a, b := deck.Stations[i-1], deck.Stations[i]
			if min(a.Gap, b.Gap) < low {
				t.canvas.FillRing(geom.Hull([]geom.Point{
					a.Left.Flat().Point(), a.Right.Flat().Point(), b.Left.Flat().Point(), b.Right.Flat().Point(),
				}))
			}
		}
	}
}
