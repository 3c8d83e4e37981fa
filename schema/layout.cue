package schema

#Layout: {
	// How the map is divided into areas of one character.
	zones: #Zones
	// The main roads, which divide the city into quarters.
	roads: #Roads
	// Public places, by name. One named like a standard place replaces it.
	places: [string]: #Place
	// Whether the city also gets the standard parks, schools, squares and so on.
	standardPlaces: *true | bool

	#Rules
}

#DistrictLayout: {
	// The name of a zone, or a kind of zone, that the whole district takes.
	// Default: the zones beneath it, with suburb in place of country.
	zone?: string
	// Whether a street runs along the outline.
	border: *true | bool
	// Public places within the district, by name.
	places: [string]: #Place

	#Rules
}

// What a city, a zone or a district says about its own ground. A district wins
// over a zone, and a zone over the city. What none says follows from the kind of zone.
#Rules: {
	// The streets between main roads. Default: a grid. With `sources`, none; but where they give
	// roads or parcels and no building, the pattern is `imported`.
	streets?: #Streets
	// How blocks are divided and built on.
	parcels: #Parcels
	// Each building's chance to exist, in percent. Default: 100.
	density?: number & >=0 & <=100
	// Trees along roads, in gardens and on open land.
	trees: #Trees
}

// The streets between main roads.
#Streets: {
	// `organic` is an old town that follows the contours. `imported` adds no street, but builds
	// along the roads and on the parcels of the sources. `none` is bare ground. Default: "grid".
	pattern?: "grid" | "lsystem" | "organic" | "radial" | "imported" | "none"
	// Mean metres between streets, across a block. Default: by zone, from 48 to 130.
	spacing?: number & >=30 & <=1000
	// Mean metres between streets, along a block. Default: by zone, from 1.2 to 2.4 times `spacing`.
	length?: number & >=30 & <=2000
	// Metres from wall to wall. Organic streets vary around it. Default: 11.5; organic, 6.5.
	width?: number & >=3 & <=24
	// Metres of pavement on each side. A street too narrow for a lane between them has none.
	// Default: 2.5; organic, 1.25.
	pavement?: number & >=0 & <=8
	// The heading of a grid. Default: that of the roads around each quarter.
	heading?: number & >=-360 & <=360
	// How much organic streets wander, where 0 is not at all. Default: 1.
	bend?: number & >=0 & <=2
}

// How blocks are divided and built on.
#Parcels: {
	// `split` cuts a block's oriented box at random, `halve` cuts it in the middle, and
	// `perimeter` lines the streets with parcels around a courtyard. Default: by zone.
	method?: "split" | "halve" | "perimeter"
	// The least and the greatest side in metres; for `perimeter`, the frontage. Default: by zone.
	size?: [number & >=4 & <=500, number & >=4 & <=500]
	// Metres from the street to the back of a `perimeter` parcel. Default: by zone.
	depth?: number & >=6 & <=200
	// Building plans to choose from; repeat one to favour it. A `row` shares its side walls.
	// Default: by zone.
	plans?: [#Plan, ...#Plan]
	// Metres from the street to the front wall. Default: by zone.
	setback?: number & >=0 & <=100
	// Rounds of the random walk that cuts lanes through a block. Default: 2 in the centre, else 0.
	lanes?: int & >=0 & <=20
}

#Plan: "box" | "L" | "U" | "courtyard" | "row"

// Trees along roads, in gardens and on open land.
#Trees: {
	// Percent of the usual number. Default: 100.
	density?: number & >=0 & <=400
	// Kinds to choose from; repeat one to favour it. Default: by setting.
	kinds?: [#TreeKind, ...#TreeKind]
	// Whether trees line main roads and the waterfront. Default: true.
	avenues?: bool
}

#TreeKind: "plane" | "lime" | "pine" | "cypress" | "palm"
