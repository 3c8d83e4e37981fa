package plan

import "github.com/cityc/cityc/internal/geom"

// Building is one building. Layout and imports fill in its outline and what
// they know; the buildings stage settles every field that they leave zero.
type Building struct {
	ID       string
	Outline  geom.Region // the ground floor's wall line
	Base     float64     `plan:"base"`   // the ground at the entrance
	Height   float64     `plan:"height"` // from the base to the roof's top
	Floors   int         `plan:"floors"`
	Use      string      `plan:"use"` // house, apartments, commerce, office, industry, civic or landmark
	Style    string      `plan:"style"`
	Roof     string      `plan:"roof"` // flat, shed, gable, hip, pyramid, mansard or dome
	Parcel   string      `plan:"parcel,omitempty"`
	Zone     string      `plan:"zone,omitempty"`
	District string      `plan:"district,omitempty"`
	Name     string      `plan:"name,omitempty"`
	Model    string      `plan:"model,omitempty"` // drawn by this model, not from its outline

	Variant    string  `plan:"variant,omitempty"`   // of the style
	Massing    string  `plan:"massing,omitempty"`   // setback, tiers, steps or v; empty for a box
	Detail     string  `plan:"detail,omitempty"`    // block, textured or modelled
	MinHeight  float64 `plan:"minHeight,omitempty"` // where the walls start, above the base
	RoofHeight float64 `plan:"roofHeight,omitempty"`
	WallColor  string  `plan:"color,omitempty"` // #rrggbb
	RoofColor  string  `plan:"roofColor,omitempty"`
	Seed       int     `plan:"seed,omitempty"` // of what its style leaves to chance

	Imported   bool       // the outline is surveyed, and never reshaped
	FloorRange [2]int     // what the zone allows; zero leaves it to the use
	Front      geom.Vec   // unit direction to its street; zero when unknown
	Door       geom.Point // on the outline
	Placement  Placement  // of the model
	Footing    float64    // elevation that the foundation reaches down to
	Parts      []Part     // when finished, the whole building, unless it is one plain volume
}

// The shapes of a roof.
const (
	RoofFlat    = "flat"
	RoofShed    = "shed"
	RoofGable   = "gable"
	RoofHip     = "hip"
	RoofPyramid = "pyramid"
	RoofMansard = "mansard"
	RoofDome    = "dome"
)

// Part is a piece of a building with a height and roof of its own.
type Part struct {
	Outline                       geom.Region
	MinHeight, Height, RoofHeight float64
	MinFloor, Floors              int
	Roof, WallColor, RoofColor    string
}

// Placement stands a model in the city.
type Placement struct {
	At      geom.Point
	Heading float64 // where the model's front faces
	Scale   float64
	Variant int
}

// Key returns the id.
func (b *Building) Key() string { return b.ID }

// Shape returns the geometry.
func (b *Building) Shape() Shape { return Shape{Area: b.Outline} }
