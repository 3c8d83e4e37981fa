package pipeline

import "github.com/cityc/cityc/compiler/internal/graph"

func (c *City) zones() graph.Ref   { return graph.Ref{} }
func (c *City) layoutParts() parts { return nil }
