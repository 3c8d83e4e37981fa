package snapshot

import (
	"encoding/binary"
	"fmt"
	"math"
	"reflect"
	"strconv"

	"github.com/cityc/cityc/internal/codec"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
)

// DescribePlan returns a cell for each layer of the plan that one tile owns.
func DescribePlan(tile string, p plan.Plan) map[string]Cell {
	cells := map[string]Cell{}
	for _, layer := range plan.Layers {
		features := p.Features(layer)
		records := make([]Record, len(features))
		for i, feature := range features {
			records[i] = describeFeature(tile, feature)
		}
		cells[string(layer)] = NewCell(records)
	}
	return cells
}

func describeFeature(tile string, feature plan.Feature) Record {
	shape := feature.Shape()
	centre := shape.Bounds().Centre()
	fields := []Field{{FieldTile, tile}, {FieldAt, decimal(geom.Metres(centre.X)) + "," + decimal(geom.Metres(centre.Y))}}
	for _, attribute := range plan.Attributes(feature) {
		if number, isFloat := attribute.Value.(float64); isFloat {
			fields = append(fields, Field{attribute.Name, decimal(number)})
		} else {
			fields = append(fields, Field{attribute.Name, fmt.Sprint(attribute.Value)})
		}
	}
	if b, isBuilding := feature.(*plan.Building); isBuilding {
		fields = append(fields, buildingFields(b, centre)...)
	}
	switch {
	case len(shape.Area) > 0:
		fields = append(fields, Field{FieldArea, tenths(shape.Area.Area())}, Field{FieldShape, shapeDigest(shape, centre)})
	case len(shape.Line) > 0:
		fields = append(fields, Field{FieldLength, tenths(shape.Line.Length())}, Field{FieldShape, shapeDigest(shape, centre)})
	}
	if details := detailsOf(feature); details != nil {
		fields = append(fields, Field{FieldDetails, digest(details)})
	}
	return Record{feature.Key(), fields, &shape}
}

// buildingFields spells out what an edit can change, and the plan has no attribute for.
// The door is given from the building's centre, so that it does not change when the building moves.
func buildingFields(b *plan.Building, centre geom.Point) (fields []Field) {
	if b.Door != (geom.Point{}) {
		door := b.Door.Sub(centre).Vec()
		fields = append(fields, Field{"door", tenths(door.X) + "," + tenths(door.Y)})
	}
	if b.Front != (geom.Vec{}) {
		fields = append(fields, Field{"front", decimal(math.Mod(360+math.Round(math.Atan2(b.Front.X, b.Front.Y)*180/math.Pi), 360))})
	}
	if b.Placement.Scale != 0 {
		fields = append(fields, Field{"scale", decimal(math.Round(1000*b.Placement.Scale) / 1000)})
	}
	if len(b.Parts) > 0 {
		fields = append(fields, Field{"parts", strconv.Itoa(len(b.Parts))})
	}
	return fields
}

func decimal(number float64) string { return strconv.FormatFloat(number, 'f', -1, 64) }
func tenths(number float64) string  { return strconv.FormatFloat(number, 'f', 1, 64) }

func shapeDigest(shape plan.Shape, centre geom.Point) string {
	var encoded []byte
	chain := func(points []geom.Point) {
		encoded = binary.AppendVarint(encoded, int64(len(points)))
		for _, p := range points {
			encoded = binary.AppendVarint(binary.AppendVarint(encoded, p.X-centre.X), p.Y-centre.Y)
		}
	}
	chain(shape.Line)
	for _, polygon := range shape.Area {
		for _, ring := range polygon {
			chain(ring)
		}
	}
	return digest(encoded)
}

// notDetails are fields that the record shows otherwise, or that only led to the feature's other values.
var notDetails = map[string]bool{"ID": true, "At": true, "Area": true, "Line": true, "Outline": true, "FloorRange": true}

// detailsOf encodes the fields that are no attributes. It leaves out those at
// zero, so that a field added in a later release changes no earlier digest.
func detailsOf(feature plan.Feature) []byte {
	var details []byte
	value := reflect.ValueOf(feature).Elem()
	for i := range value.NumField() {
		if field := value.Type().Field(i); field.Tag == "" && field.IsExported() && !notDetails[field.Name] && !value.Field(i).IsZero() {
			details = append(append(details, field.Name...), codec.Marshal(value.Field(i).Interface())...)
		}
	}
	return details
}
