package pipeline

import (
	"github.com/cityc/cityc/compiler/internal/graph"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
)

func (c *City) site() graph.Ref                                               { return graph.Ref{} }
func (c *City) sitePlan() graph.Ref                                           { return graph.Ref{} }
func (c *City) tiles() []geom.Tile                                            { return nil }
func (c *City) relief(area geom.Rect) []graph.Ref                             { return nil }
func (c *City) coarseRelief() graph.Ref                                       { return graph.Ref{} }
func (c *City) furniture(tile geom.Tile) graph.Ref                            { return graph.Ref{} }
func (c *City) groundMeshes(tile geom.Tile, level mesh.Level) []graph.MeshRef { return nil }
func (c *City) groundTextures() []graph.Ref                                   { return nil }
