// Package quarter is what the layout stages hand each other. A quarter is the
// land between main roads, the shore and the map's edge, and is planned with no
// knowledge of its neighbours.
package quarter

import (
	"github.com/cityc/cityc/internal/geom"
	"github.com/cityc/cityc/internal/plan"
	"github.com/cityc/cityc/internal/relief"
)

// Quarter is all that the planning of one quarter knows of the city.
type Quarter struct {
	ID         string
	Area       geom.Region
	Open       bool        // it gets no streets or parcels: no road reaches it, or it is all waterfront
	Roads      []plan.Road // around it and near it
	Limits     []geom.Line // where the shore or the map's edge bounds it
	Waterfront geom.Region
	Promenade  geom.Region  // the strip of it at the water's edge
	Precincts  []plan.Place // drawn places, and the grounds of landmarks
	Taken      geom.Region  // imported places and parcels, which are left as they are
	Obstacles  geom.Region  // landmarks and imported buildings
	Surveyed   []plan.Parcel
	Allotted   []Allotment
	Districts  []plan.District // smallest first, since that one wins
	Zoning     Zoning
	Relief     relief.Grid
}

// Entry tells the pipeline of one quarter.
type Entry struct {
	ID        string
	Districts []string
}

// Draft is a quarter's plan so far. Each stage takes it and hands it on.
type Draft struct {
	Allotted []Allotment
	Lots     []Lot  // ground that no stage has used yet
	Plots    []Plot // parcels not yet built on
	Yards    []Yard // ground for trees
	Rows     []Row
	Plan     plan.Plan
}

// Setting is the zone and the district that some ground belongs to.
type Setting struct{ Zone, District string }

// Lot is a block, or what is left of one.
type Lot struct {
	Setting
	Block string
	Area  geom.Polygon
}

// Plot is a parcel and its side on the street.
type Plot struct {
	Setting
	Block    string
	Area     geom.Polygon
	Front    Front
	Others   Fronts // all its sides on streets
	Surveyed string // its id, if it was imported
}

// Yard is ground where trees may stand.
type Yard struct {
	Setting
	Area    geom.Polygon
	Kind    string  // of place; empty for a private garden
	PerTree float64 // square metres
}

// Row is spots for trees of one kind.
type Row struct {
	Setting
	Spots []geom.Point
}

// Reserved returns the ground on which no street or parcel is generated, the waterfront aside.
func (q *Quarter) Reserved() geom.Region {
	reserved := append(geom.Region{}, q.Taken...)
	for _, precinct := range q.Precincts {
		reserved = append(reserved, precinct.Area...)
	}
	return reserved
}
