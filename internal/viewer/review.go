package viewer

import (
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/review"
)

// sceneReview is the list of what differs between two cities.
type sceneReview struct {
	Labels  [2]string           `json:"labels"`
	Spec    []review.SpecChange `json:"spec"`
	Changes []sceneChange       `json:"changes"`
}

type sceneChange struct {
	review.Change
	Outlines []outline `json:"outlines"` // before and after, as far as they are known; none for what has no place
}

// outline is a shape's rings, its line, or its point as a line of one.
type outline struct {
	Closed bool   `json:"closed"`
	Paths  [][]xy `json:"paths"`
}

func outlineOf(shape plan.Shape) outline {
	path := func(points []geom.Point) (path []xy) {
		for _, point := range points {
			path = append(path, metres(point))
		}
		return path
	}
	if len(shape.Area) == 0 {
		if len(shape.Line) == 0 {
			shape.Line = geom.Line{shape.Point}
		}
		return outline{Paths: [][]xy{path(shape.Line)}}
	}
	area := outline{Closed: true}
	for _, polygon := range shape.Area {
		for _, ring := range polygon {
			area.Paths = append(area.Paths, path(ring))
		}
	}
	return area
}

func describeReview(diff *review.Diff) *sceneReview {
	described := &sceneReview{[2]string{diff.A.Label, diff.B.Label}, append([]review.SpecChange{}, diff.Spec...), []sceneChange{}}
	add := func(change review.Change, shapes []plan.Shape) {
		outlines := []outline{}
		for _, shape := range shapes {
			outlines = append(outlines, outlineOf(shape))
		}
		described.Changes = append(described.Changes, sceneChange{change, outlines})
	}
	for _, change := range diff.Features {
		add(change, change.Shapes())
	}
	for _, change := range diff.Tiles {
		add(review.Change{Layer: change.Layer, ID: "tile " + change.Tile, Kind: review.Changed}, tileShape(change.Tile))
	}
	explained := len(described.Changes) > 0
	for _, change := range diff.Assets {
		if shapes := tileShape(change.Tile); shapes == nil || !explained { // a changed feature changes its tile's meshes too
			add(change, shapes)
		}
	}
	return described
}

func tileShape(name string) []plan.Shape {
	if tile, ok := geom.ParseTile(name); ok {
		return []plan.Shape{{Area: tile.Rect().Region()}}
	}
	return nil
}
