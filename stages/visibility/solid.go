package visibility

import (
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
)

// solidOf returns a prism that a building fills: its outline, up to the lowest point of its roofs.
// That is measured on the mesh, so it holds for any massing. A model or a raised building may
// have arches and passages, and so hides nothing.
func solidOf(building plan.Building, triangles []triangle) (outline geom.Region, top float64) {
	raised := func(part plan.Part) bool { return part.MinHeight > 0 || part.MinFloor > 0 }
	if building.Model != "" || building.MinHeight > 0 || slices.ContainsFunc(building.Parts, raised) {
		return nil, 0
	}
	roofs := slices.DeleteFunc(slices.Clone(triangles), func(t triangle) bool {
		const least = 1e-4 // square metres, doubled
		return t[1].Sub(t[0]).Flat().Cross(t[2].Sub(t[0]).Flat()) < least
	})
	top = math.Inf(1)
	for _, probe := range probesOf(building.Outline) {
		top = min(top, heightAt(roofs, probe))
	}
	if math.IsInf(top, 0) {
		return nil, 0
	}
	return building.Outline, top
}

// probesOf returns points just within the walls, where roofs and terraces are lowest. Only
// the walls hide anything, so a light well further in does not matter.
func probesOf(outline geom.Region) []geom.Vec {
	const inset, spacing = 0.4, 3.0 // metres
	var probes []geom.Vec
	for _, polygon := range outline {
		for _, ring := range polygon {
			for a, b := range ring.Edges() {
				inward, count := b.Sub(a).Vec().Unit().Left().Scale(inset), math.Ceil(a.Dist(b)/spacing)
				for k := 0.5; k < count; k++ {
					if probe := a.Vec().Lerp(b.Vec(), k/count).Add(inward); polygon.Contains(probe.Point()) {
						probes = append(probes, probe)
					}
				}
			}
		}
	}
	return probes
}

// heightAt returns the elevation of the highest roof over a position, or minus infinity.
func heightAt(roofs []triangle, at geom.Vec) float64 {
	const seam = -1e-6
	height := math.Inf(-1)
	for _, t := range roofs {
		a, b, c := t[0].Flat().Sub(at), t[1].Flat().Sub(at), t[2].Flat().Sub(at)
		if u, v, w := b.Cross(c), c.Cross(a), a.Cross(b); u >= seam && v >= seam && w >= seam {
			height = max(height, (u*t[0].Z+v*t[1].Z+w*t[2].Z)/(u+v+w))
		}
	}
	return height
}
