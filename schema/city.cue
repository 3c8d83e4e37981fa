package schema

// A whole city. Lengths are metres, and headings are degrees clockwise from north.
#City: {
	// Names the output folder and the snapshot.
	name!: #CityName
	// Every random choice follows from this number.
	seed: *0 | int & >=-9007199254740991 & <=9007199254740991
	// The place on Earth of the point [0, 0].
	// Default: the centre of the sources, rounded to 0.01°; without sources, 0°, 0°.
	origin?: #LatLon
	// Width and depth of the map in metres, centred on the origin.
	// Default: the bounds of the sources; without sources, 2000 by 2000.
	size?: [#Side, #Side]
	// What a build writes, unless `--emit` says otherwise.
	emit: *["glb", "preview"] | [...#Output]
	// Areas with a character of their own, by name. They win over zones.
	districts: [string]: #District
	// Limits on `city.glb`. A build that exceeds one fails.
	budgets: #Budgets

	#Imports
	#Ground
	#Layout
	#Architecture
	#Assemblies
	#Population
	#Outputs
}

// An area with a character of its own. What it leaves out is as in the rest of the city.
#District: {
	// The outline, which must not cross itself.
	// Default: that of the district of this name in a source.
	area?: #Outline

	#DistrictLayout
	#DistrictArchitecture
}

// Limits on `city.glb`.
#Budgets: {
	// The most triangles. Default: no limit.
	triangles?: int & >0
	// The largest file, in bytes. Default: no limit.
	bytes?: int & >0
	// The most draw calls, which is one for each glTF primitive. Default: no limit.
	drawCalls?: int & >0
}

// A place on WGS84.
#LatLon: {
	// Degrees north of the equator.
	lat!: number & >=-90 & <=90
	// Degrees east of Greenwich.
	lon!: number & >=-180 & <=180
}

// Metres east and north of the origin as `[x, y]`, or a place as `{lat, lon}`.
#Point: [#Coordinate, #Coordinate] | #LatLon

// Three or more points around an area, in either direction.
#Outline: [#Point, #Point, #Point, ...#Point]

// Two or more points along a line.
#Route: [#Point, #Point, ...#Point]

// The path of a data file, relative to the CUE file that states it.
#File: string & !=""

// An sRGB colour, such as "#b5523b".
#Color: =~"^#[0-9a-fA-F]{6}$"

#Coordinate: number & >=-1000000 & <=1000000
#Side:       number & >=10 & <=100000
#Output:     "glb" | "preview" | "plan" | "crowds" | "models" | "tiles" | "visibility" | "dxf" | "fbx" | "obj"

// A name that is safe as a folder's on every system.
#CityName: =~"^[\\pL\\pN]([\\pL\\pN\\pM ._-]{0,78}[\\pL\\pN\\pM_-])?$"
