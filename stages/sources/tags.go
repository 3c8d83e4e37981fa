package sources

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cityc/cityc/internal/dataset"
	"github.com/cityc/cityc/internal/plan"
)

const osmCredit = "© OpenStreetMap contributors, under the Open Database License: https://www.openstreetmap.org/copyright"

// Kinds of feature that only go into making others.
const (
	buildingParts plan.Layer = "building parts"
	coastlines    plan.Layer = "coastlines"
	waterways     plan.Layer = "waterways"
)

var offeredAs = map[plan.Layer]plan.Layer{buildingParts: plan.Buildings, coastlines: plan.Waters, waterways: plan.Waters}

func has(f *dataset.Feature, key string) bool {
	value := f.Get(key)
	return value != "" && value != "no" && value != "false" && value != "0"
}

func underground(f *dataset.Feature) bool {
	return f.Get("location") == "underground" || f.Get("parking") == "underground" && !has(f, "building") || has(f, "tunnel")
}

// layerOfTags returns what a feature is, or "" for what a city does not show. An
// export may hold a closed way both as a polygon and as a line; then only the polygon is an area.
func layerOfTags(f *dataset.Feature, polygonsApart bool) plan.Layer {
	if len(f.Paths) > 0 && f.Paths[0].Kind == dataset.Points {
		if f.Get("natural") == "tree" {
			return plan.Trees
		}
		return ""
	}
	if f.Get("area") != "no" && (f.Cut || slices.ContainsFunc(f.Paths, dataset.Path.Closed)) {
		if layer := layerOfArea(f); layer != "" && polygonsApart && !isPolygon(*f) {
			return ""
		} else if layer != "" {
			return layer
		}
	}
	switch {
	case isPolygon(*f):
		return ""
	case f.Get("natural") == "coastline":
		return coastlines
	case has(f, "building") && f.Get("area") != "no" && !sunken(f):
		return plan.Buildings // to be counted as unclosed
	case strings.HasPrefix(f.ID, "relation/") || f.Get("area") == "yes":
		return ""
	case f.Get("natural") == "tree_row":
		return plan.Trees
	case isRoad(f):
		return plan.Roads
	case waterwayWidths[f.Get("waterway")] > 0 && !underground(f):
		return waterways
	}
	return ""
}

// sunken is true of a building that shows nothing above the ground.
func sunken(f *dataset.Feature) bool {
	return f.Get("location") == "underground" || strings.HasPrefix(f.Get("layer"), "-") && !has(f, "height") && !has(f, "building:levels")
}

func layerOfArea(f *dataset.Feature) plan.Layer {
	switch {
	case has(f, "building") && !sunken(f):
		return plan.Buildings
	case has(f, "building:part") && !sunken(f):
		return buildingParts
	case has(f, "building") || has(f, "building:part") || underground(f) || has(f, "indoor") || f.Get("natural") == "coastline":
		return ""
	case waterKind(f) != "":
		return plan.Waters
	case placeOfTags(f) != "":
		return plan.Places
	case has(f, "name") && (f.Get("boundary") == "administrative" || slices.Contains([]string{"suburb", "quarter", "neighbourhood"}, f.Get("place"))):
		return plan.Districts
	}
	return ""
}

var waterKinds = byWord(map[string]string{
	"sea":   "sea ocean harbour lagoon",
	"river": "river canal stream riverbank dock lock moat",
})

// waterKind returns sea, river or lake, or "" for dry land.
func waterKind(f *dataset.Feature) string {
	if f.Get("natural") == "water" || f.Get("landuse") == "reservoir" || f.Get("waterway") == "riverbank" || f.Get("waterway") == "dock" {
		return cmp.Or(waterKinds[f.Get("water")], waterKinds[f.Get("waterway")], "lake")
	}
	return ""
}

// placeKinds gives the kind of place for each tag.
var placeKinds = byWord(map[string]string{
	"park":        "leisure=park leisure=common leisure=dog_park landuse=village_green landuse=recreation_ground",
	"garden":      "leisure=garden landuse=flowerbed",
	"grass":       "landuse=grass landuse=meadow landuse=greenfield natural=grassland natural=heath natural=wetland leisure=golf_course",
	"forest":      "landuse=forest natural=wood natural=scrub",
	"farmland":    "landuse=farmland landuse=orchard landuse=vineyard landuse=allotments landuse=plant_nursery",
	"cemetery":    "landuse=cemetery amenity=grave_yard",
	"beach":       "natural=beach natural=sand",
	"bare":        "natural=bare_rock natural=scree landuse=quarry landuse=construction landuse=brownfield landuse=landfill landuse=railway",
	"sports":      "leisure=pitch",
	"playground":  "leisure=playground",
	"square":      "place=square amenity=marketplace highway=pedestrian highway=footway",
	"pier":        "man_made=pier man_made=breakwater man_made=quay",
	"parking":     "amenity=parking",
	"school":      "amenity=school amenity=university amenity=college amenity=kindergarten",
	"residential": "landuse=residential",
	"commercial":  "landuse=commercial landuse=retail",
	"industrial":  "landuse=industrial landuse=port landuse=garages",
})

func placeOfTags(f *dataset.Feature) string {
	for _, key := range []string{"man_made", "leisure", "amenity", "place", "natural", "landuse", "highway"} {
		// A closed way is a loop of road unless it says otherwise.
		if value := f.Get(key); value != "" && (key != "highway" || has(f, "area") || strings.HasPrefix(f.ID, "relation/")) {
			if kind := placeKinds[key+"="+value]; kind != "" {
				return kind
			}
		}
	}
	return ""
}
