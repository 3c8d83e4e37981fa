// Package params holds each stage's parameters: the part of the spec that it
// reads, under the spec's own field names, which `cityc explain` prints.
package params

import "github.com/cityc/cityc/internal/geom"

// Gather is read by the gather stage.
type Gather struct {
	Tile geom.Tile `json:"tile"`
}

// GatherOwned names the gather stage's plan of what the tile owns, less its buildings.
const GatherOwned = "owned"
