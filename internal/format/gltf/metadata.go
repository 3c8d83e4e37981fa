package gltf

import (
	"encoding/binary"
	"math"
)

// Metadata describes features, by EXT_structural_metadata. Each has its "id", and any of some properties.
type Metadata struct {
	Texts, Numbers []string
	Of             func(id string) map[string]any // a string for each text, and a float64 for each number
	MeshData       func(mesh int) []byte          // asked only for a mesh whose features must be numbered anew
}

// noNumber stands where a feature lacks a number.
const noNumber = -99999

const (
	metadataExtension = "EXT_structural_metadata"
	featureClass      = "feature"
)

type structuralMetadata struct {
	Schema map[string]any  `json:"schema"`
	Tables []propertyTable `json:"propertyTables"`
}

type propertyTable struct {
	Class      string            `json:"class"`
	Count      int               `json:"count"`
	Properties map[string]column `json:"properties"`
}

type column struct {
	Values        int  `json:"values"`
	StringOffsets *int `json:"stringOffsets,omitempty"`
}

func (m *Metadata) schema() map[string]any {
	properties := map[string]any{"id": map[string]any{"type": "STRING", "required": true}}
	for _, name := range m.Texts {
		properties[name] = map[string]any{"type": "STRING", "noData": ""}
	}
	for _, name := range m.Numbers {
		properties[name] = map[string]any{"type": "SCALAR", "componentType": "FLOAT64", "noData": noNumber}
	}
	return map[string]any{"id": "cityc", "classes": map[string]any{featureClass: map[string]any{"properties": properties}}}
}

// addTable adds the rows that enrol has gathered. A file has one table, since CesiumJS reads no second one.
func (w *writer) addTable(metadata *Metadata) {
	ids := w.rows
	if len(ids) == 0 {
		return
	}
	rows := make([]map[string]any, len(ids))
	for i, id := range ids {
		rows[i] = metadata.Of(id)
	}
	table := propertyTable{Class: featureClass, Count: len(ids), Properties: map[string]column{}}
	w.addTexts(table, "id", func(row int) string { return ids[row] })
	for _, name := range metadata.Texts {
		w.addTexts(table, name, func(row int) string {
			text, _ := rows[row][name].(string)
			return text
		})
	}
	for _, name := range metadata.Numbers {
		w.addNumbers(table, name, rows)
	}
	w.doc.Extensions = map[string]any{metadataExtension: structuralMetadata{metadata.schema(), []propertyTable{table}}}
	w.use(metadataExtension, false)
}

// addTexts adds a column, unless it is empty in every row.
func (w *writer) addTexts(table propertyTable, name string, text func(row int) string) {
	var letters []byte
	offsets := make([]byte, 4, 4*(table.Count+1))
	for row := range table.Count {
		letters = append(letters, text(row)...)
		offsets = binary.LittleEndian.AppendUint32(offsets, uint32(len(letters)))
	}
	if len(letters) > 0 {
		table.Properties[name] = column{w.holdView(letters), new(w.holdView(offsets))}
	}
}

// addNumbers adds a column, unless no row has it.
func (w *writer) addNumbers(table propertyTable, name string, rows []map[string]any) {
	var values []byte
	stated := false
	for _, row := range rows {
		number, has := row[name].(float64)
		if stated = stated || has; !has {
			number = noNumber
		}
		values = binary.LittleEndian.AppendUint64(values, math.Float64bits(number))
	}
	if stated {
		table.Properties[name] = column{Values: w.holdView(values)}
	}
}
