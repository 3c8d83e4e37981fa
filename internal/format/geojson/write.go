package geojson

import (
	"encoding/json"
	"strconv"

	"github.com/cityc/cityc/internal/crs"
	"github.com/cityc/cityc/internal/format/decimal"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
)

// A feature collection is its opening, runs of features with a separator between them, and its closing.
const (
	CollectionOpening   = `{"type":"FeatureCollection","features":[`
	CollectionSeparator = ","
	CollectionClosing   = "\n]}\n"
)

// AppendFeatures appends features as RFC 7946 has them, each on a line of its own.
func AppendFeatures(text []byte, features []plan.Feature, frame crs.Frame) []byte {
	for i, feature := range features {
		if i > 0 {
			text = append(text, CollectionSeparator...)
		}
		text = appendJSON(append(text, "\n"+`{"type":"Feature","id":`...), feature.Key())
		text = append(text, `,"properties":{`...)
		for k, attribute := range plan.Attributes(feature) {
			text = append(strconv.AppendQuote(appendComma(text, k), attribute.Name), ':')
			text = appendJSON(text, attribute.Value)
		}
		text = append(appendShape(append(text, `},"geometry":`...), feature.Shape(), frame), '}')
	}
	return text
}

// appendJSON appends an attribute's value. JSON has only null for a number that is not finite.
func appendJSON(text []byte, value any) []byte {
	encoded, err := json.Marshal(value)
	if err != nil {
		return append(text, "null"...)
	}
	return append(text, encoded...)
}

func appendComma(text []byte, index int) []byte {
	if index > 0 {
		return append(text, ',')
	}
	return text
}

func appendList[T any](text []byte, items []T, appendItem func([]byte, T) []byte) []byte {
	text = append(text, '[')
	for i, item := range items {
		text = appendItem(appendComma(text, i), item)
	}
	return append(text, ']')
}

func appendShape(text []byte, shape plan.Shape, frame crs.Frame) []byte {
	position := func(text []byte, p geom.Point) []byte {
		const decimals = 9 // a tenth of a millimetre
		lat, lon := frame.ToGeo(p.Vec())
		text = decimal.Fixed(append(text, '['), lon, decimals)
		return append(decimal.Fixed(append(text, ','), lat, decimals), ']')
	}
	ring := func(text []byte, r geom.Ring) []byte {
		text = appendList(text, r, position)
		return append(position(append(text[:len(text)-1], ','), r[0]), ']')
	}
	polygon := func(text []byte, p geom.Polygon) []byte { return appendList(text, p, ring) }
	open := func(kind string) []byte { return append(text, `{"type":"`+kind+`","coordinates":`...) }
	switch {
	case len(shape.Area) > 1:
		text = appendList(open("MultiPolygon"), shape.Area, polygon)
	case len(shape.Area) == 1:
		text = polygon(open("Polygon"), shape.Area[0])
	case len(shape.Line) > 0:
		text = appendList(open("LineString"), shape.Line, position)
	default:
		text = position(open("Point"), shape.Point)
	}
	return append(text, '}')
}
