package pipeline

import (
	"github.com/cityc/cityc/compiler/internal/graph"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/mesh"
)

func (c *City) landmarks() graph.Ref                                         { return graph.Ref{} }
func (c *City) landmarkParts() parts                                         { return nil }
func (c *City) model(name string, variant int) graph.Ref                     { return graph.Ref{} }
func (c *City) modelSize(name string) graph.Ref                              { return graph.Ref{} }
func (c *City) modelMeshes(tile geom.Tile, level mesh.Level) []graph.MeshRef { return nil }
func (c *City) modelTextures() []graph.Ref                                   { return nil }
func (c *City) emitModels() []File                                           { return nil }
