package plan

// What the ground of a place, surface or parcel is made of.
const (
	CoverMeadow  = "meadow" // open country
	CoverGrass   = "grass"
	CoverWood    = "wood"
	CoverField   = "field"
	CoverEarth   = "earth"
	CoverSand    = "sand"
	CoverYard    = "yard"   // hard private ground
	CoverPaving  = "paving" // squares; people walk here
	CoverPath    = "path"   // gravel; people walk here
	CoverAsphalt = "asphalt"
	CoverPitch   = "pitch"
	CoverCourt   = "court"
	CoverPaint   = "paint" // white lines of pitches and parking bays
)
