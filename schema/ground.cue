package schema

#Ground: {
	// The shape of the ground. Its base, file, noise and hills add up.
	terrain: #Terrain
	// Seas, lakes and rivers, by name.
	water: [string]: #Water
	// Dry land, by name. With any, the rest of the map is sea.
	land: [string]: #Land
	// Lamps and traffic lights.
	furniture: #Furniture
	// How trees are drawn: as one crown of about 1 KB, or with boughs that each have a crown, at about 8 KB.
	foliage: *"light" | "rich"
}

// The shape of the ground. Without any field it is flat, at 0.
#Terrain: {
	// Metres added to every elevation.
	base: *0 | #Elevation
	// Rolling ground.
	noise: #TerrainNoise
	// Hills by position. Where they overlap they merge, and do not pile up.
	hills: [...#Hill]
	// Elevations as SRTM `.hgt`, GeoTIFF, ESRI ASCII or greyscale PNG; zipped or gzipped too.
	// Default: none.
	file?: #File
	// Files for what `file` leaves out, such as the neighbouring SRTM tiles. Earlier ones win.
	moreFiles: [...#File]
	// The file's coordinate system, such as "EPSG:2154", or "local" for metres from the origin.
	// Default: what the file or its `.prj` says; without that, the file is centred on the map.
	crs?: string & !=""
	// The elevations of black and of white in a PNG, in metres.
	range: *[0, 100] | [#Elevation, #Elevation]
	// Multiplies the file's elevations; 0.3048 turns feet into metres.
	scale: *1 | number & >0 & <=100
	// Metres between height samples. Halving it adds about a third to the ground's bytes.
	// Default: 16 with a file, else 32; more where the map would need over 16 million samples.
	cell?: 2 | 4 | 8 | 16 | 32 | 64 | 128
	// What covers the ground where nothing else does.
	cover: *"meadow" | "grass" | "wood" | "field" | "earth" | "sand" | "paving"
}

// Rolling ground from gradient noise.
#TerrainNoise: {
	// Metres from the lowest ground to the highest. 0 is flat.
	height: *0 | number & >=0 & <=5000
	// Metres from one rise to the next.
	wavelength: *900 | number & >=50 & <=100000
}

// A round hill.
#Hill: {
	// The summit.
	at!: #Point
	// Metres above the ground around it. Below 0 it is a hollow.
	height!: #Elevation
	// Metres from the summit to the foot.
	radius!: number & >=10 & <=100000
}

// A body of water, given by `area` or by `route`. With neither, it sets the
// `level` and `shore` of the sea that comes from `land` or from a source.
#Water: {
	// The outline, which must not cross itself. It may reach beyond the map. Default: none.
	area?: #Outline
	// Outlines of dry land within it.
	islands: [...#Outline]
	// The middle of a river, which is curved and runs downhill. Default: none.
	route?: #Route
	// Metres across a river.
	width: *40 | number & >=1 & <=5000
	// The kind of water.
	// Default: "river" for a route, "sea" for an area that reaches the map's edge, else "lake".
	kind?: "sea" | "lake" | "river"
	// Elevation of the surface in metres. The land beside it rises or falls to meet it.
	// Default: for the sea, 0 with a terrain file and else 2 below `terrain.base`; for others, just below their banks.
	level?: #Elevation
	// A stone wall, a grassy slope or sand. Default: "bank" for a lake, else "quay".
	shore?: "quay" | "bank" | "beach"
	// Rounds the corners of `area` and `islands`.
	smooth: *false | bool
}

// A piece of dry land.
#Land: {
	// The shoreline, which must not cross itself. It may reach beyond the map.
	area!: #Outline
	// Rounds the corners.
	smooth: *false | bool
}

// What stands along the streets.
#Furniture: {
	// The roads that have lamps: main roads, all with pavements, or none.
	lamps: *"all" | "main" | "none"
	// Metres from one lamp to the next. Main roads have them on both sides, others on alternate sides.
	lampSpacing: *36 | number & >=8 & <=500
	// Traffic lights where main roads meet.
	signals: *true | bool
}

#Elevation: number & >=-11000 & <=9000
