package sources

import (
	"cmp"
	"fmt"
	"strings"

	"golang.org/x/image/colornames"

	"github.com/cityc/cityc/internal/dataset"
)

// byWord turns a table from a meaning to its words into one from each word to its meaning.
func byWord[T comparable](table map[T]string) map[string]T {
	meanings := map[string]T{}
	for meaning, words := range table {
		for word := range strings.FieldsSeq(words) {
			meanings[word] = meaning
		}
	}
	return meanings
}

// roofShapes gives the nearest of our roofs to each `roof:shape`.
var roofShapes = byWord(map[string]string{
	"flat":    "flat",
	"shed":    "skillion shed lean_to sawtooth",
	"gable":   "gabled gable pitched saltbox double_saltbox round gambrel gabled_height_moved",
	"hip":     "hipped hip half-hipped side_hipped side_half-hipped hipped-and-gabled crosspitched quadruple_saltbox",
	"pyramid": "pyramidal pyramid cone conical",
	"mansard": "mansard",
	"dome":    "dome onion",
})

var uses = byWord(map[string]string{
	"house":      "house detached semidetached_house terrace bungalow villa cabin farm hut shed garage garages carport static_caravan",
	"apartments": "apartments residential dormitory hotel",
	"commerce":   "commerce commercial retail supermarket kiosk",
	"office":     "office",
	"industry":   "industry industrial warehouse factory manufacture hangar barn farm_auxiliary greenhouse service storage_tank",
	"civic": "civic public government school university college kindergarten hospital museum library townhall theatre " +
		"train_station transportation fire_station police sports_hall sports_centre stadium",
	"landmark": "landmark church cathedral chapel mosque synagogue temple monastery place_of_worship castle palace tower",
})

// use returns what a building is for, or "" to leave that to its size.
func (s *source) use(it *item) string {
	kind := s.text(it, kindField)
	if s.tagged && s.Kind == "" {
		kind = it.Get("building")
	}
	return cmp.Or(uses[foldCase(kind)], uses[it.Get("amenity")])
}

// paints stand in for the pure colours that mappers name, since a red roof is not #ff0000.
var paints = map[string]string{
	"red": "#a8473a", "orange": "#cf8248", "yellow": "#e3cd84", "green": "#5c8468", "blue": "#5d7fa3",
	"brown": "#7d5a44", "pink": "#e0b4ab", "maroon": "#74352f", "black": "#333333", "white": "#f2f0ea",
}

// colour reads a CSS name or hexadecimal digits, and returns #rrggbb or "".
func colour(text string) string {
	if text == "" {
		return ""
	}
	first, _, _ := strings.Cut(text, ";")
	name := dataset.Plain(first)
	if named, known := colornames.Map[name]; known {
		return cmp.Or(paints[name], fmt.Sprintf("#%02x%02x%02x", named.R, named.G, named.B))
	}
	switch hexadecimal := strings.Trim(name, "0123456789abcdef") == ""; {
	case hexadecimal && len(name) == 3:
		return string([]byte{'#', name[0], name[0], name[1], name[1], name[2], name[2]})
	case hexadecimal && len(name) == 6:
		return "#" + name
	}
	return ""
}
