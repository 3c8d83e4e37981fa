package snapshot

import (
	"errors"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/internal/tree"
)

// The codes of Read's diagnostics.
const (
	CodeDamaged = "snapshot-damaged"
	CodeNewer   = "snapshot-newer"
)

// Exists reports whether a folder holds a snapshot.
func Exists(files tree.Tree, folder string) bool {
	absolute, err := filepath.Abs(folder)
	if err != nil {
		return false
	}
	names, _ := files.List(absolute) // what cannot be listed holds none
	return slices.Contains(names, headName)
}

// Read opens the snapshot in a folder. Without one, the error is fs.ErrNotExist.
func Read(files tree.Tree, folder string) (*Snapshot, error) {
	r := reader{files, folder, &Snapshot{KeepAll: true, Spec: map[string]string{}}}
	if err := r.head(); err != nil {
		return nil, err
	}
	err := r.lines(specName, func(line string) error {
		path, value, ok := strings.Cut(line, "\t")
		if r.snapshot.Spec[path] = value; !ok {
			return errors.New("expected a path, a tab and a value")
		}
		return nil
	})
	for _, name := range SectionNames() {
		if err == nil || errors.Is(err, fs.ErrNotExist) {
			err = r.section(name)
		}
	}
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	return r.snapshot, nil
}

type reader struct {
	files    tree.Tree
	folder   string
	snapshot *Snapshot
}

func (r reader) head() error {
	head := map[string]Record{}
	err := r.records(headName, func(record Record) error {
		head[record.ID] = record
		return nil
	})
	// A later format may change all but the first line.
	if format := head[formatWord].Number("format"); format > Format {
		newer := diag.New(CodeNewer, "the snapshot is of format %g, and this cityc reads up to %d", format, Format).Fix("upgrade cityc")
		newer.File = filepath.Join(r.folder, headName)
		return newer
	} else if err != nil {
		return err
	} else if format < 1 {
		return r.damaged(headName, 1, errors.New("expected "+formatWord+" and its format"))
	}
	city := head["city"]
	r.snapshot.Name, r.snapshot.Origin = city.Get("name"), spec.LatLon{Lat: city.Number("lat"), Lon: city.Number("lon")}
	for _, total := range r.snapshot.Totals.Each() {
		*total.Value = int64(head[total.Key].Number("total"))
	}
	return nil
}

func (r reader) section(name string) error {
	byTile := map[string][]Record{}
	err := r.records(name+listedSuffix, func(record Record) error {
		tile := record.Get(FieldTile)
		if byTile[tile] = append(byTile[tile], record); tile == "" {
			return errors.New("the line names no tile")
		}
		return nil
	})
	for tile, records := range byTile {
		r.snapshot.Add(name, tile, NewCell(records))
	}
	if !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	return r.records(name+foldedSuffix, func(record Record) error {
		cell := Cell{Count: int(record.Number("count")), Digest: record.Get("digest")}
		if cell.Count < 1 || cell.Digest == "" {
			return errors.New("expected a tile, its count and its digest")
		}
		r.snapshot.Add(name, record.ID, cell)
		r.snapshot.Sections[name].Folded = true
		return nil
	})
}

func (r reader) records(name string, take func(Record) error) error {
	return r.lines(name, func(line string) error {
		record, err := parseRecord(line)
		if err != nil {
			return err
		}
		return take(record)
	})
}

// lines reads a file however a checkout or an editor has ended its lines.
func (r reader) lines(name string, take func(line string) error) error {
	path, err := filepath.Abs(filepath.Join(r.folder, name))
	if err != nil {
		return err
	}
	content, err := r.files.ReadFile(path)
	if err != nil {
		return err
	}
	for i, line := range strings.Split(strings.TrimPrefix(string(content), "\ufeff"), "\n") {
		if line = strings.TrimRight(line, " \r"); strings.HasPrefix(line, "<<<<<<<") {
			return r.damaged(name, i+1, errors.New("it holds a merge conflict"))
		} else if line != "" {
			if err := take(line); err != nil {
				return r.damaged(name, i+1, err)
			}
		}
	}
	return nil
}

func (r reader) damaged(name string, line int, cause error) error {
	fault := diag.New(CodeDamaged, "the snapshot cannot be read: %v", cause).Fix("`cityc check --update` writes it anew")
	fault.File, fault.Line = filepath.Join(r.folder, name), line
	return fault
}
