package snapshot

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"slices"
	"strconv"

	"github.com/cityc/cityc/internal/diag"
)

// Format is the version of the snapshots that this code writes.
const Format = 1

const (
	headName     = "city.txt"
	specName     = "spec.txt"
	mapName      = "map.png"
	formatWord   = "cityc-snapshot"
	listedSuffix = ".txt"
	foldedSuffix = ".tiles.txt"
)

// Files returns the snapshot's text, by file name.
func (s *Snapshot) Files() map[string][]byte {
	head := Record{ID: formatWord, Fields: []Field{{"format", strconv.Itoa(Format)}}}.appendLine(nil)
	head = Record{ID: "city", Fields: []Field{{"name", s.Name}, {"lat", decimal(s.Origin.Lat)}, {"lon", decimal(s.Origin.Lon)}}}.appendLine(head)
	for _, total := range s.Totals.Each() {
		head = Record{ID: total.Key, Fields: []Field{{"total", fmt.Sprint(*total.Value)}}}.appendLine(head)
	}
	files := map[string][]byte{headName: head}
	for _, path := range slices.Sorted(maps.Keys(s.Spec)) {
		files[specName] = fmt.Appendf(files[specName], "%s\t%s\n", path, s.Spec[path])
	}
	for name, section := range s.Sections {
		var records []Record
		for _, tile := range slices.Sorted(maps.Keys(section.Cells)) {
			if cell := section.Cells[tile]; section.Folded {
				records = append(records, Record{ID: tile, Fields: []Field{{"count", strconv.Itoa(cell.Count)}, {"digest", cell.Digest}}})
			} else {
				records = append(records, cell.Records...)
			}
		}
		slices.SortStableFunc(records, func(a, b Record) int { return cmp.Compare(a.ID, b.ID) })
		file := name + listedSuffix
		if section.Folded {
			file = name + foldedSuffix
		}
		for _, record := range records {
			files[file] = record.appendLine(files[file])
		}
	}
	return files
}

// Total is one of a city's sums.
type Total struct {
	Key, Label, Unit string
	Value            *int64
}

// Each lists the totals.
func (t *Totals) Each() []Total {
	return []Total{
		{"buildings", "buildings", "", &t.Buildings}, {"floor-area", "floor area", " m²", &t.FloorArea},
		{"road-length", "road length", " m", &t.RoadLength}, {"green-area", "green area", " m²", &t.GreenArea},
		{"triangles", "triangles", "", &t.Triangles},
	}
}

// Write puts the snapshot and its map, if it has one, into a folder. It removes
// the sections that the city no longer has, and leaves other files alone.
func (s *Snapshot) Write(folder string, mapPNG []byte) (err error) {
	if err := os.MkdirAll(folder, 0o777); err != nil {
		return err
	}
	root, err := os.OpenRoot(folder) // a link in the folder cannot lead a write out of it
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, root.Close()) }()

	files, names := s.Files(), []string{headName, specName, mapName}
	files[mapName] = mapPNG
	for _, section := range SectionNames() {
		names = append(names, section+listedSuffix, section+foldedSuffix)
	}
	for _, name := range names {
		old, unreadable := root.ReadFile(name)
		switch {
		case files[name] == nil && !errors.Is(unreadable, fs.ErrNotExist):
			err = root.Remove(name)
		case files[name] != nil && !bytes.Equal(old, files[name]):
			if err = root.WriteFile(name+".new", files[name], 0o666); err == nil {
				err = root.Rename(name+".new", name)
			}
		}
		if err != nil {
			return diag.New("snapshot", "writing %s: %v", folder, err)
		}
	}
	return nil
}
