package buildings

import (
	"cmp"
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/stage"
)

// fitter stands ready-made models on plots.
type fitter struct {
	seed    int64
	sizes   map[string]plan.ModelSize
	weights map[string]float64
	parcels map[string]geom.Region
	trees   []plan.Tree
}

// newFitter reads the parcels and trees of "plots", and the "sizes" of models by name.
func newFitter(call *stage.Call, p params.Design) fitter {
	plots := call.Plan("plots")
	f := fitter{p.Seed, map[string]plan.ModelSize{}, p.Weights, map[string]geom.Region{}, plots.Trees}
	for name, size := range stage.Each[plan.ModelSize](call, "sizes") {
		f.sizes[name] = size
	}
	for _, parcel := range plots.Parcels {
		f.parcels[parcel.ID] = parcel.Area
	}
	return f
}

// fit places the building's own model, shrunk if need be unless its scale is stated, or else
// one of the choices that fits its parcel at full size. It reports whether there is one.
func (f *fitter) fit(b *plan.Building, choices []string, scale float64) bool {
	if b.Model == "" && (len(choices) == 0 || b.Imported || f.parcels[b.Parcel] == nil) {
		return false
	}
	site := f.plotOf(b)
	if b.Model == "" {
		fitting := map[string]float64{}
		for _, name := range choices {
			if _, fits := site.place(f.sizes[name], 1); fits {
				fitting[name] = f.weights[name]
			}
		}
		if b.Model = draw(f.seed, "model", b.ID, fitting); b.Model == "" {
			return false
		}
	}
	size := f.sizes[b.Model]
	if b.Placement.Scale == 0 {
		b.Placement = site.squeeze(size, scale)
		if outline := geom.Repair(slices.Concat(size.OutlineAt(b.Placement)...)...); !b.Imported && len(outline) > 0 {
			b.Outline = outline
			b.Door = frontMiddle(b)
		}
	}
	b.Height, b.Roof, b.RoofHeight, b.MinHeight, b.Parts = size.Max.Z*b.Placement.Scale, plan.RoofFlat, 0, 0, nil
	b.Floors = max(1, int(b.Height/usualFloorHeight))
	return true
}

// plot is the ground that a model may stand on.
type plot struct {
	area  geom.Region
	front geom.Vec
	box   geom.Box // around the area, with its axis to the front
	trees []geom.Point
}

func (f *fitter) plotOf(b *plan.Building) plot {
	p := plot{area: f.parcels[b.Parcel], front: b.Front}
	if b.Imported || p.area == nil {
		p.area = b.Outline
	}
	if p.front == (geom.Vec{}) {
		p.front = geom.MinRect(p.area[0][0]).Axis.Left()
	}
	p.box = geom.BoxAlong(slices.Concat(slices.Concat(p.area...)...), p.front)
	bounds := p.area.Bounds()
	for _, tree := range f.trees {
		if bounds.Contains(tree.At) {
			p.trees = append(p.trees, tree.At)
		}
	}
	return p
}

// place turns a model to the road, and finds the spot nearest the pavement
// where it lies within the plot and on no tree.
func (p *plot) place(size plan.ModelSize, scale float64) (plan.Placement, bool) {
	const margin, tries = 0.1, 8
	span := size.Max.Sub(size.Min).Flat().Scale(scale)
	box := geom.Box{Axis: p.front, Length: span.Y + 2*margin, Width: span.X + 2*margin}
	spareDepth, spareWidth := p.box.Length-box.Length-margin, p.box.Width-box.Width
	for back := 0.0; back <= tries && spareDepth >= 0 && spareWidth >= 0; back++ {
		for _, aside := range []float64{0, 0.2, -0.2, 0.45, -0.45} {
			box.Centre = p.box.At(spareDepth*(0.5-back/tries), aside*spareWidth)
			if ground := box.Region(); !slices.ContainsFunc(p.trees, ground.Contains) && len(geom.Subtract(ground, p.area)) == 0 {
				return p.placement(size, box.Centre, scale), true
			}
		}
	}
	return plan.Placement{}, false
}

// squeeze places a model at the largest scale, up to 1, at which it fits, or else at a stated one.
func (p *plot) squeeze(size plan.ModelSize, stated float64) plan.Placement {
	const shrink, tries = 0.95, 120
	scale := cmp.Or(stated, 1)
	for range tries {
		if placement, fits := p.place(size, scale); fits {
			return placement
		} else if stated > 0 {
			break
		}
		scale *= shrink
	}
	return p.placement(size, p.area[0].Inside().Vec(), scale)
}

// placement puts the middle of a model's bounds at a place.
func (p *plot) placement(size plan.ModelSize, middle geom.Vec, scale float64) plan.Placement {
	offset := size.Min.Lerp(size.Max, 0.5).Flat().Scale(scale)
	origin := middle.Sub(p.front.Scale(offset.Y)).Add(p.front.Left().Scale(offset.X))
	return plan.Placement{At: origin.Point(), Heading: math.Atan2(p.front.X, p.front.Y) * 180 / math.Pi, Scale: scale}
}
