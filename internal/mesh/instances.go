package mesh

import "github.com/cityc/cityc/internal/geom"

// Instances is one mesh that stands in many places.
type Instances struct {
	Prototype Mesh // stands on its origin with its front to the north; equal names mean equal meshes
	Copies    []Copy
}

// Copy is one place of a prototype.
type Copy struct {
	ID      string
	At      geom.Vec3 // in the plan's frame
	Heading float64   // degrees clockwise from north
	Scale   geom.Vec3 // along the prototype's own axes
}
