package planmap

import (
	"image"
	"image/draw"
	"math"
	"slices"

	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/relief"
)

// Reach is the most pixels by which a feature's drawing goes beyond the feature itself.
const Reach = 8

// detailScale is the pixels to the metre from which single parcels and walls are drawn.
const detailScale = 0.5

// Draw returns the whole map of a plan on flat ground, ready for overlays.
func (v View) Draw(p plan.Plan) *Canvas { return v.DrawRegion(v.Bounds(), p, relief.Grid{}) }

// DrawRegion returns some pixels of the map of a plan, with its hills shaded.
func (v View) DrawRegion(region image.Rectangle, p plan.Plan, heights relief.Grid) *Canvas {
	c := v.Canvas(region)
	c.drawWater(p)

	land := v.Canvas(region)
	land.drawGround(p)
	land.shadeHills(heights)
	draw.Draw(c.pixels, c.pixels.Rect, land.pixels, image.Point{}, draw.Over)

	c.drawRoads(p.Roads)
	for _, district := range p.Districts {
		c.drawBorder(district.Area, p.Land)
	}
	c.drawTrees(p.Trees)
	c.drawBuildings(p.Buildings)
	for _, prop := range p.Props {
		if radius := prop.Radius * c.scale; radius > 0.7 {
			c.Dot(prop.At, min(radius, 3), propColor)
		}
	}
	return c
}

// drawWater pales the water toward its shores, which the land then covers.
func (c *Canvas) drawWater(p plan.Plan) {
	c.Wash(landColor)
	for _, water := range p.Water {
		c.Fill(water.Area, waterColor)
	}
	if len(p.Water) == 0 {
		return
	}
	pace := float64(max(c.view.Width, c.view.Height)) / 2048
	for _, land := range p.Land {
		for _, width := range []float64{56, 42, 30, 20, 12, 6} {
			c.Outline(land.Area, width*pace, shallowsColor)
		}
		c.Outline(land.Area, 2, shoreColor)
	}
}

func (c *Canvas) drawGround(p plan.Plan) {
	for _, land := range p.Land {
		c.Fill(land.Area, landColor)
	}
	for _, block := range p.Blocks {
		if isGreen(block.Cover) {
			c.Fill(block.Area, gardenColor)
		} else {
			c.Fill(block.Area, blockColor)
		}
	}
	for _, parcel := range p.Parcels {
		if isGreen(parcel.Cover) {
			c.Fill(parcel.Area, gardenColor)
		}
	}
	if c.scale > detailScale {
		for _, parcel := range p.Parcels {
			c.Outline(parcel.Area, 0.5, parcelColor)
		}
	}
	for _, place := range p.Places {
		c.Fill(place.Area, coverColors[place.Cover])
	}
	for _, surface := range p.Surfaces {
		c.Fill(surface.Area, coverColors[surface.Cover])
	}
}

// drawBorder leaves out the stretches of a border that run through water.
func (c *Canvas) drawBorder(area geom.Region, land []plan.Landmass) {
	if !c.shows(area.Bounds(), Reach) {
		return
	}
	var dry geom.Region
	for _, mass := range land {
		dry = append(dry, mass.Area...)
	}
	for _, polygon := range area {
		for _, ring := range polygon {
			for _, stretch := range geom.ClipLine(append(geom.Line(slices.Clone(ring)), ring[0]), dry) {
				c.Stroke(stretch, 1.2, districtColor)
			}
		}
	}
}

// drawRoads draws every casing before any fill, so that roads join. Bridges then go over the rest.
func (c *Canvas) drawRoads(roads []plan.Road) {
	each := func(wanted func(*plan.Road) bool, paint func(road *plan.Road, width float64, style int)) {
		for style := range roadStyles {
			for i := range roads {
				if road := &roads[i]; road.Class == roadStyles[style].class && wanted(road) {
					paint(road, max(road.Width*c.scale-0.6, roadStyles[style].least), style)
				}
			}
		}
	}
	fill := func(road *plan.Road, width float64, style int) { c.Stroke(road.Line, width, roadStyles[style].fill) }
	atGrade := func(road *plan.Road) bool { return !road.Tunnel && !road.Bridge }
	each(func(road *plan.Road) bool { return road.Tunnel }, func(road *plan.Road, width float64, _ int) {
		c.Stroke(road.Line, width, tunnelColor)
	})
	each(atGrade, func(road *plan.Road, width float64, style int) {
		c.Stroke(road.Line, width+min(1.2, 0.6*width), roadStyles[style].casing)
	})
	each(atGrade, fill)

	bridge := func(road *plan.Road) bool { return road.Bridge }
	c.pen.SetLineCapButt()
	each(bridge, func(road *plan.Road, width float64, _ int) { c.Stroke(road.Line, width+1.8, bridgeColor) })
	c.pen.SetLineCapRound()
	each(bridge, fill)
}

func (c *Canvas) drawTrees(trees []plan.Tree) {
	for _, tree := range trees {
		c.Dot(tree.At, max(0.6, min(0.26*tree.Height, 6)*c.scale), treeColor)
	}
}

// drawBuildings gives each a shadow to the south-east, which grows with its height.
func (c *Canvas) drawBuildings(buildings []plan.Building) {
	for _, building := range buildings {
		if length := math.Round(4*min(0.14*building.Height*c.scale, Reach/2)) / 4; length >= 0.5 {
			c.fillMoved(building.Outline, shadowColor, geom.Vec{X: length, Y: length})
		}
	}
	for _, building := range buildings {
		c.Fill(building.Outline, useColor(building.Use))
		if c.scale > detailScale {
			c.Outline(building.Outline, 0.5, wallColor)
		}
	}
}
