// Package crowds bakes people and traffic into a city. Every agent is given a
// whole path that touches no other, so that playing a crowd back only interpolates.
package crowds

import (
	"math"

	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/params"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/stage"
	"github.com/cityc/cityc/stages/crowds/internal/legs"
	"github.com/cityc/cityc/stages/crowds/internal/tubes"
	"github.com/cityc/cityc/stages/crowds/internal/ways"
)

// wanted returns the mean number of agents to aim for.
func wanted(count params.Headcount, usual float64) float64 {
	switch {
	case count.Max:
		return math.Inf(1)
	case count.Agents > 0:
		return float64(count.Agents)
	}
	return max(1, usual)
}

func clockOf(crowd params.Crowd) tubes.Clock {
	return tubes.Clock{Duration: tubes.Millis(crowd.Duration), Loop: crowd.Loop}
}

func others(call *stage.Call) []tubes.Group {
	var groups []tubes.Group
	for _, set := range stage.Each[legs.Set](call, "others") {
		groups = append(groups, set.Group)
	}
	return groups
}

// surroundings joins the site and the plans of several tiles, which repeat each other's margins.
func surroundings(call *stage.Call) ways.Surroundings {
	site := stage.Get[plan.Site](call, "site")
	city := distinct(call.Plan("plan"))
	city.Water = site.Water
	return ways.Surroundings{Plan: city, Extent: site.Extent}
}

// distinct keeps one feature of each id in each layer, in the order of their ids.
func distinct(joined plan.Plan) plan.Plan {
	var once plan.Plan
	for _, layer := range plan.Layers {
		seen := map[string]bool{}
		once.Add(joined.Only(layer).Filter(func(f plan.Feature) bool {
			first := !seen[f.Key()]
			seen[f.Key()] = true
			return first
		}))
	}
	once.Sort()
	return once
}

// Clash only warns.
var Clash = stage.Define("crowd-clash", func(call *stage.Call, p params.CrowdClash) error {
	call.Warn(diag.New("crowd-clash", "it cannot keep clear of the crowd %q, whose `duration` or `loop` differs", p.Other).
		At("crowds", p.Name).Fix("give both the same `duration` and `loop`"))
	return nil
})

// warnOfShortfall tells of an empty crowd, with its likely cause, or of one well below the number asked for.
func warnOfShortfall(call *stage.Call, crowd params.Crowd, count params.Headcount, mean float64, cause, fix string) {
	const enough = 0.97
	switch {
	case mean == 0:
		call.Warn(diag.New("crowd-empty", "placed 0 agents: %s", cause).At("crowds", crowd.Name).Fix("%s", fix))
	case mean+0.5 < enough*float64(count.Agents):
		call.Warn(diag.New("crowd-full", "placed a mean of %.0f agents, of the %d asked for", mean, count.Agents).
			At("crowds", crowd.Name, "agents").Fix("ask for fewer, or raise `effort`, or lower `radius`"))
	}
}
