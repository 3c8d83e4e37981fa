package sources

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
)

var covers = byWord(map[string]string{
	plan.CoverGrass:   "park garden grass cemetery",
	plan.CoverWood:    "forest",
	plan.CoverField:   "farmland",
	plan.CoverSand:    "beach playground",
	plan.CoverEarth:   "bare",
	plan.CoverPitch:   "sports",
	plan.CoverPaving:  "square pier",
	plan.CoverAsphalt: "parking",
	plan.CoverYard:    "school residential commercial industrial",
})

// places returns parks and land use. Where two overlap, the smaller keeps the ground.
func (s *source) places() []plan.Place {
	var drawn []plan.Place
	for it := range s.each(plan.Places) {
		if area := s.surface(it, nil); len(area) > 0 {
			kind := s.placeKind(it)
			drawn = append(drawn, plan.Place{ID: it.id, Area: area, Name: s.text(it, nameField), Kind: kind, Cover: covers[kind]})
		}
	}
	sizes := make([]float64, len(drawn))
	for i, place := range drawn {
		sizes[i] = place.Area.Area()
	}
	neighbours := newIndex(len(drawn), func(i int) geom.Rect { return drawn[i].Area.Bounds() })
	var places []plan.Place
	for i, place := range drawn {
		var smaller geom.Region
		for _, j := range neighbours.near(place.Area.Bounds()) {
			if sizes[j] < sizes[i] || sizes[j] == sizes[i] && j < i {
				smaller = append(smaller, drawn[j].Area...)
			}
		}
		if smaller != nil {
			place.Area = withoutSlivers(subtract(place.Area, smaller))
		}
		if len(place.Area) > 0 {
			places = append(places, place)
		}
	}
	return places
}

func withoutSlivers(region geom.Region) geom.Region {
	return slices.DeleteFunc(region, func(polygon geom.Polygon) bool { return polygon.Area() < 1 })
}

// placeKind reads tags, or else an attribute that holds one of our kinds or a value of OpenStreetMap's.
func (s *source) placeKind(it *item) string {
	stated := foldCase(s.text(it, kindField))
	if kind := placeOfTags(it.Feature); kind != "" && s.Kind == "" {
		return kind
	} else if covers[stated] != "" {
		return stated
	}
	return cmp.Or(placeKinds["landuse="+stated], placeKinds["leisure="+stated], placeKinds["natural="+stated], "park")
}

func (s *source) parcels() (parcels []plan.Parcel) {
	for it := range s.each(plan.Parcels) {
		if area := s.whole(it); area != nil {
			parcels = append(parcels, plan.Parcel{ID: it.id, Area: area, Cover: plan.CoverYard})
		}
	}
	return parcels
}

func (s *source) land() (land []plan.Landmass) {
	for it := range s.each(plan.Land) {
		if area := s.clip(s.area(it)); len(area) > 0 {
			land = append(land, plan.Landmass{ID: it.id, Area: area})
		}
	}
	return land
}

func (s *source) districts() (districts []plan.District) {
	for it := range s.each(plan.Districts) {
		if area := s.clip(s.area(it)); len(area) > 0 {
			name := cmp.Or(s.text(it, nameField), strings.TrimPrefix(it.id, s.name+"/"))
			districts = append(districts, plan.District{ID: it.id, Area: area, Name: name})
		}
	}
	return districts
}
