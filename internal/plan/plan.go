// Package plan is a city in two dimensions: its features, layer by layer.
//
// A field tagged `plan:"name"` is an attribute that users see in plan files,
// snapshots and diffs; ",omitempty" leaves it out when it is zero. Lengths and
// elevations are metres, and headings are degrees clockwise from north.
package plan

import (
	"cmp"
	"slices"

	"github.com/cityc/cityc/internal/geom"
)

// Layer names one kind of feature.
type Layer string

// The layers of a plan.
const (
	Land      Layer = "land"
	Waters    Layer = "water"
	Zones     Layer = "zones"
	Districts Layer = "districts"
	Roads     Layer = "roads"
	Blocks    Layer = "blocks"
	Places    Layer = "places"
	Surfaces  Layer = "surfaces"
	Parcels   Layer = "parcels"
	Buildings Layer = "buildings"
	Trees     Layer = "trees"
	Props     Layer = "props"
)

// Layers lists every layer, from the ground up.
var Layers = []Layer{Land, Waters, Zones, Districts, Roads, Blocks, Places, Surfaces, Parcels, Buildings, Trees, Props}

// Margin is how far beyond its edges a tile knows its neighbours' features, in millimetres.
const Margin = 32 * geom.Metre

// Plan is any selection of a city's features.
type Plan struct {
	Land      []Landmass
	Water     []Water
	Zones     []Zone
	Districts []District
	Roads     []Road
	Blocks    []Block
	Places    []Place
	Surfaces  []Surface
	Parcels   []Parcel
	Buildings []Building
	Trees     []Tree
	Props     []Prop
}

// Feature is a pointer to one element of a layer.
type Feature interface {
	Key() string // the id, unique within its layer
	Shape() Shape
}

// layerAccess reaches one layer of any plan without knowing its element type.
type layerAccess struct {
	count func(p *Plan) int
	at    func(p *Plan, i int) Feature
	copy  func(to, from *Plan, start, end int)
	share func(to, from *Plan) // sets the layer to the other's list
	sort  func(p *Plan)
}

func access[T any, F interface {
	*T
	Feature
}](list func(*Plan) *[]T) layerAccess {
	return layerAccess{
		count: func(p *Plan) int { return len(*list(p)) },
		at:    func(p *Plan, i int) Feature { return F(&(*list(p))[i]) },
		copy: func(to, from *Plan, start, end int) {
			*list(to) = append(*list(to), (*list(from))[start:end]...)
		},
		share: func(to, from *Plan) { *list(to) = slices.Clip(*list(from)) },
		sort: func(p *Plan) {
			features := *list(p)
			order := make([]int, len(features))
			for i := range order {
				order[i] = i
			}
			slices.SortFunc(order, func(a, b int) int {
				return cmp.Or(cmp.Compare(F(&features[a]).Key(), F(&features[b]).Key()), a-b)
			})
			if slices.IsSorted(order) {
				return
			}
			*list(p) = slices.Grow([]T(nil), len(order))
			for _, i := range order {
				*list(p) = append(*list(p), features[i])
			}
		},
	}
}

var layers = map[Layer]layerAccess{
	Land:      access(func(p *Plan) *[]Landmass { return &p.Land }),
	Waters:    access(func(p *Plan) *[]Water { return &p.Water }),
	Zones:     access(func(p *Plan) *[]Zone { return &p.Zones }),
	Districts: access(func(p *Plan) *[]District { return &p.Districts }),
	Roads:     access(func(p *Plan) *[]Road { return &p.Roads }),
	Blocks:    access(func(p *Plan) *[]Block { return &p.Blocks }),
	Places:    access(func(p *Plan) *[]Place { return &p.Places }),
	Surfaces:  access(func(p *Plan) *[]Surface { return &p.Surfaces }),
	Parcels:   access(func(p *Plan) *[]Parcel { return &p.Parcels }),
	Buildings: access(func(p *Plan) *[]Building { return &p.Buildings }),
	Trees:     access(func(p *Plan) *[]Tree { return &p.Trees }),
	Props:     access(func(p *Plan) *[]Prop { return &p.Props }),
}

// Features returns the features of one layer.
func (p Plan) Features(layer Layer) []Feature {
	list := layers[layer]
	features := make([]Feature, list.count(&p))
	for i := range features {
		features[i] = list.at(&p, i)
	}
	return features
}

// Len counts the features of all layers.
func (p Plan) Len() int {
	total := 0
	for _, list := range layers {
		total += list.count(&p)
	}
	return total
}

// Add appends the features of another plan.
func (p *Plan) Add(other Plan) {
	for _, list := range layers {
		list.copy(p, &other, 0, list.count(&other))
	}
}

// Absorb is Add for a plan that is not used again, whose lists it may take over.
func (p *Plan) Absorb(other Plan) {
	for _, list := range layers {
		if list.count(p) == 0 {
			list.share(p, &other)
		} else {
			list.copy(p, &other, 0, list.count(&other))
		}
	}
}

// Sort orders each layer by id.
func (p *Plan) Sort() {
	for _, list := range layers {
		list.sort(p)
	}
}

// Only returns the named layers, which share their features with the plan.
func (p Plan) Only(wanted ...Layer) Plan {
	var only Plan
	for _, layer := range wanted {
		layers[layer].share(&only, &p)
	}
	return only
}

// Filter returns the features that keep accepts.
func (p Plan) Filter(keep func(Feature) bool) Plan {
	var kept Plan
	for _, layer := range Layers {
		list := layers[layer]
		for i := range list.count(&p) {
			if keep(list.at(&p, i)) {
				list.copy(&kept, &p, i, i+1)
			}
		}
	}
	return kept
}

// Owned returns the features that belong to a tile. Each belongs to exactly one.
func (p Plan) Owned(tile geom.Tile) Plan {
	return p.Filter(func(f Feature) bool { return f.Shape().Tile() == tile })
}

// ByTile hands each feature, uncut, to every tile that it comes within Margin of.
func (p Plan) ByTile() map[geom.Tile]*Plan {
	parts := map[geom.Tile]*Plan{}
	for _, list := range layers {
		for i := range list.count(&p) {
			for _, tile := range geom.TilesOver(list.at(&p, i).Shape().Bounds().Grow(Margin)) {
				if parts[tile] == nil {
					parts[tile] = &Plan{}
				}
				list.copy(parts[tile], &p, i, i+1)
			}
		}
	}
	return parts
}
