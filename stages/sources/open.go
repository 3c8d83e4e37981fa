package sources

import (
	"bytes"
	"path"
	"slices"
	"strings"

	"github.com/cityc/cityc/internal/content"
	"github.com/cityc/cityc/internal/dataset"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/stage"
)

// sheet is the contents of one file of a source; an archive may hold several.
type sheet struct {
	dataset.Dataset
	name string // of the file, without its folder and extension
}

// notes are the extensions of files that describe an archive's data, and may start as JSON does.
var notes = []string{".txt", ".md", ".rtf", ".ini", ".log", ""}

// open reads the source's file, or the wanted files of its archive.
func (s *source) open(call *stage.Call) ([]sheet, error) {
	var files []content.File
	for _, in := range call.Inputs("file") {
		unpacked, err := content.Unpack(path.Base(string(s.File)), in.Bytes())
		if err != nil {
			return nil, s.inFile(err)
		}
		files = append(files, unpacked...)
	}
	maps := slices.DeleteFunc(slices.Clone(files), func(file content.File) bool { return readerOf(file.Data) == nil })
	if len(maps) == 0 {
		return nil, s.inFile(foreign(files))
	}
	for _, in := range call.Inputs("companions") {
		files = append(files, content.File{Name: in.Name, Data: in.Bytes()})
	}
	var sheets []sheet
	for _, file := range maps {
		set, err := s.read(file, files)
		switch {
		case err != nil && len(maps) == 1:
			return nil, s.inFile(err)
		case err != nil && (diag.From(err)[0].Code == "unknown-format" || slices.Contains(notes, strings.ToLower(path.Ext(file.Name)))):
			continue
		case err != nil:
			fault := diag.From(err)[0]
			fault.File = path.Join(string(s.File), file.Name)
			return nil, fault
		}
		sheets = append(sheets, sheet{set, strings.TrimSuffix(path.Base(file.Name), path.Ext(file.Name))})
	}
	if len(sheets) == 0 {
		return nil, s.inFile(foreign(files))
	}
	return sheets, nil
}

// foreigners are files that people take for a source, by a mark near their start.
var foreigners = []struct{ mark, what, fix string }{
	{"AC10", "a DWG drawing", "save it as DXF"},
	{"SQLite format 3", "a GeoPackage or another database", "convert it, as with `ogr2ogr -f GeoJSON`"},
	{"fgb\x03fgb", "FlatGeobuf", "convert it, as with `ogr2ogr -f GeoJSON`"},
	{"PAR1", "a Parquet file", "convert it, as with `ogr2ogr -f GeoJSON`"},
	{"<kml", "KML", "convert it, as with `ogr2ogr -f GeoJSON`"},
	{"opengis.net/", "GML", "convert it, as with `ogr2ogr -f GeoJSON`"},
	{"<html", "a web page", "the download may have failed; fetch the file again"},
	{"git-lfs", "a Git LFS pointer", "run `git lfs pull`"},
	{"\xe0\x04o5", "o5m", "convert it, as with `osmium cat -o city.osm.pbf`"},
	{"II*\x00", "a TIFF image", "elevation belongs in `terrain.file`"},
	{"\x89PNG", "a PNG image", "elevation belongs in `terrain.file`"},
}

func foreign(files []content.File) error {
	for _, file := range files {
		if slices.Contains([]string{".dbf", ".shx", ".prj"}, strings.ToLower(path.Ext(file.Name))) {
			return diag.New("unknown-format", "%s is only a part of a shapefile", file.Name).Fix("name the .shp, or an archive that holds it")
		}
		for _, known := range foreigners {
			if bytes.Contains(file.Data[:min(len(file.Data), 400)], []byte(known.mark)) {
				return diag.New("unknown-format", "the file is %s, which is not a format of sources", known.what).Fix("%s", known.fix)
			}
		}
	}
	if len(files) == 1 && len(bytes.TrimSpace(content.Text(files[0].Data))) == 0 {
		return dataset.Damaged("the file is empty")
	}
	return diag.New("unknown-format", "the file is not OpenStreetMap data, GeoJSON, a shapefile or DXF").
		Fix("convert it, as with `ogr2ogr -f GeoJSON`")
}

// inFile places an error in the source's file.
func (s *source) inFile(err error) error {
	fault := diag.From(err)[0]
	fault.File = string(s.File)
	return fault
}
