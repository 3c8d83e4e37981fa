package schema

#Architecture: {
	// How buildings are made, throughout the city.
	buildings: #Buildings
	// Styles of the spec's own, and changes to the built-in ones, by name.
	styles: [string]: #Style
	// Models from files, by name.
	assets: [string]: #Asset
	// Changes to single buildings, by the id of the building or of its parcel.
	edits: [string]: #Edit
}

#DistrictArchitecture: {
	// The style of the district's buildings, or several by weight. Default: as in the rest of the city.
	style?: #StyleMix
	// Floors of buildings whose source states neither floors nor height. Default: as in the rest of the city.
	floors?: #FloorRange
	// How the district's buildings are made.
	buildings: #DistrictBuildings
}

// How buildings are made.
#Buildings: {
	// Bare prisms; massing and roofs with tiled facades; or the facade grammar as geometry.
	detail: *"textured" | "block" | "modelled"
	// Metres from the entrance to the roof's top, for buildings whose source states neither
	// floors nor height. It wins over `floors`. Default: what the floors and the roof add up to.
	height?: #BuildingHeight
	// Floors of buildings whose source states neither floors nor height.
	// Default: what the building's zone or use allows.
	floors?: #FloorRange
	// The style of all buildings, or several by weight. Default: a mix that suits each use.
	style?: #StyleMix
	// The style for each use. It wins over `style`.
	styleByUse: [#BuildingUse]: #StyleMix
}

// How a district's buildings are made.
#DistrictBuildings: {
	// The level of detail. Default: the city's.
	detail?: #Detail
	// Metres from the entrance to the roof's top, for buildings whose source states neither
	// floors nor height. It wins over `floors`. Default: the city's.
	height?: #BuildingHeight
	// The style for each use. It wins over the district's `style`.
	styleByUse: [#BuildingUse]: #StyleMix
}

// A change to one building.
#Edit: {
	// Floors above the ground. Default: unchanged, or what fits `height`.
	floors?: #FloorCount
	// Metres from the entrance to the roof's top. Default: unchanged, or what `floors` needs.
	height?: #BuildingHeight
	// The name of a style. Default: unchanged.
	style?: string & !=""
	// The name of one of the style's variants. Default: unchanged.
	variant?: string & !=""
	// The shape of the upper floors. Default: unchanged.
	massing?: "box" | "setback" | "tiers" | "steps" | "v"
	// The shape of the roof. Default: unchanged.
	roof?: #RoofShape
	// Metres from the eaves to the roof's top, or the height of a flat roof's parapet. Default: unchanged.
	roofHeight?: number & >=0.05 & <=1200
	// Metres above the entrance at which the walls start, as in a bridge between buildings. Default: unchanged.
	minHeight?: number & >=0 & <=1200
	// The elevation of the entrance in metres. Default: that of the ground there.
	base?: number & >=-1000 & <=10000
	// Where the front, or the model, faces, in degrees clockwise from north. Default: unchanged.
	front?: number & >=-360 & <=360
	// The door goes to the bay nearest this place. Default: unchanged.
	door?: #Point
	// Draws again what the style leaves to chance: shades, bay windows, chimneys and rules. Default: 0.
	seed?: int & >=0 & <=1000000
	// What the building is for. Default: unchanged.
	use?: #BuildingUse
	// The level of detail. Default: unchanged.
	detail?: #Detail
	// The colour of the walls. Default: unchanged.
	color?: #Color
	// The colour of the roof. Default: unchanged.
	roofColor?: #Color
	// A name, shown in the plan and the viewer. Default: unchanged.
	name?: string
	// An entry of `assets`, or an assembly model, to stand in the building's place. Default: none.
	model?: string & !=""
	// The size of the model, where 1 is its own. Default: the largest, up to 1, that fits the plot.
	scale?: number & >=0.01 & <=100
	// Leaves the plot empty.
	remove: *false | bool
}

// The name of a style, or names with weights, such as `{ottoman: 3, apartment: 1}`.
#StyleMix: string & !="" | {[string]: number & >=0 & <=1000000}

// A number of floors, or the least and the greatest.
#FloorRange: #FloorCount | [#FloorCount, #FloorCount]

#FloorCount:     int & >=1 & <=250
#BuildingHeight: number & >=1 & <=1200
#Detail:         "block" | "textured" | "modelled"
#BuildingUse:    "house" | "apartments" | "commerce" | "office" | "industry" | "civic" | "landmark"
#RoofShape:      "flat" | "shed" | "gable" | "hip" | "pyramid" | "mansard" | "dome"
