// Package atlas unwraps a model onto one image, and draws that image.
//
// Each copy of a part is seen from its six sides, and each view is a chart,
// upright and unmirrored. What one view hides goes to a further chart.
package atlas

import (
	"cmp"
	"math"
	"slices"

	"github.com/cityc/cityc/internal/assembly"
	"github.com/cityc/cityc/internal/geom"
)

// view looks at a part from one side. Right and down are the image's axes.
type view struct {
	name        string
	right, down geom.Vec3
}

var views = []view{
	{"front", geom.Vec3{X: -1}, geom.Vec3{Z: -1}}, {"back", geom.Vec3{X: 1}, geom.Vec3{Z: -1}},
	{"left", geom.Vec3{Y: -1}, geom.Vec3{Z: -1}}, {"right", geom.Vec3{Y: 1}, geom.Vec3{Z: -1}},
	{"top", geom.Vec3{X: 1}, geom.Vec3{Y: -1}}, {"bottom", geom.Vec3{X: -1}, geom.Vec3{Y: -1}},
}

func (v view) toward() geom.Vec3 { return v.down.Cross(v.right) }

// chart is facets that do not overlap in one view. Their UVs are metres until they are packed.
type chart struct {
	label     string
	facets    []*assembly.Facet
	low, high geom.Vec
	corner    geom.Vec // in pixels, once packed
}

func newChart(label string) *chart {
	return &chart{label: label, low: geom.Vec{X: math.Inf(1), Y: math.Inf(1)}, high: geom.Vec{X: math.Inf(-1), Y: math.Inf(-1)}}
}

func (c *chart) add(facet *assembly.Facet) {
	c.facets = append(c.facets, facet)
	for _, uv := range facet.UVs {
		c.low = geom.Vec{X: min(c.low.X, uv.X), Y: min(c.low.Y, uv.Y)}
		c.high = geom.Vec{X: max(c.high.X, uv.X), Y: max(c.high.Y, uv.Y)}
	}
}

func (c *chart) size() geom.Vec { return c.high.Sub(c.low) }

// chartsOf gives each facet to the view that faces it best.
func chartsOf(name string, skin assembly.Skin) []*chart {
	seen := make([]*chart, len(views))
	for i, v := range views {
		seen[i] = newChart(name + " " + v.name)
	}
	for i := range skin.Facets {
		facet := &skin.Facets[i]
		best, normal := 0, facet.Span().Unit()
		for j, v := range views {
			if normal.Dot(v.toward()) > normal.Dot(views[best].toward())+apart {
				best = j
			}
		}
		facet.UVs = make([]geom.Vec, len(facet.Corners))
		for j, corner := range facet.Corners {
			facet.UVs[j] = geom.Vec{X: corner.Dot(views[best].right), Y: corner.Dot(views[best].down)}
		}
		seen[best].add(facet)
	}
	var charts []*chart
	for i, all := range seen {
		toward := views[i].toward()
		slices.SortStableFunc(all.facets, func(a, b *assembly.Facet) int {
			return cmp.Compare(b.Middle().Dot(toward), a.Middle().Dot(toward))
		})
		charts = append(charts, all.peel()...)
	}
	return charts
}

// peel moves each facet, nearest first, to the first layer in which it covers no other.
func (c *chart) peel() (layers []*chart) {
	side := int(math.Sqrt(float64(len(c.facets)))) + 1
	buckets, layerOf := make([][]int, side*side), make([]int, len(c.facets))
	bucket := func(offset, span float64) int { return min(side-1, int(offset/max(span, apart)*float64(side))) }
	for i, facet := range c.facets {
		own := newChart("")
		own.add(facet)
		low, high, taken := own.low.Sub(c.low), own.high.Sub(c.low), make([]bool, len(layers)+1)
		for y := bucket(low.Y, c.size().Y); y <= bucket(high.Y, c.size().Y); y++ {
			for x := bucket(low.X, c.size().X); x <= bucket(high.X, c.size().X); x++ {
				for _, j := range buckets[y*side+x] {
					other := c.facets[j].UVs
					taken[layerOf[j]] = taken[layerOf[j]] || !separates(facet.UVs, other) && !separates(other, facet.UVs)
				}
				buckets[y*side+x] = append(buckets[y*side+x], i)
			}
		}
		if layerOf[i] = slices.Index(taken, false); layerOf[i] == len(layers) {
			layers = append(layers, newChart(c.label))
		}
		layers[layerOf[i]].add(facet)
	}
	return layers
}

// apart is the overlap that rounding explains.
const apart = 1e-6

// separates reports whether all of b lies beyond one edge of a. With v downward, a front face runs clockwise.
func separates(a, b []geom.Vec) bool {
	for i, from := range a {
		edge := a[(i+1)%len(a)].Sub(from).Unit()
		if edge != (geom.Vec{}) && !slices.ContainsFunc(b, func(p geom.Vec) bool { return edge.Cross(p.Sub(from)) < -apart }) {
			return true
		}
	}
	return false
}
