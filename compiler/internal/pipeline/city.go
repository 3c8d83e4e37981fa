// Package pipeline turns a spec into actions. Each method adds the actions for
// one part of the city when it is first called, so only what the wanted outputs
// need is run. It works on one goroutine, and leaves failures to the graph.
package pipeline

import (
	"slices"

	"github.com/cityc/cityc/compiler/internal/graph"
	"github.com/cityc/cityc/internal/crs"
	"github.com/cityc/cityc/internal/spec"
)

// City wires one spec into a graph.
type City struct {
	spec  *spec.City
	graph *graph.Graph
	data  Data
	made  map[string]any
}

// New starts a city. It projects the spec's points in place, which may need the sources to be read.
func New(g *graph.Graph, city *spec.City, data Data) *City {
	c := &City{spec: city, graph: g, data: data, made: map[string]any{}}
	if c.needsTextures() {
		c.groundTextures()
	}
	origin := c.origin()
	frame := crs.NewFrame(origin.Lat, origin.Lon)
	spec.Walk(city, func(path string, point *spec.Point) {
		if err := point.Project(frame.ToLocal); err != nil {
			err.Path = path
			g.Fail(*err)
		}
	})
	c.checkNames()
	c.checkOutlines()
	c.warnOfIdleFields()
	return c
}

// needsTextures reports whether they are sure to be wanted, so that they can be painted while a whole-city stage runs alone.
func (c *City) needsTextures() bool { return slices.Contains(c.spec.Emit, "glb") && !c.spec.ModelsOnly }

// Origin returns the place on Earth of the point [0, 0].
func (c *City) Origin() spec.LatLon { return c.origin() }

// Attribution returns the credits that the sources' terms ask for.
func (c *City) Attribution() []string { return c.attribution() }

// once returns what wire gave the first time that it was called under a key.
func once[T any](c *City, key string, wire func() T) T {
	if made, ok := c.made[key]; ok {
		return made.(T)
	}
	made := wire()
	c.made[key] = made
	return made
}
