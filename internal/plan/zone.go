package plan

import "github.com/cityc/cityc/internal/geom"

// Zone is an area of one character, such as the centre or a suburb.
type Zone struct {
	ID   string
	Area geom.Region
	Name string `plan:"name"`
}

// Key returns the id.
func (z *Zone) Key() string { return z.ID }

// Shape returns the geometry.
func (z *Zone) Shape() Shape { return Shape{Area: z.Area} }

// District is a named area that the user drew or imported.
type District struct {
	ID   string
	Area geom.Region
	Name string `plan:"name"`
}

// Key returns the id.
func (d *District) Key() string { return d.ID }

// Shape returns the geometry.
func (d *District) Shape() Shape { return Shape{Area: d.Area} }
