package pipeline

import (
	"github.com/cityc/cityc/compiler/internal/graph"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
)

func (c *City) buildings(tile geom.Tile) graph.Ref                              { return graph.Ref{} }
func (c *City) buildingMeshes(tile geom.Tile, level mesh.Level) []graph.MeshRef { return nil }
func (c *City) buildingTextures() []graph.Ref                                   { return nil }
