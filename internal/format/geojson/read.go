// Package geojson reads and writes GeoJSON (RFC 7946).
package geojson

import (
	"math"
	"strings"

	"github.com/cityc/cityc/internal/dataset"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/geom"
)

// Read reads feature collections, features or geometries: alone, in an array,
// or one after another (RFC 8142). Keys may come in any order and letter case,
// and the `crs` of the 2008 specification is kept. The error is a diag.Diagnostic.
func Read(text string) (dataset.Dataset, error) {
	r := &reader{scanner: scanner{text: text}, set: dataset.Dataset{Format: dataset.GeoJSON}}
	r.set.Features = make([]dataset.Feature, 0, strings.Count(text, `geometry"`))
	for next := r.peek(); next != 0; next = r.peek() {
		switch next {
		case '{':
			r.feature()
		case '[':
			r.array(r.feature)
		case ',':
			r.at++
		default:
			r.fail("an object")
		}
	}
	if r.fault == nil && !r.recognised {
		r.fault = diag.New("unknown-format", "the file is JSON, but neither GeoJSON nor the answer to an Overpass query").
			Fix("convert TopoJSON, Esri JSON and the like, as with `ogr2ogr -f GeoJSON`")
	}
	return r.set, r.fault
}

type reader struct {
	scanner
	set        dataset.Dataset
	recognised bool
	points     arena[geom.Vec]
	paths      arena[dataset.Path]
	attributes arena[dataset.Attribute]
}

// shapes gives the kind of path in each type of geometry.
var shapes = map[string]dataset.Kind{
	"polygon": dataset.Outline, "multipolygon": dataset.Outline,
	"linestring": dataset.Line, "multilinestring": dataset.Line,
	"point": dataset.Points, "multipoint": dataset.Points,
}

// feature reads an object that stands where a feature may: also a collection or a bare geometry.
func (r *reader) feature() {
	var id, kind string
	collection := false
	r.object(func(key string) {
		switch key = strings.ToLower(key); key {
		case "id":
			id = r.scalar()
		case "properties":
			r.object(r.property)
		case "geometry":
			r.geometry()
		case "features":
			collection, r.recognised = true, r.recognised || r.emptyArray()
			r.attributes.take()
			r.array(r.feature)
		case "crs":
			r.crs()
		case "attribution", "copyright", "licence", "license":
			r.set.Attribution = max(r.set.Attribution, r.scalar())
		default:
			r.geometryMember(key, &kind)
		}
	})
	r.settle(0, kind)
	feature := dataset.Feature{ID: id, Attributes: r.attributes.take(), Paths: r.paths.take()}
	if !collection && (len(feature.Paths) > 0 || strings.EqualFold(kind, "feature")) {
		r.set.Features, r.recognised = append(r.set.Features, feature), true
	}
}

func (r *reader) emptyArray() bool {
	return r.peek() == '[' && strings.HasPrefix(strings.TrimSpace(r.text[r.at+1:]), "]")
}

func (r *reader) property(name string) {
	if name == "tags" && r.peek() == '{' { // as some converters nest OpenStreetMap's
		r.object(r.property)
	} else {
		r.attributes.add(dataset.Attribute{Name: name, Value: r.scalar()})
	}
}

// crs reads a name, or a member such as {"type": "name", "properties": {"name": …}}.
func (r *reader) crs() {
	if r.peek() == '"' {
		r.set.CRS = r.quoted()
		return
	}
	r.object(func(key string) {
		switch strings.ToLower(key) {
		case "properties":
			r.crs()
		case "name", "code", "href":
			r.set.CRS = r.scalar()
		default:
			r.skip()
		}
	})
}

func (r *reader) geometry() {
	first, kind := len(r.paths.open()), ""
	r.object(func(key string) { r.geometryMember(strings.ToLower(key), &kind) })
	r.settle(first, kind)
}

func (r *reader) geometryMember(key string, kind *string) {
	switch key {
	case "type":
		*kind = r.scalar()
	case "coordinates":
		r.coordinates(dataset.Outline)
		r.endPath(dataset.Outline)
	case "geometries":
		r.array(r.geometry)
	case "crs":
		r.crs()
	default:
		r.skip()
	}
}

// coordinates reads arrays of any depth as rings, since the type may come later.
// It leaves the point of a position open, for the array around it to end.
func (r *reader) coordinates(kind dataset.Kind) {
	if r.peek() != '[' {
		r.skip()
		return
	}
	more := r.enter(']')
	if more && r.peek() != '[' {
		position := [2]float64{math.NaN(), math.NaN()}
		for axis := 0; more; axis, more = axis+1, r.more(']') {
			r.peek()
			if value := r.number(); axis < len(position) {
				position[axis] = value
			}
		}
		r.points.add(geom.Vec{X: position[0], Y: position[1]})
		return
	}
	for within := dataset.Outline; more; within, more = dataset.Inner, r.more(']') {
		r.coordinates(within)
	}
	r.endPath(kind)
}

func (r *reader) endPath(kind dataset.Kind) {
	if points := r.points.take(); len(points) > 0 {
		r.paths.add(dataset.Path{Kind: kind, Points: points})
	}
}

// settle gives a geometry's paths their kind, once its type is known.
func (r *reader) settle(first int, kind string) {
	if paths := r.paths.open(); first < len(paths) && kind != "Feature" && kind != "Polygon" && kind != "MultiPolygon" {
		if shape := shapes[strings.ToLower(kind)]; shape != dataset.Outline {
			for i := first; i < len(paths); i++ {
				paths[i].Kind = shape
			}
		}
	}
}
