package pipeline

import (
	"cmp"
	"slices"

	"github.com/cityc/cityc/compiler/internal/graph"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/quarter"
	"github.com/cityc/cityc/internal/spec"
	"github.com/cityc/cityc/internal/stage"
	"github.com/cityc/cityc/stages/blocks"
	"github.com/cityc/cityc/stages/greenery"
	"github.com/cityc/cityc/stages/junctions"
	"github.com/cityc/cityc/stages/lanes"
	"github.com/cityc/cityc/stages/mainroads"
	"github.com/cityc/cityc/stages/outlines"
	"github.com/cityc/cityc/stages/parcels"
	"github.com/cityc/cityc/stages/places"
	"github.com/cityc/cityc/stages/quarters"
	"github.com/cityc/cityc/stages/streets"
	"github.com/cityc/cityc/stages/zones"
)

// quarterSteps is the stages of one quarter in order, each with the rules that it reads.
var quarterSteps = []struct {
	stage stage.Of[params.Quarter]
	reads func(spec.Rules) spec.Rules
}{
	{streets.Stage, streetRules},
	{blocks.Stage, streetRules},
	{places.Stage, func(r spec.Rules) spec.Rules { return spec.Rules{Streets: r.Streets, Density: r.Density} }},
	{parcels.Stage, parcelRules},
	{lanes.Stage, parcelRules},
	{outlines.Stage, func(r spec.Rules) spec.Rules { r.Trees = spec.Trees{}; return r }},
	{greenery.Stage, func(r spec.Rules) spec.Rules { return spec.Rules{Streets: r.Streets, Trees: r.Trees} }},
}

func streetRules(r spec.Rules) spec.Rules { return spec.Rules{Streets: r.Streets} }

func parcelRules(r spec.Rules) spec.Rules { return spec.Rules{Streets: r.Streets, Parcels: r.Parcels} }

// pattern returns the street pattern of the city as a whole.
func (c *City) pattern() string {
	switch {
	case c.spec.Streets != nil:
		return cmp.Or(c.spec.Streets.Pattern, spec.GridStreets)
	case len(c.spec.Sources) == 0:
		return spec.GridStreets
	case len(c.importedBuildings()) == 0 && (c.sourcesGive(string(plan.Roads)) || c.sourcesGive(string(plan.Parcels))):
		return spec.ImportedStreets
	}
	return spec.NoStreets
}

// sourcesGive reports whether any import has an output.
func (c *City) sourcesGive(output string) bool {
	return once(c, "sources give "+output, func() bool {
		return slices.ContainsFunc(c.importNodes(), func(node *graph.Node) bool { return slices.Contains(node.Outputs(), output) })
	})
}

// plansStreets reports whether anything is laid out. Then imported roads come out of the layout, split at new junctions.
func (c *City) plansStreets() bool {
	drawn := len(c.spec.Roads.Routes) > 0 || len(c.spec.Places) > 0
	for _, district := range c.spec.Districts {
		drawn = drawn || len(district.Places) > 0 || district.Streets != nil && district.Streets.Pattern != spec.NoStreets
	}
	return drawn || c.pattern() != spec.NoStreets
}

// zones returns the plan of zones and districts.
func (c *City) zones() graph.Ref {
	if node := c.zoning(); node != nil {
		return node.Out("plan")
	}
	return graph.Ref{}
}

func (c *City) zoning() *graph.Node {
	return once(c, "zoning", func() *graph.Node {
		p := params.Zones{Seed: c.spec.Seed, Zoned: c.plansStreets(), Districts: map[string]params.DistrictArea{}}
		imported := c.imported(plan.Districts)
		if !p.Zoned && len(c.spec.Districts) == 0 && len(imported) == 0 {
			return nil
		}
		p.Zones = c.spec.Zones
		p.Zones.Rings, p.Zones.Types = withRules(p.Zones.Rings, nil), withRules(p.Zones.Types, nil)
		for name, district := range c.spec.Districts {
			p.Districts[name] = params.DistrictArea{Area: district.Area}
		}
		return graph.Add(c.graph, zones.Stage, "city", p, graph.In("site", c.site()), graph.In("districts", imported...))
	})
}

