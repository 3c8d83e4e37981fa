package raster

import (
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/cityc/cityc/internal/content"
	"github.com/cityc/cityc/internal/geom"
)

// ReadWorldFile reads the six numbers that place a picture, as in a .tfw or a .pgw.
func ReadWorldFile(data []byte) (*Placement, error) {
	words := strings.Fields(strings.ReplaceAll(string(content.Text(data)), ",", "."))
	var n [6]float64
	for i := range n {
		if i >= len(words) {
			return nil, Damaged("its world file has %d numbers, not 6", i)
		}
		var err error
		if n[i], err = strconv.ParseFloat(words[i], 64); err != nil {
			return nil, Damaged("its world file has %.20q where a number belongs", words[i])
		}
	}
	place := Placement{geom.Vec{X: n[4], Y: n[5]}, geom.Vec{X: n[0], Y: n[1]}, geom.Vec{X: n[2], Y: n[3]}}
	// The file gives the middle of the first pixel.
	if place.Corner = place.At(geom.Vec{X: -0.5, Y: -0.5}); !place.Valid() {
		return nil, Damaged("its world file gives the pixels no size")
	}
	return &place, nil
}

// Companions returns the names of the files that may lie beside a raster: its .prj, its world files, and last its sidecar.
func Companions(name string) []string {
	stem := path.Base(name)
	if slices.Contains([]string{".gz", ".bz2", ".zst"}, strings.ToLower(path.Ext(stem))) {
		stem = strings.TrimSuffix(stem, path.Ext(stem))
	}
	sidecar := stem + SidecarSuffix
	stem = strings.TrimSuffix(stem, path.Ext(stem))
	return []string{stem + ".prj", stem + ".tfw", stem + ".pgw", stem + ".wld", sidecar}
}
