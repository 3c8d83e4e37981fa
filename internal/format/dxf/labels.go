package dxf

import (
	"strconv"
	"strings"

	"github.com/cityc/cityc/internal/dataset"
)

// BareNumber is the attribute for a label that does not say what it counts.
const BareNumber = "label"

var (
	heightLabel = pattern(`(?i)^(?:h|ht|hmax|height|hauteur|altura|höhe|y[uü]kseklik)\s*[=:.]?\s*(\d.*)$`)
	floorsLabel = pattern(`(?i)^(?:(\d+)\s*(?:f|fl|floors?|stor(?:e?y|eys|ies)|levels?|k|kat|katl[ıi]|[eé]tages?|plantas?|geschosse)\.?` +
		`|(?:floors?|stor(?:eys|ies)|levels?|kat)\s*[=:]?\s*(\d+))$`)
	upperFloorsLabel = pattern(`(?i)^(?:g|gf|z|r|pb|eg)\s*\+\s*(\d{1,3})$`) // a ground floor and so many more
)

// labelAttributes reads each line of a text as a height, a number of floors, a bare number, or else a name.
func labelAttributes(text string) (attributes []dataset.Attribute) {
	for line := range strings.Lines(text) {
		attribute := dataset.Attribute{Name: "name", Value: strings.TrimSpace(line)}
		_, unit, _ := dataset.Number(attribute.Value)
		if _, isLength := dataset.Length(attribute.Value, 1); isLength && unit == "" {
			attribute.Name = BareNumber
		} else if isLength {
			attribute.Name = "height"
		} else if match := heightLabel().FindStringSubmatch(attribute.Value); match != nil {
			attribute = dataset.Attribute{Name: "height", Value: match[1]}
		} else if match := floorsLabel().FindStringSubmatch(attribute.Value); match != nil {
			attribute = dataset.Attribute{Name: "floors", Value: match[1] + match[2]}
		} else if match := upperFloorsLabel().FindStringSubmatch(attribute.Value); match != nil {
			upper, _ := strconv.Atoi(match[1]) // the pattern makes it a number
			attribute = dataset.Attribute{Name: "floors", Value: strconv.Itoa(upper + 1)}
		}
		if attribute.Value != "" {
			attributes = append(attributes, attribute)
		}
	}
	return attributes
}

func statesHeight(f *dataset.Feature) bool {
	return f.Get("height") != "" || f.Get("floors") != "" || f.Get(BareNumber) != ""
}
