package params

import (
	"strconv"

	"github.com/cityc/cityc/internal/assembly"
	"github.com/cityc/cityc/internal/assembly/solid"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
	"github.com/cityc/cityc/internal/spec"
)

// Model is what one assembly model is made from.
type Model struct {
	assembly.Request
	Level mesh.Level `json:"level"`
}

// ContactSheet lays out pictures of models, which come in the same order.
type ContactSheet struct {
	Families [][]string `json:"models"` // the caption of each picture
}

// Landmarks is some of the spec's landmarks and props.
type Landmarks struct {
	Landmarks map[string]spec.Landmark `json:"landmarks"`
	Props     map[string]spec.Landmark `json:"props"`
	Roads     WallRoads                `json:"roads"`
}

// Walls is one of the spec's walls.
type Walls struct {
	Walls     map[string]spec.Wall `json:"walls"`
	Roads     WallRoads            `json:"roads"`
	GateSpans bool                 `json:"gateSpans"` // the gate's model has the parameter span
}

// WallRoads is the drawn roads that come near a wall or landmark, on the ground.
type WallRoads struct {
	Routes map[string]spec.RoadRoute `json:"routes"`
}

// ModelTile is the tile whose models are found or drawn.
type ModelTile struct {
	Tile geom.Tile `json:"tile"`
}

// ModelUse is one model of a family, with its parameters.
type ModelUse struct {
	Call    string // as assembly.Call writes it
	Variant int    // counted from 0
}

// String names the use in action ids and among inputs.
func (u ModelUse) String() string {
	if u.Variant == 0 {
		return u.Call
	}
	return u.Call + " " + strconv.Itoa(u.Variant+1)
}

// ModelStand is one copy of a model in the city.
type ModelStand struct {
	Feature string
	ModelUse
	Frame    solid.Frame // into the plan's frame
	Grounded bool        // the frame's elevation is still to be taken from the ground
	Founded  bool        // a foundation reaches down to the ground
}

// ModelStandsPrefix starts the name of an output that lists a tile's stands; the tile's name follows.
const ModelStandsPrefix = "stands/"
