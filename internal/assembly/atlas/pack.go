package atlas

import (
	"cmp"
	"math"
	"slices"

	"github.com/cityc/cityc/internal/assembly"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/geom"
)

const (
	margin     = 3 // pixels around each chart, into which its colours bleed
	mostCharts = 20_000
	fewCharts  = 1_000 // fit the smaller image
)

// Atlas is where each facet of a model lies on a square image.
type Atlas struct {
	charts []*chart
	side   int     // pixels
	scale  float64 // pixels a metre, the same for all charts
}

// Unwrap sets the UVs of every facet.
func Unwrap(d assembly.Drawing, skins []assembly.Skin) (*Atlas, error) {
	a := &Atlas{side: 1024}
	area, longest := 0.0, 0.0
	for _, skin := range skins {
		a.charts = append(a.charts, chartsOf(d.Forms[skin.Form].Name, skin)...)
		if len(a.charts) > mostCharts {
			fault := diag.New("model-limit", "the model unwraps into more than %d charts", mostCharts).Fix("give it fewer copies of parts")
			fault.Path = d.Forms[skin.Form].Path
			return nil, fault
		}
	}
	if len(a.charts) > fewCharts {
		a.side = 2048
	}
	for _, c := range a.charts {
		area, longest = area+c.size().X*c.size().Y, max(longest, c.size().X, c.size().Y)
	}
	slices.SortStableFunc(a.charts, func(c, d *chart) int { return cmp.Compare(d.size().Y, c.size().Y) })
	for a.scale = float64(a.side-2*margin) / max(math.Sqrt(area), longest); !a.shelve(); {
		a.scale *= 0.97
	}
	for _, c := range a.charts {
		for _, facet := range c.facets {
			for i, uv := range facet.UVs {
				facet.UVs[i] = uv.Sub(c.low).Scale(a.scale).Add(c.corner).Scale(1 / float64(a.side))
			}
		}
	}
	return a, nil
}

// shelve lays the charts out in rows, tallest first, and reports whether they fit.
func (a *Atlas) shelve() bool {
	var next geom.Vec
	bottom := 0.0
	for _, c := range a.charts {
		width, height := math.Ceil(c.size().X*a.scale)+2*margin, math.Ceil(c.size().Y*a.scale)+2*margin
		if next.X+width > float64(a.side) {
			next = geom.Vec{Y: bottom}
		}
		c.corner = next.Add(geom.Vec{X: margin, Y: margin})
		next.X, bottom = next.X+width, max(bottom, next.Y+height)
	}
	return bottom <= float64(a.side)
}
