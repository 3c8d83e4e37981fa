package gltf

import (
	"encoding/binary"
	"math"
)

// Metadata describes features, by EXT_structural_metadata. Each has its "id", and any of some properties.
type Metadata struct {
	Texts, Numbers []string
	Of             func(id string) map[string]any // a string for each text, and a float64 for each number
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

// featureIDs ties the attribute _FEATURE_ID_0 to the rows of a property table.
type featureIDs struct {
	Sets [1]struct {
		Count     int `json:"featureCount"`
		Attribute int `json:"attribute"`
		Table     int `json:"propertyTable"`
	} `json:"featureIds"`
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

// describe adds a table with a row for each id. With no metadata or no ids, it returns nil.
func (w *writer) describe(ids []string, metadata *Metadata) *featureIDs {
	if metadata == nil || len(ids) == 0 {
		return nil
	}
	if w.metadata == nil {
		w.metadata = &structuralMetadata{Schema: metadata.schema()}
		w.doc.Extensions = map[string]any{metadataExtension: w.metadata}
		w.use(metadataExtension, false)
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
	link := &featureIDs{}
	link.Sets[0].Count, link.Sets[0].Table = len(ids), push(&w.metadata.Tables, table)
	return link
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

// linkFeatures makes a node's vertices index a table, which replaces its plain list of ids.
func (w *writer) linkFeatures(n *node, table *featureIDs) {
	const extension = "EXT_mesh_features"
	if table == nil {
		return
	}
	n.Extras = nil
	for i := range w.doc.Meshes[*n.Mesh].Primitives {
		p := &w.doc.Meshes[*n.Mesh].Primitives[i]
		if _, marked := p.Attributes[featureAttribute]; marked {
			w.use(extension, false)
			p.Extensions = map[string]any{extension: table}
		}
	}
}
