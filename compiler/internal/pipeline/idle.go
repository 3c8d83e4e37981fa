package pipeline

import (
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/spec"
)

// warnOfIdleFields names what a spec without sources asks for in vain, which would else give empty ground and no reason.
func (c *City) warnOfIdleFields() {
	if len(c.spec.Sources) > 0 {
		return
	}
	spec.Walk(c.spec, func(path string, streets *spec.Streets) {
		if streets.Pattern == spec.ImportedStreets && len(c.spec.Roads.Routes) == 0 {
			c.graph.Warn(below(path, "pattern", diag.New("no-streets", "`imported` builds along the roads of `sources`, and the spec has none").
				Fix("add a source, or choose another pattern")))
		}
	})
	if c.plansStreets() {
		return
	}
	for name, district := range c.spec.Districts {
		if len(district.Style) > 0 || district.Floors != (spec.FloorRange{}) || district.Zone != "" {
			c.graph.Warn(diag.New("no-streets", "nothing is built in it, since the street pattern is `none`").At("districts", name).
				Fix("give the district streets of its own, as with `streets: pattern: \"grid\"`"))
		}
	}
}
