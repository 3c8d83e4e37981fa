// Package snapshot describes what a city means, as sorted lines of text that
// read well in a diff. docs/review.md has the format.
package snapshot

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"slices"

	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/spec"
)

// A city of more than smallCity features is recorded by tile, but for its layers of at most smallLayer.
const (
	smallCity  = 10000
	smallLayer = 250
)

// Wide stands for a tile's name in what belongs to the whole city.
const Wide = "city"

// The sections that hold no features. They are always listed record by record.
const (
	Meshes    = "meshes"
	Materials = "materials"
	Textures  = "textures"
	Models    = "models"
	Crowds    = "crowds"
)

// Assets lists the sections that hold no features.
var Assets = []string{Models, Crowds, Materials, Textures, Meshes}

// Snapshot is a city's description. The zero value describes the absence of a city.
type Snapshot struct {
	Name     string
	Origin   spec.LatLon
	Totals   Totals
	Spec     map[string]string   // the values that the user wrote, by CUE path
	Sections map[string]*Section // the layers and the assets

	// KeepAll makes Add keep every record, however large the city.
	KeepAll  bool
	features int
}

// Totals are a city's sums, in whole metres and square metres.
type Totals struct {
	Buildings  int64 `json:"buildings"`
	FloorArea  int64 `json:"floorArea"`
	RoadLength int64 `json:"roadLength"`
	GreenArea  int64 `json:"greenArea"`
	Triangles  int64 `json:"triangles"`
}

// Section is one layer, or one kind of asset.
type Section struct {
	Cells  map[string]Cell // by tile
	Folded bool            // only the cells' counts and digests are known
	count  int
}

// Cell is the part of a section that lies in one tile.
type Cell struct {
	Count   int
	Digest  string   // of the records' lines
	Records []Record // sorted by id
}

// NewCell sums up the records of one section and tile.
func NewCell(records []Record) Cell {
	slices.SortStableFunc(records, func(a, b Record) int { return cmp.Compare(a.ID, b.ID) })
	var lines []byte
	for _, record := range records {
		lines = record.appendLine(lines)
	}
	return Cell{len(records), digest(lines), records}
}

// Add enters the cell of a section and tile. Once the city is large, it keeps only digests of its large layers.
func (s *Snapshot) Add(name, tile string, cell Cell) {
	if cell.Count == 0 {
		return
	}
	if s.Sections == nil {
		s.Sections = map[string]*Section{}
	}
	if s.Sections[name] == nil {
		s.Sections[name] = &Section{Cells: map[string]Cell{}}
	}
	section := s.Sections[name]
	if section.Folded {
		cell.Records = nil
	}
	section.Cells[tile], section.count = cell, section.count+cell.Count
	if slices.Contains(Assets, name) {
		return
	}
	if s.features += cell.Count; s.features > smallCity && !s.KeepAll {
		for _, layer := range plan.Layers {
			if large := s.Sections[string(layer)]; large != nil && large.count > smallLayer && !large.Folded {
				large.fold()
			}
		}
	}
}

func (s *Section) fold() {
	s.Folded = true
	for tile, cell := range s.Cells {
		s.Cells[tile] = Cell{Count: cell.Count, Digest: cell.Digest}
	}
}

// Section returns a section, which is empty if the city has nothing of its kind.
func (s *Snapshot) Section(name string) Section {
	if section := s.Sections[name]; section != nil {
		return *section
	}
	return Section{}
}

// SectionNames lists every section that a snapshot can have.
func SectionNames() []string {
	var names []string
	for _, layer := range plan.Layers {
		names = append(names, string(layer))
	}
	return append(names, Assets...)
}

// digest keeps 48 bits of a SHA-256: a change goes unseen once in 10¹⁴.
func digest(data []byte) string {
	sum := sha256.Sum256(data)
	return hex.EncodeToString(sum[:6])
}
