package pipeline

import (
	"fmt"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/network"
	"github.com/cityc/cityc/internal/plan"
)

// sliver is the square metres of overlap that rounding to millimetres can explain.
const sliver = 0.05

type reporter func(id, fault string)

// faults lists each feature that breaks a rule of a sound plan.
func (town townPlan) faults() (faults []string) {
	report := func(id, fault string) { faults = append(faults, id+" "+fault) }
	for _, check := range [...]func(reporter){town.checkShapes, town.checkGround, town.checkBuildings, town.checkRoads} {
		check(report)
	}
	return faults
}

func (town townPlan) checkShapes(report reporter) {
	for _, layer := range plan.Layers {
		seen := map[string]bool{}
		for _, f := range town.Features(layer) {
			if seen[f.Key()] {
				report(f.Key(), "is not unique")
			}
			seen[f.Key()] = true
			if slices.ContainsFunc(slices.Concat(f.Shape().Area...), func(ring geom.Ring) bool { return !ring.Simple() }) {
				report(f.Key(), "crosses itself")
			}
		}
	}
}

func (town townPlan) areas(layer plan.Layer) (all geom.Region, byID map[string]geom.Region) {
	byID = map[string]geom.Region{}
	for _, f := range town.Features(layer) {
		all, byID[f.Key()] = append(all, f.Shape().Area...), f.Shape().Area
	}
	return all, byID
}

// covered sums what each of the shapes has in common with an area.
func covered(area geom.Region, shapes *network.Shapes) (sum float64) {
	for _, polygon := range shapes.Near(area.Bounds().Grow(-1)) {
		sum += geom.Intersect(area, geom.Region{polygon}).Area()
	}
	return sum
}

func (town townPlan) checkGround(report reporter) {
	for _, layer := range [...]plan.Layer{plan.Blocks, plan.Places, plan.Parcels, plan.Buildings} {
		all, _ := town.areas(layer)
		shapes := network.NewShapes(all)
		for _, f := range town.Features(layer) {
			if area := f.Shape().Area; covered(area, shapes) > area.Area()+sliver*max(1, area.Bounds().Size().Len()/50) {
				report(f.Key(), "overlaps another")
			}
		}
	}
	for _, block := range town.Blocks {
		if geom.Subtract(block.Area, town.site.Land).Area() > sliver*max(1, block.Area[0].Perimeter()/50) {
			report(block.ID, "lies in water")
		}
	}
	_, blocks := town.areas(plan.Blocks)
	roads := network.NewIndex(network.Settled(town.Roads))
	for _, parcel := range town.Parcels {
		if parcel.Block == "" { // it is imported
			continue
		}
		if geom.Subtract(parcel.Area, blocks[parcel.Block]).Area() > sliver*max(1, parcel.Area[0].Perimeter()/50) {
			report(parcel.ID, "leaves its block")
		}
		if !slices.ContainsFunc(slices.Concat(parcel.Area[0]...), func(p geom.Point) bool { _, near := roads.Beside(p.Vec(), 0.5); return near }) {
			report(parcel.ID, "touches no road")
		}
	}
	outlines, _ := town.areas(plan.Buildings)
	solid := network.NewShapes(outlines)
	for _, f := range slices.Concat(town.Features(plan.Trees), town.Features(plan.Props)) {
		if at := f.Shape().Point; solid.Contains(at) || !town.site.Land.Contains(at) {
			report(f.Key(), "stands in a building or in water")
		}
	}
}

func (town townPlan) checkBuildings(report reporter) {
	const graze, narrowest = 150, 2500 // millimetres
	var strips geom.Region
	for _, road := range town.Roads {
		if !road.Bridge && !road.Tunnel {
			strips = append(strips, geom.Buffer(road.Line, geom.MM(road.Width/2)-graze, geom.Flat)...)
		}
	}
	roadway := network.NewShapes(strips)
	_, parcels := town.areas(plan.Parcels)
	for _, b := range town.Buildings {
		switch {
		case b.Imported:
		case b.Parcel != "" && geom.Subtract(b.Outline, parcels[b.Parcel]).Area() > sliver:
			report(b.ID, "leaves its parcel")
		case covered(b.Outline, roadway) > 0:
			report(b.ID, "stands on a road")
		case geom.Subtract(b.Outline, town.site.Land).Area() > sliver:
			report(b.ID, "stands in water")
		case len(geom.Offset(b.Outline, -narrowest/2, geom.Mitre)) == 0:
			report(b.ID, "is too narrow")
		}
	}
}

func (town townPlan) checkRoads(report reporter) {
	ends := map[geom.Point][]int{}
	boxes := make(geom.Region, len(town.Roads))
	for i, road := range town.Roads {
		boxes[i] = geom.Polygon{geom.BoundsOf(road.Line).Grow(1).Ring()}
		for _, end := range endsOf(road) {
			ends[end] = append(ends[end], i)
		}
	}
	near := network.NewShapes(boxes)
	for i, road := range town.Roads {
		for _, j := range near.Among(boxes[i].Bounds()) {
			if other := town.Roads[j]; int(j) > i && meetMidway(road, other) {
				report(road.ID, fmt.Sprintf("meets %s without a junction", other.ID))
			}
		}
		for _, end := range endsOf(road) {
			generated := road.Class == "main" && road.Name == "" && road.ID[:5] == "road/"
			if generated && len(ends[end]) == 1 && town.site.Extent.Grow(-geom.Metre).Contains(end) {
				report(road.ID, "is a main road that ends nowhere")
			}
		}
	}
	reached := make([]bool, len(town.Roads))
	for todo := []int{0}; len(todo) > 0 && len(reached) > 0; todo = todo[1:] {
		if !reached[todo[0]] {
			reached[todo[0]] = true
			own := endsOf(town.Roads[todo[0]])
			todo = append(append(todo, ends[own[0]]...), ends[own[1]]...)
		}
	}
	if apart := slices.Index(reached, false); apart >= 0 {
		report(town.Roads[apart].ID, "is not joined to "+town.Roads[0].ID)
	}
}

func endsOf(road plan.Road) [2]geom.Point {
	return [2]geom.Point{road.Line[0], road.Line[len(road.Line)-1]}
}

// meetMidway reports whether two roads on the ground share any point but their ends.
func meetMidway(a, b plan.Road) bool {
	if a.Bridge || a.Tunnel || b.Bridge || b.Tunnel {
		return false
	}
	endsA, endsB := endsOf(a), endsOf(b)
	for i := 1; i < len(a.Line); i++ {
		for j := 1; j < len(b.Line); j++ {
			joined := slices.ContainsFunc(a.Line[i-1:i+1], func(p geom.Point) bool {
				return slices.Contains(b.Line[j-1:j+1], p) && slices.Contains(endsA[:], p) && slices.Contains(endsB[:], p)
			})
			if !joined && geom.Touches(a.Line[i-1], a.Line[i], b.Line[j-1], b.Line[j]) {
				return true
			}
		}
	}
	return false
}
