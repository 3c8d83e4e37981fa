package sources

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/cityc/cityc/internal/dataset"
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/rng"
)

// rowSpacing is the metres between the trees of a row.
const rowSpacing = 8

var treeKinds = byWord(map[string]string{
	"plane":   "plane platanus quercus aesculus",
	"lime":    "lime tilia",
	"pine":    "pine pinus picea abies cedrus larix needleleaved",
	"cypress": "cypress cupressus thuja populus",
	"palm":    "palm phoenix washingtonia arecaceae",
})

// trees plants each where the file has it, unless that is in a building or in water.
func (s *source) trees(city plan.Plan) (trees []plan.Tree) {
	items := slices.Collect(s.each(plan.Trees))
	if len(items) == 0 {
		return nil
	}
	var taken []geom.Region
	for _, building := range city.Buildings {
		taken = append(taken, building.Outline)
	}
	for _, water := range city.Water {
		taken = append(taken, water.Area)
	}
	obstacles := newIndex(len(taken), func(i int) geom.Rect { return taken[i].Bounds() })
	for _, it := range items {
		spots := s.spots(it)
		for _, at := range spots {
			if !s.extent.Contains(at) || slices.ContainsFunc(obstacles.at(at), func(i int) bool { return taken[i].Contains(at) }) {
				continue
			}
			tree := plan.Tree{ID: it.id, At: at, Kind: s.treeKind(it), Height: s.length(it, heightField)}
			if len(spots) > 1 {
				tree.ID = pieceID(it.id, at)
			}
			tree.Height = min(60, cmp.Or(tree.Height, math.Round(rng.New(0, "tree height", tree.ID).Range(70, 120))/10))
			trees = append(trees, tree)
		}
	}
	return trees
}

// spots returns a feature's points, the middles of its circles, and steps along its rows.
func (s *source) spots(it *item) (spots []geom.Point) {
	for _, p := range it.Paths {
		switch line := s.line(p); {
		case p.Kind == dataset.Points:
			spots = append(spots, line...)
		case p.Closed() && !s.tagged:
			spots = append(spots, geom.BoundsOf(line).Centre())
		default:
			for _, row := range geom.ClipLine(line, s.extent.Region()) {
				steps := max(1, math.Round(row.Length()/rowSpacing))
				for step := range int(steps) {
					at, _ := row.Along(row.Length() * (float64(step) + 0.5) / steps)
					spots = append(spots, at.Point())
				}
			}
		}
	}
	slices.SortFunc(spots, geom.Point.Compare)
	return slices.Compact(spots)
}

func (s *source) treeKind(it *item) string {
	for _, name := range []string{s.text(it, kindField), it.Get("genus"), it.Get("species"), it.Get("taxon"), it.Get("leaf_type")} {
		if genus, _, _ := strings.Cut(foldCase(name), " "); treeKinds[genus] != "" {
			return treeKinds[genus]
		}
	}
	return "lime"
}
