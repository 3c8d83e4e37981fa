// Package osm reads OpenStreetMap data as XML, PBF or Overpass JSON, in any
// order, and joins its nodes, ways and multipolygons into features.
// Every error is a diag.Diagnostic.
package osm

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/cityc/cityc/internal/dataset"
	"github.com/cityc/cityc/internal/diag"
	"github.com/cityc/cityc/internal/geom"
)

// place is a longitude and latitude in OpenStreetMap's own steps of 1e-7°, so that every format gives the same bits.
type place struct {
	lon, lat int32
	known    bool
}

func placeAt(lon, lat float64) place {
	if !(math.Abs(lon) <= 180 && math.Abs(lat) <= 90) {
		return place{}
	}
	return place{int32(math.Round(lon * 1e7)), int32(math.Round(lat * 1e7)), true}
}

func (p place) vec() geom.Vec { return geom.Vec{X: float64(p.lon) / 1e7, Y: float64(p.lat) / 1e7} }

// stop is a node, or a way's reference to one, which may bring the place along.
type stop struct {
	id int64
	place
}

// element is a tagged node, a way or a relation.
type element struct {
	id      int64
	version int
	deleted bool
	tags    []dataset.Attribute
	stops   []stop
	members []member
}

// member is a way in a relation.
type member struct {
	way   int64
	role  string
	stops []stop // where the file spells them out
}

// extract is a file's contents before references are followed.
type extract struct {
	nodes                  []stop
	marks, ways, relations []element
	bounds                 *dataset.Box
}

func (x *extract) add(kind string, e element) {
	switch kind {
	case "node":
		if len(e.stops) > 0 && !e.deleted {
			x.nodes = append(x.nodes, stop{e.id, e.stops[0].place})
		}
		if len(e.tags) > 0 {
			x.marks = append(x.marks, e)
		}
	case "way":
		x.ways = append(x.ways, e)
	case "relation":
		x.relations = append(x.relations, e)
	}
}

func (x *extract) addBounds(southWest, northEast place) {
	if box := (dataset.Box{Min: southWest.vec(), Max: northEast.vec()}); southWest.known && northEast.known && box.Min.X < box.Max.X && box.Min.Y < box.Max.Y {
		box = cmp.Or(x.bounds, &box).Union(box)
		x.bounds = &box
	}
}

// dataset returns every tagged node, way and multipolygon.
func (x *extract) dataset() dataset.Dataset {
	x.nodes = slices.DeleteFunc(x.nodes, func(node stop) bool { return !node.known })
	slices.SortFunc(x.nodes, func(a, b stop) int {
		return cmp.Or(cmp.Compare(a.id, b.id), cmp.Compare(a.lon, b.lon), cmp.Compare(a.lat, b.lat))
	})
	x.ways = latest(x.ways)
	set := dataset.Dataset{Format: dataset.OSM, Bounds: x.bounds}
	add := func(kind string, e element, paths []dataset.Path, cut bool) {
		id := kind + "/" + strconv.FormatInt(e.id, 10)
		set.Features = append(set.Features, dataset.Feature{ID: id, Attributes: e.tags, Paths: paths, Cut: cut})
	}
	for _, node := range latest(x.marks) {
		if len(node.stops) > 0 && node.stops[0].known {
			add("node", node, []dataset.Path{pathOf(dataset.Points, []place{node.stops[0].place})}, false)
		}
	}
	severed := 0
	for _, way := range x.ways {
		if len(way.tags) > 0 {
			runs, cut := x.runs(way.stops)
			if cut && runs != nil {
				severed++
			}
			paths := make([]dataset.Path, len(runs))
			for i, run := range runs {
				paths[i] = pathOf(dataset.Line, run)
			}
			add("way", way, paths, cut)
		}
	}
	for _, relation := range latest(x.relations) {
		if kind := (&dataset.Feature{Attributes: relation.tags}).Get("type"); kind == "multipolygon" || kind == "boundary" {
			paths, cut := x.multipolygon(relation.members)
			add("relation", relation, paths, cut)
		}
	}
	if set.Bounds == nil && severed >= severedByBox {
		box := dataset.NoBox
		for _, node := range x.nodes {
			box = box.Add(node.vec())
		}
		set.Bounds = &box
	}
	if severed >= severedByBox {
		set.Warnings = x.lostWays()
	}
	return set
}

// lostWays warns of an extract that has dropped whole ways at its edge, which shows
// in the untagged nodes that they leave behind. One may have been the coastline.
func (x *extract) lostWays() []diag.Diagnostic {
	const fewest = 20
	used := make(map[int64]bool, len(x.nodes))
	for _, mark := range x.marks {
		used[mark.id] = true
	}
	for _, way := range x.ways {
		for _, s := range way.stops {
			used[s.id] = true
		}
	}
	left := 0
	for _, node := range x.nodes {
		if !used[node.id] {
			left++
		}
	}
	if left < fewest {
		return nil
	}
	return []diag.Diagnostic{diag.New("lost-ways", "%d nodes belong to no way in the file, so the extract has dropped ways at its edge; roads or the sea may be missing", left).
		Fix("cut it again with whole ways, as with `osmium extract -s smart`")}
}

// severedByBox is how many ways must lack nodes to show that a box cut them, which the nodes then fill.
const severedByBox = 10

// latest sorts by id and keeps one element of each: the newest, or the fullest, as Overpass repeats them without tags.
func latest(elements []element) []element {
	slices.SortFunc(elements, func(a, b element) int {
		if order := cmp.Or(cmp.Compare(a.id, b.id), cmp.Compare(b.version, a.version), cmp.Compare(len(b.tags), len(a.tags))); order != 0 {
			return order
		}
		return cmp.Compare(fmt.Sprint(b), fmt.Sprint(a))
	})
	elements = slices.CompactFunc(elements, func(a, b element) bool { return a.id == b.id })
	return slices.DeleteFunc(elements, func(e element) bool { return e.deleted })
}

// runs returns the stretches of a way whose nodes are in the file, and whether any is missing.
func (x *extract) runs(stops []stop) (runs [][]place, cut bool) {
	run := make([]place, 0, len(stops))
	for i := 0; i <= len(stops); i++ {
		if i < len(stops) {
			if at := x.locate(stops[i]); at.known {
				run = append(run, at)
				continue
			}
			cut = true
		}
		if len(run) > 1 {
			runs = append(runs, run)
		}
		run = run[len(run):]
	}
	return runs, cut || len(stops) == 0
}

func (x *extract) locate(s stop) place {
	if s.known {
		return s.place
	}
	if i, found := slices.BinarySearchFunc(x.nodes, s.id, func(node stop, id int64) int { return cmp.Compare(node.id, id) }); found {
		return x.nodes[i].place
	}
	return place{}
}

func pathOf(kind dataset.Kind, places []place) dataset.Path {
	points := make([]geom.Vec, len(places))
	for i, p := range places {
		points[i] = p.vec()
	}
	return dataset.Path{Kind: kind, Points: points}
}
