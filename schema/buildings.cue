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
	// The shape of the roof. Default: unchanged.
	roof?: #RoofShape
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
