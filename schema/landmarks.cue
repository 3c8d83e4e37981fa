package schema

// A model that is one building of the city. It stands on the highest ground under it, on a foundation.
#Landmark: {
	// The name of a model of the spec or of the library.
	model!: string
	// Where the model's origin stands.
	at!: #Point
	// Where its front faces, in degrees.
	heading: *0 | number & >=-360 & <=360
	// Metres from its base to its highest point, domes and minarets included. The whole model is scaled to it.
	// Default: the model's own.
	height?: number & >=0.1 & <=2000
	// Which of the model's variants.
	variant: *1 | int & >=1
	// Values for the model's parameters. Default: its own.
	with?: [string]: number & >=-100000 & <=100000
}

// A model that takes no plot. On water it floats with its origin at the surface.
#Prop: #Landmark

// A city wall or an aqueduct. It has a gate where a drawn road crosses it, and stops at water.
#Wall: {
	// Its centre line. A rampart's outer side is on the right.
	along!: #Route
	// A rampart climbs with the ground. An aqueduct stays level, and rises from the lowest ground on its line.
	kind: *"rampart" | "aqueduct"
	// Metres to the top of one bay. Towers and gates are scaled with it. Default: the bay's own.
	height?: number & >=0.5 & <=200
	// The model of one bay, which runs along y and is repeated. Default: the library's model of the kind's name.
	model?: string
	// The model of a tower, or "" for none. Default: "rampart-tower" on a rampart; none on an aqueduct.
	tower?: string
	// Metres between towers, roughly.
	spacing: *60 | number & >=10 & <=250
	// The model that spans a road, or "" for an open gap. It is given the parameter `span` if it has one, and
	// is stretched otherwise. Default: "rampart-gate" or "aqueduct-gate".
	gate?: string
}
