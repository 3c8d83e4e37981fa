package schema

// Public ground: drawn with `area`, or else given a block that it fits.
#Place: {
	// What lies in it. A `garden` is a park around a statue, and a `park` has a playground. A `school`,
	// `hospital` or `civic` place has a building at the front. With a `model`, that is the building.
	kind: *"park" | "garden" | "square" | "parking" | "sports" | "school" | "hospital" | "civic" | "wood" | "cemetery"
	// Its outline. No generated street crosses it. Default: a block is allotted.
	area?: #Outline
	// The name of the zone, or the kind of zone, to put it in. Default: any.
	zone?: string
	// The least length and width of its block, in metres. Default: by kind, or to fit its model.
	size?: [number & >=8 & <=600, number & >=8 & <=600]
	// How many the city has. Default: 1, or none with `perQuarter`.
	count?: int & >=0 & <=10000
	// How many more each quarter has, on average. A quarter is up to 25 hectares.
	perQuarter: *0 | number & >=0 & <=8
	// Whether it takes the block nearest the first centre.
	central: *false | bool
	// The name of a model that stands in it. Default: none.
	model?: string
	// Where the model's front faces. Default: toward the street.
	heading?: number & >=-360 & <=360
}
