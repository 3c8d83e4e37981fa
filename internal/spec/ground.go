package spec

import "github.com/cityc/cityc/internal/diag"

// Ground is #Ground.
type Ground struct {
	Terrain   Terrain          `json:"terrain"`
	Water     map[string]Water `json:"water"`
	Land      map[string]Land  `json:"land"`
	Furniture Furniture        `json:"furniture"`
	Foliage   string           `json:"foliage"`
}

// Terrain is #Terrain.
type Terrain struct {
	Base      float64      `json:"base"`
	Noise     TerrainNoise `json:"noise"`
	Hills     []Hill       `json:"hills"`
	File      File         `json:"file"`
	MoreFiles []File       `json:"moreFiles"`
	CRS       string       `json:"crs"`
	Range     [2]float64   `json:"range"`
	Scale     float64      `json:"scale"`
	Cell      int64        `json:"cell"`
	Cover     string       `json:"cover"`
}

// Check refuses what says how to read a file when there is none.
func (t *Terrain) Check(path string) []diag.Diagnostic {
	if t.File != "" || len(t.MoreFiles) == 0 && t.CRS == "" {
		return nil
	}
	fault := diag.New("no-terrain-file", "`moreFiles` and `crs` need a `file`").Fix("add `file`, or remove them")
	fault.Path = path
	return []diag.Diagnostic{fault}
}

// TerrainNoise is #TerrainNoise.
type TerrainNoise struct {
	Height     float64 `json:"height"`
	Wavelength float64 `json:"wavelength"`
}

// Hill is #Hill.
type Hill struct {
	At     Point   `json:"at"`
	Height float64 `json:"height"`
	Radius float64 `json:"radius"`
}

// Water is #Water.
type Water struct {
	Area    []Point   `json:"area"`
	Islands [][]Point `json:"islands"`
	Route   []Point   `json:"route"`
	Width   float64   `json:"width"`
	Kind    string    `json:"kind"`
	Level   *float64  `json:"level"`
	Shore   string    `json:"shore"`
	Smooth  bool      `json:"smooth"`
}

// Check refuses water that has two shapes, or needs one and has none.
func (w *Water) Check(path string) []diag.Diagnostic {
	var fault diag.Diagnostic
	switch {
	case len(w.Area) > 0 && len(w.Route) > 0:
		fault = diag.New("water-shape", "it has both an area and a route").Fix("keep one, or make them two entries")
	case len(w.Area)+len(w.Route) == 0 && (w.Kind != "" && w.Kind != "sea" || len(w.Islands) > 0):
		fault = diag.New("water-shape", "it has neither an area nor a route").Fix("add `area` or `route`")
	default:
		return nil
	}
	fault.Path = path
	return []diag.Diagnostic{fault}
}

// Land is #Land.
type Land struct {
	Area   []Point `json:"area"`
	Smooth bool    `json:"smooth"`
}

// Furniture is #Furniture.
type Furniture struct {
	Lamps       string  `json:"lamps"`
	LampSpacing float64 `json:"lampSpacing"`
	Signals     bool    `json:"signals"`
}
