package quarter

import (
	"strconv"

	"github.com/cityc/cityc/internal/geom"
)

// Where spells a point to the metre, as "e120s45": 120 m east of the origin and 45 m south.
func Where(p geom.Point) string {
	text := make([]byte, 0, 16)
	for i, mm := range [...]int64{p.X, p.Y} {
		metres, letters := geom.FloorDiv(mm+geom.Metre/2, geom.Metre), [...]string{"ew", "ns"}[i]
		if metres < 0 {
			metres, letters = -metres, letters[1:]
		}
		text = strconv.AppendInt(append(text, letters[0]), metres, 10)
	}
	return string(text)
}

// IDs names features by their place.
type IDs map[string]bool

// At returns an id such as "parcel/e120s45". A second at the same place gets a "+".
func (taken IDs) At(kind string, p geom.Point) string {
	id := kind + "/" + Where(p)
	for taken[id] {
		id += "+"
	}
	taken[id] = true
	return id
}
