package pipeline

import (
	"maps"
	"slices"

	"github.com/cityc/cityc/compiler/internal/graph"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/format/gltf"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/stages/census"
)

// census returns the city's plan.Tally. It counts runs of tiles apart, so that an edit recounts one.
func (c *City) census() graph.Ref {
	const tilesInRun = 16
	var runs []graph.Ref
	for run := range slices.Chunk(c.tiles(), tilesInRun) {
		var plans, tallies []graph.Ref
		for _, tile := range run {
			plans, tallies = append(plans, c.tilePlanButBuildings(tile)...), append(tallies, c.designs()[tile].tally)
		}
		runs = append(runs, c.tally(run[0].String(), plans, tallies))
	}
	return c.tally("city", c.widePlan(), runs)
}

func (c *City) tally(id string, plans, tallies []graph.Ref) graph.Ref {
	return graph.Add(c.graph, census.Stage, id, struct{}{}, graph.In("plans", plans...), graph.In("tallies", tallies...)).Out("tally")
}

// Counts returns the number of features in each layer. When the outputs have
// needed no city, as with models alone, none is planned for this.
func (c *City) Counts() map[string]int {
	counts := map[string]int{}
	if c.made["gathered"] != nil {
		tally, _ := graph.Read[plan.Tally](c.census())
		maps.Copy(counts, tally.Counts)
	}
	return counts
}

// HoldToBudgets fails the graph when city.glb would exceed one of the spec's budgets, emitted or not.
// A spec of models alone has no city to hold to them.
func (c *City) HoldToBudgets() {
	budgets := c.spec.Budgets
	if budgets.Triangles == 0 && budgets.Bytes == 0 && budgets.DrawCalls == 0 || c.spec.ModelsOnly && !slices.Contains(c.spec.Emit, "glb") {
		return
	}
	stats, _ := graph.Read[gltf.Stats](c.glbStats())
	var exceeded diag.List
	for _, cost := range []struct {
		field, unit  string
		spent, limit int64
	}{
		{"triangles", "triangles", stats.Triangles, budgets.Triangles},
		{"bytes", "bytes", stats.Bytes, budgets.Bytes},
		{"drawCalls", "draw calls", stats.DrawCalls, budgets.DrawCalls},
	} {
		if cost.limit > 0 && cost.spent > cost.limit {
			exceeded = append(exceeded, diag.New("over-budget", "the city has %d %s, over its budget of %d", cost.spent, cost.unit, cost.limit).
				At("budgets", cost.field).Fix("lower `buildings.detail`, `density` or `size`, or raise the budget"))
		}
	}
	if exceeded != nil {
		c.graph.Fail(exceeded)
	}
}
