package sources

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/cityc/cityc/internal/geom"
)

// extract is OpenStreetMap data under construction. Tags are written as "key=value key=value".
type extract struct {
	nodes    []geom.Vec
	elements []element
	reach    float64 // of its bounds from home, or 0
}

type element struct {
	kind, tags string
	id         int
	refs       []int
}

func (x *extract) node(at geom.Vec) int {
	if !slices.Contains(x.nodes, at) {
		x.nodes = append(x.nodes, at)
	}
	return slices.Index(x.nodes, at) + 1
}

// absent stands for the x of a node that the file lacks.
var absent = math.Inf(1)

func (x *extract) way(tags string, metres ...float64) int {
	var refs []int
	for xy := range slices.Chunk(metres, 2) {
		refs = append(refs, x.node(geom.Vec{X: xy[0], Y: xy[1]}))
	}
	return x.add("way", tags, refs)
}

func (x *extract) multipolygon(tags string, ways ...int) int {
	return x.add("relation", "type=multipolygon "+tags, ways)
}

func (x *extract) mark(tags string, east, north float64) {
	x.elements = append(x.elements, element{"node", tags, x.node(geom.Vec{X: east, Y: north}), nil})
}

func (x *extract) add(kind, tags string, refs []int) int {
	x.elements = append(x.elements, element{kind, tags, len(x.elements) + 1, refs})
	return len(x.elements)
}

// syntax is the format of each piece of a file.
type syntax struct{ file, bounds, element, place, tag, node, member, comma string }

func (x *extract) xml() string {
	return x.write(syntax{
		"<?xml version='1.0' encoding='UTF-8'?>\n<osm version='0.6'>%s\n%s</osm>\n", "<bounds minlat='%.7f' minlon='%.7f' maxlat='%.7f' maxlon='%.7f'/>",
		"<%s id='%d' version='1'%s>%s%s%s</%[1]s>\n", " lat='%.7f' lon='%.7f'", "<tag k='%s' v='%s'/>", "<nd ref='%d'/>", "<member type='way' ref='%d' role=''/>", "",
	})
}

func (x *extract) json() string {
	return x.write(syntax{
		`{"version":0.6,%s"elements":[%s]}`, `"bounds":{"minlat":%.7f,"minlon":%.7f,"maxlat":%.7f,"maxlon":%.7f},`,
		`{"type":%q,"id":%d%s,"nodes":[%s],"members":[%s],"tags":{%s}}`, `,"lat":%.7f,"lon":%.7f`, "%q:%q", "%d", `{"type":"way","ref":%d}`, ",",
	})
}

// write puts the untagged nodes last, which is not the usual order.
func (x *extract) write(s syntax) string {
	elements := slices.Clone(x.elements)
	for i, at := range x.nodes {
		if at.X != absent && !slices.ContainsFunc(x.elements, func(e element) bool { return e.kind == "node" && e.id == i+1 }) {
			elements = append(elements, element{kind: "node", id: i + 1})
		}
	}
	pieces := each(elements, func(e element) string {
		place, refs := "", map[string][]int{e.kind: e.refs}
		if e.kind == "node" {
			lat, lon := homeFrame.ToGeo(x.nodes[e.id-1])
			place = fmt.Sprintf(s.place, lat, lon)
		}
		list := func(format string, refs []int) string {
			return strings.Join(each(refs, func(ref int) string { return fmt.Sprintf(format, ref) }), s.comma)
		}
		tags := each(strings.Fields(e.tags), func(tag string) string {
			key, value, _ := strings.Cut(tag, "=")
			return fmt.Sprintf(s.tag, key, value)
		})
		return fmt.Sprintf(s.element, e.kind, e.id, place, list(s.node, refs["way"]), list(s.member, refs["relation"]), strings.Join(tags, s.comma))
	})
	bounds := ""
	if x.reach > 0 {
		south, west := homeFrame.ToGeo(geom.Vec{X: -x.reach, Y: -x.reach})
		north, east := homeFrame.ToGeo(geom.Vec{X: x.reach, Y: x.reach})
		bounds = fmt.Sprintf(s.bounds, south, west, north, east)
	}
	return fmt.Sprintf(s.file, bounds, strings.Join(pieces, s.comma))
}

// village has a little of everything, on a map 200 m wide with the sea to the south.
func village() *extract {
	x := &extract{reach: 100}
	x.way("building=yes height=12 roof:shape=gabled roof:colour=#a00 building:colour=beige name=Köşk", box(0, 0, 20, 10)...)
	x.multipolygon("building=school building:levels=3", x.way("", 30, 0, 60, 0, 60, 30), x.way("", 30, 0, 30, 30, 60, 30), x.way("", box(40, 10, 10, 10)...))
	x.way("highway=primary lanes=3", -150, -10, -20, -10, 150, -10)
	x.way("highway=residential", -20, -10, -20, 40)
	x.way("natural=coastline", -130, -60, 0, -60, 130, -60)
	x.way("leisure=park", box(-80, 20, 40, 40)...)
	x.mark("natural=tree genus=Pinus height=14", -60, 40)
	return x
}
