package params

import "github.com/cityc/cityc/internal/geom"

// Visibility is the tile whose buildings are sliced, or whose cells are looked from.
type Visibility struct {
	Tile geom.Tile `json:"tile"`
}

// VisibilityFile is the tiles of visibility.bin, in order.
type VisibilityFile struct {
	Tiles []geom.Tile `json:"tiles"`
}
