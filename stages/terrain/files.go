package terrain

import (
	"path"
	"slices"
	"strings"

	"github.com/cityc/cityc/internal/content"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/format/asciigrid"
	"github.com/cityc/cityc/internal/format/geotiff"
	"github.com/cityc/cityc/internal/format/heightpng"
	"github.com/cityc/cityc/internal/format/hgt"
	"github.com/cityc/cityc/internal/raster"
	"github.com/cityc/cityc/internal/spec"
)

// eachRaster visits the rasters in a file, which may be an archive of several.
func eachRaster(name string, data []byte, beside []content.File, t spec.Terrain, visit func(*raster.Raster) error) error {
	members, err := content.Unpack(name, data)
	if err != nil {
		return err
	}
	companions, found := slices.Concat(members, beside), false
	for _, member := range members {
		if len(members) > 1 && slices.Contains(notElevations, strings.ToLower(path.Ext(member.Name))) {
			continue
		}
		r, err := decode(member, t.Range)
		if err != nil && (len(members) == 1 || diag.From(err)[0].Code != "not-elevations") { // an archive may hold a coloured preview
			return err
		}
		if found = found || r != nil; r == nil {
			continue
		}
		if err := applyCompanions(r, member.Name, companions); err != nil {
			return err
		}
		if err := visit(r); err != nil {
			return err
		}
	}
	if !found {
		return diag.New("unknown-format", "it is not SRTM .hgt, GeoTIFF, an ESRI ASCII grid or PNG").
			Fix("convert it to GeoTIFF, as with `gdal_translate`")
	}
	return nil
}

// notElevations lists what downloads hold beside a raster, in a raster's format: overviews, masks and counts of scenes.
var notElevations = []string{".ovr", ".msk", ".num", ".swb"}

// decode returns nil for a file in none of the formats.
func decode(file content.File, greys [2]float64) (*raster.Raster, error) {
	switch {
	case geotiff.Is(file.Data):
		return geotiff.Read(file.Data)
	case asciigrid.Is(file.Data):
		return asciigrid.Read(file.Data)
	case heightpng.Is(file.Data):
		r, err := heightpng.Read(file.Data)
		if err == nil {
			for i, grey := range r.Values {
				r.Values[i] = float32(greys[0] + float64(grey)*(greys[1]-greys[0]))
			}
		}
		return r, err
	case hgt.Is(file.Name, file.Data):
		return hgt.Read(file.Name, file.Data)
	}
	return nil, nil
}

// applyCompanions takes what a raster does not say itself from its .prj, its world file and its sidecar.
func applyCompanions(r *raster.Raster, name string, files []content.File) (err error) {
	wanted := raster.Companions(name)
	var sidecar []byte
	for _, file := range files {
		index := slices.IndexFunc(wanted, func(w string) bool { return strings.EqualFold(w, path.Base(file.Name)) })
		if index == len(wanted)-1 {
			sidecar = file.Data
		} else if index == 0 && r.CRS == "" {
			r.CRS = strings.TrimSpace(string(content.Text(file.Data)))
		} else if index > 0 && r.Place == nil {
			if r.Place, err = raster.ReadWorldFile(file.Data); err != nil {
				return err
			}
		}
	}
	if len(sidecar) > 0 {
		return r.ApplySidecar(sidecar)
	}
	return nil
}
