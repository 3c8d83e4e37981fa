package schema

// The main roads, which divide the city into quarters.
#Roads: {
	// `grid` thins outward, `peaks` links the peaks of a noise, `population` follows `image`, and
	// `radial` is spokes and rings. With `none`, only `routes` and the shore road are main roads.
	// Default: `population` with an image; else `grid` or `radial` for those streets, and `peaks` for the others.
	method?: "grid" | "peaks" | "population" | "radial" | "none"
	// Mean metres between main roads at the centre. They lie further apart outside.
	spacing: *260 | number & >=120 & <=10000
	// The most lanes that a generated main road has, each 3.25 m wide.
	lanes: *4 | 2 | 6 | 8
	// A PNG or JPEG stretched over the map, brighter where more people live. Default: none.
	image?: #File
	// The steepest grade, in percent, that a generated main road takes without a detour.
	grade: *10 | number & >=1 & <=100
	// The most metres of water that a generated bridge crosses. Routes cross any width.
	span: *250 | number & >=0 & <=5000
	// Whether a road follows the shore.
	shore: *true | bool
	// Metres of public waterfront between the water and the nearest road or parcel.
	waterfront: *14 | number & >=2 & <=200
	// What becomes of land that no road or bridge reaches.
	islands: *"green" | "built"
	// Roads drawn by hand, by name.
	routes: [string]: #RoadRoute
}

// A road drawn by hand. It is a bridge wherever it crosses water.
#RoadRoute: {
	// The points that it passes through. An end within 25 m of another road joins it.
	through!: #Route
	// Whether it curves through the points, or runs straight between them.
	curved: *true | bool
	// Lanes in both directions together. With 0 it is for people on foot.
	lanes: *4 | int & >=0 & <=12
	// Metres from wall to wall. Default: 3.25 for each lane, and 3.5 for each pavement.
	width?: number & >=3 & <=80
	// Whether it runs underground, and meets other roads only at its ends.
	tunnel: *false | bool
}
