package sources

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/cityc/cityc/internal/dataset"
)

// hasTags reports whether a file is OpenStreetMap's, or an export of it: one
// with its ids, or with its tags on both buildings and other things.
func (s *source) hasTags(set *dataset.Dataset) bool {
	if set.Format == dataset.OSM {
		return true
	}
	if s.As != "" && !slices.Contains(taggedLayers, s.As) {
		return false
	}
	buildings, others := false, false
	for i := range set.Features {
		f := &set.Features[i]
		if len(f.Attributes) == 0 {
			continue
		}
		building := f.Get("building")
		if building == "" && !others {
			others = isRoad(f) || placeOfTags(f) != "" || waterKind(f) != ""
		}
		exported := strings.HasPrefix(f.ID, "way/") || strings.HasPrefix(f.Get("@id"), "way/") || f.Get("osm_way_id") != "" ||
			building == "" && f.Get("osm_id") != ""
		if buildings = buildings || building == "yes"; buildings && others || exported && (has(f, "building") || has(f, "highway")) {
			return true
		}
	}
	return false
}

func isPolygon(f dataset.Feature) bool { return len(f.Paths) > 0 && f.Paths[0].Kind == dataset.Outline }

var (
	packedTag = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`"((?:[^"\\]|\\.)*)"=>"((?:[^"\\]|\\.)*)"`) })
	unescaped = strings.NewReplacer(`\"`, `"`, `\\`, `\`)
)

// spellOutTags makes attributes of the tags that GDAL and QGIS pack into one, as "key"=>"value" pairs.
func spellOutTags(features []dataset.Feature) {
	for i := range features {
		f := &features[i]
		if packed := f.Get("other_tags"); packed != "" {
			f.Attributes = slices.Clip(slices.DeleteFunc(f.Attributes, func(a dataset.Attribute) bool { return a.Name == "other_tags" }))
			for _, pair := range packedTag().FindAllStringSubmatch(packed, -1) {
				f.Attributes = append(f.Attributes, dataset.Attribute{Name: unescaped.Replace(pair[1]), Value: unescaped.Replace(pair[2])})
			}
		}
	}
}
