// Package dataset is what the readers of map formats return: features as a
// file states them, before they are given a meaning and a place in a city.
package dataset

import (
	"bytes"
	"cmp"
	"math"
	"path"
	"slices"
	"strings"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/geom"
)

// Format names a kind of file, as users know it.
type Format string

// The formats that a source may have.
const (
	GeoJSON   Format = "GeoJSON"
	OSM       Format = "OpenStreetMap"
	Shapefile Format = "shapefile"
	DXF       Format = "DXF"
)

// Dataset is the contents of one file.
type Dataset struct {
	Format      Format
	CRS         string  // as the file names it, or ""
	Unit        float64 // metres in a drawing's unit, or 0
	Placed      bool    // the points are in the units of CRS, whatever they were drawn in
	Bounds      *Box    // the area that an extract claims to cover
	Attribution string
	Features    []Feature
	Warnings    []diag.Diagnostic // each about a feature, by its id in the file
}

// Feature is one thing on a map.
type Feature struct {
	ID         string
	Layer      string
	Attributes []Attribute
	Paths      []Path
	Rise       float64 // from the foot to the top of a drawing's solid, in its units
	Cut        bool    // some of its points are not in the file
	Frame      bool    // a drawing has it around many other outlines
}

// Attribute is a named value, which is text whatever its type in the file.
type Attribute struct{ Name, Value string }

// Get returns the value of an attribute, or "".
func (f *Feature) Get(name string) string {
	for i := range f.Attributes {
		if f.Attributes[i].Name == name {
			return f.Attributes[i].Value
		}
	}
	return ""
}

// Compare orders features by their contents, so that ties never fall to the order of a file.
func Compare(a, b *Feature) int {
	return cmp.Or(
		slices.CompareFunc(a.Paths, b.Paths, func(p, q Path) int {
			return cmp.Or(cmp.Compare(p.Kind, q.Kind), slices.CompareFunc(p.Points, q.Points, func(v, w geom.Vec) int {
				return cmp.Or(cmp.Compare(v.X, w.X), cmp.Compare(v.Y, w.Y))
			}))
		}),
		slices.CompareFunc(a.Attributes, b.Attributes, func(p, q Attribute) int {
			return cmp.Or(strings.Compare(p.Name, q.Name), strings.Compare(p.Value, q.Value))
		}),
		cmp.Compare(a.Rise, b.Rise), strings.Compare(a.Layer, b.Layer), strings.Compare(a.ID, b.ID))
}

// Kind says what the points of a path mean.
type Kind uint8

// A polygon is an Outline and the Inner rings after it, and covers what an odd number of them enclose.
const (
	Outline Kind = iota
	Inner
	Line
	Points
)

// Path is a run of points, easting or longitude first. A ring may or may not repeat its first point.
type Path struct {
	Kind   Kind
	Points []geom.Vec
}

// Closed reports whether the path can bound an area.
func (p Path) Closed() bool {
	return p.Kind <= Inner || p.Kind == Line && len(p.Points) > 3 && p.Points[0] == p.Points[len(p.Points)-1]
}

// Box is an upright rectangle in a dataset's coordinates.
type Box struct{ Min, Max geom.Vec }

// NoBox holds no point, and is the start value for Add.
var NoBox = Box{geom.Vec{X: math.MaxFloat64, Y: math.MaxFloat64}, geom.Vec{X: -math.MaxFloat64, Y: -math.MaxFloat64}}

// Add returns the least box around b and v.
func (b Box) Add(v geom.Vec) Box { return b.Union(Box{v, v}) }

// Union returns the least box around both.
func (b Box) Union(c Box) Box {
	return Box{
		geom.Vec{X: min(b.Min.X, c.Min.X), Y: min(b.Min.Y, c.Min.Y)},
		geom.Vec{X: max(b.Max.X, c.Max.X), Y: max(b.Max.Y, c.Max.Y)},
	}
}

// Empty reports whether the box holds no point.
func (b Box) Empty() bool { return !(b.Min.X <= b.Max.X && b.Min.Y <= b.Max.Y) }

// Centre returns the middle.
func (b Box) Centre() geom.Vec { return b.Min.Lerp(b.Max, 0.5) }

// Bounds returns the least box around the feature.
func (f *Feature) Bounds() Box {
	box := NoBox
	for _, p := range f.Paths {
		for _, v := range p.Points {
			box = box.Add(v)
		}
	}
	return box
}

// ShapefileMagic starts a .shp and its .shx.
const ShapefileMagic = "\x00\x00\x27\x0a"

// Companions returns the names of the files that may stand beside a data file and belong to it.
func Companions(file string, data []byte) []string {
	extension := path.Ext(file)
	stem := strings.TrimSuffix(path.Base(file), extension)
	switch {
	case bytes.HasPrefix(data, []byte(ShapefileMagic)):
		return []string{stem + ".shx", stem + ".dbf", stem + ".prj", stem + ".cpg"}
	case strings.EqualFold(extension, ".dxf"):
		return []string{stem + ".prj"}
	}
	return nil
}

// Damaged returns the error of a file that breaks its format's rules.
func Damaged(format string, args ...any) diag.Diagnostic {
	return diag.New("damaged-file", format, args...).Fix("download or export the file again")
}
