package spec

import (
	"bytes"
	"encoding/json"

	"github.com/cityc/cityc/internal/diag"
)

// Architecture is #Architecture.
type Architecture struct {
	Buildings Buildings        `json:"buildings"`
	Styles    map[string]Style `json:"styles"`
	Assets    map[string]Asset `json:"assets"`
	Edits     map[string]Edit  `json:"edits"`
}

// DistrictArchitecture is #DistrictArchitecture.
type DistrictArchitecture struct {
	Style     StyleMix          `json:"style"`
	Floors    FloorRange        `json:"floors"`
	Buildings DistrictBuildings `json:"buildings"`
}

// The levels of detail of a building.
const (
	DetailBlock    = "block"
	DetailTextured = "textured"
	DetailModelled = "modelled"
)

// Buildings is #Buildings.
type Buildings struct {
	Detail     string              `json:"detail"`
	Height     float64             `json:"height"`
	Floors     FloorRange          `json:"floors"`
	Style      StyleMix            `json:"style"`
	StyleByUse map[string]StyleMix `json:"styleByUse"`
}

// DistrictBuildings is #DistrictBuildings.
type DistrictBuildings struct {
	Detail     string              `json:"detail"`
	Height     float64             `json:"height"`
	StyleByUse map[string]StyleMix `json:"styleByUse"`
}

// Edit is #Edit. A zero field changes nothing.
type Edit struct {
	Floors     int      `json:"floors"`
	Height     float64  `json:"height"`
	Style      string   `json:"style"`
	Variant    string   `json:"variant"`
	Massing    string   `json:"massing"`
	Roof       string   `json:"roof"`
	RoofHeight float64  `json:"roofHeight"`
	MinHeight  *float64 `json:"minHeight"`
	Base       *float64 `json:"base"`
	Front      *float64 `json:"front"`
	Door       *Point   `json:"door"`
	Seed       int      `json:"seed"`
	Use        string   `json:"use"`
	Detail     string   `json:"detail"`
	Color      string   `json:"color"`
	RoofColor  string   `json:"roofColor"`
	Name       string   `json:"name"`
	Model      string   `json:"model"`
	Scale      float64  `json:"scale"`
	Remove     bool     `json:"remove"`
}

// Check refuses sizes that do not fit within the stated height.
func (e *Edit) Check(path string) (faults []diag.Diagnostic) {
	const lowestFloor = 1.0 // metres
	for field, tooLarge := range map[string]bool{
		"floors":     float64(e.Floors)*lowestFloor > e.Height,
		"minHeight":  e.MinHeight != nil && *e.MinHeight >= e.Height,
		"roofHeight": e.RoofHeight > e.Height,
	} {
		if e.Height > 0 && tooLarge {
			fault := diag.New("edit-height", "this does not fit within the `height` of %g m", e.Height).Fix("raise `height`, or leave it out")
			fault.Path = diag.Below(path, field)
			faults = append(faults, fault)
		}
	}
	return faults
}

// StyleMix is #StyleMix: weights by the name of a style.
type StyleMix map[string]float64

// UnmarshalJSON reads a name, or names with weights.
func (m *StyleMix) UnmarshalJSON(data []byte) error {
	if !bytes.HasPrefix(data, []byte(`"`)) {
		return json.Unmarshal(data, (*map[string]float64)(m))
	}
	var name string
	err := json.Unmarshal(data, &name)
	*m = StyleMix{name: 1}
	return err
}

// Check refuses a mix from which nothing can be drawn.
func (m StyleMix) Check(path string) []diag.Diagnostic { return checkWeights(m, path) }

func checkWeights(weights map[string]float64, path string) []diag.Diagnostic {
	for _, weight := range weights {
		if weight > 0 {
			return nil
		}
	}
	if len(weights) == 0 {
		return nil
	}
	idle := diag.New("no-weight", "every weight is 0, so nothing can be chosen").Fix("give one entry a weight above 0")
	idle.Path = path
	return []diag.Diagnostic{idle}
}

// FloorRange is #FloorRange: the least and the greatest. Zero is unstated.
type FloorRange [2]int

// UnmarshalJSON reads one number or two.
func (r *FloorRange) UnmarshalJSON(data []byte) error {
	if bytes.HasPrefix(data, []byte("[")) {
		return json.Unmarshal(data, (*[2]int)(r))
	}
	err := json.Unmarshal(data, &r[0])
	r[1] = r[0]
	return err
}

// Check refuses a range that runs backward.
func (r *FloorRange) Check(path string) []diag.Diagnostic { return checkOrder((*[2]int)(r), path) }
