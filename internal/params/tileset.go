package params

import (
	"fmt"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/spec"
)

// TextureFolder holds the textures of the tiles, and those of city.obj.
const TextureFolder = "textures"

// TileNode is a node of the 3D Tiles tree. Levels 0 and 1 are a tile's full and
// coarse meshes, and each level above joins two by two nodes of the one below.
type TileNode struct {
	Level  int       `json:"level"`
	Corner geom.Tile `json:"corner"` // the south-west one of its tiles
}

// Span returns the tiles along one side.
func (n TileNode) Span() int64 { return 1 << max(0, n.Level-1) }

// Rect returns the area of its tiles.
func (n TileNode) Rect() geom.Rect {
	return n.Corner.Rect().Union(geom.Tile{X: n.Corner.X + n.Span() - 1, Y: n.Corner.Y + n.Span() - 1}.Rect())
}

// Parent returns the node above, in the tree whose south-west tile is first.
func (n TileNode) Parent(first geom.Tile) TileNode {
	n.Level++
	n.Corner.X -= (n.Corner.X - first.X) % n.Span()
	n.Corner.Y -= (n.Corner.Y - first.Y) % n.Span()
	return n
}

// String names the node in action ids and file names, as in "0/-2_3".
func (n TileNode) String() string { return fmt.Sprintf("%d/%s", n.Level, n.Corner) }

// Georeference is where the tiles stand on Earth.
type Georeference struct {
	Origin spec.LatLon `json:"origin"`
	Geoid  float64     `json:"geoid"`
}

// TileContent is read by the stages that write a node's GLB.
type TileContent struct {
	Georeference
	Node        TileNode `json:"node"`
	Attribution string   `json:"attribution"`
}

// Tileset is read by the stage that writes tileset.json.
type Tileset struct {
	Masthead
	Georeference
	Root TileNode `json:"root"`
}
