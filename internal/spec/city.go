// Package spec is a validated spec as Go values, field for field as in the schema.
// A pointer, or an empty list or map, is a field that the user may leave out.
package spec

// City is #City.
type City struct {
	Name      string              `json:"name"`
	Seed      int64               `json:"seed"`
	Origin    *LatLon             `json:"origin"`
	Size      *[2]float64         `json:"size"`
	Emit      []string            `json:"emit"`
	Districts map[string]District `json:"districts"`
	Budgets   Budgets             `json:"budgets"`
	Imports
	Ground
	Layout
	Architecture
	Assemblies
	Population
	Outputs
}

// District is #District.
type District struct {
	Area []Point `json:"area"`
	DistrictLayout
	DistrictArchitecture
}

// Budgets is #Budgets. Zero is no limit.
type Budgets struct {
	Triangles int64 `json:"triangles"`
	Bytes     int64 `json:"bytes"`
	DrawCalls int64 `json:"drawCalls"`
}

// File is the path of a data file. The compiler makes it relative to the
// spec's folder, with forward slashes, whichever file stated it.
type File string
