// Package hgt reads SRTM tiles: one degree square of big-endian 16-bit metres,
// placed only by the file's name.
package hgt

import (
	"encoding/binary"
	"path"
	"regexp"
	"strconv"
	"strings"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/raster"
)

// shapes holds the columns and rows of each size of file. Beyond 50°, some sets have half the columns.
var shapes = map[int][2]int{
	2 * 1201 * 1201: {1201, 1201},
	2 * 3601 * 3601: {3601, 3601},
	2 * 1801 * 3601: {1801, 3601},
	2 * 7201 * 7201: {7201, 7201},
}

var cornerInName = regexp.MustCompile(`([ns])(\d\d)_?([ew])(\d\d\d)`)

// Is reports whether a file has the size of a tile, or claims to be one. The format has no header.
func Is(name string, data []byte) bool {
	return shapes[len(data)] != [2]int{} || strings.EqualFold(path.Ext(name), ".hgt")
}

// Read reads a tile whose name holds its south-west corner, as N43E007.hgt does.
func Read(name string, data []byte) (*raster.Raster, error) {
	shape, known := shapes[len(data)]
	if !known {
		return nil, raster.Damaged("%d bytes is not the size of an SRTM tile", len(data))
	}
	corner, named := southWest(name)
	if !named {
		return nil, diag.New("unplaced-tile", "only its name can place an SRTM tile, and %q does not", path.Base(name)).
			Fix("give it back its name, such as N43E007.hgt")
	}
	// The samples lie on the tile's edges, so their pixels reach half a step beyond.
	step := geom.Vec{X: 1 / float64(shape[0]-1), Y: 1 / float64(shape[1]-1)}
	r := &raster.Raster{
		Columns: shape[0], Rows: shape[1], Values: make([]float32, len(data)/2), CRS: "EPSG:4326",
		Place: &raster.Placement{
			Corner: corner.Add(geom.Vec{X: -step.X / 2, Y: 1 + step.Y/2}), Right: geom.Vec{X: step.X}, Down: geom.Vec{Y: -step.Y},
		},
	}
	for i := range r.Values {
		r.Values[i] = raster.Elevation(float64(int16(binary.BigEndian.Uint16(data[2*i:]))))
	}
	return r, nil
}

func southWest(name string) (corner geom.Vec, named bool) {
	parts := cornerInName.FindStringSubmatch(strings.ToLower(path.Base(name)))
	if parts == nil {
		return corner, false
	}
	degrees := func(side, digits string) float64 {
		value, _ := strconv.Atoi(digits)
		if side == "s" || side == "w" {
			value = -value
		}
		return float64(value)
	}
	corner = geom.Vec{X: degrees(parts[3], parts[4]), Y: degrees(parts[1], parts[2])}
	return corner, corner.X >= -180 && corner.X < 180 && corner.Y >= -90 && corner.Y < 90
}
