package spec

import "github.com/cityc/cityc/internal/diag"

// Layout is #Layout.
type Layout struct {
	Zones          Zones            `json:"zones"`
	Roads          Roads            `json:"roads"`
	Places         map[string]Place `json:"places"`
	StandardPlaces bool             `json:"standardPlaces"`
	Rules
}

// DistrictLayout is #DistrictLayout.
type DistrictLayout struct {
	Zone   string           `json:"zone"`
	Border bool             `json:"border"`
	Places map[string]Place `json:"places"`
	Rules
}

// Rules is #Rules.
type Rules struct {
	Streets *Streets `json:"streets"`
	Parcels Parcels  `json:"parcels"`
	Density *float64 `json:"density"`
	Trees   Trees    `json:"trees"`
}

// The street patterns.
const (
	GridStreets     = "grid"
	LSystemStreets  = "lsystem"
	OrganicStreets  = "organic"
	RadialStreets   = "radial"
	ImportedStreets = "imported"
	NoStreets       = "none"
)

// Streets is #Streets.
type Streets struct {
	Pattern  string   `json:"pattern"`
	Spacing  float64  `json:"spacing"`
	Length   float64  `json:"length"`
	Width    float64  `json:"width"`
	Pavement *float64 `json:"pavement"`
	Heading  *float64 `json:"heading"`
	Bend     *float64 `json:"bend"`
}

// Parcels is #Parcels.
type Parcels struct {
	Method  string      `json:"method"`
	Size    *[2]float64 `json:"size"`
	Depth   float64     `json:"depth"`
	Plans   []string    `json:"plans"`
	Setback *float64    `json:"setback"`
	Lanes   *int        `json:"lanes"`
}

// Check refuses a size whose bounds are the wrong way round.
func (p Parcels) Check(path string) []diag.Diagnostic {
	return checkOrder(p.Size, diag.Below(path, "size"))
}

// Trees is #Trees.
type Trees struct {
	Density *float64 `json:"density"`
	Kinds   []string `json:"kinds"`
	Avenues *bool    `json:"avenues"`
}

func checkOrder[N int | float64](bounds *[2]N, path string) []diag.Diagnostic {
	if bounds == nil || bounds[0] <= bounds[1] {
		return nil
	}
	reversed := diag.New("range-order", "the least, %v, is above the greatest, %v", bounds[0], bounds[1]).
		Fix("write [%v, %v]", bounds[1], bounds[0])
	reversed.Path = path
	return []diag.Diagnostic{reversed}
}