// withRules returns zones with only the rules that a stage reads.
func withRules(list []spec.Zone, reads func(spec.Rules) spec.Rules) []spec.Zone {
	list = slices.Clone(list)
	for i := range list {
		if reads == nil {
			list[i].Rules, list[i].Use, list[i].Floors = spec.Rules{}, "", nil
		} else {
			list[i].Rules = reads(list[i].Rules)
		}
	}
	return list
}

// quarterParams returns some of the rules of the city, its zones, and the named districts.
func (c *City) quarterParams(reads func(spec.Rules) spec.Rules, districts []string) params.Quarter {
	p := params.Quarter{Seed: c.spec.Seed, Pattern: c.pattern(), Rules: reads(c.spec.Rules),
		Zones: withRules(quarter.ZoneList(c.spec.Zones), reads), Districts: map[string]spec.DistrictLayout{}}
	for _, name := range districts {
		if district, stated := c.spec.Districts[name]; stated {
			p.Districts[name] = spec.DistrictLayout{Zone: district.Zone, Border: district.Border, Rules: reads(district.Rules)}
		}
	}
	return p
}

func (c *City) mainRoads() graph.Ref {
	roads, image := c.spec.Roads, graph.Ref{}
	byPattern := map[string]string{spec.GridStreets: "grid", spec.RadialStreets: "radial", spec.OrganicStreets: "peaks", spec.LSystemStreets: "peaks"}
	switch usual, invented := byPattern[c.pattern()]; {
	case !invented:
		roads.Method, roads.Shore = "none", false
	case roads.Image != "" && cmp.Or(roads.Method, "population") == "population":
		roads.Method, image = "population", c.file(roads.Image)
	default:
		roads.Method = cmp.Or(roads.Method, usual)
	}
	return graph.Add(c.graph, mainroads.Stage, "city", params.MainRoads{Seed: c.spec.Seed, Roads: roads}, graph.In("site", c.site()),
		graph.In("zoning", c.zoning().Out("zoning")), graph.In("relief", c.coarseRelief()), graph.In("image", image)).Out("ways")
}

func (c *City) quarters() *graph.Node {
	p := params.Quarters{Quarter: c.quarterParams(streetRules, nil), Roads: c.spec.Roads, Places: c.spec.Places, StandardPlaces: c.spec.StandardPlaces}
	p.Roads.Routes = nil
	var models []string
	for _, place := range p.Places {
		models = append(models, place.Model)
	}
	for name, district := range c.spec.Districts {
		p.Districts[name] = spec.DistrictLayout{Zone: district.Zone, Places: district.Places, Rules: streetRules(district.Rules)}
		for _, place := range district.Places {
			models = append(models, place.Model)
		}
	}
	var sizes []graph.Ref
	for _, model := range slices.Compact(slices.Sorted(slices.Values(models))) {
		if model != "" {
			sizes = append(sizes, c.modelSize(model).As(model))
		}
	}
	imported := slices.Concat(c.imported(plan.Roads), c.imported(plan.Places), c.imported(plan.Parcels), c.imported(plan.Buildings))
	return graph.Add(c.graph, quarters.Stage, "city", p, graph.In("site", c.site()), graph.In("zoning", c.zoning().Out("zoning")),
		graph.In("districts", c.zoning().Out("districts")), graph.In("relief", c.coarseRelief()), graph.In("ways", c.mainRoads()),
		graph.In("landmarks", c.landmarks()), graph.In("imported", imported...), graph.In("models", sizes...))
}

// layoutParts plans every quarter, and returns all that is laid out.
func (c *City) layoutParts() parts {
	if !c.plansStreets() {
		return nil
	}
	return once(c, "layout", func() parts {
		whole := c.quarters()
		c.startSheets()
		index, _ := graph.Read[[]quarter.Entry](whole.Out("index"))
		var finished []*graph.Node
		var gates []graph.Ref
		for _, entry := range index {
			var node *graph.Node
			var draft graph.Ref
			for _, step := range quarterSteps {
				node = graph.Add(c.graph, step.stage, entry.ID, c.quarterParams(step.reads, entry.Districts),
					graph.In("quarter", whole.Out(entry.ID)), graph.In("draft", draft))
				draft = node.Out("draft")
			}
			finished, gates = append(finished, node), append(gates, node.Out("gates"))
		}
		joined := graph.Add(c.graph, junctions.Stage, "city", struct{}{}, graph.In("roads", whole.Out("roads")), graph.In("gates", gates...))
		return partsOf(append(finished, joined)...)
	})
}
