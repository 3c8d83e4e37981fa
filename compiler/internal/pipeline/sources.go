package pipeline

import (
	"github.com/cityc/cityc/compiler/internal/graph"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/spec"
)

func (c *City) origin() spec.LatLon {
	if c.spec.Origin != nil {
		return *c.spec.Origin
	}
	return spec.LatLon{}
}

func (c *City) sourceExtents() []graph.Ref            { return nil }
func (c *City) imported(layer plan.Layer) []graph.Ref { return nil }
func (c *City) importedParts() parts                  { return nil }
func (c *City) attribution() []string                 { return nil }
