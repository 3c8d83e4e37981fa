// Package dxf reads AutoCAD's drawing exchange format as a plan, and writes meshes in it.
package dxf

import (
	"cmp"
	"strings"
	"unicode/utf8"

	"github.com/cityc/cityc/internal/content"
	"github.com/cityc/cityc/internal/dataset"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
)

// Drawing is the model space of a DXF file in world coordinates, with its blocks put in place.
type Drawing struct {
	Unit        float64 // metres in one unit as the header claims, or 0
	Entities    []Entity
	LayerColors map[string]mesh.Color
	Warnings    []diag.Diagnostic // each about an entity, by its handle
	GuessedWord string            // see content.Decoder

	geodata record
}

// Form says what the paths of an entity are.
type Form uint8

// The forms of entities.
const (
	Curve Form = iota // one path, which repeats its first point if it is closed
	Fill              // rings, which cover what an odd number of them enclose
	Faces             // flat faces of three or more corners
	Mark              // one point, perhaps with a text
)

// Entity is one thing that is drawn. Curves are broken into short straight steps.
type Entity struct {
	Handle    string // after those of the inserts that placed it, with slashes; "" if one is missing
	Type      string // such as LWPOLYLINE or 3DFACE
	Layer     string
	Form      Form
	Paths     [][]geom.Vec3
	Thickness geom.Vec3 // the step by which it is extruded
	Text      string
}

// insertionUnits are the metres in each value of $INSUNITS.
var insertionUnits = map[int]float64{
	1: dataset.Units["in"], 2: dataset.Units["ft"], 3: 1609.344, 4: 0.001, 5: 0.01, 6: 1, 7: 1000,
	10: dataset.Units["yd"], 14: 0.1, 15: 10, 16: 100, 21: dataset.Units["us-ft"],
}

// Read reads a drawing of any version from R12 on, text or binary. An encoding
// other than "" overrides the drawing's code page. The error is a diag.Diagnostic.
func Read(data []byte, encoding string) (Drawing, error) {
	tags, err := readTags(data)
	if err != nil {
		return Drawing{}, err
	}
	sections, err := readSections(tags)
	if err != nil {
		return Drawing{}, err
	}
	header := map[string]record{}
	for _, section := range sections["HEADER"] {
		for _, variable := range section.split(9) {
			header[strings.ToUpper(variable.text(9))] = variable
		}
	}
	r := &reader{
		decoder: content.NewDecoder(encoding, header["$DWGCODEPAGE"].text(3)),
		unicode: header["$ACADVER"].text(1) >= "AC1021",
		budget:  freePoints + pointsPerByte*len(data),
	}
	r.findBlocks(sections["BLOCKS"])
	drawing := Drawing{
		Unit:        insertionUnits[header["$INSUNITS"].integer(70)],
		Entities:    r.entities(sections["ENTITIES"], 0),
		LayerColors: r.layerColors(sections["TABLES"]),
	}
	for _, object := range sections["OBJECTS"] {
		if object.kind() == "GEODATA" && drawing.geodata == nil {
			drawing.geodata = object
		}
	}
	drawing.Warnings, drawing.GuessedWord = r.warnings, r.decoder.Guessed
	return drawing, r.fault
}

type reader struct {
	decoder  *content.Decoder
	unicode  bool // the version stores UTF-8, whatever code page it names
	blocks   map[string]*block
	budget   int // points that may still be made
	warnings []diag.Diagnostic
	fault    error
}

func (r *reader) decode(raw string) string {
	if !r.unicode || !utf8.ValidString(raw) {
		raw = r.decoder.String(raw)
	}
	return unescape(raw)
}

// namedColors are the colours that come before those of indexColor.
var namedColors = []int{0xffffff, 0xff0000, 0xffff00, 0x00ff00, 0x00ffff, 0x0000ff, 0xff00ff, 0xffffff, 0x808080, 0xc0c0c0}

func (r *reader) layerColors(tables []record) map[string]mesh.Color {
	colors := map[string]mesh.Color{}
	for _, entry := range tables {
		if entry.kind() != "LAYER" {
			continue
		}
		index := max(entry.integer(62), -entry.integer(62)) % 256 // negative when the layer is off
		rgb := entry.integer(420)
		if entry.text(420) == "" && index < len(namedColors) {
			rgb = namedColors[index]
		} else if entry.text(420) == "" {
			levels := indexColor(index)
			rgb = int(levels.X)<<16 | int(levels.Y)<<8 | int(levels.Z)
		}
		colors[r.decode(entry.text(2))] = mesh.RGB(uint32(rgb))
	}
	return colors
}

// entities reads the records of the model space, or of a block at some depth.
func (r *reader) entities(records []record, depth int) (entities []Entity) {
	for i, own := range records {
		const inPaperSpace, invisible = 67, 60
		if r.fault != nil || own.integer(inPaperSpace) == 1 && depth == 0 || own.integer(invisible) == 1 {
			continue
		}
		e := Entity{Handle: own.text(5), Type: own.kind(), Layer: cmp.Or(r.decode(own.text(8)), "0")}
		switch {
		case e.Type == "INSERT":
			entities = r.insert(entities, e, own, depth)
			continue
		case e.Type == "POLYLINE":
			e.polyline(own, records[i+1:])
		case e.Type == "TEXT" || e.Type == "ATTRIB" || e.Type == "MTEXT":
			e.label(own, r.decode)
		case shapes[e.Type] != nil:
			shapes[e.Type](&e, own)
		case e.Type == "REGION" || e.Type == "3DSOLID" || e.Type == "BODY" || e.Type == "ACAD_PROXY_ENTITY":
			r.warnings = append(r.warnings, diag.New("unread-entity", "skipped a %s, whose geometry is in a closed format", e.Type).
				Fix("explode it in the program that drew it").On(cmp.Or(e.Handle, "?")))
		}
		if len(e.Paths) > 0 && r.spend(e.cost()) {
			entities = append(entities, e)
		}
	}
	return entities
}
