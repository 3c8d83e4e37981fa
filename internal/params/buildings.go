package params

import (
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/spec"
)

// Outputs of the survey and design stages.
const (
	SurveyIDs   = "ids"   // []string: what an edit can name in the tile
	SurveyNeeds = "needs" // BuildingNeeds
	DesignPlan  = "plan"  // plan.Plan: the tile's finished buildings
	DesignTally = "tally" // plan.Tally: of those
)

// Design is what settles the buildings of one tile.
type Design struct {
	Tile      geom.Tile                            `json:"tile"`
	Seed      int64                                `json:"seed"`
	Buildings spec.Buildings                       `json:"buildings"`
	Districts map[string]spec.DistrictArchitecture `json:"districts"`
	Edits     map[string]spec.Edit                 `json:"edits"`   // only the tile's own
	Weights   map[string]float64                   `json:"weights"` // of the assets that may be chosen
}

// BuildingNeeds names, in order, what the buildings of one tile draw on.
type BuildingNeeds struct {
	Styles             []string
	Textured, Modelled []string // the styles that are shown at each level of detail
	Districts, Models  []string
}

// BuildingMesh is what meshes the buildings of one tile.
type BuildingMesh struct {
	Tile   geom.Tile `json:"tile"`
	Seed   int64     `json:"seed"`
	Coarse bool      `json:"coarse"`
}
