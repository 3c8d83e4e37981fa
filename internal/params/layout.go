package params

import "github.com/cityc/cityc/internal/spec"

// Zones is what the zones stage reads.
type Zones struct {
	Seed      int64                   `json:"seed"`
	Zones     spec.Zones              `json:"zones"`   // its rings and types hold only names, kinds and limits
	Zoned     bool                    `json:"streets"` // anything is generated, so that zones mean something
	Districts map[string]DistrictArea `json:"districts"`
}

// DistrictArea is a district's outline.
type DistrictArea struct {
	Area []spec.Point `json:"area"`
}

// MainRoads is what the mainroads stage reads.
type MainRoads struct {
	Seed  int64      `json:"seed"`
	Roads spec.Roads `json:"roads"` // with its method settled
}

// Quarters is what the quarters stage reads.
type Quarters struct {
	Quarter
	Roads          spec.Roads            `json:"roads"` // without its routes
	Places         map[string]spec.Place `json:"places"`
	StandardPlaces bool                  `json:"standardPlaces"`
}

// Quarter is what a stage of one quarter reads: only its own rules, and only of the districts that reach it.
type Quarter struct {
	Seed    int64  `json:"seed"`
	Pattern string `json:"pattern"` // the city's, with its default settled
	spec.Rules
	Zones     []spec.Zone                    `json:"zones"`
	Districts map[string]spec.DistrictLayout `json:"districts"`
}
