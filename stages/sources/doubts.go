package sources

import (
	"math"
	"slices"
	"strings"

	"github.com/cityc/cityc/internal/dataset"
	"github.com/cityc/cityc/internal/plan"
)

// heightWords are found in the names of attributes that may say how tall a building is, as dataset.Plain writes them.
var heightWords = []string{"height", "hauteur", "hoehe", "hoogte", "altura", "yukseklik", "numfloor", "storey", "stories", "geschoss", "etage"}

// doubtHeights warns where buildings may come out at other heights than the file means.
func (s *source) doubtHeights() {
	const sample = 100
	for i := 0; i < len(s.items) && !s.tagged; i += 1 + len(s.items)/sample {
		if it := &s.items[i]; it.layer == plan.Buildings && (s.doubtFeet(it) || s.doubtName(it)) {
			return
		}
	}
}

func (s *source) doubtFeet(it *item) bool {
	name, text := s.attribute(it, heightField)
	value, rest, _ := dataset.Number(text)
	doubtful := value > 0 && rest == "" && s.HeightUnits == "" && !s.inFeet[name] && math.Abs(s.unit-dataset.Units["ft"]) < 1e-4
	if doubtful {
		s.warn(s.problem("guessed-units", "the coordinates are in feet, but heights such as %g were taken for metres", value).
			Fix(`state heightUnits: "ft", or "m" to accept this`))
	}
	return doubtful
}

func (s *source) doubtName(it *item) bool {
	if s.fields[heightField] != nil || s.fields[floorsField] != nil || it.Rise > 0 {
		return false
	}
	for _, attribute := range it.Attributes {
		plain := dataset.Plain(attribute.Name)
		if value, _, _ := dataset.Number(attribute.Value); value > 0 && !slices.Contains(s.fields[minHeightField], attribute.Name) &&
			slices.ContainsFunc(heightWords, func(word string) bool { return strings.Contains(plain, word) }) {
			s.warn(s.problem("unread-height", "the buildings' heights are made up, although the attribute %.40q may hold them", attribute.Name).
				Fix("name it in `height` or `floors`"))
			return true
		}
	}
	return false
}
