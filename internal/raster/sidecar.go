package raster

import (
	"encoding/xml"
	"fmt"

	"github.com/cityc/cityc/internal/content"
)

// SidecarSuffix ends the name of the file in which GDAL and QGIS keep what a picture's own format cannot.
const SidecarSuffix = ".aux.xml"

// ApplySidecar takes from such a file the place and the coordinate system that a raster lacks.
func (r *Raster) ApplySidecar(data []byte) error {
	if r.Place != nil && r.CRS != "" {
		return nil
	}
	var sidecar struct{ SRS, GeoTransform string }
	if err := xml.Unmarshal(content.Text(data), &sidecar); err != nil {
		return Damaged("its %s is not XML: %v", SidecarSuffix, err)
	}
	if r.CRS == "" {
		r.CRS = sidecar.SRS
	}
	if r.Place == nil && sidecar.GeoTransform != "" {
		var p Placement
		if _, err := fmt.Sscanf(sidecar.GeoTransform, "%g,%g,%g,%g,%g,%g", &p.Corner.X, &p.Right.X, &p.Down.X, &p.Corner.Y, &p.Right.Y, &p.Down.Y); err != nil || !p.Valid() {
			return Damaged("its %s gives the pixels no place", SidecarSuffix)
		}
		r.Place = &p
	}
	return nil
}
