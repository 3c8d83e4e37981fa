// Package shapefile reads ESRI shapefiles (ESRI Shapefile Technical Description, 1998) with their dBASE tables.
package shapefile

import (
	"bytes"
	"encoding/binary"

	"github.com/cityc/cityc/internal/content"
	"github.com/cityc/cityc/internal/dataset"
	"github.com/cityc/cityc/internal/diag"
)

const headerSize = 100

// Files are the parts of a shapefile. All but the first may be nil.
type Files struct{ SHP, SHX, DBF []byte }

// Is reports whether a file is a .shp. A .shx has the same header, but then the offset of the first shape.
func Is(data []byte) bool {
	return bytes.HasPrefix(data, []byte(dataset.ShapefileMagic)) &&
		(len(data) < headerSize+4 || binary.BigEndian.Uint32(data[headerSize:]) != headerSize/2)
}

// Read reads the shapes and their attributes. The error is a diag.Diagnostic.
func Read(files Files, decoder *content.Decoder) (dataset.Dataset, error) {
	set := dataset.Dataset{Format: dataset.Shapefile}
	records, err := records(files.SHP, files.SHX)
	if err != nil {
		return set, err
	}
	rows := make([]row, len(records))
	if files.DBF == nil {
		set.Warnings = append(set.Warnings, diag.New("missing-table", "no .dbf stands beside the shapefile, so its features have no attributes").
			Fix("keep the .shp, .shx, .dbf and .prj together"))
	} else if rows, err = readTable(files.DBF, decoder); err != nil {
		return set, err
	}
	if len(rows) != len(records) {
		return set, dataset.Damaged("the shapefile has %d shapes, but its .dbf has %d rows", len(records), len(rows))
	}
	set.Features = make([]dataset.Feature, 0, len(records))
	for i, record := range records {
		if !rows[i].deleted {
			feature := readShape(record)
			feature.Attributes = rows[i].attributes
			set.Features = append(set.Features, feature)
		}
	}
	return set, nil
}

// records returns each shape's bytes. It follows the index where there is one,
// since an editor leaves the old bytes of a changed shape in the file.
func records(shp, shx []byte) (records [][]byte, err error) {
	words := func(data []byte, at int64) int64 { return 2 * int64(binary.BigEndian.Uint32(data[at:])) }
	size := int64(len(shp))
	if size < headerSize || words(shp, 24) > size {
		return nil, dataset.Damaged("the .shp is cut short")
	}
	indexed := len(shx) >= headerSize && words(shx, 24) == int64(len(shx)) && (len(shx)-headerSize)%8 == 0
	for at, entry, total := int64(headerSize), int64(headerSize), int64(0); indexed && entry < int64(len(shx)) || !indexed && at < words(shp, 24); entry += 8 {
		if indexed {
			at = words(shx, entry)
		}
		if at < headerSize || at+8 > size || at+8+words(shp, at+4) > size || total > size {
			return nil, dataset.Damaged("shape %d does not lie within the .shp", len(records)+1)
		}
		length := words(shp, at+4)
		records, at, total = append(records, shp[at+8:at+8+length]), at+8+length, total+8+length
	}
	return records, nil
}
