// Package asciigrid reads ESRI ASCII grids: a header of keys and numbers, and then the values, row by row from the north.
package asciigrid

import (
	"bytes"
	"math"
	"strconv"
	"strings"

	"github.com/cityc/cityc/internal/content"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/raster"
)

// keys maps each spelling in a header to the one that is used here.
var keys = map[string]string{
	"ncols": "ncols", "nrows": "nrows", "cellsize": "cellsize", "dx": "dx", "dy": "dy",
	"xllcorner": "xllcorner", "xllcenter": "xllcenter", "xllcentre": "xllcenter",
	"yllcorner": "yllcorner", "yllcenter": "yllcenter", "yllcentre": "yllcenter",
	"nodata_value": "nodata", "nodata": "nodata",
}

// Is reports whether the data starts with a key of the header.
func Is(data []byte) bool {
	const enough = 4096
	s := scanner{text: content.Text(data[:min(len(data), enough)])}
	return keys[strings.ToLower(string(s.word()))] != ""
}

// Read reads a grid. A comma within a number is a decimal comma.
func Read(data []byte) (*raster.Raster, error) {
	s := &scanner{text: content.Text(data)}
	header, err := s.header()
	if err != nil {
		return nil, err
	}
	r, err := frame(header)
	if err != nil {
		return nil, err
	}
	count := r.Columns * r.Rows
	nodata, stated := header["nodata"]
	if !stated {
		nodata = -9999 // the format's default
	}
	r.Values = make([]float32, 0, min(count, len(s.text)/2+1))
	for word := s.word(); len(word) > 0; word = s.word() {
		value, err := s.number(word)
		if err != nil {
			return nil, err
		}
		if float32(value) == float32(nodata) {
			value = math.NaN()
		}
		r.Values = append(r.Values, raster.Elevation(value))
	}
	if len(r.Values) != count {
		return nil, raster.Damaged("its header promises %d by %d values, and it has %d, not %d", r.Columns, r.Rows, len(r.Values), count)
	}
	return r, nil
}

// frame returns a raster that has all but its values.
func frame(header map[string]float64) (*raster.Raster, error) {
	for _, key := range [...]string{"ncols", "nrows"} {
		if n := header[key]; !(n >= 1 && n < 1<<40) || n != math.Floor(n) {
			return nil, raster.Damaged("its header has no whole number for %s", key)
		}
	}
	if err := raster.Fits(uint64(header["ncols"]), uint64(header["nrows"])); err != nil {
		return nil, err
	}
	var step, corner [2]float64
	for i, axis := range [...]string{"x", "y"} {
		if step[i] = header["d"+axis]; step[i] == 0 {
			step[i] = header["cellsize"]
		}
		if middle, stated := header[axis+"llcenter"]; stated {
			corner[i] = middle - step[i]/2
		} else if corner[i], stated = header[axis+"llcorner"]; !stated {
			return nil, raster.Damaged("its header has no %sllcorner", axis)
		}
	}
	place := raster.Placement{
		Corner: geom.Vec{X: corner[0], Y: corner[1] + header["nrows"]*step[1]}, Right: geom.Vec{X: step[0]}, Down: geom.Vec{Y: -step[1]},
	}
	if !place.Valid() || min(step[0], step[1]) < 0 {
		return nil, raster.Damaged("its header has no usable cellsize and corner")
	}
	return &raster.Raster{Columns: int(header["ncols"]), Rows: int(header["nrows"]), Place: &place}, nil
}

type scanner struct {
	text []byte
	at   int
}

// word returns the next run of characters between spaces, or nothing at the end.
func (s *scanner) word() []byte {
	for s.at < len(s.text) && s.space() > 0 {
		s.at += s.space()
	}
	start := s.at
	for s.at < len(s.text) && s.space() == 0 {
		s.at++
	}
	return s.text[start:s.at]
}

// space returns the length of the separator at the scanner's place, or 0.
func (s *scanner) space() int {
	const noBreakSpace = "\u00a0"
	switch c := s.text[s.at]; {
	case c <= ' ' || c == ';':
		return 1
	case c == noBreakSpace[0] && bytes.HasPrefix(s.text[s.at:], []byte(noBreakSpace)):
		return len(noBreakSpace)
	}
	return 0
}

func (s *scanner) header() (map[string]float64, error) {
	header := map[string]float64{}
	for {
		before := s.at
		key := keys[strings.ToLower(string(s.word()))]
		if key == "" {
			s.at = before
			return header, nil
		}
		value, err := s.number(s.word())
		if err != nil {
			return nil, err
		}
		header[key] = value
	}
}

var respelling = strings.NewReplacer(",", ".", "−", "-", "-nan", "nan", "null", "nan", "*", "nan")

func (s *scanner) number(word []byte) (float64, error) {
	value, err := strconv.ParseFloat(string(word), 64)
	if err != nil {
		value, err = strconv.ParseFloat(respelling.Replace(strings.ToLower(string(word))), 64)
	}
	if err != nil {
		return 0, raster.Damaged("line %d has %.20q where a number belongs", 1+bytes.Count(s.text[:s.at], []byte("\n")), word)
	}
	return value, nil
}
