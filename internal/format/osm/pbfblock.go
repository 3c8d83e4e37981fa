package osm

import (
	"slices"

	"github.com/cityc/cityc/internal/dataset"
)

// The numbers of fields are those of the format's osmformat.proto.

func (p *pbf) block(block []byte) {
	p.words, p.granularity, p.latOffset, p.lonOffset = nil, 100, 0, 0
	var groups [][]byte
	for f := range p.fields(block) {
		switch f.number {
		case 1:
			for word := range p.fields(f.bytes) {
				p.words = append(p.words, string(word.bytes))
			}
		case 2:
			groups = append(groups, f.bytes)
		case 17:
			p.granularity = int64(f.value)
		case 19:
			p.latOffset = int64(f.value)
		case 20:
			p.lonOffset = int64(f.value)
		}
	}
	var c columns
	for _, group := range groups {
		for f := range p.fields(group) {
			switch f.number {
			case 1:
				p.read(&c, f.bytes, 1, 2, 3, 8, 9)
				p.add("node", element{id: signed(c.first(1)), tags: p.tags(c[2], c[3]), stops: p.stops(c[1], c[8], c[9])})
			case 2:
				p.read(&c, f.bytes, 1, 8, 9, 10)
				p.denseNodes(p.stops(c[1], c[8], c[9]), c[10])
			case 3:
				p.read(&c, f.bytes, 1, 2, 3, 8, 9, 10)
				p.add("way", element{id: int64(c.first(1)), tags: p.tags(c[2], c[3]), stops: p.stops(c[8], c[9], c[10])})
			case 4:
				p.read(&c, f.bytes, 1, 2, 3, 8, 9, 10)
				p.add("relation", element{id: int64(c.first(1)), tags: p.tags(c[2], c[3]), members: p.members(c[8], c[9], c[10])})
			}
		}
	}
}

// denseNodes takes tags as keys and values in turn, with a 0 after each node's.
func (p *pbf) denseNodes(nodes []stop, tags []uint64) {
	for i, node := range nodes {
		e := element{id: node.id, stops: nodes[i : i+1]}
		for ; len(tags) > 1 && tags[0] != 0; tags = tags[2:] {
			e.tags = append(e.tags, dataset.Attribute{Name: p.word(tags[0]), Value: p.word(tags[1])})
		}
		if tags = tags[min(1, len(tags)):]; e.tags != nil {
			e.stops = slices.Clone(e.stops)
		}
		p.add("node", e)
	}
}

// stops adds up steps in ids and, where they are given, in places.
func (p *pbf) stops(ids, lats, lons []uint64) []stop {
	if len(lats) != len(lons) || len(lats) != 0 && len(lats) != len(ids) {
		p.fail(errBlock)
		return nil
	}
	stops := make([]stop, len(ids))
	var id, lat, lon int64
	for i := range stops {
		id += signed(ids[i])
		if stops[i].id = id; len(lats) > 0 {
			lat, lon = lat+signed(lats[i]), lon+signed(lons[i])
			stops[i].place = placeAt(float64(p.lonOffset+p.granularity*lon)/1e9, float64(p.latOffset+p.granularity*lat)/1e9)
		}
	}
	return stops
}

func (p *pbf) members(roles, ids, kinds []uint64) (members []member) {
	const wayKind = 1
	if len(roles) != len(ids) || len(kinds) != len(ids) {
		p.fail(errBlock)
		return nil
	}
	id := int64(0)
	for i, step := range ids {
		if id += signed(step); kinds[i] == wayKind {
			members = append(members, member{way: id, role: p.word(roles[i])})
		}
	}
	return members
}

func (p *pbf) tags(keys, values []uint64) []dataset.Attribute {
	if len(keys) != len(values) {
		p.fail(errBlock)
		return nil
	}
	tags := make([]dataset.Attribute, len(keys))
	for i := range tags {
		tags[i] = dataset.Attribute{Name: p.word(keys[i]), Value: p.word(values[i])}
	}
	return tags
}

func (p *pbf) word(index uint64) string {
	if index >= uint64(len(p.words)) {
		p.fail(errBlock)
		return ""
	}
	return p.words[index]
}
